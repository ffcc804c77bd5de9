"""A question, as the rule files word it and the front ends show it."""

from collections.abc import Mapping
from functools import cache
from typing import Literal, NamedTuple

from knowledge.rule import Citation
from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text, clean

Answer = str | list[str]
Answers = Mapping[str, Answer]

# choice: one option. many: any number of options. text: one line. lines: a list of lines.
# record: a title or a pasted record; the front end also takes a file and passes on its record as text.
Kind = Literal["choice", "many", "text", "lines", "record"]

UNKNOWN = "?"
LONGEST_ANSWER = 9_000  # what one field of an ISO 2709 record can hold, with room for its codes
LONGEST_RECORD = 1_000_000


class Option(NamedTuple):
    value: str
    label: Text
    help: Text | None = None


class Question(NamedTuple):
    key: str  # where its answer is kept: the id, with `#n` when it is asked more than once
    kind: Kind
    prompt: Text
    why: Text
    source: Citation | None = None
    example: Text | None = None
    options: tuple[Option, ...] = ()
    default: Answer | None = None  # the leaning, or a proposal to confirm
    optional: bool = False  # may be left empty
    unknown: bool = False  # takes "I don't know"; for a choice it is also the last option
    topic: str = ""  # what `explain` opens from here: a tag, a position or a rule
    remember: str = ""  # the setting that keeps this answer for later conversations
    complete: str = ""  # what the library's index can offer: titles, names or subjects
    suggestions: tuple[str, ...] = ()  # completions that need no index
    palette: str = ""  # characters that a keyboard lacks, separated by spaces
    overrules: bool = False  # the step that the "overrule" key opens

    def accept(self, answer: Answer) -> Answer:
        """The answer tidied, or an `InputError` that says why it does not fit."""
        if self.kind in ("many", "lines"):
            items = answer.splitlines() if isinstance(answer, str) else answer
            accepted: Answer = [self._accept_one(item) for item in items if clean(item)]
        elif not isinstance(answer, str):
            raise InputError(text("common.one_answer"))
        else:
            accepted = self._accept_one(answer)
        if not accepted and not self.optional and self.kind != "many":
            raise InputError(text("common.answer_needed"))
        return accepted

    def _accept_one(self, typed: str) -> str:
        limit = LONGEST_RECORD if self.kind == "record" else LONGEST_ANSWER
        if len(typed) > limit:
            raise InputError(text("common.too_long", length=len(typed), limit=limit))
        # A pasted record keeps its lines, and the blanks of its fixed fields.
        answer = typed if self.kind == "record" and "\n" in typed.strip() else clean(typed)
        values = [option.value for option in self.options]
        if self.kind in ("choice", "many") and answer not in values:
            raise InputError(text("common.not_an_option", answer=answer, options=", ".join(values)))
        return answer

    def describe(self, answer: Answer) -> Text:
        """An answer as the cataloguer saw it, for lists of answers."""
        labels = {option.value: option.label for option in self.options}
        if self.unknown:
            labels.setdefault(UNKNOWN, text("common.unknown"))
        items = [answer] if isinstance(answer, str) else answer
        return Text.join("; ", (labels.get(item, item) for item in items))


@cache
def question(question_id: str, kind: Kind) -> Question:
    data = RULES.entry("question", question_id)
    options = tuple(
        Option(value, Text.of(label), Text.of(label["help"]) if isinstance(label, dict) and "help" in label else None)
        for value, label in data.get("options", {}).items()
    )
    return Question(
        question_id,
        kind,
        Text.of(data["prompt"]),
        Text.of(data["why"]),
        Citation.of(data["source"]) if "source" in data else None,
        Text.of(data["example"]) if "example" in data else None,
        options,
        suggestions=tuple(data.get("suggestions", ())),
        **{
            key: data[key]
            for key in ("default", "optional", "unknown", "topic", "remember", "complete", "palette", "overrules")
            if key in data
        },
    )
