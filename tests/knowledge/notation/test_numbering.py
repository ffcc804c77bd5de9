import random
import re
import tomllib
from pathlib import Path

import pytest

from knowledge.calculators import run
from knowledge.notation.numbering import parse_issue, run_of
from knowledge.text import InputError

CASES = tomllib.loads(Path(__file__).with_name("numbering.toml").read_text(encoding="utf-8"))
RECORDED = [
    (typed, language.replace("none", ""), value)
    for language, cases in CASES["recorded"].items()
    for typed, value in cases.items()
]


@pytest.mark.parametrize("designation", CASES["unchanged"])
def test_a_recorded_designation_stays_as_it_is(designation):
    assert run("numbering", designation).value == designation


def test_words_after_the_number_are_not_taken_for_a_date():
    issue = parse_issue("Nº 100 especial aniversario")
    assert (issue.designation, issue.chronology, issue.number) == ("N. 100 especial, aniversario", "", 100)
    assert parse_issue("Nº 5, fbrr").doubts


@pytest.mark.parametrize(("typed", "language", "value"), RECORDED)
def test_what_stands_on_the_issue_is_recorded(typed, language, value):
    issue = parse_issue(typed, language)
    assert issue.designation == run("numbering", typed, language).value == value
    assert parse_issue(issue.inline, issue.language).designation == value


@pytest.mark.parametrize(("typed", "reason"), CASES["refused"].items())
def test_an_impossible_designation_is_refused_with_the_reason(typed, reason):
    with pytest.raises(InputError, match=reason):
        run("numbering", typed)


@pytest.mark.parametrize(
    ("typed", "inline", "years", "number", "language"),
    [
        ("Vol. 3, n. 85 (marzo 2020)", "v. 3, n. 85 (marzo 2020)", ("2020", "2020"), 85, "spa"),
        ("85. zk. (2020ko mar.)", "85. zk. (2020ko mar.)", ("2020", "2020"), 85, "baq"),
        ("No. 3 (Mar. 2020)", "no. 3 (Mar. 2020)", ("2020", "2020"), 3, "eng"),
        ("FY 2019", "FY 2019", ("2019", "2019"), None, "eng"),
        ("1999/00-", "1999/00", ("1999", "2000"), None, "spa"),
        ("1986 [i.e. 1968]", "1986 [i.e. 1968]", ("1968", "1968"), None, "spa"),
        ("N. 2004", "n. 2004", ("", ""), 2004, "spa"),
        ("1. zk. = N. 1 (1982)", "1. zk. = n. 1 (1982)", ("1982", "1982"), 1, "baq"),
    ],
)
def test_an_issue_knows_its_parts(typed, inline, years, number, language):
    issue = parse_issue(typed)
    assert (issue.inline, (issue.year, issue.end_year), issue.number, issue.language) == (
        inline,
        years,
        number,
        language,
    )


def test_a_run_is_not_one_issue():
    with pytest.raises(InputError, match="only one"):
        parse_issue("N. 1 (1999)-n. 84 (2019)")


def test_a_run_keeps_parallel_numberings_apart():
    first, last = parse_issue("1. zk. = N. 1"), parse_issue("9. zk. = N. 9")
    assert run_of(first) == "1. zk.- = N. 1-"
    assert run_of(first, last) == "1. zk.-9. zk. = N. 1-n. 9"
    assert run_of(None, parse_issue("Vol. 47, 1965")) == "-v. 47 (1965)"
    assert run_of(parse_issue("1984"), parse_issue("1984")) == "1984"


def test_a_guess_is_owned_up_to():
    assert "in some places it meant July" in run("numbering", "1920ko garagarrilla").explanation.en
    assert "stays as it was typed" in run("numbering", "n. 3, marso 2020").explanation.en


def test_any_jumble_is_recorded_with_its_figures_or_refused():
    pieces = [piece for typed, _, _ in RECORDED for piece in typed.split()] + list("()[]-/=;,.?º#")
    rng = random.Random(362)
    recorded = 0
    for _ in range(2000):
        typed = rng.choice(("", " ", " ", ", ")).join(rng.choices(pieces, k=rng.randint(1, 6)))
        try:
            value = run("numbering", typed, rng.choice(("", "spa", "baq", "eng", "xxx"))).value
        except InputError:
            continue
        recorded += 1
        for figures in re.findall(r"(?<![\d.])[1-9][0-9]*(?![\d.])", typed):
            assert figures in value, typed
        assert value.strip() == value != "", typed
        assert value.count("(") == value.count(")"), typed
    assert recorded > 500


def test_an_english_month_keeps_its_capital_beside_a_spanish_caption():
    assert parse_issue("n.s., v. 1, n. 1 (Jan. 1938)").chronology == "Jan. 1938"
