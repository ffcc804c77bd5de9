"""Reading a file of records for a command: progress, and what was damaged or odd, go to standard error."""

from collections import Counter
from collections.abc import Generator
from typing import BinaryIO

from knowledge.marc.formats import Read, read
from knowledge.marc.record import Record
from knowledge.text import Text
from tui.console import say
from tui.progress import erase, progress
from tui.words import words

_SAME_WARNING = 3  # a wrong leader is usually wrong in every record
_DIFFERENT_WARNINGS = 100


class Intake:
    def __init__(self, ui: str, quiet_progress: bool = False) -> None:
        """`quiet_progress` is for when the results themselves are scrolling past on the terminal."""
        self.ui = ui
        self._quiet_progress = quiet_progress
        self.read = self.skipped = 0
        self.format = ""  # of the last record read
        self._warnings: Counter[Text] = Counter()
        self._unlisted = 0

    @property
    def status(self) -> int:
        return 1 if self.skipped else 0

    def records(self, stream: BinaryIO) -> Generator[Record, None, None]:
        for found in read(stream) if self._quiet_progress else progress(read(stream), self.ui):
            self.note(found)
            if found.record:
                yield found.record
        self.finish()

    def note(self, found: Read) -> None:
        """Count a record, and say what was odd about it or why it is skipped."""
        for warning in found.warnings:
            self._warn(found, warning)
        if found.problem:
            self.skipped += 1
            self._say(words("files.skipped", problem=found.located(found.problem)))
        else:
            self.read += 1
            self.format = found.format

    def finish(self) -> None:
        """Sum up the warnings that were held back."""
        for warning, count in self._warnings.items():
            if count > _SAME_WARNING:
                self._say(words("files.more_warnings", count=count - _SAME_WARNING, warning=warning))
        if self._unlisted:
            self._say(words("files.other_warnings", count=self._unlisted))

    def say_totals(self) -> None:
        self._say(words("files.totals", read=self.read, skipped=self.skipped))

    def _warn(self, found: Read, warning: Text) -> None:
        if warning not in self._warnings and len(self._warnings) >= _DIFFERENT_WARNINGS:
            self._unlisted += 1
            return
        self._warnings[warning] += 1
        if self._warnings[warning] <= _SAME_WARNING:
            self._say(found.located(warning))

    def _say(self, message: Text) -> None:
        erase()
        say(message, self.ui)
