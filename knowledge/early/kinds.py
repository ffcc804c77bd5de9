"""Minor prints and plays: which kind it is, and what the pattern of its rule prescribes."""

from collections.abc import Callable

from knowledge.decision import table
from knowledge.early import access, first_lines, headings, notes
from knowledge.early.book import Book, words
from knowledge.early.dates import read_day
from knowledge.early.headings import Heading
from knowledge.early.spelling import modernise
from knowledge.interview.talk import Talk
from knowledge.language.articles import nonfiling
from knowledge.marc.codes import language_name
from knowledge.rule import rule
from knowledge.shelf import RULES, text
from knowledge.text import InputError


def minor_print(talk: Talk) -> str:
    """The rule for this kind of print."""
    row = table("early.minor.kinds").decide(
        genre=talk.choice("early.minor.genre"),
        agreed=lambda: talk.yes("early.minor.agreed"),
        several=lambda: talk.yes("early.minor.several"),
        periodic=lambda: talk.yes("early.minor.periodic"),
        assembly=lambda: talk.choice("early.minor.assembly"),
        occasion=lambda: talk.choice("early.minor.occasion"),
        student_wrote=lambda: talk.yes("early.minor.student_wrote"),
    )
    return row.rule


def theatre(talk: Talk) -> tuple[str, str]:
    """The rule for what is described, and the one that concerns only this copy, if any."""

    def decide(form: str) -> str:
        row = table("early.theatre.kinds").decide(
            form=form,
            continues=lambda: talk.yes("early.theatre.continues"),
            torn=lambda: talk.yes("early.theatre.torn"),
            identified=lambda: talk.yes("early.theatre.identified"),
            one_author=lambda: talk.yes("early.theatre.one_author"),
        )
        return row.rule

    found = decide(talk.choice("early.theatre.form"))
    if instead := RULES.entry("rule", found).get("describe_as"):
        talk.notice(rule(found).explanation, found)
        described = decide(instead)
        while instead := RULES.entry("rule", described).get("describe_as"):  # a torn-out play in a bound collection
            found, described = described, decide(instead)
        return described, found
    return found, ""


def _reigning(book: Book, office: str) -> list[str]:
    """Whoever held the office in the year of the document."""
    year = book.issued.year if book.issued else 0
    reigns = RULES.load("early.rulers")[office].items()
    return [f"{name}, {first}" + f"-{last}" * (last > first) for name, (first, last) in reigns if first <= year <= last]


def _office(name: str, years: str, territory: Heading, title: str) -> Heading:
    return territory._replace(subfields=(territory.subfields[0], ("b", f"{title} ({years}: {name})")))


def _pope(book: Book) -> None:
    reigning = _reigning(book, "popes")
    name, years = book.talk.required(
        "early.minor.pope",
        headings.ruler,
        default=reigning[0] if len(reigning) == 1 else None,
        suggestions=tuple(reigning),
    )
    title = words("minor.pope")
    book.head(_office(name, years, headings.body(words("minor.church")), title).field("110"), book.kind_rule)
    access.add_entry(book, headings.person(f"{name}, {title}"), (), book.kind_rule)


def _jurisdiction(book: Book) -> None:
    talk = book.talk
    territory = talk.required("early.minor.jurisdiction", headings.body, default=words("minor.spain"))
    territory = territory._replace(indicator="1")
    book.head(territory.field("110"), book.kind_rule)
    reigning = _reigning(book, "kings") if territory.direct == words("minor.spain") else []
    default = reigning if len(reigning) == 1 else None
    for name, years in talk.lines("early.minor.kings", headings.ruler, default=default, suggestions=tuple(reigning)):
        access.add_entry(book, _office(name, years, territory, words("minor.king")), (), book.kind_rule)


def _chapter(book: Book) -> None:
    talk = book.talk
    order = talk.required("early.minor.order", headings.body)
    units = [talk.text("early.minor.province")] if book.pattern.get("provincial") else []
    units.append(words("minor.chapter" if units else "minor.general_chapter"))
    year, place = talk.required("early.minor.chapter_year", read_day).year, talk.text("early.minor.chapter_place")
    held = (("d", f"({year}."), ("c", f"{place})")) if place else (("d", str(year)),)
    book.head(order.field("110", "#", *(("b", unit) for unit in units), *held), book.kind_rule)
    if superior := talk.text("early.minor.superior"):
        book.proposal.add(order.field("710", "#", ("b", superior)), book.kind_rule)
    if rules := talk.text("early.minor.included_rules"):
        book.note("500", words("minor.includes", title=rules), book.kind_rule)
        book.proposal.add(order.field("710", "#", ("t", rules)), book.kind_rule)
    book.proposal.add(order.field("610", "7", ("v", words("minor.assemblies"))), book.kind_rule)


def _name(book: Book, typed: str, kind: str) -> Heading:
    return headings.READERS[kind](typed) if kind else access.read_name(book.talk, typed)


def _named_heading(book: Book) -> None:
    wanted = book.pattern["name"]
    typed = book.talk.required(wanted["question"], headings.any_name, assume=wanted.get("always"))
    name = _name(book, typed, wanted.get("kind", ""))
    book.head(name.field("1XX", "#", *(("4", code) for code in wanted.get("codes", ()))), book.kind_rule)
    if form := wanted.get("subject"):
        book.proposal.add(name.field("6XX", "7", ("v", form)), book.kind_rule)


def _collection(book: Book) -> None:
    default = book.pattern.get("collection")
    title = book.talk.required("early.theatre.collection", headings.uniform_title, default=default)
    number = book.talk.text("early.theatre.part_number") if len(title) == 1 else ""
    if number:
        title = (("a", title[0][1] + "."), ("n", words("theatre.part", number=number)))
    access.add_uniform_title(book, title, book.kind_rule)


_HEADINGS: dict[str, Callable[[Book], None]] = {
    "authorship": access.describe_authorship,
    "name": _named_heading,
    "pope": _pope,
    "jurisdiction": _jurisdiction,
    "chapter": _chapter,
    "collection": _collection,
}


def _issue(book: Book) -> None:
    """The place and day that the document bears, in a general note."""
    talk, opening = book.talk, book.pattern["dated"]
    book.issued = talk.parsed("early.minor.day", read_day)
    if academic := book.pattern.get("academic"):
        university = talk.parsed("early.minor.university", headings.body)
        if university:
            access.add_entry(book, university, (), book.kind_rule)
        parts = [opening, university.direct if university else "", book.issued.in_words if book.issued else ""]
        book.note("500", ", ".join(filter(None, parts)), book.kind_rule)
    if book.issued and not academic:
        place = talk.text("early.minor.given_at", default=book.pattern.get("place"))
        when = words("minor.on_day" if book.issued.day else "minor.in_year", date=book.issued.in_words)
        parts = [opening, words("minor.in_place", place=place) if place else "", when]
        book.note("500", " ".join(filter(None, parts)), book.kind_rule)


def _span(typed: str) -> str:
    first, _, last = typed.partition("-")
    if len(first) == len(last) == 4:
        if read_day(first) >= read_day(last):
            raise InputError(text("early.calendar.backwards", first=first, last=last))
        return typed
    return read_day(typed).iso


def _uniform_title(book: Book) -> None:
    talk, pattern = book.talk, book.pattern
    title, language = "", ""
    if form := pattern.get("uniform"):
        title = talk.text("early.minor.known_as")
        if title and pattern["heading"] == "pope" and book.language != "lat":
            language = language_name(book.language).es.capitalize()
        if not title:
            title = f"{form}, {book.issued.iso}" if book.issued else form
    elif form := pattern.get("collective"):
        title = f"{form}, {talk.required('early.minor.years', _span)}" if pattern["contents"] == "laws" else form
        book.add("243", "10", ("a", title), rule=book.kind_rule)
        return
    elif pattern.get("play"):
        real = notes.real_title(book.title)
        proposed = modernise(real, book.language) if real != book.title else None
        subfields = talk.parsed("early.theatre.real_title", headings.uniform_title, default=proposed)
        if subfields:
            access.add_uniform_title(book, subfields, book.kind_rule)
    if title:
        access.add_uniform_title(book, (("a", title),), book.kind_rule, language)


def describe_headings(book: Book) -> None:
    pattern, talk = book.pattern, book.talk
    if "dated" in pattern:
        _issue(book)
    _HEADINGS[pattern.get("heading", "authorship")](book)
    _uniform_title(book)
    for wanted in pattern.get("added", ()):
        for typed in talk.lines(wanted["question"], headings.any_name):
            name = _name(book, typed, wanted.get("kind", ""))
            if form := wanted.get("subject"):
                book.proposal.add(name.field("6XX", "7", ("v", form)), book.kind_rule)
            else:
                access.add_entry(book, name, wanted.get("roles", ()), book.kind_rule)
            if "note" in wanted:
                book.note("594", words(wanted["note"], name=name.direct), book.kind_rule)
    for term in pattern.get("genre", ()):
        book.add("655", "#7", ("a", term), rule=book.kind_rule)


def describe_notes(book: Book) -> None:
    pattern, talk = book.pattern, book.talk
    for wanted in pattern.get("notes", ()):
        typed = talk.text(wanted["question"]).strip('"“”«»') if "question" in wanted else ""
        if typed or "question" not in wanted:
            book.note(wanted["tag"], words(wanted["wording"], typed=typed), book.kind_rule)
    if "contents" in pattern:
        notes.contents(book)
    if lines := pattern.get("first_lines"):
        (first_lines.verses if lines == "verses" else first_lines.incipit)(book)


def also_in_compilation(book: Book) -> None:
    """A single play from the same printing as one that a bookseller bound into a volume."""
    title = book.talk.required("early.theatre.compiled_in", headings.uniform_title)
    volume = " ".join(value for _, value in title)
    shelfmark = book.talk.text("early.theatre.compiled_at")
    note = words("theatre.also_in_shelfmark" if shelfmark else "theatre.also_in", volume=volume, shelfmark=shelfmark)
    book.note("595", note, "early.theatre.compilation")
    book.add("730", f"{nonfiling(volume, book.language)}#", *title, rule="early.theatre.compilation")
