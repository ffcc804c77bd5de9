"""The date of a book that prints none, and later dates found inside it."""

import re

from knowledge.decision import table
from knowledge.early.book import Book, words
from knowledge.early.dates import Date, read_date, read_day
from knowledge.shelf import text
from knowledge.text import InputError

FIRST_YEAR, LAST_YEAR = 1501, 1830
_PRELIMINARIES = ("tasa", "errata", "licence", "civil", "church")


def _estimate(typed: str) -> Date:
    # Two bare years are the limits of a guess, not the years of a first and a last volume.
    date = read_date(re.sub(r"^(?:ca\.? )?([0-9]{4}) ?[-–] ?([0-9]{4}\??)$", r"entre \1 y \2", typed))
    if "[" in date.statement:
        return date
    doubt = "?" if date.statement.isdigit() else ""
    return date._replace(statement=f"[{date.statement}{doubt}]")


def supply_date(book: Book) -> Date:
    talk = book.talk
    # Prints that open straight on their text have no preliminaries to ask about.
    dated = talk.many("early.dating.preliminaries", assume=[] if book.source == "caption" else None)
    row = table("early.dating.source").decide(
        **{name: name in dated for name in _PRELIMINARIES}, document=book.issued is not None
    )
    if row.then in _PRELIMINARIES:
        year = talk.required("early.dating.year", read_day, n=row.then, slots={"part": _part(row.then)}).year
        book.note("596", words("dating.date_of", part=words(f"dating.{row.then}"), year=year), row.rule)
        return read_date(f"[{year}?]")
    if book.issued:
        book.note("596", words(f"dating.{book.pattern.get('date_note', 'from_document')}"), row.rule)
        return read_date(f"[{book.issued.year}?]")
    date = talk.required("early.dating.estimate", _estimate)
    basis = talk.choice("early.dating.basis")
    source = talk.text("early.dating.reference") if basis == "reference" else ""
    book.note("596", words(f"dating.from_{basis}", source=source), row.rule)
    return date


def _part(name: str) -> object:
    return table("early.dating.source").labels[name]


def code_date(book: Book, date: Date, colophon: Date | None) -> None:
    """008 takes the latest of the dates that the book bears."""
    if colophon and date.kind == "s" and colophon.latest > date.latest:
        date = colophon
    if book.issued and date.kind == "s" and book.issued.year > date.latest:
        date = read_date(str(book.issued.year))
        book.note("596", words("dating.date_of", part=words("dating.text"), year=date.first), "early.dating.later")
    book.set_date(date)
    if date.latest < FIRST_YEAR or int(date.first.replace("u", "0")) > LAST_YEAR:
        book.talk.notice(text("early.dating.out_of_period", date=date.statement), "early.start.book", "warning")


def later_date(book: Book) -> None:
    printed = book.date
    assert printed is not None

    def later(typed: str) -> int:
        if (year := read_day(typed).year) <= printed.latest:
            raise InputError(text("early.dating.not_later", year=year, printed=printed.statement))
        return year

    if year := book.talk.parsed("early.dating.later_year", later):
        part = words(f"dating.{book.talk.choice('early.dating.later_part')}")
        book.note("596", words("dating.date_of", part=part, year=year), "early.dating.later")
        book.set_date(printed._replace(last=str(year)) if printed.kind == "m" else read_date(str(year)))
