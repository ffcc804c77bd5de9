"""A part shown in the record of its host: in the note of contents, and under an added entry."""

import re

from knowledge.books.contents import BETWEEN_ITEMS, content
from knowledge.books.description import Description
from knowledge.books.headings import name_field, read_name
from knowledge.books.title import variant
from knowledge.books.transcribe.names import inverted, read_statement
from knowledge.marc.links import link_heading
from knowledge.marc.punctuation import without_stop
from knowledge.marc.record import field
from knowledge.text import fold


def volumes_listed(book: Description) -> int:
    """The highest volume in the note of contents, else the number of volumes in the extent."""
    record = book.proposal.record
    listed = " ".join(value for note in record.all("505") for value in note.values("ag"))
    if numbers := re.findall(r"\b[tv]\. ?\[?([0-9]{1,3})\b", listed):
        return max(map(int, numbers))
    counted = re.match(r"([0-9]{1,3}) [tv]\.", record.value("300", "a"))
    return int(counted[1]) - 1 if counted else 0


def add_to_contents(book: Description, items: list[str], rule: str, whole: bool) -> None:
    """The note that the record has is lengthened; without one, a new note is begun."""
    notes = book.proposal.record.all("505")
    said = {fold(without_stop(item.strip())) for note in notes for v in note.values("at") for item in v.split("--")}
    new = [written for item in items if fold(written := content(item, book.text_language or "spa")) not in said]
    if not new:
        return
    if notes and notes[-1].subfields[-1][0] == "a":
        *earlier, (_, last) = notes[-1].subfields
        longer = notes[-1].with_subfields([*earlier, ("a", BETWEEN_ITEMS.join([without_stop(last), *new]))])
        book.replace_note(notes[-1], longer, rule)
    else:
        book.note("contents", field("505", "0#" if whole else "2#", ("a", BETWEEN_ITEMS.join(new))), rule)


def add_analytic_entries(book: Description, items: list[str]) -> None:
    """The part's own heading and its title; its title alone if it has no author."""
    for place, item in enumerate(items, 1):
        title, _, credited = item.partition(" / ")
        title = variant(re.sub(r"^(?:t|v|pt)\.\[?[0-9]+[.\]] ", "", content(title, "spa")))
        names = read_statement(credited).names
        proposed = inverted(names[0], book.text_language or "spa") if names else link_heading(book.proposal.record)
        name = book.talk.parsed(
            "books.part.heading", read_name, n=place, slots={"title": title}, default=proposed or None
        )
        if name:
            heading = name_field(book.talk, name, f"part{place}")
            book.add(
                field(heading.tag, heading.indicators[0] + "2", *heading.subfields, ("t", title)), "part.added_entry"
            )
        else:
            book.add(field("740", "02", ("a", title)), "part.added_entry")
