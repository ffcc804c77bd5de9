"""Basque case endings, which agree with the sound of what they follow.

>>> attach("1997", "tik"), attach("1950", "tik"), attach("2001", "ko"), attach("2007ko abe.", "tik")
('1997tik', '1950etik', '2001eko', '2007ko abendutik')
"""

import re

from knowledge.shelf import RULES
from knowledge.text import fold

_ASIDE = re.compile(r"(.*\S)( \([^()]*\))")
_LAST_WORD = re.compile(r"(.*?)([0-9]+|[^\W\d_]+)(\.?)([\W_]*)", re.DOTALL)
_PLURAL_CASES = {"tik": "etatik", "ko": "etako", "ra": "etara", "rako": "etarako", "an": "etan"}


def attach(phrase: str, case: str, in_full: bool = False) -> str:
    """The phrase in a case: `tik` (from), `ko` (of), `ra` (to), `an` (in), `rako` (for), `ren`, `rekin` (with).

    A closing aside stays after the suffix: `85. zk.tik (2020ko mar.)`. `in_full` writes out `zk.` and the like.
    """
    phrase = phrase.strip()
    if aside := _ASIDE.fullmatch(phrase):
        return attach(aside[1], case, in_full) + aside[2]
    data = RULES.load("notation.basque")
    endings: dict[str, str] = data["endings"][case]
    if not (last := _LAST_WORD.fullmatch(phrase)):
        return f"{phrase}-{endings['vowel']}"
    head, word, stop, closing = last.groups()
    if word.isdigit():
        # With a full stop it is an ordinal, read with -garren.
        return phrase + endings["consonant" if stop else _number_sound(word)]
    abbreviation = word.lower() + stop
    written_out = data["months"].get(abbreviation) or (in_full and data["abbreviations"].get(abbreviation))
    stem: str = data["stems"].get(written_out or word.lower(), "")
    if stem:
        return head + (stem.capitalize() if word.istitle() else stem) + closing + endings[_word_sound(stem)]
    if abbreviation in data["abbreviations"]:
        return phrase + endings[_word_sound(data["stems"][data["abbreviations"][abbreviation]])]
    if stop or closing:
        return f"{phrase}-{endings[_name_sound(word)]}"
    return _inflect_name(phrase, word, case, endings)


def after_title(title: str, case: str) -> str:
    """A title is quoted, not declined, so a hyphen holds the suffix: `Oarsoaldeko hitza-rekin`."""
    endings: dict[str, str] = RULES.load("notation.basque")["endings"][case]
    last = _LAST_WORD.fullmatch(title)
    word = last[2] if last else "a"
    return f"{title}-{endings[_number_sound(word) if word.isdigit() else _name_sound(word)]}"


def _inflect_name(phrase: str, word: str, case: str, endings: dict[str, str]) -> str:
    if word.isupper() and len(word) > 1:
        return phrase + endings["name_vowel" if _word_sound(word) != "consonant" else "consonant"]
    if word.endswith("ak") and len(word) > 4 and case in _PLURAL_CASES:
        return phrase[:-2] + _PLURAL_CASES[case]
    ending = endings[_name_sound(word)]
    doubled = "r" if word.endswith("r") and ending.startswith("e") else ""
    return phrase + doubled + ending


def _number_sound(digits: str) -> str:
    """How the number ends when spoken. Basque counts in twenties, so 1950 ends in *hamar* and 1971 in *hamaika*."""
    number = int(digits[-9:])
    if number % 100:
        return "consonant" if number % 20 in (1, 5, 10, 15) else "a" if number % 20 == 11 else "vowel"
    if number % 1000:
        return "consonant"  # ehun
    return "a" if number % 1_000_000 else "vowel"  # mila; milioi and zero


def _word_sound(word: str) -> str:
    last = fold(word)[-1:]
    return "a" if last == "a" else "vowel" if last in "eiouy" else "consonant"


def _name_sound(name: str) -> str:
    if _word_sound(name) != "consonant":
        return "name_vowel"
    last = fold(name)[-1]
    return "name_ln" if last in "ln" else "name_rs" if last in "rszx" else "name_other"
