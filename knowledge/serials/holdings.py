"""What libraries without the serials module hold (999)."""

import re
from functools import partial

from knowledge.marc.record import field
from knowledge.serials.serial import Serial
from knowledge.shelf import text
from knowledge.text import InputError

_HOLDING = re.compile(r"(?:(?P<code>[A-Z][0-9]{4})\b:? ?)?(?:(?:fondos|liburutegian):? ?)?(?P<run>.*)", re.IGNORECASE)


def _holding(typed: str, own_code: str) -> tuple[str, str]:
    found = _HOLDING.fullmatch(typed)
    if not found or not re.search("[0-9]", found["run"]):
        raise InputError(text("serials.holdings.nothing_held", typed=typed))
    if not (code := found["code"] or own_code):
        raise InputError(text("serials.holdings.no_code", typed=typed))
    return code.upper(), re.sub(" ?([,-]) ?", r"\1", found["run"])


def ask_holdings(serial: Serial) -> None:
    runs: dict[str, list[str]] = {}
    read = partial(_holding, own_code=serial.proposal.record.value("040", "a"))
    for code, run in serial.talk.lines("serials.holdings.held", read):
        runs.setdefault(code, []).append(run)
    for code in sorted(runs):
        held = serial.words("holdings.held", run=",".join(runs[code]))
        serial.add(field("999", "##", ("5", code), ("a", held)), "holdings.held")
