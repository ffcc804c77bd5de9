"""The series statement (490) and its access point (830, or 800 under an author)."""

import re

from knowledge.language.articles import nonfiling
from knowledge.language.numerals import roman_value
from knowledge.marc.record import Field, Subfield, field
from knowledge.notation import issn
from knowledge.serials.headings import add_with_equivalent, heading, read_bilingual
from knowledge.serials.serial import Serial
from knowledge.titles.split import split_title

_ISSN = re.compile(r",? (?:ISSN:? ?)?([0-9]{4}-[0-9]{3}[0-9Xx])$|,? ISSN:? ?(\S+)$")


def _statement(typed: str) -> tuple[Field, str]:
    """The 490, and the title that its access point starts from."""
    words, _, number = (typed[1:-1] if typed[0] + typed[-1] == "()" else typed).partition(" ; ")
    standard = _ISSN.search(words)
    title = split_title(words[: standard.start()] if standard else words)
    parts = [(".", ", ".join(filter(None, section))) for section in title.sections]
    parts += [(" =", parallel.typed) for parallel in title.parallels]
    subfields: list[Subfield] = [("a", title.proper)]
    for place, (mark, part) in enumerate([*parts, ("", "")]):
        if place == len(title.sections):
            rest = "".join(f" : {other}" for other in title.other) + (f" / {title.body}" if title.body else "")
            subfields[-1] = ("a", subfields[-1][1] + rest)
        subfields[-1:] = [("a", subfields[-1][1] + mark), ("a", part)]
    arabic = re.sub(r"\b[IVXLC]+\b", lambda letters: str(roman_value(letters[0]) or letters[0]), number)
    checked = issn.normalise(standard[1] or standard[2]) if standard else ""
    return field("490", "1#", *subfields, ("x", checked), ("v", arabic)), title.full_proper


def ask_series(serial: Serial) -> None:
    talk = serial.talk
    for place, (statement, title) in enumerate(talk.lines("serials.series.statement", _statement), 1):
        serial.add(statement, "series.statement")
        name = talk.required("serials.series.heading", read_bilingual, n=place, slots={"title": title}, default=title)
        author = talk.text("serials.series.author", n=place)
        own, other = (_access_point(form, author) for form in (name.own(serial.language), name.other(serial.language)))
        add_with_equivalent(serial.proposal, own, other, "serials.series.heading")


def _access_point(title: str, author: str) -> Field:
    if not author:
        return field("830", f"#{nonfiling(title)}", ("a", title))
    name = heading("800", author)
    return name.with_subfields((*name.subfields, ("t", title)))
