"""What the text and workbook readers share."""

from datetime import datetime, time
from typing import NamedTuple

from knowledge.shelf import text
from knowledge.text import InputError

LARGEST_FILE = 50_000_000  # bytes
MOST_ROWS = 200_000
MOST_COLUMNS = 1_000
LONGEST_CELL = 32_767  # Excel's own limit


class Row(NamedTuple):
    number: int  # as the spreadsheet shows it
    cells: tuple[object, ...]  # text; from a workbook, also numbers and dates
    width: int  # with the empty cells at its end


def refusal(cause: str, /, **slots: object) -> InputError:
    return InputError(text(f"tables.messages.{cause}", **slots))


def as_text(cell: object) -> str:
    """A title such as 1984 comes out of a workbook as a number."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, datetime) and cell.time() == time():
        return cell.date().isoformat()
    return "" if cell is None else str(cell)


def trimmed(number: int, cells: list[object]) -> Row:
    """Without the empty cells at its end."""
    width = len(cells)
    while cells and not as_text(cells[-1]).strip():
        cells.pop()
    if len(cells) > MOST_COLUMNS:
        raise refusal("too_wide", row=number, limit=MOST_COLUMNS)
    if any(isinstance(cell, str) and len(cell) > LONGEST_CELL for cell in cells):
        raise refusal("long_cell", row=number, limit=LONGEST_CELL)
    return Row(number, tuple(cells), width)
