"""The ISBN as people type it: checked, hyphenated, with what qualifies it.

>>> read_isbn("ISBN 8474916674 (t. 1)")
Isbn(number='84-7491-667-4', qualifiers=('t. 1',), expected='4')
"""

import re
import unicodedata
from typing import NamedTuple

from knowledge.shelf import text
from knowledge.text import InputError, Text

_DASHES = "‐‑‒–—−"
_TYPED = re.compile(
    r"(?:e?-?I\.?S\.?B\.?N\.?(?:-1[03](?=[: ])| 1[03](?=:))?:? ?)?"
    rf"(?P<number>[0-9][-0-9 .{_DASHES}]*(?:X\b)?)(?P<rest>.*)",
    re.IGNORECASE,
)
_QUALIFIER = re.compile(r"\(([^()]+)\)")


class Isbn(NamedTuple):
    number: str  # hyphenated, with the check digit as it was typed
    qualifiers: tuple[str, ...]
    expected: str  # the check digit that the other digits call for

    @property
    def valid(self) -> bool:
        return self.number[-1] == self.expected

    @property
    def compact(self) -> str:
        return self.number.replace("-", "")

    @property
    def fault(self) -> Text:
        return text("books.isbn.wrong_digit", number=self.number, found=self.number[-1], expected=self.expected)


def read_isbn(typed: str) -> Isbn:
    """A wrong check digit is not an error here: the caller decides what to do with it."""
    found = _TYPED.fullmatch(unicodedata.normalize("NFKC", typed).strip())
    if not found or _QUALIFIER.sub("", found["rest"]).strip(" .,;:"):
        raise InputError(text("books.isbn.unreadable", typed=typed))
    digits = re.sub(r"[^0-9X]", "", found["number"].upper())
    if len(digits) not in (10, 13):
        raise InputError(text("books.isbn.wrong_length", typed=typed, count=len(digits)))
    if len(digits) == 13 and (not digits.startswith(("978", "979")) or digits.startswith("9790")):
        raise InputError(text("books.isbn.wrong_prefix", typed=typed))
    qualifiers = tuple(qualifier.strip() for qualifier in _QUALIFIER.findall(found["rest"]) if qualifier.strip())
    return Isbn(_hyphenated(digits), qualifiers, weighted_sum(digits)[1])


def weighted_sum(digits: str) -> tuple[int, str]:
    """The sum behind the check digit, and that digit."""
    body = [int(digit) for digit in digits[:-1]]
    if len(digits) == 10:
        total = sum(digit * (10 - place) for place, digit in enumerate(body))
        return total, "0123456789X"[-total % 11]
    total = sum(digit * (3 if place % 2 else 1) for place, digit in enumerate(body))
    return total, str(-total % 10)


def _hyphenated(digits: str) -> str:
    from stdnum import isbn

    parts = [part for part in isbn.split(digits) if part]
    # A range that is not in the agency's list cannot be divided, and a guess would be a wrong hyphen.
    return "-".join(parts) if len(parts) == (4 if len(digits) == 10 else 5) else digits


def for_display(stored: str) -> str:
    return rewritten(stored, hyphens=True)


def rewritten(stored: str, hyphens: bool) -> str:
    """A stored 020 $a with or without its hyphens, whatever follows the number left as it is."""
    number, space, rest = stored.partition(" ")
    try:
        isbn = read_isbn(number)
    except InputError:
        return stored
    return (isbn.number if hyphens else isbn.compact) + space + rest
