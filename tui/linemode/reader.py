"""Reading one line where there is no line editing: a dumb terminal, or a pipe."""

import sys
from collections.abc import Callable
from typing import NamedTuple, Protocol

from knowledge.interview.question import LONGEST_RECORD
from tui import terminal
from tui.layout.spans import safe, shorten


class Typed(NamedTuple):
    text: str = ""
    command: str = ""  # a key, or the end of input
    cursor: int | None = None


class Reader(Protocol):
    edits: bool  # text can be put on the line for the user to mend

    def read(
        self,
        prompt: str,
        text: str = "",
        cursor: int | None = None,
        complete: Callable[[str], list[str]] | None = None,
        recall: str = "",
    ) -> Typed:
        """`recall` is what the up arrow brings first."""


class PlainReader:
    edits = False

    def read(
        self,
        prompt: str,
        text: str = "",
        cursor: int | None = None,
        complete: Callable[[str], list[str]] | None = None,
        recall: str = "",
    ) -> Typed:
        print(safe(prompt + text), end="", file=sys.stderr, flush=True)
        try:
            raw = sys.stdin.buffer.readline(4 * LONGEST_RECORD)
        except OSError:
            return Typed(command="hangup")
        line = terminal.decode(raw).removeprefix("\ufeff").rstrip("\r\n")
        if not raw or not sys.stdin.isatty():  # nothing has echoed it
            print(shorten(safe(line), 500), file=sys.stderr, flush=True)
        if not raw:
            return Typed(command="quit" if sys.stdin.isatty() else "end")
        return Typed(text + line)
