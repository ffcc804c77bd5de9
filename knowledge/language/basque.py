"""Basque declension: the stems that a word may be a form of."""

from collections.abc import Iterator
from functools import cache

from knowledge.language.wordlists import word_lists

_VOWELS = "aeiou"
_SHORTEST_SURE_STEM = 4
_LONGEST_ENDING = 18


@cache
def _endings() -> dict[str, set[str]]:
    """Each ending with the kinds of stem that it follows."""
    lists = word_lists("baq")
    found: dict[str, set[str]] = {}
    for kind in ("after_any", "after_vowel", "after_consonant", "after_n_or_l"):
        for ending in lists.words(kind):
            is_genitive = ending.endswith(("ko", "go", "ren")) or ending == "en"
            for article in ("", *(lists.words("after_genitive") if is_genitive else ())):
                found.setdefault(ending + article, set()).add(kind)
    return found


def _stems_before(rest: str, ending: str, kinds: set[str]) -> Iterator[str]:
    after_vowel = rest[-1] in _VOWELS
    if "after_any" in kinds or ending == "an":
        yield rest + "a"
    if (
        "after_any" in kinds
        or ("after_vowel" if after_vowel else "after_consonant") in kinds
        or ("after_n_or_l" in kinds and rest[-1] in "nl")
    ):
        yield rest[:-1] if rest.endswith("rr") else rest
        if rest[-1] in "zs" and ending[0] in "kt":
            yield f"{rest[:-1]}t{rest[-1]}"  # Zarautz, Zarauzko


def _readings(word: str) -> Iterator[tuple[str, str]]:
    yield word, ""
    for size in range(1, min(len(word) - 1, _LONGEST_ENDING + 1)):
        if kinds := _endings().get(ending := word[-size:]):
            yield from ((stem, ending) for stem in _stems_before(word[:-size], ending, kinds))


def _is_sure(stem: str, ending: str) -> bool:
    lists = word_lists("baq")
    if ending.startswith("ko") and stem.endswith(tuple(lists.words("adjective_stems"))):
        return False
    if ending in lists.words("doubtful_endings") and not (ending == "ari" and stem[-1] in "eiou"):
        return stem.endswith(tuple(lists.words("noun_suffixes")))
    return len(stem) >= _SHORTEST_SURE_STEM + (ending in ("k", "n", "z", "ra"))


def _is_listed_noun(stem: str) -> bool:
    lists = word_lists("baq")
    return lists.variants.get(stem, stem) in lists.words("vocabulary")


def stems(word: str) -> tuple[frozenset[str], frozenset[str]]:
    """For a respelled word: its possible stems, and those among them that only a doubtful reading gives."""
    lists = word_lists("baq")
    readings = list(_readings(word))
    if word in lists.known_stems:
        return frozenset((word,)), frozenset()
    known = {stem for stem, _ in readings if stem in lists.known_stems}
    if not known and len(word) >= _SHORTEST_SURE_STEM and _is_listed_noun(word + "a"):
        known = {word + "a"}  # the first word of a compound drops its -a: kultur etxea
    if known:
        # A listed word in -ko or -go is no genitive of a shorter one: historikoak, artzaingoa.
        longest = max(sorted(known), key=len)
        return frozenset((longest,) if longest.endswith(("ko", "go")) else known), frozenset()
    sure = {stem for stem, ending in readings if not ending or _is_sure(stem, ending)}
    every = frozenset(stem for stem, _ in readings)
    return every, every - sure
