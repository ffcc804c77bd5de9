"""Seeded random walks always end, in a record that our own check and four independent programs accept."""

import io
import random
import re
import subprocess
import tomllib
from pathlib import Path

import pymarc
import pytest

from knowledge.checks.record import check_record
from knowledge.marc import formats
from knowledge.marc.standard import to_marc21
from knowledge.profiles import profile
from knowledge.triage import interview
from tests.support import tool, walk

WALKS = 120
TYPED = tomllib.loads((Path(__file__).parent / "typed.toml").read_text(encoding="utf-8"))
STARTS = [
    *({"triage.item": item} for item in ("magazine", "newspaper", "annual", "programme", "listing", "updated")),
    {"triage.item": "monographic_series"},
    {"triage.item": "comic", "triage.numbered": "yes"},
    {"triage.item": "?", "triage.issuance": "parts"},
    {"triage.item": "magazine", "serials.source.printed": "not_paper"},
]
# What the independent checkers may say of the marc21 form, and why it is no fault of the record.
EXCEPTIONS = {
    r"\t023\tunknown field": "MARC 21 gave the ISSN-L its own field in 2023, after marcvalidate's schema was made.",
    r"^245: Subfield _b should be preceded": "MARC 21 allows a full stop before a second title; marclint does not.",
}


def typed(question, rng):
    name = question.key.partition("#")[0].removeprefix("serials.")
    if name.startswith("linking."):
        return rng.choice(["Sal Terrae", "1995", "1138-3046", "inglés"])
    if question.kind == "lines":
        return rng.sample(TYPED[name], rng.randint(1, min(4, len(TYPED[name]))))
    return rng.choice(TYPED[name])


@pytest.fixture(scope="module")
def records():
    states = (walk(interview, random.Random(seed), typed, answers=STARTS[seed % len(STARTS)]) for seed in range(WALKS))
    return [state.proposals[0].record for state in states]


def as_iso2709(records):
    stream = io.BytesIO()
    formats.write(records, "mrc", stream)
    return stream.getvalue()


def fields_read_by_pymarc(record):
    return [
        (f.tag, "", (), f.data)
        if f.is_control_field()
        else (f.tag, "".join(f.indicators), tuple(map(tuple, f.subfields)), "")
        for f in record.fields
    ]


def test_every_record_has_what_the_manual_always_requires(records):
    for record in records:
        assert len(record.value("008")) == 40
        assert all(len(record.all(tag)) == 1 for tag in ("008", "040", "245", "260", "310"))
        assert len(record.all("100", "110", "111", "130")) <= 1
        assert [field.tag for field in record.fields] == sorted(field.tag for field in record.fields)
        assert all(field.data or field.subfields for field in record.fields)


def test_the_walks_go_well_beyond_the_ordinary_fields(records):
    assert len({field.tag for record in records for field in record.fields}) >= 60


def test_our_own_check_finds_no_error(records):
    errors = [
        (seed, finding.rule, finding.message.en)
        for seed, record in enumerate(records)
        for finding in check_record(record, profile("rlpe"))
        if finding.severity == "error"
    ]
    assert errors == []


def test_pymarc_reads_them_back_unchanged(records):
    read = list(pymarc.MARCReader(as_iso2709(records)))
    assert [fields_read_by_pymarc(record) for record in read] == [list(record.fields) for record in records]


def test_yaz_reads_them_back_unchanged(records, tmp_path):
    path = tmp_path / "walks.mrc"
    path.write_bytes(as_iso2709(records))
    dumped = subprocess.run([tool("yaz-marcdump"), "-o", "marcxml", path], capture_output=True, check=True)
    read = pymarc.parse_xml_to_array(io.BytesIO(dumped.stdout))
    assert dumped.stderr == b""
    assert [fields_read_by_pymarc(record) for record in read] == [list(record.fields) for record in records]


@pytest.mark.parametrize("command", [("marclint", "--quiet", "--nostats"), ("marcvalidate",)], ids=lambda c: c[0])
def test_the_marc21_form_is_accepted(records, command, tmp_path):
    path = tmp_path / "standard.mrc"
    path.write_bytes(as_iso2709([to_marc21(record, profile("rlpe"))[0] for record in records]))
    done = subprocess.run([tool(command[0]), *command[1:], path], capture_output=True, text=True, errors="replace")
    complaints = [line for line in done.stdout.splitlines() if re.match(r"\w{3}: |\S*\t", line)]
    assert [line for line in complaints if not any(re.search(known, line) for known in EXCEPTIONS)] == []
