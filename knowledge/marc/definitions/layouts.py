"""Which codes each position of the leader, 006, 007 and 008 may hold, without their names."""

import re
from functools import cache
from typing import NamedTuple

from knowledge.marc.definitions.shapes import codes, overlay
from knowledge.shelf import RULES

FILL = "|"
LEADER_LENGTH = 24
LENGTH_008 = 40
LENGTH_006 = 18
SHIFT_006 = 17  # 006/01-17 are 008/18-34


class Span(NamedTuple):
    key: str  # as the standard writes it: "06", "07-10"
    start: int
    end: int  # one past its last position
    codes: str  # empty where a pattern stands for them: dates, numbers, two-letter codes
    pattern: re.Pattern[str]
    withdrawn: str


def bounds(key: str) -> tuple[int, int]:
    return int(key[:2]), int(key[-2:]) + 1


def layout_names() -> list[str]:
    return list(RULES.load("marc.fixed")["layout"])


@cache
def spans(layout: str, practice: str = "") -> tuple[Span, ...]:
    """A layout is `leader`, `holdings_leader`, `all`, a kind of material (`books`, `continuing`...) or `007c`..."""
    data = RULES.load("marc.fixed")
    local = overlay(practice).get("codes", {}).get(layout, {})
    found = []
    for key, written in data["layout"].get(layout, {}).items():
        start, end = bounds(key)
        fill = "" if "leader" in layout or key == "00-05" else FILL
        if written.startswith("/"):
            allowed = ""
            pattern = "|".join(filter(None, (written.strip("/"), local.get(key)))).replace("#", " ")
            pattern += rf"|\|{{{end - start}}}" if fill else ""
        else:
            allowed = codes(written + local.get(key, ""))
            pattern = f"[{allowed}{fill}]{{{end - start}}}"
        withdrawn = codes(data["withdrawn"].get(layout, {}).get(key, ""))
        found.append(Span(key, start, end, allowed, re.compile(pattern, re.ASCII), withdrawn))
    return tuple(found)


@cache
def material_of(kind: str) -> str:
    """The layout for a code of leader/06 or 006/00; empty if it is no such code."""
    return next((name for name, kinds in RULES.load("marc.fixed")["material"].items() if kind and kind in kinds), "")


def material(leader: str) -> str:
    """The layout of a record's 008/18-34, or `holdings`."""
    if leader[6:8] in ("as", "ai", "ab"):
        return "continuing"
    return "" if leader[6:7] == "s" else material_of(leader[6:7])


def lengths(layout: str) -> tuple[int, int]:
    """The shortest and the longest that a 007 or a holdings 008 may be."""
    longest = spans(layout)[-1].end
    return RULES.load("marc.fixed")["shortest"].get(layout, longest), longest
