"""Styled text. Everything bound for a terminal passes through `span` or `wrap`, which disarm control characters."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from knowledge.text import clean

# SGR codes. Only the terminal's own colours, and only those that can be read on black and on white.
STYLES = {
    "heading": "1",
    "quiet": "2",
    "good": "32",
    "warning": "1;35",
    "error": "1;31",
    "verdict": "1;7",
    "bar": "7",
    "tag": "1",
    "code": "35",
    "key": "1",
    "chosen": "7",
    "minor": "1;4;32",
    "major": "1;4;31",
    "doubt": "1;4;35",
    "removed": "2;9",
}

_UNSAFE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_SEQUENCE = re.compile(r"(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)")
_PIECE = re.compile(r"\n| +|[^ \n]+")


class Span(NamedTuple):
    text: str
    style: str = ""


Line = list[Span]


def safe(text: str) -> str:
    """Without control characters or escape sequences; spaces and line breaks stay as they are."""
    if not _UNSAFE.search(text):
        return text
    return _UNSAFE.sub(lambda found: " " if found[0] in "\t\u2028\u2029" else clean(found[0]), _SEQUENCE.sub("", text))


def span(text: str, style: str = "") -> Span:
    return Span(safe(text).replace("\n", " "), style)


def _cell(character: str) -> int:
    if character < "\u0300":
        return 1
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1


def cells(text: str) -> int:
    """How many columns of the terminal the text takes."""
    return len(text) if text.isascii() else sum(map(_cell, text))


def plain(line: Iterable[Span]) -> str:
    return "".join(part.text for part in line)


def length(line: Iterable[Span]) -> int:
    return cells(plain(line))


def pad(line: Line, width: int, style: str = "") -> Line:
    return [*line, Span(" " * (width - length(line)), style)]


def head(text: str, width: int) -> str:
    """As much of the text's beginning as fits."""
    used = 0
    for place, character in enumerate(text):
        used += _cell(character)
        if used > width:
            return text[:place]
    return text


def shorten(text: str, width: int) -> str:
    return text if cells(text) <= width else head(text, width - 1).rstrip() + "…"


def wrap(spans: Iterable[Span], width: int) -> list[Line]:
    """Break at spaces, and inside a word only if it is longer than a line. Always at least one line."""
    width = max(width, 2)
    parts = [Span(safe(text), style) for text, style in spans if text]
    whole = plain(parts)
    if "\n" not in whole and cells(whole) <= width:
        return [parts]
    return [_between(parts, start, end) for start, end in _breaks(whole, width)]


def _breaks(text: str, width: int) -> list[tuple[int, int]]:
    found = []
    start = end = used = 0
    for piece in _PIECE.finditer(text):
        size = cells(piece[0])
        if piece[0] == "\n":
            found.append((start, end))
            start = end = piece.end()
            used = 0
        elif piece[0][0] == " ":
            used += size
        else:
            if used + size > width:
                if end > start:
                    found.append((start, end))
                start, used = piece.start(), 0
            while size > width:
                taken = head(text[start : min(piece.end(), start + 4 * width)], width)
                found.append((start, start + len(taken)))
                start, size = start + len(taken), size - cells(taken)
            end, used = piece.end(), used + size
    return [*found, (start, end)]


def _between(parts: list[Span], start: int, end: int) -> Line:
    line, at = [], 0
    for text, style in parts:
        if at < end and at + len(text) > start:
            line.append(Span(text[max(start - at, 0) : end - at], style))
        at += len(text)
    return line


def paragraph(text: str, width: int, style: str = "") -> list[Line]:
    return wrap([Span(text, style)], width)


def hang(label: Line, body: Iterable[Span], width: int, indent: int | None = None) -> list[Line]:
    """The label, then the body wrapped beside it."""
    indent = length(label) if indent is None else indent
    first, *rest = wrap(body, width - indent)
    return [[*pad(label, indent), *first], *([Span(" " * indent), *line] for line in rest)]


def indented(lines: Iterable[Line], by: int) -> list[Line]:
    return [[Span(" " * by), *line] for line in lines]


def to_ansi(line: Line, colour: bool = True) -> str:
    """With `colour` off, bold, underline and reverse remain."""
    written = []
    for text, style in line:
        codes = [code for code in STYLES.get(style, "").split(";") if code and (colour or len(code) == 1)]
        written.append(f"\x1b[{';'.join(codes)}m{text}\x1b[0m" if codes and text else text)
    return "".join(written).rstrip(" ")
