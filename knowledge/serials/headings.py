"""Access points as cataloguers type them: in two languages, with their parts told apart by punctuation."""

import re
from typing import Any, NamedTuple

from knowledge.interview.proposal import Proposal
from knowledge.interview.talk import Talk
from knowledge.language.articles import nonfiling
from knowledge.language.detect import guess_language
from knowledge.marc.record import Field, Subfield, field
from knowledge.serials.phrasing import capitalised
from knowledge.serials.places import known_place
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

_UNIT = re.compile(r"(?:(?<=[^\W\d_]{4})|(?<=[A-Z]{3})|(?<=\)))\. ?(?=[A-ZÁÉÍÓÚÑ])(?![^()]*\))")
_DATES = re.compile(r"(.+?)(?:,? \((?=[^()]*[0-9])([^()]+)\)|, ((?:[nmc]a?\. )?[0-9]{3,4}.*))")
_QUALIFIED = re.compile(r"(.+?) \(([^()]+)\)")


class Bilingual(NamedTuple):
    spa: str
    baq: str

    def own(self, language: str) -> str:
        return self.baq if language == "baq" else self.spa

    def other(self, language: str) -> str:
        return self.spa if language == "baq" else self.baq


def read_bilingual(typed: str) -> Bilingual:
    """`Spanish = Basque`, put right if it is plainly the other way round; one form stands for both."""
    forms = [form.strip() for form in re.split(r" ?= ?", typed)]
    if len(forms) > 2 or not all(re.search(r"[^\W_]", form) for form in forms):
        raise InputError(text("serials.names.two_forms"))
    first, second = forms[0], forms[-1]
    return Bilingual(second, first) if _basqueness(first) > _basqueness(second) else Bilingual(first, second)


def _basqueness(form: str) -> int:
    name = re.split(r"\. | -- |--", form)[0]
    place = known_place(name)
    by_place = (name == place.baq) - (name == place.spa) if place else 0
    return 2 * by_place + {"baq": 1, "spa": -1}.get(guess_language(form), 0)


def has_word(name: str, *lists: str) -> bool:
    """Whether a word of the name begins like one in these lists of names.toml."""
    words = RULES.load("serials.names")["words"]
    beginnings = tuple(beginning for kind in lists for beginning in words[kind])
    return any(word.startswith(beginnings) for word in re.findall(r"\w+", fold(name)))


def body_indicator(talk: Talk, name: Bilingual, n: Any) -> str:
    entry, *units = _UNIT.split(name.spa)
    is_place = bool(known_place(entry)) or (
        bool(units) and has_word(units[0], "government") and not has_word(entry, "body", "government")
    )
    # "Zuia. Biblioteca" and "Iberdrola. Biblioteca" look alike.
    is_clear = is_place or not units or has_word(entry, "body", "government")
    shown = ("yes" if is_place else "no") if is_clear else None
    return "1" if talk.yes("serials.names.jurisdiction", n=n, slots={"name": entry}, assume=shown) else "2"


def heading(tag: str, typed: str, first_indicator: str = "2", second_indicator: str = "#") -> Field:
    """A name or title under any tag of its family: X00, X10, X11, or X30 and 740. Only a body's indicator is given."""
    kind = tag[1:]
    subfields: list[Subfield]
    if kind == "00":
        dated = _DATES.fullmatch(typed)
        name = dated[1] if dated else typed
        first_indicator = "3" if "(famil" in fold(name) else "1" if "," in name else "0"
        subfields = [("a", name), ("d", (dated[2] or dated[3]) if dated else "")]
    elif kind == "10":
        entry, *units = _UNIT.split(typed)
        subfields = [("a", entry), *(("b", unit) for unit in units)]
    elif kind == "11":
        subfields = _meeting(typed)
    else:
        first_indicator, subfields = str(nonfiling(typed)), [("a", capitalised(typed))]
    return field(tag, first_indicator + second_indicator, *subfields)


def _meeting(typed: str) -> list[Subfield]:
    qualified = _QUALIFIED.fullmatch(typed)
    if not qualified:
        return [("a", typed)]
    parts: dict[str, list[str]] = {"n": [], "d": [], "c": []}
    for part in re.split(r"(?<=[0-9ºªa])\. | [:;] ", qualified[2]):
        parts["d" if re.match("[0-9]{4}", part) else "n" if part[:1].isdigit() else "c"].append(part)
    return [("a", qualified[1]), *((code, ". ".join(values)) for code, values in parts.items())]


def add_with_equivalent(proposal: Proposal, own: Field, other: Field, rule: str) -> None:
    """The access point, and its 9XX if the other language words it differently."""
    proposal.add(own, rule)
    if other.subfields != own.subfields:
        tag = RULES.load("serials.names")["bilingual"]["tags"][own.tag]
        proposal.add(other._replace(tag=tag), "serials.names.bilingual", text("serials.names.equivalent", tag=own.tag))
