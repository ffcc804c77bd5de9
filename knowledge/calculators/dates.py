"""`calc dates`: 008/06-14 for a 260 $c. The profile says whether it is a serial's, an early book's or a book's."""

import re
from datetime import date

from knowledge.calculators import Result
from knowledge.notation.dates import parse_dates
from knowledge.profiles import profile as profile_named
from knowledge.rule import rule

_BEFORE_1831 = re.compile(r"\b1(?:[4-7][0-9-]|8[0-2])[0-9-]|\b1830|^\W*(?:M|CI[Ɔↄ])[.\sMDCLXVIƆ]{2,}\W*$")
_RUN_OF_YEARS = re.compile(r"[0-9]{4}\??\]? ?[-–]|[0-9-]\??\] ?[-–]|^[-–]|[MDCLXVI] ?[-–]")


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    practice = profile_named(profile).practice if profile else ""
    if practice == "bne" or (not practice and _BEFORE_1831.search(typed) and not _RUN_OF_YEARS.search(typed)):
        from knowledge.early import dates as early_dates

        return early_dates.calculate(typed)
    dates = parse_dates(typed, date.today().year, keep_probable=practice in ("marc21", "nc"))
    if practice != "nc":
        return Result(dates.codes, dates.explanation, "notation.dates.serial")
    years = re.findall("[0-9]{4}", typed)
    if _RUN_OF_YEARS.search(typed) and dates.first != dates.last:
        value = f"m{dates.first}{dates.last}"
    elif len(years) == 2 and "u" in dates.first:
        value = f"q{years[0]}{years[1]}"
    else:
        value = "nuuuuuuuu" if dates.first == "uuuu" else f"s{dates.first}####"
    return Result(value, rule("notation.dates.book").explanation, "notation.dates.book")
