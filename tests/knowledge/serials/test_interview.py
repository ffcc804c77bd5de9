"""How the conversation behaves: how much it asks, what it refuses, and what it takes from the catalogue."""

import pytest

from knowledge.catalogue.importing import import_records
from knowledge.catalogue.index import open_index
from knowledge.interview.engine import run
from knowledge.triage import interview
from tests.support import CONTEXT, finish, lines

MOST_ANSWERS = 20
MAGAZINE = {
    "triage.item": "magazine",
    "serials.source.printed": "cover",
    "serials.title.title": "La voz del valle",
    "serials.languages.text": "castellano",
    "library.code": "O1000",
    "library.language": "spa",
    "serials.numbering.in_hand": "Número 1, marzo de 1999",
    "serials.numbering.status": "current",
    "serials.frequency.current": "quarterly",
    "serials.numbers.printed": ["VI-124/99", "9990-0017"],
    "serials.imprint.place": "Amurrio",
    "serials.imprint.publisher": "Mendiko",
    "serials.imprint.size": "30 il.",
    "serials.classes.udc": ["908(460.156)"],
    "serials.subjects.headings": ["Álava"],
    "serials.interview.extras": [],
}


def changed(**answers):
    return MAGAZINE | {"serials." + key.replace("__", "."): answer for key, answer in answers.items()}


def fields(tag, **answers):
    return lines(run(interview, changed(**answers), CONTEXT).proposals[0], tag)


def given(state):
    return [step.question.key for step in state.steps if step.origin == "given"]


def test_a_plain_magazine_takes_sixteen_answers_the_first_time():
    assert len(given(finish(interview, MAGAZINE))) == 16


def test_a_later_issue_of_a_bilingual_town_magazine_stays_within_twenty():
    answers = changed(
        languages__text="euskara, gaztelania",
        languages__relation="mixed",
        numbering__in_hand="85. zenbakia, 2020ko martxoa",
        numbering__basis="known",
        numbering__first="1. zk. (1999)",
        imprint__publisher="Amurrioko Udala",
        names__bodies=["Amurrio. Ayuntamiento = Amurrio. Udala"],
        subjects__headings=["Deportes -- Amurrio = Kirolak -- Amurrio", "Amurrio -- Historia"],
    )
    assert len(given(finish(interview, answers))) == MOST_ANSWERS


def test_the_library_is_asked_once_and_its_place_only_proposed():
    context = CONTEXT._replace(settings={"library_code": "A0005", "cataloguing_language": "baq", "place": "Gasteiz"})
    answers = {key: answer for key, answer in MAGAZINE.items() if not key.startswith("library.")}
    assert lines(finish(interview, answers, context).proposals[0], "040") == ["040 ## $aA0005$bbaq$cELS"]
    del answers["serials.imprint.place"]
    asked = run(interview, answers, context).question
    assert (asked.key, asked.default, asked.remember) == ("serials.imprint.place", "Gasteiz", "")


def test_the_008_is_explained_position_by_position():
    entry = next(e for e in finish(interview, MAGAZINE).proposals[0].entries if e.field.tag == "008")
    assert "07-10 1999: beginning" in entry.detail.en
    assert "21 p: periodical" in entry.detail.en
    assert "serials.frequency.current" in entry.answers


@pytest.mark.parametrize(
    ("name", "answer", "cause"),
    [
        ("numbers__printed", ["1138-3470"], "should be X"),
        ("numbers__printed", ["1138-347X", "9990-0017"], "only this carrier"),
        ("numbers__printed", ["VI 124"], "VI 124"),
        ("numbering__in_hand", "n. 1, 31 de febrero de 1999", "31"),
        ("numbering__in_hand", "n. 1 (2091)", "2091"),
        ("languages__text", "klingonés", "klingonés"),
        ("imprint__size", "grande", "height is missing"),
        ("imprint__size", "297", "add “mm”"),
        ("imprint__first_year", "ayer", "not a year"),
        ("classes__udc", ["historia"], "not a UDC number"),
        ("classes__udc", ["(05)"], "Give the subject"),
        ("subjects__headings", ["Deportes -- Eibar = Kirolak"], "same subdivisions"),
    ],
)
def test_a_bad_answer_is_explained_and_kept(name, answer, cause):
    state = run(interview, changed(**{name: answer}), CONTEXT)
    assert state.question.key == "serials." + name.replace("__", ".")
    assert cause in state.error.en
    assert state.refused == answer


@pytest.mark.parametrize(
    ("name", "answer", "expected"),
    [
        ("title__title", "ofertas a 5 $ {y} [sic]", "245 00 $aOfertas a 5 $ {y} [sic]"),
        ("title__title", "Revista Fundación Estadio S.D.", "245 00 $aRevista Fundación Estadio S. D."),
        (
            "title__title",
            "Geographical abstracts. C, Economic geography",
            "245 00 $aGeographical abstracts$nC$pEconomic geography",
        ),
        ("numbers__printed", ["ISSN 1138-3470 [sic]"], "022 ## $y1138-3470"),
        ("numbers__printed", ["D.L. VI-0124/99; ISSN 1138-347X = Ankulegi (Donostia)"], "222 #0 $aAnkulegi$bDonostia"),
        ("numbers__printed", ["ISSN: 1138-347X - Depósito legal: SS-12-98"], "017 ## $aSS 12-1998"),
        ("imprint__publisher", "Grupo Editorial Grijalbo", "260 ## $aAmurrio$bGrijalbo$c1999-"),
        ("imprint__publisher", "Ediciones B", "260 ## $aAmurrio$bEdiciones B$c1999-"),
        ("imprint__publisher", "Editorial Católica", "260 ## $aAmurrio$bEditorial Católica$c1999-"),
        ("imprint__place", "Madrid ; Barcelona ; Bilbao", "260 ## $aMadrid$aBilbao [etc.]$bMendiko$c1999-"),
        ("imprint__place", "?", "260 ## $a[S.l.]$bMendiko$c1999-"),
        ("imprint__first_year", "1905 i.e. 1950", "260 ## $aAmurrio$bMendiko$c1905 [i.e. 1950]-"),
        ("imprint__first_year", "198-", "260 ## $aAmurrio$bMendiko$c[198-]-"),
        ("imprint__size", "18,4", "300 ## $av.$c19 cm"),
        ("imprint__size", "21 x 30 cm, con fotografías y mapas", "300 ## $av.$bfot., mapas$c21 x 30 cm"),
        ("imprint__size", "297 x 210 mm, sin ilustraciones", "300 ## $av.$c30 cm"),
        ("classes__udc", ["331.108.62:669.1", "669.1:331.108.62"], "080 1# $a331.108.62:669.1"),
        ("classes__udc", ["94(460.15)(05)"], "080 1# $a94(460.15)"),
        ("subjects__headings", ["Zumarraga"], "651 #7 $aZumarraga"),
    ],
)
def test_what_people_type(name, answer, expected):
    assert fields(expected[:3], **{name: answer}) == [expected]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("Informe de situación de Osakidetza en 2004", "Informe de situación de Osakidetza en ..."),
        ("Guía 2004 de comercios", "Guía ... de comercios"),
        ("2020ko memoria = Memoria 2020", "Memoria =$bMemoria"),
        ("XXV Semana de Cine Vasco", "Semana de Cine Vasco"),
    ],
)
def test_what_varies_is_left_out_of_the_title(typed, expected):
    assert fields("245", title__title=typed, title__varies="yes") == [f"245 00 $a{expected}"]


@pytest.mark.parametrize(
    ("publisher", "proposed"),
    [
        ("Gipuzkoako Foru Aldundia", "Gipuzkoa. Diputación Foral = Gipuzkoa. Foru Aldundia"),
        (
            "Bilboko Udala, Kultura Saila = Ayto. de Bilbao, Área de Cultura",
            "Bilbao. Área de Cultura = Bilbo. Kultura Saila",
        ),
        ("Universidad del País Vasco", "Universidad del País Vasco"),
    ],
)
def test_a_publishing_body_is_proposed_as_a_heading(publisher, proposed):
    asked = run(interview, changed(imprint__publisher=publisher), CONTEXT).question
    assert (asked.key, asked.default) == ("serials.names.bodies", [proposed])


def test_a_medium_typed_in_the_title_of_a_printed_serial_is_pointed_out():
    state = run(interview, changed(title__title="El correo [Recurso electrónico]"), CONTEXT)
    assert any("Recurso electrónico" in notice.text.en and notice.tone == "warning" for notice in state.notices)


def test_an_unnumbered_first_issue_gets_a_supplied_number():
    assert fields("362", numbering__in_hand="sin número", numbering__basis="first") == ["362 0# $a[N. 1]-"]


def test_a_title_that_is_only_a_year_is_left_alone():
    assert fields("245", title__title="1984") == ["245 00 $a1984"]


def test_the_first_issue_of_a_year_is_not_taken_for_the_first_of_all():
    state = run(interview, changed(numbering__in_hand="1995, n. 1 (enero 1995)"), CONTEXT)
    assert state.question.key == "serials.numbering.basis"


def test_more_than_three_former_frequencies_are_summed_up():
    former = ["Anual, 1966-1970", "Semanal, 1979-1983", "Mensual, 1971-1974", "Bimestral, 1975-1978"]
    answers = {"interview__extras": ["changes"], "history__what": ["frequency"], "frequency__former": former}
    assert fields("321", **answers) == ["321 ## $aLa periodicidad cambia$b1966-1983"]


def test_a_single_issue_has_no_hyphen_and_one_year():
    state = finish(interview, changed(numbering__status="ceased", numbering__ending="only"))
    assert lines(state.proposals[0], "260", "300", "362") == [
        "260 ## $aAmurrio$bMendiko$c1999",
        "300 ## $a1 v.$bil.$c30 cm",
        "362 0# $aN. 1 (marzo 1999)",
    ]


@pytest.fixture
def with_catalogue(tmp_path):
    record = finish(interview, MAGAZINE).proposals[0].record
    import_records(tmp_path / "index.sqlite", [record])
    return CONTEXT._replace(catalogue=open_index(tmp_path / "index.sqlite"))


def test_a_title_in_the_catalogue_is_pointed_out_at_once(with_catalogue):
    start = {key: MAGAZINE[key] for key in ("triage.item", "serials.source.printed")}
    state = run(interview, start | {"serials.title.title": "Voz del valle"}, with_catalogue)
    assert any("may already be catalogued: La voz del valle" in notice.text.en for notice in state.notices)


@pytest.mark.parametrize(
    ("answers", "proposed", "expected"),
    [
        ({"imprint__place": "Laudio"}, ["place"], "130 3# $aLa voz del valle (Llodio)"),
        ({"numbering__in_hand": "n. 1 (2015)"}, ["place", "year"], "130 3# $aLa voz del valle (Amurrio. 2015)"),
    ],
)
def test_a_taken_title_gets_a_qualifier_proposed(with_catalogue, answers, proposed, expected):
    asked = run(interview, changed(**answers), with_catalogue).question
    assert (asked.key, asked.default) == ("serials.uniform.differs", proposed)
    state = finish(interview, changed(**answers, uniform__differs=proposed), with_catalogue)
    assert lines(state.proposals[0], "130", "245") == [expected, "245 13 $aLa voz del valle"]
