"""CSV and TSV."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from io import StringIO
from typing import BinaryIO

from knowledge.tables.cells import Row, as_text, trimmed

DELIMITERS = (";", ",", "\t", "|")

# A spreadsheet would run such a cell as a formula; an apostrophe before it keeps it text.
_FORMULA = re.compile(r"'*\s*[=+\-@]")
_MOST_LINES_IN_A_ROW = 100


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def _loose_cells(line: str, delimiter: str) -> list[str]:
    """For a line typed by hand, where a quote is part of the title unless it wraps the whole cell."""
    cell = re.compile(rf' *"((?:[^"]|"")*+)" *(?:{re.escape(delimiter)}|$)|([^{delimiter}]*){re.escape(delimiter)}?')
    return [plain or quoted.replace('""', '"') for quoted, plain in cell.findall(line)]


def rows(lines: Sequence[str], delimiter: str) -> Iterator[Row]:
    """A quote that is never closed costs nothing: it does not swallow the rows after it."""
    place = number = 0
    while place < len(lines):
        number += 1
        ahead = (lines[i] + "\n" for i in range(place, min(place + _MOST_LINES_IN_A_ROW, len(lines))))
        reader = csv.reader(ahead, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells = next(reader)
            place += reader.line_num
        except csv.Error:
            cells = _loose_cells(lines[place], delimiter)
            place += 1
        yield trimmed(number, list(map(_unguarded, cells)))


def write(table: Iterable[Sequence[object]], delimiter: str, stream: BinaryIO) -> None:
    content = StringIO()
    writer = csv.writer(content, delimiter=delimiter)
    for cells in table:
        writer.writerow(
            f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else as_text(cell) for cell in cells
        )
    stream.write(content.getvalue().encode("utf-8-sig"))  # without the BOM, Excel garbles the accents
