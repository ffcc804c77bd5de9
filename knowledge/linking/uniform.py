"""The uniform title (130, 240) that tells a record from another with its title."""

import re
from collections.abc import Iterable

from knowledge.language.articles import nonfiling
from knowledge.marc.punctuation import bare, styled_for
from knowledge.marc.record import Field, Record, Subfield, field
from knowledge.text import fold


def joined(qualifiers: Iterable[str], is_local: bool = True) -> str:
    """`Bilbo. 1937. Argit. faks.`; standard practice divides them with a colon."""
    whole = ""
    for words in filter(None, qualifiers):
        separator = " " if whole.endswith(".") else ". " if is_local else " : "
        whole += separator * bool(whole) + words
    return whole


def uniform_field(record: Record, subfields: Iterable[Subfield], skipped: int) -> Field:
    """A 240 under a name, else a 130."""
    if record.first("100", "110", "111"):
        return field("240", f"1{skipped}", *subfields)
    return field("130", f"{skipped}#", *subfields)


def qualified(record: Record, qualifiers: list[str], language: str, is_local: bool) -> list[tuple[Field | None, Field]]:
    """What gives the record a uniform title with these qualifiers, or adds them to the one it has.

    Each is a field and the one that takes its place; None stands before a new field. `language` is the title's.
    """
    title, uniform, key = record.first("245"), record.first("130", "240"), record.first("222")
    if title is None or not qualifiers:
        return []
    named = bare(uniform).subfields if uniform else _proper(bare(title))
    places = [i for i, (code, _) in enumerate(named) if code in "anp"]
    if not places:
        return []
    code, words = named[place := places[-1]]
    had = re.fullmatch(r"(.*) \(([^()]*)\)", words) if uniform else None
    kept = had[2] if had else bare(key).get("b") if key and not uniform else ""
    whole = joined([kept, *(one for one in qualifiers if fold(one).rstrip(".") not in fold(kept))], is_local)
    subfields = [*named[:place], (code, f"{had[1] if had else words} ({whole})"), *named[place + 1 :]]
    if uniform:
        return [(uniform, styled_for(record, uniform.with_subfields(subfields)))] if whole != kept else []
    new = uniform_field(record, subfields, nonfiling(named[0][1], language))
    return [(None, styled_for(record, new)), (title, title._replace(indicators="1" + title.indicators[1]))]


def _proper(title: Field) -> tuple[Subfield, ...]:
    kept = []
    for code, value in title.subfields:
        if code in "bc":
            break
        if code in "anp":
            kept.append((code, re.sub(r" [:=;]$", "", value)))
    return tuple(kept)
