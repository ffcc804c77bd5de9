"""Which words of the index a typed word may stand for: itself, another inflection, a misspelling, an abbreviation."""

import json
import sqlite3
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from knowledge.shelf import RULES

_LETTERS = "abcdefghijklmnopqrstuvwxyz"
_INFLECTED = 0.93
_ABBREVIATED = 0.8
_MOST_SPELLINGS = 12
_MOST_COMPLETIONS = 8
_SHORTEST_STEM = 3
_LONGEST_WORD = 40


class Term(NamedTuple):
    """A typed word and what it may stand for."""

    word: str
    likeness: dict[str, float]  # from 0 to 1, for each word of the index
    uses: int  # in how many titles those words are


@cache
def _endings() -> frozenset[str]:
    return frozenset(["", *" ".join(RULES.load("catalogue")["endings"].values()).split()])


def _stems(word: str) -> set[str]:
    stems = {word[:cut] for cut in range(_SHORTEST_STEM, len(word) + 1) if word[cut:] in _endings()}
    for stem in list(stems):
        for one, other in RULES.load("catalogue")["stem_changes"]:
            if stem.endswith(one):
                stems.add(stem.removesuffix(one) + other)
    return stems


def _one_slip_away(word: str) -> Iterator[str]:
    """A letter dropped, added or changed, or two swapped."""
    if not 2 <= len(word) <= _LONGEST_WORD:
        return
    for place in range(len(word) + 1):
        before, after = word[:place], word[place:]
        yield before + after[1:]
        yield before + after[1:2] + after[:1] + after[2:]
        yield from (before + letter + rest for letter in _LETTERS for rest in (after, after[1:]))


class Vocabulary:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database

    def uses(self, words: Iterable[str]) -> dict[str, int]:
        """Those of the words that are in some title."""
        query = "SELECT word, uses FROM words WHERE word IN (SELECT value FROM json_each(?))"
        return dict(self._database.execute(query, [json.dumps(list(words))]))

    def term(self, word: str, may_be_cut: bool = False, far: bool = False) -> Term:
        """`far` also looks for words more than one slip away, which is slower."""
        likeness = {word: 1.0}
        if not word.isdigit():  # 1998 is no misspelling of 1999
            spellings = self._spellings(word, far)
            likeness = dict.fromkeys(self._completions(word) if may_be_cut else (), _ABBREVIATED) | spellings
            # A word that the index lacks may be both misspelt and inflected.
            sources = {word: 1.0} if word in spellings else {**dict(list(spellings.items())[:2]), word: 1.0}
            for source, closeness in sources.items():
                for form in (stem + ending for stem in _stems(source) for ending in _endings()):
                    likeness[form] = max(likeness.get(form, 0), closeness * _INFLECTED)
        uses = self.uses(likeness)
        return Term(word, {form: likeness[form] for form in uses}, sum(uses.values()))

    def _spellings(self, word: str, far: bool) -> dict[str, float]:
        """The nearest words, the likeliest first."""
        uses = self.uses([word, *_one_slip_away(word)])
        slips = {found: int(found != word) for found in uses}
        if far and len(word) > 2 and word not in uses:
            slips = self._scanned(word) | slips
            uses = self.uses(slips)
        nearest = sorted(slips, key=lambda found: (slips[found], -uses[found]))
        kept = [found for place, found in enumerate(nearest) if place < _MOST_SPELLINGS or slips[found] <= 1]
        return {found: 1 - slips[found] / (max(len(word), len(found)) + 2) for found in kept}

    def _scanned(self, word: str) -> dict[str, int]:
        """Words several slips away: too many spellings to try, so all that start or end like it are compared."""
        allowed = 1 if len(word) < 5 else 2 if len(word) < 12 else 3
        query = "SELECT words FROM spellings WHERE edge IN (?, ?) AND length BETWEEN ? AND ?"
        rows = self._database.execute(query, [f"{word[0]}-", f"-{word[-1]}", len(word) - allowed, len(word) + allowed])
        candidates = " ".join(words for (words,) in rows).split()
        near = process.extract(word, candidates, scorer=OSA.distance, score_cutoff=allowed, limit=100)
        return {found: distance for found, distance, _ in near}

    def _completions(self, word: str) -> list[str]:
        query = "SELECT word FROM words WHERE word > ? AND word < ? ORDER BY uses DESC LIMIT ?"
        return [found for (found,) in self._database.execute(query, [word, word + "\U0010ffff", _MOST_COMPLETIONS])]
