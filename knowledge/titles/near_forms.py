"""Words that no spelling rule or ending joins, and that may be one word all the same."""

import re
from collections.abc import Iterator
from functools import lru_cache

from knowledge.language.lexicon import Lexicon, with_other_ending
from knowledge.language.wordlists import word_lists
from knowledge.titles.links import Pairing, single
from knowledge.titles.words import Word

_SIBILANT = re.compile("t?[szx]")
_SHORTEST_WAVERING = 6  # in a shorter word the sibilant tells two apart: hotsa, hotza
_SHORTEST_WAVERING_STEM = 5
_SHORTEST_VERB = 5

Clue = tuple[str, str]  # a kind of likeness, and what the words that are alike in that way share


def _basque_clues(key: str, lexicon: Lexicon, is_name: bool) -> Iterator[Clue]:
    lists = word_lists("baq")
    respelled = lists.respell(key)
    # Basque and its names have long wavered between s, z, x, ts, tz and tx.
    if len(key) >= _SHORTEST_WAVERING - is_name:
        yield "sibilant", _SIBILANT.sub("s", respelled)
    if "baq" in lexicon.languages and len(key) >= _SHORTEST_WAVERING:
        for stem in lexicon.entry(key).stems:
            if len(stem) >= _SHORTEST_WAVERING_STEM and _SIBILANT.search(stem):
                yield "sibilant", _SIBILANT.sub("s", stem)
        for form in {respelled, *(pattern.sub(usual, respelled) for pattern, usual in lists.dialect)}:
            if len(form) >= _SHORTEST_WAVERING_STEM:
                yield "dialect", form


@lru_cache(maxsize=20_000)
def _clues(key: str, is_name: bool, lexicon: Lexicon) -> tuple[Clue, ...]:
    found = [*_basque_clues(key, lexicon, is_name)] if is_name or "baq" in lexicon.languages else []
    for lists in lexicon.lists:
        verbs = {key, *with_other_ending([key], lists, "verb_endings")}
        found += (("verb", verb) for verb in verbs if len(verb) >= _SHORTEST_VERB)
    return tuple(sorted(found))


def _reason(kind: str, old: Word, new: Word) -> str | None:
    listed = ("vocabulary" in old.roles) + ("vocabulary" in new.roles)
    if listed == 2:
        return None
    if kind == "verb":
        return kind
    # Beside a common word, one that no list has is another spelling of it; so is a name with z for tz.
    is_sure = listed or old.key.replace("tz", "z") == new.key.replace("tz", "z")
    return "spelling" if is_sure and min(len(old.key), len(new.key)) >= _SHORTEST_WAVERING else kind


def pair(pairing: Pairing) -> None:
    old, new, lexicon = pairing.old, pairing.new, pairing.lexicon

    def clues(word: Word) -> tuple[Clue, ...]:
        return _clues(word.key, word.start > 0 and word.is_capitalised, lexicon)

    alike = new.index(new.loose_content(), clues)
    for at in old.loose_content() if alike else ():
        word = old.words[at]
        for kind, to in [(clue[0], to) for clue in clues(word) if clue in alike for to in alike[clue]]:
            other = new.words[to]
            is_open = new.free[to] and not lexicon.are_distinct(word.entry, other.entry)
            if is_open and (reason := _reason(kind, word, other)):
                pairing.link(old, single(at), single(to), reason)
                break
