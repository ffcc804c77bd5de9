"""What a check found, and the changes that would mend it."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from knowledge.marc.record import Field, Record
from knowledge.rule import Citation
from knowledge.text import Text

Severity = Literal["error", "warning"]
LEADER = "LDR"  # in a finding, the leader is a control field with this tag


class Change(NamedTuple):
    old: Field | None  # None adds a field
    new: Field | None  # None removes it


class Finding(NamedTuple):
    rule: str
    severity: Severity
    tag: str
    message: Text
    source: Citation
    fields: tuple[Field, ...] = ()  # those that it is about, as they stand
    fix: tuple[Change, ...] = ()
    position: str = ""  # in a fixed field: "18", "07-10"
    other: int = 0  # for a finding between two records, the position of the other one


def can_apply(record: Record, fix: Iterable[Change]) -> bool:
    present = (Field(LEADER, data=record.leader), *record.fields)
    return all(change.old in present if change.old else change.new not in present for change in fix)


def mended(record: Record, fix: Iterable[Change]) -> Record:
    """No other field is touched or moved."""
    leader, fields = record.leader, list(record.fields)
    for old, new in fix:
        if new and new.tag == LEADER:
            leader = new.data
            continue
        if old and new and old.tag == new.tag:
            fields[fields.index(old)] = new
            continue
        if old:
            del fields[len(fields) - 1 - fields[::-1].index(old)]  # of two alike, the second goes
        if new:
            # Real records are not always sorted, so follow the closest earlier tag.
            earlier = [(field.tag, place) for place, field in enumerate(fields) if field.tag <= new.tag]
            fields.insert(max(earlier)[1] + 1 if earlier else 0, new)
    return Record(leader, tuple(fields))


def with_codes(field: Field, start: int, codes: str) -> Change:
    """Write codes over some positions of a fixed field."""
    return Change(field, field._replace(data=field.data[:start] + codes + field.data[start + len(codes) :]))


def with_indicator(field: Field, which: int, value: str) -> Change:
    """`which` is 0 for the first indicator and 1 for the second."""
    indicators = field.indicators[:which] + value + field.indicators[which + 1 :]
    return Change(field, field._replace(indicators=indicators))


def with_subfield(field: Field, place: int, *instead: tuple[str, str]) -> Change:
    return Change(field, field.with_subfields((*field.subfields[:place], *instead, *field.subfields[place + 1 :])))


def shown(codes: str) -> str:
    return codes.replace(" ", "#")


def excerpt(value: str, length: int = 70) -> str:
    return value if len(value) <= length else value[: length - 1].rstrip() + "…"
