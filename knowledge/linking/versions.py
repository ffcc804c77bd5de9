"""One publication in two versions: another carrier (776) or another edition (775)."""

from collections.abc import Callable
from typing import NamedTuple

from knowledge.basque_suffix import attach
from knowledge.interview.talk import Talk
from knowledge.linking.details import Written
from knowledge.linking.sides import Side, look_alike
from knowledge.marc import codes
from knowledge.marc.links import link_title
from knowledge.marc.record import Record
from knowledge.shelf import RULES, text, wording


class Pair(NamedTuple):
    """`upper` is the main series, the original, the parent or the host; of two equals, the one in hand."""

    talk: Talk
    n: int
    upper: Side
    lower: Side
    down: str  # the tag in the upper record
    up: str
    rule: str

    def each_way(self) -> list[tuple[Side, Side, str]]:
        """Each side, the other, and what tells their questions apart."""
        return [(self.upper, self.lower, f"{self.n}.1"), (self.lower, self.upper, f"{self.n}.2")]


def tell_apart(talk: Talk, one: Side, other: Side, n: int) -> None:
    """A link to a title that the record itself bears would say nothing."""
    if look_alike(one, other):
        for place, side in enumerate((one, other), 1):
            slots = {"title": side.name, "which": text(f"linking.pairs.which_{place}")}
            if qualifier := talk.text("linking.pairs.qualifier", n=f"{n}.{place}", slots=slots).strip("() "):
                side.qualify(qualifier)


def carrier_qualifier(carrier: str, language: str) -> str:
    if language == "eng":
        return str(RULES.load("linking.notes")["english"]["qualifiers"][carrier])
    return wording("linking.notes.braille" if carrier == "braille" else f"serials.qualifiers.{carrier}", language)


def other_forms(pair: Pair) -> list[Written]:
    talk = pair.talk
    carriers: list[str] = []
    for side, _, key in pair.each_way():
        known = _carrier(side.record)
        rest = [
            option for option in RULES.entry("question", "linking.pairs.carrier")["options"] if option not in carriers
        ]
        slots = {"title": side.name, "which": text(f"linking.pairs.which_{key[-1]}")}
        carriers.append(
            talk.choice("linking.pairs.carrier", n=key, slots=slots, only=rest, assume=known if known in rest else None)
        )
    if look_alike(pair.upper, pair.lower):
        for side, carrier in zip((pair.upper, pair.lower), carriers, strict=True):
            side.qualify(carrier_qualifier(carrier, side.language))
    written = []
    for (side, target, _), carrier in zip(pair.each_way(), reversed(carriers), strict=True):
        if not any(_on(carrier, side.language).lower() in note.get("a").lower() for note in side.record.all("530")):
            note = wording("linking.notes.available", side.language, on=_on(carrier, side.language))
            side.note("530", note[0].upper() + note[1:], pair.rule)
        written.append(Written.add(side, "776", side.indicator_beside_note + "#", target, pair.rule))
    return written


def _on(carrier: str, language: str) -> str:
    if language == "eng":
        return str(RULES.load("linking.notes")["english"]["available"][carrier])
    return wording(f"serials.forms.on_{carrier}", language)


def _carrier(record: Record) -> str | None:
    """What the record's codes, or the qualifier of its title, show."""
    form, physical = record.value("008")[23:24], record.value("007")[:2]
    if form == "o" or physical == "cr":
        return "online"
    title = link_title(record).lower()
    for carrier in RULES.entry("question", "linking.pairs.carrier")["options"]:
        if any(f"{carrier_qualifier(carrier, code).lower()})" in title for code in ("spa", "baq", "eng")):
            return str(carrier)
    return {" ": "paper", "a": "microfilm", "b": "microfiche", "f": "braille"}.get(form)


def editions(pair: Pair, difference: str) -> list[Written]:
    described = [_edition(pair, side, key, difference) for side, _, key in pair.each_way()]
    if difference == "other":
        tell_apart(pair.talk, pair.upper, pair.lower, pair.n)
    elif look_alike(pair.upper, pair.lower):
        for side, words in zip((pair.upper, pair.lower), described, strict=True):
            if qualifier := words("qualifier", side.language):
                side.qualify(qualifier)
    written = []
    for (side, target, _), words in zip(pair.each_way(), reversed(described), strict=True):
        # The RLPE says what a facsimile reproduces in its 534.
        note = "" if "facsimile" in difference and side.follows_rlpe else words("note", side.language)
        if note:
            side.note("580", f"{note[0].upper()}{note[1:]}: {target.cited}", pair.rule)
        written.append(Written.add(side, "775", (side.indicator_beside_note if note else "0") + "#", target, pair.rule))
    return written


def _edition(pair: Pair, side: Side, key: str, difference: str) -> Callable[[str, str], str]:
    """How one edition is spoken of: as a `note` or a `qualifier`, in a language of cataloguing."""
    slots = {"title": side.name, "which": text(f"linking.pairs.which_{key[-1]}")}
    kind, value = "", ""
    if difference == "language":
        kind, value = "language", language_of(pair.talk, side, key)
    elif difference == "area":
        value = pair.talk.text("linking.pairs.area", n=key, slots=slots)
        kind = "area" if value else ""
    elif difference == "extent":
        kind = pair.talk.choice("linking.pairs.extent", n=key, slots=slots).replace("general", "")
    elif "facsimile" in difference:
        kind = "facsimile" if (difference == "is_facsimile") == (side is pair.upper) else "original"

    def words(use: str, language: str) -> str:
        name = _edition_name(kind, value, use, language)
        if not kind or (kind == "language" and not name) or (use, kind) == ("qualifier", "original"):
            return ""
        if use == "note" or kind in ("language", "area"):
            said = wording(f"linking.notes.{use}_{kind}", language, name=name)
            return said[0].upper() + said[1:]
        return carrier_qualifier(kind, language)

    return words


def _edition_name(kind: str, value: str, use: str, language: str) -> str:
    if kind == "area" and language == "baq":
        return attach(value, "rako" if use == "note" else "ko")
    if kind != "language":
        return value
    if language == "eng":
        return codes.language_name(value).en
    spoken = "baq" if language == "baq" else "spa"
    names = RULES.load("serials.language_names")["names"].get(value, {})
    in_note = str(names.get(spoken, ""))
    regular = f"{in_note}ko" if in_note and spoken == "baq" else in_note
    return in_note if use == "note" else str(names.get("edition", {}).get(spoken, regular))


def language_of(talk: Talk, side: Side, key: str) -> str:
    coded = side.record.value("008")[35:38]
    known = coded if codes.is_language(coded) and coded not in ("mul", "und", "zxx") else None
    which = text("linking.pairs.which_" + (key[-1] if "." in key else "translation"))
    slots = {"title": side.name, "which": which}
    return talk.required("linking.pairs.language", codes.language_code, n=key, slots=slots, assume=known)
