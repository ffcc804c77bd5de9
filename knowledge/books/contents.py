"""The formal note of contents."""

import re

from knowledge.books.description import Description
from knowledge.books.marks import capitalised
from knowledge.books.transcribe.names import same_name, with_initials
from knowledge.books.transcribe.numbers import number_value
from knowledge.books.words import key, word_map
from knowledge.marc.punctuation import without_stop
from knowledge.marc.record import Field, field
from knowledge.shelf import text
from knowledge.text import InputError

BETWEEN_ITEMS = " -- "
LONGEST_NOTE = 9_000  # bytes: a field of an ISO 2709 record holds 9,999
_VOLUME = re.compile(r"(?P<word>[^\W\d_]+)\.? ?(?P<open>\[?)(?P<number>[0-9]+|(?<=[ .\[])\w+)\]?[.:,]? +(?P<title>.+)")


def read_item(typed: str) -> str:
    if not re.search(r"[^\W_]", typed.partition(" / ")[0]):
        raise InputError(text("books.title.empty"))
    return without_stop(typed)


def ask_contents(book: Description) -> list[str]:
    items: list[str] = book.talk.lines("books.contents.items", read_item)
    kind = book.talk.choice("books.contents.kind")
    if kind == "volumes":
        word = book.words("extent.volumes" if book.is_rlpe else "extent.tomes")
        items = [re.sub(r"^(?=(?:[0-9]{1,3}|[IVX]+)[.:] )", f"{word} ", item) for item in items]
        items = [item if _designation(item) else f"{word}[{place}] {item}" for place, item in enumerate(items, 1)]
    for start, end in _fitting(items):
        book.note("contents", contents_note(book, items[start:end], "8" if start else "2" if kind == "some" else "0"))
    return items


def _fitting(items: list[str]) -> list[tuple[int, int]]:
    """A long list goes on in further fields."""
    starts, size = [0], 0
    for place, item in enumerate(items):
        size += len(item.encode()) + 2 * len(BETWEEN_ITEMS)
        if size > LONGEST_NOTE and place:
            starts.append(place)
            size = len(item.encode())
    return list(zip(starts, [*starts[1:], len(items)], strict=True))


def contents_note(book: Description, items: list[str], completeness: str = "0") -> Field:
    authors = [item.partition(" / ")[2] for item in items]
    # The works of one author need no name, unless it is not the author of the book.
    is_one_author = all(same_name(author, authors[0]) for author in authors)
    if is_one_author and len(items) > 1 and (not book.author or same_name(authors[0], book.author)):
        items = [item.partition(" / ")[0] for item in items]
    if "comic" in book.has:
        titles = [("t", "; " * bool(place) + capitalised(item)) for place, item in enumerate(items)]
        return field("505", f"{completeness}0", *titles)
    return field(
        "505", f"{completeness}#", ("a", BETWEEN_ITEMS.join(content(item, book.text_language) for item in items))
    )


def content(item: str, language: str) -> str:
    """One work as the note gives it: `t.2. La campaña de Occidente / J. Martí`."""
    title, _, author = item.partition(" / ")
    title = _designation(title) or capitalised(title)
    return f"{title} / {with_initials(author, language)}" if author else title


def _designation(title: str) -> str:
    found = _VOLUME.fullmatch(title)
    word = word_map("numbering").get(key(found["word"])) if found else None
    number = number_value(found["number"]) if found else None
    if not found or word not in ("t.", "v.", "pt.") or not number:
        return ""
    return f"{word}[{number}] {found['title']}" if found["open"] else f"{word}{number}. {found['title']}"
