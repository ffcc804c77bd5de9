"""The seven areas of one item, in their order, from opening its record to showing its card."""

from knowledge.books.bound_with import bound_with
from knowledge.books.card import card
from knowledge.books.description import Description
from knowledge.books.edition import edition_area
from knowledge.books.fixed import FULL, MINIMAL, book_008, leader
from knowledge.books.notes import notes_area
from knowledge.books.physical import physical_area
from knowledge.books.publication import publication_area
from knowledge.books.series import series_area
from knowledge.books.source import chief_source
from knowledge.books.standard_number import standard_number_area
from knowledge.books.subjects import subjects
from knowledge.books.title_area import title_area
from knowledge.display import Paragraph, Verbatim
from knowledge.interview.library import library_code
from knowledge.interview.question import question
from knowledge.interview.talk import Talk
from knowledge.marc.record import control, field
from knowledge.shelf import text
from knowledge.text import Text


def ask_features(talk: Talk, without: tuple[str, ...] = (), n: str | None = None) -> frozenset[str]:
    """One list at the start spares a question for everything that the book lacks."""
    offered = (option.value for option in question("books.record.has", "many").options)
    return frozenset(talk.many("books.record.has", n=n, only=[value for value in offered if value not in without]))


def open_record(talk: Talk, has: frozenset[str], label: str = "book", level: str = "m") -> Description:
    """Under the Cuban standards, which catalogue in Spanish."""
    code = library_code(talk)
    if "first_level" in has:
        full = talk.choice("books.record.level", assume="first", remember="") == "second"
    else:
        full = talk.choice("books.record.level", assume="second") == "second"
    proposal = talk.propose("book", text(f"books.record.{label}"), leader(level, FULL if full else MINIMAL), "nc")
    proposal.leader_rule = "books.record.leader"
    book = Description(talk, proposal, "spa")
    book.has, book.full = has, full
    book.add(field("040", "##", ("a", code), ("b", "spa"), ("c", code)), "record.agency")
    return book


def describe_whole(
    talk: Talk, has: frozenset[str], label: str = "book", title: str | None = None, series: str | None = None
) -> Description:
    """`title` and `series` are given when the conversation has come by them already."""
    book = open_record(talk, has, label)
    title_area(book, chief_source(book), title)
    edition_area(book)
    publication_area(book)
    physical_area(book)
    series_area(book, series)
    notes_area(book)
    bound_with(book)
    standard_number_area(book)
    subjects(book)
    return book


def close_record(book: Description) -> None:
    if book.proposal.record.first("111"):
        book.codes["conference"] = "1"
    book.proposal.add(control("008", book_008(book.talk.context.today, book.codes)), "books.record.fixed", using=())
    book.put_notes_in_order()
    show_card(book)


def show_card(book: Description) -> None:
    drawn = card(book.talk.edited(book.proposal), book.profile)
    book.talk.show(Paragraph(text("books.record.card"), "heading", "books.card.card"), Verbatim(Text.literal(drawn)))
