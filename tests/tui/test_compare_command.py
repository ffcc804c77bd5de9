import json

import pytest

from tests.support import katalaguna

LATE = "Guía de recursos para personas mayores de Álava", "Guía de recursos para personas mayores de Bizkaia"


@pytest.mark.parametrize(
    ("ui", "verdict"), [("es", "Mismo registro"), ("eu", "Erregistro bera"), ("en", "Same record")]
)
def test_the_verdict_comes_at_once_with_its_citation(ui, verdict):
    done = katalaguna("compare", "La voz [sic] del $valle", "Voces [sic] del $valle", "--ui", ui)
    assert done.returncode == 0
    assert verdict in done.stdout and "RLPE" in done.stdout and "Voces [sic] del $valle" in done.stdout


def test_json_has_the_fixed_keys():
    done = katalaguna("compare", "Salud mental", "Salud dental", "--json", "--ui", "en")
    assert json.loads(done.stdout) == {
        "old": "Salud mental",
        "new": "Salud dental",
        "verdict": "major",
        "rules": ["major.1"],
        "question": None,
        "differences": [
            {
                "old": "mental",
                "new": "dental",
                "rule": "major.1",
                "explanation": "word 2 changes, one of the first 5",
                "part": "proper",
            }
        ],
    }


def test_an_open_question_is_shown_with_the_leaning():
    done = katalaguna("compare", *LATE, "--ui", "en")
    assert done.returncode == 0
    assert "New record · probably" in done.stdout and "Question:" in done.stdout


def test_bodies_can_be_given_apart():
    done = katalaguna("compare", "Memoria", "Memoria", "--old-body", "Cáritas", "--new-body", "Cruz Roja", "--json")
    assert json.loads(done.stdout)["rules"] == ["major.4"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("", "Gara"), "empty"),
        (("Gara", "x" * 3000), "2000"),
        (("Gara", "--batch", "pairs.csv"), "--batch"),
        (("--old-body", "Cáritas"), "--old-body"),
    ],
)
def test_bad_input_names_its_cause(arguments, cause):
    done = katalaguna("compare", *arguments, "--ui", "en")
    assert (done.returncode, done.stdout) == (2, "") and cause in done.stderr


def test_one_title_opens_the_conversation_at_the_second_question():
    done = katalaguna("compare", "Salud mental", "--ui", "en", stdin=b"Salud dental\n")
    assert "New record" in done.stdout + done.stderr
