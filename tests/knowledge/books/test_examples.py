"""The examples of the standards, reproduced from answers.

In each file, `fields` are all the fields with their tags in the first record, and `other_fields` in the second.
`card_has` are passages of the card; `card` and `run_on` are the whole of it.
"""

import tomllib
from pathlib import Path

import pytest

from knowledge.books.card import card, run_on
from knowledge.checks.record import check_record
from knowledge.display import Verbatim
from knowledge.interview.engine import script
from knowledge.profiles import profile
from tests.support import finish, lines

EXAMPLES = sorted((Path(__file__).parent / "examples").glob("*.toml"))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_example(path):
    case = tomllib.loads(path.read_text(encoding="utf-8"))
    assert case.keys() & {"fields", "card_has", "card"}
    state = finish(script("describe"), case["answers"])
    for place, key in enumerate(("fields", "other_fields")):
        if key in case:
            assert lines(state.proposals[place], *(line[:3] for line in case[key])) == case[key]
    record, practice = state.proposals[0].record, profile(state.proposals[0].profile)
    drawn = card(record, practice)
    assert [block.text.es for block in state.shown if isinstance(block, Verbatim)] == [drawn]
    for passage in case.get("card_has", ()):
        assert passage in " ".join(drawn.split())
    assert case.get("card", drawn + "\n") == drawn + "\n"
    if "run_on" in case:
        assert run_on(record, practice) + "\n" == case["run_on"]
    assert [found for found in check_record(record, practice) if found.severity == "error"] == []
