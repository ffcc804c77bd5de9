"""Which indicators and subfields each field may have, without their names: all that checking a record needs."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from knowledge.shelf import RULES, Data

_RANGE = re.compile(r"(\d)-(\d)")


class Shape(NamedTuple):
    """Each string holds the codes allowed, with a space for a blank."""

    repeatable: bool
    indicators: tuple[str, ...] = ()  # none for a control field
    single: str = ""  # subfields that occur once
    repeating: str = ""


def codes(written: str) -> str:
    """The codes that a rule file writes in short.

    >>> codes("#0-38")
    ' 01238'
    """
    if written == "-":
        return ""
    return _RANGE.sub(lambda span: "0123456789"[int(span[1]) : int(span[2]) + 1], written).replace("#", " ")


@cache
def overlay(practice: str) -> Data:
    """What a practice lays over MARC 21; empty for one that adds nothing."""
    name = f"marc.local.{practice}"
    return RULES.load(name) if name in RULES.names("marc.local") else {}


@cache
def shapes(practice: str = "marc21") -> Mapping[str, Shape]:
    standard, local = RULES.load("marc.fields"), overlay(practice)
    written = standard["fields"] | {tag: standard["fields"][twin] for tag, twin in local.get("twins", {}).items()}
    found = {tag: Shape(repeatable == "R") for tag, repeatable in standard["control"].items()}
    for tag, line in (written | local.get("fields", {})).items():
        repeatable, first, second, single, repeating = line.split()
        found[tag] = Shape(repeatable == "R", (codes(first), codes(second)), codes(single), codes(repeating))
    return found


def withdrawn_parts(tag: str) -> list[str]:
    """First indicators, second indicators and subfields that this field once had."""
    return [codes(part) for part in RULES.load("marc.fields")["withdrawn"].get(tag, "- - -").split()]


@lru_cache(maxsize=1_000)
def replaced_by(tag: str) -> str:
    """For a withdrawn field, the tags that hold its content now."""
    return str(RULES.load("marc.fields")["withdrawn_fields"].get(tag, ""))


@lru_cache(maxsize=1_000)
def is_local(tag: str) -> bool:
    """Left to each library or system: whatever it holds is no fault."""
    return bool(re.fullmatch(RULES.load("marc.fields")["local"], tag))
