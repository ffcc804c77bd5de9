"""The manual's examples, replayed from answers. Where a file lists a tag, it lists all the fields with that tag."""

import re
import subprocess
import tomllib
from functools import cache
from pathlib import Path

import pytest

from knowledge.checks.record import check_record
from knowledge.early.interview import describe
from knowledge.marc import formats
from knowledge.marc.standard import to_marc21
from knowledge.profiles import profile
from tests.support import finish, lines, tool

EXAMPLES = sorted(Path(__file__).with_name("examples").glob("*.toml"))
each_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


@cache
def replay(path):
    case = tomllib.loads(path.read_text("utf-8"))
    return case, finish(describe, case["answers"])


@each_example
def test_example_is_reproduced(path):
    case, state = replay(path)
    for proposal, key in zip(state.proposals, ("fields", "holdings"), strict=True):
        if expected := case.get(key):
            assert lines(proposal, *(line[:3] for line in expected)) == expected
    if "dates_and_place" in case:
        assert state.proposals[0].record.value("008")[6:18].replace(" ", "#") == case["dates_and_place"]


@each_example
def test_example_has_nothing_for_check_to_report(path):
    for proposal in replay(path)[1].proposals:
        assert check_record(proposal.record, profile("bne")) == []


@each_example
def test_example_survives_the_text_format(path):
    records = [proposal.record for proposal in replay(path)[1].proposals]
    read = formats.read_text(formats.to_text(records, "bne", "bne"))
    assert [record.fields for record in read] == [record.fields for record in records]


@pytest.fixture
def exchange_file(tmp_path):
    records = [to_marc21(replay(path)[1].proposals[0].record, profile("bne"))[0] for path in EXAMPLES]
    with open(tmp_path / "standard.mrc", "wb") as file:
        formats.write(records, "mrc", file)
    return file.name


def test_marcvalidate_accepts_the_standard_records(exchange_file):
    done = subprocess.run([tool("marcvalidate"), exchange_file], capture_output=True, text=True)
    assert done.stdout + done.stderr == ""


def test_marclint_accepts_the_standard_records(exchange_file):
    done = subprocess.run([tool("marclint"), exchange_file], capture_output=True, text=True, errors="replace")
    complaints = [line for line in done.stdout.splitlines() if re.match(r"\d{3}: ", line)]
    # It takes the Spanish prepositions for another language's articles, whatever the 008 says.
    assert [line for line in complaints if not re.search(r"First word, (a|al|de|en), may be an article", line)] == []
    assert re.search(rf"^ *{len(EXAMPLES)} ", done.stdout, re.MULTILINE)
