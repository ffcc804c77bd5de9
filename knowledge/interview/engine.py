"""Run a script against its answers."""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from knowledge.display import Block, Paragraph
from knowledge.interview.context import Context
from knowledge.interview.edits import apply_edits
from knowledge.interview.proposal import Proposal
from knowledge.interview.question import Answer, Answers, Question
from knowledge.interview.talk import Step, Talk, Unanswered
from knowledge.text import Text

Script = Callable[[Talk], None]

# Drafts and answer files store these names. Each module has `interview(talk)`.
SCRIPTS = {
    "compare": "knowledge.changes.interview",
    "describe": "knowledge.triage",
    "link": "knowledge.linking.interview",
    "early-compare": "knowledge.early.sameness",
}


class State(NamedTuple):
    question: Question | None  # None once the interview has ended
    error: Text | None  # why the answer to this question was refused
    refused: Answer | None  # that answer, so that it can be mended rather than typed again
    steps: tuple[Step, ...]
    pinned: tuple[Block, ...]
    shown: tuple[Block, ...]
    notices: tuple[Paragraph, ...]
    proposals: tuple[Proposal, ...]


def script(name: str) -> Script:
    found: Script = import_module(SCRIPTS[name]).interview
    return found


def run(interview: Script, answers: Answers, context: Context) -> State:
    """Answers that the script does not reach are ignored, so changing an early one loses none of the later ones."""
    talk = Talk(answers, context)
    question = error = refused = None
    try:
        interview(talk)
    except Unanswered as stop:
        question, error, refused = stop.question, stop.error, stop.refused
    for proposal in talk.proposals:
        apply_edits(proposal, answers)
    return State(
        question,
        error,
        refused,
        tuple(talk.steps.values()),
        tuple(block for blocks in talk.pinned.values() for block in blocks),
        tuple(talk.shown),
        tuple(talk.notices),
        tuple(talk.proposals),
    )
