"""Titles that only say what kind of publication it is, and so need their body to be told apart."""

from collections.abc import Container
from typing import Literal

from knowledge.language.detect import likely_languages, marc_code
from knowledge.language.lexicon import lexicon
from knowledge.titles.words import Phrase

GENERIC_ROLES = frozenset(("types", "loose_types", "generic", "frequency", "numbering", "numbering_modifiers"))

Generic = Literal["yes", "nearly", "no"]


def how_generic(title: Phrase, leaving_out: Container[int] = ()) -> Generic:
    """ "nearly" is for "Boletín de información municipal", which any town might use."""
    words = [word for place, word in enumerate(title.words) if not word.is_function and place not in leaving_out]
    named = [word for word in words if not word.form.is_year]
    specific = [word for word in named if word.roles.isdisjoint(GENERIC_ROLES)]
    if len(specific) == len(named):
        return "no"
    if specific:
        return "nearly" if all("nearly_generic" in word.roles for word in specific) else "no"
    return "yes"


def is_generic(title: str, language: str = "") -> bool:
    """True for "Memoria anual" and "Urteko txostena"; false for "Memoria del puerto"."""
    return how_generic(Phrase(title, lexicon(likely_languages(title, marc_code(language))))) == "yes"
