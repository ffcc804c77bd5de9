"""Names in braces, such as `{dollar}`, for what a line of text cannot hold as it is. The convention is MARCMaker's."""

import re
from functools import cache

from knowledge.shelf import RULES

UNPRINTABLE = "\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff"  # for a character class
NAME = r"[A-Za-z0-9+]{2,10}\}"  # what follows the opening brace

_NAMES = {
    "$": "dollar",
    "\\": "bsol",
    "{": "lcub",
    "}": "rcub",
    "|": "verbar",
    "#": "num",
    " ": "space",
    "«": "laquo",
    "\xa0": "nbsp",
}
_SIGNS = {name: sign for sign, name in _NAMES.items()}
_MNEMONIC = re.compile(rf"\{{{NAME}")
_CODE_POINT = re.compile(r"U\+((?:10|[0-9A-F])?[0-9A-F]{4})")
_PENDING = "\udfff"  # marks an accent that still has to move behind its letter; decoded text never has it
_ACCENTS_FIRST = re.compile(f"((?:{_PENDING}.)++)(.?)", re.S)


def spelled(sign: str) -> str:
    return f"{{{_NAMES.get(sign) or f'U+{ord(sign):04X}'}}}"


def escape(value: str, awkward: re.Pattern[str]) -> str:
    return awkward.sub(lambda found: spelled(found[0]), value)


@cache
def _marcmaker() -> dict[str, str]:
    from html.entities import name2codepoint

    data = RULES.load("formats.mnemonics")
    letters = {name: chr(code) for name, code in name2codepoint.items() if 0xC0 <= code <= 0xFF}
    accents = {name: _PENDING + accent for name, accent in data["accents"].items()}
    return {**letters, **data["signs"], **accents}


def _sign(found: re.Match[str]) -> str:
    name = found[0][1:-1]
    if name in _SIGNS:
        return _SIGNS[name]
    if (code := _CODE_POINT.fullmatch(name)) and not 0xD800 <= int(code[1], 16) <= 0xDFFF:
        return chr(int(code[1], 16))
    return _marcmaker().get(name, found[0])


def unescape(value: str) -> str:
    """Braces around anything that is not a known name are the cataloguer's own, and stay."""
    if "{" not in value:
        return value
    value = _MNEMONIC.sub(_sign, value)
    return _ACCENTS_FIRST.sub(lambda found: found[2] + found[1].replace(_PENDING, ""), value)
