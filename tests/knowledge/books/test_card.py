import pytest

from knowledge.books.card import WIDTH, card, run_on
from knowledge.books.standard import to_marc21
from knowledge.interview.edits import read_edit
from knowledge.marc.formats import read
from knowledge.marc.punctuation import bare
from knowledge.marc.record import Record
from knowledge.profiles import profile
from tests.knowledge.books.soundness import faults
from tests.support import ROOT

NC = profile("nc")
GPO_BOOKS = ROOT.parent / "shared" / "marc" / "gpo_books.mrk"


def book(*lines, form="i"):
    return Record(f"00000nam a2200000 {form} 4500", tuple(map(read_edit, lines)))


PUNCTUATED = book(
    "020 ## $a968230301X",
    "100 1# $aCarpentier, Alejo,$d1904-1980,$eauthor.$0(X)123",
    "245 13 $aEl Recurso del método :$bnovela /$cA. Carpentier.",
    "250 ## $a22. ed.",
    "260 ## $aMéxico :$bSiglo XXI,$c1981.",
    "300 ## $a343 p. ;$c18 cm.",
    "490 1# $aLa creación literaria ;$v6",
)


def test_stored_punctuation_makes_no_difference():
    without = Record(book(form="c").leader, tuple(map(bare, PUNCTUATED.fields)))
    assert without.value("260", "a") == "México"
    assert card(without, NC) == card(PUNCTUATED, NC)
    assert run_on(without, NC) == run_on(PUNCTUATED, NC)
    assert run_on(PUNCTUATED, NC).splitlines() == [
        "Carpentier, Alejo, 1904-1980. El Recurso del método : novela / A. Carpentier. — 22. ed. — México : Siglo XXI,"
        " 1981. — 343 p. ; 18 cm. — (La creación literaria ; 6)",
        "ISBN 968-23-0301-X",
    ]


def test_a_leader_that_lies_about_punctuation_doubles_nothing():
    assert card(PUNCTUATED._replace(leader=book(form="c").leader), NC) == card(PUNCTUATED, NC)


@pytest.mark.parametrize(
    ("imprints", "area"),
    [
        (["264 #3 $aBilbao :$bImprenta", "264 #1 $aMadrid :$bCátedra,$c2019."], "Madrid : Cátedra, 2019."),
        (["264 #1 $aMadrid :$bCátedra,$c[2019]", "264 #4 $c©2018"], "Madrid : Cátedra, [2019], ©2018."),
        (["264 #1 $a[Madrid] :$b[Cátedra],$c[2019]"], "[Madrid : Cátedra, 2019]"),
        (["264 #2 $aMadrid :$bDistribuidora,$c2018-"], "Madrid : Distribuidora, 2018-"),
    ],
)
def test_publication_area_of_an_rda_record(imprints, area):
    assert run_on(book("245 00 $aNovelas.", *imprints), NC) == f"Novelas. — {area}"


def test_notes_in_tag_order_take_the_order_of_the_standard():
    record = book(
        "245 00 $aNovelas.",
        "500 ## $aEd. facsimilar.",
        "500 ## $aTítulo original: Novels.",
        "504 ## $aIncluye bibliografía.",
        "505 0# $aUno -- Dos.",
        "521 ## $aPara niños.",
        "541 0# $aDonación privada.",
        "546 ## $aTexto en griego.",
    )
    assert [line.strip() for line in card(record, NC).splitlines()] == [
        "Novelas.",
        "Título original: Novels.",
        "Texto en griego.",
        "Ed. facsimilar.",
        "Para niños.",
        "Incluye bibliografía.",
        "Contiene: Uno — Dos.",
    ]


def test_a_record_with_next_to_nothing_still_prints():
    assert card(book(), NC) == run_on(book(), NC) == ""
    assert card(book("020 ## $cgratis", "245 00 $6880-01", "300 ## $c21 cm", "773 0# $w123"), NC) == "    21 cm."


def test_the_standard_form_has_no_hyphens_and_no_local_note():
    record, changes = to_marc21(
        book("020 ## $a84-7491-667-4", "245 00 $aNovelas$cAna Gil", "590 ## $aFirmado", form="c")
    )
    assert list(map(str, record.fields)) == ["020 ## $a8474916674", "245 00 $aNovelas /$cAna Gil.", "500 ## $aFirmado."]
    assert record.leader[18] == "i"
    assert [change.en[:3] for change in changes] == ["020", "590"]
    assert to_marc21(record) == (record, [])


@pytest.mark.skipif(not GPO_BOOKS.exists(), reason="the public sample records are not here")
def test_real_records_give_sound_cards():
    with GPO_BOOKS.open("rb") as stream:
        records = [found.record for found in read(stream)]
    assert len(records) == 41
    for record in records:
        drawn = card(record, NC)
        assert faults(drawn) == faults(run_on(record, NC)) == []
        assert max(map(len, drawn.splitlines())) <= WIDTH
        for tag, code in (("245", "a"), ("264", "b"), ("300", "a")):
            assert record.value(tag, code).strip(" :/,.[]") in " ".join(drawn.split())
