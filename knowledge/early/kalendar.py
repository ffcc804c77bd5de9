"""Days counted back, inclusively, from the Kalends, Nones and Ides.

>>> read_roman_day("IX Kal. Iun. 1501").iso
'1501-05-24'
"""

import re
from typing import NamedTuple

from knowledge.early.numerals import latin_key, read_number, without_year_words
from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text

_FIXED_DAY = re.compile(
    r"\b(?:(?P<kalends>[kc]h?al(?:end?(?:as|is|ae|e|arum|s)?)?|kl(?:as|s)?|k)"
    r"|(?P<nones>non(?:as|is|ae|e|arum|es)?)|(?P<ides>e?[iy]d(?:us|ibus|ib|uum|es|os)?))\b\.?"
    r"\s*(?:de |of |mensis )?(?P<month>[a-z0-9]{2,12})\b\.?"
)
_LATE_MONTHS = (3, 5, 7, 10)  # Nones on the 7th and Ides on the 15th
_LENGTHS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_LAST_JULIAN_YEAR = 1582
_DOUBLED_DAY = 6  # a leap year has the sixth day before the Kalends of March twice


class RomanDay(NamedTuple):
    year: int | None
    month: int
    day: int
    explanation: Text

    @property
    def iso(self) -> str:
        return f"{f'{self.year:04}' if self.year else '-'}-{self.month:02}-{self.day:02}"


def month_number(word: str) -> int | None:
    """Of a month named, or abbreviated, in Latin, Spanish, Basque or English."""
    key = latin_key(word)
    for number, names in enumerate(RULES.load("early.calendar")["words"]["months"], 1):
        if len(key) >= 3 and any(latin_key(name).startswith(key) for name in names.split()):
            return number
    return None


def is_leap(year: int | None) -> bool:
    if year is None or year % 4:
        return False
    return year <= _LAST_JULIAN_YEAR or year % 100 != 0 or year % 400 == 0


def month_length(month: int, year: int | None) -> int:
    return _LENGTHS[month - 1] + (month == 2 and is_leap(year))


def _nones(month: int) -> int:
    return 7 if month in _LATE_MONTHS else 5


def _count(before: str) -> tuple[int, bool]:
    """How many days back, the fixed day being the first (0 for the day after), and whether it says `bis`."""
    before = re.sub(r"^\W*(?:a\W*d\b|ante diem)", "", before).replace("bissext", "bis sext")
    words = [word for word in re.findall(r"\w+", before) if word not in ("ante", "die", "diem", "in", "ipsis")]
    doubled = "bis" in words
    counted = " ".join(word for word in words if word != "bis")
    if not counted:
        return 1, doubled
    if re.fullmatch(r"pr(?:id(?:ie)?)?", counted):
        return 2, doubled
    if counted == "postridie":
        return 0, doubled
    count = read_number(counted)
    if count is None or count < 2:
        raise InputError(text("early.calendar.not_a_count", typed=counted[:40]))
    return count, doubled


def _year(typed: str) -> int | None:
    if not (typed := without_year_words(typed).strip(" .,")):
        return None
    if not (year := read_number(typed)) or year > 2100:
        raise InputError(text("early.calendar.not_a_year", typed=typed[:40]))
    return year


def read_roman_day(typed: str) -> RomanDay:
    key = latin_key(re.sub(r"\[[0-9 ]*[a-z][^\[\]]*\]", " ", typed).replace("[", "").replace("]", ""))
    fixed = next((found for found in _FIXED_DAY.finditer(key) if month_number(found["month"])), None)
    named = month_number(fixed["month"]) if fixed else None
    if fixed is None or named is None:
        raise InputError(text("early.calendar.not_roman_day"))
    before, after = key[: fixed.start()], key[fixed.end() :]
    if not after.strip(" .,") and "," in before.strip(" ,"):  # the year comes first
        after, before = before.rsplit(",", 1)
    year = _year(after)
    count, doubled = _count(before)
    kind = next(name for name in ("kalends", "nones", "ides") if fixed[name])
    fixed_day = {"kalends": 1, "nones": _nones(named), "ides": _nones(named) + 8}[kind]
    previous = (named - 2) % 12 + 1
    most = {"kalends": _LENGTHS[previous - 1] - _nones(previous) - 7, "nones": fixed_day - 1, "ides": 8}[kind]
    name = text(f"early.calendar.{kind}")
    if count > most:
        raise InputError(text("early.calendar.too_many_days", count=count, most=most, name=name))
    in_february = (kind, named) == ("kalends", 3) and count > 1
    if doubled and not (in_february and count == _DOUBLED_DAY and (year is None or is_leap(year))):
        raise InputError(text("early.calendar.not_bissextile"))
    month, day = named, fixed_day + 1 - count
    if day < 1:
        month, day = previous, day + _LENGTHS[previous - 1]
    remarks = [text("early.calendar.counted", name=name, fixed=fixed_day, named=named, day=day, month=month)]
    if in_february and is_leap(year) and count <= _DOUBLED_DAY and not doubled:
        day += 1
        remarks = [text("early.calendar.leap", day=day)]
    elif in_february and year is None:
        remarks.append(text("early.calendar.common_year"))
    if month > named and year:
        remarks.append(text("early.calendar.december", year=year))
    return RomanDay(year, month, day, Text.join(" ", remarks))
