"""What a cataloguer copies from the book as it stands, without the punctuation of the rules."""

import pytest

from knowledge.early import headings
from knowledge.early.dates import read_day
from knowledge.early.interview import describe
from knowledge.early.spelling import modernise
from knowledge.early.trade import read_imprint
from knowledge.early.trade_names import author_named, evident_role, people_in, proposed_headings
from knowledge.interview.context import Hit
from knowledge.interview.engine import run
from knowledge.marc.record import Record, control
from tests.knowledge.early.test_early_decisions import BOOK, early, fields
from tests.support import CONTEXT


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (
            "En Madrid. En la Imprenta de Iuan Sanz, Impressor de su Magestad. Año M.DC.LXXXIV",
            "En Madrid|en la Imprenta de Iuan Sanz, Impressor de su Magestad|1684",
        ),
        (
            "CON PRIVILEGIO, EN MADRID, POR IVAN DE LA CVESTA, A COSTA DE BLAS DE ROBLES. AÑO MDCV",
            "En Madrid|por Iuan de la Cuesta|a costa de Blas de Robles|1605",
        ),
        ("EN SEVILLA, POR JUAN DE LA PUERTA, 1720", "En Sevilla|por Juan de la Puerta|1720"),
        (
            "Lima : Imprenta de los RR. PP. Dominicos, año de mil y seiscientos y doze",
            "Lima|Imprenta de los RR. PP. Dominicos|1612",
        ),
        ("Burgos : por Pedro Lasso : y a su costa, 1588", "Burgos|por Pedro Lasso, y a su costa|1588"),
        ("Sevilla : Cromberger, a 3 de mayo de 1542", "Sevilla|Cromberger|1542"),
        ("Barcelona. Por Juan Serra. A costas de la Compañia.", "Barcelona|por Juan Serra|a costas de la Compañia"),
        (
            "Fue impresso el presente libro en Salamanca en casa de Iuan de Iunta. Acabose a veynte dias del mes de "
            "março, año de mil y quinientos y cinquenta y quatro años",
            "Fue impresso el presente libro en Salamanca|en casa de Iuan de Iunta|1554",
        ),
        ("[S.l. : s.n., 1650?]", "[1650?]"),
        ("Sevilla, s.n., s.a.", "Sevilla"),
    ],
)
def test_an_imprint_as_the_page_sets_it_out(typed, expected):
    read = read_imprint(typed)
    date = [read.date.statement] if read.date else []
    assert "|".join([*read.places, *(agent.phrase for agent in read.agents), *date]) == expected


@pytest.mark.parametrize(
    ("phrase", "expected"),
    [
        ("por Luis Sanchez, a costa de Iuan Berrillo", [("printer", "Sanchez, Luis"), ("publisher", "Berrillo, Juan")]),
        ("printed by W. Strahan, for A. Millar", [("printer", "Strahan, W."), ("publisher", "Millar, A.")]),
        ("por Joseph y Thomas de Orga", [("printer", "Orga, Joseph de"), ("printer", "Orga, Thomas de")]),
        ("por Lorenzo Riesgo y Montero", [("printer", "Riesgo y Montero, Lorenzo")]),
        ("a costa de Iuan Perez y se vende en su casa", [("publisher", "Perez, Juan")]),
        ("Antonio Castillaren echean", [(None, "Castilla, Antonio")]),
    ],
)
def test_each_name_of_a_phrase_has_its_own_role(phrase, expected):
    assert [(evident_role(one), name) for one in people_in(phrase) for name in proposed_headings(one)] == expected


@pytest.mark.parametrize(
    ("statement", "heading"),
    [
        ("compuesto por Miguel de Ceruantes Saauedra", "Cervantes Saavedra, Miguel de"),
        ("escriuiala Don Antonio de Solis, secretario de su Magestad", "Solis, Antonio de"),
        ("por el R. P. Fr. Diego Niseno ... ; dedicado al Rey", "Niseno, Diego"),
        ("de un ingenio de esta corte", ""),
        ("traduzido por Iuan Boscan", ""),
    ],
)
def test_the_author_is_proposed_only_when_plainly_named(statement, heading):
    assert author_named(statement) == heading


@pytest.mark.parametrize(
    "typed",
    [
        *("Vega, Lope de 1562-1635", "Vega,Lope de, 1562–1635.", "Vega, Lope de (1562 - 1635)"),
        *("Vega, Lope de$d1562-1635", "100 1#|aVega, Lope de|d1562-1635"),
    ],
)
def test_a_name_is_divided_however_it_is_typed(typed):
    assert headings.person(typed).subfields == (("a", "Vega, Lope de"), ("d", "1562-1635"))


def test_a_name_with_no_surname_is_pointed_out():
    answers = BOOK | early(authorship__case="named", authorship__authors=["Lope de Vega"])
    assert any("no surname" in notice.text.en for notice in run(describe, answers, CONTEXT).notices)


def test_only_a_year_in_words_becomes_figures():
    title = "Presa de mil y quinientos ducados en el año de mil y seiscientos y quarenta, tres de mayo"
    assert modernise(title, "spa") == "Presa de mil y quinientos ducados en el año de 1640, tres de mayo"


def test_a_colon_with_no_space_before_it_opens_the_subtitle():
    assert "$aEl alba y sol :$bcomedia" in fields("245", title__title="El alba y sol: comedia")[0]


def test_two_years_given_as_a_guess_are_its_limits():
    undated = {"imprint__front": "", "imprint__found": "", "dating__preliminaries": []}
    fixed, imprint = fields("008", "260", **undated, dating__estimate="1650-1700", dating__basis="type")
    assert "q16501700" in fixed and imprint.endswith("$c[entre 1650 y 1700]")


@pytest.mark.parametrize(
    ("typed", "lead", "expected"),
    [
        (
            "Enigma : Si me dais / a mis versos [Romance] [h. 1r-1v]",
            "",
            "$tEnigma$aSi me dais / a mis versos$g[Romance] [h. 1r-1v]",
        ),
        ("V. 2: Si me dais [Redondillas] h. [2r]", "", "$3V. 2$aSi me dais$g[Redondillas] h. [2r]"),
        (
            "Primero Nocturno. Villancico : Examinar [Estr. y coplas]",
            "phrase",
            "$pPrimero Nocturno. Villancico$aExaminar$g[Estr. y coplas]",
        ),
        ("|pCantan los pastores|aExaminar|g[h. 3v]", "", "$pCantan los pastores$aExaminar$g[h. 3v]"),
    ],
)
def test_first_lines(typed, lead, expected):
    answers = {"start__extras": ["first_lines"], "notes__verse_or_prose": "verse", "notes__verses": [typed]}
    assert fields("529", **answers, **({"notes__lead#1": lead} if lead else {})) == [f"529 02 {expected}"]


def test_a_binding_named_by_its_material():
    holdings = run(describe, BOOK | early(copy__binding=["pergamino", "V. 2: Holandesa"]), CONTEXT).proposals[1].record
    assert [note.get("a") for note in holdings.all("563")] == [
        "Encuadernación en pergamino",
        "Encuadernación holandesa",
    ]


@pytest.mark.parametrize(("year", "asked"), [("1605", True), ("16uu", True), ("1998", False)])
def test_only_an_early_edition_in_the_index_is_offered_for_comparison(year, asked):
    class Index:
        def find(self, query, limit=10):
            return [Hit("7", query, 100)]

        def record(self, record_id):
            return Record("", (control("008", f"260115s{year}"),))

    question = run(describe, BOOK, CONTEXT._replace(catalogue=Index())).question
    assert (question and question.key) == ("early.start.compare_now" if asked else None)


@pytest.mark.parametrize(
    "typed",
    [
        "24 de diziembre de 1598",
        "a veynte y quatro dias del mes de deziembre, año de mil y quinientos y nouenta y ocho",
    ],
)
def test_the_day_of_a_document_as_it_is_printed(typed):
    assert read_day(typed).iso == "1598-12-24"


def test_capitals_keep_the_start_of_a_sentence_and_the_name_of_the_author():
    typed = {
        "title__title": "COMEDIA FAMOSA. LA VIDA ES SVEÑO / DE DON PEDRO CALDERON",
        "title__capitals#title": "isbd",
    }
    answers = {key: answer for key, answer in BOOK.items() if key != "early.title.responsibility"} | early(**typed)
    title = run(describe, answers, CONTEXT).proposals[0].record.first("245")
    assert title.subfields == (("a", "Comedia famosa. La vida es sueño"), ("c", "de don Pedro Calderon"))
