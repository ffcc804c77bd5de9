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


def is_jurisdiction(name: Bilingual) -> bool | None:
    """Whether a body is entered under a place. None where it cannot be told: `Zuia. Biblioteca`."""
    entry, *units = _UNIT.split(name.spa)
    is_a_body = has_word(entry, "body", "government")
    if known_place(entry) or (units and has_word(units[0], "government") and not is_a_body):
        return True
    return False if is_a_body or not units else None


def body_indicator(talk: Talk, name: Bilingual, n: Any) -> str:
    shown = {True: "yes", False: "no", None: None}[is_jurisdiction(name)]
    slots = {"name": _UNIT.split(name.spa)[0]}
    return "1" if talk.yes("serials.names.jurisdiction", n=n, slots=slots, assume=shown) else "2"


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


def bilingual_tag(tag: str) -> str:
    return str(RULES.load("serials.names")["bilingual"]["tags"][tag])


def add_with_equivalent(proposal: Proposal, own: Field, other: Field, rule: str) -> None:
    """The access point, and its 9XX if the other language words it differently."""
    proposal.add(own, rule)
    if other.subfields != own.subfields:
        tag = bilingual_tag(own.tag)
        proposal.add(other._replace(tag=tag), "serials.names.bilingual", text("serials.names.equivalent", tag=own.tag))


def likely_heading(statement: str) -> str:
    """`Spanish = Basque`, for the cataloguer to check against the authority file."""
    forms = [re.sub(r"^\[[a-z][^\]]*\] ", "", form).strip("[] ") for form in statement.split(" = ")[:2]]
    try:
        names = read_bilingual(" = ".join(forms))
    except InputError:
        return forms[0]
    if government := next(filter(None, (_government(form.partition(", ")[0]) for form in forms)), None):
        units = [name.partition(", ")[2] for name in names]
        # A department goes straight under the place: "Bilbao. Área de Educación".
        names = government
        if all(units):
            names = Bilingual(
                *(f"{own.partition('. ')[0]}. {unit}" for own, unit in zip(government, units, strict=True))
            )
    return " = ".join(dict.fromkeys(names))


def _government(name: str) -> Bilingual | None:
    words = RULES.load("serials.names")["words"]
    if usual := words["usual_names"].get(fold(name)):
        return read_bilingual(usual)
    for office in words["local_government"]:
        found = re.fullmatch(
            rf"{office['spa']} de (.+)|(.+?)e?[kg]o {office['baq']}", name.replace("Ayto.", "Ayuntamiento")
        )
        # Without its suffix a Basque name is only trusted if it is a place we know.
        if found and ((place := known_place(found[1] or found[2])) or found[1]):
            spanish, basque = (place.spa, place.baq) if place else (found[1], found[1])
            return Bilingual(f"{spanish}. {office['spa']}", f"{basque}. {office['baq']}")
    return None
