import re

import pytest

from knowledge.interview.edits import read_edit
from knowledge.linking.notes import complex_note
from knowledge.marc.links import LINK_TAGS, control_numbers, details, link_field, link_title, reciprocal
from knowledge.marc.record import Record
from knowledge.profiles import profile
from knowledge.text import fold
from tests.knowledge.output.test_display_and_standard import public_records


def record(*lines, kind="as", form="c"):
    return Record(f"00000n{kind} a2200000 {form} 4500", tuple(map(read_edit, lines)))


@pytest.mark.parametrize(
    ("lines", "title"),
    [
        (
            ["130 0# $aNervión (Ed. impresa)", "222 #3 $aEl Nervión$bBilbao. 2014", "245 13 $aEl Nervión"],
            "Nervión (Bilbao. 2014)",
        ),
        (
            ["130 0# $aEl Mundo del siglo veintiuno (Ed. Gipuzkoa)", "245 13 $aEl Mundo"],
            "Mundo del siglo veintiuno (Ed. Gipuzkoa)",
        ),
        (
            ["245 00 $aUdal-adierazleak$pSeriea$hBaliabide elektronikoa$b= Indicadores$pSeries"],
            "Udal-adierazleak. Seriea",
        ),
        (["245 00 $aKultura eta politika = Cultura y política"], "Kultura eta politika"),
        (
            ["245 00 $aGeographical abstracts$nC$pEconomic geography$cGeo"],
            "Geographical abstracts. C, Economic geography",
        ),
        (["245 01 $a¡Puxa Sporting!"], "¡Puxa Sporting!"),
        (["245 02 $aL'avenç"], "Avenç"),
        (["245 00 $aRS+"], "RS+"),
        (["245 00 $aInformes ..."], "Informes ..."),
    ],
)
def test_the_title_that_a_link_cites(lines, title):
    assert link_title(record(*lines)) == title


def test_a_standard_record_is_believed_when_it_counts_no_article():
    assert link_title(record("245 00 $aEl Toro review.", form="a")) == "El Toro review"


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("rlpe", "776 0# $aEuskadi. Departamento de Interior$tMemoria (CD-ROM)$x1138-347X"),
        ("bne", "776 0# $w(ES-VgaRLPE)7$aEuskadi. Departamento de Interior$tMemoria (CD-ROM)$x1138-347X"),
        (
            "marc21",
            "776 0# $aEuskadi. Departamento de Interior.$sMemoria (CD-ROM).$tMemoria.$bEd. rev."
            "$x1138-347X$w(ES-VgaRLPE)7",
        ),
    ],
)
def test_each_profile_has_its_own_form_of_a_link(name, expected):
    target = record(
        *("001 7", "003 ES-VgaRLPE", "022 ## $a1138-347X", "110 1# $aEuskadi$bDepartamento de Interior$eautor"),
        *("240 10 $aMemoria (CD-ROM)", "245 10 $aMemoria$hRecurso electrónico", "250 ## $aEd. rev"),
    )
    assert str(link_field("776", "0#", target, profile(name))) == expected


def test_an_edition_is_a_qualifier_where_links_have_no_subfield_for_it():
    target = record("022 ## $a1138-3470", "245 00 $aCope magazine", "250 ## $a[Ed. Talavera]")
    assert str(link_field("777", "0#", target, profile("rlpe"))) == "777 0# $tCope magazine (Ed. Talavera)"


def test_a_book_is_cited_with_its_imprint_and_isbn():
    book = record(
        "020 ## $a8474916674 (rúst.)", "100 1# $aVega, Ana", "245 10 $aTemas", "260 ## $aMadrid$bSM$c2002", kind="am"
    )
    link = link_field("773", "0#", book, profile("marc21"), issues="P. 166-190", extra=details(book, "7"))
    assert str(link) == "773 0# $7p1am$aVega, Ana.$tTemas.$dMadrid : SM, 2002,$gP. 166-190$z8474916674"


def test_every_field_but_786_is_answered_by_one_that_points_back():
    for tag in LINK_TAGS:
        other, second = reciprocal(tag, "0" if tag in ("780", "785") else " ")
        assert (other, second) == ("", "") if tag == "786" else reciprocal(other, second)[0] == tag
    assert [reciprocal("785", second)[1] for second in "012345678"] == list("012356140")


def test_a_note_lists_any_number_of_titles():
    assert complex_note("merger_of", ["A", "B", "C"], "spa") == "Fusión de: A; B; y de: C"
    assert complex_note("absorbed", ["A"], "baq", year="1995") == "1995ean hau bereganatu zuen: A"


def test_links_between_public_records_agree_with_their_cataloguers():
    records = {number.replace(" ", ""): each for each in public_records() for number in control_numbers(each)}
    agreed = []
    for source in {each.id: each for each in records.values()}.values():
        for link in source.all(*LINK_TAGS):
            targets = [records[w.replace(" ", "")] for w in link.values("w") if w.replace(" ", "") in records]
            if targets and targets[0].id != source.id:
                ours = link_field(link.tag, link.indicators, targets[0], profile("marc21"))
                letters = [[re.sub(r"\W", "", fold(each.get(code))) for code in "astbx"] for each in (link, ours)]
                agreed.append(letters[0] == letters[1])
    assert len(agreed) > 150
    assert sum(agreed) / len(agreed) > 0.85
