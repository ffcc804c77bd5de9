"""What a card must never show."""

import re

_FAULTS = re.compile(
    r"""
    (?<!\.)\.\.(?!\.)            # a doubled full stop
    | (?<!\.\.)\.\ \.(?!\.\.)
    | [:;/=,+]\ ?[:;/=,+]\       # doubled marks
    | [:;/=,]\.?\ (?:—|--)\      # a mark left hanging at the end of an area
    | (?:—|--)\.?\ (?:—|--)
    | \(\)|\[\]|\(\(
    | \S\ \ +\S
    | (?:[;/=,+—]|\ :)$
    """,
    re.VERBOSE,
)


def faults(drawn):
    whole = " ".join(line.strip() for line in drawn.splitlines() if line.strip())
    found = [whole[max(match.start() - 25, 0) : match.end() + 15] for match in _FAULTS.finditer(whole)]
    return found + [f"unpaired {pair}" for pair in ["[]"] if whole.count(pair[0]) != whole.count(pair[1])]
