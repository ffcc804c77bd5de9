"""What a merger or a split puts in each of the records that it involves."""

from collections.abc import Callable, Sequence
from typing import Protocol, TypeVar

from knowledge.linking.notes import complex_note
from knowledge.marc.links import cited
from knowledge.marc.record import Record


class Member(Protocol):
    language: str  # of cataloguing

    @property
    def record(self) -> Record: ...

    @property
    def follows_rlpe(self) -> bool: ...


One = TypeVar("One", bound=Member)
Note = Callable[[One, str], object]  # the record and the words of its 580
Link = Callable[[One, str, str, One], object]  # the record, the tag, the indicators and the target


def write_merger(merged: Sequence[One], result: One, note: Note[One], link: Link[One]) -> None:
    for one in merged:
        partners = [other for other in merged if other is not one]
        note(one, complex_note("merged_with", _cited(partners), one.language, cited(result.record)))
        for partner in partners:
            link(one, "785", "17", partner)
        link(one, "785", "10" if one.follows_rlpe else "17", result)
    note(result, complex_note("merger_of", _cited(merged), result.language))
    for one in merged:
        link(result, "780", "14", one)


def write_split(source: One, parts: Sequence[One], note: Note[One], link: Link[One]) -> None:
    note(source, complex_note("split_into", _cited(parts), source.language))
    for part in parts:
        link(source, "785", "16", part)
    for part in parts:
        link(part, "780", "01", source)


def _cited(members: Sequence[Member]) -> list[str]:
    return [cited(one.record) for one in members]
