"""The words of two titles that stand for each other, and those that are still free."""

from collections.abc import Callable, Hashable, Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from knowledge.titles.forms import same_letters
from knowledge.titles.words import Phrase, Word

# Candidates come from capped indexes, so the work grows with the titles' length and not with its square.
MOST_CANDIDATES = 8

Index = dict[Hashable, list[int]]


class Link(NamedTuple):
    old: range  # one side is empty for a form that stands beside its other form: "Vitoria-Gasteiz"
    new: range
    reason: str  # "" where nothing differs


@cache
def single(place: int) -> range:
    return range(place, place + 1)


@lru_cache(maxsize=5_000)
def _unchanged(at: int, to: int) -> Link:
    return Link(single(at), single(to), "")


class Side:
    def __init__(self, title: Phrase) -> None:
        self.title = title
        self.words = title.words
        self.free = [True] * len(title.words)

    def loose(self) -> list[int]:
        return [place for place, free in enumerate(self.free) if free]

    def loose_content(self) -> list[int]:
        free = self.free
        return [place for place in self.title.content_places if free[place]]

    def run_starts(self) -> list[int]:
        """Where two or more free words begin."""
        free = self.free
        return [place for place in range(len(free) - 1) if free[place] and free[place + 1]]

    def run_from(self, start: int, longest: int) -> range:
        ahead = [*self.free[start : start + longest], False]
        return range(start, start + ahead.index(False))

    def is_free(self, run: range) -> bool:
        return all(self.free[run.start : run.stop])

    def index(self, among: Iterable[int], keys: Callable[[Word], Iterable[Hashable]]) -> Index:
        found: Index = {}
        for place in among:
            for key in keys(self.words[place]):
                if len(bucket := found.setdefault(key, [])) < MOST_CANDIDATES:
                    bucket.append(place)
        return found

    def by_initial(self, among: Iterable[int]) -> Index:
        return self.index(among, lambda word: word.key[0])


class Pairing:
    def __init__(self, old: Phrase, new: Phrase) -> None:
        self.old, self.new = Side(old), Side(new)
        self.lexicon = old.lexicon
        self.links: list[Link] = []

    def link(self, side: Side, own: range, others: range, reason: str) -> None:
        old, new = (own, others) if side is self.old else (others, own)
        self.old.free[old.start : old.stop] = [False] * len(old)
        self.new.free[new.start : new.stop] = [False] * len(new)
        self.links.append(Link(old, new, reason))

    def link_equal(self, at: int, to: int) -> None:
        one, other = self.old.words[at], self.new.words[to]
        self.old.free[at] = self.new.free[to] = False
        if one.text == other.text:
            self.links.append(_unchanged(at, to))
        else:
            self.links.append(Link(single(at), single(to), same_letters(one, other, self.lexicon)))
