"""MARC fields, and the marks that say what has happened to each."""

from collections.abc import Iterable

from knowledge.interview.proposal import Entry, Proposal
from knowledge.marc.record import Field
from knowledge.rule import rule
from tui.layout.spans import Line, Span, hang, length, paragraph, span, wrap
from tui.words import words

MARKS = {"new": "+", "changed": "~", "removed": "-", "inherited": "=", "edited": "*", "kept": " "}
MARK_STYLES = {"new": "good", "changed": "warning", "removed": "error", "edited": "warning"}


def field_lines(field: Field, width: int, before: Line | None = None, removed: bool = False) -> list[Line]:
    label = [*(before or []), span(field.tag, "tag"), Span(" ")]
    if field.is_control:
        body = [span(field.data.replace(" ", "#"))]
    else:
        label.append(span(field.indicators.replace(" ", "#") + " "))
        body = [part for code, value in field.subfields for part in (span(f"${code}", "code"), span(value))]
    return hang(label, [Span(part.text, "removed") for part in body] if removed else body, width)


def entry_lines(entry: Entry, width: int, before: Line | None = None) -> list[Line]:
    mark = Span(f"{MARKS[entry.status]} ", MARK_STYLES.get(entry.status, ""))
    return field_lines(entry.field, width, [*(before or []), mark], entry.status == "removed")


def leader_entry(proposal: Proposal) -> Entry:
    return Entry(Field("LDR", data=proposal.leader), "kept", proposal.leader_rule)


def legend(entries: Iterable[Entry], ui: str, width: int) -> list[Line]:
    used = {entry.status for entry in entries} - {"kept"}
    lines: list[Line] = []
    for status, mark in MARKS.items():
        if status in used:
            item = [Span(mark, MARK_STYLES.get(status, "")), Span(f" {words(f'layout.{status}').render(ui)}", "quiet")]
            if lines and length(lines[-1]) + 2 + length(item) <= width:
                lines[-1] += [Span("  "), *item]
            else:
                lines.append(item)
    return lines


def reason_lines(entry: Entry, ui: str, width: int) -> list[Line]:
    """A field's reason: the rule and where it stands, then what it did here."""
    if not entry.rule:
        return paragraph(words("layout.untouched").render(ui), width, "quiet")
    applied = rule(entry.rule)
    reason = (entry.detail or applied.explanation).render(ui)
    return wrap([Span(applied.title.render(ui)), Span(f" [{applied.source.short}]: ", "quiet"), Span(reason)], width)
