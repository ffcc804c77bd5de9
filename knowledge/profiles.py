"""What differs between libraries. Each profile is a file in `rules/profiles/`."""

import re
from functools import cache
from typing import NamedTuple

from knowledge.marc.record import Record, field
from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text


class Profile(NamedTuple):
    name: str
    title: Text
    practice: str  # whose local fields and conventions it follows: rlpe, bne, nc or marc21
    agencies: str  # a pattern for the codes in 003 and 040 that show a record is this profile's
    language: str  # of cataloguing, when 040 $b does not say
    format: str  # the text format its cataloguers read
    typed_punctuation: bool  # ISBD punctuation is stored in the subfields
    control_number: str  # where a link has its $w: first, last or none


def profile_names() -> list[str]:
    return [name.removeprefix("profiles.") for name in RULES.names("profiles")]


@cache
def profile(name: str) -> Profile:
    if name not in profile_names():
        raise InputError(text("common.unknown_profile", name=name, names=", ".join(profile_names())))
    data = RULES.load(f"profiles.{name}")["profile"]
    return Profile(**{**data, "name": name, "title": Text.of(data["title"])})


@cache
def _profile_of_agency(code: str) -> Profile | None:
    known = map(profile, profile_names())
    return next((p for p in known if p.agencies and re.fullmatch(p.agencies, code, re.IGNORECASE)), None)


def profile_of(record: Record, fallback: str) -> Profile:
    """The profile that the record's 003 or 040 shows, else the user's own."""
    source = record.first("040") or field("040", "##")
    for code in (record.value("003"), *source.values("acd")):
        if found := _profile_of_agency(code.strip()):
            return found
    if source.get("b") not in ("", "spa", "baq"):  # no local practice of ours catalogues in another language
        return profile("marc21")
    return profile(fallback)


def usual_profile(chosen: str, read_as: str) -> str:
    """For records that show none: the one the user chose, else the BNE's for text from its Symphony screens."""
    return chosen or ("bne" if read_as == "bne" else "rlpe")


def cataloguing_language(record: Record, under: Profile) -> str:
    return record.value("040", "b").strip().lower() or under.language
