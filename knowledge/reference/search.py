"""Finding topics by words of any of the three languages, whatever their accents, endings and typos."""

from bisect import bisect_left
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import islice, takewhile
from math import log
from typing import NamedTuple

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from knowledge.reference import index
from knowledge.reference.article import Link
from knowledge.reference.index import Entry
from knowledge.shelf import RULES
from knowledge.text import Text

MOST_WORDS = 12
SHORTEST_STEM = 4
# How much a word counts when it is not the very word typed.
INFLECTED, SYNONYM, MISTYPED, BEGUN = 0.85, 0.75, 0.7, 0.55
IN_A_NAME = 3.0  # against 1 for a word of the text
WHOLE_NAME = 4.0
# Between equals: a definition, then what serves many cases, then the single rule.
KIND_WEIGHTS = {"term": 1.3, "contents": 1.25, "list": 1.15, "tag": 1.15, "table": 1.1, "position": 1.05}

Forms = Mapping[str, float]  # the words of the reference that a typed word may stand for


class Hit(NamedTuple):
    entry: Entry
    score: float
    is_named: bool  # the query is one of its names, not just some of its words


class Query:
    def __init__(self, typed: str) -> None:
        self.words = list(dict.fromkeys(index.words_of(typed)))[:MOST_WORDS]
        self.forms = [_forms(word) for word in self.words]

    def hits(self) -> list[Hit]:
        """Best first. Every word must be found; of a sentence, two in three will do if they are in a name."""
        entries = index.entries()
        scores = [[_word_score(entry, forms) for forms in self.forms] for entry in entries]
        rarity = [log(1 + len(entries) / (1 + sum(map(bool, column)))) for column in zip(*scores, strict=True)]
        most = max(sum(map(bool, row)) for row in scores)
        is_partial = most < len(self.words)
        if not most or 3 * most < 2 * len(self.words):
            return []
        found = []
        for entry, row in zip(entries, scores, strict=True):
            if sum(map(bool, row)) == most and (not is_partial or sum(part > 1 for part in row) > 1):
                share = max(map(self._share_of, entry.names))
                score = sum(part * weight for part, weight in zip(row, rarity, strict=True)) / sum(rarity)
                is_named = any(map(self._is, entry.names))
                score += share + WHOLE_NAME * is_named
                found.append(Hit(entry, score * KIND_WEIGHTS.get(entry.kind, 1.0), is_named))
        by_topic: dict[str, Hit] = {}  # a rule and its table may share an id
        for hit in sorted(found, key=lambda hit: -hit.score):
            by_topic.setdefault(hit.entry.link.topic, hit)
        return list(by_topic.values())

    def is_in(self, row: Iterable[Text]) -> bool:
        words = index.word_set(wording for cell in row for wording in cell)
        return all(not words.isdisjoint(forms) for forms in self.forms)

    def _share_of(self, name: tuple[str, ...]) -> float:
        return sum(max(forms.get(word, 0) for forms in self.forms) for word in name) / max(len(name), 1)

    def _is(self, name: tuple[str, ...]) -> bool:
        return all(any(forms.get(word, 0) > BEGUN for forms in self.forms) for word in name) and all(
            not forms.keys().isdisjoint(name) for forms in self.forms
        )


def nearest(typed: str, count: int) -> list[Link]:
    """The topics whose id or name looks most like something that was not found."""
    by_name: dict[str, Link] = {}
    for entry in index.entries():
        for name in [entry.link.topic.lower()] if "." in typed else map(" ".join, entry.names):
            by_name.setdefault(name, entry.link)
    close = process.extract(typed, list(by_name), scorer=fuzz.ratio, limit=10 * count)
    return list(dict.fromkeys(by_name[name] for name, _, _ in close))[:count]


def _word_score(entry: Entry, forms: Forms) -> float:
    for words, weight in ((entry.name_words, IN_A_NAME), (entry.body_words, 1.0)):
        if not words.isdisjoint(forms):
            return weight * max(forms[word] for word in words.intersection(forms))
    return 0


def _forms(word: str) -> Forms:
    vocabulary = index.vocabulary()
    forms = _relatives(word)
    for group in map(str.split, RULES.load("reference.search")["synonyms"]):
        if any(_stems(word) & _stems(member) for member in group):
            forms = {form: SYNONYM for member in group for form in _inflections(member)} | forms
    if not word.isalpha() or len(word) <= SHORTEST_STEM or forms.get(word):
        return forms
    slips = 1 if len(word) < 8 else 2
    close = process.extract(word, vocabulary, scorer=OSA.distance, score_cutoff=slips, limit=8)
    for meant, distance, _ in close:
        if distance == close[0][1]:
            forms = dict.fromkeys(_inflections(meant), MISTYPED - 0.1) | {meant: MISTYPED} | forms
    return forms


def _inflections(word: str) -> list[str]:
    return [form for form, worth in _relatives(word).items() if worth > BEGUN]


def _relatives(word: str) -> dict[str, float]:
    """The word itself, its inflections, and the words that it is the beginning of."""
    vocabulary = index.vocabulary()
    stem = word[:SHORTEST_STEM]
    following = islice(vocabulary, bisect_left(vocabulary, stem), None)
    found = {}
    for other in takewhile(lambda other: other.startswith(stem), following):
        if other == word:
            found[other] = 1.0
        elif len(word) >= SHORTEST_STEM and word.isalpha():
            if _stems(word) & _stems(other):
                found[other] = INFLECTED
            elif other.startswith(word):
                found[other] = BEGUN
    return found


@cache
def _stems(word: str) -> set[str]:
    endings = RULES.load("reference.search")["endings"].split()
    return {word, *(stem for ending in endings if len(stem := word.removesuffix(ending)) >= SHORTEST_STEM)}
