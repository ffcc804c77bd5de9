"""One module per notation, all with the same interface.

Each has `calculate(typed, language="", profile="") -> Result`, and raises `InputError` for what it cannot read.
An empty language or profile means that the user named none.
"""

from importlib import import_module
from typing import NamedTuple

from knowledge.shelf import text
from knowledge.text import InputError, Text, clean

NAMES = (
    *("numbering", "deposit", "frequency", "dates", "nonfiling", "spell", "issn", "isbn"),
    *("signatures", "leaves", "kalends", "roman", "capitals"),
)
LONGEST_TEXT = 10_000


class Result(NamedTuple):
    value: str  # `#` for a blank
    explanation: Text
    rule: str


def run(name: str, typed: str, language: str = "", profile: str = "") -> Result:
    if name not in NAMES:
        raise InputError(text("common.unknown_calculator", name=name, names=", ".join(NAMES)))
    if len(typed) > LONGEST_TEXT:
        raise InputError(text("common.too_long", length=len(typed), limit=LONGEST_TEXT))
    if not (typed := clean(typed)):
        raise InputError(text("common.nothing_to_calculate"))
    result: Result = import_module(f"{__name__}.{name}").calculate(typed, language, profile)
    return result
