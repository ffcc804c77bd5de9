"""The leaves in a collation formula: `¶4, §6, A-Z4` has 102."""

from knowledge.calculators import Result
from knowledge.early.signatures import read_signatures
from knowledge.shelf import text
from knowledge.text import Text


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    collation = read_signatures(typed)
    terms = " + ".join(f"{run.leaves} ({run.written})" for run in collation.runs)
    remarks = [text("early.counting.total", terms=terms, leaves=collation.leaves, pages=2 * collation.leaves)]
    if any(run.gatherings > 8 for run in collation.runs):
        remarks.append(text("early.counting.alphabet"))
    if collation.incomplete:
        remarks.append(text("early.counting.incomplete"))
    return Result(str(collation.leaves), Text.join(" ", remarks), "early.counting.signatures")
