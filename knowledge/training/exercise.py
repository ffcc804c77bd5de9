"""An exercise, and whether an answer to it is right."""

import re
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from knowledge.display import Block, Facts, Fields, Page, Paragraph
from knowledge.text import Text, clean, fold

LETTERS = "abcdefghi"

_SAME_MARKS = str.maketrans("–—‐‑−’‘“”«»\\", '-----\'\'""""#')
_SUBFIELD_SIGN = re.compile(r"[|‡ǂ](?=[a-z0-9])")


class Slip(NamedTuple):
    """A wrong answer that can be foreseen."""

    answer: Text
    why: Text


class Exercise(NamedTuple):
    prompt: Text
    exhibits: tuple[Block, ...]
    answer: Text
    reason: Text  # why that is the answer here
    slips: tuple[Slip, ...] = ()
    options: tuple[Text, ...] = ()  # none if the answer is typed
    also: tuple[str, ...] = ()  # other ways of typing the answer
    lead_in: str = ""  # a pattern for what may be typed before or after it: a tag, a unit
    gist: Text | None = None  # the exhibits in a line, where they are too long to repeat
    contrast: Text | None = None  # a trainer's; a generated exercise finds its own
    built: Mapping[str, Any] = MappingProxyType({})  # what it was made from, for checking it against the engine
    topic: str = ""
    kind: str = ""
    rule: str = ""
    seed: str = ""

    @property
    def brief(self) -> Text:
        return self.gist or Text.join(" · ", (line for block in self.exhibits for line in lines_of(block)))

    def content(self, typed: str) -> str:
        return re.sub(self.lead_in, "", content_of(typed))

    def is_answer(self, given: Text, wanted: Text) -> bool:
        if self.options:
            return given == wanted
        return self.content(given.es) in map(self.content, wanted)

    def accepts(self, given: Text) -> bool:
        return any(self.is_answer(given, right) for right in (self.answer, *map(Text.literal, self.also)))

    def slip(self, given: Text) -> Slip | None:
        return next((slip for slip in self.slips if self.is_answer(given, slip.answer)), None)


def content_of(typed: str) -> str:
    """What is left to judge without spacing, capitals, accents and the many ways of typing one mark.

    >>> content_of("N.5 (Otoño  1999) –") == content_of("n. 5 (otono 1999)-")
    True
    """
    return _SUBFIELD_SIGN.sub("$", fold(clean(typed)).translate(_SAME_MARKS)).replace(" ", "")


def lines_of(block: Block) -> list[Text]:
    """An exhibit as plain lines."""
    match block:
        case Paragraph():
            return [block.text]
        case Facts():
            return [Text.join(": ", row) for row in block.rows]
        case Fields():
            return [Text.literal(field) for field in block.fields]
        case Page():
            return [*filter(None, [block.caption]), *map(Text.literal, filter(None, block.lines))]
    raise TypeError(f"{type(block).__name__} is not an exhibit")


def facts(*rows: tuple[Text, object]) -> Facts:
    return Facts(tuple((label, Text.literal(value)) for label, value in rows))


def slips(right: object, *foreseen: tuple[object, Text]) -> tuple[Slip, ...]:
    """Without those that, with this material, happen to be the right answer or an earlier slip."""
    seen = {content_of(Text.literal(right).es)}
    kept = []
    for answer, why in foreseen:
        if (content := content_of(Text.literal(answer).es)) not in seen:
            seen.add(content)
            kept.append(Slip(Text.literal(answer), why))
    return tuple(kept)
