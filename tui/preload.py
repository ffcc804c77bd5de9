"""Load the rule books while a question waits, so that no answer has to wait for them."""

import gc
import threading
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from importlib import import_module

from knowledge.interview import engine
from knowledge.interview.context import Context
from knowledge.shelf import RULES

HEAD_START = 0.1  # seconds for the question to be drawn
_SMALL_COLLECTIONS = 2_000  # objects: once all is loaded, many short pauses are better than a long one
_MODULES = (
    *engine.SCRIPTS.values(),
    *(f"knowledge.{book}.interview" for book in ("serials", "books", "early")),
    "knowledge.marc.formats.writing",
    "tui.files",
    "tomllib",
)
_RULE_FOLDERS = ("changes", "titles", "language", "notation", "linking", "serials", "books", "early")
# A rehearsal builds the word lists and patterns that the first real verdict would wait for.
_RECORD = "=LDR  00000nas a2200000 c 4500\n=245  03$aLa voz del valle\n=260  ##$aAmurrio$c1999-\n=500  ##$aNota\n"
_REHEARSALS = (
    (_RECORD, "Aiara hoy"),
    ("La voz del valle", "Voces del valle"),
    ("Bilboko Udalaren aldizkaria", "Bilboko Udaleko aldizkariak"),
)


def _steps() -> Iterator[object]:
    yield from map(import_module, _MODULES)
    for old, new in _REHEARSALS:
        answers = {"changes.titles.old": old, "changes.titles.new": new}
        yield engine.run(engine.script("compare"), answers, Context(date.today()))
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
                gc.freeze()  # all this stays for good, and searching it for garbage would stall an answer
                if self._wanted_back.is_set():
                    return
        self._is_done = True
        gc.set_threshold(_SMALL_COLLECTIONS)


loader = _Loader()
