import random
import re
import subprocess
from unicodedata import normalize

import pytest

from knowledge.marc.formats import read_text, to_text
from knowledge.marc.record import Field, Record, field
from knowledge.text import InputError
from tests.knowledge.formats.samples import (
    EXACT_FORMATS,
    LEADER,
    THREE,
    as_bytes,
    assert_reads_as,
    awkward_record,
    reads,
    serial,
)
from tests.support import ROOT, tool

SHARED = sorted((ROOT.parent / "shared" / "marc").glob("gpo*"))


def yaz(path, *options):
    return subprocess.run([tool("yaz-marcdump"), *options, path], capture_output=True, check=True).stdout


@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_any_record_comes_back_exactly(format):
    rng = random.Random(6)
    for _ in range(300):
        records = [awkward_record(rng) for _ in range(rng.randint(1, 3))]
        content = as_bytes(records, format)
        assert_reads_as(content, records)
        assert format == "mrc" or [found.record for found in reads(content)] == records


def test_text_formats_spell_out_only_what_they_must():
    assert "T245 00 $aBoletín de la montaña$b«Aquí» cuesta 5 {dollar} | 4 € \\ {lcub}dollar} #1\n" in to_text(
        THREE, "absys"
    )
    assert "245 00 |aBoletín de la montaña|b«Aquí» cuesta 5 $ {verbar} 4 € \\ {lcub}dollar} #1\n" in to_text(
        THREE, "bne"
    )
    assert "$b«Aquí» cuesta 5 {dollar} | 4 € {bsol} {lcub}dollar{rcub} #1\n=651  \\1$aÁlava\n" in to_text(THREE, "mrk")


@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_the_leader_tells_the_true_encoding_and_a_hash_is_a_blank(format):
    record = Record("00000nas  2200000 c 4500", (Field("500", "##", (("a", "Año"),)),))
    written = to_text([record], format)
    assert "nas a22" in written.replace("#", " ")
    assert format in ("absys", "bne") or "#" not in written


@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_text_is_composed_on_reading(format):
    (record,) = read_text(to_text([serial(1, normalize("NFD", "Boletín"))], format))
    assert record.value("245", "a") == "Boletín"


@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_a_control_character_is_never_written(format):
    with pytest.raises(InputError, match=r"245.*U\+001E"):
        to_text([serial(1, "a\x1eb")], format)


@pytest.mark.parametrize("notes", [["ñ" * 4998], ["x" * 9000] * 12])
def test_what_is_too_long_for_iso_2709_is_sent_to_xml(notes):
    record = Record(LEADER, tuple(field("500", "##", ("a", note)) for note in notes))
    with pytest.raises(InputError, match="--to xml"):
        to_text([record], "mrc")
    assert read_text(to_text([record], "xml")) == [record]


def test_the_longest_field_still_fits():
    record = Record(LEADER, (field("500", "##", ("a", "x" * 9994)),))
    assert_reads_as(as_bytes([record], "mrc"), [record])


def test_yaz_agrees_on_iso_2709_and_xml(tmp_path):
    (tmp_path / "mrc").write_bytes(as_bytes(THREE, "mrc"))
    (tmp_path / "xml").write_bytes(as_bytes(THREE, "xml"))
    assert yaz(tmp_path / "xml", "-i", "marcxml", "-o", "marc") == as_bytes(THREE, "mrc")
    assert_reads_as(yaz(tmp_path / "mrc", "-o", "marcxml"), THREE)
    assert_reads_as(yaz(tmp_path / "mrc", "-o", "json"), THREE)


def test_marc8_written_by_yaz(tmp_path):
    records = [serial(1, "Čeština, Łódź, Việt Nam"), serial(2, "Правда, 中國, H₂O"), serial(3, "¿Qué año?")]
    records = [record._replace(fields=(field("245", "00", ("a", record.value("245", "a"))),)) for record in records]
    (tmp_path / "xml").write_bytes(normalize("NFD", to_text(records, "xml")).encode())
    assert_reads_as(
        yaz(tmp_path / "xml", "-i", "marcxml", "-f", "utf8", "-t", "marc8", "-l", "9=32", "-o", "marc"), records
    )


@pytest.mark.parametrize("path", SHARED, ids=lambda path: path.name)
def test_real_files(path):
    found = reads(path.read_bytes())
    assert not [one for one in found if one.problem or one.warnings]
    records = [one.record for one in found]
    for format in EXACT_FORMATS:
        assert_reads_as(as_bytes(records, format), records)
    if found[0].format == "mrc":
        theirs = yaz(path, "-f", "marc8" if "marc8" in path.name else "utf8", "-t", "utf8", "-o", "marcxml").decode()
        if "marc8" in path.name:  # MARC 21 allows two mappings of the ligature; we keep its two halves
            theirs = re.sub("\u0361(.)", "\ufe20\\1\ufe21", theirs)
        assert_reads_as(theirs.encode(), records)
