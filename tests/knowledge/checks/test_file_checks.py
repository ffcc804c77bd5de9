from io import BytesIO

import pytest

from knowledge.checks.family import Family
from knowledge.checks.file import FileCheck, Settings
from knowledge.checks.finding import mended
from knowledge.marc.formats import chunks, to_text
from tests.knowledge.checks.planting import planted, summary

CLOSED = ("008/06 d19992005", "260 ## $aAmurrio$c1999-2005", "362 0# $aN. 1 (1999)-n. 9 (2005)")
LATER = ("001 2", "022 ## $a9990-0025", "245 00 $aEco de la montaña")


def earlier(*changes):
    return planted("serial", "001 1", *CLOSED, *changes)


def later(*changes):
    return planted("serial", *LATER, *changes)


def checked(records, size=250, workers=1):
    check = FileCheck(chunks(BytesIO(to_text(records, "mrc").encode()), size), Settings(), workers)
    return [(one.position, finding) for one in [*check.records(), *check.links()] for finding in one.findings]


def found(*records):
    return [f"{position} {summary(finding)}" for position, finding in checked(records)]


@pytest.mark.parametrize(("forward", "back"), ["00", "17", "22", "33", "45", "56", "80"])
def test_links_that_answer_each_other(forward, back):
    assert found(earlier(f"785 0{forward} $tEco de la montaña"), later(f"780 0{back} $tHoja del río")) == []


@pytest.mark.parametrize(
    "link", ["$tEco de la montaña", "$tEl eco de la montaña.", "$tEco$x9990-0025", "$tEco$w(ES-VgaRLPE)2"]
)
def test_a_missing_reciprocal_is_found_by_title_issn_or_number_and_supplied(link):
    records = [earlier(f"785 00 {link}"), later()]
    [(position, finding)] = checked(records)
    assert (position, summary(finding), finding.other) == (2, "error 780 file.reciprocal", 1)
    assert str(finding.fix[0].new) == "780 00 $tHoja del río$x9990-0017"
    assert found(records[0], mended(records[1], finding.fix)) == []


@pytest.mark.parametrize(
    ("tag", "answer"), [("765", "767"), ("770", "772"), ("772", "770"), ("775", "775"), ("777", "777")]
)
def test_other_links_need_their_reciprocal_too(tag, answer):
    assert found(earlier(f"{tag} 0# $tEco de la montaña"), later()) == [f"2 error {answer} file.reciprocal"]


@pytest.mark.parametrize(
    "link", ["785 00 $tOtra cosa", "785 00 $tEco de la montaña$x1138-347X", "773 0# $tEco de la montaña$g3 (2009)"]
)
def test_a_link_to_a_record_outside_the_file_or_to_a_host_needs_no_answer(link):
    assert found(earlier(link), later()) == []


def test_a_title_that_two_records_share_or_a_generic_one_names_neither():
    assert found(earlier("785 00 $tEco de la montaña"), later(), later("001 3", "-022")) == []
    assert found(earlier("785 00 $tBoletín"), later("245 00 $aBoletín")) == []


def test_a_slip_in_the_title_of_the_answer_is_not_a_missing_answer():
    assert found(earlier("785 00 $tEco de la montaña"), later("780 00 $tHoja del rio (Amurrio)")) == []


def test_indicators_that_disagree_are_reported_on_both_sides():
    records = [earlier("785 04 $tEco de la montaña"), later("780 00 $tHoja del río")]
    findings = checked(records)
    assert [(at, str(finding.fix[0].new)[:6]) for at, finding in findings] == [(1, "785 00"), (2, "780 05")]


def test_two_records_cannot_both_be_the_later_one():
    both = found(earlier("780 00 $tEco de la montaña"), later("780 00 $tHoja del río"))
    assert both == ["1 error 780 file.relationship", "2 error 780 file.relationship"]


def test_a_merger_as_the_rlpe_writes_it():
    note = "580 ## $aFusión"
    one = earlier(note, "+785 17 $tOtamotz", "+785 10 $tEco de la montaña")
    other = earlier(note, "001 3", "-022", "245 00 $aOtamotz", "+785 17 $tHoja del río", "+785 10 $tEco de la montaña")
    assert found(one, other, later(note, "+780 14 $tHoja del río", "+780 14 $tOtamotz")) == []
    assert [str(finding.fix[0].new)[:6] for _, finding in checked([one, other, later()])] == ["780 14", "780 14"]


def test_a_title_that_another_record_continues_must_be_closed():
    assert found(planted("serial"), later("780 00 $tHoja del río")) == [
        "1 error 008 links.still_open",
        "1 error 785 file.reciprocal",
    ]


def test_two_records_for_a_minor_change_unless_something_else_changed():
    old, new = earlier("785 00 $tHojas del río$x9990-0025"), ("245 04 $aLas hojas del río", "780 00 $tHoja del río")
    assert found(old, later(*new)) == ["2 warning 780 file.minor_change"]
    assert found(old, later(*new, "008/23 o", "007 cr#cn#|||a||||")) == []
    assert found(old, later(*new, "250 ## $aEd. Bizkaia")) == []


def test_a_repeated_control_number():
    assert found(later(), earlier(), later()) == ["3 warning 001 file.same_number"]


def test_several_processes_find_the_same_as_one():
    records = [
        later(f"001 {n}", "-022", f"245 03 $aRevista {n}x", f"780 00 $tA$w(ES-VgaRLPE){n - 1}") for n in range(1, 40)
    ]
    alone = checked(records)
    assert len(alone) > 39
    assert checked(records, size=4, workers=2) == alone


def test_a_record_with_many_links_is_searched_once_a_link(monkeypatch):
    searches, search = [], Family._target
    monkeypatch.setattr(Family, "_target", lambda *given: searches.append(1) or search(*given))
    parts = [later(f"001 {n}", "-022", f"245 00 $aParte {n}", "772 0# $tHoja del río") for n in range(2, 202)]
    host = earlier(*(f"+770 0# $tParte {n}" for n in range(2, 202)))
    assert found(host, *parts) == []
    assert len(searches) == 400
