"""The program's own files: versioned TOML, written whole or not at all, and set aside when damaged."""

import os
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from knowledge.text import InputError, Text
from tui.words import words

_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")
_NEEDS_ESCAPE = re.compile('["\\\\\x00-\x1f\x7f-\x9f]')
_UNFIT_FOR_LITERAL = re.compile("'''|'$|[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t"}


class NewerFormat(InputError):
    """A sound file from a later release: it must be left exactly where it is."""


def toml_value(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(toml_value, value))}]"
    if isinstance(value, Mapping):
        return f"{{ {', '.join(toml_pair(key, item) for key, item in value.items())} }}"
    if not isinstance(value, str):
        return str(value)
    if "\n" in value and not _UNFIT_FOR_LITERAL.search(value):
        return f"'''\n{value}'''"  # a record stays readable, backslashes and all
    return _quoted(value)


def toml_pair(key: str, value: object) -> str:
    return f"{key if _BARE_KEY.fullmatch(key) else _quoted(key)} = {toml_value(value)}"


def _quoted(text: str) -> str:
    return '"' + _NEEDS_ESCAPE.sub(lambda found: _ESCAPES.get(found[0], f"\\u{ord(found[0]):04X}"), text) + '"'


def read_toml(content: bytes, name: str, newest: int) -> dict[str, Any]:
    """A file of ours, even after Notepad has saved it. One without `version` is version 1."""
    import tomllib

    try:
        data = tomllib.loads(_decoded(content))
    except (ValueError, RecursionError) as error:
        where = re.search(r"at line (\d+)", str(error))
        problem = words("storage.bad_line", name=name, line=where[1]) if where else words("storage.bad", name=name)
        raise InputError(problem) from None
    version = data.get("version", 1)
    if type(version) is not int or version < 1:
        raise InputError(words("storage.bad_value", name=name, key="version"))
    if version > newest:
        raise NewerFormat(words("storage.newer", name=name, version=version))
    return data


def _decoded(content: bytes) -> str:
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return content.decode("utf-16")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252")


def replace_file(path: str, content: str, hold: bool = False) -> int | None:
    """With `hold`, the new file comes back open and locked, as a sign that this process is using it."""
    os.makedirs(os.path.dirname(path), mode=0o700, exist_ok=True)
    unfinished = f"{path}.{os.getpid()}.tmp"
    descriptor = os.open(unfinished, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600)
    try:
        with open(descriptor, "wb", closefd=False) as file:
            file.write(content.encode(errors="replace"))
        os.fsync(descriptor)
        if hold:
            lock(descriptor)
        os.replace(unfinished, path)
    except BaseException:
        os.close(descriptor)
        with suppress(OSError):
            os.unlink(unfinished)
        raise
    if hold:
        return descriptor
    os.close(descriptor)
    return None


def lock(descriptor: int, wait: bool = True) -> bool:
    """False if another process holds the lock. It lasts until the file is closed or the process dies."""
    import fcntl

    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
    except BlockingIOError:
        return False
    except OSError:
        pass  # some network folders have no locks
    return True


def set_aside(path: str, problem: Text) -> Text:
    """Rename a damaged file out of the way, and say so."""
    number = 1
    while os.path.lexists(kept := f"{path}.damaged-{number}"):
        number += 1
    try:
        os.rename(path, kept)
    except OSError:
        return Text.join(" ", [problem, words("storage.ignored")])
    return Text.join(" ", [problem, words("storage.set_aside", name=kept)])


def cause(error: OSError) -> Text:
    import errno

    known = {errno.ENOSPC: "full", errno.EDQUOT: "full", errno.EFBIG: "full"}
    known |= {errno.EACCES: "denied", errno.EPERM: "denied", errno.EROFS: "denied"}
    return words(f"storage.{known[error.errno]}") if error.errno in known else Text.literal(error.strerror or error)
