"""A change stated all at once, on records as cataloguers bring them."""

from pathlib import Path

import pytest

from knowledge.changes.interview import interview
from knowledge.changes.request import Request, script_for
from knowledge.linking.interview import interview as linking
from knowledge.marc.formats import read_text
from tests.support import finish, lines

RECORDS = Path(__file__).parent / "records"
VALLEY = (RECORDS / "valley.mrk").read_text(encoding="utf-8")
# As the library system displays a record: no leader or 008, and with the punctuation that it generates.
PASTED = (RECORDS / "pasted.txt").read_text(encoding="utf-8")


def change(record, title, first="2005", last=""):
    return finish(script_for(Request(read_text(record)[0], title, first, last)), {})


def told(state):
    return " ".join(notice.text.en for notice in state.notices)


def test_a_displayed_record_gives_a_clean_link_and_a_bare_successor():
    state = change(PASTED, "Informe de gestión", last="2004")
    assert lines(state.proposals[1], "008", "300", "650", "780") == [
        "008 260115c20059999sp#ar#|||||||||###|0spa#c",
        "300 ## $adiscos compactos$bcol.$c12 cm",
        "650 #1 $aImpuestos$zÁlava",
        "780 00 $aÁlava. Diputación Foral$tMemoria$x1137-358X",
    ]
    assert "came without its 008" in told(state)


def test_a_record_from_before_the_network_is_validated_only_when_amended():
    assert lines(change(PASTED, "Memorias").proposals[0], "040") == ["040 ## $aO1000$bspa$cO1000$dELS"]
    assert lines(change(PASTED, "Memoria").proposals[0], "040") == ["040 ## $aO1000"]


def test_another_body_takes_the_old_one_s_place_everywhere():
    _, new = change(PASTED, "Memoria / Ayuntamiento de Vitoria", last="2004").proposals
    assert lines(new, "110", "260", "610", "901") == [
        "110 1# $aVitoria$bAyuntamiento",
        "260 ## $aVitoria$bAyuntamiento de Vitoria$c2005-",
        "901 1# $aGasteiz$bUdala",
    ]


def test_a_body_where_there_was_none_gets_its_note():
    expected = [
        "550 ## $aEntidad responsable < n. 85 (2020)->: Ayuntamiento de Amurrio",
        "710 1# $aAmurrio$bAyuntamiento",
    ]
    (amended,) = change(VALLEY, "La voz del valle / Ayuntamiento de Amurrio", "85 (2020)").proposals
    assert lines(amended, "246", "550", "710") == expected
    answers = {
        "titles.old": VALLEY,
        "titles.new": "La voz del valle",
        "events.else#1": "body",
        "events.old_body": "",
        "events.new_body": "Ayuntamiento de Amurrio",
        "events.else#2": "nothing",
        "issues.first": "85 (2020)",
    }
    state = finish(interview, {f"changes.{key}": answer for key, answer in answers.items()})
    assert lines(state.proposals[0], "246", "550", "710") == expected


def test_a_body_that_the_record_already_traces_gets_none():
    traced = VALLEY.rstrip() + "\n=710  1\\$aAmurrio$bAyuntamiento\n"
    (same,) = change(traced, "La voz del valle / Ayuntamiento de Amurrio").proposals
    assert same.record == read_text(traced)[0]


def test_a_generic_title_is_weighed_against_the_body_that_its_record_traces():
    record = "T245 00 $aBoletín\nT710 2# $aColegio de Médicos"
    assert len(change(record, "Boletín / Sociedad Geológica").proposals) == 2


@pytest.mark.parametrize(
    ("title", "first", "warning"),
    [
        ("Aiara hoy", "N. 85 (1995)", "began in 1999"),
        ("Voces del valle", "N. 85 (2062)", "2062"),
        ("AIARA HOY", "N. 85 (2020)", "capitals"),
        ("Aiara 2020", "N. 85 (2020)", "changes from issue to issue"),
    ],
)
def test_a_likely_slip_is_pointed_out(title, first, warning):
    assert warning in told(change(VALLEY, title, first))


def test_the_online_successor_takes_the_auxiliary_of_form():
    _, online = change(VALLEY, "La voz del valle (Internet)", "2020", "2019").proposals
    assert lines(online, "080", "516") == ["080 1# $a908(460.156)(0.034)", "516 ## $aTexto"]


def test_the_008_of_a_serial_map_keeps_its_own_positions():
    fixed = "990315c19999999sp" + "\\" * 8 + "c\\\\fo\\0\\\\\\eng\\c"
    _, new = change(f"=LDR  00000nes a2200000 i 4500\n=008  {fixed}\n=245  00$aTrail map.", "Road atlas").proposals
    assert new.record.value("008")[15:39] == fixed.replace("\\", " ")[15:39]


def test_linking_closes_a_record_as_a_change_does():
    answers = {
        "linking.items.this": VALLEY,
        "linking.relation.kind#1": "later",
        "linking.succession.gave_way#1": "continued",
        "linking.succession.later#1": "Aiara hoy, ISSN 9990-0033",
        "changes.issues.last#link.1.1": "84",
        "changes.issues.year#last.link.1.1": "2019",
        "linking.relation.next#1": "done",
    }
    closed = finish(linking, answers).proposals[0]
    assert lines(closed, "260", "362") == ["260 ## $aAmurrio$bMendiko$c1999-2019", "362 0# $aN. 1 (marzo 1999)-n. 84"]
