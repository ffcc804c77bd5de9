"""Known places in a title."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from knowledge.language.names import place_openings, places
from knowledge.titles.words import Phrase

_PLACE_ENDING = re.compile(r"(?:e?ko|go|e?tik|e?a?n|a?ren)$")


@lru_cache(maxsize=50_000)
def _place(name: str) -> tuple[int, int] | None:
    """The name may carry a Basque ending: Bilboko, Irunen."""
    bare = _PLACE_ENDING.sub("", name)
    candidates = (name, bare, bare + "a", bare + "e", bare[:-1] + "tz") if bare != name else (name,)
    return next((places()[candidate] for candidate in candidates if candidate in places()), None)


def places_in(title: Phrase, starts: Iterable[int]) -> Iterator[tuple[range, tuple[int, int]]]:
    """The places that start at these words, each with the numbers of the place and of its name."""
    reached = 0
    for start in starts:
        longest, joined = None, ""
        for place in range(start, len(title.keys)) if start >= reached else ():
            joined += title.keys[place]
            if found := _place(joined):
                longest = range(start, place + 1), found
            if joined not in place_openings():
                break
        if longest:
            reached = longest[0].stop
            yield longest
