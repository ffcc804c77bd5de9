"""Load the rule books while a question waits, so that no answer has to wait for them."""

import threading
from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module

from knowledge.interview.engine import SCRIPTS
from knowledge.shelf import RULES

HEAD_START = 0.1  # seconds for the question to be drawn
_MODULES = (
    *SCRIPTS.values(),
    *(f"knowledge.{book}.interview" for book in ("serials", "books", "early")),
    *(f"knowledge.marc.formats.{name}" for name in ("reading", "writing")),
)
_RULE_FOLDERS = ("changes", "titles", "language", "notation", "linking", "serials", "books", "early")
# Comparing them builds the word lists of both languages.
_TITLES = (("La voz del valle", "Voces del Valle de Mena"), ("Bilboko aldizkaria", "Bilboko Udalaren aldizkariak"))


def _steps() -> Iterator[object]:
    yield from map(import_module, _MODULES)
    from knowledge.titles.compare import compare

    yield from (compare(old, new) for old, new in _TITLES)
    for folder in _RULE_FOLDERS:
        yield from map(RULES.load, RULES.names(folder))


class _Loader:
    def __init__(self) -> None:
        self._left = _steps()
        self._is_done = False
        self._wanted_back = threading.Event()
        self._thread: threading.Thread | None = None

    def resume(self) -> None:
        if not self._is_done and self._thread is None:
            self._wanted_back.clear()
            self._thread = threading.Thread(target=self._load, daemon=True)
            self._thread.start()

    def pause(self) -> None:
        """Waits for the step in hand: the rules never run in two threads at once."""
        if self._thread:
            self._wanted_back.set()
            self._thread.join()
            self._thread = None

    def _load(self) -> None:
        if self._wanted_back.wait(HEAD_START):
            return
        with suppress(Exception):  # whatever fails here fails again, and is reported, where it is needed
            for _ in self._left:
                if self._wanted_back.is_set():
                    return
        self._is_done = True


loader = _Loader()
