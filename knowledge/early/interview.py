"""The description of an early printed book, from its title page to its holdings record."""

from collections.abc import Callable

from knowledge.early import access, dating, editions, first_lines, kinds, notes, physical, title
from knowledge.early.book import LANGUAGE, Book
from knowledge.early.editions import Finding
from knowledge.early.holdings import Copy, describe_holdings
from knowledge.early.imprint import describe_imprint
from knowledge.early.source import describe_source
from knowledge.interview.known import close_matches, warn_of
from knowledge.interview.library import library_code
from knowledge.interview.talk import Talk
from knowledge.rule import rule
from knowledge.shelf import RULES

_NATIONAL_LIBRARY = "SpMaBN"
_EDITIONS_LOOKED_AT = 20
_LOST = ("unique", "title_from_reference", "all_from_reference", "other_copy")

_EXTRAS: dict[str, Callable[[Book], None]] = {
    "edition": title.edition,
    "languages": title.languages,
    "people": access.other_people,
    "features": physical.features,
    "later_date": dating.later_date,
    "variants": title.variants,
    "peculiarities": title.before_title,
    "uniform_title": access.uniform_title,
    "contents": notes.contents,
    "first_lines": first_lines.first_lines,
    "references": notes.references,
    "series": notes.series,
    "genre": access.genres,
    "compiled": kinds.also_in_compilation,
    "notes": notes.free_notes,
}


def describe(talk: Talk) -> None:
    kind = talk.choice("early.start.kind")
    finding = None
    if kind == "compare":
        finding = editions.judge(talk)
        if finding.verdict != "new":
            describe_copy_only(talk, finding)
            return
        kind = talk.choice("early.start.kind", n=2, only=("book", "minor", "theatre"))
    describe_as(talk, kind, finding)


def describe_copy_only(talk: Talk, finding: Finding) -> None:
    if finding.verdict == "same":
        describe_holdings(talk, Copy(library_code(talk, _NATIONAL_LIBRARY), note=finding.copy_note))


def _may_be_catalogued(book: Book) -> bool:
    talk = book.talk
    hits = [hit for hit in close_matches(talk, book.title, _EDITIONS_LOOKED_AT) if _may_be_early(talk, hit.id)]
    warn_of(talk, hits, "early.editions.compare")
    return bool(hits) and talk.yes("early.start.compare_now")


def _may_be_early(talk: Talk, record_id: str) -> bool:
    """A modern edition of the same work is nothing to compare a copy with."""
    record = talk.context.catalogue.record(record_id) if talk.context.catalogue else None
    year = record.value("008")[7:11].replace("u", "0") if record else ""
    return not year.isdigit() or int(year) <= dating.LAST_YEAR


def _offered(book: Book, compared: bool) -> list[str]:
    """The extras that the kind of print has not already settled."""
    settled = {
        "contents": "contents" in book.pattern,
        "first_lines": "first_lines" in book.pattern,
        "uniform_title": book.first("130", "240", "243") is not None or "play" in book.pattern,
        "compiled": "play" not in book.pattern,
        "related": compared,
    }
    return [name for name in (*_EXTRAS, "related") if not settled.get(name)]


def describe_as(talk: Talk, kind: str, finding: Finding | None) -> None:
    kind_rule, copy_rule = "early.start.book", ""
    if kind == "minor":
        kind_rule = kinds.minor_print(talk)
    elif kind == "theatre":
        kind_rule, copy_rule = kinds.theatre(talk)
    if RULES.entry("rule", kind_rule).get("serial"):
        from knowledge.serials import interview as serials

        talk.notice(rule(kind_rule).explanation, kind_rule)
        serials.describe(talk, "newspaper")
        return
    agency = library_code(talk, _NATIONAL_LIBRARY)
    book = Book(talk, kind_rule)
    book.add("040", "##", ("a", agency), ("b", LANGUAGE), ("c", agency), rule="early.start.agency")
    bracketed = describe_source(book)
    typed = title.ask_title(book)
    if finding is None and _may_be_catalogued(book):
        finding = editions.judge(talk)
        if finding.verdict == "same":
            talk.proposals.remove(book.proposal)
            describe_copy_only(talk, finding)
            return
    title.describe_title(book, typed, bracketed)
    kinds.describe_headings(book)
    describe_imprint(book)
    physical.describe_physical(book)
    kinds.describe_notes(book)
    extras = talk.many("early.start.extras", only=_offered(book, finding is not None))
    for name, ask in _EXTRAS.items():
        if name in extras:
            ask(book)
    if "related" in extras:
        finding = editions.judge(talk)
    if finding:
        book.note("595", finding.note, finding.rule)
    access.describe_subjects(book)
    copy = Copy(agency, book.volumes, book.source in _LOST, copy_rule, finding.copy_note if finding else "")
    describe_holdings(talk, copy)
