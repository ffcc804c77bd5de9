import json
import random
import tomllib
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path

import pytest

from knowledge import calculators
from knowledge.early import dates
from knowledge.early.collation import disagreement
from knowledge.marc.record import Record, field
from knowledge.rule import rule
from knowledge.text import InputError
from tests.support import ROOT

CASES = tomllib.loads(Path(__file__).with_name("calculators.toml").read_text("utf-8"))


def calculate(name, typed):
    return dates.calculate(typed) if name == "dates" else calculators.run(name, typed)


def check(name, typed, expected):
    if not expected:
        with pytest.raises(InputError):
            calculate(name, typed)
    else:
        result = calculate(name, typed)
        assert result.value == str(expected)
        assert all(result.explanation) and rule(result.rule)


@pytest.mark.parametrize(("name", "typed"), [(name, typed) for name in CASES for typed in CASES[name]])
def test_case(name, typed):
    check(name, typed, CASES[name][typed])


def test_shared_cases():
    path = ROOT.parent / "shared/cases/calculators.jsonl"
    if not path.exists():
        pytest.skip("the shared cases are not here")
    for case in map(json.loads, path.read_text("utf-8").splitlines()):
        if case["calc"] in CASES and case.get("profile", "bne") == "bne":
            check(case["calc"], case["text"], case["value"])


def test_a_refusal_marks_the_place():
    with pytest.raises(InputError, match=r"character 11: ¶4, A-C8, >>>D-Z<<<, Aa4"):
        calculate("signatures", "¶4, A-C8, D-Z, Aa4")
    with pytest.raises(InputError, match=">>>12 tomates<<<"):
        calculate("leaves", "[8] p., 12 tomates")


def test_every_day_of_a_common_year_has_its_roman_name():
    months = ["Ian", "Feb", "Mart", "Apr", "Mai", "Iun", "Iul", "Aug", "Sept", "Oct", "Nov", "Dec"]
    day, name, count = date(1501, 12, 31), "Kal. Ian.", 1
    while day.year == 1501:
        nones = 7 if day.month in (3, 5, 7, 10) else 5
        count += 1
        if fixed := {1: "Kal.", nones: "Non.", nones + 8: "Id."}.get(day.day):
            name, count = f"{fixed} {months[day.month - 1]}.", 1
        assert calculate("kalends", f"{count if count > 1 else ''} {name} 1501").value == day.isoformat()
        day -= timedelta(1)


def test_random_formulas_agree_with_a_count_of_their_gatherings():
    rng = random.Random(4)
    names = [f"{n if n > 1 else ''}{letter}" for n in range(1, 9) for letter in "ABCDEFGHIKLMNOPQRSTVXYZ"]
    for _ in range(300):
        first, last = sorted(rng.sample(range(len(names)), 2))
        sizes = rng.choice([[4], [8], [12], [8, 4]])
        expected = sum(sizes[i % len(sizes)] for i in range(last - first + 1))
        check("signatures", f"{names[first]}-{names[last]}{'/'.join(map(str, sizes))}", expected)


@pytest.mark.parametrize("name", CASES)
def test_damaged_input_is_read_or_refused(name):
    rng = random.Random(name)
    pieces = [*"[]()-+/.,;: ^{}|$¶Ɔ²⁸⁻٣ßİ09AZjv", "9" * 5000, "i.e.", " h.", "bis ", "\u0303"]
    read = 0
    for _ in range(1500):
        typed = rng.choice(list(CASES[name]))
        for _ in range(rng.randint(1, 3)):
            at = rng.randint(0, len(typed))
            typed = typed[:at] + rng.choice(pieces) + typed[at + rng.randint(0, 2) :]
        with suppress(InputError):
            read += bool(calculate(name, typed).value)
    assert read


def test_signatures_are_checked_against_the_pagination():
    def record(extent):
        return Record("", (field("300", "##", ("a", extent)), field("597", "##", ("a", "Sign.: A-C4"))))

    assert disagreement(record("24 p., [2] h. de lám.")) is None
    assert disagreement(record("3 v.")) is None
    assert "differ by 2" in disagreement(record("20 p.")).en
