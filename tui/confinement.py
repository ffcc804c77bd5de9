"""On a shared server, the one folder in which a cataloguer may read and save."""

import os
from collections.abc import Iterable
from contextlib import suppress

from knowledge.text import InputError
from tui.words import words

MOST_LISTED = 12

folder = ""  # empty when the program was started from a shell, where the user could open any file anyway
_reserved: tuple[str, ...] = ()


def confine(to: str, reserved: Iterable[str]) -> None:
    """`reserved` are the program's own files and folders: out of reach even if they lie inside."""
    global folder, _reserved
    folder = os.path.realpath(to)
    _reserved = tuple(os.path.realpath(path) for path in reserved if path)


def is_within(path: str, parent: str) -> bool:
    return os.path.commonpath([os.path.realpath(path), parent]) == parent


def admit(name: str) -> str:
    """The real path of a file that the user has named. A refusal never shows whether the file exists."""
    typed = "." + name[1:] if name == "~" or name.startswith("~/") else name
    path = os.path.realpath(os.path.abspath(os.path.join(folder, typed)))
    if typed.startswith("~") or not is_within(path, folder):
        raise InputError(words("ssh.outside", path=name, folder=folder))
    # Hidden files are where sshd and the shell look for their orders.
    is_hidden = f"{os.sep}." in path.removeprefix(folder)
    if is_hidden or any(is_within(path, own) for own in _reserved if not folder.startswith(own + os.sep)):
        raise InputError(words("ssh.reserved", path=name))
    return path


def newest_files() -> list[str]:
    """Without a shell, there is no other way of seeing what the folder holds."""
    with suppress(OSError):
        found = [entry for entry in os.scandir(folder) if entry.is_file(follow_symlinks=False) and entry.name[0] != "."]
        return [entry.name for entry in sorted(found, key=lambda entry: -entry.stat().st_mtime)][:MOST_LISTED]
    return []
