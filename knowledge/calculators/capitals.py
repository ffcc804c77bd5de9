"""A title printed in capitals, transcribed: `VNIVERSA PHILOSOPHIA` is `Vniuersa philosophia`."""

from knowledge.calculators import Result
from knowledge.early.capitals import lower_case
from knowledge.rule import rule

RULE = "early.spelling.capitals"


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    return Result(lower_case(typed), rule(RULE).explanation, RULE)
