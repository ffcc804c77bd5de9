"""ISBD punctuation, put into a field or taken out of it. Leader/18 says which form a record stores.

>>> from knowledge.marc.record import field
>>> str(punctuate(field("260", "##", ("a", "Amurrio"), ("b", "Mendiko"), ("c", "1999"))))
'260 ## $aAmurrio :$bMendiko,$c1999.'
"""

import re
from collections.abc import Mapping
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from knowledge.marc.record import Field, Record
from knowledge.shelf import RULES

_TRAILING_MARK = re.compile(r"\s*(--|[:;=/+,])$")
_LEADING_MARK = re.compile(r"([:;=/]|\.(?!\.))\s+(?=\S)|([:;=])")
_FINAL_WORD = re.compile(r"([^\W\d_]+)\.$")
_SUBDIVISIONS = "vxyz"


class _Marks(NamedTuple):
    before: Mapping[str, str]
    typed: str
    enclose: Mapping[str, str]
    group: str
    closed: str

    def between(self, previous: str, code: str) -> str:
        return self.before.get(previous + code, self.before.get(code, ""))


@cache
def _all_marks() -> dict[str, _Marks]:
    found = {}
    for data in RULES.load("output.punctuation")["field"]:
        for tag in data["tags"]:
            # In a series entry $v is the volume; in a subject it is a subdivision, which takes no mark.
            volume = {"v": " ;"} if tag[0] == "8" or tag in ("942", "943") else {}
            found[tag] = _Marks(
                data.get("before", {}) | volume,
                data.get("typed", ""),
                data.get("enclose", {}),
                data.get("group", ""),
                data.get("closed", ""),
            )
    return found


@cache
def _abbreviations() -> frozenset[str]:
    return frozenset(RULES.load("output.punctuation")["abbreviations"]["words"].split())


def stores_punctuation(record: Record) -> bool:
    return record.leader[18:19] not in ("c", "n")


def styled_for(record: Record, field: Field) -> Field:
    """Punctuated or bare, as the record's leader says."""
    return punctuate(field) if stores_punctuation(record) else bare(field)


def without_stop(value: str) -> str:
    """Without a closing full stop, unless it belongs to an abbreviation, an initial or a mark of omission."""
    if not value.endswith(".") or value.endswith("..."):
        return value
    word = _FINAL_WORD.search(value)
    if word and (len(word[1]) == 1 or word[1].lower() in _abbreviations()):
        # "1950s." and "1er." are not initials.
        return value[:-1] if value[: word.start()][-1:].isdigit() else value
    return value[:-1].rstrip()


def without_mark(value: str) -> str:
    """A subfield's text without whatever punctuation led to the next subfield."""
    value = value.strip()
    mark = _TRAILING_MARK.search(value)
    if mark and not (mark[1] == "+" and mark[0] == "+"):
        return value[: mark.start()]
    return without_stop(value)


def punctuate(field: Field, closed: bool = True) -> Field:
    """Add the marks that are missing; those already there are kept. `closed=False` leaves out the final full stop."""
    marks = _all_marks().get(field.tag)
    if marks is None or not (places := _text_places(field)):
        return field
    codes, values = _as_stored(field, marks, places)
    for place in places:
        if brackets := marks.enclose.get(codes[place]):
            values[place] = _enclosed(values[place], brackets)
    for run in _groups(codes, marks, places):
        if not values[run[0]].startswith("("):
            values[run[0]] = "(" + values[run[0]]
            values[run[-1]] = _closed_group(values[run[-1]])
    for previous, place in pairwise(places):
        mark = marks.between(codes[previous], codes[place])
        if codes[place] in marks.typed and (leading := _LEADING_MARK.match(values[place])):
            mark = _spaced(leading[1] or leading[2])
            values[place] = values[place][leading.end() :]
            values[previous] = _TRAILING_MARK.sub("", values[previous])
        elif field.tag[1:] == "00" and codes[place] == "c" and values[place].startswith("("):
            mark = ""
        values[previous] = _with_mark(values[previous], mark, strict=field.tag == "245")
    last = places[-1]
    if closed and marks.closed and _ends_with_stop(field, codes[last]) and values[last][-1:] not in marks.closed:
        values[last] = values[last].removesuffix(",") + "."
    return field.with_subfields(zip(codes, values, strict=True))


def bare(field: Field) -> Field:
    """Only the punctuation that the cataloguer has to type where leader/18 is c."""
    marks = _all_marks().get(field.tag)
    if marks is None or not (places := _text_places(field)):
        return field
    codes, values = _as_stored(field, marks, places)
    last = places[-1]
    if field.tag == "250" and not values[last].endswith("..."):
        values[last] = values[last].removesuffix(".")  # even an abbreviation's: the system would double it
    elif marks.closed:
        values[last] = without_stop(values[last])
    for previous, place in pairwise(places):
        if codes[place] not in marks.typed:
            if marks.between(codes[previous], codes[place]):
                values[previous] = without_mark(values[previous])
        elif codes[previous] == "h" and (mark := _TRAILING_MARK.search(values[previous])):
            # The system closes the bracket of $h, so the mark has to stand after it.
            values[previous] = values[previous][: mark.start()]
            values[place] = f"{mark[1]} {values[place]}"
    for place in places:
        brackets = marks.enclose.get(codes[place])
        if brackets and values[place][:1] + values[place][-1:] == brackets:
            values[place] = values[place][1:-1]
    for run in _groups(codes, marks, places):
        if values[run[0]].startswith("(") and values[run[-1]].endswith(")"):
            values[run[0]] = values[run[0]][1:]
            values[run[-1]] = values[run[-1]][:-1]
    return field.with_subfields(zip(codes, values, strict=True))


def _text_places(field: Field) -> list[int]:
    """The subfields that are read as text; control numbers, codes and addresses take no punctuation."""
    silent = "wefu" if "760" <= field.tag <= "787" else "uw"
    return [
        place
        for place, (code, value) in enumerate(field.subfields)
        if code.isalpha() and code not in silent and value.strip()
    ]


def _as_stored(field: Field, marks: _Marks, places: list[int]) -> tuple[list[str], list[str]]:
    """Undo what Absys only shows: `Likken ($bLasarte)`, `Txirrita ($d1860-1936)-$vBiografías`."""
    codes = [code for code, _ in field.subfields]
    values = [value for _, value in field.subfields]
    for place in places:
        values[place] = values[place].strip()
    for previous, place in pairwise(places):
        if field.tag[0] == "6" and codes[place] in _SUBDIVISIONS:
            values[previous] = re.sub(r"(?<=[^\d\s-])\s*-$", "", values[previous])
    for previous, place in pairwise(places):
        opener = values[previous][-1]
        if opener in "([" and len(values[previous]) > 1:
            values[previous] = values[previous][:-1].rstrip()
            if codes[place] in marks.enclose or codes[place] in marks.group:
                values[place] = opener + values[place]
            else:
                values[place] = re.sub(r"(?<=.)\)(?=[.,]?$)", "", values[place])
    for previous, place in pairwise(places):
        if codes[previous] in marks.group and codes[place] in marks.group and field.tag[0] != "2":
            values[previous] = without_stop(values[previous]) or values[previous]
    return codes, values


def _groups(codes: list[str], marks: _Marks, places: list[int]) -> list[list[int]]:
    runs: list[list[int]] = []
    for previous, place in zip([-1, *places], places, strict=False):
        if codes[place] == "t":
            break  # from here on, $n and $d belong to the title
        if codes[place] in marks.group:
            if runs and runs[-1][-1] == previous:
                runs[-1].append(place)
            else:
                runs.append([place])
    return runs


def _enclosed(value: str, brackets: str) -> str:
    if value.startswith(brackets[0]):
        return re.sub(r"\s+(?=[\])])", "", value)
    mark = _TRAILING_MARK.search(value)
    end = mark.start() if mark else len(value)
    return f"{brackets[0]}{value[:end]}{brackets[1]}{value[end:]}"


def _closed_group(value: str) -> str:
    mark = _TRAILING_MARK.search(value)
    end = mark.start() if mark else len(value)
    return f"{value[:end]}){value[end:]}"


def _spaced(mark: str) -> str:
    return mark if mark in ".," else f" {mark}"


def _with_mark(value: str, mark: str, strict: bool) -> str:
    """`strict` is for the title, where even `!` and `?` are followed by the full stop."""
    if not mark:
        return value
    typed = _TRAILING_MARK.search(value)
    if typed and not (typed[0] == "+" and mark != " +"):  # "RS+" ends in a sign, not in a mark
        return value[: typed.start()] + (_spaced(typed[1]) if mark[0] == " " or typed[1] == "," else typed[0])
    if mark == ".":
        value = re.sub(r"(?<![.\s])\s+\.$", ".", value)
        return value if value.endswith("." if strict else (".", "?", "!", "-")) else value + "."
    if mark == "," and not strict and re.search(r"\d-$", value):
        return value
    if strict and mark == " :" and value.endswith(".") and without_stop(value) != value:
        return value  # a full stop typed between the titles of different works
    return value + mark


def _ends_with_stop(field: Field, last_code: str) -> bool:
    """An imprint that stops short of its date, and a copyright date, stay open."""
    if field.tag in ("260", "264"):
        return last_code == "c" and field.indicators[1:] != "4"
    return True
