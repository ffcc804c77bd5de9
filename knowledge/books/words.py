"""The word lists of `rules/books/words.toml`."""

from collections.abc import Mapping, Sequence
from functools import cache

from knowledge.shelf import RULES, wording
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


def listed(items: Sequence[str], language: str) -> str:
    """`a, b y c`, in a language of cataloguing."""
    if len(items) < 2:
        return "".join(items)
    joint = "and_before_i" if fold(items[-1]).startswith(("i", "hi")) else "and"
    return wording(f"books.words.{joint}", language, first=", ".join(items[:-1]), last=items[-1])
