"""A day in the Roman calendar as a modern date: `IX Kal. Iun. 1501` is 1501-05-24."""

from knowledge.calculators import Result
from knowledge.early.kalendar import read_roman_day


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    day = read_roman_day(typed)
    return Result(day.iso, day.explanation, "early.calendar.kalends")
