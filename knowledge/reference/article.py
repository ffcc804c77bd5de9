"""One page of the reference, and the small pieces that all pages are made of."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

from knowledge.display import Block, Facts, Grid, Paragraph
from knowledge.rule import Citation
from knowledge.shelf import RULES, text
from knowledge.text import Text

Kind = Literal["tag", "position", "rule", "table", "list", "term", "difference", "question", "contents", "search"]

NOTHING = Text.literal("")
_SLOT = re.compile(r"\{[^{}]*\}")


class Link(NamedTuple):
    topic: str  # what to type to open it
    title: Text


class Article(NamedTuple):
    topic: str
    kind: Kind
    title: Text
    body: tuple[Block, ...]
    links: tuple[Link, ...] = ()  # every topic that the body names, in its order
    source: str = ""
    found_rows: tuple[Block, ...] = ()  # the part of a search's body that is not its list of topics

    @property
    def is_a_choice(self) -> bool:
        """It is only a list of topics, which a conversation offers instead of printing."""
        return self.kind in ("search", "contents")

    @property
    def blocks(self) -> list[Block]:
        return [Paragraph(self.title, "verdict"), *self.body]


class Draft:
    """An article being written. A section with nothing in it is left out."""

    def __init__(self, topic: str, kind: Kind, title: Text) -> None:
        self.topic, self.kind, self.title = topic, kind, title
        self.body: list[Block] = []
        self.links: dict[str, Link] = {}
        self.source = ""

    def add(self, *blocks: Block) -> None:
        self.body += blocks

    def section(self, heading: Text, blocks: Iterable[Block]) -> None:
        if content := [block for block in blocks if not isinstance(block, Facts | Grid) or block.rows]:
            self.add(Paragraph(heading, "heading"), *content)

    def refer(self, heading: Text, links: Iterable[Link]) -> None:
        """List the topics that the article has not named yet."""
        new = {link.topic: link for link in links if link.topic != self.topic and link.topic not in self.links}
        self.links |= new
        self.section(heading, [grid((), new.values())])

    def cite(self, *sources: Citation) -> None:
        self.source = "; ".join(map(str, sources))
        self.add(citation(*sources))

    def finish(self) -> Article:
        return Article(self.topic, self.kind, self.title, tuple(self.body), tuple(self.links.values()), self.source)


def said(name: str, /, **slots: object) -> Text:
    return text(f"reference.pages.{name}", **slots)


def grid(header: Iterable[object], rows: Iterable[Iterable[object]]) -> Grid:
    return Grid(tuple(map(Text.literal, header)), tuple(tuple(map(Text.literal, row)) for row in rows))


def citation(*sources: Citation) -> Paragraph:
    return Paragraph(said("source", source="; ".join(map(str, sources))), "quiet")


def book_name(book: str) -> str:
    return str(RULES.entry("book", f"sources.{book}")["short"])


def with_gaps(wording: Text) -> Text:
    """A wording shown with nothing to fill its slots."""
    return Text(*(_SLOT.sub("…", each) for each in wording))


def capitalised(words: Text) -> Text:
    return Text(*(each[:1].upper() + each[1:] for each in words))
