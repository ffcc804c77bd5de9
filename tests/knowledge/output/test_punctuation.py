import random
import re
import tomllib
from pathlib import Path

import pytest

from knowledge.interview.edits import read_edit
from knowledge.marc.isbd import display
from knowledge.marc.punctuation import bare, punctuate
from knowledge.marc.record import Field, Record
from knowledge.marc.standard import to_marc21
from knowledge.profiles import profile

CASES = tomllib.loads(Path(__file__).with_name("punctuation.toml").read_text(encoding="utf-8"))


@pytest.mark.parametrize(("stored", "punctuated"), (CASES["both_ways"] | CASES["punctuated_only"]).items())
def test_punctuation_is_added_once(stored, punctuated):
    assert str(punctuate(read_edit(stored))) == str(punctuate(read_edit(punctuated))) == punctuated


@pytest.mark.parametrize(("stored", "punctuated"), CASES["both_ways"].items())
def test_punctuation_is_taken_out_once(stored, punctuated):
    assert str(bare(read_edit(punctuated))) == str(bare(read_edit(stored))) == stored


def words(field):
    return [(code, re.sub(r"[\W_]", "", value)) for code, value in field.subfields]


def test_no_word_is_lost_from_any_odd_field():
    rng = random.Random(18)
    tags = [line[:3] for line in CASES["both_ways"]] + ["020", "022", "590", "594", "773", "785", "940", "999"]
    pieces = ["Ab", "1999", "il.", " ", "", ":", " /", "=", "(", ")", "[", "]", "-", ".", "...", "+", ",", "{x}", "é"]
    for _ in range(3000):
        subfields = [(rng.choice("abcdehinptvx5"), "".join(rng.choices(pieces, k=rng.randint(0, 3)))) for _ in range(4)]
        field = Field(rng.choice(tags), "".join(rng.choices(" 0178", k=2)), tuple(subfields[: rng.randint(0, 4)]))
        assert words(punctuate(field)) == words(bare(field)) == words(field)
        record = Record("00000nas a2200000 c 4500", (field,))
        assert "\n\n" not in display(record, profile("rlpe"))
        assert to_marc21(record, profile("rlpe"))[0].leader[18] == "i"
