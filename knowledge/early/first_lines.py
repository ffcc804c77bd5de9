"""529: the first lines of each poem, or the first and last words of a text."""

import re

from knowledge.early.book import Book, words
from knowledge.early.spelling import modernise
from knowledge.early.volumes import with_part
from knowledge.marc.record import Field, Subfield
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

_CODES = "3ptag"
_LEAF = r"(?:[hp]\. ?[^\[\]()]+|[0-9]+[rv](?:-[0-9]+[rv])?)"
# The kind of verse and the leaves: `[Romance] [h. 1r-1v]`, `[Redondillas] h. [2r]`, `(h. 3v)`.
_REMARKS = re.compile(rf"(?: \[[A-ZÁ-Ú][^\[\]]*\])?(?: ?\[{_LEAF}\]| [hp]\. ?\[?[0-9][-0-9rv]*\]?)?$")


def _passage(line: str) -> list[Subfield]:
    """`V. 2: Title : first line / second line [Romance] [h. 1r-4v]`, or the same with subfield marks."""
    if re.search(rf"[|$][{_CODES}]", line):
        pieces = re.split(r"[|$]([a-z0-9])", line if line[0] in "|$" else f"|a{line}")[1:]
        subfields = [(code, value.strip()) for code, value in zip(pieces[::2], pieces[1::2], strict=True)]
        if wrong := [code for code, _ in subfields if code not in _CODES]:
            raise InputError(text("early.names.wrong_code", code=wrong[0], allowed=", ".join(_CODES)))
    else:
        part, line = with_part(re.sub(rf"\(({_LEAF})\)$", r"[\1]", line))
        remarks = _REMARKS.search(line)
        cut = remarks.start() if remarks else len(line)
        lead, _, lines = line[:cut].rpartition(" : ")
        subfields = [("3", part), ("t", lead), ("a", lines), ("g", line[cut:].strip())]
    if not any(code == "a" and value for code, value in subfields):
        raise InputError(text("early.title.no_words"))
    return subfields


def _lead_code(book: Book, lead: str, n: object) -> str:
    """`Primero Nocturno` places a poem in the service; it is not its title."""
    doubtful = not set(re.findall(r"\w+", fold(lead))).isdisjoint(RULES.load("early.notes")["words"]["introductory"])
    chosen = book.talk.choice("early.notes.lead", n=n, slots={"lead": lead}, assume=None if doubtful else "title")
    return "t" if chosen == "title" else "p"


def shown(note: Field, normalised: bool = False) -> str:
    """As a reader sees it, which is without the normalised form."""
    kind = note.indicators[1:]
    label = words(f"standard.first_lines_{kind}") + ": " if kind in ("1", "2", "3", "4") else ""
    parts = [
        f"({value})" if code in "xz" else value + ":" * (code in "3tp")
        for code, value in note.subfields
        if normalised or code not in "xz"
    ]
    return label + " ".join(parts)


def _add_passage(book: Book, kind: str, subfields: list[Subfield], n: object) -> None:
    subfields = [(_lead_code(book, value, n) if code == "t" and value else code, value) for code, value in subfields]
    quoted = " ... ".join(value.strip(". ") for code, value in subfields if code == "a")
    # The first letter of a poem is a large initial, and the second a capital: `DOnde`.
    modern = modernise(re.sub(r"^(\w)(\w)(?=[a-zñ])", lambda m: m[1] + m[2].lower(), quoted), book.language)
    normalised = book.confirm(
        "early.notes.normalised", quoted, [modern], n=n, assume="drop" if modern == quoted else None
    )
    indicator = "1" if normalised else "0"
    book.add("529", indicator + kind, *subfields, *(("x", form) for form in normalised), rule="early.notes.first_lines")


def verses(book: Book) -> None:
    for number, passage in enumerate(book.talk.lines("early.notes.verses", _passage), 1):
        _add_passage(book, "2", passage, number)


def incipit(book: Book) -> None:
    first = book.talk.parsed("early.notes.incipit", _passage) or []
    last = book.talk.parsed("early.notes.explicit", _passage) or []
    if first or last:
        _add_passage(book, "1" if first and last else "3" if first else "4", first + last, "incipit")


def first_lines(book: Book) -> None:
    (verses if book.talk.choice("early.notes.verse_or_prose") == "verse" else incipit)(book)
