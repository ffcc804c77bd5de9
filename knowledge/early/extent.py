"""The leaves that a statement of extent (300 $a) accounts for, plates left out.

>>> read_extent("[5], 234, [i.e. 232] h., [2] en bl.").leaves
239
"""

import re
from collections import Counter
from functools import cache
from typing import NamedTuple

from knowledge.early.marking import refusal
from knowledge.early.numerals import roman_value
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

COLUMNS_A_PAGE = 2
MOST = 50_000  # in one sequence

_NUMBER = r"[0-9]{1,3}(?:\.[0-9]{3})(?![0-9])|[0-9]+|(?i:[mdclxvij]+)(?![^\W\d])"
_RANGE = rf"\[?(?P<first>{_NUMBER})\]?(?: ?[-–] ?\[?(?P<last>{_NUMBER})\]?)?"
_CORRECTION = rf",? ?\[(?:i\. ?e\.?|es decir|that is),? ?(?:(?P<from>{_NUMBER})[-–])?(?P<true>{_NUMBER})\]"
_SEQUENCE = re.compile(
    rf"(?P<lead>(?i:pp?|h|ff?|col|pages|leaves)\.? ?)?(?P<lost>\+)?{_RANGE}(?P<more>\+)?(?:{_CORRECTION})?"
    r"(?P<words>[^,;\[\]0-9]*)"
)
_LATE_CORRECTION = re.compile(rf"(?<=[0-9])( [a-z]+\.)({_CORRECTION})")
_WRAPPED = re.compile(r"(?P<count>[0-9]{1,3}) ?(?P<unit>v|vols?|t|pt|pliegos?|vol[uú]menes|volumes)\b\.?[^()]*")
_LABEL = re.compile(r"(?:300 ?[# ]* ?)?[|$]a ?")
_REST_OF_FIELD = re.compile(r" ?[|$][bce]| ?: | ?; ?(?:Fol|[0-9]+ ?(?:[º°]|cm|o\b|to\b|vo\b|mo\b))| ?;$")


class Extent(NamedTuple):
    leaves: int | None  # None for `3 v.`, which does not say
    counted: Counter[str]  # pages, leaves, columns and plates
    volumes: int = 1
    incomplete: bool = False


@cache
def _words() -> dict[str, str]:
    return {word: kind for kind, words in RULES.load("early.counting")["extent"].items() for word in words}


def _number(typed: str) -> int:
    figures = typed.replace(".", "")
    return (int(figures) if len(figures) < 7 else 0) if figures.isdigit() else roman_value(typed) or 0


def _span(match: re.Match[str]) -> tuple[int, int]:
    """The first and last number of a sequence, as corrected."""
    first, last = (match["first"], match["last"]) if match["last"] else ("1", match["first"])
    return _number(match["from"] or first), _number(match["true"] or last)


class _Reader:
    """One volume. A sequence without a unit waits for the next one that has it."""

    def __init__(self, typed: str) -> None:
        self.typed = typed
        self.counted: Counter[str] = Counter()
        self.incomplete = False
        self.waiting: list[tuple[re.Match[str], int]] = []
        self.unit = self.leading_unit = ""

    def refuse(self, match: re.Match[str], reason: str) -> InputError:
        return refusal(self.typed, match.start(), match.end(), text(f"early.counting.{reason}"))

    def take(self, match: re.Match[str]) -> None:
        words = re.findall(r"[^\s.()+]+", fold(f"{match['lead'] or ''} {match['words']}"))
        kinds = [_words().get(word) for word in words]
        first, last = _span(match)
        if None in kinds:
            raise self.refuse(match, "unknown_words")
        if not 0 < first <= last <= MOST:
            raise self.refuse(match, "impossible_number")
        self.incomplete |= bool(match["lost"] or match["more"] or "+" in match["words"])
        unit = next((kind for kind in kinds if kind in ("pages", "leaves", "columns")), "") or ""
        if match["lead"]:
            self.leading_unit = unit
        if "plates" in kinds:
            if self.waiting and not self.counted:
                raise self.refuse(self.waiting[0][0], "no_unit")
            unit = "plates"
        elif not unit and not self.waiting:
            unit = self.leading_unit or (self.unit if "blank" in kinds else "")
        # A run of pages that opens on a verso uses up the whole of that leaf.
        verso = unit == "pages" and not self.counted and not self.waiting and first % 2 == 0
        self.waiting.append((match, last - first + 1 + verso))
        if unit:
            self.counted[unit] += sum(count for _, count in self.waiting)
            self.waiting.clear()
            self.unit = self.unit if unit == "plates" else unit

    def read(self, at: int, end: int, next_unit: str) -> int:
        """The leaves between these two places. In `(200 ; 300 p.)` the next volume gives the unit."""
        while at < end:
            if self.typed[at] in " ,":
                at += 1
            elif match := _SEQUENCE.match(self.typed, at, end):
                self.take(match)
                at = match.end()
                if at < end and self.typed[at].isdigit():
                    raise self.refuse(match, "not_a_sequence")
            else:
                stop = self.typed.find(",", at, end)
                raise refusal(self.typed, at, stop if stop > 0 else end, text("early.counting.not_a_sequence"))
        if self.waiting:
            if self.counted or not next_unit:
                raise self.refuse(self.waiting[0][0], "no_unit")
            self.unit = next_unit
            self.counted[next_unit] = sum(count for _, count in self.waiting)
        pages = self.counted["pages"] - (-self.counted["columns"] // COLUMNS_A_PAGE)
        return self.counted["leaves"] + (pages + 1) // 2


def read_extent(typed: str) -> Extent:
    if label := _LABEL.match(typed):
        typed = typed[label.end() :]
    typed = _LATE_CORRECTION.sub(r"\2\1", _REST_OF_FIELD.split(typed)[0]).strip()
    for bracket in re.finditer(r"\[[^\[\]]*\]|[\[\]]", typed):
        if len(bracket[0]) == 1:
            raise refusal(typed, *bracket.span(), text("early.counting.lone_bracket"))
    at, end, volumes = 0, len(typed), 1
    if wrapped := _WRAPPED.match(typed):
        bound_in = re.search(r"\ben ([0-9]{1,3})\b", wrapped[0])
        volumes = 1 if wrapped["unit"].startswith("pliego") else int(bound_in[1] if bound_in else wrapped["count"])
        if not volumes:
            raise refusal(typed, 0, 1, text("early.counting.impossible_number"))
        if wrapped.end() == end:
            return Extent(None, Counter(), volumes)
        at, end = wrapped.end() + 1, typed.rfind(")")
        if end < at or typed[end + 1 :].strip(". "):
            raise refusal(typed, at - 1, len(typed), text("early.counting.not_a_sequence"))
    leaves, counted, incomplete = 0, Counter[str](), False
    unit = ""
    for volume in reversed(list(re.compile("[^;]+").finditer(typed, at, end))):
        reader = _Reader(typed)
        leaves += reader.read(*volume.span(), unit)
        unit = reader.unit
        counted += reader.counted
        incomplete |= reader.incomplete
    if not counted:
        raise InputError(text("early.counting.not_a_sequence"))
    return Extent(leaves, counted, volumes, incomplete)
