"""A serial's dates of publication (260 $c) and their codes in 008/06-14.

>>> parse_dates("[1997?]-").codes, parse_dates("[1974]-1997").codes
('c199u9999', 'd19741997')
"""

import re
from typing import NamedTuple

from knowledge.language.numerals import roman_value
from knowledge.notation.tokens import FIRST_YEAR, LAST_YEAR
from knowledge.shelf import text
from knowledge.text import InputError, Text, clean, fold

_CORRECTED = re.compile(r"[0-9]{3,5}\]?,? ?\[?i\.? ?e\.?,? ?")
_LABEL = re.compile(r"\b(?:d\.? ?l|l\.? ?g|imp|impr|inp|cop|copyright|dep\w*\.? legal|[cp](?=[0-9]))(?![a-z])\.?|[©℗]")
_YEAR = re.compile(
    r"""
    (?:entre|between)\ (?P<from>[0-9]{4})\ (?:y|and|et|i)\ (?P<to>[0-9]{4})\??
    |(?P<one>[0-9]{4})\ (?:eta|o|u|or|ou|edo)\ (?P<other>[0-9]{4})(?:\ (?:artean|bitartean))?\??
    |(?P<about>(?:ca?\.?|circa|hacia)\ ?)?(?P<year>[0-9]{4})(?:/(?P<until>[0-9]{4}|[0-9]{2}))?
        (?P<doubt>\ ?\?|\ inguru(?:an)?)?
    |(?P<decade>[0-9]{3})[-u_x?]\??
    |(?P<century>[0-9]{2})[-u_x?]{2}\??
    |(?P<millennium>[12])[-u_x?]{3}\??
    |(?P<undated>s\.?\ ?[af]\.?|d\.?\ ?g\.?|n\.?\ ?d\.?)
    """,
    re.VERBOSE,
)
_IN_WORDS = (
    (r"(?:de |desde |from )?([0-9]{4})(?: a | al | hasta | to |e?tik )([0-9]{4})(?:e?ra| arte)?", r"\1-\2"),
    (r"(?:desde|since|from|a partir de) ([0-9]{4})", r"\1-"),
    (r"([0-9]{4})e?tik(?: aurrera)?", r"\1-"),
    (r"(?:hasta|until) ([0-9]{4})", r"-\1"),
    (r"([0-9]{4})(?:e?ra)? arte", r"-\1"),
)


class Dates(NamedTuple):
    status: str  # 008/06: c current, d ceased, u unknown
    first: str  # 008/07-10, with u for a figure that is not known
    last: str  # 008/11-14
    probable: bool = False  # a probable year was coded as its decade

    @property
    def codes(self) -> str:
        return self.status + self.first + self.last

    @property
    def explanation(self) -> Text:
        reasons = [text(f"notation.dates.status_{self.status}", first=self.first, last=self.last)]
        if self.status != "u" and "u" in self.first + self.last:
            reasons.append(text("notation.dates.probable" if self.probable else "notation.dates.partly_known"))
        return Text.join(" ", reasons)


def parse_dates(typed: str, this_year: int | None = None, keep_probable: bool = False) -> Dates:
    """`1992-`, `[1974]-1997`, `-1978`, `1962`; `1948-?` where nobody knows whether it has ceased.

    The RLPE codes a probable year as its decade; MARC 21 itself keeps the year (`keep_probable`).
    """
    rest = re.sub(r"\bM[MDCLXVI]+\b", lambda year: str(roman_value(year[0]) or year[0]), clean(typed))
    rest = _LABEL.sub("", _CORRECTED.sub("", fold(re.sub("[‐-―−]", "-", rest))))
    rest = re.sub(r"(?<=\b[12])\.(?=[0-9]{3})", "", re.sub(r"[\[\]<>]", "", rest))
    rest = _as_a_run(" ".join(rest.split()))
    rest = re.sub(r" *- *", "-", " ".join(rest.split())).strip(" .,")
    start = _YEAR.match(rest)
    rest = rest[start.end() :] if start else rest
    if start and (short := re.fullmatch(r"-([0-9]{2})", rest)):
        rest = f"-{_completed(short[1], start[0][:4])}"  # 1980-85
    end = _YEAR.fullmatch(rest[1:]) if rest.startswith("-") else None
    if not (start or end) or (rest not in ("", "-", "-?") and not end):
        raise InputError(text("notation.dates.unreadable", typed=clean(typed)))
    first = _coded(start, keep_probable) if start else ""
    closing = end or (None if rest else start)
    last = _coded(closing, keep_probable, closes=True) if closing else ""
    for year in (first, last):
        _check(year, this_year)
    if first and last and first.replace("u", "0") > last.replace("u", "9"):
        raise InputError(text("notation.numbering.backwards", first=first, last=last))
    probable = not keep_probable and any(found and (found["doubt"] or found["about"]) for found in (start, end))
    if last:
        return Dates("d", first or ("1uuu" if last[0] == "1" else "uuuu"), last, probable)
    return Dates("u", first, "uuuu", probable) if rest == "-?" else Dates("c", first, "9999", probable)


def coded_year(typed: str, this_year: int | None = None) -> str:
    """One year as 008 holds it: `1997`, `[1997?]` and `[199-]` give 1997, 199u and 199u."""
    return parse_dates(typed, this_year).first


def _as_a_run(words: str) -> str:
    """`de 1999 a 2005`, `1999tik 2005era` and `desde 1999`, with the hyphen of a 260."""
    for pattern, run in _IN_WORDS:
        if found := re.fullmatch(pattern, words):
            return found.expand(run)
    return words


def _completed(two_figures: str, start: str) -> str:
    if not start.isdigit():
        return two_figures
    year = int(start[:2] + two_figures)
    return str(year + 100 if year < int(start) and int(start) % 100 > 60 > int(two_figures) + 30 else year)


def _coded(found: re.Match[str], keep_probable: bool, closes: bool = False) -> str:
    if found["undated"]:
        return "uuuu"
    if found["year"]:
        until = found["until"] if closes else None
        year: str = (_completed(until, found["year"]) if len(until) == 2 else until) if until else found["year"]
        if found["until"] and len(found["until"]) == 4 and found["until"] < found["year"]:
            raise InputError(text("notation.numbering.backwards", first=found["year"], last=found["until"]))
        return year[:3] + "u" if (found["about"] or found["doubt"]) and not keep_probable else year
    earliest, latest = found["from"] or found["one"], found["to"] or found["other"]
    if earliest and latest < earliest:
        raise InputError(text("notation.numbering.backwards", first=earliest, last=latest))
    known: str = found["decade"] or found["century"] or found["millennium"] or earliest
    while latest and not latest.startswith(known):
        known = known[:-1]
    return known.ljust(4, "u")


def _check(year: str, this_year: int | None) -> None:
    if not year:
        return
    earliest, latest = int(year.replace("u", "0")), int(year.replace("u", "9"))
    if latest < FIRST_YEAR or earliest > LAST_YEAR:
        raise InputError(text("notation.numbering.not_a_year", number=year.replace("u", "-")))
    if this_year and earliest > this_year + 1:
        raise InputError(text("notation.dates.future", year=year.replace("u", "-")))
