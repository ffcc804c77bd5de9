import tomllib
from pathlib import Path

import pytest

from knowledge.marc.formats import looks_like_record, read_text
from tests.knowledge.formats.samples import reads

CASES = tomllib.loads(Path(__file__).with_name("pasted.toml").read_text(encoding="utf-8"))["case"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_pasted_text(case):
    assert looks_like_record(case["text"])
    records = read_text(case["text"])
    assert [list(map(str, record.fields)) for record in records] == case["records"]
    assert {record.leader[7] for record in records} == {case["level"]}


def test_what_was_supplied_or_left_out_is_said():
    (found,) = reads(b"Registro completo\nT245 00 $aUno\n")
    assert "Registro completo" in found.warnings[0].en
    assert "no leader" in found.warnings[1].en


def test_bytes_from_a_latin_1_terminal():
    assert read_text("T245 00 $aO\udcf1ati")[0].value("245", "a") == "Oñati"
