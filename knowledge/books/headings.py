"""Main and added entries for the names in the statement of responsibility."""

import re

from knowledge.books.description import Description
from knowledge.books.marks import elements
from knowledge.books.transcribe import names
from knowledge.decision import table
from knowledge.interview.talk import Talk
from knowledge.marc.punctuation import without_stop
from knowledge.marc.record import Field
from knowledge.serials.headings import Bilingual, add_with_equivalent, body_indicator, heading, read_bilingual
from knowledge.shelf import text
from knowledge.text import InputError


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
    forms = talk.parsed(
        "books.names.headings",
        lambda line: [_forms(book, name.text) for name in elements(line.replace(";", " ; "), ";")],
        default=" ; ".join(proposed) or None,
    )
    if not forms:
        return
    typed = [own for own, _ in forms]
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
    is_main = talk.yes("books.names.is_main", slots={"name": typed[0]}, assume=assumed)
    book.author = typed[0] if is_main else ""
    for place, (name, (_, other_form)) in enumerate(zip(fields, forms, strict=True)):
        if is_main and not place:
            _add(book, "1" + name.tag[1:], name, other_form, "names.comic" if "comic" in book.has else "names.main")
        else:
            _add(book, name.tag, name, other_form, "names.added")


def _forms(book: Description, typed: str) -> tuple[str, str]:
    """The name, and its form in the other language where the RLPE's catalogue has one: `Spanish = Basque`."""
    if not book.is_rlpe or "=" not in typed:
        return read_name(typed), ""
    both = read_bilingual(read_name(typed))
    return both.own(book.language), both.other(book.language)


def name_field(talk: Talk, name: str, n: int | str) -> Field:
    """As an added entry. What kind of name it is is asked only when its form does not show it."""
    kind = talk.choice("books.names.kind", n=n, slots={"name": name}, assume=_evident_kind(name))
    if kind == "meeting":
        return heading("711", name)
    if kind == "body":
        return heading("710", name, body_indicator(talk, Bilingual(name, name), n))
    if kind == "surname" and "," not in (plain := heading("700", name).get("a")) and " " in plain:
        proposed = name.replace(plain, names.inverted(plain, "spa"))
        name = talk.required("books.names.surname_first", read_name, n=n, default=proposed)
    return heading("700", name)._replace(indicators="0 " if kind == "forename" else "1 ")


def _evident_kind(name: str) -> str | None:
    if names.is_meeting(name):
        return "meeting"
    if names.is_body(name):
        return "body"
    return "surname" if "," in heading("700", name).get("a") else None


def _add(book: Description, tag: str, name: Field, other_form: str, rule: str) -> None:
    own = name._replace(tag=tag)
    if other_form:
        add_with_equivalent(book.proposal, own, heading(tag, other_form, own.indicators[0]), f"books.{rule}")
    else:
        book.add(own, rule)
