"""A checked file whose records are being mended."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import cache

from knowledge.checks.file import Checked, Settings
from knowledge.checks.finding import Change, Finding, can_apply, mended
from knowledge.checks.record import check_record
from knowledge.marc.formats import Chunk, Read, read_chunk
from knowledge.marc.record import Record


class CheckedFile:
    """The file as it was read. Its records stay unparsed until one is looked at."""

    def __init__(self, chunks: Sequence[Chunk], settings: Settings, found: Sequence[Checked]) -> None:
        self._chunks = chunks
        self.damaged = sum(checked.damaged for checked in found)
        self.checked: dict[int, Checked] = {}
        for checked in sorted((checked for checked in found if not checked.damaged), key=lambda one: one.position):
            earlier = self.checked[checked.position].findings if checked.position in self.checked else ()
            self.checked[checked.position] = checked._replace(findings=(*earlier, *checked.findings))
        self.kinds = Counter(finding.rule for checked in self.checked.values() for finding in checked.findings)
        self.errors = sum(finding.severity == "error" for one in self.checked.values() for finding in one.findings)
        # A script runs again after every answer.
        self.read = cache(self._read)
        self.check = cache(lambda record: check_record(record, settings.profile_for(record, self.read(1).format)))

    def _read(self, position: int) -> Read:
        chunk = self._chunks[bisect_right(self._chunks, position, key=lambda chunk: chunk.first) - 1]
        return next(read_chunk(chunk._replace(first=position, pieces=[chunk.pieces[position - chunk.first]])))

    def reads(self) -> Iterator[Read]:
        for chunk in self._chunks:
            yield from read_chunk(chunk)


class Mending:
    """What has been decided so far. A record is checked again after each change, since one fix may settle several."""

    def __init__(self, file: CheckedFile) -> None:
        self.file = file
        self.changed: dict[int, Record] = {}
        self.changes = 0
        self._left: set[Hashable] = set()
        self._settled_pairs: set[Hashable] = set()

    def record(self, position: int) -> Record:
        record = self.changed.get(position) or self.file.read(position).record
        assert record
        return record

    def open_findings(self, position: int) -> list[Finding]:
        found: Sequence[Finding] = self.file.checked[position].findings
        if record := self.changed.get(position):
            between = [one for one in found if one.other and _still_stands(one, record)]
            found = [*self.file.check(record), *between]
        return [
            finding
            for finding in found
            if _identity(position, finding) not in self._left and _pair(position, finding) not in self._settled_pairs
        ]

    def leave(self, position: int, finding: Finding) -> None:
        self._left.add(_identity(position, finding))

    def apply(self, position: int, finding: Finding, changes: Sequence[Change]) -> None:
        before = self.record(position)
        if (after := mended(before, changes)) != before:
            self.changed[position] = after
            self.changes += 1
            if finding.other:
                self._settled_pairs.add(_pair(position, finding))  # two links that disagree need only one change

    def errors_left(self) -> int:
        as_read = Mending(self.file)
        as_read.changed, as_read._settled_pairs = self.changed, self._settled_pairs
        found = (finding for position in self.file.checked for finding in as_read.open_findings(position))
        return sum(finding.severity == "error" for finding in found)

    def records(self) -> Iterator[Record]:
        """The whole file, but for what could not be read."""
        return (self.changed.get(found.position, found.record) for found in self.file.reads() if found.record)


def _still_stands(finding: Finding, record: Record) -> bool:
    return set(finding.fields) <= set(record.fields) and can_apply(record, finding.fix)


def _identity(position: int, finding: Finding) -> Hashable:
    # An 008 is the same field after a fix to another of its positions.
    return position, finding.rule, finding.message, finding.position or finding.fields


def _pair(position: int, finding: Finding) -> Hashable:
    sides = (position, finding.other)
    return finding.rule, frozenset(sides) if finding.rule == "checks.file.relationship" else (*sides, finding.tag)
