"""The word lists of `rules/books/words.toml`."""

from collections.abc import Mapping
from functools import cache

from knowledge.shelf import RULES
from knowledge.text import fold


@cache
def word_set(name: str) -> frozenset[str]:
    """Folded, for matching with `key`."""
    return frozenset(map(key, RULES.load("books.words")["list"][name].split()))


@cache
def word_map(name: str) -> Mapping[str, str]:
    """From each folded spelling to what is written for it."""
    return {
        key(spelling): value
        for value, spellings in RULES.load("books.words")["map"][name].items()
        for spelling in spellings.split("|")
    }


def key(word: str) -> str:
    return fold(word).strip(".,;:()[]")
