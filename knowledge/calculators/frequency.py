"""`calc frequency`: 008/18-19 for a statement of frequency."""

from knowledge.calculators import Result
from knowledge.notation.frequency import parse_frequency


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    frequency = parse_frequency(typed)
    return Result(frequency.codes.replace(" ", "#"), frequency.explanation, frequency.rule)
