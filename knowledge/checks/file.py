"""Check a whole file as it is read, on every core when it is long."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import NamedTuple

from knowledge.checks.family import Family, Found
from knowledge.checks.finding import LEADER, Finding
from knowledge.checks.outline import Outline, outline
from knowledge.checks.record import revise
from knowledge.checks.succession import minor_change
from knowledge.checks.workers import spread
from knowledge.marc.formats import Chunk, Read, read_chunk
from knowledge.marc.record import Record
from knowledge.profiles import Profile, profile, profile_of, usual_profile
from knowledge.rule import rule
from knowledge.text import Text

DAMAGED = "checks.structure.damaged"
_PAIRS_IN_A_BATCH = 50


class Settings(NamedTuple):
    named_profile: str = ""  # applies to every record
    own_profile: str = ""  # the user's setting, for a record that does not show its own

    def profile_for(self, record: Record, read_as: str = "") -> Profile:
        if self.named_profile:
            return profile(self.named_profile)
        return profile_of(record, usual_profile(self.own_profile, read_as))


class Checked(NamedTuple):
    position: int
    id: str
    title: str
    findings: tuple[Finding, ...]
    warnings: tuple[Text, ...] = ()  # about how it was read

    @property
    def damaged(self) -> bool:
        return bool(self.findings) and self.findings[0].rule == DAMAGED


_Result = tuple[Checked, Outline | None]


class FileCheck:
    """Go through `records()`, then through `links()`."""

    def __init__(self, pieces: Iterable[Chunk], settings: Settings, workers: int = 0) -> None:
        self._pieces = pieces
        self._settings = settings
        self._workers = workers
        self._family = Family()

    def records(self) -> Iterator[Checked]:
        """Every record in turn, with or without findings."""
        results = spread(partial(_check_chunk, settings=self._settings), self._pieces, self._workers)
        for checked, kept in chain.from_iterable(results):
            taken = self._family.add(kept) if kept else None
            yield checked._replace(findings=(*taken, *checked.findings)) if taken else checked

    def links(self) -> list[Checked]:
        """The records that are at fault against another."""
        found = self._family.findings()
        pairs = self._family.successions
        batches = (pairs[start : start + _PAIRS_IN_A_BATCH] for start in range(0, len(pairs), _PAIRS_IN_A_BATCH))
        found += chain.from_iterable(spread(_check_pairs, batches, self._workers))
        by_position: dict[int, list[Found]] = {}
        for one in sorted(found, key=lambda one: (one[0].position, one[1].tag)):
            by_position.setdefault(one[0].position, []).append(one)
        return [
            Checked(position, some[0][0].id, _title(some[0][0].record), tuple(finding for _, finding in some))
            for position, some in by_position.items()
        ]


def _check_pairs(pairs: list[tuple[Outline, Outline]]) -> list[Found]:
    return [(later, finding) for earlier, later in pairs for finding in minor_change(earlier, later)]


def _check_chunk(chunk: Chunk, settings: Settings) -> list[_Result]:
    return [_check(found, settings) for found in read_chunk(chunk)]


def _check(found: Read, settings: Settings) -> _Result:
    if found.record is None:
        damage = Finding(DAMAGED, "error", LEADER, found.problem or rule(DAMAGED).title, rule(DAMAGED).source)
        return Checked(found.position, "", "", (damage,)), None
    record = found.record
    revision = revise(record, settings.profile_for(record, found.format))
    checked = Checked(found.position, record.id, _title(record), tuple(revision.findings), found.warnings)
    return checked, None if revision.material == "holdings" else outline(found.position, revision)


def _title(record: Record) -> str:
    return record.value("245", "a").rstrip(" /:;=")
