"""The pagination of one volume, from its sequences as they are printed.

>>> read_pages("i-xiv, 15-140").written("spa"), read_pages("15 h., 329").written("spa")
('140 p.', '15 h., 329 p.')
"""

import re
from itertools import groupby
from typing import NamedTuple

from knowledge.books.transcribe.numbers import number_value
from knowledge.books.words import key, word_map
from knowledge.language.numerals import roman_value
from knowledge.shelf import text, wording
from knowledge.text import InputError

MOST_SEQUENCES = 3
_NUMBER = r"[0-9]{1,5}|[ivxlcdm]+|[IVXLCDM]+"
_RANGE = re.compile(rf"(\[?(?:{_NUMBER})\]?)-(\[?(?:{_NUMBER})\]?)")
_LETTERS = re.compile(r"a-[b-z]|A-[B-Z]")
_CORRECTED = re.compile(rf"({_NUMBER}) ?\[?i\. ?e\.? ?({_NUMBER})\]?")
_ESTIMATE = re.compile(r"(?:ca\.?|c\.|unas|aprox\.?) ?([0-9]{1,5})")
_PLATES = re.compile(r" (?:de )?l[aá]m(?:\.|inas?)?(?: col\.?)?(?P<folded> pleg\.?| \(algs\. pleg\.\))?$")


class Sequence(NamedTuple):
    last: str  # as it is to be written
    unit: str = ""  # pages, leaves or columns
    first: str = ""  # only when it does not start at 1

    @property
    def is_roman(self) -> bool:
        return self.last.strip("[]").isalpha()


class Pagination(NamedTuple):
    sequences: tuple[Sequence, ...]
    rule: str  # the last rule that changed anything
    as_printed: str = ""  # for a note, when the order had to be changed
    plates: str = ""

    @property
    def is_irregular(self) -> bool:
        return len(self.sequences) > MOST_SEQUENCES

    def written(self, language: str, open_ended: bool = False) -> str:
        runs = []
        for (unit, is_span), run in groupby(self.sequences, lambda found: (found.unit, bool(found.first))):
            numbers = ", ".join(f"{found.first}-{found.last}" if is_span else found.last for found in run)
            runs.append((numbers, wording(f"books.extent.{unit}", language), is_span))
        if open_ended and not self.sequences[-1].first:
            runs[-1] = (runs[-1][0] + " +", *runs[-1][1:])
        return ", ".join(f"{unit} {numbers}" if is_span else f"{numbers} {unit}" for numbers, unit, is_span in runs)


def read_pages(typed: str) -> Pagination:
    whole = re.sub(r"\s*[-–—]\s*", "-", typed)
    whole = re.sub(r"\b([0-9]{1,2})\.([0-9]{3})\b", r"\1\2", whole)
    whole = re.sub(r"^([12]),([0-9]{3})\b", r"\1\2", whole)
    whole = re.sub(r"^([ivxl]+|[IVXL]+)(?:\+| )(?=[0-9])", r"\1, ", whole)
    pieces = [piece.strip() for piece in re.split(r",|;| \+ (?=[0-9\[])", whole) if piece.strip()]
    plates = pieces.pop() if len(pieces) > 1 and _PLATES.search(pieces[-1]) else ""
    plates = re.sub(r"l[aá]m(?:inas?|\.)?", "lám.", plates)
    read = [_sequence(piece, typed) for piece in pieces]
    if not read:
        raise InputError(text("books.extent.not_pages", typed=typed))
    # "xi, 365 h." counts leaves throughout.
    unit = "pages"
    for place in reversed(range(len(read))):
        unit = read[place].unit or unit
        read[place] = read[place]._replace(unit=unit)
    return _joined_up(read, ", ".join(pieces))._replace(plates=plates)


def _sequence(piece: str, typed: str) -> Sequence:
    unit = ""
    for pattern in (r"(?P<rest>.*?[0-9\] ]) ?(?P<unit>[^\W\d_]+)\.?", r"(?P<unit>[^\W\d_]+)[. ] ?(?P<rest>.+)"):
        if (found := re.fullmatch(pattern, piece)) and key(found["unit"]) in word_map("units"):
            unit, piece = word_map("units")[key(found["unit"])], found["rest"].strip()
            break
    piece = piece.removesuffix(".")
    if _LETTERS.fullmatch(piece) or (re.fullmatch(rf"{_NUMBER}|\[[0-9]{{1,5}}\]", piece) and _value(piece)):
        return Sequence(piece, unit)
    if (found := _RANGE.fullmatch(piece)) and 0 < _value(found[1]) <= _value(found[2]):
        return Sequence(found[2], unit, "" if _value(found[1]) == 1 else found[1])
    if found := _CORRECTED.fullmatch(piece):
        return Sequence(f"{found[1]} [i.e. {found[2]}]", unit)
    if found := _ESTIMATE.fullmatch(piece):
        return Sequence(f"ca {found[1]}", unit)
    if value := number_value(piece):
        return Sequence(str(value), unit)
    raise InputError(text("books.extent.not_pages", typed=typed))


def _value(number: str) -> int:
    number = number.strip("[]")
    return int(number) if number.isdecimal() else roman_value(number.upper()) or 0


def _joined_up(read: list[Sequence], as_printed: str) -> Pagination:
    """A run of numbers that goes on from an earlier one is the same sequence."""
    sequences: list[Sequence] = []
    rule, note = "pages", ""
    for found in read:
        continued = [
            place
            for place, earlier in enumerate(sequences)
            if found.first and earlier.unit == found.unit and _value(earlier.last) + 1 == _value(found.first)
        ]
        if not continued:
            sequences.append(found)
            continue
        place = continued[-1]
        if place < len(sequences) - 1 or (found.is_roman and not sequences[place].is_roman):
            note = as_printed
        sequences[place], rule = found._replace(first=sequences[place].first), "continued"
    if any(found.first for found in sequences):
        rule = "span"
    return Pagination(tuple(sequences), rule, note)
