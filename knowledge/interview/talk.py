"""What a script talks through.

A script is a plain function `script(talk)`. It runs from the top after every answer, and stops at the
first question that has none, so it must not keep state or touch files.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypeVar

from knowledge.display import Block, Paragraph, Tone
from knowledge.interview.context import Context
from knowledge.interview.edits import apply_edits
from knowledge.interview.proposal import Proposal
from knowledge.interview.question import UNKNOWN, Answer, Answers, Kind, Option, Question, question
from knowledge.marc.record import Record
from knowledge.shelf import text
from knowledge.text import InputError, Text

Parsed = TypeVar("Parsed")


class Step(NamedTuple):
    question: Question
    answer: Answer
    # given: by the cataloguer. remembered: from the settings. assumed: worked out, and open to change.
    origin: Literal["given", "remembered", "assumed"] = "given"


class Unanswered(Exception):
    """Ends a run of the script at the question that must be asked next."""

    def __init__(self, asked: Question, error: Text | None = None, refused: Answer | None = None) -> None:
        self.question = asked
        self.error = error
        self.refused = refused


class Talk:
    """Every way of asking takes these keywords:

    `n` tells repeats of a question apart. `slots` fills its wording. `assume` is an answer that the script
    worked out: the question is not asked, but the cataloguer can change it. `only` narrows the options.
    Any other keyword replaces that attribute of the `Question` (`default`, `options`, `optional`, `prompt`...).
    """

    def __init__(self, answers: Answers, context: Context) -> None:
        self.context = context
        self.steps: dict[str, Step] = {}
        self.proposals: list[Proposal] = []
        self.pinned: dict[str, tuple[Block, ...]] = {}
        self.shown: list[Block] = []
        self.notices: list[Paragraph] = []
        self._answers = answers
        self._recent: list[str] = []
        self._last_used: tuple[str, ...] = ()

    def choice(self, question_id: str, **how: Any) -> str:
        return self.ask(self._question(question_id, "choice", **how), str, how.get("assume"))

    def yes(self, question_id: str, **how: Any) -> bool:
        """For "I don't know" as a third answer, use `choice` with no options: it gives `yes`, `no` or `UNKNOWN`."""
        return self.choice(question_id, **how) == "yes"

    def many(self, question_id: str, **how: Any) -> list[str]:
        return self.ask(self._question(question_id, "many", **how), list, how.get("assume"))

    def text(self, question_id: str, **how: Any) -> str:
        """One line; empty if it was left out or not known."""
        return self.parsed(question_id, str, **how) or ""

    def lines(self, question_id: str, parse: Callable[[str], Any] = str, **how: Any) -> list[Any]:
        asked = self._question(question_id, "lines", **how)
        return self.ask(
            asked,
            lambda lines: [] if asked.unknown and lines == [UNKNOWN] else list(map(parse, lines)),
            how.get("assume"),
        )

    def parsed(
        self, question_id: str, parse: Callable[[str], Parsed], kind: Kind = "text", **how: Any
    ) -> Parsed | None:
        """An answer read by `parse`, whose `InputError` is shown at the question. None if left out or not known."""
        asked = self._question(question_id, kind, **how)
        return self.ask(
            asked,
            lambda typed: None if not typed or (asked.unknown and typed == UNKNOWN) else parse(typed),
            how.get("assume"),
        )

    def required(self, question_id: str, parse: Callable[[str], Parsed], kind: Kind = "text", **how: Any) -> Parsed:
        """Like `parsed`, for a question that cannot be left out."""
        asked = self._question(question_id, kind, **how)._replace(optional=False, unknown=False)
        return self.ask(asked, parse, how.get("assume"))

    def ask(self, asked: Question, parse: Callable[[Any], Parsed], assume: Answer | None = None) -> Parsed:
        """Ask a question that is already built."""
        if asked.key in self._answers:
            step = Step(asked, self._answers[asked.key])
        elif asked.remember and asked.remember in self.context.settings:
            step = Step(asked, self.context.settings[asked.remember], "remembered")
        elif assume is not None:
            step = Step(asked, assume, "assumed")
        else:
            raise Unanswered(asked)
        try:
            step = step._replace(answer=asked.accept(step.answer))
            value = parse(step.answer)
        except InputError as error:
            raise Unanswered(asked, error.text, step.answer) from None
        if step.origin == "given" and asked.key not in self.steps and assume is None:
            self.shown.clear()
        self.steps[asked.key] = step
        self._recent.append(asked.key)
        return value

    def show(self, *blocks: Block) -> None:
        """Show with the next question, or with the outcome if none follows."""
        self.shown.extend(blocks)

    def pin(self, name: str, *blocks: Block) -> None:
        """Keep on screen from here on. Pinning the same name again replaces it; no blocks takes it down."""
        self.pinned[name] = blocks

    def notice(self, message: Text, rule: str = "", tone: Tone = "plain") -> None:
        """Show with the next question, and again with the outcome."""
        paragraph = Paragraph(message, tone, rule)
        if paragraph not in self.notices:
            self.notices.append(paragraph)
            self.shown.append(paragraph)

    def propose(self, key: str, label: Text, leader: str, profile: str) -> Proposal:
        """Open a record. Fields added to it show at once, while the questions go on."""
        proposal = Proposal(key, label, leader, profile, self._recent_answers)
        self.proposals.append(proposal)
        return proposal

    def edited(self, proposal: Proposal) -> Record:
        """The record as it will come out, with the cataloguer's edits."""
        copy = Proposal(proposal.key, proposal.label, proposal.leader, proposal.profile)
        copy.entries = list(proposal.entries)
        apply_edits(copy, self._answers)
        return copy.record

    def was_given(self, key: str) -> bool:
        """Whether the cataloguer answered this step, rather than leaving what was assumed."""
        return key in self.steps and self.steps[key].origin == "given"

    def _recent_answers(self) -> tuple[str, ...]:
        if self._recent:
            self._last_used = tuple(dict.fromkeys(self._recent))
            self._recent.clear()
        return self._last_used

    def _question(
        self,
        question_id: str,
        kind: Kind,
        *,
        n: int | str | None = None,
        slots: Mapping[str, object] | None = None,
        assume: Answer | None = None,
        only: Iterable[str] | None = None,
        **attributes: Any,
    ) -> Question:
        asked = question(question_id, kind)._replace(**attributes)
        options: Sequence[Option] = asked.options
        if kind == "choice" and not options:
            options = [Option(value, text(f"common.{value}")) for value in ("yes", "no")]
        if only is not None:
            wanted = set(only)
            options = [option for option in options if option.value in wanted]
        if slots:
            asked = asked._replace(prompt=asked.prompt.fill(**slots), why=asked.why.fill(**slots))
            if "options" not in attributes:
                options = [option._replace(label=option.label.fill(**slots)) for option in options]
        if kind == "choice" and asked.unknown:
            options = [*options, Option(UNKNOWN, text("common.unknown"))]
        return asked._replace(key=question_id if n is None else f"{question_id}#{n}", options=tuple(options))
