"""Everything that a search can find, with the words of all three languages."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from knowledge.marc.definitions import definition
from knowledge.marc.definitions.positions import layouts_of
from knowledge.reference import glossary, lists, positions, rules, tables, tags
from knowledge.reference.article import Kind, Link, said
from knowledge.shelf import RULES
from knowledge.text import Text, fold

_WORD = re.compile(r"[^\W_]+")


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
    words = _WORD.findall(fold(text))
    return [word for word in words if word not in _stop_words()] or words


def word_set(texts: Iterable[str]) -> frozenset[str]:
    return frozenset(_WORD.findall(fold(" ".join(set(" ".join(texts).split())))))


@cache
def entries() -> tuple[Entry, ...]:
    return (*_terms(), *_contents(), *_tags(), *_positions(), *_tables(), *_lists(), *_rules(), *_differences())


@cache
def vocabulary() -> list[str]:
    return sorted(frozenset().union(*(words for entry in entries() for words in (entry.name_words, entry.body_words))))


def _entry(link: Link, kind: Kind, names: Iterable[str], body: Iterable[str] = ()) -> Entry:
    called = tuple(dict.fromkeys(tuple(words_of(name)) for name in dict.fromkeys(names) if name))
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
    for tag in tags.all_tags():
        parts: list[Text | None] = []
        for known in filter(None, (definition(tag, practice) for practice in tags.PRACTICES)):
            parts += [subfield.name for subfield in known.subfields.values()]
            parts += [name for indicator in known.indicators for name in (indicator.name, *indicator.values.values())]
        yield _entry(tags.link_to(tag), "tag", [tag, *_spread(tags.names_of(tag))], _spread(set(parts)))


def _positions() -> Iterator[Entry]:
    for tag in ("LDR", "007", "008"):
        for layout in layouts_of(tag):
            for position in layout.positions if layout.id in positions.USUAL else ():
                topic = f"{tag}/{position.key}" + f".{layout.id}" * (tag == "007" or layout.id == "books")
                if list(position.codes)[:2] != ["#", "|"]:  # an undefined position
                    link = Link(topic, position.name)
                    yield _entry(link, "position", position.name, [tag, *_spread(position.codes.values())])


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
