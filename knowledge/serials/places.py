"""The places that records often name, in Spanish and in Basque."""

import re
from functools import cache
from typing import NamedTuple

from knowledge.shelf import RULES
from knowledge.text import fold


class Place(NamedTuple):
    spa: str
    baq: str
    country: str
    is_basque: bool
    udc: str  # the auxiliary of its territory, without parentheses
    is_territory: bool


@cache
def _places() -> dict[str, Place]:
    places: dict[str, Place] = {}
    for area in RULES.load("serials.places")["area"]:
        for kind in ("territories", "towns"):
            for entry in area.get(kind, ()):
                names = entry.split("=")
                spanish, basque = (*names, names[0])[:2]
                facts = (area.get("country", ""), area.get("basque", False), area.get("udc", ""))
                for name in names:
                    places.setdefault(fold(name), Place(spanish, basque, *facts, kind == "territories"))
    return places


def known_place(name: str) -> Place | None:
    """Exactly this name, in either language."""
    return _places().get(fold(name))


def place_in(statement: str) -> Place | None:
    """The place that a 260 $a names, such as `[Berriz (Bizkaia)]` or `Donostia = San Sebastián`.

    What is in parentheses goes first: it is there because the name alone would mislead, as in `Durango (México)`.
    """
    if larger := re.search(r"\(([^()]+)\)|(?<=\w) \[([^\[\].]+)\]", statement):
        return known_place(larger[1] or larger[2])
    return next(filter(None, (known_place(part.strip()) for part in re.split(r"[\[\]=?]", statement))), None)


def bare_name(statement: str) -> str:
    """`[Berriz (Bizkaia)]` gives `Berriz`."""
    return re.split(r" [=(\[]", statement.strip("[]"))[0].strip("[]? ")


def both_forms(statement: str) -> str:
    """`Spanish = Basque` for a place, to be confirmed or used as an answer."""
    place = known_place(name := bare_name(statement))
    return " = ".join(dict.fromkeys((place.spa, place.baq))) if place else name
