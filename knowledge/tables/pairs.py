"""A table of old and new titles: find its header, and read a pair from each row."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from io import BytesIO
from itertools import islice
from typing import BinaryIO, NamedTuple

from knowledge import decoding
from knowledge.shelf import RULES
from knowledge.tables import delimited
from knowledge.tables.cells import LARGEST_FILE, MOST_ROWS, Row, as_text, refusal
from knowledge.text import clean, fold

_ROWS_ABOVE_HEADER = 50
_OTHER_FILES = (b"\xd0\xcf\x11\xe0", b"%PDF", b"\x1f\x8b")  # xls or a workbook with a password, PDF, gzip
# What a spreadsheet leaves of a title that it took for a formula, or failed to look up.
_FAILED_FORMULA = re.compile(r"#(?:N/[AD]|[¡¿]?(?:NAME|NOMBRE|REF|VALUE|VALOR|NUM|NULL|NULO|DIV/0)[!?])|Err:5[0-9]{2}")
_REMARK = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")


class Pair(NamedTuple):
    old: str
    new: str
    old_body: str = ""
    new_body: str = ""
    language: str = ""


class Table(NamedTuple):
    header: Row
    columns: Mapping[str, int]  # where each part of a `Pair` is
    rows: list[Row]
    delimiter: str  # empty for a workbook

    def pair(self, row: Row) -> Pair:
        if self.delimiter and len(row.cells) > self.header.width:
            raise refusal(
                "extra_cells", found=len(row.cells), expected=self.header.width, delimiter=repr(self.delimiter)[1:-1]
            )
        cells = {name: clean(as_text(row.cells[i])) if i < len(row.cells) else "" for name, i in self.columns.items()}
        for name, cell in cells.items():
            if not cell and name in ("old", "new"):
                raise refusal("empty_cell", column=self._heading(name))
            if name != "language" and _FAILED_FORMULA.fullmatch(cell):
                raise refusal("failed_formula", column=self._heading(name), value=cell)
        return Pair(**cells)

    def _heading(self, name: str) -> str:
        return clean(as_text(self.header.cells[self.columns[name]]))


def _key(heading: str) -> str:
    return "".join(filter(str.isalnum, fold(_REMARK.sub("", clean(heading[:200])))))


@cache
def _headings() -> dict[str, str]:
    return {_key(heading): name for name, known in RULES.load("tables.columns").items() for heading in known}


def _names(row: Row) -> list[str]:
    return [_headings().get(_key(as_text(cell)), "") for cell in row.cells]


def _table(header: Row, rest: Iterator[Row], delimiter: str) -> Table:
    names = _names(header)
    for name in filter(None, names):
        if names.count(name) > 1:
            both = [as_text(cell) for cell, other in zip(header.cells, names, strict=True) if other == name]
            raise refusal("repeated_column", first=both[0], second=both[1])
    rows = list(islice((row for row in rest if row.cells != header.cells), MOST_ROWS + 1))
    if len(rows) > MOST_ROWS:
        raise refusal("too_many_rows", limit=MOST_ROWS)
    return Table(header, {name: i for i, name in enumerate(names) if name}, rows, delimiter)


def _readings(content: bytes) -> list[tuple[Iterator[Row], str]]:
    """Each way of taking the file: by sheet, or by delimiter."""
    if content.startswith(b"PK\x03\x04"):
        from knowledge.tables import workbook

        return [(rows, "") for rows in workbook.sheets(content)]
    if content.startswith(_OTHER_FILES):
        raise refusal("other_file")
    blocks = list(decoding.byte_blocks(BytesIO(content)))
    legacy = decoding.old_code_page(b"".join(blocks))
    lines = [line.strip("\ufeff\x1a") for line in decoding.lines(blocks, LARGEST_FILE, legacy)]
    return [(delimited.rows(lines, delimiter), delimiter) for delimiter in delimited.DELIMITERS]


def read(stream: BinaryIO) -> Table:
    content = stream.read(LARGEST_FILE + 1)
    if len(content) > LARGEST_FILE:
        raise refusal("too_large", limit=LARGEST_FILE // 1_000_000)
    seen: list[Row] = []
    for rows, delimiter in _readings(content):
        filled = (row for row in rows if row.cells)
        for row in islice(filled, _ROWS_ABOVE_HEADER):
            if {"old", "new"} <= set(_names(row)):
                return _table(row, filled, delimiter)
            seen.append(row)
    if not seen:
        raise refusal("empty")
    likeliest = max(seen, key=lambda row: (any(_names(row)), len(row.cells) > 1, -row.number))
    raise refusal("no_header", found=clean(", ".join(map(as_text, likeliest.cells))[:80]))
