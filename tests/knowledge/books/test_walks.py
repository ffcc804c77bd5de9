"""Whatever is answered, the conversation ends in sound records."""

import random
import re
import subprocess
import tomllib
from functools import cache, partial
from pathlib import Path

import pytest

from knowledge.books.card import card
from knowledge.books.interview import describe
from knowledge.checks.record import check_record
from knowledge.marc.formats import write
from knowledge.marc.standard import to_marc21
from knowledge.profiles import profile
from tests.knowledge.books.soundness import faults
from tests.support import tool, walk

TYPED = tomllib.loads((Path(__file__).parent / "typed.toml").read_text(encoding="utf-8"))
TYPED["first"] = TYPED["main"] = TYPED["host"]
WALKS = {"book": 80, "part": 40, "monographic_issue": 15, "comic": 15}


def typed(question, rng):
    *_, topic, name = question.key.partition("#")[0].split(".")
    answer = rng.choice(TYPED.get(f"{topic}.{name}") or TYPED[name])
    return answer.splitlines() if question.kind == "lines" else answer


@cache
def records(kind):
    found = []
    for seed in range(WALKS[kind]):
        state = walk(partial(describe, kind=kind), random.Random(seed), typed)
        assert state.proposals, seed
        found += [(seed, proposal.record, profile(proposal.profile)) for proposal in state.proposals]
    return found


@pytest.mark.parametrize("kind", WALKS)
def test_marclint_accepts_the_standard_form(kind, tmp_path):
    path = tmp_path / "walks.mrc"
    with path.open("wb") as stream:
        write([to_marc21(record, practice)[0] for _, record, practice in records(kind)], "mrc", stream)
    report = subprocess.run([tool("marclint"), path], capture_output=True, text=True, errors="replace").stdout
    assert re.findall(r"^\d{3}: .*", report, re.MULTILINE) == []
    assert re.search(rf"^ *{len(records(kind))} +0 ", report, re.MULTILINE), report


@pytest.mark.parametrize("kind", WALKS)
def test_check_finds_no_error(kind):
    errors = [
        (seed, finding.tag, finding.message.en)
        for seed, record, practice in records(kind)
        for finding in check_record(record, practice)
        if finding.severity == "error"
    ]
    assert errors == []


@pytest.mark.parametrize("kind", WALKS)
def test_every_card_is_sound(kind):
    assert [
        (seed, found) for seed, record, practice in records(kind) if (found := faults(card(record, practice)))
    ] == []
