"""A finding in words: for the report, for JSON and for going through the findings one by one."""

from functools import cache

from knowledge.checks.file import Checked
from knowledge.checks.finding import Finding, excerpt
from knowledge.checks.revision import message
from knowledge.rule import rule
from knowledge.text import Text


@cache
def label(name: str) -> Text:
    return message(f"review.{name}")


def heading(checked: Checked) -> Text:
    number = f" ({excerpt(checked.id, 30)})" if checked.id else ""
    record = message("review.record", position=checked.position, id=number)
    return Text.join(": ", [record, excerpt(checked.title)]) if checked.title else record


def place(finding: Finding) -> str:
    return f"{finding.tag}/{finding.position}" if finding.position else finding.tag


def fields_and_fix(finding: Finding) -> list[tuple[Text, str]]:
    """The fields as they stand, then each change, with a label for the first of each kind."""
    rows = [("now", str(field)) for field in finding.fields]
    for old, new in finding.fix:
        rows.append(("corrected" if old and new else "to_add" if new else "to_remove", str(new or old)))
    kinds = ["", *(kind for kind, _ in rows)]
    return [
        (Text.literal("") if kind == before else label(kind), line)
        for before, (kind, line) in zip(kinds, rows, strict=False)
    ]


def as_json(checked: Checked, finding: Finding, ui: str) -> dict[str, object]:
    return {
        "record": checked.position,
        "id": checked.id,
        "tag": finding.tag,
        "severity": finding.severity,
        "rule": finding.rule,
        "message": finding.message.render(ui),
        "position": finding.position or None,
        "reason": rule(finding.rule).explanation.render(ui),
        "source": str(finding.source),
        "fields": [str(field) for field in finding.fields],
        "fix": [{"old": old and str(old), "new": new and str(new)} for old, new in finding.fix],
        "other_record": finding.other or None,
    }
