"""Numbers that the item gives in words or in Roman numerals, and the description in figures."""

import re
from functools import cache
from itertools import groupby

from knowledge.language.numerals import readings, roman_value
from knowledge.shelf import text
from knowledge.text import InputError, fold

_LANGUAGES = ("ger", "ita", "por", "fre", "eng", "baq", "spa")
_LARGEST_IN_WORDS = 99
_FIGURES = re.compile(r"([0-9]{1,4})(?:\.? ?(?:[ªº°]|a|o|er|ra|da|ta|ma|va|na|st|nd|rd|th|re|ère|ème|e))?\.?", re.I)


@cache
def _in_words() -> dict[str, int]:
    return {
        fold(reading): number
        for language in _LANGUAGES
        for number in range(1, _LARGEST_IN_WORDS + 1)
        for reading in readings(number, language)
    }


def number_value(typed: str, words: bool = True) -> int | None:
    """Of `3`, `3ª`, `III` or `tercera`. A Roman numeral counts only in capitals."""
    if figures := _FIGURES.fullmatch(typed):
        return int(figures[1])
    return roman_value(typed.removesuffix(".")) or (_in_words().get(fold(typed)) if words else None)


def count(typed: str) -> int:
    """An answer that has to be a number of things."""
    if not (value := number_value(typed.strip("[] "))):
        raise InputError(text("books.extent.not_a_count", typed=typed))
    return value


def spans(numbers: list[int]) -> str:
    """`1, 3, 7-9`."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)
