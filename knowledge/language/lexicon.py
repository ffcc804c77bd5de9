"""What is known of a word, in the languages that a title may be in. Each word is worked out once."""

from collections.abc import Iterable, Set
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from knowledge.language import basque
from knowledge.language.articles import articles_of
from knowledge.language.names import borrowed_types
from knowledge.language.wordlists import WordLists, word_lists

_MOST_ENTRIES = 100_000
_SHORTEST_STEM = 3
_LONGEST_WORD = 60
_NOTHING: frozenset[str] = frozenset()
_ADJECTIVE_ROLES = frozenset(("generic", "nearly_generic", "frequency", "numbering_modifiers", "styles"))


class Entry(NamedTuple):
    spellings: frozenset[str]  # shared by the spellings of one form
    stems: frozenset[str]  # shared by the numbers and cases of one word
    doubtful_stems: frozenset[str]
    lemmas: frozenset[str]  # the stems as the word lists write them
    masculines: frozenset[str]  # if the word can be a feminine
    roles: frozenset[str]  # the word lists that hold it
    kin: frozenset[str]  # the word and all its forms above: two words that share none are unrelated


def with_other_ending(words: Iterable[str], lists: WordLists, name: str) -> set[str]:
    by_last_letter = lists.ending_pairs(name)
    return {
        stem
        for word in words
        for ending, other in by_last_letter.get(word[-1:], ())
        if word.endswith(ending) and len(stem := word[: -len(ending)] + other) >= _SHORTEST_STEM
    }


def _in_usual_variant(word: str, lemmas: Iterable[str], lists: WordLists) -> list[str]:
    return [word.replace(lemma, lists.variants[lemma], 1) for lemma in lemmas if lemma in lists.variants]


@lru_cache(maxsize=_MOST_ENTRIES)
def _entry_in(lists: WordLists, word: str) -> Entry:
    respelled = lists.respell(word)
    doubtful = _NOTHING
    if lists.declines:
        lemmas, doubtful = basque.stems(respelled)
        masculines: set[str] = set()
        variants = {lists.variants[lemma] for lemma in lemmas if lemma in lists.variants}
        stems = {*lemmas, *variants, *(lists.irregular.get(lemma, lemma) for lemma in lemmas)}
        spellings = {respelled, *_in_usual_variant(respelled, lemmas, lists)}
    else:
        lemmas = frozenset({word, *with_other_ending([word], lists, "plurals")})
        masculines = with_other_ending(lemmas, lists, "genders")
        usual = {lists.irregular.get(lemma) or lists.variants.get(lemma, lemma) for lemma in lemmas}
        stems = {respelled, *map(lists.respell, (lemmas | usual) - {word})}
        spellings = {respelled, *map(lists.respell, _in_usual_variant(word, lemmas, lists))}
    roles = lists.roles(word, lemmas)
    if word in borrowed_types():
        roles.add("types")
    if masculines:  # "Informativa" is as generic as "informativo", but "cuaderna" is no kind of publication.
        roles |= lists.roles("", masculines) & _ADJECTIVE_ROLES
    kin = frozenset((word, *spellings, *stems, *lemmas, *masculines))

    def shared(words: Set[str]) -> frozenset[str]:
        # Most words have one form and no role, and a long batch remembers many thousands.
        return kin if words == kin else frozenset(words) if words else _NOTHING

    return Entry(
        shared(spellings), shared(stems), shared(doubtful), shared(lemmas), shared(masculines), shared(roles), kin
    )


class Lexicon:
    def __init__(self, languages: tuple[str, ...]) -> None:
        self.languages = languages
        self.lists = [word_lists(language) for language in languages]
        self._entries: dict[str, Entry] = {}
        self._phrases: dict[str, dict[str, list[tuple[str, ...]]]] = {}

    def entry(self, word: str) -> Entry:
        """For a word without accents or capitals."""
        found = self._entries.get(word)
        if found is None:
            if len(self._entries) > _MOST_ENTRIES:
                self._entries.clear()
            found = self._entries[word] = self._work_out(word)
        return found

    def _work_out(self, word: str) -> Entry:
        if len(word) > _LONGEST_WORD or not word[:1].isalpha():
            itself = frozenset((word,))
            return Entry(itself, itself, _NOTHING, itself, _NOTHING, _NOTHING, itself)
        found = _entry_in(self.lists[0], word)
        for lists in self.lists[1:]:
            found = Entry(*map(frozenset.union, found, _entry_in(lists, word)))
        return found

    def as_a_name(self, word: str) -> frozenset[str]:
        """The spellings of a proper name that may come from another language: Guecho, Getxo."""
        lenders = (lists.data["names_from"] for lists in self.lists if "names_from" in lists.data)
        return frozenset(f"{lender}:{word_lists(lender).respell(word)}" for lender in lenders)

    @cached_property
    def articles(self) -> frozenset[str]:
        return frozenset(article.rstrip("'") for language in self.languages for article in articles_of(language))

    def phrases(self, name: str) -> dict[str, list[tuple[str, ...]]]:
        """The phrases of a list, by their first word."""
        if name not in self._phrases:
            self._phrases[name] = {}
            for lists in self.lists:
                for phrase in lists.groups(name):
                    self._phrases[name].setdefault(phrase[0], []).append(phrase)
        return self._phrases[name]

    def endings(self, name: str) -> tuple[str, ...]:
        return tuple(ending for lists in self.lists for ending in lists.words(name))

    def lists_any(self, name: str, words: frozenset[str]) -> bool:
        return any(not words.isdisjoint(lists.words(name)) for lists in self.lists)

    def are_distinct(self, one: Entry, other: Entry) -> bool:
        """Whether they are a pair listed as two words, such as libro and libra."""
        pairs = [frozenset((a, b)) for a in one.lemmas for b in other.lemmas]
        return any(pair in lists.distinct for lists in self.lists for pair in pairs)

    def expansions(self, abbreviation: str) -> list[str]:
        return [full for lists in self.lists for full in lists.abbreviations.get(abbreviation, ())]


@cache
def lexicon(languages: tuple[str, ...]) -> Lexicon:
    return Lexicon(languages)
