"""Area 1 put together: titles, statements of responsibility, headings, and the 245 that holds them."""

import re
from collections.abc import Callable

from knowledge.books.description import Description
from knowledge.books.headings import ask_headings
from knowledge.books.marks import Element, bracketed, elements, written
from knowledge.books.title import ask_title, filing_start, is_parallel_title, transcribed, variant
from knowledge.books.transcribe import names
from knowledge.books.transcribe.numbers import number_value
from knowledge.books.words import key, word_map
from knowledge.books.works import ask_works, for_all_works, without_link
from knowledge.marc.record import Field, Subfield, field
from knowledge.rule import rule
from knowledge.text import Text
from knowledge.titles.split import split_title


def title_area(book: Description, how: str, known: str | None = None, number: Callable[[], str] = str) -> None:
    """`how` comes from `chief_source`; `known` is a title typed earlier; `number` asks for a comic's $n."""
    parts = ask_works(book) if how == "works" else ask_title(book, how, known)
    typed_title, part_number = parts[0].text, number()
    parts[0] = Element("", transcribed(book, typed_title))
    parts, statements, credited = _responsibility(book, parts)
    ask_headings(book, credited)
    parts += [Element(";" if place or _has_authors(parts) else "/", said) for place, said in enumerate(statements)]
    applied = ["title.proper"] if how != "supplied" else ["title.supplied"]
    if not book.full:
        parts = _first_level(book, parts)
        applied.append("record.first_level")
    if parts[0].text[1:] != typed_title[1:] and filing_start(book, typed_title):
        applied.append("title.article")
    if any(names.OTHERS in part.text for part in parts):
        applied.append("names.more_than_three")
    if any(part.mark == "." for part in parts) or _titles(parts)[-1].mark == ";":
        applied.append("works.together")
    for part in _titles(parts):
        if part.mark == ";" and how != "works":
            book.add(field("740", "02", ("a", variant(without_link(part.text), book.text_language))), "works.together")
        if is_parallel_title(part):
            book.add(field("246", "31", ("a", variant(part.text))), "title.parallel")
    done: list[Text] = [rule(f"books.{name}").explanation for name in applied[1:]]
    book.add(_title_field(book, parts, part_number), applied[0], *done)


def _titles(parts: list[Element]) -> list[Element]:
    """All that comes before the first statement of responsibility."""
    return parts[: next((place for place, part in enumerate(parts) if part.mark == "/"), len(parts))]


def _has_authors(parts: list[Element]) -> bool:
    return any(part.mark == "." for part in parts) and any(part.mark == "/" for part in parts)


def _responsibility(book: Description, parts: list[Element]) -> tuple[list[Element], list[str], list[str]]:
    """The titles, the statements that close the area, and all the statements that may give a heading."""
    talk = book.talk
    earlier = [part.text for part in parts if part.mark == "/"]
    if _has_authors(parts):
        shared = talk.parsed("books.works.shared_statements", _statements) or []
        statements = [_statement(book, place, said) for place, said in enumerate(shared, 1)]
        return parts, [for_all_works(book, parts, said) for said in statements], [*earlier, *statements]
    typed = None
    if earlier:
        slash = max(place for place, part in enumerate(parts) if part.mark == "/")
        parts, typed = parts[:slash], written(parts[slash:])
    lines = talk.parsed("books.names.statements", _statements, assume=typed) or []
    if "comic" not in book.has:
        lines = names.with_coauthors_joined(lines)
    statements = [_statement(book, place, said) for place, said in enumerate(lines, 1)]
    # A statement in the language of a parallel title names nobody new.
    return parts, statements, earlier[:-1] or [said.partition(" = ")[0] for said in statements]


def _statements(line: str) -> list[str]:
    typed = (part.text for part in elements(line.removeprefix("/ ").replace(";", " ; "), ";"))
    return [said for one in typed if re.search(r"\w", one) for said in names.by_function(" ".join(one.split()))]


def _statement(book: Description, place: int, typed: str) -> str:
    statement = names.tidied(typed)
    named = names.read_statement(statement).names
    if len(named) > names.MOST_NAMES:
        is_plain = all(" " in name and not names.is_body(name) for name in named) and " = " not in statement
        if book.talk.yes(
            "books.names.more_than_three", n=place, slots={"statement": statement}, assume="yes" if is_plain else None
        ):
            statement = names.first_only(statement)
    return bracketed(statement) if book.is_supplied("responsibility", statement) else statement


def _first_level(book: Description, parts: list[Element]) -> list[Element]:
    """Titles proper, and the first statement of responsibility unless the heading says the same."""
    kept: list[Element] = []
    in_statement = False
    for part in parts:
        if part.mark in ("", ".") or (part.mark in (";", "/") and not in_statement):
            kept.append(part)
        in_statement = part.mark == "/" or (in_statement and part.mark != ".")
    if kept[-1].mark == "/" and not _has_authors(kept):
        statement = names.read_statement(kept[-1].text)
        is_alone = len(statement.names) == 1 and statement.creative and not names.has_others(kept[-1].text)
        if is_alone and names.same_name(statement.names[0], book.author):
            kept.pop()
    return kept


def _title_field(book: Description, parts: list[Element], number: str) -> Field:
    titles = _titles(parts)
    rest, credits = titles[1:], parts[len(titles) :]
    subfields = [*_with_sections(parts[0].text), ("n", number)]
    designation = _designation(book)
    # With no collective title, the designation waits for the last title, or for the last author.
    is_collection = any(part.mark == ";" for part in rest)
    if designation and any(part.mark == "." for part in credits):
        credits[-1] = Element(credits[-1].mark, f"{credits[-1].text} [{designation}]")
    elif not is_collection:
        subfields.append(("h", designation))
    if rest:
        subfields.append(("b", f"{rest[0].mark} {written(rest)}"))
    if is_collection and not any(part.mark == "." for part in credits):
        subfields.append(("h", designation))
    subfields.append(("c", written(credits)))
    has_heading = book.proposal.record.first("100", "110", "111") is not None
    return field("245", f"{int(has_heading)}{filing_start(book, parts[0].text)}", *subfields)


def _with_sections(proper: str) -> list[Subfield]:
    title = split_title(proper)
    if not title.sections or title.full_proper != proper:
        return [("a", proper)]
    subfields = [("a", title.proper)]
    for number, name in title.sections:
        subfields += [("n", name)] if not number and _is_numbering(name) else [("n", number), ("p", name)]
    return subfields


def _is_numbering(section: str) -> bool:
    """`Parte primera`, `Segunda parte`: a number in words."""
    words = section.split()
    return len(words) == 2 and any(
        key(caption) in word_map("numbering") and number_value(number) for caption, number in (words, words[::-1])
    )


def _designation(book: Description) -> str:
    if book.is_rlpe or not book.full:
        return ""
    if "designation" in book.has:
        chosen = book.talk.choice("books.title.designation", remember="", default="text")
    else:
        chosen = book.talk.choice("books.title.designation", assume="none")
    return "" if chosen == "none" else book.words(f"title.{chosen}")
