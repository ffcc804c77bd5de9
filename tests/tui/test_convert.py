import pytest

from knowledge.marc.formats import read_text
from tests.knowledge.formats.samples import THREE, as_bytes, assert_reads_as, iso, serial
from tests.support import katalaguna


def test_from_standard_input_to_the_format_that_the_name_shows(tmp_path):
    done = katalaguna("convert", "-", "-o", tmp_path / "out.xml", stdin=as_bytes(THREE, "mrc"))
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    assert (tmp_path / "out.xml").read_text().startswith("<?xml")
    assert_reads_as((tmp_path / "out.xml").read_bytes(), THREE)


@pytest.fixture
def damaged(tmp_path):
    first, second, third = (as_bytes([record], "mrc") for record in THREE)
    (tmp_path / "export.txt").write_bytes(first + second[:80] + third)
    return tmp_path / "export.txt"


def test_a_damaged_record_is_reported_and_the_rest_are_written(damaged):
    done = katalaguna("convert", damaged, "--to", "json")
    assert (done.returncode, "Registro 2:" in done.stderr) == (1, True)
    assert_reads_as(done.raw, [THREE[0], THREE[2]])


def test_a_file_is_not_replaced_by_less_than_itself(damaged):
    before = damaged.read_bytes()
    assert katalaguna("convert", damaged, "--to", "mrk", "-o", damaged).returncode == 2
    assert damaged.read_bytes() == before


def test_a_record_too_long_leaves_the_old_file_as_it_was(tmp_path):
    (tmp_path / "out.mrc").write_text("old")
    source = as_bytes([serial(1), serial(2, "x" * 10_000)], "xml")
    done = katalaguna("convert", "-", "--to", "mrc", "-o", tmp_path / "out.mrc", stdin=source)
    assert (done.returncode, "--to xml" in done.stderr) == (2, True)
    assert [(file.name, file.read_text()) for file in tmp_path.glob("*out*")] == [("out.mrc", "old")]


def test_a_warning_on_every_record_is_summed_up():
    done = katalaguna("convert", "-", "--to", "mrk", stdin=iso(("245", b"00\x1faEspa\xf1a")) * 50)
    assert (done.returncode, done.stdout.count("España"), len(done.stderr.splitlines())) == (0, 50, 4)
    assert "(47)" in done.stderr


def test_local_practice_is_mapped_and_reported():
    pasted = "T003 ES-VgaRLPE\nT245 03 $aLa voz$cMendiko\nT594 ## $aTít. tomado de la cub.\n"
    done = katalaguna("convert", "-", "--to", "mrk", "--profile", "marc21", stdin=pasted.encode())
    (record,) = read_text(done.stdout)
    assert (record.first("594"), record.value("245", "a")) == (None, "La voz /")
    assert "594" in done.stderr


def test_isbd_display():
    done = katalaguna("convert", "-", "--to", "isbd", stdin=b"T245 03 $aLa voz$cMendiko\n")
    assert "La voz / Mendiko" in done.stdout


def test_symphony_text_that_names_no_library_is_taken_for_the_bnes():
    pasted = "245 10|aRomance\n260 ##|aEn Alcalá|c1605\n529 1#|aEn un lugar\n".encode()
    assert "=529" not in katalaguna("convert", "-", "--profile", "marc21", stdin=pasted).stdout
    assert '"529"' not in katalaguna("check", "-", "--json", stdin=pasted).stdout
    assert "=529" in katalaguna("convert", "-", "--profile", "marc21", stdin=pasted.replace(b"|", b"$")).stdout
