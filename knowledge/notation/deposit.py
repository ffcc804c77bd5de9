"""The Spanish legal deposit number, as 017 holds it.

>>> parse_deposit("D.L.: VI-0124/95").number
'VI 124-1995'
"""

import re
from typing import NamedTuple

from knowledge.language.numerals import roman_value
from knowledge.marc.record import Subfield
from knowledge.shelf import RULES, text
from knowledge.text import InputError, clean, fold

FIRST_YEAR = 1958  # year I

_LABEL = re.compile(
    r"^\W*(?:n\w*\W*(?:de )?)?(?:d[ei]p\w*\W*leg\w*|d\W*legal|lege\W*gordailu\w*|l\W*gordailu\w*"
    r"|(?:d\W*l|l\W*g)(?:\W*/\W*(?:d\W*l|l\W*g))?(?![a-z])(?=\W*[a-z]))\W*(?:n[.º°o]+\W*(?=[a-z]))?",
    re.IGNORECASE,
)
_NUMBER = re.compile(
    r"(?P<province>[a-z](?:[. ]*[a-z]){0,2})\W*"
    r"(?P<number>[0-9]{1,3}(?:[. ][0-9]{3}(?![0-9]))?|[0-9]{4,6})[^\w(]+"
    r"(?P<year>[12]\.[0-9]{3}|[0-9]{4}|[0-9]{2}|[ivxl]+)\.?"
)
_ISSUES = re.compile(r"\(([^()]*)\)\.?$")


class Deposit(NamedTuple):
    number: str  # VI 124-1995
    year: int
    issues: str = ""  # those that carry it, without the parentheses: n.1
    misprinted: str = ""  # what goes in $z: as typed there, or with its year in Roman numerals
    known_province: bool = True

    @property
    def statement(self) -> str:
        return f"{self.number} ({self.issues})" if self.issues else self.number

    @property
    def subfields(self) -> tuple[Subfield, ...]:
        return (("a", self.statement), ("z", self.misprinted))[: 2 if self.misprinted else 1]


def parse_deposit(typed: str, this_year: int | None = None, misprint: bool = False) -> Deposit:
    """`this_year` refuses a year still to come. `misprint` takes any year, for a number that goes in $z."""
    whole = clean(typed)
    right, has_wrong, wrong = whole.partition("$z")
    if has_wrong and not misprint:
        return parse_deposit(right, this_year)._replace(misprinted=parse_deposit(wrong, misprint=True).number)
    issues = _ISSUES.search(whole)
    found = _NUMBER.fullmatch(_LABEL.sub("", fold(whole[: issues.start()].rstrip() if issues else whole)))
    # In "V1 591-2003" the 1 is as likely a misread I as the thousands of the number.
    if not found or (found.end("province") == found.start("number") and " " in found["number"]):
        raise InputError(text("notation.deposit.unreadable", typed=whole))
    province = re.sub(r"\W", "", found["province"]).upper()
    serial = int(re.sub(r"\D", "", found["number"]))
    printed = found["year"].replace(".", "").upper()
    year = _year(printed)
    if not serial and not misprint:
        raise InputError(text("notation.deposit.unreadable", typed=whole))
    if year < FIRST_YEAR and not misprint:
        raise InputError(text("notation.deposit.too_early", year=year))
    if this_year and year > this_year + 1 and not misprint:
        raise InputError(text("notation.deposit.future", printed=printed, year=year))
    return Deposit(
        f"{province} {serial}-{year}",
        year,
        issues_carrying(issues[1]) if issues else "",
        "" if printed.isdigit() else f"{province} {serial}-{printed}",
        province in RULES.load("notation.deposit")["offices"]["codes"].split(),
    )


def issues_carrying(typed: str) -> str:
    """What stands in parentheses after the number: captions abbreviated, in lower case, with no spaces."""
    written = clean(typed).strip("() ")
    for abbreviation, forms in RULES.load("notation.deposit")["captions"].items():
        written = re.sub(rf"(?i)(?<![^\W\d])(?:{forms})(?![^\W\d])\.?", abbreviation, written)
    written = re.sub(r"\bvol\. *(?=[0-9])", "v.", re.sub(r"\bv\. *(?=[IVXLC])", "vol.", written))
    written = re.sub(r"([0-9]|\b[IVXLC]+) +(?=zk\.|libk\.)", r"\1.", written)
    return re.sub(r" *([.,/-]) *", r"\1", written)


def _year(printed: str) -> int:
    if not printed.isdigit():
        ordinal = roman_value(printed)
        if not ordinal:
            raise InputError(text("notation.deposit.bad_roman", printed=printed))
        return FIRST_YEAR + ordinal - 1
    if len(printed) == 2:
        return int(printed) + (1900 if int(printed) >= FIRST_YEAR % 100 else 2000)
    return int(printed)
