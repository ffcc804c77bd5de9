"""One publication in two versions: another carrier (776) or another edition (775)."""

from typing import NamedTuple

from knowledge.basque_suffix import attach
from knowledge.interview.talk import Talk
from knowledge.linking.carriers import available_on, carrier_shown
from knowledge.linking.carriers import qualifier as qualifier_for
from knowledge.linking.details import Written
from knowledge.linking.sides import Side, look_alike, share_a_title
from knowledge.marc import codes
from knowledge.serials.language_names import in_note, of_edition
from knowledge.serials.phrasing import capitalised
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


class _Edition(NamedTuple):
    """What marks an edition out, to be worded in either record's language of cataloguing."""

    kind: str
    value: str = ""  # the language's code, or the area

    def note(self, language: str) -> str:
        """The words of the other record's 580; empty if there is nothing to say."""
        name = self._name(language, "rako")
        if self.kind == "general" or (self.value and not name):
            return ""
        return capitalised(wording(f"linking.notes.note_{self.kind}", language, name=name))

    def qualifier(self, language: str) -> str:
        name = self._name(language, "ko")
        if self.kind in ("general", "original") or (self.value and not name):
            return ""
        if self.kind == "language" and language in ("spa", "baq"):
            return of_edition([self.value], language)
        if self.value:
            return wording("linking.notes.named_edition", language, name=name)
        return qualifier_for(self.kind, language)

    def _name(self, language: str, basque_case: str) -> str:
        if self.kind == "language":
            return codes.language_name(self.value).en if language == "eng" else in_note(self.value, language)
        return attach(self.value, basque_case) if self.value and language == "baq" else self.value


def tell_apart(talk: Talk, one: Side, other: Side, n: int) -> None:
    """A link to a title that the record itself bears would say nothing."""
    if look_alike(one, other):
        for place, side in enumerate((one, other), 1):
            slots = {"title": side.name, "which": text(f"linking.pairs.which_{place}")}
            if qualifier := talk.text("linking.pairs.qualifier", n=f"{n}.{place}", slots=slots).strip("() "):
                side.qualify(qualifier)


def other_forms(pair: Pair) -> list[Written]:
    talk = pair.talk
    carriers: list[str] = []
    for side, _, key in pair.each_way():
        known = carrier_shown(side.record)
        rest = [
            option for option in RULES.entry("question", "linking.pairs.carrier")["options"] if option not in carriers
        ]
        slots = {"title": side.name, "which": text(f"linking.pairs.which_{key[-1]}")}
        carriers.append(
            talk.choice("linking.pairs.carrier", n=key, slots=slots, only=rest, assume=known if known in rest else None)
        )
    if share_a_title(pair.upper, pair.lower):
        for side, carrier in zip((pair.upper, pair.lower), carriers, strict=True):
            side.qualify(qualifier_for(carrier, side.language))
    written = []
    for (side, target, _), carrier in zip(pair.each_way(), reversed(carriers), strict=True):
        note_other_form(side, carrier, pair.rule)
        written.append(Written.add(side, "776", side.indicator_beside_note + "#", target, pair.rule))
    return written


def note_other_form(side: Side, carrier: str, rule: str) -> None:
    on = available_on(carrier, side.language)
    if not any(on.lower() in note.get("a").lower() for note in side.record.all("530")):
        side.note("530", capitalised(wording("linking.notes.available", side.language, on=on)), rule)


def editions(pair: Pair, difference: str) -> list[Written]:
    described = [_edition(pair, side, key, difference) for side, _, key in pair.each_way()]
    if difference == "other":
        tell_apart(pair.talk, pair.upper, pair.lower, pair.n)
    elif look_alike(pair.upper, pair.lower):
        for side, edition in zip((pair.upper, pair.lower), described, strict=True):
            if qualifier := edition.qualifier(side.language):
                side.qualify(qualifier)
    written = []
    for (side, target, _), edition in zip(pair.each_way(), reversed(described), strict=True):
        # The RLPE says what a facsimile reproduces in its 534.
        note = "" if "facsimile" in difference and side.follows_rlpe else edition.note(side.language)
        if note:
            side.note("580", f"{note}: {target.cited}", pair.rule)
        written.append(Written.add(side, "775", (side.indicator_beside_note if note else "0") + "#", target, pair.rule))
    return written


def _edition(pair: Pair, side: Side, key: str, difference: str) -> _Edition:
    slots = {"title": side.name, "which": text(f"linking.pairs.which_{key[-1]}")}
    if difference == "language":
        return _Edition("language", language_of(pair.talk, side, key))
    if difference == "area" and (area := pair.talk.text("linking.pairs.area", n=key, slots=slots)):
        return _Edition("area", area)
    if difference == "extent":
        return _Edition(pair.talk.choice("linking.pairs.extent", n=key, slots=slots))
    if "facsimile" in difference:
        return _Edition("facsimile" if (difference == "is_facsimile") == (side is pair.upper) else "original")
    return _Edition("general")


def language_of(talk: Talk, side: Side, key: str) -> str:
    coded = side.record.value("008")[35:38]
    known = coded if codes.is_language(coded) and coded not in ("mul", "und", "zxx") else None
    which = text("linking.pairs.which_" + (key[-1] if "." in key else "translation"))
    slots = {"title": side.name, "which": which}
    return talk.required("linking.pairs.language", codes.language_code, n=key, slots=slots, assume=known)
