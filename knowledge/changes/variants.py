"""Titles other than the 245: variants (246), and the uniform title that tells two records apart (130, 240)."""

import re

from knowledge.changes.sheet import TITLES, Sheet
from knowledge.decision import table
from knowledge.language.articles import without_article
from knowledge.language.detect import guess_language
from knowledge.language.numbers import spell_out
from knowledge.linking.uniform import qualified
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
        if case == "parallel" and not sheet.follows_rlpe:
            indicators = "31"  # standard practice makes no note of what the 245 already shows
        sheet.add(field("246", indicators, *filed(variant, "" if case == "parallel" else language)), "variant")


def qualify(sheet: Sheet, qualifiers: list[str], language: str) -> None:
    for old, new in qualified(sheet.record, qualifiers, language, sheet.follows_rlpe):
        if old:
            sheet.replace(old, new, "distinguished")
        else:
            sheet.put(new, "distinguished", TITLES)
