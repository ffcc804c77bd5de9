"""The date of an imprint: how it is written in 260 and coded in 008/06-14.

>>> read_date("[entre 1520 y 1545]").code, read_date("M.DC.V").statement
('q15201545', '1605')
"""

import re
from typing import NamedTuple

from knowledge.calculators import Result
from knowledge.early.kalendar import month_length, month_number, read_roman_day
from knowledge.early.numerals import read_ordinal, roman_value, spanish_number, spanish_years, without_year_words
from knowledge.shelf import RULES, text, wording
from knowledge.text import InputError, fold

LAST_POST_INCUNABLE = 1520
_YEAR = r"(?<![0-9])(?:1[0-9]{3}|20[0-9]{2}|1[0-9]{2}-(?![0-9])|1[0-9]--)(?![0-9])"
_CORRECTED = re.compile(r"[^\s\[\]-]+(?: [MDCLXVI.]+)*\]? ?\[(?:i\. ?e\.|es decir),? ?([^\[\]]+)\]")
_MODERN_YEAR = re.compile(rf"{_YEAR} ?\[[^\[\]]*?({_YEAR})\]")
_BETWEEN = re.compile(rf"(?:entre|between) (?:ca\. )?({_YEAR})\?? ?(?:y|e|and|-) ?(?:ca\. )?({_YEAR})")
_ABOUT = re.compile(rf"^\[ca\.? ({_YEAR}) ?- ?({_YEAR})\??\]$")
_OLD_STYLE = re.compile(r"(?<![0-9/])(1[0-9]{3})/([0-9]{1,4})(?![0-9/])")
_EITHER = re.compile(rf"({_YEAR}) (?:o|ó|or) ({_YEAR})")
_SPAN = re.compile(rf"({_YEAR})[?\]]* ?- ?\[?(?:ca\. )?({_YEAR}|[0-9]{{2}}(?![0-9])|\]?$)")
_SPANISH_DAY = re.compile(
    r"(?:a |el |en )?([0-9]{1,2}(?= )|[a-z]+(?: [yi] [a-z]+)?(?= dias?| de )) (?:dias? )?(?:del mes )?"
    r"(?:de )?([a-z]+)[.,]? (?:del? )?(?:ano (?:de )?)?(1[4-9][0-9]{2})(?: anos)?"
)
_LONGEST = 300


class Date(NamedTuple):
    statement: str  # for 260
    kind: str  # s, q or m
    first: str
    last: str = "    "

    @property
    def code(self) -> str:
        return self.kind + self.first + self.last

    @property
    def latest(self) -> int:
        """The last year that it allows."""
        return int((self.last.strip() or self.first).replace("u", "9"))


def _coded(year: str) -> str:
    return year.replace("-", "u")


def _in_figures(typed: str) -> str:
    """With a year in Roman numerals or in words, wherever it ends the text, turned into figures."""
    for spelt, number in spanish_years(typed):
        typed = typed.replace(spelt, str(number))
    words = typed.split()
    for start in range(len(words)):
        tail = " ".join(words[start:])
        core = tail.strip("[]?")
        year = roman_value(core) or read_ordinal(core)
        if year and 1400 <= year <= 2099:
            if start and re.fullmatch(r"[MDCLXVI.]+", words[start - 1]):  # the end of a faulty numeral
                break
            return " ".join([*words[:start], tail.replace(core, str(year))])
    return typed


def _two_years(statement: str, kind: str, first: str, last: str) -> Date:
    first, last = _coded(first), _coded(last)
    if last.replace("u", "9") < first.replace("u", "0"):
        raise InputError(text("early.calendar.backwards", first=first, last=last))
    return Date(statement, "s", first) if first == last else Date(statement, kind, first, last)


def _single(typed: str, figures: str, year: str) -> Date:
    """Up to 1520 the date stays as printed, with its modern equivalent; after that the year in figures is enough."""
    if not year.isdigit() or "[" in typed:
        return Date(figures, "s", _coded(year))
    if without_year_words(figures).strip(" .") == year:
        return Date(year, "s", year)
    if int(year) > LAST_POST_INCUNABLE:
        has_day = any(map(month_number, re.findall(r"[^\W\d_]{3,}", figures)))
        return Date(year if has_day else figures, "s", year)
    try:
        day = read_roman_day(figures)
    except InputError:
        return Date(figures, "s", year)
    return Date(figures.replace(year, f"[{day_in_words(day.day, day.month)}] {year}"), "s", year)


def _new_style(double: re.Match[str]) -> str:
    """`1701/2` was printed early in 1702, where the year began in March."""
    following = str(int(double[1]) + 1)
    return following if following.endswith(double[2]) else double[0]


def read_date(typed: str) -> Date:
    typed = re.sub(r"(?<![0-9])(1[0-9])[–—](?![-–—0-9])", r"\1--", typed)  # a word processor's dash for `16--`
    typed = re.sub("[–—‐−]", "-", typed).strip(" ,")
    if re.fullmatch(r"\W*(s\. ?[adf]|n\. ?d)\W*", typed.lower()):
        raise InputError(text("early.calendar.no_sine_anno"))
    unreadable = InputError(text("early.calendar.not_a_date", typed=typed[:60]))
    if len(typed) > _LONGEST or typed.count("[") != typed.count("]"):
        raise unreadable
    if (century := re.fullmatch(r"\[?(?:s\.|siglo) ?([xvi]+)(\??)\]?", typed.lower())) and (
        15 <= (number := roman_value(century[1]) or 0) <= 20
    ):
        return Date(f"[{number - 1}--{century[2]}]", "s", f"{number - 1}uu")
    figures = "-".join(_in_figures(part) if part == part.strip() else part for part in typed.split("-"))
    figures = re.sub(r"(?<=[0-9\]])\.$", "", figures)
    key = _MODERN_YEAR.sub(r"\1", _CORRECTED.sub(r"\1", figures)).lower()
    key = _OLD_STYLE.sub(_new_style, key)
    years = re.findall(_YEAR, key)
    if not years or len(years) > 2 or re.search(r"[0-9]{5}", key):
        raise unreadable
    if limits := _BETWEEN.search(key) or _ABOUT.search(key) or _EITHER.search(key):
        return _two_years(figures, "q", limits[1], limits[2])
    if "entre" in key:
        raise unreadable
    if span := _SPAN.search(key):
        last = span[2].strip("]")
        return _two_years(figures, "m", span[1], span[1][:2] + last if len(last) == 2 else last or "9999")
    if len(years) == 2:
        if "(" not in key and not re.search(r"[|$]g", key):
            raise unreadable
        return Date(figures, "s", _coded(max(years)))  # title page and colophon
    if re.search(r"[0-9]-+[0-9]", key) and not re.search(r"[0-9]-[0-9]{1,2}-[0-9]", key):
        raise unreadable
    return _single(typed, figures, years[0])


def calculate(typed: str) -> Result:
    date = read_date(typed)
    explanation = text(f"early.calendar.type_{date.kind}", first=date.first, last=date.last)
    return Result(date.code.replace(" ", "#"), explanation, "early.calendar.coded")


def day_in_words(day: int, month: int) -> str:
    name = RULES.load("early.calendar")["words"]["months"][month - 1].split()[0]
    return wording("early.calendar.day", "spa", day=day, month=name)


class Day(NamedTuple):
    """The date that a document bears. The month and day are 0 when it gives only a year."""

    year: int
    month: int = 0
    day: int = 0

    @property
    def iso(self) -> str:
        return f"{self.year}-{self.month:02}-{self.day:02}" if self.day else str(self.year)

    @property
    def in_words(self) -> str:
        if not self.day:
            return str(self.year)
        return wording("early.calendar.full_day", "spa", day=day_in_words(self.day, self.month), year=self.year)


def read_day(typed: str) -> Day:
    """`1628-04-28`, `28/4/1628`, `28 de abril de 1628`, `IV Kal. Maii 1628`, or a year alone."""
    key = fold(_in_figures(typed)).strip(" .")
    if re.fullmatch(r"1[4-9][0-9]{2}", key):
        return Day(int(key))
    if found := re.fullmatch(r"(1[4-9][0-9]{2})[-/]([0-9]{1,2})[-/]([0-9]{1,2})", key):
        day = Day(*map(int, found.groups()))
    elif found := re.fullmatch(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.](1[4-9][0-9]{2})", key):
        day = Day(*map(int, reversed(found.groups())))
    elif found := _SPANISH_DAY.fullmatch(key):
        number = int(found[1]) if found[1].isdigit() else spanish_number(found[1]) or 0
        day = Day(int(found[3]), month_number(found[2]) or 0, number)
    else:
        try:
            roman = read_roman_day(typed)
            day = Day(roman.year or 0, roman.month, roman.day)
        except InputError:
            day = Day(0)
    if not (1400 <= day.year < 2000 and 1 <= day.month <= 12 and 1 <= day.day <= month_length(day.month, day.year)):
        raise InputError(text("early.calendar.not_a_day", typed=typed[:60]))
    return day
