"""Area 6: the notes that the cataloguer chooses to make."""

from knowledge.books.contents import ask_contents
from knowledge.books.description import Description
from knowledge.books.marks import capitalised
from knowledge.books.title import variant
from knowledge.books.transcribe.year import read_year
from knowledge.interview.question import Option
from knowledge.marc.record import field
from knowledge.rule import rule
from knowledge.shelf import RULES
from knowledge.text import Text, fold


def notes_area(book: Description) -> None:
    if "notes" in book.has:
        offered = [kind for kind, data in RULES.load("books.notes")["kinds"].items() if "example" in data]
        options = tuple(Option(kind, rule(f"books.notes.{kind}").title) for kind in offered)
        chosen = book.talk.many("books.notes.kinds", options=options)
        for kind in offered:
            if kind == "thesis" and kind in chosen:
                _thesis(book)
            elif kind in chosen:
                _typed_notes(book, kind)
    record = book.proposal.record
    if record.first("041") and not record.first("546"):
        _languages(book, [code for coded in record.all("041") for code in coded.values("a")])
    if "contents" in book.has:
        ask_contents(book)


def _languages(book: Description, codes: list[str]) -> None:
    from knowledge.checks.notes import language_note

    if said := language_note(codes, book.language):
        book.note("language", said)


def _typed_notes(book: Description, kind: str) -> None:
    data, reason = RULES.load("books.notes")["kinds"][kind], rule(f"books.notes.{kind}")
    lines = book.talk.lines(
        "books.notes.text",
        n=kind,
        slots={"kind": reason.title, "explanation": reason.explanation},
        example=Text.literal(data["example"]),
        source=reason.source,
        topic=reason.id,
    )
    for line in lines:
        note = capitalised(line)
        if data.get("introduced"):
            wording_id = "notes.rlpe_original_title" if book.is_rlpe and kind == "original_title" else f"notes.{kind}"
            opening = book.words(wording_id)
            title = note[len(opening) :].strip() if fold(note).startswith(fold(opening)) else note
            note = f"{opening} {title}".strip()
            if title and "variant" in data:
                book.add(field("246", data["variant"], ("a", variant(title))), f"notes.{kind}")
        book.note(kind, note)
        if kind == "bibliography" and "bibliogra" in fold(note):
            book.codes["nature"] = "".join(sorted({*book.codes.get("nature", ""), "b"}))


def _thesis(book: Description) -> None:
    talk = book.talk
    whole = talk.choice("books.notes.thesis")
    degree, institution = talk.text("books.notes.degree").strip("()"), talk.text("books.notes.institution")
    year = talk.parsed("books.notes.thesis_year", read_year)
    note = book.words(f"notes.{whole}", degree=degree, institution=institution)
    book.note("thesis", f"{note}, {year.text}" if year else note)
    book.codes["nature"] = "".join(sorted({*book.codes.get("nature", ""), "m"}))
