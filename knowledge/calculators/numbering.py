"""`calc numbering`: an issue's number and date, or a whole 362, in its recorded form."""

from knowledge.calculators import Result
from knowledge.notation.numbering import normalise
from knowledge.shelf import text
from knowledge.text import Text


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    value, issues = normalise(typed, language)
    first = issues[0]
    if len(issues) > 1:
        reason = text("notation.numbering.run")
    elif first.enumeration and first.chronology:
        parts = {"enumeration": first.enumeration.rstrip("."), "chronology": first.chronology.rstrip(".")}
        reason = text("notation.numbering.both", **parts)
    else:
        reason = text("notation.numbering.number_only" if first.enumeration else "notation.numbering.date_only")
    doubts = dict.fromkeys(doubt for issue in issues for doubt in issue.doubts)
    return Result(value, Text.join(" ", [reason, *doubts]), "notation.numbering.issue")
