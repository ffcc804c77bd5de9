"""A title with its figures and signs written out, for a 246."""

import re

from knowledge.language.detect import LANGUAGES, marc_code
from knowledge.language.numerals import (
    LARGEST,
    before_noun,
    cardinal,
    feminine,
    number_data,
    number_words,
    ordinal,
    roman_value,
)

_LETTERS = r"[^\W\d_]"
_FIGURE = re.compile(
    rf"(?P<whole>[0-9]{{1,3}}(?:[.,][0-9]{{3}})+(?![0-9])|[0-9]+)(?P<decimals>(?:[.,][0-9]+)*)"
    rf"(?P<mark>\.?[ºª°]|\.er\b|['’-](?=e?(?:ko|an|tik)\b){_LETTERS}+|{_LETTERS}+|\.(?= ))?"
)
# Only I, V and X, so that MI, CD and DC stay words.
_ROMAN = re.compile(
    r"(?<![\w.])(?P<letters>[IVX]{2,7}|(?<=[Ss]iglo )[IVX]|[IVX](?=\. mende))(?P<mark>e|\.(?= ))?(?!\w)"
)
_NEXT_WORD = re.compile(rf" ({_LETTERS}+)")
_BASQUE_ENDING = re.compile(r"e?(?:ko|ko[ae]\w*|an|tik|ra|ren|n)|a|ak")
_NOT_NOUNS = frozenset(("de", "del", "y", "e", "o", "a", "al", "en", "por", "para", "con", "sin", "más", "x"))


def _noun_after(match: re.Match[str]) -> str:
    following = _NEXT_WORD.match(match.string, match.end())
    return following[1].lower() if following and following[1].lower() not in _NOT_NOUNS else ""


def _is_feminine(noun: str, language: str) -> bool:
    if noun in number_words(language, "masculine"):
        return False
    return noun in number_words(language, "feminine") or noun.endswith(number_words(language, "feminine_endings"))


def _ordinal(number: int, language: str, noun: str, mark: str) -> str:
    words = ordinal(number, language)
    if mark.endswith(("ª", "a", "re")) or _is_feminine(noun, language):
        return feminine(words, language, True)
    return re.sub(r"(primer|tercer)o$", r"\1", words) if language == "spa" and (noun or mark == "er") else words


def _digits(digits: str, language: str) -> str:
    if len(digits) > len(str(LARGEST)) or (digits.startswith("0") and len(digits) > 1):
        return " ".join(cardinal(int(digit), language) for digit in digits)
    return cardinal(int(digits), language)


def _figure(match: re.Match[str], language: str) -> str:
    digits, mark, noun = re.sub("[.,]", "", match["whole"]), match["mark"] or "", _noun_after(match)
    words, ending = _digits(digits, language), mark.lstrip(".'’-")
    is_ordinal = ending in number_words(language, "ordinal_marks") or (mark == "." and language in ("baq", "ger"))
    if match["decimals"]:
        for sign, part in re.findall("([.,])([0-9]+)", match["decimals"]):
            words += f" {number_data(language)['signs'][sign][0]} {_digits(part, language)}"
    elif is_ordinal and len(digits) < 4:
        words, mark = _ordinal(int(digits), language, noun, ending), ""
    elif noun and not mark:
        words = feminine(words, language, False) if _is_feminine(noun, language) else before_noun(words, language)
    if language == "baq" and _BASQUE_ENDING.fullmatch(ending):
        words = words + "r" if words.endswith("hamar") else words
        words = words[:-1] if words.endswith("a") and ending.startswith("a") else words
        mark = ending
    elif mark[:1].isalpha():
        mark = " " + mark
    return " " * match.string[match.start() - 1 : match.start()].isalpha() + words + mark


def _roman(match: re.Match[str], language: str) -> str:
    number, mark, noun = roman_value(match["letters"]), match["mark"] or "", _noun_after(match)
    if number is None or match["letters"] == "XXX" == match.string:
        return match[0]
    if (mark == "." and language in ("baq", "ger")) or mark == "e" or (noun and match.start() == 0):
        return _ordinal(number, language, noun, "")
    return cardinal(number, language) + mark


def _signs(title: str, language: str) -> str:
    signs = {sign: words[0] for sign, words in number_data(language)["signs"].items()}
    if language == "spa":
        title = re.sub(r"\s*&\s*(?=[Hh]?[IiÍí](?![aeo]))", " e ", title)
    if language == "baq":
        title = re.sub(r"([0-9][0-9.,]*) ?%", r"% \1", title)
    title = re.sub(rf"^@(?={_LETTERS})", "A", title)
    title = re.sub(rf"(?<={_LETTERS})@|@(?={_LETTERS})", "a", title)
    title = re.sub(r"(?<=[0-9]) ?[x×] ?(?=[0-9])", f" {signs['x']} ", title)
    dot = number_data(language)["signs"]["."][-1]
    title = re.sub(r"(?<=\w)\.(?=(?:com|net|org|es|eus|cat|info)\b)", f" {dot} ", title)
    return re.sub(r"[&+%@€]", lambda sign: f" {signs[sign[0]]} ", title)


def spell_out(title: str, language: str) -> str:
    """ "20 minutos" gives "Veinte minutos". Unchanged if there is nothing to spell, or no table for the language."""
    language = marc_code(language)
    if language not in LANGUAGES:
        return title
    spelled = _FIGURE.sub(lambda match: _figure(match, language), _signs(title, language))
    spelled = _ROMAN.sub(lambda match: _roman(match, language), spelled)
    if spelled == title:
        return title
    spelled = re.sub(r"(?<=[¡¿(\[«“]) | (?=[,!?)\]»”])", "", " ".join(spelled.split()))
    opening = re.search(r"[\w&+%@€]", title)
    if opening and opening[0].islower():
        return spelled
    return re.sub(_LETTERS, lambda letter: letter[0].upper(), spelled, count=1)
