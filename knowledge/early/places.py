"""Today's name for the place in an imprint.

>>> [place.city for place in places_in("Lugduni Batauorum")]
['Leiden']
"""

import re
from functools import cache
from typing import NamedTuple

from knowledge.early.numerals import latin_key
from knowledge.marc import codes
from knowledge.shelf import RULES, text
from knowledge.text import InputError

_LONGEST_NAME = 4  # words


class Place(NamedTuple):
    city: str
    country: str  # in Spanish
    sure: bool = True  # false for an old name that more than one town bore

    def __str__(self) -> str:
        return f"{self.city}, {self.country}"


def _key(name: str) -> tuple[str, ...]:
    key = latin_key(name.replace("ç", "z").replace("Ç", "Z")).replace("ae", "e").replace("y", "i")
    return tuple(re.findall(r"\w+", key))


@cache
def _gazetteer() -> dict[tuple[str, ...], Place]:
    return {
        _key(name): Place(city, country, not name.endswith("?"))
        for country, cities in RULES.load("early.places")["cities"].items()
        for city, names in cities.items()
        for name in (city, *filter(None, names.split(", ")))
    }


def places_in(phrase: str) -> list[Place]:
    """The places that it names, in order. None is `sure` if there are other words than `en`, `impresso`..."""
    words, found, plain = _key(phrase), [], True
    fillers = RULES.load("early.places")["fillers"]
    at = 0
    while at < len(words):
        size = next((n for n in range(_LONGEST_NAME, 0, -1) if words[at : at + n] in _gazetteer()), 0)
        if size:
            found.append(_gazetteer()[words[at : at + size]])
        plain = plain and (size > 0 or words[at] in fillers)
        at += size or 1
    return [place._replace(sure=place.sure and plain and len(found) == 1) for place in found]


def same_place(one: str, other: str) -> bool:
    fillers = RULES.load("early.places")["fillers"]
    names = [[place.city for place in places_in(x)] or [w for w in _key(x) if w not in fillers] for x in (one, other)]
    return names[0] == names[1]


def is_place(name: str) -> bool:
    """A town of the gazetteer under its present name, or a country."""
    known = _gazetteer().get(_key(name))
    if known and _key(known.city) == _key(name):
        return True
    return name in RULES.load("early.places")["regions"] or (len(name) > 3 and bool(codes.look_up("countries", name)))


def read_place(typed: str) -> Place:
    """`Amberes, Bélgica`, or a town that the gazetteer has."""
    city, _, country = (part.strip() for part in typed.rpartition(","))
    if city:
        name = codes.country_name(codes.country_code(country)).es
        return Place(city, name if len(name) > 3 else country)
    if known := _gazetteer().get(_key(typed)):
        return known
    raise InputError(text("early.imprint.which_country", typed=typed[:60]))
