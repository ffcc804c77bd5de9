"""Variant titles (246): those that the 245 itself calls for, and those found elsewhere on the item."""

import re

from knowledge.decision import table
from knowledge.language.articles import without_article
from knowledge.language.detect import guess_language
from knowledge.language.numbers import spell_out
from knowledge.marc.record import Subfield, field
from knowledge.serials.phrasing import capitalised, option_label
from knowledge.serials.serial import Serial
from knowledge.serials.transcription import alternative_title, as_corrected, as_printed, section_subfields, stands_for
from knowledge.titles.split import Title, split_title


def add_variant(serial: Serial, case: str, title: Title, issues: str = "") -> None:
    variants = table("serials.variants.indicators")
    row = variants.decide(case=case)
    language = guess_language(title.proper) or ("" if "parallel" in case else serial.title_language)
    subfields: list[Subfield] = [
        ("a", capitalised(without_article(title.proper, language))),
        *section_subfields(title.sections),
    ]
    if title.other:
        subfields[-1:] = [(subfields[-1][0], f"{subfields[-1][1]} :"), ("b", " : ".join(title.other))]
    serial.proposal.add(field("246", row.then, *subfields, ("f", issues)), row.rule, variants.labels[case])
    serial.sort("246", lambda variant: variant.indicators[::-1])


def derive_variants(serial: Serial) -> None:
    talk, title = serial.talk, serial.title
    for reading in _readings(serial):
        add_variant(serial, "spelled", Title(reading, title.sections))
    if as_printed(title.proper) != title.proper:
        add_variant(serial, "misprint", Title(as_printed(title.proper), title.sections))
    for _, name in title.sections:
        if name:
            add_variant(serial, "section", Title(name))
    if (second := alternative_title(title.proper)) and talk.yes("serials.variants.alternative", slots={"part": second}):
        add_variant(serial, "alternative", Title(second))
    for other in title.other:
        if stands_for(other, title.proper):
            add_variant(serial, "initials", Title(other))
    for parallel in (*title.parallels, *title.late_parallels):
        add_variant(serial, "parallel", Title(parallel.proper, parallel.sections))


def _readings(serial: Serial) -> list[str]:
    proper = as_corrected(serial.title.proper)
    spelled = spell_out(proper, serial.title_language)
    if spelled == proper and not re.search("[0-9+&@]", proper):
        return []
    # An @ stands for whatever letter the designer fancied, and some languages have no table: those are asked.
    is_sure = spelled != proper and "@" not in proper
    readings = serial.talk.lines(
        "serials.variants.spelled", slots={"title": proper}, default=[spelled], assume=[spelled] if is_sure else None
    )
    return [reading for reading in readings if reading != proper]


def ask_variants(serial: Serial) -> None:
    talk = serial.talk
    cases = table("serials.variants.indicators")
    # The place that gave the 245 cannot also give a variant.
    for case in talk.many("serials.variants.kinds", only=set(map(str, cases.inputs["case"])) - {serial.source}):
        slots = {"kind": option_label("serials.variants.kinds", case)}
        for place, title in enumerate(talk.lines("serials.variants.title", split_title, n=case, slots=slots), 1):
            is_datable = cases.decide(case=case).then[1] not in "#01"
            how = {"n": f"{case}.{place}", "slots": {"title": title.proper}}
            add_variant(serial, case, title, talk.text("serials.variants.issues", **how) if is_datable else "")
        if case == "more_parallel":
            serial.note("594", serial.words("collection.many_parallels"), "variants.other")
