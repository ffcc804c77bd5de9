"""A comparison as blocks to show, and as JSON."""

from collections.abc import Sequence

from knowledge.display import Block, Facts, Paragraph
from knowledge.rule import rule
from knowledge.shelf import RULES, text
from knowledge.text import Text
from knowledge.titles.compare import Comparison
from knowledge.titles.findings import Doubt


def verdict_name(verdict: str) -> Text:
    return text("titles.report.major" if verdict == "major" else "titles.report.minor")


def _running(title: Text) -> Text:
    return Text(*(wording[0].lower() + wording[1:] for wording in title))


def _grounds(rules: Sequence[str]) -> list[Text]:
    """ "cambio menor 3, flexión"; with more than two rules, only their numbers."""
    grounds = []
    numbered = [(kind, number) for kind, _, number in (one.partition(".") for one in rules) if number[:1].isdigit()]
    for kind in ("major", "minor"):
        numbers = [number for own, number in numbered if own == kind]
        if len(numbers) > 2:
            grounds.append(text(f"titles.report.{kind}_rules", numbers=", ".join(numbers)))
        else:
            titles = {number: _running(rule(f"{kind}.{number}").title) for number in numbers}
            grounds += (text(f"titles.report.{kind}_rule", number=n, title=title) for n, title in titles.items())
    return grounds + [_running(rule(one).title) for one in rules if not one.partition(".")[2][:1].isdigit()]


def verdict_line(verdict: str, rules: Sequence[str]) -> Paragraph:
    grounds = Text.join("; ", _grounds(rules) or [text("titles.report.same")])
    return Paragraph(Text.join(" · ", (verdict_name(verdict), grounds)), "verdict", rules[0] if rules else "")


def difference_blocks(comparison: Comparison) -> list[Block]:
    """The titles proper aligned, then what differs beside them."""
    rows = []
    for found in comparison.differences:
        if found.part not in ("proper", "section"):
            change = Text.join(" → ", (side or text("titles.report.nothing") for side in (found.old, found.new)))
            rows += [
                (text(f"titles.report.{found.part}"), change),
                (Text.literal(""), Text.join(" ", ("└", found.explanation))),
            ]
    return [comparison.alignment, *([Facts(tuple(rows))] if rows else [])]


def blocks(comparison: Comparison) -> list[Block]:
    """The differences and the verdict, which is marked as a leaning while a doubt is open."""
    line = verdict_line(comparison.verdict, comparison.rules)
    if comparison.doubts:
        line = line._replace(text=Text.join(" · ", (verdict_name(comparison.verdict), text("titles.report.leaning"))))
    return [*difference_blocks(comparison), line]


def _open_question(doubt: Doubt) -> list[Block]:
    options = RULES.entry("question", doubt.question_id)["options"]
    rules = {"major": doubt.if_major, "minor": doubt.if_minor}
    outcomes = [(Text.of(label), verdict_line(answer, [rules[answer]]).text) for answer, label in options.items()]
    return [Paragraph(text("titles.report.question", prompt=doubt.prompt), "warning"), Facts(tuple(outcomes))]


def whole_report(comparison: Comparison) -> list[Block]:
    """For a verdict given at once: also the titles as they were read, the open questions and the citations."""
    titles = [(text(f"titles.report.{side}"), Text.literal(getattr(comparison, side).typed)) for side in ("old", "new")]
    report = [Facts(tuple(titles)), *blocks(comparison)]
    for doubt in comparison.doubts:
        report += _open_question(doubt)
    for cited in () if comparison.doubts else map(rule, comparison.rules):
        report.append(Paragraph(Text.join(" ", (cited.explanation, f"({cited.source.short})")), "quiet", cited.id))
    return report


def as_json(comparison: Comparison, old: str, new: str, ui: str) -> dict[str, object]:
    """`old` and `new` are given back as they were typed."""
    return {
        "old": old,
        "new": new,
        "verdict": comparison.verdict,
        "rules": list(comparison.rules),
        "question": " ".join(doubt.prompt.render(ui) for doubt in comparison.doubts) or None,
        "differences": [
            {
                "old": found.old,
                "new": found.new,
                "rule": found.rule,
                "explanation": found.explanation.render(ui),
                "part": found.part,
            }
            for found in comparison.differences
        ],
    }
