"""Names, uniform titles and subjects, typed as in a catalogue and divided into subfields.

The division can also be typed out, with the BNE's own marks: `Biblia.|pA.T.|pJob`.

>>> str(person("Felipe IV, Rey de España, 1605-1665").field("700"))
'700 0# $aFelipe$bIV,$cRey de España$d1605-1665'
"""

import re
from typing import NamedTuple

from knowledge.early.places import is_place
from knowledge.marc.record import Field, Subfield, field
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

_DATES = re.compile(
    r"(?:, ?| \(| (?=[0-9]{3})|(?<=\)) )"
    r"((?:(?:ca|fl|n|m)\. ?)?(?:[0-9]{2,4}|[0-9](?= a))[-0-9?. acdACDJ]*|s\. ?[IVX]+(?:-[IVX]+)?)\)?\.?$"
)
_TAG = re.compile(r"^[167][013][01]\.? ?[0-3#]? ?[0-9#]? ?(?=[|$]a)")
_NUMERATION = re.compile(r"([^,]+) ([IVX]{1,5})")
_MEETING = re.compile(r"(.+?) ?\((?:([0-9]+[ºª°])\.? ?)?([0-9]{3,4}(?:-[0-9]{2,4})?)(?: ?[.:,] ?([^()]+))?\)")
_UNIT = re.compile(r"(?<=[^\W\d_]{4})\. (?![^()]*\))|(?<=\))\. ")
_PART = re.compile(r"(.+?)[.,] ((?:Parte|Tomo|Libro) [0-9]+)", re.IGNORECASE)
_CENTURIES = re.compile(r"(?:s\.|siglos?) ?([ivx]+(?:-[ivx]+)?)", re.IGNORECASE)
_REIGN = re.compile(r"[(,: ]*([0-9]{4}(?:-[0-9]{4})?)[),: ]*")


class Heading(NamedTuple):
    ending: str  # of its tags: 00 a person, 10 a body, 11 a meeting
    indicator: str
    subfields: tuple[Subfield, ...]

    def field(self, tag: str, second: str = "#", *more: Subfield) -> Field:
        """As a field of the block that `tag` begins: any `7XX` gives 700, 710 or 711."""
        return field(tag[0] + self.ending, self.indicator + second, *self.subfields, *more)

    @property
    def direct(self) -> str:
        """The name as it is said: `Lope de Vega`."""
        name = " ".join(value for code, value in self.subfields if code in "ab").rstrip(",")
        surname, _, forename = name.partition(", ")
        return f"{forename} {surname}".strip() if self.ending == "00" else name


def _starts_with(typed: str, word_list: str) -> bool:
    key = fold(typed).replace(",", " ") + " "
    return any(key.startswith(f"{word} ") for word in RULES.load("early.names")["words"][word_list])


def coded(typed: str, allowed: str) -> tuple[Subfield, ...]:
    """The subfields of a heading typed with `|` or `$` marks; none if it has no such marks."""
    typed = re.sub(r"\$(?=[a-z])", "|", _TAG.sub("", typed))
    parts = re.split(r"\|([a-z0-9])", typed if typed.startswith("|a") else f"|a{typed}")[1:]
    subfields = tuple((code, value.strip()) for code, value in zip(parts[::2], parts[1::2], strict=True))
    if not re.search(r"\w", subfields[0][1]):
        raise InputError(text("early.names.no_name", typed=typed[:60]))
    if wrong := [code for code, value in subfields[1:] if code not in allowed or not value]:
        raise InputError(text("early.names.wrong_code", code=wrong[0], allowed=", ".join(allowed)))
    return subfields if len(subfields) > 1 or typed.startswith("|a") else ()


def _person_subfields(typed: str) -> tuple[Subfield, ...]:
    typed = re.sub(r" ?[-–—] ?(?=[0-9]|ca\. )", "-", re.sub(r",(?=\S)", ", ", typed))
    dates = _DATES.search(typed)
    name = typed[: dates.start()] if dates and dates.start() else typed
    order = re.search(r" (\([^()]+\))$", name)
    parts = (name[: order.start()] if order else name).split(", ")
    titled = next((i for i, part in enumerate(parts) if i and _starts_with(part, "titles")), len(parts))
    name, title = ", ".join(parts[:titled]), ", ".join(parts[titled:])
    numbered = _NUMERATION.fullmatch(name)
    subfields = [("a", numbered[1]), ("b", numbered[2])] if numbered else [("a", name)]
    if title:
        subfields[-1] = (subfields[-1][0], subfields[-1][1] + ",")
    years = re.sub(r"^s\. ?", "s. ", re.sub(r"(?<!C)\.$", "", dates[1].strip())) if dates and dates.start() else ""
    return (*subfields, ("c", title), ("c", order[1] if order else ""), ("d", years))


def person(typed: str) -> Heading:
    subfields = tuple(part for part in coded(typed, "bcdlnpt") or _person_subfields(typed) if part[1])
    name = subfields[0][1]
    return Heading("00", "3" if _starts_with(name, "families") else "1" if ", " in name else "0", subfields)


def body(typed: str) -> Heading:
    if not (subfields := coded(typed, "bcdgklnpt")):
        gathering = _MEETING.fullmatch(typed)
        top, *units = _UNIT.split(gathering[1] if gathering else typed)
        if gathering and units and _starts_with(units[-1], "assemblies"):
            _, number, year, place = gathering.groups("")
            dates = [("d", f"({year}."), ("c", f"{place})")] if place else [("d", year)]
            subfields = (("a", top), *(("b", unit) for unit in units), ("n", number), *dates)
        else:
            subfields = tuple(zip("a" + "b" * len(typed), _UNIT.split(typed), strict=False))
    top = subfields[0][1]
    territory = is_place(top) or _starts_with(top.partition("(")[2].rstrip(")"), "territories")
    return Heading("10", "1" if territory else "2", tuple(part for part in subfields if part[1]))


def meeting(typed: str) -> Heading:
    subfields = coded(typed, "cdelnpt")
    if not subfields:
        found = _MEETING.fullmatch(re.sub(r", ([0-9]{3,4}(?:-[0-9]{4})?)$", r" (\1)", typed))
        subfields = tuple(zip("andc", found.groups("") if found else (typed,), strict=False))
    return Heading("11", "2", tuple(part for part in subfields if part[1]))


READERS = {"person": person, "body": body, "meeting": meeting}


def evident_kind(typed: str) -> str | None:
    """`person`, `body` or `meeting`, where the form of the name leaves no doubt."""
    for kind, word_list in (("meeting", "meetings"), ("body", "bodies")):
        if _starts_with(typed, word_list) and not re.match(r"[^ ,]+(?: [^ ,]+)?, \D", typed):
            return kind
    if re.search(r"\(.*[0-9]: ", typed) or (_UNIT.search(typed) and is_place(_UNIT.split(typed)[0])):
        return "body"
    return "person" if re.search(r"^[^(]*,|^\S+ [IVX]+$", typed) else None


def any_name(typed: str) -> str:
    """Refuses at its own question what no reader would take."""
    READERS[evident_kind(typed) or "body"](typed)
    coded(typed, "bcdlnpt")
    return typed


def uniform_title(typed: str) -> tuple[Subfield, ...]:
    if subfields := coded(typed, "dgklnps"):
        return subfields
    part = _PART.fullmatch(typed)
    return (("a", part[1] + "."), ("n", part[2].capitalize())) if part else (("a", typed),)


def ruler(typed: str) -> tuple[str, str]:
    """The name and the years in `Urbano VIII, 1623-1644` or `1623-1644: Urbano VIII`."""
    years = _REIGN.search(typed)
    name = _REIGN.sub(" ", typed).strip()
    if not years or not name[:1].isalpha() or "|" in name:
        raise InputError(text("early.names.not_a_ruler"))
    return name, years[1]


def subdivision_code(term: str) -> str:
    """Period, place or form, where the term shows it; otherwise general."""
    if term[:3].isdigit() or _CENTURIES.fullmatch(term):
        return "y"
    return "z" if is_place(term) else "v" if fold(term) in RULES.load("early.names")["words"]["forms"] else "x"


def subject(typed: str) -> tuple[str, tuple[Subfield, ...]]:
    """The main heading of `Brujería -- España -- S.XVI`, and its subdivisions."""
    head, *rest = re.split(r" ?(?:--|—|–(?= )|\|(?=[vxyz])) ?", typed)
    marks = re.findall(r"--|—|–(?= )|\|(?=[vxyz])", typed)
    subdivisions = []
    for mark, term in zip(marks, rest, strict=True):
        code, term = (term[0], term[1:].strip()) if mark == "|" else ("", term)
        if centuries := _CENTURIES.fullmatch(term):
            code, term = "y", f"S.{centuries[1].upper()}"
        subdivisions.append((code or subdivision_code(term), term))
    return any_name(head), tuple(part for part in subdivisions if part[1])
