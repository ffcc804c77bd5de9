"""Titles that only say what kind of publication it is, and so need their body to be told apart."""

from collections.abc import Container

from knowledge.language.detect import likely_languages, marc_code
from knowledge.language.lexicon import lexicon
from knowledge.titles.words import Phrase

GENERIC_ROLES = frozenset(("types", "loose_types", "generic", "frequency", "numbering", "numbering_modifiers"))


def has_only_generic_words(title: Phrase, leaving_out: Container[int] = ()) -> bool:
    words = [word for place, word in enumerate(title.words) if not word.is_function and place not in leaving_out]
    named = [word for word in words if not word.form.is_year]
    return bool(named) and all(not word.roles.isdisjoint(GENERIC_ROLES) for word in named)


def is_generic(title: str, language: str = "") -> bool:
    """True for "Memoria anual" and "Urteko txostena"; false for "Memoria del puerto"."""
    return has_only_generic_words(Phrase(title, lexicon(likely_languages(title, marc_code(language)))))
