"""Supplements, indexes and appendices: on their own, or in one of three ways within the main work's record."""

from knowledge.books.description import Description
from knowledge.books.extent import with_number
from knowledge.books.host import amend, ask_host, link, open_host
from knowledge.books.item import ask_features, close_record, describe_whole, show_card
from knowledge.books.levels import ask_level, read_physical
from knowledge.books.part_notes import add_to_contents, volumes_listed
from knowledge.books.title import read_title
from knowledge.books.transcribe.year import read_year
from knowledge.decision import table
from knowledge.interview.talk import Talk
from knowledge.marc.punctuation import bare
from knowledge.marc.record import Record, field
from knowledge.rule import rule
from knowledge.shelf import text


def describe_with_supplement(talk: Talk, has: frozenset[str]) -> None:
    in_hand = talk.choice("books.supplement.in_hand")
    row = table("books.supplement.treatment").decide(
        main_held=lambda: in_hand == "main" or talk.yes("books.supplement.main_held"),
        nature=lambda: talk.choice("books.supplement.nature"),
    )
    treatment = talk.choice("books.supplement.treatment", assume=row.then)
    reason = rule(f"books.supplement.{treatment}")
    talk.notice(reason.explanation, reason.id, "quiet")
    if in_hand == "supplement" and treatment == "independent":
        _on_its_own(describe_whole(talk, has, "supplement"))
        return
    main = ask_host(talk, "books.supplement.main") if in_hand == "supplement" else None
    if isinstance(main, Record):
        book = amend(talk, main)
    elif main:
        book = describe_whole(talk, ask_features(talk, ("supplement",), "main"), "main_work", main)
    else:
        book = describe_whole(talk, has)
    _TREATMENTS[treatment](book)
    (show_card if isinstance(main, Record) else close_record)(book)


def _on_its_own(book: Description) -> None:
    given = ask_host(book.talk, "books.supplement.main")
    main = open_host(book, given, is_serial=False)
    book.add(link(book, "772", "0#", main.proposal.record), "supplement.independent")
    main.add(link(main, "770", "0#", book.proposal.record), "supplement.independent")
    close_record(book)


def _linked(book: Description) -> None:
    title = book.talk.required("books.supplement.title", read_title)[0].text
    book.add(field("770", "0#", ("t", title)), "supplement.independent")
    book.talk.notice(text("books.supplement.describe_it_next", title=title), "books.supplement.independent")


def _accompanying(book: Description) -> None:
    item = book.talk.required("books.supplement.name", with_number)
    if physical := book.talk.parsed("books.levels.physical", read_physical, n="supplement"):
        item += f" ({physical})"
    old = book.proposal.record.first("300")
    if old is None:
        book.add(field("300", "##", ("e", item)), "supplement.accompanying")
        return
    kept = [pair for pair in bare(old).subfields if pair[0] != "e"]
    material = " + ".join([*bare(old).values("e"), item])
    book.proposal.replace(
        old, book.stored(old.with_subfields([*kept, ("e", material)])), "books.supplement.accompanying"
    )


def _note(book: Description) -> None:
    talk = book.talk
    name = talk.required("books.supplement.name", with_number).removeprefix("1 ")
    if physical := talk.parsed("books.levels.physical", read_physical, n="supplement"):
        name += f" ({physical})"
    year = talk.parsed("books.supplement.year", read_year)
    note = (
        book.words("supplement.dated_note", name=name, year=year.text)
        if year
        else book.words("supplement.note", name=name)
    )
    book.note("physical", field("525", "##", ("a", note)), "supplement.note")


def _level(book: Description) -> None:
    book.add(ask_level(book, "supplement").as_link("770"), "supplement.level")


def _volume(book: Description) -> None:
    following = volumes_listed(book) + 1
    default = f"t.[{following}] {book.words('supplement.volume')}" if following > 1 else None
    add_to_contents(
        book, [book.talk.text("books.supplement.volume", default=default)], "supplement.volume", whole=False
    )


_TREATMENTS = {"independent": _linked, "accompanying": _accompanying, "note": _note, "level": _level, "volume": _volume}
