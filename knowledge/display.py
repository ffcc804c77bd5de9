"""What there is to show, without saying how: each front end lays these blocks out for its own width."""

from typing import Literal, NamedTuple

from knowledge.marc.record import Field
from knowledge.text import Text

Tone = Literal["plain", "heading", "quiet", "good", "warning", "error", "verdict"]


class Paragraph(NamedTuple):
    text: Text
    tone: Tone = "plain"
    rule: str = ""  # offered under "why"


class Facts(NamedTuple):
    """Labels with their values beside them."""

    rows: tuple[tuple[Text, Text], ...]


class Fields(NamedTuple):
    fields: tuple[Field, ...]
    caption: Text | None = None


class Grid(NamedTuple):
    header: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]


class Bars(NamedTuple):
    rows: tuple[tuple[Text, int, int], ...]  # label, reached, out of


class Page(NamedTuple):
    """A title page or cover, drawn centred in a frame."""

    lines: tuple[str, ...]
    caption: Text | None = None


class Verbatim(NamedTuple):
    """Lines whose spacing matters: a card, a family tree, a marked place in a formula."""

    text: Text


class Column(NamedTuple):
    """Words of two titles that stand for each other. A side is empty where words were added or dropped."""

    old: str
    new: str
    old_number: int = 0  # position of the first word in its title proper; 0 outside it
    new_number: int = 0
    weight: Literal["same", "minor", "major", "doubt"] = "same"
    note: Text | None = None
    rule: str = ""


class Alignment(NamedTuple):
    columns: tuple[Column, ...]


Block = Paragraph | Facts | Fields | Grid | Bars | Page | Verbatim | Alignment
