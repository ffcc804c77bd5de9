"""Titles that only say what kind of publication it is, and so need their body to be told apart."""

from collections.abc import Container
from typing import Literal

from knowledge.language.detect import likely_languages, marc_code
from knowledge.language.lexicon import lexicon
from knowledge.titles.words import Phrase

GENERIC_ROLES = frozenset(("types", "loose_types", "generic", "frequency", "numbering", "numbering_modifiers"))
_BASQUE_PLURAL_CASES = ("ien", "nen", "ei", "etako", "etan")  # aldizkarien katalogoa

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


def may_be_the_subject(title: Phrase, run: range) -> bool:
    """Whether words for a type of resource may be what the serial is about: "Catálogo de revistas"."""
    word = title.words[run.start]
    if "baq" in title.lexicon.languages and title.keys[run[-1]].endswith(_BASQUE_PLURAL_CASES):
        return True
    if run.start <= title.content_places[0] or word.before != " ":
        return False
    previous = title.words[run.start - 1]
    if not previous.is_function:
        return "adjective_types" in word.roles
    link = title.words[run.start - 2] if previous.key in title.lexicon.articles else previous
    return "function" in link.roles


def is_generic(title: str, language: str = "") -> bool:
    """True for "Memoria anual" and "Urteko txostena"; false for "Memoria del puerto"."""
    return how_generic(Phrase(title, lexicon(likely_languages(title, marc_code(language))))) == "yes"
