"""The tests' worked examples, as the keys that a cataloguer would press."""

import tomllib
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import NamedTuple

import pexpect

from benchmarks.sitting import LINE_PROMPT, Sitting
from knowledge.interview import engine
from knowledge.interview.context import Context
from knowledge.interview.question import Answer, Answers, Question

CASES = Path(__file__).parent.parent / "tests/knowledge"
CLEAR_LINE = "\x15"


class Conversation(NamedTuple):
    command: str
    steps: list[tuple[Question, Answer]]


def _as_asked(command: str, answers: Answers) -> Conversation | None:
    """None for an example that also changes an answer that is never asked for."""
    given: dict[str, Answer] = {}
    steps = []
    while question := engine.run(engine.script(command), given, Context(date.today())).question:
        if question.key not in answers or question.key in given:
            return None
        given[question.key] = question.accept(answers[question.key])
        steps.append((question, given[question.key]))
    return Conversation(command, steps)


def _examples(area: str) -> Iterator[Answers]:
    if area == "changes":
        records = {f"@{path.stem}": path.read_text(encoding="utf-8") for path in CASES.glob("changes/records/*.mrk")}
        for case in tomllib.loads((CASES / "changes/conversations.toml").read_text(encoding="utf-8"))["case"]:
            yield {key: records.get(str(answer), answer) for key, answer in case["answers"].items()}
    for path in sorted(CASES.glob(f"{area}/examples/*.toml")):
        answers = tomllib.loads(path.read_text(encoding="utf-8"))["answers"]
        yield {"triage.item": "early", **answers} if area == "early" else answers


def conversations(each: int) -> list[Conversation]:
    """So many of "new record or not?" and of each rule book, evenly spaced from the longest example down."""
    chosen = []
    for area in ("changes", "serials", "early", "books"):
        played = (_as_asked("compare" if area == "changes" else "describe", answers) for answers in _examples(area))
        usable = sorted(filter(None, played), key=lambda conversation: -len(conversation.steps))
        chosen += usable[:: max(len(usable) // each, 1)][:each]
    return chosen


def _pasted(text: str) -> str:
    return f"\x1b[200~{text}\x1b[201~" if text else ""


def _numbers(question: Question, values: list[str]) -> list[str]:
    return [str(number) for number, option in enumerate(question.options, 1) if option.value in values]


def _keys(question: Question, answer: Answer, full_screen: bool) -> list[str]:
    """In bursts, each of which shows on the screen. The Enter that gives the answer is not among them."""
    items = [answer] if isinstance(answer, str) else answer
    if question.kind == "choice":
        return _numbers(question, items)
    if question.kind == "many":
        numbers = _numbers(question, items)
        return ["".join(f"{number} " for number in ["0", *numbers]) if full_screen else " ".join(numbers) or "0"]
    text = "\n".join(items)
    if full_screen:
        ends_list = question.kind == "lines" and text and not (question.unknown and text == "?")
        return [CLEAR_LINE + _pasted(text + "\n" if ends_list else text)]
    if not text:
        return ["-"] if question.default else []
    return [_pasted(text), *(["\r"] if question.kind == "lines" and not (question.unknown and text == "?") else [])]


def answer_all(sitting: Sitting, conversation: Conversation, full_screen: bool, pause: float = 0.06) -> list[float]:
    """For each answer, the seconds from its Enter to the last byte of the next screen."""
    times = []
    for question, answer in conversation.steps:
        for keys in _keys(question, answer, full_screen):
            sitting.send(keys).listen(pause)
            if keys == "\r":
                sitting.drawn(LINE_PROMPT)
        while sitting.listen(0.02):
            pass
        times.append(sitting.send("\r").drawn(b"" if full_screen else LINE_PROMPT))
    return times


def finish(sitting: Sitting) -> None:
    """Proof that the keys did answer every question: one more Enter ends the program well."""
    sitting.send("\r").child.expect(pexpect.EOF)
    sitting.child.wait()
    if sitting.child.exitstatus != 0:
        raise RuntimeError(f"the conversation ended with status {sitting.child.exitstatus}")
