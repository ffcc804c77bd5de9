"""One language's file of word lists, read into sets as they are needed."""

import re
from collections.abc import Iterable
from functools import cache, cached_property

from knowledge.shelf import RULES
from knowledge.text import fold

# A word is looked up in these lists by its stems, and in the others exactly as it is written.
_ROLES_BY_STEM = (
    *("types", "loose_types", "generic", "numbering", "numbering_modifiers", "months", "events", "targets"),
    *("stages", "episodes"),
    *("nearly_generic", "adjective_types", "styles", "vocabulary"),
)
_BODY_ROLES = ("bodies", "weak_bodies", "subordinate_bodies")
_EXACT_ROLES = (
    *("function", "function_between", "postpositions", "postpositions_after_case"),
    *("conjunctions", "name_links", "date_links"),
)


def plain(listed: str) -> str:
    """As words are matched: no accents, capitals or raised dot."""
    return fold(listed).replace("·", "").replace("ı", "i")


class WordLists:
    def __init__(self, language: str) -> None:
        self.language = language
        self.data = RULES.load(f"language.{language}")
        self.declines = "after_any" in self.data
        self._words: dict[str, frozenset[str]] = {}
        self._ending_pairs: dict[str, dict[str, list[list[str]]]] = {}

    @cached_property
    def _respellings(self) -> list[tuple[re.Pattern[str], str]]:
        return [(re.compile(pattern), replacement) for pattern, replacement in self.data["spelling"]]

    @cached_property
    def dialect(self) -> list[tuple[re.Pattern[str], str]]:
        return [(re.compile(pattern), replacement) for pattern, replacement in self.data["dialect"]]

    @cached_property
    def stressed(self) -> frozenset[str]:
        return frozenset(self.data.get("stressed", "").split())

    def respell(self, words: str) -> str:
        """One arbitrary spelling for all those that a word has had."""
        for pattern, replacement in self._respellings:
            if pattern.search(words):  # much quicker than a substitution that finds nothing
                words = pattern.sub(replacement, words)
        return words

    def _listed(self, name: str) -> str:
        # Basque is respelled before its endings are taken off, so its stems are listed respelled too.
        listed = plain(self.data.get(name, ""))
        exact = name in (*_EXACT_ROLES, "frequency", "function_phrases", "date_postpositions", "distinct")
        return self.respell(listed) if self.declines and not exact else listed

    def words(self, name: str) -> frozenset[str]:
        if name not in self._words:
            self._words[name] = frozenset(self._listed(name).split())
        return self._words[name]

    def groups(self, name: str) -> list[tuple[str, ...]]:
        """A list whose entries are several words each, separated by commas."""
        return [tuple(group.split()) for group in self._listed(name).split(",") if group.strip()]

    def ending_pairs(self, name: str) -> dict[str, list[list[str]]]:
        """A list of endings, each with the one that replaces it, by their last letter."""
        if name not in self._ending_pairs:
            found: dict[str, list[list[str]]] = {}
            for pair in self.data.get(name, ()):
                found.setdefault(pair[0][-1], []).append(pair)
            self._ending_pairs[name] = found
        return self._ending_pairs[name]

    def _heads(self, name: str) -> dict[str, str]:
        return {word: group[0] for group in self.groups(name) for word in group}

    @cached_property
    def variants(self) -> dict[str, str]:
        return self._heads("variants")

    @cached_property
    def irregular(self) -> dict[str, str]:
        return self._heads("irregular")

    @cached_property
    def distinct(self) -> frozenset[frozenset[str]]:
        return frozenset(map(frozenset, self.groups("distinct")))

    @cached_property
    def date_postpositions(self) -> list[tuple[str, ...]]:
        return self.groups("date_postpositions")

    @cached_property
    def lookalikes(self) -> frozenset[frozenset[str]]:
        return frozenset(frozenset(pair.split()) for pair in self.data["lookalikes"].split(","))

    @cached_property
    def abbreviations(self) -> dict[str, list[str]]:
        return {plain(short): plain(full).split(", ") for short, full in self.data["abbreviations"].items()}

    @cached_property
    def known_stems(self) -> frozenset[str]:
        return frozenset((*self._roles_by_stem, *self.variants, *self.irregular))

    def _index(self, names: Iterable[str]) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name in names:
            for word in self.words(name):
                found.setdefault(word, []).append(name)
        return found

    @cached_property
    def _roles_by_form(self) -> dict[str, list[str]]:
        # "Asociación" is a body and "asociaciones" a subject, while in Basque a body's name is declined like any
        # word. "Urteko" is a frequency and "urte" is not, while "anuales" is one as much as "anual".
        return self._index((*_EXACT_ROLES, *(("frequency",) if self.declines else _BODY_ROLES)))

    @cached_property
    def _roles_by_stem(self) -> dict[str, list[str]]:
        return self._index((*_ROLES_BY_STEM, *(_BODY_ROLES if self.declines else ("frequency",))))

    def roles(self, word: str, stems: Iterable[str]) -> set[str]:
        """The names of the lists that hold the word."""
        found = set(self._roles_by_form.get(word, ()))
        for stem in stems:
            found.update(self._roles_by_stem.get(stem, ()))
        return found


@cache
def word_lists(language: str) -> WordLists:
    return WordLists(language)
