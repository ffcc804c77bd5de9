import csv
import json

import pytest
from openpyxl import load_workbook

from tests.support import katalaguna

TABLE = """Cambios pendientes;;;

N.º;Título anterior;Título nuevo;Idioma;
1;Boletín de montaña;Boletín de montaña;castellano;sin prisa
2;=Gazte;@Mendi bira;;
;;;;
3;Sin pareja;;;
4;Arte y letras;Arte & letras;es;
"""


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "cambios.csv"
    path.write_bytes(TABLE.encode("cp1252"))
    return path


def test_json_has_a_verdict_for_each_usable_row(table):
    done = katalaguna("compare", "--batch", table, "--json")
    results = [json.loads(line) for line in done.stdout.splitlines()]
    assert [(result["row"], result["verdict"]) for result in results] == [(4, "same"), (5, "major"), (8, "minor")]
    assert (done.returncode, done.stderr.count("Fila ")) == (1, 1)
    assert "Fila 7: La columna «Título nuevo» está vacía" in done.stderr


def test_on_the_screen_from_standard_input():
    done = katalaguna("compare", "--batch", "-", "--ui", "eu", stdin=b"old,new\n[Gazte],Mendi bira\n")
    assert (done.returncode, "Erregistro berria" in done.stdout, "[Gazte]" in done.stdout) == (0, True, True)


def test_csv_keeps_every_row_and_column_and_can_be_run_again(table, tmp_path):
    katalaguna("compare", "--batch", table, "-o", tmp_path / "once.csv")
    header, *rows = csv.reader((tmp_path / "once.csv").read_text("utf-8-sig").splitlines(), delimiter=";")
    assert header == [
        "N.º",
        "Título anterior",
        "Título nuevo",
        "Idioma",
        "",
        "veredicto",
        "regla",
        "pregunta",
        "motivo",
    ]
    assert [row[5] for row in rows] == ["Mismo registro", "Registro nuevo", "", "Mismo registro"]
    assert (rows[0][4], rows[1][1], rows[1][2]) == ("sin prisa", "'=Gazte", "'@Mendi bira")
    assert "RLPE" in rows[1][8]
    katalaguna("compare", "--batch", tmp_path / "once.csv", "-o", tmp_path / "twice.csv")
    assert (tmp_path / "twice.csv").read_bytes() == (tmp_path / "once.csv").read_bytes()


def test_xlsx(table, tmp_path):
    katalaguna("compare", "--batch", table, "-o", tmp_path / "out.xlsx", "--ui", "en")
    sheet = load_workbook(tmp_path / "out.xlsx").active
    assert (sheet["B3"].value, sheet["B3"].data_type, sheet["F3"].value) == ("=Gazte", "s", "New record")


def test_a_table_long_enough_for_several_processes_keeps_its_order():
    rows = [f"Gaceta,{'' if number == 1100 else 'Gaceta'}\n" for number in range(2, 1300)]
    done = katalaguna("compare", "--batch", "-", "--json", stdin="".join(["old,new\n", *rows]).encode())
    assert [json.loads(line)["row"] for line in done.stdout.splitlines()] == [*range(2, 1100), *range(1101, 1300)]
    assert (done.returncode, "Fila 1100" in done.stderr) == (1, True)
