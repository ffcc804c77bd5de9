"""Main and added entries for the names in the statement of responsibility."""

import re

from knowledge.books.description import Description
from knowledge.books.transcribe import names
from knowledge.decision import table
from knowledge.interview.talk import Talk
from knowledge.marc.codes import look_up
from knowledge.marc.punctuation import without_stop
from knowledge.marc.record import Field, Subfield, field
from knowledge.shelf import text
from knowledge.text import InputError

_DATES = re.compile(
    r"(?:, ?| ?\()((?:(?:n|m|ca|fl)\. ?)?[0-9]{3,4}\??(?:-(?:(?:ca\. ?)?[0-9]{3,4}\??)?)?(?: a\. ?C\.)?)\)?$"
)
_FULLER_FORM = re.compile(r" (\([^()0-9]+\))$")
_MEETING = re.compile(r"(.+?) \(([^()]*[0-9][^()]*)\)$")


def read_name(typed: str) -> str:
    name = without_stop(typed.strip(" ,;"))
    if not re.match(r"\W*[^\W\d_]|.*[^\W\d_]{2}", name):
        raise InputError(text("books.names.not_a_name", typed=typed))
    return name


def ask_headings(book: Description, statements: list[str]) -> None:
    talk = book.talk
    read = [names.read_statement(statement) for statement in statements]
    proposed = list(dict.fromkeys(names.inverted(name, book.text_language) for said in read for name in said.names))
    # A comic's writer and artist count together: more than three in all put it under its title.
    crowded = "comic" in book.has and len(proposed) > names.MOST_NAMES
    if crowded:
        proposed = list(dict.fromkeys(names.inverted(said.names[0], book.text_language) for said in read if said.names))
    typed: list[str] = talk.lines("books.names.headings", read_name, default=proposed or None)
    if not typed:
        return
    fields = [name_field(talk, name, place) for place, name in enumerate(typed, 1)]
    if crowded or (statements and names.has_others(statements[0])):
        role = "many"
    elif read and not read[0].creative and not ("comic" in book.has and read[0].role.startswith(("il", "irud"))):
        is_that_name = any(names.same_person(name, typed[0]) for name in read[0].names)
        role = "editor" if is_that_name else "unclear"
    else:
        role = "author" if read and fields[0].tag == "700" else "unclear"
    row = table("books.names.main_entry").decide(role=role)
    assumed = {"name": "yes", "title": "no", "ask": None}[row.then]
    if talk.yes("books.names.is_main", slots={"name": typed[0]}, assume=assumed):
        book.author = typed[0]
        main = fields.pop(0)
        book.add(main._replace(tag="1" + main.tag[1:]), "names.comic" if "comic" in book.has else "names.main")
    for added in fields:
        book.add(added, "names.added")


def name_field(talk: Talk, name: str, n: int | str) -> Field:
    """As an added entry. What kind of name it is is asked only when its form does not show it."""
    kind = talk.choice("books.names.kind", n=n, slots={"name": name}, assume=_evident_kind(name))
    if kind == "meeting":
        return field("711", "2#", *_meeting(name))
    if kind == "body":
        first, *units = re.split(r"(?<=[^\W\d_]{3}|..\))\. (?=[^\W\d_])", name)
        is_government = (
            len(first) > 3 and not names.is_body(first) and (bool(units) or bool(look_up("countries", first)))
        )
        return field("710", "1#" if is_government else "2#", ("a", first), *(("b", unit) for unit in units))
    dates = _DATES.search(name)
    name = name[: dates.start()] if dates else name
    fuller = _FULLER_FORM.search(name)
    subfields = [("a", name[: fuller.start()] if fuller else name), ("q", fuller[1] if fuller else "")]
    return field("700", "0#" if kind == "forename" else "1#", *subfields, ("d", dates[1] if dates else ""))


def _evident_kind(name: str) -> str | None:
    if names.is_meeting(name):
        return "meeting"
    if names.is_body(name):
        return "body"
    return "surname" if "," in _DATES.sub("", name) else None


def _meeting(name: str) -> list[Subfield]:
    found = _MEETING.fullmatch(name)
    if not found:
        return [("a", name)]
    parts = [part.strip() for part in found[2].split(":") if part.strip()]
    return [("a", found[1])] + [
        ("d" if re.match("[0-9]{4}", part) else "n" if part[0].isdigit() else "c", part) for part in parts
    ]
