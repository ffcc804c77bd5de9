"""`katalaguna-ssh`: what sshd's `ForceCommand` runs. The client's command is split into words, never run."""

import os
import sys

from knowledge.text import InputError
from tui import cli, confinement, hangup, settings, terminal
from tui.status import BAD_INPUT
from tui.words import words

USUAL_FOLDER = "~/katalaguna"


def main() -> int:
    terminal.prepare_streams()
    try:
        enter(_folder_named(sys.argv[1:]))
        arguments = _split(os.environ.get("SSH_ORIGINAL_COMMAND", ""))
    except InputError as error:
        cli.say(error.text, settings.interface_language())
        return BAD_INPUT
    hangup.end_with_terminal()
    hangup.watch_connection()
    status = cli.main(arguments)
    if status == BAD_INPUT and _has_lost_its_quotes(arguments):
        cli.say(words("ssh.quotes"), cli.ui_named(arguments) or settings.interface_language())
    return status


def _folder_named(arguments: list[str]) -> str:
    """These arguments are the administrator's, from sshd_config."""
    if arguments and (len(arguments) != 2 or arguments[0] != "--folder" or not arguments[1]):
        raise InputError(words("ssh.usage"))
    return os.path.abspath(os.path.expanduser(arguments[1] if arguments else USUAL_FOLDER))


def enter(folder: str) -> None:
    program = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
    code = (os.path.join(program, package) for package in ("knowledge", "tui"))
    confinement.confine(folder, [settings.folder(), settings.site_file(), settings.site_index(), sys.prefix, *code])
    try:
        os.makedirs(folder, mode=0o700, exist_ok=True)
        os.chdir(folder)
    except OSError as error:
        from tui.storage import cause

        raise InputError(words("ssh.no_folder", folder=folder, cause=cause(error))) from None


def _split(command: str) -> list[str]:
    if not command:
        return []
    import shlex

    try:
        arguments = shlex.split(command)
    except ValueError:
        raise InputError(words("ssh.unclosed")) from None
    return arguments[1:] if arguments and os.path.basename(arguments[0]) == "katalaguna" else arguments


def _has_lost_its_quotes(arguments: list[str]) -> bool:
    """The user's own shell takes one pair of quotes off, and ssh joins what is left with spaces."""
    loose = [argument for argument in arguments if not argument.startswith("-")]
    return len(loose) > 3 and loose[0] in ("compare", "change") and not any(" " in argument for argument in loose)
