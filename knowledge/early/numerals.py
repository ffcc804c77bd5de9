"""Numbers as early printers wrote them: Roman numerals in all their forms, Latin ordinals and Spanish years.

>>> read_roman("CIƆ.IƆ.XCV"), read_roman("M.d.xxiij"), read_ordinal("sesquimillesimo vigesimo")
(1595, 1523, 1520)
"""

import re
import unicodedata
from functools import cache

from knowledge.language.numerals import cardinal
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

_VALUES = {"M": 1000, "D": 500, "C": 100, "L": 50, "X": 10, "V": 5, "I": 1}
_SEPARATORS = re.compile(r"[\s.·•,:'’-]+")
_REVERSED_C = str.maketrans(dict.fromkeys("ƆↃϽ)", "Ɔ") | {"(": "C", "ↀ": "M", "∞": "M", "U": "V"})
# Hundreds, tens and units, each additive (CCCC), subtractive (CD) or doubly subtractive (XXC, IIX).
_NUMERAL = re.compile(
    r"(M{0,4})(CM|CD|DC{0,4}|C{0,6})(?:(X?XC|XL|LX{0,4}|X{0,4})(I?IX|IV|VI{0,4}|I{0,4})|(?<=[DC])(I?I[CL]))"
)
_LONGEST = 60
_NEXT_WORD = re.compile(r"(?:,? [yie&] | )([^\W\d_]+)", re.IGNORECASE)


def _group_value(group: str) -> int:
    values = [_VALUES[letter] for letter in group]
    return sum(value if value >= values[-1] else -value for value in values)


def roman_groups(typed: str) -> list[tuple[str, int]]:
    """The thousands, hundreds, tens and units with their values; empty if it is not a well-formed numeral."""
    if len(typed) > _LONGEST:
        return []
    letters = unicodedata.normalize("NFKC", typed).upper().translate(_REVERSED_C)
    letters = re.sub(r"J(?![A-Z])", "I", letters)
    letters = re.sub("^CI[OƆ]IO", "MD", _SEPARATORS.sub("", letters))  # an O is the nearest key to a reversed C
    letters = letters.replace("CIƆ", "M").replace("IƆ", "D")
    letters = re.sub("^MVC(?=[LXVI])", "MD", letters)  # five hundreds, with the C often raised
    match = _NUMERAL.fullmatch(letters)
    if not match or (match[5] and not match[1]):  # IC for 99 is only met in years
        return []
    return [(group, _group_value(group)) for group in match.groups() if group]


def roman_value(typed: str) -> int | None:
    return sum(value for _, value in roman_groups(typed)) or None


def read_roman(typed: str) -> int:
    value = roman_value(typed)
    if value is None:
        raise InputError(text("early.calendar.not_roman", typed=typed[:_LONGEST]))
    return value


def latin_key(word: str) -> str:
    """Without the differences of spelling that printers ignored."""
    return fold(word).replace("v", "u").replace("j", "i").replace("æ", "ae").replace("ſ", "s")


@cache
def _ordinals() -> tuple[re.Pattern[str], dict[str, int]]:
    stems = {latin_key(stem): value for stem, value in RULES.load("early.calendar")["ordinals"].items()}
    return re.compile(f"({'|'.join(sorted(stems, key=len, reverse=True))})(?:o|um|us|a)(?:que)?"), stems


def read_ordinal(typed: str) -> int | None:
    """`decimo octavo`, `tertiodecimo`, `millesimo quingentesimo et primo`; None for anything else."""
    pattern, stems = _ordinals()
    letters = "".join(word for word in re.findall(r"\w+", latin_key(typed)) if word != "et")
    if not letters or pattern.sub("", letters):
        return None
    values = [stems[stem] for stem in pattern.findall(letters)]
    magnitudes = [len(str(value)) for value in values]
    return sum(values) if len(set(magnitudes)) == len(magnitudes) else None


def _by_sound(word: str) -> str:
    """`seyscientos` is `seiscientos`, `quatro` is `cuatro` and `nueue` is `nueve`."""
    return re.sub("s?[cz](?=[ei])|ss", "s", re.sub("qu(?=[ao]|en)", "cu", latin_key(word).replace("y", "i")))


@cache
def _spanish_numbers() -> dict[str, int]:
    numbers = (*range(1, 30), *range(30, 100, 10), *range(200, 1000, 100))
    return {_by_sound(cardinal(number, "spa")): number for number in numbers} | {"un": 1, "primero": 1}


def spanish_number(typed: str) -> int | None:
    """Below a hundred, such as `veynte y quatro`."""
    values = [_spanish_numbers().get(_by_sound(word), 0) for word in re.split(" [yi] ", typed)]
    is_sound = all(values) and (len(values) == 1 or (len(values) == 2 and values[0] % 10 == 0 and values[1] < 10))
    return sum(values) if is_sound and values[0] < 100 else None


def spanish_years(typed: str) -> list[tuple[str, int]]:
    """The years from 1400 on that a text spells out, such as `mil y quinientos y nouenta y ocho`."""
    found = []
    for start in re.finditer(r"\bmill?\b", typed, re.IGNORECASE):
        year, end, limit = 1000, start.end(), 1000
        while word := _NEXT_WORD.match(typed, end):
            value = _spanish_numbers().get(_by_sound(word[1]), limit)
            if value >= limit or (year == 1000 and value < 400):
                break
            year, end, limit = year + value, word.end(), 100 if value >= 100 else 1 if value % 10 else 10
        if year > 1000:
            found.append((typed[start.start() : end], year))
    return found


def without_year_words(typed: str) -> str:
    """`Anno Domini M.D.X.` without the words that only say that a year follows."""
    skipped = RULES.load("early.calendar")["words"]["year"]
    words = typed.strip(" ,[]").split()
    while words and latin_key(words[0]).strip(".,") in skipped:
        del words[0]
    return " ".join(words)


def read_number(typed: str) -> int | None:
    """In figures, in Roman numerals or in Latin words."""
    if figures := re.fullmatch(r"([0-9]{1,4})[.ºo°]*", typed.strip()):
        return int(figures[1])
    return roman_value(typed.rstrip("º°")) or read_ordinal(typed)
