"""Exercises on paper: a worksheet, and its key."""

from collections.abc import Sequence

from knowledge.display import Block, Paragraph, Verbatim
from knowledge.rule import rule
from knowledge.text import Text
from knowledge.training.case import Case, shown
from knowledge.training.exercise import LETTERS, Exercise, facts, lines_of
from knowledge.training.feedback import cited, said

Task = Exercise | Case
BLANK = "_" * 48


def _prompt(task: Task) -> Text:
    if isinstance(task, Exercise):
        return task.prompt
    return said("write_record", tags=", ".join(dict.fromkeys(field.tag for field in task.model)))


def _options(task: Task) -> list[Text]:
    labels = task.options if isinstance(task, Exercise) else ()
    return [Text.join(") ", option) for option in zip(LETTERS, labels, strict=False)]


def _letter(task: Task) -> str:
    return LETTERS[task.options.index(task.answer)] if isinstance(task, Exercise) and task.options else ""


def _answer(task: Task) -> Text:
    return task.answer if isinstance(task, Exercise) else Text.join("\n", map(shown, task.model))


def _explanation(task: Task) -> Text:
    if isinstance(task, Exercise):
        return Text.join("\n", [task.reason, *([cited(task.rule)] if task.rule else [])])
    ruled = (tag for tag in dict.fromkeys(field.tag for field in task.model) if tag in task.rules)
    lines = [Text.join(": ", [tag, cited(task.rules[tag])]) for tag in ruled]
    return Text.join("\n", [*lines, *filter(None, [task.explanation])])


def worksheet(tasks: Sequence[Task], label: Text) -> list[Block]:
    blocks: list[Block] = [
        Paragraph(said("worksheet", label=label), "heading"),
        Paragraph(Text.join("", ["\n", said("name", blank=BLANK)])),
    ]
    for number, task in enumerate(tasks, 1):
        blocks += [Paragraph(Text.join(" ", [f"{number}.", _prompt(task)]), "heading"), *task.exhibits]
        room = _options(task) or [Text.literal(BLANK)] * (len(task.model) if isinstance(task, Case) else 1)
        blocks.append(Verbatim(Text.join("\n", (Text.join("", ["   ", line]) for line in room))))
    return blocks


def key(tasks: Sequence[Task], label: Text) -> list[Block]:
    blocks: list[Block] = [Paragraph(said("key", label=label), "heading")]
    for number, task in enumerate(tasks, 1):
        answer = Text.join(") ", filter(None, [_letter(task), _answer(task)]))
        blocks.append(facts((Text.literal(f"{number}."), Text.join("\n", [answer, _explanation(task)]))))
    return blocks


def as_json(task: Task, number: int, ui: str) -> dict[str, object]:
    exhibits = [line for block in task.exhibits for line in lines_of(block)]
    exercise = task if isinstance(task, Exercise) else None
    return {
        "number": number,
        "topic": task.topic,
        "prompt": Text.join("\n", [_prompt(task), *exhibits, *_options(task)]).render(ui),
        "answer": _answer(task).render(ui),
        "explanation": _explanation(task).render(ui),
        "options": [label.render(ui) for label in exercise.options] if exercise else [],
        "letter": _letter(task) or None,
        "rule": exercise.rule or None if exercise else None,
        "source": str(rule(exercise.rule).source) if exercise and exercise.rule else None,
    }
