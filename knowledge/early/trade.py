"""An imprint as typed, and the printers and publishers that it names.

>>> read_imprint("En Madrid : por Juan de la Cuesta, M.DC.V").agents
(Agent(phrase='por Juan de la Cuesta', place='En Madrid'),)
"""

import re
from typing import NamedTuple

from knowledge.books.marks import own_brackets
from knowledge.early.dates import Date, read_date
from knowledge.early.kalendar import month_number
from knowledge.early.numerals import read_ordinal, spanish_years, without_year_words
from knowledge.early.places import places_in
from knowledge.early.trade_names import formula, names_another, names_from_capitals, opens_with_formula
from knowledge.shelf import text
from knowledge.text import InputError

_PRIVILEGE = re.compile(
    r"\b(?:con|cum) (?:las? )?(?:licen[ct]ias?|pri[uv]ilegio)(?: real| necess?arias?| de los superiores)?"
    r"(?: (?:y|et|&) (?:licen[ct]ia|pri[uv]ilegio))?\b[.,:]? ?",
    re.IGNORECASE,
)
_LOOKS_LIKE_A_YEAR = re.compile(
    r"(?<![0-9])1[4-9][0-9-]|\b(?:[MD]|CIƆ)[MDCLXVIƆ. ]{2,}[ij.\]]*$|^[mM][mdclxvij. ]{3,}$|^\[?s\. ?[ad]\b"
)
_FINAL_YEAR = re.compile(
    r"(?:\b[Aa][nñ]n?o (?:de )?)?(?:\[[^\[\]]*\b1[4-9][0-9-]{2}[^\[\]]*\]|\b1[4-9][0-9]{2}|\bM[DCLXVI. ]{2,})\.?$"
)
_DAY_WORDS = re.compile(r"\[|\b(?:die|kal|[ck]alend|non|id[ui]|[uv][ií]spera|d[ií]a)", re.IGNORECASE)
_DAY = re.compile(r"(?:^|, )((?:(?:a )?[0-9]{1,2}|a [a-z]+(?: y [a-z]+)?) (?:d[ií]as )?(?:del mes )?(?:de )?(\w+))$")
_FINISHED = re.compile(r"[.,]? (?:y )?(?:se )?acab[oó](?:se)?(?: de imprimir)? ", re.IGNORECASE)
_IN_A_PLACE = re.compile(r"(?:en|em|in|a|à|at) |\[?s\. ?l\b", re.IGNORECASE)
_NO_YEAR = re.compile(r"(?:^|,? )\[?s\. ?[adf]\.?\]?\.?$", re.IGNORECASE)
# The full stop that ends a line of the title page, as against that of `D.` or `Acad.`
_LINE_END = re.compile(r"(?<=[^\W\d_]{2}[a-zñ]{2})\. (?=\S)")
_UNKNOWN = re.compile(r"\[?s\. ?[ln]\.?\]?\.?", re.IGNORECASE)


class Agent(NamedTuple):
    phrase: str
    place: str  # the one it follows


class Imprint(NamedTuple):
    places: tuple[str, ...] = ()
    agents: tuple[Agent, ...] = ()
    date: Date | None = None

    @property
    def is_empty(self) -> bool:
        return not any(self)


def _is_only_a_date(phrase: str) -> bool:
    """`18 Maij 1507` or `año de 1605`, as against `Madrid 1780`."""
    if ":" in phrase or opens_with_formula(phrase):
        return False
    names = re.findall(r"\b[A-ZÇ]\w*[a-z]\w*", without_year_words(phrase))
    if all(month_number(name) or read_ordinal(name) for name in names):
        return True
    return not places_in(phrase) and bool(_DAY_WORDS.search(phrase))


def _without_date(typed: str) -> tuple[str, Date | None]:
    head, _, tail = (part.strip() for part in typed.rpartition(","))
    if not _is_only_a_date(tail):
        year = _FINAL_YEAR.search(typed)
        return (typed[: year.start()], read_date(year[0])) if year else (typed, None)
    if not _LOOKS_LIKE_A_YEAR.search(tail) and not read_ordinal(without_year_words(tail)):
        return typed, None
    if (day := _DAY.search(head)) and month_number(day[2]):
        head, tail = head[: day.start()], f"{day[1]} {tail}"
    return head, read_date(tail)


def _phrases(group: str) -> list[str]:
    """The place, which may be empty, and then each name."""
    if ":" in group:
        phrases: list[str] = []
        for phrase in map(str.strip, group.split(":")):
            is_more = phrases[1:] and formula("own_expense").search(phrase) and phrase.islower()
            phrases[-1:] = [f"{phrases[-1]}, {phrase}"] if is_more else [*phrases[-1:], phrase]
    else:
        # As printed: a formula starts a new name, and so does whatever follows a known town.
        first, *others = group.split(", ")
        starts = (space.start() for space in re.finditer(" ", first[:80]))
        cut = next(
            (at for at in starts if opens_with_formula(first[at + 1 :]) and _ends_in_town(first[:at])), len(first)
        )
        phrases = [first[:cut], *filter(None, [first[cut + 1 :]])]
        for other in others:
            new = names_another(other) or _is_town(phrases[-1])
            phrases[-1:] = [phrases[-1], other] if new else [f"{phrases[-1]}, {other}"]
        lone = phrases[0]
        if lone and not (phrases[1:] or places_in(lone) or opens_with_formula(lone) or _IN_A_PLACE.match(lone)):
            raise InputError(text("early.imprint.place_or_name", typed=lone[:60]))
    is_name = opens_with_formula(phrases[0]) and not formula("printed_in").match(phrases[0])
    return ["" if _UNKNOWN.fullmatch(phrase) else phrase for phrase in [""] * is_name + phrases]


def _ends_in_town(phrase: str) -> bool:
    """`Fue impresso el presente libro en Salamanca` does."""
    return _is_town(phrase) or _is_town(re.split(" en | ciudad de | [uv]illa de ", phrase)[-1])


def _is_town(phrase: str) -> bool:
    return any(place.sure for place in places_in(phrase))


def _tidied(typed: str) -> str:
    """From the imprint as the page sets it out to the one that ISBD punctuates."""
    typed = names_from_capitals(_NO_YEAR.sub("", own_brackets(typed)))
    typed = _PRIVILEGE.sub("", typed)
    for spelt, year in spanish_years(typed):
        typed = typed.replace(spelt, str(year))
    typed = re.sub(r"(?<=[0-9]{4}) años\.?$", "", _FINISHED.sub(", ", typed))

    def line_end(stop: re.Match[str]) -> str:
        following = typed[stop.end() :]
        ends = names_another(following) or _is_town(typed[: stop.start()]) or _FINAL_YEAR.match(following)
        return ", " if ends else stop[0]

    return _LINE_END.sub(line_end, re.sub(r"(?<=[a-zñ]{4}[aeios])\.$", "", typed)).strip(" ,")


def read_imprint(typed: str) -> Imprint:
    rest, date = _without_date(_tidied(typed))
    places: list[str] = []
    agents: list[Agent] = []
    for group in rest.split(" ; "):
        place, *phrases = _phrases(group.strip(" ,"))
        if place := place[:1].upper() + place[1:]:
            places.append(place)
        for phrase in filter(None, phrases):
            lowered = opens_with_formula(phrase) and not formula("capitalised").match(phrase)
            agents.append(Agent(phrase[0].lower() + phrase[1:] if lowered else phrase, place))
    return Imprint(tuple(dict.fromkeys(places)), tuple(agents), date)
