import json

import pytest

from knowledge.marc.formats import read_text, to_text
from tests.knowledge.checks.planting import planted
from tests.support import ROOT, katalaguna

SHARED = ROOT.parent / "shared"
GOOD = planted("serial")
FAULTY = planted("serial", "001 7", "245 00 $aLa hoja [sic] {del} río", "310 ## $aMensual")
MENDED = planted("serial", "001 7", "245 03 $aLa hoja [sic] {del} río", "310 ## $aMensual", "008/18 m")


@pytest.fixture
def export(tmp_path):
    def write(*records, format="mrk"):
        path = tmp_path / f"export.{format}"
        path.write_text(to_text(records, format), encoding="utf-8")
        return path

    return write


def objects(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def fields_in(path):
    return [record.fields for record in read_text(path.read_text(encoding="utf-8"))]


def browse(path, *answers, options=()):
    typed = "".join(f"{answer}\n" for answer in answers).encode()
    return katalaguna("check", path, "--browse", "--plain", "--ui", "en", *options, stdin=typed)


def test_good_work_gives_no_output_and_status_0(export):
    done = katalaguna("check", export(GOOD))
    assert (done.returncode, done.stdout) == (0, "")
    assert "Ningún error" in done.stderr


def test_warnings_alone_give_status_0(export):
    done = katalaguna("check", export(planted("serial", "008/15 es")), "--json")
    assert (done.returncode, [found["severity"] for found in objects(done)]) == (0, ["warning"])


def test_json_has_the_fixed_keys_with_reason_source_and_fix(export):
    done = katalaguna("check", "-", "--json", "--ui", "en", stdin=export(GOOD, FAULTY, format="xml").read_bytes())
    frequency, nonfiling = objects(done)
    assert done.returncode == 1
    assert [nonfiling[key] for key in ("record", "id", "tag", "severity")] == [2, "7", "245", "error"]
    assert nonfiling["rule"] == "checks.titles.nonfiling" and "must be 3" in nonfiling["message"]
    assert nonfiling["fix"] == [{"old": str(FAULTY.first("245")), "new": str(MENDED.first("245"))}]
    assert frequency["position"] == "18" and "Euskadi" in frequency["source"] and frequency["reason"]


@pytest.mark.parametrize(("ui", "label"), [("es", "Corregido"), ("eu", "Zuzenduta"), ("en", "Corrected")])
def test_the_report_shows_the_corrected_field_and_its_citation(export, tmp_path, ui, label):
    done = katalaguna("check", export(FAULTY), "--ui", ui, "-o", tmp_path / "report.txt")
    report = (tmp_path / "report.txt").read_text(encoding="utf-8")
    assert (done.returncode, done.stdout) == (1, "")
    assert f"{label:<11}{MENDED.first('245')}" in report and "Manual RLPE, T245" in report


def test_the_profile_named_outranks_the_records_own(export):
    done = katalaguna("check", export(planted("serial", "538 #2 $aInternet")), "--profile", "marc21", "--json")
    assert [found["tag"] for found in objects(done)] == ["538"]


def test_a_damaged_record_is_reported_and_the_rest_are_checked(export):
    path = export(GOOD, GOOD, FAULTY, format="mrc")
    size = len(to_text([GOOD], "mrc").encode())
    path.write_bytes(path.read_bytes()[: size + 30] + b"??" + path.read_bytes()[size + 32 :])
    done = katalaguna("check", path, "--json")
    assert done.returncode == 1 and "2" in done.stderr
    assert [(found["record"], found["tag"]) for found in objects(done)] == [(2, "LDR"), (3, "008"), (3, "245")]
    kept = path.read_bytes()
    done = browse(path, 1, 1, path, "yes", "")
    assert path.read_bytes() == kept and "would lose" in done.stdout + done.stderr


def test_bad_input_gives_status_2_and_the_input_is_never_replaced_by_a_report(export, tmp_path):
    path = export(FAULTY)
    kept = path.read_bytes()
    (tmp_path / "letter.txt").write_text("Dear reader")
    for arguments in ([tmp_path / "none"], [tmp_path / "letter.txt"], [path, "-o", path], ["-", "--browse"]):
        assert katalaguna("check", *arguments).returncode == 2
    assert path.read_bytes() == kept


def test_accepted_fixes_go_to_a_new_file_with_every_other_record(export):
    path = export(GOOD, FAULTY)
    kept = path.read_bytes()
    assert browse(path, 1, 1, "").returncode == 0
    assert path.read_bytes() == kept
    assert fields_in(path.with_name("export-checked.mrk")) == [GOOD.fields, MENDED.fields]


def test_a_field_corrected_by_hand_settles_the_finding(export, tmp_path):
    done = browse(export(FAULTY), 3, 2, "310 ## $aTrimestral", 2, options=["-o", tmp_path / "out.xml"])
    assert done.returncode == 1  # the non-filing count was left
    assert fields_in(tmp_path / "out.xml") == [planted("serial", "001 7", str(FAULTY.first("245"))).fields]
    assert (tmp_path / "out.xml").read_text(encoding="utf-8").startswith("<?xml")


def test_an_existing_file_is_replaced_only_after_a_yes(export):
    path = export(FAULTY)
    browse(path, 1, 1, path, "no", "")
    assert fields_in(path) == [FAULTY.fields]
    browse(path, 1, 1, path, "yes")
    assert fields_in(path) == [MENDED.fields]


def test_fixes_accepted_before_the_session_breaks_off_are_kept(export):
    path = export(FAULTY)
    assert browse(path, 1).returncode == 3
    [fields] = fields_in(path.with_name("export-checked.mrk"))
    assert MENDED.first("008") in fields and FAULTY.first("245") in fields


def test_a_long_list_is_gone_through_by_kind(export):
    path = export(*(planted("serial", f"001 {n}", "245 00 $aLa hoja", "310 ## $aMensual") for n in range(8)))
    browse(path, 3, 5, 1, "")  # the second kind, accept them all, finish, the name proposed
    done = katalaguna("check", path.with_name("export-checked.mrk"), "--json")
    assert [found["rule"] for found in objects(done)] == ["checks.agreement.frequency"] * 8


@pytest.mark.skipif(not SHARED.is_dir(), reason="the sample files are not part of the project")
def test_real_records_have_only_their_true_errors():
    assert katalaguna("check", SHARED / "cases/la-voz-del-valle.mrk").stdout == ""
    exports = b"".join(path.read_bytes() for path in SHARED.glob("marc/*8.mrc"))
    found = objects(katalaguna("check", "-", "--json", stdin=exports))
    errors = sorted(one["rule"] for one in found if one["severity"] == "error")
    assert errors == ["checks.links.still_open", "checks.structure.subfield"]
