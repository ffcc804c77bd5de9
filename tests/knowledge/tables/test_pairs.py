import csv
import random
import zipfile
from io import BytesIO, StringIO

import pytest
from openpyxl import Workbook, load_workbook

from knowledge.tables import delimited, pairs, workbook
from knowledge.tables.pairs import Pair
from knowledge.text import InputError

ROWS = [["Boletín, el «nuestro»; sí", 'El "nuevo"\nboletín'], ["1984", "=Gazte"]]
PAIRS = [Pair("Boletín, el «nuestro»; sí", 'El "nuevo" boletín'), Pair("1984", "=Gazte")]
HEADERS = [["old", "new"], ["TÍTULO ANTERIOR ", " Titulo nuevo (245)"], ["Aurreko izenburua", "izenburu_berria"]]


def as_csv(rows, delimiter=",", encoding="utf-8"):
    content = StringIO()
    csv.writer(content, delimiter=delimiter).writerows(rows)
    return content.getvalue().encode(encoding)


def as_xlsx(*sheets):
    book = Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet() if number else book.active
        for row in rows:
            sheet.append(row)
    content = BytesIO()
    book.save(content)
    return content.getvalue()


def read(content):
    table = pairs.read(BytesIO(content))
    return [table.pair(row) for row in table.rows]


@pytest.mark.parametrize("header", HEADERS)
@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_text_as_spreadsheets_save_it(header, delimiter, encoding):
    rows = [["Cambios de título, 2024; revisión", ""], [], header, ["", ""], ROWS[0], [], ROWS[1], ["", ""]]
    assert read(as_csv(rows, delimiter, encoding)) == PAIRS


def test_a_workbook_with_a_cover_sheet_a_number_and_a_title_taken_for_a_formula():
    assert (
        read(as_xlsx([["Notas"]], [["Cambios"], [], [None, *HEADERS[1]], [None, *ROWS[0]], [None, 1984.0, "=Gazte"]]))
        == PAIRS
    )


def test_optional_columns_in_any_order():
    rows = [
        ["idioma", "n.º", "entidad nueva", "nuevo", "anterior", "entidad anterior"],
        ["spa", "1", "D", "B", "A", "C"],
    ]
    assert read(as_csv(rows)) == [Pair("A", "B", "C", "D", "spa")]


def test_a_stray_quote_swallows_nothing():
    assert read(b'old\tnew\n"Aqui" Bilbao\tUno\n"Dos\tTres\nCuatro\tCinco\n') == [
        Pair('"Aqui" Bilbao', "Uno"),
        Pair('"Dos', "Tres"),
        Pair("Cuatro", "Cinco"),
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"uno;dos\nA;B\n", "No header row.*uno, dos"),
        (b"old,new,anterior\n", "mean the same"),
        (b"old,new\nA,\n", "“new” is empty"),
        (b"old,new\nArte, hoy,Arte\n", "put it in quotes"),
        (b"old,new\nA," + b"x" * 200_000, "32767"),
        (b"\xd0\xcf\x11\xe0", "Save the table as xlsx"),
        (b"PK\x03\x04", "damaged"),
    ],
    ids=lambda value: str(value[:14]),
)
def test_refusals_name_their_cause(content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_a_workbook_that_unpacks_to_too_much(monkeypatch):
    monkeypatch.setattr(workbook, "LARGEST_UNPACKED", 1_000_000)
    content = BytesIO(as_xlsx([HEADERS[0]]))
    with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet2.xml", " " * 1_000_000)
    with pytest.raises(InputError, match="Unpacked"):
        read(content.getvalue())


FORMULAS = [["old", "new"], ["=1+1", "+Cultura"], ["-Ismos", "@gazte"], ["'=así", "'68"]]


def test_csv_keeps_titles_as_text_and_reads_them_back():
    content = BytesIO()
    delimited.write(FORMULAS, ";", content)
    assert "'=1+1;'+Cultura\r\n'-Ismos;'@gazte" in content.getvalue().decode()
    assert read(content.getvalue()) == [Pair(*row) for row in FORMULAS[1:]]


def test_xlsx_keeps_titles_as_text():
    content = BytesIO()
    workbook.write(FORMULAS, content)
    cells = [cell for row in load_workbook(content).active for cell in row]
    assert [(cell.value, cell.data_type) for cell in cells] == [(value, "s") for row in FORMULAS for value in row]


@pytest.mark.parametrize("sound", [as_csv([HEADERS[1], *ROWS], ";"), as_xlsx([HEADERS[1], *ROWS])], ids=["csv", "xlsx"])
def test_fuzzed_tables_are_read_or_refused(sound):
    rng, outcomes = random.Random(1), set()
    for _ in range(100):
        content = bytearray(sound)
        content[rng.randrange(len(content))] = rng.choice(b'\x00";\r\n\xff\xc3')
        try:
            outcomes.add(type(read(bytes(content))))
        except InputError:
            outcomes.add(InputError)
    assert outcomes == {list, InputError}


@pytest.mark.parametrize("encoding", ["cp850", "mac-roman"])
@pytest.mark.parametrize("header", [*HEADERS[::2], ["Título anterior", "Título nuevo"]])
def test_csv_saved_for_ms_dos_or_macintosh(header, encoding):
    assert read(as_csv([header, ["Año", "Información"]], ";", encoding)) == [Pair("Año", "Información")]


def test_windows_quotes_and_dashes_are_not_taken_for_macintosh_accents():
    titles = ["Children’s news", "Madrid–Bilbao"]
    assert read(as_csv([HEADERS[0], titles], ";", "cp1252")) == [Pair(*titles)]


@pytest.mark.parametrize("value", ["#N/A", "#N/D", "#¿NOMBRE?", "#¡REF!", "Err:509"])
def test_a_spreadsheet_error_is_no_title(value):
    with pytest.raises(InputError, match="spreadsheet error"):
        read(as_csv([HEADERS[0], ["Gazte", value]]))
