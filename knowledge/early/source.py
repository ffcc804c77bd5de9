"""The source of the description: a title page, its substitute, or what stands in for a lost one."""

from knowledge.decision import table
from knowledge.early.book import Book, words
from knowledge.early.notes import add_reference, read_reference
from knowledge.rule import rule


def describe_source(book: Book) -> bool:
    """Adds the notes that explain the source, and says whether the title goes in square brackets."""
    talk, usual = book.talk, book.pattern.get("title_page")
    page = talk.choice("early.source.title_page", default=usual, assume=usual if book.pattern.get("play") else None)
    row = table("early.source.source").decide(
        title_page=page, minor=bool(book.pattern), found=lambda: talk.choice("early.source.found")
    )
    book.source = row.rule.rpartition(".")[2]
    if book.source in ("letterpress", "several", "caption"):
        talk.notice(rule(row.rule).explanation, row.rule, "quiet")
    if book.source in ("substitute", "unique"):
        part = words(f"source.{talk.choice('early.source.substitute')}")
        book.note("594", words("source.title_from", part=part), row.rule)
    if book.source == "unique":
        shelfmark = talk.text("early.copy.shelfmark")
        book.note("588", words("source.based_on" + ("_shelfmark" if shelfmark else ""), shelfmark=shelfmark), row.rule)
    if book.source in ("all_from_reference", "title_from_reference"):
        reference = talk.required("early.source.reference", read_reference)
        book.reference = reference.source
        if book.source == "all_from_reference":
            book.note("500", words("source.data_from_reference", source=reference.source), row.rule)
        else:
            book.note("594", words("source.title_from_reference", source=reference.source), row.rule)
        add_reference(book, reference)
    return str(row.then).startswith("[")
