"""The leaves in a statement of extent: `258 p., [24] h. de lám.` has 129, for plates are not signed."""

from knowledge.calculators import Result
from knowledge.early.extent import read_extent
from knowledge.shelf import text
from knowledge.text import InputError, Text


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    extent = read_extent(typed)
    if extent.leaves is None:
        raise InputError(text("early.counting.only_volumes"))
    counted = extent.counted
    units = (("leaves", "h."), ("pages", "p."), ("columns", "col."))
    terms = " + ".join(f"{counted[unit]} {short}" for unit, short in units if counted[unit])
    remarks = [text("early.counting.total", terms=terms, leaves=extent.leaves, pages=2 * extent.leaves)]
    caveats = {
        "odd_pages": counted["pages"] % 2,
        "columns": counted["columns"],
        "plates": counted["plates"],
        "incomplete": extent.incomplete,
    }
    remarks += [text(f"early.counting.{name}") for name, applies in caveats.items() if applies]
    return Result(str(extent.leaves), Text.join(" ", remarks), "early.counting.leaves")
