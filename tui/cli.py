"""The `katalaguna` command: find the subcommand, read its options, and turn every way of ending into a status."""

import gc
import os
import sys
from contextlib import suppress
from importlib import import_module

from knowledge.text import UI_LANGUAGES, InputError, Text
from tui import settings, terminal, usage
from tui.status import BAD_INPUT, BROKEN_PIPE, FAULT, INTERRUPTED, NEEDS_ANSWER, AnswerNeeded, Leaving, log_fault
from tui.words import words

OPTIONS_WITH_A_VALUE = ("--ui", "--profile", "--language", "--to", "-o", "--output")
# Nearly all that is loaded lives to the end, so looking for garbage every 700 objects only causes pauses.
OBJECTS_BETWEEN_COLLECTIONS = 20_000


def main(argv: list[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    terminal.prepare_streams()
    ui = "es"
    try:
        ui = ui_named(arguments) or settings.interface_language()
        status = _run(arguments, ui)
        sys.stdout.flush()
        return status
    except InputError as error:
        say(error.text, ui)
        return NEEDS_ANSWER if isinstance(error, AnswerNeeded) else BAD_INPUT
    except Leaving as leaving:
        return leaving.status
    except KeyboardInterrupt:
        say(words("cli.interrupted"), ui)
        return INTERRUPTED
    except BrokenPipeError:
        _drop_output()
        return BROKEN_PIPE
    except OSError as error:
        from tui.storage import cause

        _drop_output()
        say(words("cli.system_error", cause=Text.join(": ", filter(None, [error.filename, cause(error)]))), ui)
        return BAD_INPUT
    except Exception as error:
        say(log_fault(error), ui)
        return FAULT
    finally:
        while settings.problems:
            say(settings.problems.pop(0), ui)


def _run(arguments: list[str], ui: str) -> int:
    if "--version" in _options_in(arguments):
        from importlib.metadata import version

        print(f"katalaguna {version('katalaguna')}")
        return 0
    name = _take_command(arguments)
    command = import_module(f"tui.commands.{name}")
    parser = usage.parser_for(name, ui)
    command.add_arguments(parser, ui)
    options = parser.read(arguments)
    options.command = name
    usage.validate(options)
    return int(command.run(options))


def _options_in(arguments: list[str]) -> list[str]:
    return arguments[: arguments.index("--")] if "--" in arguments else arguments


def ui_named(arguments: list[str]) -> str:
    """`--ui` is read ahead of the rest, because help and usage errors are already worded in it."""
    named = ""
    for before, argument in zip(["", *arguments], _options_in(arguments), strict=False):
        if before == "--ui" or argument.startswith("--ui="):
            named = argument.removeprefix("--ui=")
    return named if named in UI_LANGUAGES else ""


def _take_command(arguments: list[str]) -> str:
    """Remove the subcommand from the arguments. Options may come before it too."""
    for place, argument in enumerate(arguments):
        if argument.startswith("-") or (place and arguments[place - 1] in OPTIONS_WITH_A_VALUE):
            continue
        if argument == "help":
            arguments[place:] = [*arguments[place + 1 :], "--help"]
            return _take_command(arguments)
        if argument not in usage.COMMANDS:
            raise InputError(_unknown_command(argument))
        return arguments.pop(place)
    return "menu"


def _unknown_command(typed: str) -> Text:
    from difflib import get_close_matches

    message = words("cli.unknown_command", name=typed, names=", ".join(usage.COMMANDS))
    near = get_close_matches(typed.lower(), usage.COMMANDS, n=1)
    return Text.join(" ", [message, *(words("cli.did_you_mean", name=name) for name in near)])


def say(message: Text, ui: str) -> None:
    from tui import console

    with suppress(OSError):  # the terminal may be what has gone
        console.say(message, ui)


def _drop_output() -> None:
    """Python flushes standard output once more as it exits, and would complain again."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
