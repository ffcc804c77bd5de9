"""Further notes: picked from the collection with their slots filled, or in the cataloguer's own words."""

import re
from functools import partial
from itertools import count

from knowledge.display import Paragraph
from knowledge.interview.question import Option, question
from knowledge.marc.record import field
from knowledge.serials.collection import Note, notes, search
from knowledge.serials.language_names import named, read_languages
from knowledge.serials.phrasing import capitalised, listed, point_in_run
from knowledge.serials.serial import Serial
from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text


def ask_notes(serial: Serial) -> None:
    talk = serial.talk
    for n in count(1):
        query = talk.text("serials.notes.search", n=n)
        if not query:
            return
        found = [Option(note.name, Text.literal(f"{note.tag} {note.shown(serial.language)}")) for note in search(query)]
        picked = talk.choice(
            "serials.notes.pick", n=n, options=(*found, *question("serials.notes.pick", "choice").options)
        )
        if picked == "own":
            tag = talk.choice("serials.notes.tag", n=n)
            words = talk.required("serials.notes.own", _own_words, n=n, default=query if " " in query else None)
            _add(serial, tag, "8#" if tag == "555" else "##", words)
        elif picked != "again":
            note = notes()[picked]
            _add(serial, note.tag, note.indicators, _filled(serial, note, n))


def _own_words(typed: str) -> str:
    if re.match(r"(?i)(?:comprende|fondos|liburutegian) ?:", typed):
        raise InputError(text("serials.notes.not_holdings"))
    return capitalised(typed)


def _add(serial: Serial, tag: str, indicators: str, words: str) -> None:
    rule = RULES.load("serials.notes")["rule_of"].get(tag, f"serials.notes.{tag}")
    serial.proposal.add(field(tag, indicators, ("a", words)), rule)
    if tag == "550":
        serial.talk.notice(text("serials.notes.needs_body"), rule)


def _filled(serial: Serial, note: Note, n: int) -> str:
    slots: dict[str, str] = {}
    for slot in note.slots:
        serial.talk.show(Paragraph(Text.literal(note.shown(serial.language)), "quiet"))
        slots[slot] = _slot(serial, slot, n, slots.get("since", ""))
    words = serial.words(f"collection.{note.name}", **slots)
    # After a blank indicator the system supplies the 555's first word.
    return words if note.tag == "555" else capitalised(words)


def _slot(serial: Serial, slot: str, n: int, since: str) -> str:
    talk, language, question_id = serial.talk, serial.language, f"serials.notes.{slot}"
    if slot.endswith("languages"):
        return named(talk, talk.required(question_id, read_languages, n=n), language)
    if slot in ("since", "until", "issue"):
        return talk.required(question_id, partial(_point, language=language, not_before=since), n=n)
    if slot in ("year", "years"):
        return talk.required(question_id, partial(_years, language=language, several=slot == "years"), n=n)
    return talk.text(question_id, n=n)


def _point(typed: str, language: str, not_before: str) -> str:
    point = point_in_run(typed, language)
    if all(re.fullmatch("[0-9]{4}", year) for year in (point, not_before)) and point < not_before:
        raise InputError(text("serials.numbering.too_early", year=point, first=not_before))
    return point


def _years(typed: str, language: str, several: bool) -> str:
    years = re.split(r" ?[,;] ?| (?:y|eta|and) ", re.sub(" ?- ?", "-", typed))
    if not all(re.fullmatch(r"[12][0-9]{3}(?:[-/][0-9]{2,4})?", year) for year in years) or (
        len(years) > 1 and not several
    ):
        raise InputError(text("serials.uniform.not_a_year"))
    return listed(years, language)
