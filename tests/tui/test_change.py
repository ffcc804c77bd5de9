import shutil

import pytest

from knowledge.marc.formats import read, read_text
from tests.support import ROOT, katalaguna

RECORDS = ROOT / "tests/knowledge/changes/records"
VALLEY = RECORDS / "valley.mrk"
REAL_SERIALS = ROOT.parent / "shared/marc/gpo_legal_serials_utf8.mrc"
MAJOR = ("--title", "Aiara hoy", "--from", "N. 85 (marzo 2020)", "--last", "N. 84 (dic. 2019)")


def records_in(path):
    with open(path, "rb") as stream:
        return [found.record for found in read(stream)]


@pytest.fixture
def three(tmp_path):
    path = tmp_path / "three.mrk"
    path.write_bytes(b"\n".join(record.read_bytes() for record in sorted(RECORDS.glob("*.mrk"))))
    return path


@pytest.mark.parametrize("format", ["absys", "mrk", "mrc", "xml", "json"])
def test_reads_and_writes_every_format(format, tmp_path):
    source, result = tmp_path / "source", tmp_path / "result"
    katalaguna("convert", VALLEY, "--to", format, "-o", source)
    before = source.read_bytes()
    assert katalaguna("change", source, *MAJOR, "--to", format, "-o", result).returncode == 0
    old, new = records_in(result)
    assert (old.value("008")[6:15], old.value("785", "t")) == ("d19992019", "Aiara hoy")
    assert (new.id, str(new.first("780"))) == ("", "780 00 $tVoz del valle$x9990-0017")
    assert source.read_bytes() == before


def test_records_go_to_standard_output_and_reasons_beside_them():
    done = katalaguna("change", "-", "--title", "Voces del valle", "--from", "85", stdin=VALLEY.read_bytes())
    assert read_text(done.stdout)[0].all("594")[-1].get("a") == "A partir del n. 85, el tít. es: Voces del valle"
    assert "Manual RLPE, T594" in done.stderr


def test_brackets_quotes_and_dollars_stay_text():
    title = 'El $a [sic] de "oro" {1}'
    done = katalaguna("change", VALLEY, "--title", title, "--from", "2020")
    assert read_text(done.stdout)[1].value("245", "a") == title


def test_a_doubt_needs_a_person_or_as(tmp_path):
    path = tmp_path / "guide.mrk"
    path.write_text(VALLEY.read_text().replace("03$aLa voz del valle", "00$aGuía de recursos para mayores de Álava"))
    asked = ("change", path, "--title", "Guía de recursos para mayores de Bizkaia", "--from", "2020")
    undecided = katalaguna(*asked)
    assert (undecided.returncode, undecided.stdout) == (3, "")
    assert "--as major" in undecided.stderr
    assert [len(read_text(katalaguna(*asked, "--as", verdict).stdout)) for verdict in ("minor", "major")] == [1, 2]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((VALLEY, "--title", " ", "--from", "2020"), "empty"),
        ((RECORDS / "missing.mrk", *MAJOR), "missing.mrk"),
        ((ROOT / "LICENSE", *MAJOR), "MARC"),
        ((VALLEY, *MAJOR, "--id", "7"), "100234"),
        ((VALLEY, *MAJOR, "--issn", "1138-3470"), "1138-347"),
        ((VALLEY, "--title", "Aiara hoy", "--from", "2019", "--last", "2021"), "must come before"),
    ],
)
def test_bad_input_names_its_cause(arguments, cause):
    done = katalaguna("change", *arguments, "--ui", "en")
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr


def test_several_records_need_an_id(three):
    done = katalaguna("change", three, *MAJOR)
    assert done.returncode == 2
    assert "--id" in done.stderr


def test_writing_over_the_input_keeps_its_other_records_and_its_format(three):
    before = records_in(three)
    assert katalaguna("change", three, *MAJOR, "--id", "100234", "-o", three).returncode == 0
    assert three.read_text().startswith("=LDR")
    assert records_in(three)[:2] == before[:2]
    assert [record.value("245", "a") for record in records_in(three)[2:]] == ["La voz del valle", "Aiara hoy"]


@pytest.mark.skipif(not REAL_SERIALS.exists(), reason="the public MARC files are not beside the project")
def test_real_records_keep_every_field_that_the_change_does_not_concern(tmp_path):
    source = shutil.copy(REAL_SERIALS, tmp_path)
    for record in records_in(source)[::14]:
        done = katalaguna(
            "change", source, "--id", record.id, "--title", "Zebra digest", "--from", "2026", "--last", "2025"
        )
        old, new = read_text(done.stdout)
        touched = ("008", "260", "264", "310", "362", "785")
        assert [f for f in old.fields if f.tag not in touched] == [f for f in record.fields if f.tag not in touched]
        assert new.first("780").values("w")
        assert not new.all("001", "010", "022", "035", "222", "246", "856")
