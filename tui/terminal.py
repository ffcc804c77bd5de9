"""What the terminal at the other end can do, and the bytes that it understands."""

import codecs
import os
import re
import sys
import unicodedata
from typing import TextIO

# Bytes that are not valid UTF-8 are read as Windows-1252, which is what a misconfigured PuTTY sends.
STRAY_BYTES = "katalaguna-stray-bytes"
# Characters that the terminal's character set lacks are written as the nearest that it has.
NEAREST = "katalaguna-nearest"

_NEAREST = {
    **dict.fromkeys("─—–‐", "-"),
    **dict.fromkeys("└┘┌┐├┤┬┴┼", "+"),
    **dict.fromkeys("“”«»", '"'),
    **dict.fromkeys("‘’", "'"),
    "│": "|",
    "█": "#",
    "░": ".",
    "→": "->",
    "←": "<-",
    "↑": "^",
    "↓": "v",
    "·": "-",
    "•": "*",
    "✓": "+",
    "✗": "x",
}
_NO_FULL_SCREEN = re.compile(r"(|dumb|unknown|emacs|vt[0-9]+)(-.*)?")
_CODESET = re.compile(r"[^.]*\.([^@]+)")


def _read_stray_bytes(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


def _write_nearest(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _NEAREST.get(character) or bare or "?", error.start + 1


codecs.register_error(STRAY_BYTES, _read_stray_bytes)
codecs.register_error(NEAREST, _write_nearest)


def encoding() -> str:
    """The character set that the locale names, even if the server has not installed that locale."""
    character_type = os.environ.get("LC_CTYPE")
    if sys.flags.utf8_mode and character_type == "C.UTF-8":
        character_type = None  # Python's own stand-in for a locale that it could not load
    locale = os.environ.get("LC_ALL") or character_type or os.environ.get("LANG") or ""
    if named := _CODESET.match(locale):
        name = re.sub(r"(?i)^iso[-_]?8859[-_]?", "iso8859-", named[1])
    else:
        name = "iso8859-15" if locale.endswith("@euro") else sys.getfilesystemencoding()
    try:
        found = codecs.lookup(name).name
    except LookupError:
        return "utf-8"
    return "utf-8" if found == "ascii" else found


def prepare_streams() -> None:
    """Make the standard streams speak the terminal's character set, and never fail on a character."""
    for name in ("stdin", "stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "r" if name == "stdin" else "w"))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding=encoding(), errors=NEAREST)


def decode(typed: bytes) -> str:
    """A whole line of input, in UTF-8 or in the terminal's own single-byte character set."""
    try:
        return typed.decode("utf-8")
    except UnicodeDecodeError:
        return typed.decode(encoding(), STRAY_BYTES)


def is_dumb() -> bool:
    return os.environ.get("TERM", "") in ("", "dumb", "unknown", "emacs")


def has_styles(stream: TextIO) -> bool:
    return stream.isatty() and not is_dumb()


def has_colour() -> bool:
    return not os.environ.get("NO_COLOR") and not os.environ.get("TERM", "").startswith("vt")


def has_line_editing() -> bool:
    return sys.stdin.isatty() and has_styles(sys.stderr)


def has_full_screen() -> bool:
    return (
        has_line_editing()
        and sys.stdout.isatty()
        and not _NO_FULL_SCREEN.fullmatch(os.environ.get("TERM", ""))
        and encoding() == "utf-8"
    )


def columns(stream: TextIO) -> int:
    try:
        measured = os.get_terminal_size(stream.fileno()).columns
    except (OSError, ValueError):
        measured = 0
    asked = os.environ.get("COLUMNS", "")
    return max(measured or (int(asked) if asked.isdecimal() else 80), 20)


def takes_clipboard() -> bool:
    """A real VT100, and the Linux console, would print the sequence instead of ignoring it."""
    return not os.environ.get("TERM", "").startswith(("vt", "linux"))


def clipboard_sequence(text: str) -> str:
    """OSC 52. A terminal that does not support it ignores it, and says nothing."""
    import base64

    return f"\x1b]52;c;{base64.b64encode(text.encode()).decode()}\x07"
