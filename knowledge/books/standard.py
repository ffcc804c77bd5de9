"""A record made under the Cuban standards, in standard MARC 21 for exchange."""

import re

from knowledge.books.isbn import rewritten
from knowledge.marc.punctuation import punctuate
from knowledge.marc.record import Field, Record
from knowledge.shelf import text
from knowledge.text import Text


def to_marc21(record: Record) -> tuple[Record, list[Text]]:
    """The record, and what had to be changed. The standards define no local field, so little does."""
    fields, changes = [], []
    for original in record.fields:
        mapped = original
        if original.tag in ("020", "773", "774", "770", "772") and (plain := _without_hyphens(original)) != original:
            mapped = plain
            changes.append(text("books.record.isbn_mapped", tag=original.tag))
        elif re.fullmatch("59[0-9]", original.tag) and original.get("a"):
            mapped = Field("500", "  ", (("a", " ".join(original.values("abcd"))),))
            changes.append(text("books.record.note_mapped", tag=original.tag))
        fields.append(punctuate(mapped))
    leader = record.leader if record.leader[18:19] in ("a", "i") else f"{record.leader[:18]}i{record.leader[19:]}"
    return Record(leader, tuple(fields)), list(dict.fromkeys(changes))


def _without_hyphens(field: Field) -> Field:
    codes = "az" if field.tag == "020" else "z"
    return field.with_subfields(
        (code, rewritten(value, hyphens=False) if code in codes else value) for code, value in field.subfields
    )
