import pytest

from knowledge.decision import table
from knowledge.interview.question import question
from knowledge.rule import rule
from knowledge.shelf import RULES
from knowledge.text import InputError
from knowledge.titles import report
from knowledge.titles.compare import compare
from knowledge.titles.findings import reason
from knowledge.titles.generic import is_generic
from knowledge.titles.split import LONGEST_TITLE, split_title

TITLES = {"es": "Informe anual", "eu": "Urteko txostena"}
LATE = "Guía de recursos para personas mayores de Álava", "Guía de recursos para personas mayores de Bizkaia"


@pytest.mark.parametrize("row", table("titles.parallel.order").rows, ids=lambda row: str(list(row.when.values())))
def test_every_cell_of_the_parallel_table_is_reached(row):
    old, new = (" = ".join(TITLES[code] for code in row.when[side][0].split(" = ")) for side in ("was", "now"))
    found = compare(old, new)
    assert found.verdict == {"same": "same", "one": "minor", "two": "major"}[row.then]
    if "=" in old + new:
        says_so = any("symmetry" in one.explanation.en for one in found.differences)
        assert says_so == (row.rule == "titles.parallel.by_symmetry")


def test_the_manual_gives_six_cells():
    stated = {
        (*row.when["was"], *row.when["now"]): row.then
        for row in table("titles.parallel.order").rows
        if row.rule.endswith("stated")
    }
    assert stated == {
        ("es", "eu = es"): "two",
        ("eu = es", "es"): "two",
        ("es = eu", "eu"): "two",
        ("es", "es = eu"): "one",
        ("es = eu", "eu = es"): "one",
        ("es = eu", "es"): "one",
    }


def test_every_reason_has_its_rules_and_its_question():
    for name in RULES.load("titles.reasons")["reason"]:
        found = reason(name)
        assert all(rule(cited) for cited in (found.major, found.minor, *found.also) if cited), name
        assert bool(found.question) == bool(found.major and found.minor), name
        if found.question:
            asked = question(f"titles.doubts.{found.question}", "choice")
            assert asked.unknown and {option.value for option in asked.options} == {"major", "minor"}


@pytest.mark.parametrize(
    ("answer", "rules"), [("major", ("major.2",)), ("minor", ("minor.late",)), ("?", ("minor.12",))]
)
def test_a_late_word_is_asked_about(answer, rules):
    (doubt,) = compare(*LATE).doubts
    assert doubt.leaning == "major" and "“Álava” → “Bizkaia”" in doubt.prompt.en
    assert compare(*LATE, judgements={doubt.key: answer}).rules == rules


def test_nothing_is_asked_once_another_difference_is_major():
    found = compare(LATE[0], LATE[1].replace("recursos", "ayudas"))
    assert (found.rules, found.doubts) == (("major.1",), ())


def test_stems_that_differ_in_a_tilde_are_asked_about():
    (doubt,) = compare("Irungo berriak", "Iruñeko berriak").doubts
    assert doubt.question_id == "titles.doubts.same_word"


def test_an_article_makes_the_sixth_word_count():
    assert not compare("El libro de las fiestas patronales", "El libro de las fiestas populares").doubts
    assert compare("Gran libro de las fiestas patronales", "Gran libro de las fiestas populares").doubts


def test_alignment_numbers_the_words_and_marks_each_difference():
    columns = compare("La voz del valle", "Voces del alto valle").alignment.columns
    assert [(one.old, one.new, one.old_number, one.new_number, one.weight, one.rule) for one in columns] == [
        ("La", "", 1, 0, "minor", "minor.4"),
        ("voz", "Voces", 2, 1, "minor", "minor.3"),
        ("del", "del", 3, 2, "same", ""),
        ("", "alto", 0, 3, "major", "major.1"),
        ("valle", "valle", 4, 4, "same", ""),
    ]


def test_an_inflection_shows_its_endings():
    (found,) = compare("Eusko Legebiltzarrari txostena", "Eusko Legebiltzarrarentzako txostena").differences
    assert "-ari → -arentzako" in found.explanation.es


def test_each_difference_names_its_part():
    old = "Ondas. Serie A : revista = Uhinak / Radio Norte. -- Ed. Álava (CD-ROM)"
    new = "Onda. Series A : boletín = Uhin berriak / Radio Sur. -- Ed. Araba (Cederrón)"
    parts = [one.part for one in compare(old, new).differences]
    assert parts == ["proper", "section", "other", "parallel", "body", "edition", "medium"]


def test_bodies_given_apart_count_like_those_after_a_slash():
    assert compare("Memoria", "Memoria", "Ayuntamiento de Getxo", "Ayuntamiento de Leioa").rules == ("major.4",)
    assert compare("Memoria", "Memoria de Garapen", "Garapen", "Garapen").rules == ("minor.5",)
    assert compare("Memoria / Garapen", "Memoria").verdict == "same"


def test_what_a_record_states_need_not_be_typed_again():
    old = "Qué fácil [Recurso electrónico]. -- Ed. Bizkaia"
    assert compare(split_title(old), "Qué fácil").verdict == "same"
    assert {one.part for one in compare(old, "Qué fácil").differences} == {"edition", "medium"}


def test_with_no_word_in_common_a_type_word_was_replaced_and_not_dropped():
    assert compare("Emakunde / Emakunde", "Revista / Emakunde").verdict == "major"


@pytest.mark.parametrize(
    ("title", "generic"),
    [
        ("Memoria anual 2019", True),
        ("Hoja informativa", True),
        ("Urteko txostena", True),
        ("Annual report", True),
        ("Memoria del puerto", False),
        ("Gara", False),
        ("2019", False),
    ],
)
def test_generic_titles(title, generic):
    assert is_generic(title) == generic


def test_a_body_too_long_is_refused():
    with pytest.raises(InputError, match=str(LONGEST_TITLE)):
        compare("Memoria", "Memoria", "a" * (LONGEST_TITLE + 1))


def test_the_verdict_line_names_the_rules():
    assert report.verdict_line("minor", ["minor.3"]).text.es == "Mismo registro · cambio menor 3, flexión"
    assert (
        report.verdict_line("minor", ["minor.4", "minor.3", "minor.1b"]).text.en
        == "Same record · minor changes 4, 3, 1b"
    )
    assert report.verdict_line("major", ["major.6"]).text.eu.startswith("Erregistro berria · 6. aldaketa handia")
