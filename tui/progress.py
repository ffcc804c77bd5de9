"""A running count on the terminal during a long job. Nothing is shown in a pipe or on a dumb terminal."""

import sys
import time
from collections.abc import Generator, Iterable
from typing import TypeVar

from tui import terminal
from tui.words import words

Item = TypeVar("Item")

_QUIET_START = 0.5  # seconds; a short job shows nothing
_INTERVAL = 0.25
_ERASE = "\x1b[K"


def erase() -> None:
    """Call before writing a message while a count may be showing."""
    if terminal.has_styles(sys.stderr):
        sys.stderr.write(f"\r{_ERASE}")
        sys.stderr.flush()


def progress(items: Iterable[Item], ui: str) -> Generator[Item, None, None]:
    """Close it if the job may fail half-way, so that the count is gone before the error is printed."""
    if not terminal.has_styles(sys.stderr):
        yield from items
        return
    started = time.monotonic()
    due, shown = started + _QUIET_START, False
    try:
        for count, item in enumerate(items, 1):
            if (now := time.monotonic()) >= due:
                line = words("files.progress", count=count, seconds=int(now - started)).render(ui)
                # The cursor goes back to the margin, so whatever is printed next overwrites the count.
                sys.stderr.write(f"{line}{_ERASE}\r")
                sys.stderr.flush()
                due, shown = now + _INTERVAL, True
            yield item
    finally:
        if shown:
            erase()
