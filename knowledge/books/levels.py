"""A part or a supplement described on a level of its own, after the work that it belongs to."""

import re
from typing import NamedTuple

from knowledge.books.description import Description
from knowledge.books.host import imprint_subfields
from knowledge.books.marks import Element, elements, with_shared_brackets, written
from knowledge.books.standard_number import valid_isbn
from knowledge.books.title import read_title, transcribed
from knowledge.books.transcribe.pages import read_pages
from knowledge.books.transcribe.size import read_size
from knowledge.marc.links import details
from knowledge.marc.punctuation import punctuate, without_mark
from knowledge.marc.record import Field, Subfield, field
from knowledge.shelf import text
from knowledge.text import InputError, fold


class Level(NamedTuple):
    title: str  # with its statement of responsibility
    imprint: str
    physical: str
    isbn: str

    def as_link(self, tag: str, designation: str = "") -> Field:
        subfields = (("t", self.title), ("d", self.imprint), ("h", self.physical), ("z", self.isbn))
        return field(tag, "08", ("i", designation and f"{designation}:"), *subfields)


def read_physical(typed: str) -> str:
    """A physical description typed whole, with its pagination and size put in form."""
    parts = elements(typed, ":;")
    if not parts or parts[0].mark:
        raise InputError(text("books.extent.not_pages", typed=typed))
    extent = parts[0].text
    if not re.match(r"[0-9]+ ?[tv]\b", extent):
        pages = read_pages(extent)
        extent = ", ".join(filter(None, (pages.written("spa"), pages.plates)))
    rest = [Element(mark, read_size(value) if mark == ";" else value) for mark, value in parts[1:]]
    return written([Element("", extent), *rest])


def ask_level(whole: Description, n: int | str, details_wanted: bool = True) -> Level:
    talk = whole.talk
    parts = talk.parsed("books.levels.title", read_title, n=n, optional=n != "supplement")
    title = written([Element("", transcribed(whole, parts[0].text)), *parts[1:]]) if parts else ""
    if not details_wanted:
        return Level(title, "", "", "")
    imprint = _own_imprint(whole, talk.parsed("books.levels.imprint", imprint_subfields, n=n) or [])
    physical = talk.parsed("books.levels.physical", read_physical, n=n) or ""
    isbn = talk.parsed("books.levels.isbn", valid_isbn, n=n)
    return Level(title, imprint, physical, isbn.number if isbn else "")


def _own_imprint(whole: Description, subfields: list[Subfield]) -> str:
    """Only the year, when place and publisher are those of the whole."""

    def in_one_piece(codes: str) -> str:
        kept = field("260", "##", *with_shared_brackets([pair for pair in subfields if pair[0] in codes]))
        return without_mark(" ".join(punctuate(kept, closed=False).values(codes)))

    of_whole = re.sub(r"[\[\]]", "", fold("".join(value for _, value in details(whole.proposal.record, "d"))))
    house = re.sub(r"[\[\]]", "", fold(in_one_piece("ab")))
    return in_one_piece("c" if of_whole == house or of_whole.startswith(f"{house},") else "abc")
