"""What "why" shows: for a question, for what is on screen, and for a field."""

from collections.abc import Iterable

from knowledge.display import Alignment, Block, Facts, Fields, Paragraph
from knowledge.interview.proposal import Entry
from knowledge.interview.question import Answer, Question
from knowledge.interview.talk import Step
from knowledge.rule import rule
from knowledge.text import Text
from tui.words import words

LONGEST_ANSWER_SHOWN = 160


def of_question(question: Question) -> list[Block]:
    blocks: list[Block] = [Paragraph(question.prompt, "heading"), Paragraph(question.why)]
    if explained := tuple((option.label, option.help) for option in question.options if option.help):
        blocks.append(Facts(explained))
    rows = [(words("session.example"), question.example)] if question.example else []
    if question.source:
        rows.append((words("session.source"), Text.literal(question.source)))
    return [*blocks, Facts(tuple(rows))]


def of_rule(rule_id: str, detail: Text | None = None) -> list[Block]:
    cited = rule(rule_id)
    rows = [(words("session.here"), detail)] if detail else []
    if cited.examples:
        rows.append((words("session.example"), Text.literal("\n".join(cited.examples[:3]))))
    rows.append((words("session.source"), Text.literal(cited.source)))
    heading = Paragraph(Text.join("", [cited.title, f" ({rule_id})"]), "heading")
    return [heading, Paragraph(cited.explanation), Facts(tuple(rows))]


def of_blocks(shown: Iterable[Block]) -> list[Block]:
    rules: list[str] = []
    for block in shown:
        if isinstance(block, Paragraph):
            rules.append(block.rule)
        elif isinstance(block, Alignment):
            rules += [column.rule for column in block.columns]
    return [block for rule_id in dict.fromkeys(rules) if rule_id for block in of_rule(rule_id)]


def of_entry(entry: Entry, steps: Iterable[Step]) -> list[Block]:
    blocks: list[Block] = [Fields((entry.field,))]
    if not entry.rule:
        return [*blocks, Paragraph(words("layout.untouched"))]
    blocks += of_rule(entry.rule, entry.detail)
    if used := [step for step in steps if step.question.key in entry.answers]:
        blocks.append(Paragraph(words("session.answers_used"), "heading"))
        blocks.append(Paragraph(Text.join("\n", map(step_text, used))))
    return blocks


def of_entry_in_brief(entry: Entry) -> list[Block]:
    cited = rule(entry.rule)
    reason = Text.join(" ", [entry.detail or cited.explanation, f"[{cited.source.short}]"])
    return [Paragraph(Text.literal(entry.field), "heading"), Paragraph(reason)]


def answer_text(question: Question, answer: Answer) -> Text:
    """An answer in one line. A whole record is named by its title."""
    if not answer:
        return words("session.nothing")
    if question.kind == "record" and isinstance(answer, str) and "\n" in answer:
        from tui.session.records_in import title_in

        return words("session.a_record", title=title_in(answer))
    limit = LONGEST_ANSWER_SHOWN
    return Text(*(said if len(said) <= limit else said[:limit] + "…" for said in question.describe(answer)))


def step_text(step: Step) -> Text:
    origin = [] if step.origin == "given" else [words(f"session.{step.origin}")]
    return Text.join(" ", [step.question.prompt, "→", answer_text(step.question, step.answer), *origin])
