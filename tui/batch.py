"""`compare --batch`: a verdict for each row of a table."""

import os
from argparse import Namespace
from collections import Counter
from contextlib import closing
from functools import cache, partial
from itertools import chain
from typing import NamedTuple

from knowledge.checks.workers import spread
from knowledge.display import Block, Facts, Paragraph
from knowledge.marc.codes import look_up
from knowledge.rule import rule
from knowledge.tables import delimited, pairs
from knowledge.tables.cells import Row, as_text
from knowledge.text import UI_LANGUAGES, InputError, Text
from knowledge.titles import report
from knowledge.titles.compare import Comparison, compare
from tui import console, files
from tui.progress import erase, progress
from tui.words import words

_ADDED_COLUMNS = ("verdict", "rule", "question", "reason")
_ROWS_A_BATCH = 250
_TABLES = (".csv", ".tsv", ".xlsx")
_NOT_WRITTEN = (".xls", ".xlsm", ".ods")


class Outcome(NamedTuple):
    row: Row
    added: tuple[str, ...]  # the cells of `_ADDED_COLUMNS`; none when the output is JSON
    result: dict[str, object] | None  # as `--json` gives it; None for a row that was skipped
    remark: Text | None


def run(options: Namespace) -> int:
    suffix = os.path.splitext(options.output)[1].lower()
    if suffix in _NOT_WRITTEN:
        raise InputError(words("batch.other_output", suffix=suffix))
    with files.reading(options.batch) as stream:
        table = pairs.read(stream)
    as_json = suffix not in _TABLES and (options.json or suffix in (".json", ".jsonl"))
    outcomes = _judge_all(table, options, as_json)
    if as_json:
        console.show_json((outcome.result for outcome in outcomes if outcome.result), options)
    elif options.output:
        _write_table(table, outcomes, suffix, options)
    else:
        console.show([block for outcome in outcomes for block in _blocks(outcome)], options)
    counts = Counter(_kind(outcome.result) for outcome in outcomes)
    if counts["skipped"] or not (options.json and outcomes):
        totals = {name: counts[name] for name in ("major", "minor", "asked", "skipped")}
        console.say(words("batch.totals", rows=len(outcomes), **totals), options.ui)
    return 1 if counts["skipped"] else 0


def _kind(result: dict[str, object] | None) -> str:
    if not result:
        return "skipped"
    return "asked" if result["question"] else "major" if result["verdict"] == "major" else "minor"


def _judge_all(table: pairs.Table, options: Namespace, as_json: bool) -> list[Outcome]:
    starts = range(0, len(table.rows), _ROWS_A_BATCH)
    batches = (table._replace(rows=table.rows[start : start + _ROWS_A_BATCH]) for start in starts)
    judged = spread(partial(_judge_batch, ui=options.ui, language=options.language, as_json=as_json), batches)
    outcomes = []
    with closing(progress(chain.from_iterable(judged), options.ui)) as coming:
        for outcome in coming:
            if outcome.remark:
                erase()
                console.say(words("batch.in_row", row=outcome.row.number, message=outcome.remark), options.ui)
            outcomes.append(outcome)
    return outcomes


def _judge_batch(table: pairs.Table, ui: str, language: str, as_json: bool) -> list[Outcome]:
    return [_judge(table, row, ui, language, as_json) for row in table.rows]


@cache
def _language(typed: str) -> str:
    return typed if typed in ("", "spa", "baq", "eng") else look_up("languages", typed)


def _judge(table: pairs.Table, row: Row, ui: str, language: str, as_json: bool) -> Outcome:
    try:
        pair = table.pair(row)
        comparison = compare(pair.old, pair.new, pair.old_body, pair.new_body, _language(pair.language) or language)
    except InputError as error:
        return Outcome(row, ("", "", "", error.text.render(ui)), None, words("batch.skipped", problem=error.text))
    is_unknown = pair.language and not _language(pair.language)
    remark = words("batch.unknown_language", language=pair.language[:40]) if is_unknown else None
    result = report.as_json(comparison, pair.old, pair.new, ui) | {"row": row.number}
    if as_json:
        return Outcome(row, (), result, remark)
    verdict = report.verdict_name(comparison.verdict)
    if comparison.doubts:
        verdict = words("batch.leaning", verdict=verdict)
    rules, question = ", ".join(comparison.rules), str(result["question"] or "")
    return Outcome(row, (verdict.render(ui), rules, question, _reason(comparison).render(ui)), result, remark)


def _reason(comparison: Comparison) -> Text:
    """Each difference with its explanation, then where the deciding rules stand."""
    differences = [
        Text.join(": ", [" → ".join(f"«{side}»" if side else "—" for side in (one.old, one.new)), one.explanation])
        for one in comparison.differences
    ]
    sources = "; ".join(dict.fromkeys(rule(cited).source.short for cited in comparison.rules))
    reason = Text.join("; ", differences or [words("batch.unchanged")])
    return Text.join(" ", [reason, f"({sources})"]) if sources else reason


def _blocks(outcome: Outcome) -> list[Block]:
    if not outcome.result:
        return []
    verdict, *details = outcome.added
    shown = [outcome.result["old"], outcome.result["new"], *details]
    labels = [words(f"batch.{name}") for name in ("old", "new", *_ADDED_COLUMNS[1:])]
    facts = tuple((label, Text.literal(value)) for label, value in zip(labels, shown, strict=True) if value)
    return [Paragraph(words("batch.in_row", row=outcome.row.number, message=verdict), "heading"), Facts(facts)]


def _earlier_results(header: Row) -> range:
    """A table that we wrote may come back corrected; its old verdicts give way to the new ones."""
    names = list(map(as_text, header.cells))
    ours = [[words(f"batch.{name}").render(ui) for name in _ADDED_COLUMNS] for ui in UI_LANGUAGES]
    spans = (range(start, start + len(_ADDED_COLUMNS)) for start in range(len(names)))
    return next((span for span in spans if names[span.start : span.stop] in ours), range(0))


def _write_table(table: pairs.Table, outcomes: list[Outcome], suffix: str, options: Namespace) -> None:
    width = max(len(row.cells) for row in (table.header, *table.rows))
    span = _earlier_results(table.header) or range(width, width)

    def widened(row: Row, added: tuple[str, ...]) -> list[object]:
        cells = [*row.cells, *[""] * (width - len(row.cells))]
        cells[span.start : span.stop] = added
        return cells

    headings = tuple(words(f"batch.{name}").render(options.ui) for name in _ADDED_COLUMNS)
    rows = [widened(table.header, headings), *(widened(outcome.row, outcome.added) for outcome in outcomes)]
    with files.writing(options.output) as stream:
        if suffix == ".xlsx":
            from knowledge.tables import workbook

            workbook.write(rows, stream)
        else:
            delimited.write(rows, _delimiter(table, suffix, options.ui), stream)


def _delimiter(table: pairs.Table, suffix: str, ui: str) -> str:
    if suffix == ".tsv":
        return "\t"
    # Spreadsheets set to Spanish or Basque expect semicolons.
    return table.delimiter if table.delimiter in (",", ";") else "," if ui == "en" else ";"
