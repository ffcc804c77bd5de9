"""Publications bound or issued together, each with its own title page and pagination."""

from knowledge.books.description import Description
from knowledge.books.host import ask_host, link, open_host
from knowledge.books.marks import areas, capitalised, run_together, with_stop
from knowledge.books.title import read_title
from knowledge.books.transcribe.imprint import read_imprint
from knowledge.books.transcribe.names import read_statement, same_person, with_initials
from knowledge.books.transcribe.year import read_year
from knowledge.marc.links import link_heading
from knowledge.marc.record import field


def bound_with(book: Description) -> None:
    if "bound_with" not in book.has:
        return
    place = book.talk.choice("books.bound.place")
    if place == "later":
        _in_the_first(book)
        return
    others = book.talk.lines("books.bound.others", lambda typed: _citation(book, typed))
    cited = " ".join([*map(with_stop, others[:-1]), others[-1]])
    book.note("bound_with", book.words(f"bound.{place}", others=cited), "bound.first")


def _citation(book: Description, typed: str) -> str:
    """Short title, author with initials unless it is this book's, place and year."""
    opening, *rest = areas(typed) or [""]
    parts = read_title(opening)
    author = next((part.text for part in parts if part.mark == "/"), "")
    names = read_statement(author).names
    if len(names) == 1 and same_person(names[0], book.author):
        author = ""
    title = " / ".join(filter(None, (capitalised(parts[0].text), author and with_initials(author, book.text_language))))
    if not rest:
        return title
    imprint = read_imprint(rest[-1])
    place = "".join(house.places[0] for house in imprint.houses[:1] if house.places)
    return run_together([title, ", ".join(filter(None, (place, imprint.year and read_year(imprint.year).text)))])


def _in_the_first(book: Description) -> None:
    first = open_host(book, ask_host(book.talk, "books.bound.first"), is_serial=False)
    record = first.proposal.record
    cited = link(book, "773", "0#", record)
    if same_person(link_heading(record), book.author):
        subfields = (pair for pair in cited.subfields if pair[0] != "a")
        cited = field("773", "08", ("i", book.words("bound.in_same_author")), *subfields)
    book.add(cited, "bound.later")
    first.add(link(first, "774", "0#", book.proposal.record), "bound.later")
