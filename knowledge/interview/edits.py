"""Fields that the cataloguer rewrote, removed or added. They are kept among the answers.

An edit is tied to the field as it was proposed: if an answer changes that field, the record follows the answer.
"""

import re

from knowledge.interview.proposal import Entry, Proposal
from knowledge.interview.question import LONGEST_ANSWER, Answers
from knowledge.marc.record import Field, control, field
from knowledge.shelf import text
from knowledge.text import InputError, clean

_LINE = re.compile(r"T?(?P<tag>[0-9]{3}) (?P<rest>.+)")
_DATA = re.compile(r"(?P<indicators>[0-9a-z#\\]{2}) ?(?P<subfields>\$[0-9a-z].*)")
_DOLLAR = "{dollar}"


def editable(shown: Field) -> str:
    """The field as one line that `read_edit` reads back."""
    return str(shown.with_subfields((code, value.replace("$", _DOLLAR)) for code, value in shown.subfields))


def read_edit(line: str) -> Field:
    if len(line) > LONGEST_ANSWER:
        raise InputError(text("common.too_long", length=len(line), limit=LONGEST_ANSWER))
    whole = _LINE.fullmatch(clean(line))
    if whole and whole["tag"] < "010":
        return control(whole["tag"], whole["rest"].replace("#", " "))
    if whole and (data := _DATA.fullmatch(whole["rest"])):
        parts = re.split(r"\$([0-9a-z])", data["subfields"])[1:]
        values = (value.strip().replace(_DOLLAR, "$") for value in parts[1::2])
        edited = field(whole["tag"], data["indicators"].replace("\\", "#"), *zip(parts[::2], values, strict=True))
        if edited.subfields:
            return edited
    raise InputError(text("common.not_a_field"))


def edit_key(proposal: Proposal, entry: Entry | None, answers: Answers) -> str:
    """Where to keep an edit of this entry (an empty line removes it), or of a new field if there is no entry."""
    if entry is None:
        added = f"add:{proposal.key}:"
        return next(key for n in range(1, len(answers) + 2) if (key := f"{added}{n}") not in answers)
    return entry.answers[0] if entry.rule == "common.edited" else f"edit:{proposal.key}:{entry.field}"


def apply_edits(proposal: Proposal, answers: Answers) -> None:
    edits = {key: str(line) for key, line in answers.items() if key.startswith(("edit:", "add:"))}
    if not edits:
        return
    for place, entry in enumerate(proposal.entries):
        if (key := f"edit:{proposal.key}:{entry.field}") in edits:
            edited = read_edit(edits[key]) if edits[key] else entry.field
            proposal.entries[place] = Entry(
                edited, "edited" if edits[key] else "removed", "common.edited", None, (key,)
            )
    for key, line in edits.items():
        if line and key.startswith(f"add:{proposal.key}:"):
            proposal.add(read_edit(line), "common.edited", using=[key], status="edited")
