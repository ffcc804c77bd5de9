"""A comic without the numbering of a serial, by the RLPE's protocol."""

from knowledge.books import rlpe
from knowledge.books.description import Description
from knowledge.books.item import close_record
from knowledge.books.marks import capitalised
from knowledge.books.notes import notes_area
from knowledge.books.series import series_area, trace_series
from knowledge.books.transcribe.series import Level
from knowledge.interview.talk import Talk
from knowledge.marc.codes import language_name
from knowledge.marc.record import field
from knowledge.serials.comics import add_genres, add_manga_notes
from knowledge.shelf import text


def describe_comic(talk: Talk) -> None:
    book = rlpe.open_rlpe_record(talk, "comic", without=("illustrated",))
    features = talk.many("books.comic.features")
    book.codes["nature"] = "6"
    book.add(field("080", "##", ("a", "82-91")), "comic.class_number")
    if "several_titles" in features:
        book.has |= {"contents"}
    rlpe.first_areas(book, lambda: talk.text("books.comic.number") if "several_titles" in features else "")
    if "translated" in features:
        original = talk.text("books.comic.original_title")
        if original:
            book.note("original_title", f"{book.words('notes.rlpe_original_title')} {capitalised(original)}")
    for place, levels in enumerate(series_area(book), 1):
        _trace(book, levels, place, "translated" in features)
    if "reprints" in features:
        book.add(field("500", "##", ("a", capitalised(talk.text("books.comic.includes")))), "comic.includes")
    if "manga" in features:
        add_manga_notes(talk, book.proposal, book.language)
    notes_area(book)
    rlpe.numbers(book)
    add_genres(talk, book.proposal, book.language)
    rlpe.subjects(book)
    talk.notice(text("books.comic.shelving"), "books.comic.class_number", "quiet")
    close_record(book)


def _trace(book: Description, levels: tuple[Level, ...], place: int, is_translated: bool) -> None:
    """Under its author and original title when both are known, so that every translation comes together."""
    author = book.proposal.record.first("100")
    slots = {"series": levels[0].title}
    original = book.talk.text("books.comic.original_series", n=place, slots=slots) if author and is_translated else ""
    if author is None or not original:
        trace_series(book, levels)
        return
    name = language_name(book.codes["language"])
    in_basque = capitalised(name.eu)
    in_spanish = "Euskera" if book.codes["language"] == "baq" else capitalised(name.es)
    languages = (in_basque, in_spanish) if book.language == "baq" else (in_spanish, in_basque)
    for tag, language in zip(("800", "942"), languages, strict=True):
        entry = field(tag, author.indicators, *author.subfields, ("t", capitalised(original)), ("l", language))
        book.add(entry, "comic.series")
