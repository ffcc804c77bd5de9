import random
import re
import tomllib
from pathlib import Path

import pytest
from stdnum import issn as reference_issn

from knowledge.calculators import run
from knowledge.notation import frequency, issn
from knowledge.notation.deposit import parse_deposit
from knowledge.text import InputError

CASES = tomllib.loads(Path(__file__).with_name("calculators.toml").read_text(encoding="utf-8"))
SHAPES = {
    "issn": "[0-9]{4}-[0-9]{3}[0-9X]",
    "deposit": r"[A-Z]{1,3} [1-9][0-9]*-[0-9]{4}( \(.+\))?",
    "frequency": "[#a-z][nrux]",
    "dates": "[cdu][0-9u]{8}",
}


@pytest.mark.parametrize(("name", "typed", "value"), [(n, *case) for n in CASES for case in CASES[n].items()])
def test_calculator(name, typed, value):
    if value.startswith("!"):
        with pytest.raises(InputError, match=value[1:]):
            run(name, typed, profile="rlpe")
    else:
        assert run(name, typed, profile="rlpe").value == value


@pytest.mark.parametrize("name", CASES)
def test_a_damaged_input_gives_a_well_formed_value_or_a_reason(name):
    rng = random.Random(name)
    accepted = 0
    for _ in range(600):
        letters = list(rng.choice(list(CASES[name])))
        for _ in range(rng.randint(1, 3)):
            place = rng.randrange(len(letters) + 1)
            letters[place : place + rng.randint(0, 1)] = rng.choice([*"0123456789-/.()[]?{}$ xI²٣ñ", ""])
        try:
            value = run(name, "".join(letters), profile="rlpe").value
        except InputError as error:
            assert all(error.text)
        else:
            accepted += 1
            assert re.fullmatch(SHAPES[name], value), letters
    assert accepted


def test_the_check_digit_agrees_with_python_stdnum():
    rng = random.Random(22)
    for _ in range(500):
        number = f"{rng.randrange(10**7):07}{rng.choice('0123456789X')}"
        assert issn.is_valid(number) == reference_issn.is_valid(number)


def test_a_roman_year_leaves_the_printed_form_for_subfield_z():
    assert parse_deposit("BI-528-III (1)").subfields == (("a", "BI 528-1960 (1)"), ("z", "BI 528-III"))
    assert parse_deposit("D 156-1197", misprint=True).number == "D 156-1197"
    assert "stands for no province" in run("deposit", "D 1356-1996").explanation.en


@pytest.mark.parametrize("language", ["spa", "baq", "eng"])
def test_every_wording_of_a_frequency_reads_back_as_its_codes(language):
    named = [frequency.of_code(code, language) for code in frequency.frequency_codes() if code != "z"]
    for stated in named + [frequency.issues_a_year(count, language) for count in range(2, 53)]:
        assert frequency.parse_frequency(stated.statement, language) == stated


def test_a_plain_frequency_is_reworded_in_the_language_of_cataloguing():
    assert frequency.parse_frequency("10 números al año", "spa").statement == "Diez n. al año"
    assert frequency.parse_frequency("revista trimestral", "baq").statement == "Hiruhilabetekaria"
    with_exceptions = frequency.parse_frequency("diaria, excepto lunes, nov. 2008-", "spa")
    assert (with_exceptions.statement, with_exceptions.dates) == ("Diaria, excepto lunes", "nov. 2008-")


@pytest.mark.parametrize(
    ("typed", "profile", "value"),
    [
        ("[1997?]-", "marc21", "c19979999"),
        ("[1995?]", "nc", "s1995####"),
        ("1980-1985", "nc", "m19801985"),
        ("[entre 1985 y 1992]", "nc", "q19851992"),
        ("[ca. 1676]", "bne", "s1676####"),
        ("[entre 1520 y 1545]", "", "q15201545"),
        ("1787-1791", "", "d17871791"),
    ],
)
def test_the_profile_says_what_kind_of_dates_they_are(typed, profile, value):
    assert run("dates", typed, profile=profile).value == value
