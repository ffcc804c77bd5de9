"""The MARC lists of languages and countries, and their names as people type them.

>>> language_code("Euskara"), country_code("Reino Unido")
('baq', 'xxk')
"""

from functools import cache
from typing import Literal

from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text, clean, fold

CodeList = Literal["languages", "countries"]

# Internet habits that are another country's MARC code: taking them at their word would be silently wrong.
_FALSE_FRIENDS = {"es": "sp", "nl": "ne", "ch": "sz", "br": "bl", "co": "ck", "ca": "xxc", "se": "sw"}


@cache
def current(kind: CodeList) -> frozenset[str]:
    return frozenset(RULES.load(f"marc.{kind}")["codes"].split())


def is_language(code: str) -> bool:
    return code in current("languages")


def is_country(code: str) -> bool:
    """With or without the blank that pads a two-letter code in 008."""
    return code.rstrip(" ") in current("countries")


def successor(kind: CodeList, code: str) -> str | None:
    """What replaced a withdrawn code: "" if no single code did, None if it never was a code."""
    found: str | None = RULES.load(f"marc.{kind}")["obsolete"].get(code)
    return found


def language_name(code: str) -> Text:
    """As it is written within a sentence; the code itself for a rare language."""
    return _name("languages", code)


def country_name(code: str) -> Text:
    return _name("countries", code.strip())


def names(kind: CodeList) -> dict[str, Text]:
    """The codes that have a name, the most used first."""
    return {code: _name(kind, code) for code in RULES.load(f"marc.{kind}")["names"]}


def language_code(typed: str) -> str:
    """The MARC code for a code or a name in Spanish, Basque or English."""
    if code := look_up("languages", typed):
        return code
    raise _unknown("languages", "marc.codes.unknown_language", typed)


def country_code(typed: str) -> str:
    """The MARC code, not padded, for a code or a name in Spanish, Basque or English."""
    key = _key(typed)
    if meant := _FALSE_FRIENDS.get(key):
        raise InputError(
            text("marc.codes.iso_country", typed=key, name=country_name(key), meant=country_name(meant), code=meant)
        )
    if code := look_up("countries", typed):
        return code
    raise _unknown("countries", "marc.codes.unknown_country", typed)


def look_up(kind: CodeList, typed: str) -> str:
    """Like `language_code` and `country_code`, but "" for what is not known."""
    key = _key(typed)
    if key in current(kind):
        return key
    return _by_name(kind).get(key) or successor(kind, key) or ""


def _key(typed: str) -> str:
    return fold(clean(typed)).replace(".", "").replace("-", " ").strip(" #")


def _name(kind: CodeList, code: str) -> Text:
    found = RULES.load(f"marc.{kind}")["names"].get(code)
    return Text(*found.split("|")) if found else Text.literal(code)


@cache
def _by_name(kind: CodeList) -> dict[str, str]:
    data = RULES.load(f"marc.{kind}")
    index = {
        _key(name): code
        for part in ("also", "names")
        for code, spellings in data[part].items()
        for name in spellings.split("|")
    }
    if kind == "languages":
        # Basque names a language with its article, without it, or as "in that language".
        for name, code in list(index.items()):
            if name.endswith("a") and len(name) > 4:
                for form in (name[:-1], name + "z", name[:-1] + "ez"):
                    index.setdefault(form, code)
    return index


def _unknown(kind: CodeList, text_id: str, typed: str) -> InputError:
    from difflib import get_close_matches

    shown = clean(typed)[:80]
    problem = text(text_id, typed=shown)
    if close := get_close_matches(_key(shown), _by_name(kind), n=1, cutoff=0.8):
        problem = text("marc.codes.did_you_mean", problem=problem, name=_name(kind, _by_name(kind)[close[0]]))
    return InputError(problem)
