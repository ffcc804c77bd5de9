"""The signatures (597) checked against the pagination (300)."""

import re

from knowledge.early.extent import Extent, read_extent
from knowledge.early.signatures import Collation, read_signatures
from knowledge.marc.record import Record
from knowledge.shelf import text
from knowledge.text import InputError, Text

_SIGNATURES = re.compile(r"Sign(?:\.|atures|aturas) ?:")


def difference(extent: Extent, collation: Collation) -> Text | None:
    if extent.leaves is None or extent.leaves == collation.leaves:
        return None
    if extent.incomplete or collation.incomplete:  # a fragment need not end with a gathering
        return None
    return text(
        "early.counting.disagree",
        signed=collation.leaves,
        numbered=extent.leaves,
        difference=abs(collation.leaves - extent.leaves),
    )


def disagreement(record: Record) -> Text | None:
    """None also when the record lacks either statement, or one cannot be read."""
    notes = [note for field in record.all("597", "500") if _SIGNATURES.match(note := field.get("a"))]
    if not notes:
        return None
    try:
        runs = [read_signatures(note) for note in notes]
        whole = Collation(tuple(run for one in runs for run in one.runs), any(one.incomplete for one in runs), "")
        return difference(read_extent(record.value("300", "a")), whole)
    except InputError:
        return None
