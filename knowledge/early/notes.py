"""Series, contents with their analytical entries, references and free notes."""

import re
from typing import NamedTuple

from knowledge.early import headings
from knowledge.early.book import Book, words
from knowledge.early.spelling import modernise
from knowledge.language.articles import nonfiling
from knowledge.shelf import text
from knowledge.text import InputError

_AFTER_TITLE = re.compile(r' / |,? \((?:[^()]*[0-9])|, (?:"?N(?:[uú]m)?[.º]|\[?[0-9]|[hp]\. ?\[?[0-9A-Z])')
_PLAY_FORMULA = re.compile(r"^(?:la )?(?:gran )?comedia (?:famosa|nue[uv]a|burlesca)\b[,.:]? (?:de (?=[A-Z]))?", re.I)
_NOTE_TAGS = {"general": "500", "summary": "520", "heading": "593", "title": "594", "history": "595", "imprint": "596"}


class Reference(NamedTuple):
    source: str
    place: str
    address: str


def read_reference(typed: str) -> Reference:
    """`Simón Díaz. BLH : t. VII, 104`; a bare number may follow a comma."""
    address = re.search(r" (https?://\S+)$", typed)
    cited = typed[: address.start()] if address else typed
    source, _, place = cited.partition(" : ")
    if not place and (numbered := re.fullmatch(r"(.+?), ((?:(?:[tpnv]|nº)\.? ?[0-9IVX].*)|[0-9]+)", cited)):
        source, place = numbered.groups()
    return Reference(source, place, address[1] if address else "")


def add_reference(book: Book, cited: Reference) -> None:
    subfields = ("a", cited.source), ("c", cited.place), ("u", cited.address)
    book.add("510", "4#" if cited.place else "3#", *subfields, rule="early.notes.reference")


def references(book: Book) -> None:
    for cited in book.talk.lines("early.notes.references", read_reference):
        add_reference(book, cited)


def series(book: Book) -> None:
    title, _, number = book.talk.text("early.notes.series").partition(" ; ")
    book.add("490", "0#", ("a", title), ("v", number), rule="early.notes.series")


def free_notes(book: Book) -> None:
    talk = book.talk
    for kind in talk.many("early.notes.kinds"):
        about = talk.steps["early.notes.kinds"].question.describe(kind)
        for note in talk.lines("early.notes.free", n=kind, slots={"about": about}):
            book.note(_NOTE_TAGS[kind], note, "early.notes.free")


def real_title(title: str) -> str:
    """A play's title without the `Comedia famosa` that opens it."""
    rest = _PLAY_FORMULA.sub("", title) or title
    return rest[0].upper() + rest[1:]


def _work(line: str) -> str:
    if not re.search(r"\w", _AFTER_TITLE.split(line)[0]):
        raise InputError(text("early.title.no_words"))
    return line


def contents(book: Book) -> None:
    talk, style = book.talk, book.pattern.get("contents", "")
    rule = book.kind_rule if style else "early.notes.contents"
    works = talk.lines("early.notes.plays" if style == "plays" else "early.notes.works", _work)
    if style == "plays":
        works = [real_title(work) for work in works]
    by_several = any(" / " in work for work in works)
    if style == "laws":
        note = "; ".join(f"{number}. {work}" for number, work in enumerate(works, 1))
    else:
        note = (". " if by_several else " ; ").join(works)
    scope = "0" if style else talk.choice("early.notes.scope", default="0")
    book.add("505", scope + "#", ("a", words("notes.also_contains", works=note) if scope == "8" else note), rule=rule)
    titles = [modernise(_AFTER_TITLE.split(work)[0], book.language) for work in works]
    titles = book.confirm("early.notes.titles", note, titles)
    for title in titles:
        authors = []
        if by_several:
            authors = talk.lines("early.notes.work_authors", headings.person, n=title, slots={"title": title})
        for author in authors:
            name = author._replace(subfields=tuple(part for part in author.subfields if part[0] != "t"))
            book.proposal.add(name.field("700", "2", ("t", title)), "early.notes.analytic")
        if not (authors and style == "plays"):
            book.add("740", f"{nonfiling(title, book.language)}2", ("a", title), rule="early.notes.analytic")
    for classic in [] if style else talk.lines("early.notes.classics", headings.uniform_title):
        book.add("730", f"{nonfiling(classic[0][1], book.language)}2", *classic, rule="early.notes.analytic")
