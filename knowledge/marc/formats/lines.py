"""Where one record ends and the next begins in the formats that have a field a line.

Blank lines cannot be trusted for that: pasted text has them after every line, or not at all.
"""

import re
from collections.abc import Callable, Iterable, Iterator

from knowledge import decoding
from knowledge.marc.formats.tidy import LARGEST_RECORD, too_large
from knowledge.text import Text

LEADER = "LDR"
BOUNDARY = "***"  # a line that only separates records
FIXED_TAGS = (LEADER, "006", "007", "008")

_COLOUR = re.compile(r"\x1b\[[0-9;]*m")


def lines_of(blocks: Iterable[bytes]) -> Iterator[str]:
    """Without what joining files, or copying from a terminal, leaves in them."""
    for line in decoding.lines(blocks, LARGEST_RECORD):
        yield (_COLOUR.sub("", line) if "\x1b" in line else line).lstrip("\ufeff").rstrip("\x1a")


class _Gathered:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self.size = 0
        self.has_leader = self.has_title = False
        self.last_tag = ""
        self.restart = 0  # the line where the tags last began again from a lower one

    def add(self, line: str, tag: str) -> None:
        self.size += len(line) + 1
        if self.size > LARGEST_RECORD:
            return
        if tag.isdigit():
            if self.has_title and self._may_start_record(tag):
                self.restart = len(self.lines)
            self.last_tag = tag
        self.has_leader |= tag == LEADER
        self.has_title |= tag == "245"
        self.lines.append(line)

    def _may_start_record(self, tag: str) -> bool:
        after_blank = not self.lines[-1].strip()
        if self.has_leader:
            return after_blank and tag < "010" <= self.last_tag
        if after_blank:
            return tag <= min(self.last_tag, "245") and (tag != self.last_tag or tag == "245")
        return tag < "245" <= self.last_tag

    def finished(self) -> Iterator[list[str] | Text]:
        if self.size > LARGEST_RECORD:
            yield too_large().text
        elif self.last_tag or self.has_leader:
            yield self.lines


def group(lines: Iterable[str], tag_of: Callable[[str], str]) -> Iterator[list[str] | Text]:
    """A leader starts a record. Without one, a second title shows that another record began where the tags fell."""
    record = _Gathered()
    for line in lines:
        tag = tag_of(line)
        if tag == BOUNDARY or (tag == LEADER and (record.has_leader or record.last_tag >= "010")):
            yield from record.finished()
            record = _Gathered()
        if tag == BOUNDARY or not (record.lines or line.strip()):
            continue
        record.add(line, tag)
        if tag == "245" and record.restart:
            earlier, record = record, _Gathered()
            yield earlier.lines[: earlier.restart]
            for moved in earlier.lines[earlier.restart :]:
                record.add(moved, tag_of(moved))
    yield from record.finished()
