"""Subjects, which the standards do not rule on: each goes under the tag that its form shows."""

import re

from knowledge.books.description import Description
from knowledge.books.marks import capitalised
from knowledge.books.transcribe.names import is_body, is_meeting
from knowledge.early.headings import subdivision_code
from knowledge.early.places import is_place
from knowledge.marc.record import Field, field
from knowledge.serials.headings import heading


def subjects(book: Description) -> None:
    if "subjects" not in book.has:
        return
    for line in book.talk.lines("books.record.subjects"):
        head, *terms = (capitalised(part.strip()) for part in re.split(r"--|—| [-–] ", line))
        if re.search(r"\w", head):
            main = _main_heading(book, head)
            subdivisions = [(subdivision_code(term), term) for term in terms if term]
            book.add(main.with_subfields([*main.subfields, *subdivisions]), "record.subject")


def _main_heading(book: Description, head: str) -> Field:
    # "Libros, Comercio de" and "Bancos de datos" are topics: only a second capital suggests a name.
    has_capital = any(word[0].isupper() for word in head.split()[1:])
    likely = "meeting" if is_meeting(head) else "body" if is_body(head) else "person" if "," in head else ""
    evident = "place" if is_place(head) else None if has_capital and likely else "topic"
    if likely == "person" and re.fullmatch(r"[^,0-9]+, [A-ZÁ-Ú][^,0-9]+(?<! de), [0-9]{4}-(?:[0-9]{4})?", head):
        evident = "person"
    kind = book.talk.choice(
        "early.names.subject_kind", n=head, slots={"name": head}, assume=evident, default=likely or "topic"
    )
    if kind in ("topic", "place"):
        return field("651" if kind == "place" else "650", "#4", ("a", head))
    name = heading({"person": "600", "body": "610", "meeting": "611", "title": "630"}[kind], head)
    return name._replace(indicators=name.indicators[0] + "4")
