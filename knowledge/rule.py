"""A rule of a rule book, in our words, with the place where it stands."""

from functools import cache
from typing import NamedTuple

from knowledge.shelf import RULES
from knowledge.text import Text


class Citation(NamedTuple):
    book: str
    section: str

    @classmethod
    def of(cls, source: str) -> "Citation":
        """Read `rlpe: T245`. The books are listed in `sources.toml`."""
        book, _, section = source.partition(":")
        return cls(book.strip(), section.strip())

    @property
    def short(self) -> str:
        return f"{RULES.entry('book', f'sources.{self.book}')['short']}, {self.section}"

    def __str__(self) -> str:
        return f"{RULES.entry('book', f'sources.{self.book}')['title']}, {self.section}"


class Rule(NamedTuple):
    id: str
    title: Text
    explanation: Text
    source: Citation
    examples: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()  # the fields or positions it governs: "245", "008/18"


@cache
def rule(rule_id: str) -> Rule:
    data = RULES.entry("rule", rule_id)
    return Rule(
        rule_id,
        Text.of(data["title"]),
        Text.of(data["explanation"]),
        Citation.of(data["source"]),
        tuple(data.get("examples", ())),
        tuple(data.get("tags", ())),
    )
