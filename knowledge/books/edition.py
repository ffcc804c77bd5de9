"""Area 2: the edition, an additional edition, and who is responsible for each."""

import re

from knowledge.books.description import Description
from knowledge.books.marks import bracketed
from knowledge.books.transcribe.edition import divided, edition_statement, is_plain_reprint
from knowledge.books.transcribe.names import tidied
from knowledge.language.detect import guess_language
from knowledge.marc.record import field
from knowledge.shelf import text
from knowledge.text import InputError

_BY_VOLUME = re.compile(r"(?:t|v|vol|pt)\. ?[0-9]+ ?:")


def _read_line(typed: str) -> list[str]:
    if not re.match(r"[^/=]*[\w*]", typed):
        raise InputError(text("books.edition.empty"))
    return [typed] if _BY_VOLUME.match(typed) else divided(typed)


def edition_area(book: Description) -> None:
    if "edition" not in book.has or book.proposal.record.first("250"):
        return
    talk = book.talk
    lines = talk.parsed("books.edition.statements", _read_line) or []
    if lines and _BY_VOLUME.match(lines[0]):
        book.note("edition", lines[0], "edition.by_volume")
        return
    area = ""
    for place, line in enumerate(lines):
        typed, _, credited = line.partition(" / ")
        statement = _statement(book, typed)
        if place and is_plain_reprint(statement):
            if not talk.yes("books.edition.keep_reprint", n=place, slots={"statement": statement}):
                talk.notice(text("books.edition.year_of_edition"), "books.edition.reprint")
                continue
            talk.notice(text("books.edition.year_of_reprint"), "books.edition.reprint")
        if place and not book.full:
            break
        if place and typed[:1].islower():
            statement = statement[0].lower() + statement[1:]
        if book.is_supplied("edition", statement):
            statement = bracketed(statement)
        if "*" in typed:
            book.note("edition", book.words("edition.asterisks"), "edition.statement")
        area += ", " * bool(area) + statement + (f" / {tidied(credited)}" if credited.strip() and book.full else "")
    if area:
        first, *rest = re.split(r" (?=[/=] )", area, maxsplit=1)
        book.add(field("250", "##", ("a", first), ("b", "".join(rest))), "edition.statement")


def _statement(book: Description, typed: str) -> str:
    versions = [version.strip() for version in typed.split(" = ") if version.strip()]
    if not book.is_rlpe:
        return edition_statement(next((v for v in versions if guess_language(v) == book.text_language), versions[0]))
    # The RLPE keeps every language, and the ordinal as each language writes it.
    spanish = [
        not re.search("argit|edizio", version, re.IGNORECASE) and book.text_language != "eng" for version in versions
    ]
    return " = ".join(
        edition_statement(version, "{}ª" if is_spanish else "{}.")
        for version, is_spanish in zip(versions, spanish, strict=True)
    )
