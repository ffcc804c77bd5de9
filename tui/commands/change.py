"""`katalaguna change`: apply a change of title to one record of a file."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from knowledge.changes.request import Request, script_for
from knowledge.interview import engine
from knowledge.marc.formats import read, write
from knowledge.marc.record import Record
from knowledge.text import InputError, Text, clean
from tui import console, converse, files, results, settings
from tui.intake import Intake
from tui.status import AnswerNeeded
from tui.words import words

_IDS_SHOWN = 5


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    def said(name: str) -> str:
        return words(f"change.{name}").render(ui)

    parser.add_argument("file", metavar=words("cli.a_file").render(ui), help=said("file"))
    parser.add_argument("--title", required=True, metavar=said("a_title"), help=said("title"))
    parser.add_argument("--from", dest="first", required=True, metavar=said("an_issue"), help=said("first"))
    parser.add_argument("--last", default="", metavar=said("an_issue"), help=said("last"))
    parser.add_argument("--issn", default="", metavar="ISSN", help=said("issn"))
    parser.add_argument("--id", default="", metavar="001", help=said("id"))
    parser.add_argument("--as", dest="verdict", choices=("major", "minor"), default="", help=said("verdict"))


def run(options: Namespace) -> int:
    intake = Intake(options.ui)
    with files.reading(options.file) as stream:
        record = _chosen(intake.records(stream), options)
        replaces_input = bool(options.output) and files.is_same_file(stream, options.output)
    if intake.skipped and not options.id:
        raise InputError(words("change.damaged_without_id", path=options.file))
    if intake.skipped and replaces_input:
        raise InputError(words("convert.would_lose", path=options.output))
    state = _decided(
        Request(record, options.title, options.first, options.last, options.issn, options.verdict), options
    )
    if replaces_input:
        _update_in_place(record, state, options)
    else:
        results.deliver(state, options)
    return intake.status


def _chosen(records: Iterator[Record], options: Namespace) -> Record:
    ids: list[str] = []
    wanted, chosen, count, matching = clean(options.id), None, 0, 0
    for record in records:
        count += 1
        if len(ids) < _IDS_SHOWN and record.id:
            ids.append(record.id)
        if not wanted or (record.id == wanted and record != chosen):
            chosen, matching = record, matching + 1
    listed = ", ".join(ids) + "…" * (count > len(ids))
    slots = {"path": options.file, "id": wanted, "count": matching, "ids": listed}
    if chosen is None:
        raise InputError(words("change.no_such_id" if count else "change.no_record", **slots))
    if matching > 1:
        raise InputError(words("change.repeated_id" if wanted else "change.several", **slots))
    return chosen


def _decided(request: Request, options: Namespace) -> engine.State:
    script = script_for(request)
    state = engine.run(script, {}, settings.context(options))
    if state.question and options.file != "-" and sys.stdin.isatty():
        state = converse.hold(script, options, title=words("menu.compare"))
    if state.question:
        console.remark(state.pinned, options.ui)
        raise AnswerNeeded(Text.join(" ", (state.question.prompt, words("change.decide"))))
    return state


def _update_in_place(old: Record, state: engine.State, options: Namespace) -> None:
    """The file keeps its format and its other records."""

    def updated(records: Iterator[Record | None]) -> Iterator[Record]:
        for record in filter(None, records):
            yield from (proposal.record for proposal in state.proposals) if record == old else [record]

    with files.reading(options.file) as source:
        format = "--json" if options.json else options.to or next(read(source)).format
    if format not in ("absys", "bne", "mrk", "mrc", "xml", "json"):
        raise InputError(words("change.cannot_rewrite", path=options.output, format=format))
    with files.reading(options.file) as source, files.writing(options.output) as target:
        write(updated(found.record for found in read(source)), format, target, state.proposals[0].profile)
    console.remark((*state.pinned, *results.outcome_blocks(state)), options.ui)
    console.say(words("session.saved", name=options.output), options.ui)
