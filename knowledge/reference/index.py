"""Everything that a search can find, with the words of all three languages."""

import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from knowledge.marc.definitions.positions import layout
from knowledge.marc.definitions.shapes import overlay
from knowledge.reference import glossary, lists, positions, rules, tables, tags
from knowledge.reference.article import Kind, Link, said
from knowledge.shelf import RULES
from knowledge.text import Text

_LETTERS_ONLY = bytes(byte if chr(byte).isalnum() else ord(" ") for byte in range(256)).lower()


class Entry(NamedTuple):
    link: Link
    kind: Kind
    names: tuple[tuple[str, ...], ...]  # each way of calling it, as words
    name_words: frozenset[str]
    body_words: frozenset[str]


@cache
def _stop_words() -> frozenset[str]:
    return frozenset(RULES.load("reference.search")["stop_words"].split())


def words_of(text: str) -> list[str]:
    """Without the small words, unless it has no others."""
    words = _split(text)
    return [word for word in words if word not in _stop_words()] or words


def word_set(texts: Iterable[str]) -> frozenset[str]:
    return frozenset(_split(" ".join(texts)))


def _split(text: str) -> list[str]:
    # As bytes: `fold` and a regular expression take five times as long over a megabyte of rules.
    return unicodedata.normalize("NFKD", text).encode("ascii", "ignore").translate(_LETTERS_ONLY).decode().split()


@cache
def entries() -> tuple[Entry, ...]:
    return (*_terms(), *_contents(), *_tags(), *_positions(), *_tables(), *_lists(), *_rules(), *_differences())


@cache
def vocabulary() -> list[str]:
    return sorted(frozenset().union(*(words for entry in entries() for words in (entry.name_words, entry.body_words))))


def _entry(link: Link, kind: Kind, names: Iterable[str], body: Iterable[str] = ()) -> Entry:
    spellings = dict.fromkeys(spelling for name in names if name for spelling in (name, name.replace("-", "")))
    called = tuple(dict.fromkeys(tuple(words_of(spelling)) for spelling in spellings))
    return Entry(link, kind, called, frozenset(word for name in called for word in name), word_set(body))


def _also(entry: dict[str, str]) -> list[str]:
    return entry.get("also", "").split(", ")


def _spread(texts: Iterable[Text | None]) -> Iterator[str]:
    return (wording for text in texts if text for wording in text)


def _terms() -> Iterator[Entry]:
    for key, term in glossary.terms().items():
        link = glossary.term_link(key, term)
        yield _entry(link, "term", [*link.title, *_also(term)], Text.of(term["meaning"]))


def _contents() -> Iterator[Entry]:
    for topic, also in RULES.load("reference.search")["contents"].items():
        yield _entry(Link(topic, said(topic)), "contents", [*said(topic), *also.split(", ")])


def _tags() -> Iterator[Entry]:
    """With the names of the parts that are the field's own; those that a whole family shares would only be noise."""
    files = [RULES.load(name) for name in RULES.names("marc.names")]
    files += [overlay(practice).get("names", {}) for practice in tags.PRACTICES]
    for tag in tags.all_tags():
        parts = (name for file in files for name in file.get(tag, {}).values() if isinstance(name, str))
        yield _entry(tags.link_to(tag), "tag", [tag, *_spread(tags.names_of(tag))], parts)


def _positions() -> Iterator[Entry]:
    for layout_id in positions.USUAL:
        tag = "LDR" if layout_id == "leader" else "007" if layout_id.startswith("007") else "008"
        for position in layout(layout_id).positions:
            topic = f"{tag}/{position.key}" + f".{layout_id}" * (tag == "007" or layout_id == "books")
            if list(position.codes) not in (["#"], ["#", "|"]):  # an undefined position
                yield _entry(
                    Link(topic, position.name), "position", position.name, [tag, *_spread(position.codes.values())]
                )


def _tables() -> Iterator[Entry]:
    for decision in tables.all_tables():
        link, drawn = tables.link_to(decision), tables.presentation(decision)
        body = [*_spread(decision.labels.values()), *drawn.get("tags", ())]
        yield _entry(link, "table", [*decision.title, *link.title, *_also(drawn)], body)


def _lists() -> Iterator[Entry]:
    for name, entry in lists.entries().items():
        cells = {cell for each in lists.grids(name) for row in each.rows for cell in row}
        link = lists.link_to(name)
        yield _entry(link, "list", [*link.title, *_also(entry)], _spread(cells))


def _rules() -> Iterator[Entry]:
    for each in rules.all_rules():
        yield _entry(rules.link_to(each), "rule", each.title, [*each.explanation, *each.examples, *each.tags])


def _differences() -> Iterator[Entry]:
    for key, difference in glossary.differences().items():
        link = glossary.difference_link(key)
        yield _entry(link, "difference", link.title, _spread(Text.of(side["says"]) for side in difference["side"]))
