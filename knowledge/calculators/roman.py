"""A Roman numeral as early books print it: `M.DC.XXXIII`, `CIƆ.IƆ.XCV`, `M.cccc.lxxxxiiij`."""

from knowledge.calculators import Result
from knowledge.early.numerals import read_ordinal, read_roman, roman_groups, without_year_words
from knowledge.shelf import text

RULE = "early.calendar.roman"


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    numeral = without_year_words(typed) or typed
    if ordinal := read_ordinal(numeral):
        return Result(str(ordinal), text("early.calendar.ordinal", typed=numeral, value=ordinal), RULE)
    value = read_roman(numeral)
    terms = " + ".join(f"{group} ({worth})" for group, worth in roman_groups(numeral))
    return Result(str(value), text("early.calendar.sum", terms=terms, value=value), RULE)
