"""Every kind of display block, laid out."""

from collections.abc import Iterable

from knowledge.display import Alignment, Bars, Block, Facts, Fields, Grid, Page, Paragraph, Verbatim
from tui.layout.alignment import alignment_lines
from tui.layout.spans import Line, Span, cells, hang, head, indented, length, pad, paragraph, safe, span

WIDEST_PAGE = 60
WIDEST_BAR = 30
NARROWEST_COLUMN = 8


def lay_out(blocks: Iterable[Block], ui: str, width: int, airy: bool = True) -> list[Line]:
    """`airy` leaves a blank line between blocks; a screen short of room does without."""
    lines: list[Line] = []
    previous: Block | None = None
    for block in blocks:
        if laid := block_lines(block, ui, width):
            if airy and previous is not None and _apart(previous, block):
                lines.append([])
            lines += laid
            previous = block
    return lines


def _apart(first: Block, second: Block) -> bool:
    opens = isinstance(second, Paragraph) and second.tone in ("heading", "verdict")
    if isinstance(first, Paragraph) and not opens:
        follows_on = isinstance(second, Fields) or (isinstance(second, Paragraph) and second.tone == "quiet")
        return not (first.tone in ("heading", "verdict") or follows_on)
    return True


def block_lines(block: Block, ui: str, width: int) -> list[Line]:
    match block:
        case Paragraph():
            return _paragraph(block, ui, width)
        case Facts():
            return _facts(block, ui, width)
        case Fields():
            return _fields(block, ui, width)
        case Grid():
            return _grid(block, ui, width)
        case Bars():
            return _bars(block, ui, width)
        case Page():
            return _page(block, ui, width)
        case Verbatim():
            return verbatim(block.text.render(ui), width)
        case Alignment():
            return alignment_lines(block, ui, width)


def verbatim(text: str, width: int) -> list[Line]:
    """Spacing is kept. A line too long is folded, together with the `^` under it if it has one."""
    rows = safe(text).rstrip("\n").split("\n")
    lines: list[Line] = []
    while rows:
        row = rows.pop(0)
        if cells(row) <= width:
            lines.append([Span(row)])
        elif rows and set(rows[0].strip()) == {"^"}:
            marks = rows.pop(0)
            while row:
                taken = head(row, max(width, 2))
                lines += [[Span(part)] for part in (taken, marks[: cells(taken)]) if part.strip()]
                row, marks = row[len(taken) :], marks[cells(taken) :]
        else:
            margin = min(len(row) - len(row.lstrip()), width // 2)
            lines += indented(paragraph(row.lstrip(), width - margin), margin)
    return lines


def _paragraph(block: Paragraph, ui: str, width: int) -> list[Line]:
    text = block.text.render(ui)
    if block.tone == "verdict":
        edge = Span(" ", "verdict")
        return [[edge, *line, edge] for line in paragraph(text, width - 2, "verdict")]
    if block.tone in ("warning", "error"):
        return hang([Span("! ", block.tone)], [Span(text, block.tone)], width)
    return paragraph(text, width, "" if block.tone == "plain" else block.tone)


def _facts(block: Facts, ui: str, width: int) -> list[Line]:
    rows = [(span(label.render(ui), "quiet"), Span(value.render(ui))) for label, value in block.rows]
    indent = max((size for label, _ in rows if (size := cells(label.text)) <= width * 2 // 5), default=0) + 2
    lines: list[Line] = []
    for label, value in rows:
        if cells(label.text) < indent:
            lines += hang([label], [value], width, indent)
        else:
            lines += hang([], [label], width) + hang([], [value], width, indent)
    return lines


def _fields(block: Fields, ui: str, width: int) -> list[Line]:
    from tui.layout.fields import field_lines

    caption = paragraph(block.caption.render(ui), width, "heading") if block.caption else []
    return caption + [line for field in block.fields for line in field_lines(field, width)]


def _grid(block: Grid, ui: str, width: int) -> list[Line]:
    header = [safe(cell.render(ui)) for cell in block.header]
    count = max(map(len, (header, *block.rows)))
    rows = [[safe(cell.render(ui)) for cell in row] + [""] * (count - len(row)) for row in block.rows]
    header += [""] * (count - len(header))
    widths = _column_widths(header, rows, width - 2 * (count - 1))
    if widths is None:
        return _grid_as_list(header, rows, width)
    rule = [Span("  ".join("─" * size for size in widths), "quiet")]
    lines = [*_grid_row(header, widths, "heading"), rule] if any(header) else []
    return lines + [line for row in rows for line in _grid_row(row, widths, "")]


def _column_widths(header: list[str], rows: list[list[str]], room: int) -> list[int] | None:
    """The widest columns give way first, and no word is cut. None if the table cannot fit."""
    columns = list(zip(header, *rows, strict=True))
    widths = [min(room, max(cells(part) for cell in column for part in cell.split("\n"))) for column in columns]
    least = [
        min(size, max([NARROWEST_COLUMN, *(cells(word) for cell in column for word in cell.split())]))
        for size, column in zip(widths, columns, strict=True)
    ]
    if sum(least) > room or room < 1:
        return None
    while sum(widths) > room:
        widths[max((size, i) for i, size in enumerate(widths) if size > least[i])[1]] -= 1
    return widths


def _grid_row(row: list[str], widths: list[int], style: str) -> list[Line]:
    wrapped = [paragraph(cell, size, style) for cell, size in zip(row, widths, strict=True)]
    lines = []
    for depth in range(max(map(len, wrapped), default=0)):
        line: Line = []
        left = 0
        for cell, size in zip(wrapped, widths, strict=True):
            if depth < len(cell):
                line = pad(line, left) + cell[depth]
            left += size + 2
        lines.append(line)
    return lines


def _grid_as_list(header: list[str], rows: list[list[str]], width: int) -> list[Line]:
    lines: list[Line] = []
    for row in rows:
        if lines:
            lines.append([])
        for label, value in zip(header, row, strict=True):
            if value:
                lines += hang([], [Span(f"{label}: " if label else "", "quiet"), Span(value)], width)
    return lines


def _bars(block: Bars, ui: str, width: int) -> list[Line]:
    rows = [(label.render(ui), reached, total) for label, reached, total in block.rows]
    label_width = min(max((cells(label) for label, _, _ in rows), default=0), width // 2)
    figures = max((len(f"{reached}/{total}") for _, reached, total in rows), default=0)
    size = max(1, min(WIDEST_BAR, width - label_width - figures - 3))
    lines: list[Line] = []
    for label, reached, total in rows:
        full = max(0, min(size, round(size * reached / total))) if total else 0
        first, *rest = paragraph(label, label_width)
        bar = [Span("█" * full, "good"), Span("░" * (size - full), "quiet"), Span(f" {reached}/{total}")]
        lines += [pad(first, label_width + 2) + bar, *rest]
    return lines


def _page(block: Page, ui: str, width: int) -> list[Line]:
    inner = min(width, WIDEST_PAGE) - 4
    lines: list[Line] = [[Span(f"┌{'─' * (inner + 2)}┐", "quiet")]]
    for printed in block.lines:
        for line in paragraph(printed, inner):
            centred = pad([Span(" " * ((inner - length(line)) // 2)), *line], inner)
            lines.append([Span("│ ", "quiet"), *centred, Span(" │", "quiet")])
    lines.append([Span(f"└{'─' * (inner + 2)}┘", "quiet")])
    if block.caption:
        lines = paragraph(block.caption.render(ui), inner + 4, "quiet") + lines
    return indented(lines, (min(width, 80) - inner - 4) // 2)
