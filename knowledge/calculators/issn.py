"""`calc issn`: check an ISSN and give it its form."""

from knowledge.calculators import Result
from knowledge.notation.issn import normalise
from knowledge.shelf import text


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    issn = normalise(typed)
    return Result(issn, text("notation.issn.valid", check=issn[-1]), "notation.issn.form")
