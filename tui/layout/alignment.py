"""Two titles, one above the other, with their words numbered and each difference pointed at.

1 Eusko   2 Legebiltzarrari         3 txostena
1 Eusko   2 Legebiltzarrarentzako   3 txostena
            └ menor: misma palabra, otro caso
"""

from typing import NamedTuple

from knowledge.display import Alignment, Column
from tui.layout.spans import Line, Span, cells, length, pad, paragraph, wrap
from tui.words import words

GAP = 3
NARROWEST_NOTE = 26
NOTE_STYLES = {"minor": "good", "major": "error", "doubt": "warning", "same": "quiet"}


class Placed(NamedTuple):
    column: Column
    old: list[Line]
    new: list[Line]
    left: int
    width: int
    pointer: int  # where its first word starts


def alignment_lines(alignment: Alignment, ui: str, width: int) -> list[Line]:
    lines: list[Line] = []
    for row in _rows(alignment.columns, width):
        if lines:
            lines.append([])
        lines += _side(row, [placed.old for placed in row])
        lines += _side(row, [placed.new for placed in row])
        lines += _notes(row, ui, width)
    return lines


def _rows(columns: tuple[Column, ...], width: int) -> list[list[Placed]]:
    rows: list[list[Placed]] = []
    left = 0
    for column in columns:
        labels = [f"{number} " if number else "" for number in (column.old_number, column.new_number)]
        margin = max(map(len, labels))
        style = "" if column.weight == "same" else column.weight
        old, new = (
            wrap([Span(label.rjust(margin), "quiet"), Span(text, style) if text else Span("—", "quiet")], width)
            for label, text in zip(labels, (column.old, column.new), strict=True)
        )
        size = max(map(length, old + new))
        if not rows or left + size > width:
            rows.append([])
            left = 0
        rows[-1].append(Placed(column, old, new, left, size, left + margin))
        left += size + GAP
    return rows


def _side(row: list[Placed], texts: list[list[Line]]) -> list[Line]:
    lines = []
    for depth in range(max(map(len, texts))):
        line: Line = []
        for placed, text in zip(row, texts, strict=True):
            if depth < len(text):
                line = pad(line, placed.left) + text[depth]
        lines.append(line)
    return lines


def _notes(row: list[Placed], ui: str, width: int) -> list[Line]:
    """From right to left, so that no note crosses the line that leads to another."""
    noted = [placed for placed in row if placed.column.weight != "same" or placed.column.note]
    lines: list[Line] = []
    while noted:
        placed = noted.pop()
        style = NOTE_STYLES[placed.column.weight]
        note = _note(placed.column, ui)
        on_right, on_left = width - placed.pointer - 2, placed.pointer - 1
        if on_right >= min(cells(note), NARROWEST_NOTE) or on_right >= on_left:
            for depth, line in enumerate(paragraph(note, on_right, style)):
                lines.append([*_leads(noted, placed.pointer), Span("  " if depth else "└ ", style), *line])
        else:
            wrapped = paragraph(note, on_left, style)
            first, *rest = (_leads(noted, on_left - max(map(length, wrapped))) + line for line in wrapped)
            lines += [[*pad(first, placed.pointer), Span("┘", style)], *rest]
    return lines


def _leads(waiting: list[Placed], width: int) -> Line:
    """The lines that run down to the notes still to come, as far as this note leaves room for them."""
    line: Line = []
    for placed in waiting:
        if placed.pointer < width - 1:
            line = [*pad(line, placed.pointer), Span("│", NOTE_STYLES[placed.column.weight])]
    return pad(line, width)


def _note(column: Column, ui: str) -> str:
    weight = words(f"layout.{column.weight}").render(ui) if column.weight != "same" else ""
    return ": ".join(filter(None, (weight, column.note.render(ui) if column.note else "")))
