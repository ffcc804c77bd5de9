"""One language's file of word lists, read into sets as they are needed."""

import re
from functools import cache, cached_property

from knowledge.shelf import RULES
from knowledge.text import fold

# A word is looked up in these lists by its stems, and in the others exactly as it is written.
_ROLES_BY_STEM = (
    *("types", "loose_types", "generic", "numbering", "numbering_modifiers", "months", "events", "targets"),
    *("nearly_generic", "styles", "vocabulary"),
)
_BODY_ROLES = ("bodies", "weak_bodies", "subordinate_bodies")
_EXACT_ROLES = ("function", "postpositions", "conjunctions", "name_links")


def plain(listed: str) -> str:
    """As words are matched: no accents, capitals or raised dot."""
    return fold(listed).replace("·", "")


class WordLists:
    def __init__(self, language: str) -> None:
        self.language = language
        self.data = RULES.load(f"language.{language}")
        self.declines = "after_any" in self.data
        self._words: dict[str, frozenset[str]] = {}

    @cached_property
    def _respellings(self) -> list[tuple[re.Pattern[str], str]]:
        return [(re.compile(pattern), replacement) for pattern, replacement in self.data["spelling"]]

    def respell(self, words: str) -> str:
        """One arbitrary spelling for all those that a word has had."""
        for pattern, replacement in self._respellings:
            words = pattern.sub(replacement, words)
        return words

    def _listed(self, name: str) -> str:
        # Basque is respelled before its endings are taken off, so its stems are listed respelled too.
        listed = plain(self.data.get(name, ""))
        exact = name in (*_EXACT_ROLES, "frequency", "function_phrases", "distinct")
        return self.respell(listed) if self.declines and not exact else listed

    def words(self, name: str) -> frozenset[str]:
        if name not in self._words:
            self._words[name] = frozenset(self._listed(name).split())
        return self._words[name]

    def groups(self, name: str) -> list[tuple[str, ...]]:
        """A list whose entries are several words each, separated by commas."""
        return [tuple(group.split()) for group in self._listed(name).split(",") if group.strip()]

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
    def lookalikes(self) -> frozenset[frozenset[str]]:
        return frozenset(frozenset(pair.split()) for pair in self.data["lookalikes"].split(","))

    @cached_property
    def abbreviations(self) -> dict[str, list[str]]:
        return {plain(short): plain(full).split(", ") for short, full in self.data["abbreviations"].items()}

    @cached_property
    def known_stems(self) -> frozenset[str]:
        listed = (self.words(name) for name in (*_ROLES_BY_STEM, *_BODY_ROLES))
        return frozenset().union(*listed, self.variants, self.irregular)

    def roles(self, word: str, stems: frozenset[str]) -> set[str]:
        """The names of the lists that hold the word."""
        found = {name for name in _EXACT_ROLES if word in self.words(name)}
        found.update(name for name in _ROLES_BY_STEM if not stems.isdisjoint(self.words(name)))
        # "Asociaciones" is a subject and "Asociación" a body; in Basque a body's name is declined like any word.
        forms = stems if self.declines else {word}
        found.update(name for name in _BODY_ROLES if not self.words(name).isdisjoint(forms))
        if not self.words("frequency").isdisjoint({word} if self.declines else stems):
            found.add("frequency")
        return found


@cache
def word_lists(language: str) -> WordLists:
    return WordLists(language)
