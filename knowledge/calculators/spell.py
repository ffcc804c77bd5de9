"""A title's figures and signs in words: `7 baietz!` gives `Zazpi baietz!`."""

from knowledge.calculators import Result
from knowledge.language.detect import LANGUAGES, guess_language, likely_languages, marc_code
from knowledge.language.numbers import spell_out
from knowledge.shelf import text
from knowledge.text import InputError


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    known = ", ".join(LANGUAGES)
    if language and marc_code(language) not in LANGUAGES:
        raise InputError(text("language.spell.language_unknown", language=language, languages=known))
    language = language or guess_language(typed, lead=1)
    spelled = spell_out(typed, language or likely_languages(typed)[0])
    if spelled != typed and not language:
        raise InputError(text("language.spell.language_needed", languages=known))
    explanation = text("language.spell.nothing_to_spell" if spelled == typed else "language.spell.spelled")
    return Result(spelled, explanation, "language.spell.in_words")
