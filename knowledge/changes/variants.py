"""Titles other than the 245: variants (246), and the uniform title that tells two records apart (130, 240)."""

import re

from knowledge.changes.sheet import Sheet
from knowledge.decision import table
from knowledge.language.articles import nonfiling, without_article
from knowledge.language.detect import guess_language
from knowledge.language.numbers import spell_out
from knowledge.marc.punctuation import bare
from knowledge.marc.record import Field, Subfield, field
from knowledge.serials.phrasing import capitalised
from knowledge.serials.transcription import section_subfields, stands_for
from knowledge.text import fold
from knowledge.titles.split import Title


def filed(title: Title, language: str) -> list[Subfield]:
    """A 246 has no indicator to skip an article with, so it is left out."""
    proper = without_article(title.proper, guess_language(title.proper) or language)
    return [("a", capitalised(proper)), *section_subfields(title.sections)]


def title_words(title: Field) -> list[str]:
    return re.findall(r"[\w&+@]+", fold(" ".join(title.values("anp"))))


def add_variants(sheet: Sheet, title: Title, language: str) -> None:
    """Those that a new 245 calls for, in the order of the indicator table."""
    spelled = title.proper if "@" in title.proper else spell_out(title.proper, language)
    is_called_for = spelled != title.proper and re.search(r"^\W*\d|[&+]", title.proper)
    cases = [
        *([("spelled", Title(spelled, title.sections))] if is_called_for else []),
        *(("section", Title(name)) for _, name in title.sections if name),
        *(("initials", Title(other)) for other in title.other if stands_for(other, title.proper)),
        *(("parallel", parallel) for parallel in title.parallels),
    ]
    for case, variant in cases:
        indicators = table("serials.variants.indicators").decide(case=case).then
        if case == "parallel" and not sheet.is_local:
            indicators = "31"  # standard practice makes no note of what the 245 already shows
        sheet.add(field("246", indicators, *filed(variant, "" if case == "parallel" else language)), "variant")


def qualify(sheet: Sheet, qualifiers: list[str], language: str) -> None:
    """Give the record a uniform title with these qualifiers, or add them to the one it has."""
    record = sheet.record
    title, uniform = record.first("245"), record.first("130", "240")
    if title is None or not qualifiers:
        return
    source = bare(uniform or title)
    named = source.subfields if uniform else _proper(source)
    place = max(i for i, (code, _) in enumerate(named) if code in "anp")
    code, words = named[place]
    had = re.fullmatch(r"(.*) \(([^()]*)\)", words) if uniform else None
    kept = had[2] if had else "" if uniform else _key_qualifier(sheet)
    joined = kept
    for qualifier in qualifiers:
        if fold(qualifier).rstrip(".") not in fold(kept):
            separator = " " if joined.endswith(".") else ". " if sheet.is_local else " : "
            joined += separator * bool(joined) + qualifier
    subfields = [*named[:place], (code, f"{had[1] if had else words} ({joined})"), *named[place + 1 :]]
    if uniform:
        if joined != kept:
            sheet.replace(uniform, sheet.styled(uniform.with_subfields(subfields)), "distinguished")
        return
    skipped = nonfiling(named[0][1], language)
    if record.first("100", "110", "111"):
        sheet.add(field("240", f"1{skipped}", *subfields), "distinguished")
    else:
        sheet.add(field("130", f"{skipped}#", *subfields), "distinguished")
        sheet.replace(title, title._replace(indicators="1" + title.indicators[1]), "distinguished")


def _proper(title: Field) -> tuple[Subfield, ...]:
    kept = []
    for code, value in title.subfields:
        if code in "bc":
            break
        if code in "anp":
            kept.append((code, re.sub(r" [:=;]$", "", value)))
    return tuple(kept)


def _key_qualifier(sheet: Sheet) -> str:
    key = sheet.record.first("222")
    return bare(key).get("b") if key else ""
