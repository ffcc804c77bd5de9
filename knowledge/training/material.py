"""The places, subjects and names that exercises are made of."""

import re
from typing import Any

from knowledge.shelf import RULES
from knowledge.training.chance import Chance

LANGUAGES = ("spa", "baq")
_ROMAN = (
    *((1000, "M"), (500, "D"), (100, "C"), (90, "XC"), (50, "L"), (40, "XL")),
    *((10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")),
)


def stock(name: str) -> list[Any]:
    found: list[Any] = RULES.load("training.material")[name]
    return found


def capitalised(words: str) -> str:
    return words[:1].upper() + words[1:]


def with_and(word: str) -> str:
    """Spanish `y` is `e` before the sound i."""
    return f"{'e' if re.match('h?i', word, re.IGNORECASE) else 'y'} {word}"


def roman(number: int) -> str:
    """For numbers below 400, and years from 1500 to 1899."""
    written = ""
    for value, letters in _ROMAN:
        times, number = divmod(number, value)
        written += letters * times
    return written


def setting(chance: Chance) -> dict[str, str]:
    """The slots of a title pattern. They are drawn first, so that two kinds with one seed share their words."""
    towns = chance.sample(stock("towns"), 3)
    subject, other = chance.sample(stock("subjects"), 2)
    resource, other_resource = chance.sample(stock("resources"), 2)
    territory, other_territory = chance.sample(stock("territories"), 2)
    figure, number, number_eu = chance.pick(stock("numbers"))
    respelt, old_spelling = chance.pick(stock("respelt"))
    century = chance.between(16, 21)
    return {
        "town": towns[0]["spa"],
        "town_eu": towns[0]["baq"],
        "town_ko": towns[0]["of"],
        "province": towns[0]["province"],
        "town2": towns[1]["spa"],
        "town2_ko": towns[1]["of"],
        "town3": towns[2]["spa"],
        "and_town": with_and(towns[0]["spa"]),
        "and_town3": with_and(towns[2]["spa"]),
        "subject": subject["spa"],
        "Subject": capitalised(subject["spa"]),
        "subject_eu": subject["baq"],
        "Subject_eu": capitalised(subject["baq"]),
        "other": other["spa"],
        "Other": capitalised(other["spa"]),
        "and_other": with_and(other["spa"]),
        "other_eu": other["baq"],
        "resource": resource["spa"],
        "resources": resource["plural"],
        "resource_eu": resource["baq"],
        "resource2": other_resource["spa"],
        "territory": territory,
        "territory2": other_territory,
        "name": chance.pick(stock("names")),
        "readers": chance.pick(stock("readers")),
        "figure": figure,
        "number": number,
        "number_eu": number_eu,
        "respelt": respelt,
        "old_spelling": old_spelling,
        "century": str(century),
        "century_roman": roman(century),
        "initials": "".join(word[0] for word in ("R", subject["spa"], other["spa"], towns[0]["spa"])).upper(),
    }


def fill(pattern: str, slots: dict[str, str]) -> str:
    return capitalised(pattern.format_map(slots))


def title(slots: dict[str, str], language: str) -> str:
    """The same title in either language: `Guía de teatro de Getxo`, `Getxoko antzerki gida`."""
    return fill(RULES.load("training.material")["title"][language], slots)


def people(chance: Chance, count: int, period: str) -> list[tuple[str, str]]:
    """Forenames and surnames, `early` or `modern`, no two alike."""
    forenames, surnames = (chance.sample(stock(f"{period}_{part}"), count) for part in ("forenames", "surnames"))
    return list(zip(forenames, surnames, strict=True))
