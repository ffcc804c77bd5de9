"""Find titles that resemble a typed one: the full-text index gives candidates, and they are ranked word by word."""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import log, sqrt

from rapidfuzz import fuzz

from knowledge.catalogue.keys import title_key
from knowledge.catalogue.likeness import Term, Vocabulary

_MOST_WORDS = 12  # searched for; the whole title still counts in the ranking
_MOST_REQUIRED = 5
_MOST_SCANS = 3
_CANDIDATES = 300
_FURTHER_CANDIDATES = 50
_LEAST_MATCHED = 0.45
_CLOSE = 85
_BEST_INEXACT = 97
_VARIANT_PENALTY = 1
_ABBREVIATION = re.compile(r"\b([^\W\d_]{2,}+)\.")


class Search:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._vocabulary = Vocabulary(database)
        (self._records,) = database.execute("SELECT coalesce(max(n), 0) FROM records").fetchone()

    def scores(self, typed: str, wanted: int) -> dict[int, float]:
        """A score below 100 for each record that comes close."""
        key = title_key(typed)
        words = self._respaced(key.split()[:_MOST_WORDS])
        cut = {*map(title_key, _ABBREVIATION.findall(typed)), *(word for word in words[-1:] if len(word) > 2)}
        terms = [self._vocabulary.term(word, word in cut) for word in dict.fromkeys(words)]
        scores = self._scores(key, terms, wanted)
        unknown = [term.word for term in terms if term.word not in term.likeness]
        if unknown and max(scores.values(), default=0) < _CLOSE:
            further = {word: self._vocabulary.term(word, word in cut, far=True) for word in unknown[:_MOST_SCANS]}
            if (widened := [further.get(term.word, term) for term in terms]) != terms:
                return self._scores(key, widened, wanted)
        return scores

    def _weight(self, term: Term) -> float:
        """A rare word says more than a common one. One that no title has is taken as middling."""
        return log(2 + self._records / (term.uses or sqrt(self._records + 1))) * min(len(term.word), 5)

    def _scores(self, key: str, terms: list[Term], wanted: int) -> dict[int, float]:
        weights = list(map(self._weight, terms))
        scores: dict[int, float] = {}
        seen: set[int] = set()
        for required, limit in _attempts(terms):
            for n, record, found, main in self._matching(required, limit):
                if n not in seen and (score := _score(key, terms, weights, found)):
                    scores[record] = max(scores.get(record, 0), score - (0 if main else _VARIANT_PENALTY))
                seen.add(n)
            if sum(score >= _CLOSE for score in scores.values()) >= wanted:
                break
        return scores

    def _respaced(self, words: list[str]) -> list[str]:
        """Mend a space typed inside a word, or left out between two."""
        halves = [half for word in words for cut in range(2, len(word) - 1) for half in (word[:cut], word[cut:])]
        known = self._vocabulary.uses([*words, *halves, *map("".join, pairwise(words))])
        mended: list[str] = []
        for word in words:
            if mended and mended[-1] + word in known and not (mended[-1] in known and word in known):
                mended[-1] += word
            else:
                mended.append(word)
        return [part for word in mended for part in self._parted(word, known)]

    def _parted(self, word: str, known: dict[str, int]) -> Sequence[str]:
        ways = [(word[:cut], word[cut:]) for cut in range(2, len(word) - 1)]
        ways = [way for way in ways if way[0] in known and way[1] in known]
        if word in known or not ways:
            return [word]
        near = self._vocabulary.term(word).likeness
        if max(near.values(), default=0) >= 1 - 1 / (len(word) + 2):
            return [word]  # one slip explains it as well
        return max(ways, key=lambda way: min(known[way[0]], known[way[1]]))

    def _matching(self, terms: Sequence[Term], limit: int) -> sqlite3.Cursor:
        """The shortest titles that have all the terms. Keys hold only letters and digits, so quoting is safe."""
        wanted = " AND ".join("(" + " OR ".join(f'"{form}"' for form in term.likeness) + ")" for term in terms)
        return self._database.execute(
            "SELECT n, record, key, main FROM titles WHERE n IN "
            "(SELECT rowid FROM search WHERE search MATCH ? ORDER BY rowid LIMIT ?)",
            [wanted, limit],
        )


def _likeliest(term: Term) -> Term:
    best = max(term.likeness.values())
    return term._replace(likeness={form: value for form, value in term.likeness.items() if value == best})


def _attempts(terms: list[Term]) -> Iterator[tuple[list[Term], int]]:
    """The words at their likeliest, then in any form, then all but one, then the rarest alone."""
    rarest = sorted((term for term in terms if term.likeness), key=lambda term: term.uses)[:_MOST_REQUIRED]
    if not rarest:
        return
    yield list(map(_likeliest, rarest)), _FURTHER_CANDIDATES
    yield rarest, _CANDIDATES
    if len(rarest) > 1:
        yield from ((rarest[:place] + rarest[place + 1 :], _FURTHER_CANDIDATES) for place in range(len(rarest)))
    if len(rarest) > 2:
        yield from (([term], _FURTHER_CANDIDATES) for term in rarest[:2])


def _score(key: str, terms: list[Term], weights: list[float], found: str) -> float:
    """Mostly how much of what was typed is in the title; then how much of the title that is, and in what order."""
    words = found.split()
    matched, covered = 0.0, set()
    for term, weight in zip(terms, weights, strict=True):
        if shared := term.likeness.keys() & words:
            best = max(sorted(shared), key=term.likeness.__getitem__)
            matched += weight * term.likeness[best]
            covered.add(best)
    matched /= sum(weights)
    if matched < _LEAST_MATCHED:
        return 0
    searched = words[:_MOST_WORDS] if key.count(" ") >= _MOST_WORDS else words
    coverage = sum(len(word) for word in searched if word in covered) / sum(map(len, searched))
    score = matched * (50 + 25 * coverage) + 0.25 * fuzz.ratio(key, found)
    # The top of the scale is kept for exact matches; squeezing, unlike a cap, keeps the order.
    return min(score, _CLOSE + (score - _CLOSE) * (_BEST_INEXACT - _CLOSE) / (100 - _CLOSE))
