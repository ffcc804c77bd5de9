"""Area 7: the ISBNs of a book."""

import re

from knowledge.books.description import Description
from knowledge.books.isbn import Isbn, read_isbn
from knowledge.display import Paragraph
from knowledge.interview.known import close_matches, warn_of
from knowledge.marc.record import field
from knowledge.shelf import RULES
from knowledge.text import InputError, fold

_BETWEEN = re.compile(r"(?:[;,]|\. ?(?:--|—)|(?<=[\dXx)]) (?=ISBN))(?![^()]*\))")


def valid_isbn(typed: str) -> Isbn:
    isbn = read_isbn(typed)
    if not isbn.valid:
        raise InputError(isbn.fault)
    return isbn


def _read_all(typed: str) -> list[Isbn]:
    return [read_isbn(number) for number in _BETWEEN.split(typed) if number.strip()]


def standard_number_area(book: Description) -> None:
    numbers = book.talk.parsed("books.isbn.numbers", _read_all) or []
    names_of_whole = RULES.load("books.isbn")["list"]["whole_work"]
    whole = [isbn for isbn in numbers if isbn.valid and any(fold(said) in names_of_whole for said in isbn.qualifiers)]
    for place, isbn in enumerate(whole or numbers, 1):
        if isbn.valid:
            _add(book, isbn, "whole_work" if whole and len(numbers) > len(whole) else "number")
        else:
            _mend(book, isbn, place)


def _mend(book: Description, printed: Isbn, place: int) -> None:
    talk = book.talk
    talk.show(Paragraph(printed.fault, "warning", "books.isbn.invalid"))
    choice = talk.choice("books.isbn.wrong", n=place, slots={"number": printed.number})
    if choice == "keep":
        book.add(field("020", "##", ("z", printed.number), *_qualifiers(printed)), "isbn.invalid", printed.fault)
        return
    right = talk.required("books.isbn.right", valid_isbn, n=place)
    right = right._replace(qualifiers=right.qualifiers or printed.qualifiers)
    if choice == "retype":
        _add(book, right, "number")
    else:
        _add(book, right._replace(qualifiers=(*right.qualifiers, book.words("isbn.corrected"))), "corrected", printed)


def _qualifiers(isbn: Isbn) -> list[tuple[str, str]]:
    return [("q", f"({qualifier})") for qualifier in isbn.qualifiers]


def _add(book: Description, isbn: Isbn, rule: str, printed: Isbn | None = None) -> None:
    warn_of(book.talk, close_matches(book.talk, isbn.compact))
    wrong = printed.number if printed else ""
    book.add(field("020", "##", ("a", isbn.number), *_qualifiers(isbn), ("z", wrong)), f"isbn.{rule}")
