"""A whole case: an item to catalogue through the real interview, and its record beside the model one."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from knowledge import triage
from knowledge.display import Block, Grid, Page, Paragraph
from knowledge.interview.context import Context
from knowledge.interview.question import Answer, Question
from knowledge.interview.talk import Parsed, Talk
from knowledge.marc.record import Field, Record
from knowledge.shelf import text
from knowledge.text import Text
from knowledge.training.exercise import content_of, facts
from knowledge.training.feedback import cited
from knowledge.training.lesson import Scorebook
from knowledge.training.progress import Mark

_DATE_ENTERED = 6  # 008/00-05 is the day of cataloguing
_SIGNS = {"same": "=", "differs": "≠", "missing": "-", "extra": "+", "unmarked": "·"}


class Case(NamedTuple):
    topic: str
    page: tuple[str, ...]
    notes: Text  # what the page cannot show
    model: tuple[Field, ...]
    rules: Mapping[str, str] = MappingProxyType({})  # by tag
    unwanted: tuple[str, ...] = ()  # tags that are wrong here; any other that the model lacks is not marked
    language: str = "spa"  # of cataloguing
    explanation: Text | None = None
    built: Mapping[str, Answer] = MappingProxyType({})  # the answers that lead to the model, for checking it

    @property
    def exhibits(self) -> tuple[Block, ...]:
        return (Page(self.page), Paragraph(self.notes)) if self.notes.en else (Page(self.page),)


class Pair(NamedTuple):
    tag: str
    result: Literal["same", "differs", "missing", "extra", "unmarked"]
    yours: Field | None
    model: Field | None


def _said(name: str, /, **slots: object) -> Text:
    return text(f"training.cases.{name}", **slots)


def shown(field: Field) -> str:
    if field.tag == "008":
        field = field._replace(data="." * _DATE_ENTERED + field.data[_DATE_ENTERED:])
    return str(field)


def _content(field: Field) -> str:
    return content_of(shown(field)).rstrip(".")


def side_by_side(case: Case, record: Record) -> list[Pair]:
    pairs = []
    for tag in sorted({field.tag for field in (*case.model, *record.fields)}):
        yours, wanted = record.all(tag), [field for field in case.model if field.tag == tag]
        surplus: Literal["extra", "unmarked"] = "extra" if wanted or tag in case.unwanted else "unmarked"
        for model in list(wanted):
            if match := next((field for field in yours if _content(field) == _content(model)), None):
                pairs.append(Pair(tag, "same", match, model))
                yours.remove(match)
                wanted.remove(model)
        for model in wanted:
            pairs.append(Pair(tag, "differs", yours.pop(0), model) if yours else Pair(tag, "missing", None, model))
        pairs += [Pair(tag, surplus, field, None) for field in yours]
    return pairs


def mark_of(case: Case, pairs: list[Pair]) -> Mark:
    marked = [pair for pair in pairs if pair.result != "unmarked"]
    rules: dict[str, bool] = {}
    for pair in marked:
        if rule := case.rules.get(pair.tag):
            rules[rule] = rules.get(rule, True) and pair.result == "same"
    return Mark(case.topic, all(pair.result == "same" for pair in marked), rules)


def _cell(field: Field | None) -> Text:
    """With a space before each subfield, where a narrow column can fold it; the 008 in two halves."""
    line = shown(field)[4:] if field else ""
    return Text.literal(
        f"{line[:20]} {line[20:]}" if field and field.is_control else line.replace("$", " $").replace("  ", " ")
    )


def _positions(pair: Pair) -> str:
    assert pair.yours
    assert pair.model
    both = zip(pair.yours.data.ljust(40), pair.model.data.ljust(40), strict=False)
    return ", ".join(f"{at:02}" for at, (one, other) in enumerate(both) if at >= _DATE_ENTERED and one != other)


def correction(case: Case, pairs: list[Pair]) -> list[Block]:
    marked = [pair for pair in pairs if pair.result != "unmarked"]
    wrong = [pair for pair in marked if pair.result != "same"]
    rows = tuple((Text.literal(f"{_SIGNS[p.result]} {p.tag}"), _cell(p.yours), _cell(p.model)) for p in pairs)
    blocks: list[Block] = [
        Paragraph(_said("score", right=len(marked) - len(wrong), total=len(marked)), "warning" if wrong else "good"),
        Grid((Text.literal(""), _said("yours"), _said("model")), rows),
        Paragraph(_said("legend"), "quiet"),
    ]
    reasons = [(pair.tag, cited(case.rules[pair.tag])) for pair in wrong if pair.tag in case.rules]
    fixed = (pair for pair in wrong if pair.tag == "008" and pair.result == "differs")
    reasons[:0] = [("008", _said("positions", positions=_positions(pair))) for pair in fixed]
    if reasons:
        blocks.append(facts(*((Text.literal(tag), reason) for tag, reason in dict.fromkeys(reasons))))
    return blocks + ([Paragraph(case.explanation)] if case.explanation else [])


class _Rehearsal(Talk):
    """The same conversation, cut off from the library's habits and index: it neither uses them nor changes them."""

    def __init__(self, talk: Talk, language: str) -> None:
        vars(self).update(vars(talk))
        self.context = Context(talk.context.today)
        self._settled = {"library_code": "", "cataloguing_language": language}

    def ask(self, asked: Question, parse: Callable[[Any], Parsed], assume: Answer | None = None) -> Parsed:
        return super().ask(asked._replace(remember=""), parse, self._settled.get(asked.remember, assume))


class Sitting:
    """The script of one case. `repeats` draws the page at every question, for a front end that cannot pin it."""

    def __init__(self, case: Case, number: int, scores: Scorebook, repeats: bool = False) -> None:
        self._case, self._number, self._scores, self._repeats = case, number, scores, repeats
        self.correction: list[Block] = []

    def __call__(self, talk: Talk) -> None:
        case = self._case
        talk.pin("item", *case.exhibits)
        try:
            triage.interview(_Rehearsal(talk, case.language))
            talk.choice("training.cases.hand_in")
        finally:
            if self._repeats:
                given = sum(step.origin == "given" for step in talk.steps.values())
                caption = _said("question", number=given + 1)
                talk.pin("item", Page(case.page, caption), Paragraph(Text.join(" ", [f"({given + 1})", case.notes])))
        pairs = side_by_side(case, talk.edited(talk.proposals[0]) if talk.proposals else Record("", ()))
        self.correction = correction(case, pairs) + self._scores.enter(self._number, mark_of(case, pairs))
        # The table holds the record; anything else would push it off the screen.
        talk.pinned.clear()
        talk.notices.clear()
        talk.proposals.clear()
        talk.show(*self.correction)
