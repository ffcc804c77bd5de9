"""Numbers as early printers wrote them: Roman numerals in all their forms, and Latin ordinals.

>>> read_roman("CIƆ.IƆ.XCV"), read_roman("M.d.xxiij"), read_ordinal("sesquimillesimo vigesimo")
(1595, 1523, 1520)
"""

import re
import unicodedata
from functools import cache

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


def _group_value(group: str) -> int:
    last = _VALUES[group[-1]]
    return sum(_VALUES[letter] if _VALUES[letter] >= last else -_VALUES[letter] for letter in group)


def roman_groups(typed: str) -> list[tuple[str, int]]:
    """The thousands, hundreds, tens and units with their values; empty if it is not a well-formed numeral."""
    if len(typed) > _LONGEST:
        return []
    letters = unicodedata.normalize("NFKC", typed).upper().translate(_REVERSED_C)
    letters = re.sub(r"J(?![A-Z])", "I", letters)
    letters = _SEPARATORS.sub("", letters).replace("CIƆ", "M").replace("IƆ", "D")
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
