"""What a finished conversation leaves: its records as the result, and their reasons beside it."""

import os
import sys
from argparse import Namespace
from typing import NamedTuple

from knowledge.display import Block, Paragraph
from knowledge.interview.engine import State
from knowledge.interview.proposal import Entry, Proposal
from knowledge.marc.record import Record
from knowledge.profiles import profile
from knowledge.rule import rule
from knowledge.text import Text
from tui import console
from tui.layout.blocks import lay_out
from tui.layout.fields import entry_lines, leader_entry, legend, reason_lines
from tui.layout.spans import Line, indented, paragraph, plain
from tui.words import words


class Outgoing(NamedTuple):
    proposal: Proposal
    record: Record
    profile: str
    mapping: list[Text]  # how local fields became standard ones


def outgoing(proposals: tuple[Proposal, ...], options: Namespace) -> list[Outgoing]:
    records = []
    for proposal in proposals:
        local = profile(proposal.profile)
        if options.profile == "marc21" and local.practice != "marc21":
            from knowledge.marc.standard import to_marc21

            record, mapping = to_marc21(proposal.record, local)
            records.append(Outgoing(proposal, record, "marc21", mapping))
        else:
            records.append(Outgoing(proposal, proposal.record, proposal.profile, []))
    return records


def format_for(records: list[Outgoing], options: Namespace) -> str:
    """`--to`, else what the name given to `-o` shows, else the format that the profile's cataloguers read."""
    from knowledge.marc.formats import FORMAT_OF_EXTENSION

    extension = os.path.splitext(options.output)[1].lower()
    return str(options.to or FORMAT_OF_EXTENSION.get(extension) or profile(records[0].profile).format)


def as_text(records: list[Outgoing], format: str) -> str:
    """For the eye or the clipboard, where ISO 2709 cannot go."""
    from knowledge.marc.formats import to_text

    return to_text([each.record for each in records], "mrk" if format == "mrc" else format, records[0].profile)


def write_records(records: list[Outgoing], format: str, path: str) -> None:
    from knowledge.marc.formats import write
    from tui.files import writing

    with writing(path) as stream:
        write([each.record for each in records], format, stream, records[0].profile)


def outcome_blocks(state: State) -> tuple[Block, ...]:
    return (*state.shown, *(notice for notice in state.notices if notice not in state.shown))


def deliver(state: State, options: Namespace) -> None:
    blocks = (*state.pinned, *outcome_blocks(state))
    records = outgoing(state.proposals, options)
    if options.json:
        console.show_json(_objects(records, blocks, options), options)
    elif not records:
        console.show(blocks, options)
    else:
        _deliver_records(records, blocks, options)


def _deliver_records(records: list[Outgoing], blocks: tuple[Block, ...], options: Namespace) -> None:
    format, ui, width = format_for(records, options), options.ui, console.width_of(sys.stderr)
    to_file = options.output not in ("", "-")
    if to_file:
        write_records(records, format, options.output)
    lines = lay_out(blocks, ui, width)
    for each in records:
        lines += [[], *_explained(each, ui, width)]
    console.write_lines([*lines, []], sys.stderr)
    if to_file:
        console.say(words("session.saved", name=options.output), ui)
    elif sys.stdout.isatty():
        if format == "mrc":
            console.say(words("session.binary_on_screen"), ui)
        console.show_text(as_text(records, format).rstrip("\n").split("\n"), options)
    else:
        write_records(records, format, "")


def _explained(each: Outgoing, ui: str, width: int) -> list[Line]:
    entries = [entry for entry in each.proposal.entries if entry.status != "kept"]
    lines = paragraph(each.proposal.label.render(ui), width, "heading") + legend(entries, ui, width)
    if each.proposal.leader_rule:
        entries.insert(0, leader_entry(each.proposal))
    for entry, following in zip(entries, [*entries[1:], None], strict=False):
        lines += entry_lines(entry, width)
        if not following or (following.rule, following.detail) != (entry.rule, entry.detail):
            lines += indented(reason_lines(entry, ui, width - 6), 6)
    if each.mapping:
        mapped = [Paragraph(words("session.mapped"), "heading"), *map(Paragraph, each.mapping)]
        lines += [[], *lay_out(mapped, ui, width, airy=False)]
    return lines


def leave_unfinished(state: State, options: Namespace) -> None:
    """What there is so far stays in the scrollback, but not where a finished record would go."""
    console.remark(state.pinned, options.ui)
    width = console.width_of(sys.stderr)
    for proposal in state.proposals:
        if proposal.entries:
            heading = words("session.unfinished_record", label=proposal.label).render(options.ui)
            lines = [line for entry in proposal.entries for line in entry_lines(entry, width)]
            console.write_lines([[], *paragraph(heading, width, "heading"), *lines], sys.stderr)


def _objects(records: list[Outgoing], blocks: tuple[Block, ...], options: Namespace) -> list[dict[str, object]]:
    ui = options.ui
    paragraphs = [block for block in blocks if isinstance(block, Paragraph)]
    shared: dict[str, object] = {
        "notices": [{"message": said.text.render(ui), "rule": said.rule} for said in paragraphs],
        "summary": "\n".join(plain(line).rstrip() for line in lay_out(blocks, ui, console.FILE_WIDTH)),
    }
    return [
        {
            "key": each.proposal.key,
            "label": each.proposal.label.render(ui),
            "profile": each.profile,
            "record": as_text([each], format_for([each], options)),
            "fields": [_field_object(entry, ui) for entry in each.proposal.entries],
            "mapping": [mapped.render(ui) for mapped in each.mapping],
            **shared,
        }
        for each in records
    ] or [shared]


def _field_object(entry: Entry, ui: str) -> dict[str, object]:
    applied = rule(entry.rule) if entry.rule else None
    return {
        "tag": entry.field.tag,
        "field": str(entry.field),
        "status": entry.status,
        "rule": entry.rule,
        "explanation": (entry.detail or applied.explanation).render(ui) if applied else "",
        "source": str(applied.source) if applied else "",
        "answers": list(entry.answers),
    }
