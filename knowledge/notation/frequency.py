"""A statement of frequency (310, 321) and its codes in 008/18-19.

>>> parse_frequency("Mensual (excepto jul. y ag.)").codes
'mn'
"""

import re
from functools import cache
from typing import NamedTuple

from knowledge.language.numerals import before_noun, cardinal
from knowledge.shelf import RULES, Data, text
from knowledge.text import InputError, Text, clean, fold

_DATES = re.compile(r",\s*((?:[^\W\d]{2,6}\.? )?<?\[?[0-9/]*[0-9]{4}\b.*)$")


class Frequency(NamedTuple):
    codes: str  # 008/18 and 008/19; a blank is a space
    statement: str  # for 310 $a
    rule: str
    dates: str = ""  # typed after a comma, for 310 $b

    @property
    def explanation(self) -> Text:
        regularity = text(f"notation.frequency.regularity_{self.codes[1]}")
        codes = self.codes.replace(" ", "#")
        return text(
            "notation.frequency.explained",
            frequency=codes[0],
            meaning=meaning(codes[0]),
            regularity=codes[1],
            how=regularity,
        )


class _Reading(NamedTuple):
    start: int
    end: int
    code: str
    regularity: str
    per_year: int = 0  # when it is stated as so many issues a year


def frequency_codes() -> list[str]:
    """The values of 008/18, the commonest first; `#` is irregular."""
    return list(_data()["frequency"])


def meaning(code: str) -> Text:
    """What the code means, to show beside a word like *Bimensual*."""
    return Text.of(_data()["frequency"][code.replace(" ", "#")]["meaning"])


def of_code(code: str, language: str) -> Frequency:
    """The plain frequency with this 008/18, worded in the language of cataloguing."""
    entry = _data()["frequency"][code.replace(" ", "#")]
    regularity = {"#": "x", " ": "x", "u": "u"}.get(code, "r")
    return Frequency(code.replace("#", " ") + regularity, entry.get(language, entry["spa"]), "notation.frequency.named")


def issues_a_year(count: int, language: str) -> Frequency:
    """`Diez n. al año`, `Urtean bi zk.`: the number is always in words."""
    language = language if language in ("spa", "baq", "eng") else "spa"
    words = _data()["wording"]["one_a_year" if count == 1 else "issues_a_year"][language]
    statement = words.format(count=before_noun(cardinal(count, language), language))
    return Frequency(_nearest(count) + "x", statement[0].upper() + statement[1:], "notation.frequency.counted")


def parse_frequency(typed: str, language: str = "") -> Frequency:
    """With a language of cataloguing, a plain frequency is reworded in it; one with exceptions stays as typed."""
    statement = clean(typed)
    dates = _DATES.search(statement)
    statement = (statement[: dates.start()] if dates else statement).rstrip(", ")
    statement = statement.capitalize() if statement.isupper() else statement[:1].upper() + statement[1:]
    words = _in_figures(fold(statement))
    reading = _first_reading(words)
    if reading is None and re.search(_pattern("varies"), words):
        return Frequency("uu", statement, "notation.frequency.varies", dates[1] if dates else "")
    if reading is None and re.search(_pattern("working_days"), words):
        return Frequency("dn", statement, "notation.frequency.exceptions", dates[1] if dates else "")
    if reading is None:
        raise InputError(text("notation.frequency.unreadable", typed=clean(typed)))
    rest = f"{words[: reading.start]} {words[reading.end :]}"
    regularity, rule = _regularity(reading, rest)
    found = Frequency(reading.code.replace("#", " ") + regularity, statement, f"notation.frequency.{rule}")
    if language and not re.sub(_pattern("idle") + r"|\W", "", rest):
        if reading.per_year:
            found = issues_a_year(reading.per_year, language)
        elif reading.code != "z" and (plain := of_code(reading.code, language)).codes == found.codes:
            found = plain
    return found._replace(dates=dates[1] if dates else "")


def _data() -> Data:
    return RULES.load("notation.frequency")


def _pattern(name: str) -> str:
    return rf"\b(?:{_data()['patterns'][name]})\b"


@cache
def _numbers() -> dict[str, int]:
    numbers = {
        re.sub("[ -]", " ", fold(words)): number
        for language in ("spa", "baq", "eng", "fre", "cat")
        for number in range(1, 53)
        for words in (cardinal(number, language), before_noun(cardinal(number, language), language))
    }
    numbers.update(_data()["numbers"])
    return numbers


def _in_figures(words: str) -> str:
    """Numbers as figures, even where Basque joins them to the period: *hiruhilabetekaria*, *bitan*."""
    words = re.sub(r"\b(bi|hiru|lau|bost|sei)-?(?=h?il|aste|urte|egun)", r"\1 ", words.replace("hirurte", "hiruurte"))
    words = re.sub(r"\btwice\b", "2 times", re.sub(r"\bonce(?= (?:a|per|every|each)\b)", "1 times", words))
    words = re.sub(r"\b(?:bost|hamar|hamabost)(?=etan\b)|\b[a-z]+(?=tan\b)", r"\g<0> ", words)
    parts = re.findall(r"[a-z]+|[0-9]{1,4}|[^a-z0-9\s-]", words)
    found = []
    while parts:
        length = next((n for n in (4, 3, 2, 1) if " ".join(parts[:n]) in _numbers()), 0)
        found.append(str(_numbers()[" ".join(parts[:length])]) if length else parts[0])
        parts = parts[length or 1 :]
    return " ".join(found)


def _first_reading(words: str) -> _Reading | None:
    readings = [
        _Reading(*match.span(), code, {"#": "x", "u": "u"}.get(code, "r"))
        for code, entry in _data()["frequency"].items()
        if (match := re.search(rf"\b(?:{entry['words']})\b", words))
    ]
    for unit, entry in _data()["unit"].items():
        slots = {"unit": f"(?:{entry['words']})", "each": entry["each"], "n": r"(?P<n>[0-9]+)"} | _data()["patterns"]
        for kind in ("counted", "every"):
            for template in _data()["phrases"][kind]:
                if match := re.search(rf"\b{template.format_map(slots)}\b", words):
                    readings.append(_of_phrase(match, kind, unit, entry))
    return min(readings, key=lambda reading: (reading.start, -reading.end), default=None)


def _of_phrase(match: re.Match[str], kind: str, unit: str, entry: Data) -> _Reading:
    count = int(match.groupdict().get("n") or 1)
    if not 0 < count <= (entry["most"] if kind == "counted" else 999):
        raise InputError(text("notation.frequency.impossible", count=count))
    as_issues = not re.search(_pattern("times") + "|an 1$", match[0])  # urtean behin
    if kind == "counted" and unit == "year" and (as_issues or str(count) not in entry["counted"]):
        return _Reading(*match.span(), _nearest(count), "x", count)
    codes = entry[kind].get(str(count), "zr")
    return _Reading(*match.span(), codes[0], codes[1])


def _nearest(per_year: int) -> str:
    code: str = next(code for most, code in _data()["issues_a_year"]["up_to"] if per_year <= most)
    return code


def _regularity(reading: _Reading, rest: str) -> tuple[str, str]:
    """008/19, and the rule that gives it."""
    if reading.per_year:
        return "x", "counted"
    if reading.regularity in "xu":
        return reading.regularity, "named"
    if re.search(rf"\b(?:{_data()['frequency']['#']['words']})\b", rest):
        return "x", "named"
    if re.search(_pattern("exception"), rest):
        return "n", "exceptions"
    if re.search(_pattern("yearly_cumulation"), rest):
        return reading.regularity, "cumulated"
    if re.search(_pattern("addition"), rest):
        return "n", "exceptions"
    if (counted := _first_reading(rest)) and counted.per_year:
        return "x", "counted"
    return reading.regularity, "named"
