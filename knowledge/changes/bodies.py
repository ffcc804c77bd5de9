"""A body that is new to a serial: its access point, and whether the record has it already."""

import re

from knowledge.changes.sheet import ChangeSheet
from knowledge.marc.record import Record, field
from knowledge.serials.headings import bilingual_tag, heading, is_jurisdiction, likely_heading, read_bilingual
from knowledge.text import InputError, fold


def add_body(sheet: ChangeSheet, tag: str, statement: str) -> None:
    """Under the RLPE, as near to its heading as can be told: `Amurrio. Ayuntamiento`, and its Basque form."""
    try:
        name = read_bilingual(likely_heading(statement)) if sheet.follows_rlpe else None
    except InputError:
        name = None
    if name is None:
        return sheet.add(field(tag, "2#", ("a", statement.partition(" = ")[0])), "body_entry")
    first = "1" if is_jurisdiction(name) else "2"
    own, other = (heading(tag, form, first) for form in (name.own(sheet.language), name.other(sheet.language)))
    sheet.add(own, "body_entry")
    if other != own:
        sheet.add(other._replace(tag=bilingual_tag(tag)), "serials.names.bilingual")
    return None


def names(record: Record, body: str) -> bool:
    """Whether the record has this body in its title, in an access point or in a note, in whatever order of words."""

    def words(name: str) -> set[str]:
        return {word for word in re.findall(r"\w+", fold(name)) if len(word) > 3 or word == fold(name)}

    forms = [words(form) for form in (*body.split(" = "), *likely_heading(body).split(" = "))]
    had = [words(" ".join(found.values("abcnp"))) for found in record.all("110", "245", "550", "710", "901", "911")]
    return any(form and form <= known for form in forms for known in had)
