"""Excel workbooks (xlsx)."""

import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO
from itertools import repeat
from typing import Any, BinaryIO

from openpyxl import Workbook, load_workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.utils.escape import unescape

from knowledge.tables.cells import LONGEST_CELL, Row, as_text, refusal, trimmed
from knowledge.text import InputError

LARGEST_UNPACKED = 100_000_000  # bytes

_LAST_ROW = 1_048_576  # Excel's own
_WIDEST_COLUMN = 60
_FORMULA_WITHOUT_RESULT = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _has_uncalculated_formulas(content: bytes) -> bool:
    """Also refuses what is not a workbook, or unpacks to too much, before openpyxl sees it."""
    with zipfile.ZipFile(BytesIO(content)) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked > LARGEST_UNPACKED:
            raise refusal("unpacks_too_large", limit=LARGEST_UNPACKED // 1_000_000)
        names = [name for name in archive.namelist() if name.startswith("xl/worksheets/") and name.endswith(".xml")]
        if not names:
            raise refusal("other_file")
        return any(_FORMULA_WITHOUT_RESULT.search(archive.read(name)) for name in names)


def _open(content: bytes, data_only: bool) -> Any:
    with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which we do not read
        return load_workbook(BytesIO(content), read_only=True, data_only=data_only, keep_links=False)


def _values(sheet: Any) -> Iterator[Sequence[object]]:
    sheet.reset_dimensions()  # some programs declare a wrong size
    values: Iterator[Sequence[object]] = sheet.iter_rows(values_only=True)
    return values


def _rows(sheet: Any, formulas: Any) -> Iterator[Row]:
    try:
        as_typed = _values(formulas) if formulas else repeat(())
        for number, (results, typed) in enumerate(zip(_values(sheet), as_typed, strict=False), 1):
            if number > _LAST_ROW:
                raise refusal("damaged_workbook")
            # A title typed with a leading = was stored as a formula, and has no result.
            cells = [typed[i] if cell is None and i < len(typed) else cell for i, cell in enumerate(results)]
            yield trimmed(number, [unescape(cell) if isinstance(cell, str) else cell for cell in cells])
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise refusal("damaged_workbook") from error


def sheets(content: bytes) -> list[Iterator[Row]]:
    """The rows of each sheet: the one that was open first, hidden ones last."""
    try:
        formulas = _open(content, data_only=False) if _has_uncalculated_formulas(content) else None
        book = _open(content, data_only=True)
        ordered = sorted(book.worksheets, key=lambda sheet: (sheet.sheet_state != "visible", sheet is not book.active))
        return [_rows(sheet, formulas[sheet.title] if formulas else None) for sheet in ordered]
    except InputError:
        raise
    except Exception as error:
        raise refusal("damaged_workbook") from error


def write(table: Iterable[Sequence[object]], stream: BinaryIO) -> None:
    """The first row is the header."""
    rows = list(table)
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Katalaguna")
    sheet.freeze_panes = "A2"
    for column in range(len(rows[0])):
        widest = max(len(as_text(cells[column])) for cells in rows[:200])
        sheet.column_dimensions[get_column_letter(column + 1)].width = min(widest + 2, _WIDEST_COLUMN)
    wrapped, bold = Alignment(wrap_text=True, vertical="top"), Font(bold=True)

    def cell(value: Any, heading: bool) -> object:
        if not isinstance(value, str):
            return value
        written = WriteOnlyCell(sheet, _NOT_XML.sub("", value)[:LONGEST_CELL] or None)
        written.alignment = wrapped
        if value:
            written.data_type = "s"  # openpyxl takes a leading = for a formula
            written.quotePrefix = value[0] in "=+-@"  # and so would Excel, once the cell is edited
        if heading:
            written.font = bold
        return written

    for number, cells in enumerate(rows):
        sheet.append([cell(value, heading=number == 0) for value in cells])
    book.save(stream)
