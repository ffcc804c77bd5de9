import pytest

from knowledge.catalogue.family import tree
from knowledge.catalogue.importing import import_records
from knowledge.catalogue.index import open_index
from knowledge.marc.formats import read_text
from knowledge.text import InputError

SAME = {
    "100": [
        "100",
        "9990-0017",
        "ISSN 99900017",
        "(ES-VgaRLPE)100",
        "D.L. VI 124-1999",
        "LA VOZ DEL VALLE.",
        "Voz del valle",
    ],
    "200": ["0214-141x"],
    "201": ["boletin oficial del pais vasco", "Boleti\u0301n oficial del País Vasco"],
    "203": ["Gaceta municipal (Güeñes)"],
    "204": ["(OCoLC)12345", "Cuadernos de sección. Música"],
    "207": ["¡¿?!"],
}
NEAR = {
    "100": ["la boz del balle", "Las voces del valle", "vozdel valle", "La voz del valle : revista de Amurrio"],
    "200": [
        "Eusko Legebiltzarrarentzako txostenak",
        "Informe al Parlamento Vasco",
        "legebilzarari",
        "Eusko Lege biltzarrari",
    ],
    "201": ["voletin ofical del pias basco", "Bol. ofic. País Vasco", "BOPV", "Boletines oficiales", "boletín ofi"],
    "204": ["música cuadernos", "Kuadernos de seccion"],
    "205": ["Euskal Herriko mendia", "euskal heriko mendien"],
    "206": ["Anuarios estadísticos"],
}


def cases(table):
    return [(query, wanted) for wanted, queries in table.items() for query in queries]


@pytest.mark.parametrize(("query", "wanted"), cases(SAME))
def test_the_very_same_scores_100(index, query, wanted):
    assert [hit.id for hit in index.find(query) if hit.score == 100] == [wanted]


@pytest.mark.parametrize(("query", "wanted"), cases(NEAR))
def test_a_near_title_comes_first(index, query, wanted):
    hits = index.find(query)
    assert hits[0].id == wanted
    assert 100 > hits[0].score >= hits[-1].score


@pytest.mark.parametrize(
    "query", ["", "9990-0025", "Zoología marina", "1999", '" OR * NEAR(', "%", "x" * 9000, "\udcff"], ids=ascii
)
def test_nothing_is_found_where_nothing_is_alike(index, query):
    assert index.find(query) == []


def test_namesakes_are_all_found(index):
    assert {hit.id for hit in index.find("Gaceta municipal") if hit.score == 100} == {"202", "203"}


def test_records_come_back_whole(index, library):
    assert [index.record(record.id) for record in library] == library
    assert index.record("999") is None


def test_completion(index):
    assert index.complete("titles", "vo") == ["Voces de Ayala", "La voz del valle"]
    assert index.complete("titles", "aiaraldea ") == ["Aiaraldea gazte"]
    assert index.complete("names", "eusk") == ["Euskadi. Ararteko"]
    assert index.complete("names", "usa") == ["Usabiaga, Joxe, 1950-"]
    assert index.complete("subjects", "ala") == ["Álava -- Historia", "Álava -- Geografía"]


FAMILY = """\
La voz del valle
  1999-2009 · ISSN 9990-0017 · [100]
↓ continued by
Voces de Ayala
  2010-2015 · [101]
↓ merged to form
Aiaraldea
  2016-2020 · [103]
├─ split into
│  Aiaraldea gazte
│    2021- · [104]
│  ↓ gave rise to
│  Kirol orria
│    [105]
└─ split into
   Aiaraldea kirola
     not in the index

Aiarako berriak
  2001-2015 · [102]
↓ merged to form
Aiaraldea (see above)"""


@pytest.mark.parametrize("record_id", ["100", "101", "102", "103", "104", "105"])
def test_the_family_tree_is_the_same_from_every_member(index, record_id):
    drawn = tree(index, record_id).text.en
    assert drawn.replace("* ", "") == FAMILY
    assert f"* {index.record(record_id).value('245', 'a')}\n" in drawn


def test_a_title_with_no_family_and_one_that_is_not_there(index):
    assert "no earlier or later" in tree(index, "201").text.en
    with pytest.raises(InputError, match="999"):
        tree(index, "999")


def test_circles_and_namesakes_in_a_family(path):
    circle = "T001 1\nT245 00 $aUno\nT785 00 $tDos\n\nT001 2\nT245 00 $aDos\nT785 08 $tUno\nT780 05 $tGaceta municipal"
    import_records(path, read_text(circle))
    drawn = tree(open_index(path), "1").text.en
    assert "(see above)" in drawn
    assert "Gaceta municipal\n  not in the index" in drawn
