"""A modern spelling for an old title. It is only ever a proposal, for the cataloguer to confirm.

>>> modernise("Las auenturas de don Iuan en el año MDLXXVII", "spa")
'Las aventuras de don Juan en el año 1577'
"""

import re
import unicodedata
from functools import cache, lru_cache

from knowledge.early.numerals import roman_value, spanish_years
from knowledge.shelf import RULES

_WORD = re.compile(r"\bM(?:\.? ?[DCLXVI]+)+\b|[^\W\d_]+|&")
_NASAL_MARK = re.compile("(?<=[aeiouAEIOU])[\u0303\u0304](.?)")


@cache
def _patterns(language: str) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(old), new) for old, new in RULES.load("early.spelling")["letters"].get(language, ())]


def _expanded(title: str, language: str) -> str:
    """Without [sic], with supplied letters taken in, and with the m or n that a tilde stands for."""
    title = re.sub(r" ?\[sic\]", "", title).replace("ſ", "s")
    title = re.sub(r"\[([^\W\d_]{1,6})\]", r"\1", title)
    if language not in ("spa", "lat"):  # in Portuguese a tilde is not an abbreviation
        return title

    def nasal(mark: re.Match[str]) -> str:
        following = mark[1]
        if following == "n" and language == "spa":
            return following
        labial = following in ("b", "p", "m") or (language == "lat" and not following.isalpha())
        return ("m" if labial else "n") + following

    return unicodedata.normalize("NFC", _NASAL_MARK.sub(nasal, unicodedata.normalize("NFD", title)))


@lru_cache(maxsize=4096)
def _modern_word(word: str, language: str) -> str:
    if word.isupper() and (number := roman_value(word)):
        return str(number) if number > 1400 and language != "lat" else word
    modern = word.lower()
    for pattern, replacement in _patterns(language):
        modern = pattern.sub(replacement, modern)
    modern = str(RULES.load("early.spelling")["words"].get(language, {}).get(modern, modern))
    if modern == word.lower():
        return word
    return modern[0].upper() + modern[1:] if word[0].isupper() else modern


def modernise(title: str, language: str) -> str:
    title = _expanded(title, language)
    for spelt, year in spanish_years(title) if language == "spa" else ():
        # Elsewhere the same words may count soldiers or ducats.
        title = re.sub(rf"(?i:(?<=año de )|(?<=año )){re.escape(spelt)}", str(year), title)
    return _WORD.sub(lambda word: _modern_word(word[0], language), title)
