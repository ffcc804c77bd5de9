"""Access points: the main entry by the cases of authorship, uniform titles, added entries and subjects."""

from collections.abc import Iterable

from knowledge.decision import table
from knowledge.early import headings
from knowledge.early.book import Book, listed, words
from knowledge.early.headings import Heading
from knowledge.early.places import is_place
from knowledge.early.trade_names import author_named
from knowledge.interview.talk import Talk
from knowledge.language.articles import nonfiling
from knowledge.marc.record import Subfield, field
from knowledge.shelf import RULES, text
from knowledge.text import fold

MOST_JOINT_AUTHORS = 3


def read_name(talk: Talk, typed: str) -> Heading:
    kind = talk.choice("early.names.kind", n=typed, slots={"name": typed}, assume=headings.evident_kind(typed))
    return headings.READERS[kind](typed)


def add_entry(book: Book, name: Heading, roles: Iterable[str], rule: str) -> None:
    """One entry for each name, with all its roles; the roles of the main entry are codes."""
    terms = [RULES.load("early.names")["roles"][role] for role in roles]
    main = book.main_entry
    if main and main.tag == "100" and [part for part in main.subfields if part[0] != "4"] == list(name.subfields):
        if terms:
            codes = dict.fromkeys([*(main.values("4") or ["aut"]), *(code for _, code in terms)])
            book.amend(main, name.field("100", "#", *(("4", code) for code in codes)))
        return
    entry = name.field("700", "#", *(("j" if name.ending == "11" else "e", term) for term, _ in terms))
    for old in book.proposal.record.all(entry.tag):
        if tuple(part for part in old.subfields if part[0] not in "ej") == name.subfields:
            book.amend(old, old.with_subfields(dict.fromkeys(old.subfields + entry.subfields)))
            return
    book.proposal.add(entry, rule)


def other_people(book: Book) -> None:
    talk = book.talk
    for role in talk.many("early.names.roles"):
        term = talk.steps["early.names.roles"].question.describe(role)
        for typed in talk.lines("early.names.with_role", headings.any_name, n=role, slots={"role": term}):
            add_entry(book, read_name(talk, typed), () if role == "none" else (role,), "early.names.added")


def _named_inside(book: Book, authors: list[Heading], rule: str) -> None:
    place = book.talk.choice("early.authorship.where")
    named = book.talk.text("early.authorship.named_as", default=listed([author.direct for author in authors]))
    title = book.first("245")
    assert title is not None
    statement = " ; ".join([f"[{named.strip('[]')}]", *title.values("c")])
    book.amend(title, title.with_subfields([*(part for part in title.subfields if part[0] != "c"), ("c", statement)]))
    book.note("594", words("authorship.named_in", place=words(f"authorship.{place}")), rule)


def _named_author(book: Book) -> list[str] | None:
    name = author_named(book.proposal.record.value("245", "c")) if book.language == "spa" else ""
    return [name] if name else None


def describe_authorship(book: Book) -> None:
    talk = book.talk
    case = talk.choice("early.authorship.case", only=book.pattern.get("cases"))
    authors: list[Heading] = []

    def known() -> str:
        settled = case in ("named", "inside", "partly_false", "incomplete")
        asked = "early.authorship.authors" if settled else "early.authorship.real_authors"
        authors[:] = talk.lines(asked, headings.person, default=_named_author(book) if case == "named" else None)
        for author in authors:
            if author.indicator == "0" and not author.subfields[1:] and " " in author.direct:
                talk.notice(text("early.names.direct_order", name=author.direct), "early.names.added", "warning")
        return "none" if not authors else "few" if len(authors) <= MOST_JOINT_AUTHORS else "many"

    row = table("early.authorship.heading").decide(case=case, known=known)
    if row.then == "100":
        book.head(authors[0].field("100"), row.rule)
    elif row.then in ("110", "111"):
        book.head(talk.required(f"early.authorship.{case}", headings.READERS[case]).field("1XX"), row.rule)
    elif row.then == "130":
        add_uniform_title(book, talk.required("early.authorship.classic", headings.uniform_title), row.rule)
    for author in authors:
        add_entry(book, author, (), row.rule)
    if case == "inside" and authors:
        _named_inside(book, authors, row.rule)
    elif case != "named" and authors:
        names, source = listed([author.direct for author in authors]), talk.text("early.authorship.source")
        note = words("authorship.authors" if authors[1:] else "authorship.author", names=names, source=source)
        book.note("593", note, row.rule)
    if case in ("false", "partly_false"):
        for name in talk.lines("early.authorship.attributed", headings.person):
            add_entry(book, name, ("attributed",), row.rule)


def add_uniform_title(book: Book, subfields: tuple[Subfield, ...], rule: str, language: str = "") -> None:
    """130 if no name heads the record; otherwise 240, or 243 for a collective title."""
    title = subfields[0][1]
    skipped = str(nonfiling(title, book.language))
    if language and all(code != "l" for code, _ in subfields):
        subfields += (("l", language),)
    if book.main_entry is None:
        book.head(field("130", skipped + "#", *subfields), rule)
    else:
        collective = fold(title).partition(",")[0] in RULES.load("early.names")["words"]["collective"]
        book.add("243" if collective else "240", "1" + skipped, *subfields, rule=rule)


def uniform_title(book: Book, language: str = "") -> None:
    """`language` is that of a translation."""
    if existing := book.first("130", "240", "243"):
        if language and not existing.get("l") and not book.pattern.get("uniform_without_language"):
            book.amend(existing, existing.with_subfields([*existing.subfields, ("l", language)]))
    elif subfields := book.talk.parsed("early.names.uniform_title", headings.uniform_title):
        add_uniform_title(book, subfields, "early.names.uniform", language)


def _evident_subject(head: str) -> str | None:
    if is_place(head):
        return "place"
    kind = headings.evident_kind(head)
    # "Libros, Comercio de" is a topic, so a comma alone does not make a person.
    return kind if kind == "meeting" or any(letter.isdigit() for letter in head) else None


def describe_subjects(book: Book) -> None:
    talk, rule = book.talk, "early.names.subject"
    for head, subdivisions in talk.lines("early.names.subjects", headings.subject):
        kind = talk.choice(
            "early.names.subject_kind",
            n=head,
            slots={"name": head},
            assume=_evident_subject(head),
            default=headings.evident_kind(head) or "topic",
        )
        if kind in headings.READERS:
            book.proposal.add(headings.READERS[kind](head).field("6XX", "7", *subdivisions), rule)
        elif kind == "title":
            skipped = nonfiling(head, book.language)
            book.add("630", f"{skipped}7", *headings.uniform_title(head), *subdivisions, rule=rule)
        else:
            book.add("651" if kind == "place" else "650", "#7", ("a", head), *subdivisions, rule=rule)


def genres(book: Book) -> None:
    for head, subdivisions in book.talk.lines("early.names.genres", headings.subject):
        book.add("655", "#7", ("a", head), *subdivisions, rule="early.names.genre")
