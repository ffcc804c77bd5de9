"""The date of an issue: checked, and written in the order and with the marks of the source."""

import re
from typing import NamedTuple

from knowledge.basque_suffix import attach
from knowledge.notation.tokens import Token, shape
from knowledge.notation.vocabulary import is_feminine
from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text

_MONTH_LENGTHS = (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_PARTS_OF_A_YEAR = 4  # no year has more quarters, or longer periods, than this
_CENTURY_TURNS = 40  # a two-figure year below this is taken as 20xx
_DAYS_FIRST = re.compile(r"[NO](?:[jt]c*[NO])?c*M")
_DAYS_LAST = re.compile(r"M[NO](?:[jt][NO])?(?!c*M|P)")


class Chronology(NamedTuple):
    text: str = ""
    years: tuple[int, ...] = ()
    month: int = 0
    doubts: tuple[Text, ...] = ()


def ordinal(token: Token, noun: str, language: str) -> str:
    """`2ª` época, `1er` trim., `2.` garaia, `2nd` quarter."""
    number, feminine = token.value, is_feminine(noun, language)
    figures = token.text if token.text.isdigit() else str(number)
    if language in ("baq", "ger", "lat"):
        ending = "."
    elif language == "eng":
        ending = "th" if 10 < number % 100 < 14 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    elif language == "fre":
        ending = "e" if number != 1 else "re" if feminine else "er"
    elif language == "cat":
        ending = "a" if feminine else {1: "r", 2: "n", 3: "r", 4: "t"}.get(number, "è")
    else:
        ending = "ª" if feminine else "er" if language == "spa" and number in (1, 3) else "º"
    return token.shown(figures + ending)


def read_chronology(tokens: list[Token], language: str) -> Chronology:
    if not tokens:
        return Chronology()
    doubts: list[Text] = []
    tokens = _with_years(_with_days(tokens, language), doubts)
    years = _years(tokens, language)
    _check_days(tokens)
    doubts += [_old_month(token) for token in tokens if token.kind == "M" and token.word and token.word.also]
    doubts += [text("notation.numbering.unknown_word", word=token.typed) for token in tokens if token.kind == "W"]
    month = next((token.value for token in tokens if token.kind == "M"), 0)
    return Chronology(_written(tokens, language), tuple(years), month, tuple(doubts))


def _with_days(tokens: list[Token], language: str) -> list[Token]:
    """Mark the days `d`, each with its month's token as `word`."""
    tokens = [token for token in tokens if token.kind != ","]
    kinds = shape(tokens)
    for pattern in (_DAYS_FIRST, _DAYS_LAST):
        for match in pattern.finditer(shape(tokens)):
            run = range(*match.span())
            month = next(tokens[place] for place in run if tokens[place].kind == "M")
            # In "marzo 99" the figures are the year; in "April 31" and "2012ko urt. 32" they are the day.
            no_year = "Y" not in kinds and (language not in ("eng", "baq") or tokens[run[1]].value > 39)
            if pattern is _DAYS_LAST and (no_year or re.search("dc*$", shape(tokens[: run[0]]))):
                continue
            for place in run:
                if tokens[place].kind in "NO":
                    tokens[place] = tokens[place]._replace(kind="d", word=month.word)
    return tokens


def _with_years(tokens: list[Token], doubts: list[Text]) -> list[Token]:
    """Figures that are left over are a shortened year: `[19]99`, or the end of `1980/81`."""
    tokens = list(tokens)
    for place, token in enumerate(tokens):
        before, after = shape(tokens[:place]), shape(tokens[place + 1 :])
        if (
            token.kind != "N"
            or re.match("(?:[jt]N)?c*P", after)
            or (re.search("P(?:N[jt])?$", before) and token.value < 54)
        ):
            continue
        if re.match("jY", after) and token.value <= 12:
            continue  # 03/2020
        if len(token.text) != 2:
            if re.search("Yj$", before) and token.value <= 12:
                continue  # 2020/3
            raise InputError(text("notation.numbering.not_a_year", number=token.text))
        if re.search("Yj$", before):
            start = tokens[place - 2].value
            year = start - start % 100 + token.value
            year += 100 if year <= start else 0
            if year - start <= 20:
                tokens[place] = token._replace(kind="Y", value=year)
            elif not 1 <= token.value <= 12:  # 2020-03 is a month
                raise InputError(text("notation.numbering.backwards", first=start, last=token.text))
        else:
            century = 20 if token.value < _CENTURY_TURNS else 19
            tokens[place] = token._replace(kind="Y", text=f"[{century}]{token.text}", value=century * 100 + token.value)
            doubts.append(text("notation.numbering.century", typed=token.text, year=tokens[place].value))
    return tokens


def _years(tokens: list[Token], language: str) -> list[int]:
    years = [
        _figures_year(token.text, language) if token.kind == "D" else token.value
        for token in tokens
        if token.kind in "YD"
    ]
    if years and years[-1] < years[0]:
        raise InputError(text("notation.numbering.backwards", first=years[0], last=years[-1]))
    return years


def _figures_year(date: str, language: str) -> int:
    first, month, last = re.split(r"\D", date)
    year, day = (first, last) if len(first) == 4 else (last, first)
    if language == "eng" and len(first) < 4 and int(first) <= 12:
        day, month = month, day
    full_year = int(year) if len(year) == 4 else int(year) + (2000 if int(year) < _CENTURY_TURNS else 1900)
    if not 1 <= int(month) <= 12:
        raise InputError(text("notation.numbering.no_month", month=int(month), date=date))
    _check_day(int(day), int(month), full_year)
    return full_year


def _check_days(tokens: list[Token]) -> None:
    years = [(place, token.value) for place, token in enumerate(tokens) if token.kind == "Y"]
    year_leads = shape(tokens).lstrip("c").startswith("Y")
    for place, token in enumerate(tokens):
        if token.kind == "d" and token.word:
            near = [y for p, y in reversed(years) if p < place] if year_leads else [y for p, y in years if p > place]
            _check_day(token.value, token.word.position, near[0] if near else 0)
        elif token.kind == "P" and token.value == 1:
            counts = [other for other in tokens[max(place - 1, 0) : place] if other.kind in "NO"]
            if counts and not 1 <= counts[0].value <= _PARTS_OF_A_YEAR:
                raise InputError(text("notation.numbering.no_quarter", number=counts[0].value))


def _check_day(day: int, month: int, year: int) -> None:
    is_leap = year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
    if month == 2 and day == 29 and not is_leap:
        raise InputError(text("notation.numbering.not_leap", year=year))
    days = 28 if month == 2 and not is_leap else _MONTH_LENGTHS[month - 1]
    if not 1 <= day <= days:
        error = text("notation.numbering.no_day", day=day, month=_month_name(month), days=days)
        raise InputError(Text.join(" ", [error, text("notation.numbering.day_or_number")]) if day > 31 else error)


def _month_name(month: int) -> Text:
    names = RULES.load("notation.numbering")["month_names"]
    return Text(*(names[language].split()[month - 1] for language in ("spa", "baq", "eng")))


def _old_month(token: Token) -> Text:
    others = Text.join(", ", map(_month_name, token.word.also if token.word else ()))
    return text("notation.numbering.old_month", name=token.typed, month=_month_name(token.value), others=others)


def _written(tokens: list[Token], language: str) -> str:
    # A filler belongs to a name like "extra de Navidad"; between the parts of a date it is dropped.
    tokens = [token for place, token in enumerate(tokens) if token.kind != "c" or shape(tokens[:place]).endswith("W")]
    kinds = shape(tokens)
    written = ""
    for place, token in enumerate(tokens):
        before, after = kinds[:place], kinds[place + 1 :]
        if token.kind in "jt":
            if before and after:
                spans_years = (
                    before.endswith("Y")
                    and after.startswith("Y")
                    and not (re.search("[MSP]", before) and tokens[place + 1].suffix == "ko")
                )
                written += "/" if spans_years else token.text if token.kind == "j" else "-"
            continue
        if before and before[-1] not in "jt":
            after_day = token.kind == "Y" and language != "baq" and re.search("Md(?:[jt]d)?$", before)
            written += ", " if after_day else "/" if before[-1] + token.kind == "YY" else " "
        written += _element(token, tokens[place + 1 :], language)
    return written


def _element(token: Token, following: list[Token], language: str) -> str:
    if token.kind == "Y" and token.suffix == "ko":
        return token.shown(attach(token.text, "ko"))
    if token.kind == "d":
        first_in_french = language == "fre" and token.value == 1 and token.suffix
        return token.shown("1er" if first_in_french else f"{token.value}{'.' if language == 'ger' else ''}")
    if token.kind in "NO" and re.match("(?:[jt][NO])?P", shape(following)):
        return ordinal(token, next(other.text for other in following if other.kind == "P"), language)
    return token.shown(str(token.value) if token.kind == "O" else "")
