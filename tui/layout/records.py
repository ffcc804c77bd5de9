"""Whole proposals: every field with its mark, or only those that the conversation has touched."""

from collections.abc import Callable, Iterable

from knowledge.display import Block, Fields
from knowledge.interview.proposal import Entry, Proposal
from knowledge.marc.record import Field
from tui.layout.fields import entry_lines, leader_entry, legend
from tui.layout.spans import Line, Span, paragraph

Touched = tuple[str, Field, str]  # proposal's key, field, status


def record_lines(
    proposals: tuple[Proposal, ...], ui: str, width: int, margin: Callable[[int], str] = lambda number: ""
) -> tuple[list[Line], list[range]]:
    """The lines, and those that each field takes. `margin` gives what stands before the field of that number."""
    lines: list[Line] = []
    places: list[range] = []
    for proposal in proposals:
        lines += [[]] if lines else []
        lines += paragraph(proposal.label.render(ui), width, "heading") + legend(proposal.entries, ui, width)
        lines += entry_lines(leader_entry(proposal), width, [Span(" " * len(margin(0)))])
        for entry in proposal.entries:
            laid = entry_lines(entry, width, [Span(margin(len(places) + 1), "quiet")])
            places.append(range(len(lines), len(lines) + len(laid)))
            lines += laid
    return lines, places


def touched(proposals: Iterable[Proposal]) -> list[Touched]:
    entries = ((proposal, entry) for proposal in proposals for entry in proposal.entries)
    return [(proposal.key, entry.field, entry.status) for proposal, entry in entries if entry.status != "kept"]


def not_in(blocks: Iterable[Block], entries: Iterable[Touched]) -> list[Touched]:
    """Without the fields that the script is already showing."""
    shown = {field for block in blocks if isinstance(block, Fields) for field in block.fields}
    return [entry for entry in entries if entry[1] not in shown]


def touched_lines(proposals: tuple[Proposal, ...], wanted: Iterable[Touched], ui: str, width: int) -> list[Line]:
    chosen = set(wanted)
    lines: list[Line] = []
    for proposal in proposals:
        entries: list[Entry] = [e for e in proposal.entries if (proposal.key, e.field, e.status) in chosen]
        if entries and len(proposals) > 1:
            lines += paragraph(proposal.label.render(ui), width, "heading")
        lines += [line for entry in entries for line in entry_lines(entry, width)]
    return lines
