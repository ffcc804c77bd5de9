import subprocess
import tomllib
from pathlib import Path

import pytest

from knowledge.interview.edits import read_edit
from knowledge.marc.formats import read, write
from knowledge.marc.isbd import display
from knowledge.marc.record import Record, control
from knowledge.marc.standard import to_marc21
from knowledge.profiles import profile
from tests.support import ROOT, tool

CASES = tomllib.loads(Path(__file__).with_name("displays.toml").read_text(encoding="utf-8"))
RLPE, MARC21 = profile("rlpe"), profile("marc21")


def record_of(lines, level="s", form="c"):
    return Record(f"00000na{level} a2200000 {form} 4500", tuple(map(read_edit, lines.strip().splitlines())))


def stored(name):
    return record_of(CASES[name]["record"], CASES[name].get("level", "s"))


def public_records():
    files = sorted((ROOT.parent / "shared" / "marc").glob("*.mr[ck]"))
    if not files:
        pytest.skip("the public MARC files are not here")
    for path in files:
        with path.open("rb") as file:
            yield from (found.record for found in read(file) if found.record)


@pytest.mark.parametrize("name", CASES)
def test_the_display_is_the_manuals(name):
    assert display(stored(name), RLPE) == CASES[name]["display"].strip()


@pytest.mark.parametrize("name", CASES)
def test_local_practice_is_mapped_and_reported(name):
    standard, report = to_marc21(stored(name), RLPE)
    assert list(map(str, standard.fields)) == CASES[name]["standard"].strip().splitlines()
    assert standard.leader[18] == "i"
    for words in CASES[name]["report"]:
        assert any(words in line.en for line in report), words


@pytest.mark.parametrize("name", CASES)
def test_mapping_twice_changes_nothing_more(name):
    standard, _ = to_marc21(stored(name), RLPE)
    assert to_marc21(standard, RLPE) == to_marc21(standard, MARC21) == (standard, [])


def test_the_independent_checkers_accept_the_standard_form(tmp_path):
    path = tmp_path / "standard.mrc"
    with path.open("wb") as file:
        write([to_marc21(stored(name), RLPE)[0] for name in CASES], "mrc", file)
    assert subprocess.run([tool("marcvalidate"), path], capture_output=True).stdout == b""
    assert subprocess.run([tool("marclint"), "--quiet", "--nostats", path], capture_output=True).stdout == b""


def test_the_linking_issn_and_the_fixed_field_take_their_standard_places():
    fixed = control("008", "990315u19489999sp qr pll    00   b0spa c")
    record = record_of("022 ## $a1560-1560$l1234-1231$m1560-1560\n245 02 $a__Eta kitto!")
    standard, _ = to_marc21(record._replace(fields=(control("007", "he bm|   b|a|"), fixed, *record.fields)), RLPE)
    assert list(map(str, standard.fields)) == [
        "007 he#bm||||b|a|",
        "008 990315u1948uuuusp#qr#p||####o0###b0spa#c",
        "022 ## $a1560-1560",
        "023 0# $a1234-1231$z1560-1560",
        "245 00 $a...Eta kitto!.",
    ]


def test_another_librarys_local_fields_are_not_taken_for_the_rlpes():
    record = record_of("040 ## $aXYZ$beng\n245 00 $aFrogs.\n590 0# $aGift.\n650 #1 $aFrogs.\n910 ## $a7", form="i")
    assert to_marc21(record, RLPE) == (record, [])
    assert display(record, RLPE) == "Frogs.\n   Gift.\nFrogs."


def test_a_standard_merger_is_shown_without_a_580():
    record = record_of("245 00 $aAlpha.\n785 07 $tBeta$x0003-4029$w(DLC)1\n785 07 $aAgency.$tGamma", form="a")
    assert display(record, MARC21).splitlines()[1:] == [
        "   Merged with: Beta = ISSN 0003-4029",
        "   To form: Agency. Gamma",
    ]


def test_public_records_stay_unchanged_and_display_cleanly():
    for record in public_records():
        assert to_marc21(record, MARC21) == to_marc21(record, RLPE) == (record, [])
        if record.leader[7] == "s":
            shown = display(record, MARC21)
            assert " ".join(record.value("245", "a").rstrip(" :;/=.,").split()) in shown
            assert not [fault for fault in (" : :", " / /", ",,", "(OCoLC)fst", "-- --") if fault in shown], shown
