"""Languages as notes and qualifiers name them.

>>> in_note("eng", "spa"), in_note("eng", "baq"), of_edition(["baq", "spa"], "baq")
('inglés', 'ingelesez', 'Euskarazko eta gaztelaniazko argit.')
"""

import re

from knowledge.interview.talk import Talk
from knowledge.marc.codes import language_code, language_name
from knowledge.serials.phrasing import capitalised, listed, phrase
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold


def read_languages(typed: str) -> list[str]:
    """MARC codes, in the order typed."""
    names = [name for name in re.split(r"\s*[,;/+=]\s*|\s+(?:y|e|eta|and)\s+", typed.strip(" .")) if name]
    if len(names) == 1 and re.fullmatch(r"[a-z]{3}(?: [a-z]{3})+", names[0]):
        names = names[0].split()
    if not names:
        raise InputError(text("serials.languages.no_language"))
    return list(dict.fromkeys(map(language_code, names)))


def in_note(code: str, language: str) -> str:
    """After "Texto en" or "Testua"; empty for a language that we have no name for."""
    if names := RULES.load("serials.language_names")["names"].get(code):
        return str(names.get(language, names["spa"]))
    name = language_name(code)
    if name.es == code:
        return ""
    if language != "baq":
        return name.es
    # Only names in -era keep their a before the suffix; the others are not guessed at.
    return name.eu + "z" if name.eu.endswith("era") else ""


def named(talk: Talk, codes: list[str], language: str) -> str:
    """In the alphabetical order of the note's own language."""
    names = [
        in_note(code, language) or talk.text("serials.languages.name", n=code, slots={"code": code}) for code in codes
    ]
    return listed(sorted(names, key=fold), language)


def of_edition(codes: list[str], language: str) -> str:
    """The qualifier of a language edition, which keeps the order of the titles."""
    names = RULES.load("serials.language_names")["names"]
    forms = []
    for code in codes:
        plain = in_note(code, language)
        usual = (plain + "ko" if language == "baq" else plain) if plain else code
        forms.append(names.get(code, {}).get("edition", {}).get(language, usual))
    return capitalised(phrase("serials.qualifiers.language", language, languages=listed(forms, language)))
