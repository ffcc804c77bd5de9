"""`calc frequency`: 008/18-19 for a statement of frequency."""

from knowledge.calculators import Result
from knowledge.notation.frequency import parse_frequency
from knowledge.rule import rule
from knowledge.text import Text


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    frequency = parse_frequency(typed)
    explanation = frequency.explanation
    if frequency.rule != "notation.frequency.named":
        explanation = Text.join(" ", [explanation, rule(frequency.rule).explanation])
    return Result(frequency.codes.replace(" ", "#"), explanation, frequency.rule)
