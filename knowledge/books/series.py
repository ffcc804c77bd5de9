"""Area 5: series and subseries."""

from knowledge.books.description import Description
from knowledge.books.marks import bracketed, elements
from knowledge.books.title import filing_start
from knowledge.books.transcribe.series import Level, read_series, statements_in
from knowledge.marc.record import Subfield, field


def series_area(book: Description, known: str | None = None) -> list[tuple[Level, ...]]:
    """`known` is a statement that the conversation has already made."""
    if known is None and ("series" not in book.has or not book.full):
        return []

    def read(typed: str) -> list[tuple[Level, ...]]:
        return [read_series(statement, book.is_rlpe) for statement in statements_in(typed)]

    found = book.talk.parsed("books.series.statements", read, assume=known) or []
    for levels in found:
        if book.is_supplied("series", levels[0].title):
            levels = (levels[0]._replace(title=bracketed(levels[0].title)), *levels[1:])
        subfields: list[Subfield] = []
        for title, issn, number in levels:
            first, *parallels = title.split(" = ")
            subfields.append(("a", f". {first}" if subfields else first))
            subfields += [*(("a", f"= {parallel}") for parallel in parallels), ("x", issn), ("v", number)]
        statement = field("490", "1#" if book.is_rlpe else "0#", *subfields)
        book.add(statement, "series.subseries" if len(levels) > 1 else "series.statement")
    return found


def trace_series(book: Description, levels: tuple[Level, ...]) -> None:
    """The RLPE gives every series statement its added entry."""
    title, *sections = (elements(level.title)[0].text for level in levels)
    subfields = [("a", title), *(("p", section) for section in sections), ("v", levels[-1].number)]
    book.add(field("830", f"#{filing_start(book, title)}", *subfields), "series.traced")
