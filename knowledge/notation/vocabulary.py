"""The words of an issue's designation, looked up however they were typed."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from knowledge.shelf import RULES
from knowledge.text import fold

# Each kind of word has a letter, so that a designation's shape can be matched as a string.
_KINDS = {
    "fillers": "c",
    "joiners": "t",
    "ordinals": "O",
    "series": "Q",
    "captions": "C",
    "years": "C",
    "volumes": "C",
    "issues": "C",
    "periods": "P",
    "seasons": "S",
    "months": "M",
}


class Word(NamedTuple):
    kind: str
    group: str  # the list it is in: "issues", "years"...
    form: str  # as it is recorded
    position: int  # from 1: a month's or an ordinal's number
    language: str
    also: tuple[int, ...] = ()  # other months that an old Basque name meant


def languages() -> list[str]:
    return list(RULES.load("notation.words"))


def is_feminine(caption: str, language: str) -> bool:
    return caption in RULES.load("notation.words")[language].get("feminine", "").split()


@lru_cache(maxsize=4096)
def look_up(typed: str, language: str) -> Word | None:
    words = _words(language)
    key = _key(typed, language)
    if key in words or language != "baq":
        return words.get(key)
    for ending in ("", *RULES.load("notation.words")["baq"]["endings"].split()):
        stem = key.removesuffix(ending)
        found = (words.get(stem + article) for article in ("a", "") if len(stem) > 3 or stem in ("ud", "uda"))
        if key.endswith(ending) and (word := next(filter(None, found), None)) and word.kind in "MSPC":
            return word
    return None


def _key(typed: str, language: str) -> str:
    key = re.sub(r"[\s._-]", "", fold(typed.replace("º", "\0")))
    # Old Basque spelling doubles the l after an i, and drops the h.
    return key.replace("ll", "l").replace("h", "") if language == "baq" else key


@cache
def _words(language: str) -> dict[str, Word]:
    data = RULES.load("notation.words")[language]
    also = {_key(name, language): tuple(months) for name, months in data.get("also", {}).items()}
    words = {}
    for group, kind in _KINDS.items():
        entries = data.get(group, ())
        for position, entry in enumerate(entries.split() if isinstance(entries, str) else entries, 1):
            forms = entry.split()
            for key in (_key(form, language) for form in forms):
                words[key] = Word(kind, group, forms[0].replace("_", " "), position, language, also.get(key, ()))
    return words
