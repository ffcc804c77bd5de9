import tomllib
from pathlib import Path

import pytest

from knowledge.early import headings, trade, trade_names
from knowledge.early.interview import describe
from knowledge.early.sameness import interview as sameness
from knowledge.early.standard import to_marc21
from knowledge.interview.context import Hit
from knowledge.interview.engine import run
from knowledge.marc import formats
from knowledge.text import InputError
from tests.support import CONTEXT, finish, lines

BOOK = tomllib.loads((Path(__file__).parent / "examples/imprint-title-page.toml").read_text("utf-8"))["answers"]


def early(**answers):
    return {"early." + key.replace("__", "."): answer for key, answer in answers.items()}


def fields(*tags, **answers):
    state = run(describe, BOOK | early(**answers), CONTEXT)
    assert state.question is None, state.question.key
    return lines(state.proposals[0], *tags)


@pytest.mark.parametrize(
    ("setting", "differences", "verdict", "rule"),
    [
        ("identical", [], "Same record", "copy"),
        ("identical", ["copy", "corrections"], "Same record", "state"),
        ("identical", ["paper"], "Same record", "paper"),
        ("identical", ["imprint", "paper"], "New record", "shared"),
        ("identical", ["date"], "New record", "redated"),
        ("identical", ["preliminaries"], "New record", "reissued"),
        ("identical", ["description"], "Undecided", "conflicting"),
        ("different", [], "New record", "reset"),
        ("copied", ["copy"], "New record", "line_for_line"),
        ("different", ["date"], "New record", "edition"),
        ("?", ["date"], "New record", "edition_or_issue"),
        ("?", [], "Undecided", "uncollated"),
    ],
)
def test_new_record_or_not(setting, differences, verdict, rule):
    state = run(sameness, early(editions__setting=setting, editions__differences=differences), CONTEXT)
    assert state.pinned[0].text.en.startswith(verdict)
    assert state.pinned[0].rule == f"early.editions.{rule}"


def test_each_issue_points_to_the_other():
    answers = early(editions__setting="identical", editions__differences=["date"], editions__describe_now="no")
    state = finish(sameness, answers | early(editions__own_year="1660", editions__other_year="M.DC.LXI"))
    existing, new = (notice.text.en for notice in state.notices[-2:])
    assert existing.startswith("Add to the existing record: 595") and existing.endswith("1660")
    assert new.startswith("Put in the new record: 595") and new.endswith("1661")


def test_the_verdict_can_be_overruled():
    answers = early(editions__setting="different", editions__differences=[], editions__verdict="same")
    state = run(sameness, answers, CONTEXT)
    assert state.pinned[0].rule == "early.editions.overruled"
    assert state.question.key == "early.editions.holdings_now"


class OneBook:
    def find(self, query, limit=10):
        return [Hit("bima1", query, 100), Hit("bima2", "Otra cosa", 40)]

    def record(self, record_id):
        return None


def test_a_title_already_in_the_catalogue_can_end_in_holdings_alone():
    context = CONTEXT._replace(catalogue=OneBook())
    state = run(describe, BOOK, context)
    assert state.question.key == "early.start.compare_now"
    assert "[bima1]" in state.notices[-1].text.en and "bima2" not in state.notices[-1].text.en
    same = early(start__compare_now="yes", editions__setting="identical", editions__differences=["copy"])
    state = run(describe, BOOK | same, context)
    assert state.question is None
    assert [proposal.key for proposal in state.proposals] == ["holdings"]


def test_a_newssheet_goes_to_serials():
    state = run(describe, early(start__kind="minor", minor__genre="news", minor__periodic="yes"), CONTEXT)
    assert state.notices[0].rule == "early.minor.newssheet"
    assert not state.question.key.startswith("early.")


def test_a_disagreement_is_counted_and_does_not_stop_the_conversation():
    state = finish(describe, BOOK | early(physical__extent="20 p.", physical__signatures="A-C4"))
    assert [notice.tone for notice in state.notices if "differ by 2" in notice.text.en] == ["warning"]


@pytest.mark.parametrize(
    ("chain_lines", "height", "extent", "signatures", "expected"),
    [
        ("vertical", "34", "24 h.", "A-D6", "Fol."),
        ("vertical", "27", "24 h.", "A-D6", "Fol. (27 cm)"),
        ("horizontal", "20", "24 h.", "A-F4", "4º"),
        ("vertical", "15", "24 h.", "A-C8", "8º"),
        ("horizontal", "14", "24 h.", "A-D8/4", "12º"),
        ("vertical", "14", "24 h.", "A-B12", "12º"),
        ("horizontal", "9", "24 h.", "A-C8", "16º"),
        ("machine", "21,2", "24 h.", "A-C8", "22 cm"),
    ],
)
def test_the_format_is_worked_out(chain_lines, height, extent, signatures, expected):
    found = fields(
        "300",
        physical__chain_lines=chain_lines,
        physical__height=height,
        physical__extent=extent,
        physical__signatures=signatures,
    )
    assert found == [f"300 ## $a{extent}$c{expected}"]


def test_a_doubtful_format_is_asked():
    answers = BOOK | early(physical__height="14", physical__signatures="A4")
    assert run(describe, answers, CONTEXT).question.key == "early.physical.format"


def test_an_engraved_title_page_is_coded_but_is_not_il():
    fixed, extent, note = fields("008", "300", "599", source__title_page="engraved", physical__technique="copper")
    assert (fixed[22:26], extent, note) == ("a###", "300 ## $a[4] h.$c4º", "599 ## $aPortada grabada calcográfica")


def test_the_record_follows_a_changed_title():
    assert fields("246", title__title="Las auenturas de don Iuan") == ["246 3# $aLas aventuras de don Juan"]


def test_capitals_are_lowered_on_confirmation():
    answers = {"title__title": "VNIVERSA PHILOSOPHIA", "title__capitals#title": "isbd", "title__language": "lat"}
    title, variant = fields("245", "246", **answers)
    assert title.startswith("245 10 $aVniuersa philosophia$c") and variant == "246 3# $aUniversa philosophia"


def test_an_author_who_also_printed_gets_codes():
    found = fields("100", "700", **{"imprint__entry#Juan de la Cuesta": BOOK["early.authorship.authors"]})
    assert found[0].endswith("$4aut$4prt") and len(found) == 2


@pytest.mark.parametrize(
    ("phrase", "role"),
    [
        ("ex typohraphia Ioannis Mey", "printer"),
        ("en la officina tipografica de Antonio Sanz", "printer"),
        ("excudebat Petrus Cosin", "printer"),
        ("por Juan Pérez, librero", "publisher"),
        ("se hallará en casa de Luis Correa", "publisher"),
        ("por Melchor Sanchez y a su costa", "both"),
        ("apud Ioannem à Lanaja", None),
    ],
)
def test_formulas_tell_the_role(phrase, role):
    assert trade_names.evident_role(phrase) == role


@pytest.mark.parametrize(
    ("kind", "typed", "expected"),
    [
        ("person", "Pío X, Papa, Santo", "100 0# $aPío$bX,$cPapa, Santo"),
        ("person", "Arnobio, el Joven", "100 0# $aArnobio,$cel Joven"),
        ("person", "Eximenis, Francesc, m. 1409", "100 1# $aEximenis, Francesc$dm. 1409"),
        ("person", "Pérez, Juan, s.XVII", "100 1# $aPérez, Juan$ds. XVII"),
        ("person", "Familia Du Roy de Blicquy", "100 3# $aFamilia Du Roy de Blicquy"),
        ("person", "Osuna, Pedro, Duque de, 1738-1787", "100 1# $aOsuna, Pedro,$cDuque de$d1738-1787"),
        ("person", "Vega, Lope de|d1562-1635", "100 1# $aVega, Lope de$d1562-1635"),
        ("body", "España. Rey (1759-1788: Carlos III)", "110 1# $aEspaña$bRey (1759-1788: Carlos III)"),
        ("body", "Ávila (Diócesis). Sínodo (1625)", "110 1# $aÁvila (Diócesis)$bSínodo$d1625"),
        ("body", "Viuda de Alonso Martín (fl. 1607-1610)", "110 2# $aViuda de Alonso Martín (fl. 1607-1610)"),
        ("meeting", "Concilio de Letrán (5º. 1512-1517)", "111 2# $aConcilio de Letrán$n5º$d1512-1517"),
    ],
)
def test_headings_are_divided(kind, typed, expected):
    assert str(headings.READERS[kind](typed).field("1XX")) == expected


def test_local_practice_is_mapped_and_reported():
    (record,) = formats.read_text(
        "100 10 |aLucuce, Pedro de|d1692-1779\n245 10 |aAdvertencias :|bpara la medida|cdel brigadier\n"
        "510 ## |aNorton|c1058\n529 12 |aMusa, por oy|g[h. 1r]|xMusa, por hoy\n597 ## |aSign.: A4\n655 #7 |aAutos\n"
    )
    standard, report = to_marc21(record)
    assert list(map(str, standard.fields)) == [
        "100 1# $aLucuce, Pedro de,$d1692-1779.",
        "245 10 $aAdvertencias :$bpara la medida /$cdel brigadier.",
        "500 ## $aPrimeros versos: Musa, por oy [h. 1r] (Musa, por hoy).",
        "500 ## $aSign.: A4.",
        "510 4# $aNorton,$c1058",
        "655 #7 $aAutos.$2tgfbne",
    ]
    assert all(any(tag in line.en for line in report) for tag in ("100", "510", "529", "597", "655"))


@pytest.mark.parametrize(
    ("typed", "places", "names", "date"),
    [
        ("Con priuilegio, en Madrid por Iuan de la Cuesta, año 1605", ["En Madrid"], ["por Iuan de la Cuesta"], "1605"),
        ("Madrid, Ibarra, 1780", ["Madrid"], ["Ibarra"], "1780"),
        ("Madrid:Ibarra,1780", ["Madrid"], ["Ibarra"], "1780"),
        ("Madrid 1780", ["Madrid"], [], "1780"),
        (": Juan de Brocar M.D.XLVIII", [], ["Juan de Brocar"], "1548"),
        ("Toledo : por Juan Varela, a 3 de febrero, 1502", ["Toledo"], ["por Juan Varela"], "a 3 de febrero 1502"),
        ("en la víspera de San José [18 de marzo] 1520", [], [], "en la víspera de San José [18 de marzo] 1520"),
        ("[S.l.] : [s.n.], [16--?]", [], [], "[16--?]"),
    ],
)
def test_an_imprint_is_read_as_people_type_it(typed, places, names, date):
    read = trade.read_imprint(typed)
    assert (list(read.places), [agent.phrase for agent in read.agents], read.date.statement) == (places, names, date)


@pytest.mark.parametrize("typed", ["Juan de Brocar, 1548", "Madrid : Ibarra, 178", "Madrid : Ibarra, DMLII"])
def test_a_doubtful_imprint_is_refused(typed):
    with pytest.raises(InputError):
        trade.read_imprint(typed)


def test_the_standard_codes_the_date_of_the_imprint():
    later = early(start__extras=["later_date"], dating__later_year="1606", dating__later_part="tasa")
    record = finish(describe, BOOK | later).proposals[0].record
    standard, report = to_marc21(record)
    assert (record.value("008")[6:11], standard.value("008")[6:11]) == ("s1606", "s1605")
    assert "from s1606 to s1605" in report[0].en
