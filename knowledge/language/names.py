"""Places and bodies that are known by name. Names are matched run together, without accents or capitals."""

import re
from functools import cache

from knowledge.shelf import RULES
from knowledge.text import fold

_NOT_IN_WORDS = re.compile(r"[^\w,|\n]")


def run_together(name: str) -> str:
    return _NOT_IN_WORDS.sub("", fold(name)).replace(",", "")


def _lines(name: str) -> list[str]:
    return _NOT_IN_WORDS.sub("", fold(RULES.load("language.names")[name])).split()


@cache
def places() -> dict[str, tuple[int, int]]:
    """Each spelling with the number of its place, and of its name among that place's names."""
    return {
        spelling: (place, number)
        for place, line in enumerate(_lines("places"))
        for number, name in enumerate(line.split("|"))
        for spelling in name.split(",")
    }


@cache
def known_bodies() -> dict[str, int]:
    """Each name with the number of its body."""
    return {name: body for body, line in enumerate(_lines("bodies")) for name in line.split("|")}


@cache
def body_openings() -> frozenset[str]:
    """The first words of the known bodies' names."""
    names = re.split(r"[|\n]", fold(RULES.load("language.names")["bodies"]))
    return frozenset(name.split()[0] for name in names if name.strip())


@cache
def territory_words() -> list[frozenset[str]]:
    groups = RULES.load("language.names")["same_territory"]
    return [frozenset(re.findall(r"\w+", fold(group))) for group in groups]


@cache
def kinds_of_body() -> list[frozenset[str]]:
    return [frozenset(fold(group).split()) for group in RULES.load("language.names")["same_kind"]]


@cache
def acronyms_of_things() -> frozenset[str]:
    return frozenset(fold(RULES.load("language.names")["not_bodies"]).split())


@cache
def borrowed_types() -> frozenset[str]:
    return frozenset(fold(RULES.load("language.names")["borrowed_types"]).split())


@cache
def irregular_acronyms() -> dict[str, list[str]]:
    listed = RULES.load("language.names")["acronyms"]
    return {acronym: list(map(run_together, names.split(", "))) for acronym, names in listed.items()}


@cache
def place_openings() -> frozenset[str]:
    """The first words of the places that have more: "san", "sanjuan", "sanjuande"."""
    names = re.split(r"[|,\n]", fold(RULES.load("language.names")["places"]))
    return frozenset("".join(words[:size]) for words in map(str.split, names) for size in range(1, len(words)))
