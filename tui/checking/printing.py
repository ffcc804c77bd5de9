"""The findings as a report or as JSON, written while the file is still being read."""

import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Iterable, Iterator

from knowledge.checks import report
from knowledge.checks.file import Checked, FileCheck
from knowledge.checks.finding import Finding
from knowledge.display import Facts
from knowledge.marc.formats import Read
from knowledge.marc.record import Record, control
from knowledge.rule import rule
from knowledge.text import Text
from tui import console
from tui.intake import Intake
from tui.layout.spans import Span, hang, span
from tui.progress import erase, progress
from tui.words import words

_LABEL_WIDTH = 11
_SUMMARY_FROM = 20  # findings
Row = tuple[Span, Span]  # a label, padded to its indent, and what goes beside it


class Tally:
    """Goes through a check, counting what it finds and saying what went wrong in reading."""

    def __init__(self, check: FileCheck, ui: str) -> None:
        self._check = check
        self._ui = ui
        self._intake = Intake(ui)
        self.between_records = False
        self.severities: Counter[str] = Counter()
        self.kinds: Counter[str] = Counter()

    @property
    def status(self) -> int:
        return 1 if self.severities["error"] else 0

    def __iter__(self) -> Iterator[Checked]:
        for checked in progress(self._check.records(), self._ui):
            named = None if checked.damaged else Record("", (control("001", checked.id),))
            problem = checked.findings[0].message if checked.damaged else None
            self._intake.note(Read(checked.position, named, problem, checked.warnings, ""))
            if checked.findings:
                yield self._counted(checked)
        self._intake.finish()
        self.between_records = True
        yield from map(self._counted, self._check.links())

    def say_totals(self) -> None:
        if self.kinds.total() >= _SUMMARY_FROM:
            rows = ((Text.literal(f"{count:>6}"), rule(kind).title) for kind, count in self.kinds.most_common())
            console.remark([Facts(tuple(rows))], self._ui)
        counts = {
            "records": self._intake.read,
            "errors": self.severities["error"],
            "warnings": self.severities["warning"],
        }
        console.say(words("check.totals" if self.kinds else "check.all_well", **counts), self._ui)
        if self._intake.skipped:
            console.say(words("check.damaged", count=self._intake.skipped), self._ui)

    def _counted(self, checked: Checked) -> Checked:
        for finding in checked.findings:
            self.severities[finding.severity] += 1
            self.kinds[finding.rule] += 1
        return checked


def print_findings(tally: Tally, options: Namespace) -> None:
    if options.json:
        found = (report.as_json(checked, finding, options.ui) for checked in tally for finding in checked.findings)
        console.show_json(found, options)
    elif sys.stdout.isatty() and options.output in ("", "-"):
        width = console.width_of(sys.stdout)
        for label, body in _rows(tally, options.ui):
            erase()
            console.write_lines(hang([label], [body], width), sys.stdout)
    else:
        console.show_text((label.text + body.text for label, body in _rows(tally, options.ui)), options)


def _rows(tally: Tally, ui: str) -> Iterator[Row]:
    explained: set[str] = set()
    nothing, announced = Span(""), False
    for checked in tally:
        if tally.between_records and not announced:
            announced = True
            yield from [(nothing, span(words("check.between").render(ui), "verdict")), (nothing, nothing)]
        yield nothing, span(report.heading(checked).render(ui), "heading")
        for finding in checked.findings:
            yield from _finding_rows(finding, ui, explain=finding.rule not in explained)
            explained.add(finding.rule)
        yield nothing, nothing


def _finding_rows(finding: Finding, ui: str, explain: bool) -> Iterable[Row]:
    """A rule's reason is given the first time; every finding cites it."""
    what = f"{report.label(finding.severity).render(ui)} {report.place(finding)}"
    rows = [(Span("  "), span(what, finding.severity)), (Span("    "), span(finding.message.render(ui)))]
    details = [(label, line, "") for label, line in report.fields_and_fix(finding)]
    if explain:
        details.append((report.label("why"), rule(finding.rule).explanation.render(ui), "quiet"))
    details.append((report.label("source"), f"{finding.source.short} ({finding.rule})", "quiet"))
    return rows + [
        (Span(f"    {label.render(ui):<{_LABEL_WIDTH}}", "quiet"), span(line, style)) for label, line, style in details
    ]
