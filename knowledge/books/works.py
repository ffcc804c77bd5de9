"""A book that holds several works and has no collective title."""

import re
from itertools import pairwise
from typing import NamedTuple

from knowledge.books.contents import contents_note
from knowledge.books.description import Description
from knowledge.books.marks import Element, areas, capitalised, written
from knowledge.books.title import ask_language, read_title, variant
from knowledge.books.transcribe.edition import edition_statement
from knowledge.books.transcribe.names import same_name, tidied
from knowledge.books.words import word_set
from knowledge.decision import table
from knowledge.interview.question import Option
from knowledge.marc.record import field
from knowledge.shelf import text, wording
from knowledge.text import InputError, Text


class Work(NamedTuple):
    titles: list[Element]
    author: str
    edition: str


def _read_work(typed: str) -> Work:
    title, *edition = areas(typed) or [""]
    parts = read_title(title)
    slash = next((place for place, part in enumerate(parts) if part.mark == "/"), len(parts))
    return Work(parts[:slash], tidied(written(parts[slash:])), edition_statement(edition[0]) if edition else "")


def ask_works(book: Description) -> list[Element]:
    talk = book.talk
    works: list[Work] = talk.lines("books.works.titles", _read_work)
    if len(works) < 2:
        talk.lines("books.works.titles", _refuse_one)
    ask_language(book, [Element(";", work.titles[0].text) for work in works])
    row = table("books.works.title_proper").decide(weight=talk.choice("books.works.weight"))
    if row.then == "all":
        for work in works[1:]:
            title = without_link(work.titles[0].text)
            book.add(field("740", "02", ("a", variant(title, book.text_language))), "works.together")
        return _together(book, works)
    place = 0
    if row.then == "predominant":
        options = tuple(Option(str(n), Text.literal(work.titles[0].text)) for n, work in enumerate(works, 1))
        place = int(talk.choice("books.works.predominant", options=options)) - 1
    listed = [" / ".join(filter(None, (without_link(work.titles[0].text), work.author))) for work in works]
    book.note("contents", contents_note(book, listed), row.rule.removeprefix("books."))
    if works[place].edition:
        book.add(field("250", "##", ("a", works[place].edition)), "edition.statement")
    return _together(book, [works[place]._replace(edition="")])


def _refuse_one(typed: str) -> None:
    raise InputError(text("books.works.only_one"))


def without_link(title: str) -> str:
    first, _, rest = title.partition(" ")
    return rest if first.rstrip(",") in word_set("conjunctions") and first.islower() and rest else title


def _together(book: Description, works: list[Work]) -> list[Element]:
    """One author's titles are separated by semicolons; a full stop comes before another author's."""
    parts: list[Element] = []
    for place, (titles, author, edition) in enumerate(works):
        following = works[place + 1] if place + 1 < len(works) else None
        title = re.sub(r"^(\w+),? ", r"\1, ", titles[0].text) if without_link(titles[0].text) != titles[0].text else ""
        mark = "" if not parts else "." if parts[-1].mark in ("/", ".") else ";"
        parts += [Element(mark, title or titles[0].text), *titles[1:]]
        if author and (edition or not following or not same_name(author, following.author)):
            parts.append(Element("/", author))
        if edition:
            parts.append(Element(".", edition))
    if len(works) > 1 and (shared := book.talk.text("books.works.shared_subtitle")):
        if not any(part.mark == "." for part in parts):
            parts.insert(len(parts) - (parts[-1].mark == "/"), Element(":", shared))
        else:
            book.note("parallel_title", capitalised(shared), "works.shared_subtitle")
    return parts


def for_all_works(book: Description, parts: list[Element], statement: str) -> str:
    """A statement that follows the last author's has to say that it applies to every work."""
    if statement.startswith("["):
        return statement
    titles = (
        1
        + sum(part.mark == ";" for part in parts)
        + sum(part.mark == "." and following.mark != "." for part, following in pairwise(parts))
    )
    return f"[{wording('books.works.both' if titles == 2 else 'books.works.all', book.text_language)}] {statement}"
