"""Place, publisher and dates (260)."""

import re
from functools import partial

from knowledge.marc.codes import country_code
from knowledge.marc.record import Subfield, field
from knowledge.serials.places import place_in
from knowledge.serials.serial import Serial
from knowledge.serials.years import ask_first_year, ask_last_year, date_statement
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

_NOT_KNOWN = ("sl", "sn")
_PRINTED_IN = re.compile(r"(?:^|, ?)(\[?[12][0-9]{2}[-0-9?\[\]]+)$")


def _names(typed: str, separator: str) -> list[str]:
    names = [name.strip(" ,;:") for name in re.split(separator, typed)]
    if not any(re.search(r"\w", name) for name in names):
        raise InputError(text("serials.imprint.no_name"))
    return [name for name in names if name and re.sub(r"\W", "", fold(name)) not in _NOT_KNOWN]


def ask_imprint(serial: Serial) -> None:
    talk = serial.talk
    # A library's usual place is only proposed: unlike its code, it is not true of every item.
    usual = talk.context.settings.get("place")
    how = {"remember": "", "default": usual if usual != "?" else None} if usual is not None else {}
    serial.places = talk.parsed("serials.imprint.place", partial(_names, separator=" ?; "), "text", **how) or []
    typed = talk.parsed(
        "serials.imprint.publisher", partial(_names, separator=" : "), default=serial.title.first_body or None
    )
    serial.publishers = [_shortest(serial, name, place) for place, name in enumerate(typed or (), 1)]
    serial.companies = [short for short, name in zip(serial.publishers, typed or (), strict=True) if short != name]
    put_imprint(serial)
    ask_country(serial, serial.places[0] if serial.places else "")
    serial.years = (ask_first_year(serial), "")
    close_imprint(serial)


def close_imprint(serial: Serial) -> None:
    if serial.run.status == "ceased":
        serial.years = (serial.years[0], ask_last_year(serial))
    put_imprint(serial)


def _shortest(serial: Serial, name: str, place: int) -> str:
    words = RULES.load("serials.imprint")["publishers"]
    before, after = ("|".join(map(re.escape, words[side])) for side in ("dropped_before", "dropped_after"))
    short = re.sub(rf"(?i)^(?:{before}) |(?:,? (?:{after}))+$", "", name)
    # "Ediciones B", "Ediciones del Norte" and "Editorial Católica" are not understood without their first word.
    is_whole = len(short) > 1 and short[0].isupper() and not re.search(words["adjective"], fold(short))
    if short == name or not is_whole:
        return name
    return serial.talk.text("serials.imprint.short_name", n=place, assume=short)


def ask_country(serial: Serial, statement: str, n: str | None = None) -> None:
    place = place_in(statement)
    # Only Spain gives legal deposit numbers of this form.
    shown = (place and place.country) or ("sp" if serial.deposit_year and n is None else "" if statement else "xx")
    country = serial.talk.parsed("serials.imprint.country", country_code, n=n, assume=shown or None, default="sp")
    serial.codes["country"] = country or "xx"


def put_imprint(serial: Serial) -> None:
    subfields: list[Subfield] = [("a", place) for place in _places_given(serial)]
    subfields += [("b", name) for name in serial.publishers or ["[s.n.]"]]
    subfields.append(("c", serial.reproduced_in or date_statement(serial)))
    if not serial.places and not serial.publishers:
        printing = serial.talk.text("serials.imprint.printer").strip("() ")
        dated = _PRINTED_IN.search(printing)
        place, _, printer = (printing[: dated.start()] if dated else printing).rpartition(" : ")
        subfields += [("e", place), ("f", printer), ("g", dated[1] if dated else "")]
    serial.put("260", field("260", "##", *subfields), "imprint.publication")


def _places_given(serial: Serial) -> list[str]:
    """The first, and any other in the Basque Country."""
    first, *others = serial.places or ["[S.l.]"]
    kept = [first, *(name for name in others if not (place := place_in(name)) or place.is_basque)]
    for n, name in enumerate(others, 2):
        if not place_in(name) and not serial.talk.yes("serials.imprint.is_basque", n=n, slots={"place": name}):
            kept.remove(name)
    if len(kept) <= len(others):
        kept[-1] += f" {serial.words('imprint.and_others')}"
    return kept
