"""The manual's own examples, reproduced from answers. Every field with a tag that an example names is compared."""

import tomllib
from pathlib import Path

import pytest

from knowledge.triage import interview
from tests.support import CONTEXT, finish, lines

EXAMPLES = sorted((Path(__file__).parent / "examples").glob("*.toml"))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_example_is_reproduced(path):
    example = tomllib.loads(path.read_text(encoding="utf-8"))
    state = finish(interview, example["answers"], CONTEXT._replace(today=example.get("today", CONTEXT.today)))
    proposal = state.proposals[0]
    tags = {line[:3] for line in example["fields"]} | set(example.get("absent", ()))
    assert lines(proposal, *tags) == example["fields"]
    assert proposal.leader == example.get("leader", "00000nas a2200000 c 4500")
