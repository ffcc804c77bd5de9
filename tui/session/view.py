"""All that passes between a conversation and a front end."""

from collections.abc import Callable, Generator
from typing import Literal, NamedTuple, TypeVar

from knowledge.display import Block, Paragraph
from knowledge.interview.proposal import Entry, Proposal
from knowledge.interview.question import Answer, Question
from knowledge.interview.talk import Step
from knowledge.text import Text
from tui.status import Leaving

# question: wants an answer. outcome: the last question, under the whole result. page: blocks to read.
# record: fields to go through. bare: `text` alone on the terminal, and on its clipboard.
Kind = Literal["question", "outcome", "page", "record", "bare"]


def _no_completions(typed: str) -> list[str]:
    return []


class View(NamedTuple):
    title: Text
    question: Question | None = None
    kind: Kind = "question"
    commands: tuple[str, ...] = ("back", "quit")
    pinned: tuple[Block, ...] = ()
    blocks: tuple[Block, ...] = ()
    notes: tuple[Paragraph, ...] = ()  # news of what has just happened
    error: Text | None = None  # why `typed` was refused
    typed: Answer | None = None  # work in progress; for a record, the number of the field in hand
    cursor: int | None = None
    previous: Answer | None = None  # the answer being changed
    steps: tuple[Step, ...] = ()  # those before this question
    proposals: tuple[Proposal, ...] = ()
    displays: tuple[Block, ...] = ()  # the proposals as ISBD or cards, shown instead of their fields
    aside: bool = True  # false for the menu and for a conversation's own questions
    profile: str = ""
    text: str = ""
    complete: Callable[[str], list[str]] = _no_completions

    @property
    def offered(self) -> Answer | None:
        """What Enter alone would answer."""
        return self.previous if self.previous is not None or not self.question else self.question.default


class Reply(NamedTuple):
    command: str = ""  # empty for an answer
    typed: Answer | None = None  # the answer, or the work in progress that a command interrupted
    cursor: int | None = None
    argument: str = ""  # of the command: a field's number, a topic


Result = TypeVar("Result")
Flow = Generator[View, Reply, Result]


class Cancelled(Exception):
    """The user went back out of a side question."""


class Quit(Leaving):
    """Leaving from a view, `at` its question if it had one."""

    def __init__(self, how: str, at: Question | None = None) -> None:
        super().__init__(how)
        self.at = at


WAYS_OUT = ("quit", "interrupt", "end", "hangup")


def numbered(proposals: tuple[Proposal, ...]) -> list[tuple[Proposal, Entry]]:
    """Fields are numbered from 1, straight through all the records."""
    return [(proposal, entry) for proposal in proposals for entry in proposal.entries]
