"""A record in a library's own practice, turned into standard MARC 21 with a report of what was mapped."""

import re
from importlib import import_module

from knowledge.marc import standard_rlpe
from knowledge.marc.punctuation import punctuate, stores_punctuation
from knowledge.marc.record import Field, Record
from knowledge.profiles import Profile, cataloguing_language, profile_of
from knowledge.shelf import text
from knowledge.text import Text

_OTHER_PRACTICES = {"bne": "knowledge.early.standard", "nc": "knowledge.books.standard"}
_SPACED_INITIAL = re.compile(r"(?<=\b\w\.) (?=\w\.)")


def to_marc21(record: Record, profile: Profile) -> tuple[Record, list[Text]]:
    """`profile` is the record's own. One that is already standard comes back unchanged, with nothing to report."""
    report: list[Text]
    if profile.practice in _OTHER_PRACTICES:
        standard, report = import_module(_OTHER_PRACTICES[profile.practice]).to_marc21(record)
    else:
        standard, report = _from_rlpe(record, profile)
    if standard == record:
        return record, report
    closed_up = tuple(_title_closed_up(field, report) for field in standard.fields)
    return standard._replace(fields=closed_up), list(dict.fromkeys(report))


def _from_rlpe(record: Record, profile: Profile) -> tuple[Record, list[Text]]:
    is_bare = not stores_punctuation(record)
    if not _follows_rlpe(record, profile):
        return record, []
    fields, report = standard_rlpe.mapped(record, cataloguing_language(record, profile))
    if not (is_bare or report):
        return record, []
    if is_bare:
        report.append(text("output.standard.punctuation", old=record.leader[18]))
    punctuated = dict.fromkeys(map(punctuate, fields))
    leader = record.leader.ljust(24)
    leader = f"{leader[:9]}a{leader[10:18]}{'i' if is_bare else leader[18]} {leader[20:]}"
    return Record(leader, tuple(sorted(punctuated, key=lambda field: field.tag))), report


def _follows_rlpe(record: Record, profile: Profile) -> bool:
    """The profile may be no more than the user's own, so the record has to bear it out.

    Elsewhere a 650 _1 or a 910 means something else, and must not be touched.
    """
    shown = {profile_of(record, fallback).practice for fallback in ("rlpe", "marc21")}
    if len(shown) == 1:
        return shown == {"rlpe"} or (profile.practice == "rlpe" and not stores_punctuation(record))
    if stores_punctuation(record):
        return profile.practice == "rlpe" and record.first("594") is not None
    return True


def _title_closed_up(field: Field, report: list[Text]) -> Field:
    if field.tag != "245" or not _SPACED_INITIAL.search(field.get("c")):
        return field
    report.append(text("output.standard.initials"))
    return field.with_subfields(
        (code, _SPACED_INITIAL.sub("", value) if code == "c" else value) for code, value in field.subfields
    )
