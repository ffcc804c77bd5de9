"""What is worked out instead of asked, the rarer fields, and the other record of annex 3."""

import pytest

from knowledge.catalogue.importing import import_records
from knowledge.catalogue.index import open_index
from knowledge.interview.engine import run
from knowledge.linking.interview import interview as linking
from knowledge.marc.formats import read_text
from knowledge.marc.standard import to_marc21
from knowledge.profiles import profile
from knowledge.triage import interview
from tests.knowledge.serials.test_interview import MOST_ANSWERS, changed, fields, given
from tests.support import CONTEXT, ROOT, finish, lines

ONLINE = changed(
    source__printed="not_paper",
    carrier__carrier="online",
    source__electronic="screen",
    carrier__features=[],
    forms__address=["valle.example.org"],
    numbers__printed=["9990-0033"],
    interview__extras=["other_form"],
    forms__carriers=["paper"],
    forms__replaces_print="yes",
) | {"serials.forms.leads_to#1": "publication", "serials.forms.since#paper": ""}
del ONLINE["serials.imprint.size"]


def test_a_bilingual_town_magazine_from_a_later_issue_stays_within_the_limit():
    answers = changed(
        title__title="Goierritarra : Goierriko aldizkaria",
        languages__text="euskara eta gaztelania",
        languages__relation="mixed",
        numbering__in_hand="45. zk. 2019ko maiatza",
        numbering__basis="unknown",
        numbers__printed=["L.G. SS-123/15"],
        imprint__publisher="Ayuntamiento de Amurrio",
        names__bodies=["Amurrio. Ayuntamiento = Amurrio. Udala"],
        subjects__headings=["Amurrio - Administración local", "Kirolak"],
    )
    state = finish(interview, answers)
    assert len(given(state)) <= MOST_ANSWERS
    assert lines(state.proposals[0], "260", "650") == [
        "260 ## $aAmurrio$bAyuntamiento de Amurrio$c[2015?]-",
        "650 #1 $aDeportes",
        "650 #4 $aKirolak",
    ]


def test_a_deposit_later_than_the_issue_in_hand_is_not_taken_for_the_first_year():
    answers = changed(numbering__in_hand="n. 45 (1990)", numbering__basis="unknown")
    assert run(interview, answers, CONTEXT).question.key == "serials.imprint.first_year"


def test_the_count_of_volumes_is_proposed_from_the_numbers():
    answers = changed(numbering__status="ceased", numbering__ending="seen", numbering__last="n. 8 (2001)")
    assert run(interview, answers, CONTEXT).question.default == "8"


def test_a_company_is_not_proposed_as_an_added_entry():
    state = finish(interview, changed(imprint__publisher="Sociedad Vascongada de Publicaciones, S.A."))
    assert lines(state.proposals[0], "710") == []


def test_the_printer_has_a_date_of_its_own():
    printed = fields("260", imprint__place="?", imprint__publisher="?", imprint__printer="Bilbao : Ellacuría, 1999")
    assert printed == ["260 ## $a[S.l.]$b[s.n.]$c1999-$eBilbao$fEllacuría$g1999"]


def test_a_collective_title_has_its_equivalent_and_a_standard_form():
    answers = changed(
        names__voice="body",
        names__main_body="Euskadi",
        interview__extras=["names"],
        names__more=["243"],
        names__collective="Leyes, etc. = Legeak, etab.",
    )
    (proposal,) = finish(interview, answers).proposals
    assert lines(proposal, "243", "941") == ["243 10 $aLeyes, etc.", "941 10 $aLegeak, etab."]
    assert not to_marc21(proposal.record, profile("rlpe"))[0].first("941")


def test_the_fields_of_the_other_record_are_told():
    state = finish(interview, ONLINE | {"serials.forms.issn#paper": "9990-0017"})
    told = " ".join(notice.text.en for notice in state.notices)
    assert len(state.proposals) == 1
    for field in (
        "130 3# $aLa voz del valle (Ed. impresa)",
        "530 ## $aDisponible en Internet",
        "776 0# $tVoz del valle (Internet)$x9990-0033",
        "785 00 $tVoz del valle (Internet)$x9990-0033",
    ):
        assert field in told


@pytest.fixture
def indexed(tmp_path):
    valley = ROOT / "tests/knowledge/changes/records/valley.mrk"
    import_records(tmp_path / "index", read_text(valley.read_text(encoding="utf-8")))
    return CONTEXT._replace(catalogue=open_index(tmp_path / "index"))


def test_the_other_record_is_amended_if_the_index_has_it(indexed):
    ending = {"serials.forms.moved#twin": "2020", "changes.issues.last#link.twin.paper": "n. 84 (2019)"}
    online, printed = finish(interview, ONLINE | ending, indexed).proposals
    assert lines(online, "780") == ["780 00 $tVoz del valle (Ed. impresa)$x9990-0017"]
    assert [str(entry.field) for entry in printed.entries if entry.status != "kept"] == [
        "008 990315d19992019sp#qr#p#######0###b0spa#c",
        "130 3# $aLa voz del valle (Ed. impresa)",
        "245 13 $aLa voz del valle",
        "260 ## $aAmurrio$bMendiko$c1999-2019",
        "362 0# $aN. 1 (marzo 1999)-n. 84 (2019)",
        "530 ## $aDisponible en Internet",
        "580 ## $aDesde 2020, disponible sólo en Internet",
        "776 0# $tVoz del valle (Internet)$x9990-0033",
        "785 00 $tVoz del valle (Internet)$x9990-0033",
    ]


def test_linking_starts_from_the_one_record_with_that_very_title(indexed):
    state = run(linking, {"linking.items.this": "voz del valle"}, indexed)
    assert state.question.key == "linking.relation.kind#1"
    assert state.proposals[0].record.id == "100234"
