"""A monograph catalogued by the RLPE: what its monographic issues and its comics have in common."""

from collections.abc import Callable
from functools import partial

from knowledge.books.description import Description
from knowledge.books.edition import edition_area
from knowledge.books.fixed import leader
from knowledge.books.item import ask_features
from knowledge.books.physical import physical_area
from knowledge.books.publication import publication_area
from knowledge.books.source import chief_source
from knowledge.books.standard_number import standard_number_area
from knowledge.books.title_area import title_area
from knowledge.interview.library import language_of_cataloguing, library_code
from knowledge.interview.talk import Talk
from knowledge.marc.record import field
from knowledge.notation.deposit import parse_deposit
from knowledge.serials.classes import read_udc
from knowledge.serials.subjects import add_subjects
from knowledge.shelf import text

_CUBAN_ONLY = ("supplement", "bound_with", "first_level", "designation")


def open_rlpe_record(talk: Talk, kind: str, without: tuple[str, ...] = ()) -> Description:
    code = library_code(talk)
    language = language_of_cataloguing(talk)
    proposal = talk.propose("book", text(f"books.record.{kind}"), leader(punctuated=False), "rlpe")
    proposal.leader_rule = "books.record.leader"
    book = Description(talk, proposal, language)
    book.add(field("040", "##", ("a", code), ("b", language), ("c", "ELS")), "record.rlpe_agency")
    if not code:
        talk.notice(text("serials.numbers.no_code"), "serials.numbers.agency", "warning")
    book.codes["source"] = "c"
    book.has = ask_features(talk, (*_CUBAN_ONLY, *without)) | {kind}
    return book


def first_areas(book: Description, number: Callable[[], str] = str) -> None:
    """Title to physical description. `number` asks for what follows the title in $n."""
    title_area(book, chief_source(book), number=number)
    edition_area(book)
    publication_area(book)
    physical_area(book)


def numbers(book: Description) -> None:
    standard_number_area(book)
    talk = book.talk
    if deposit := talk.parsed("books.record.deposit", partial(parse_deposit, this_year=talk.context.today.year)):
        book.proposal.add(field("017", "##", *deposit.subfields), "notation.deposit.number")


def subjects(book: Description) -> None:
    if "subjects" not in book.has:
        return
    add_subjects(book.talk, book.proposal, book.language)
    for number in book.talk.lines(
        "serials.classes.udc", partial(read_udc, language=book.language, is_electronic=False)
    ):
        book.proposal.add(field("080", "1#", ("a", number)), "serials.classes.udc")
