"""`calc deposit`: a legal deposit number as 017 holds it."""

from datetime import date

from knowledge.calculators import Result
from knowledge.notation.deposit import parse_deposit
from knowledge.shelf import text
from knowledge.text import Text


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    deposit = parse_deposit(typed, date.today().year)
    reasons = [text("notation.deposit.explained", year=deposit.year)]
    if deposit.misprinted:
        reasons.append(text("notation.deposit.roman", printed=deposit.misprinted))
    if not deposit.known_province:
        reasons.append(text("notation.deposit.unknown_province", province=deposit.number.split()[0]))
    return Result(deposit.statement, Text.join(" ", reasons), "notation.deposit.number")
