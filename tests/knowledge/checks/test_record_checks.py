import random
import tomllib

import pytest

from knowledge.checks.file import Settings
from knowledge.checks.finding import Change, can_apply, mended
from knowledge.checks.record import check_record
from knowledge.marc.record import Field, Record
from knowledge.profiles import profile, profile_names
from knowledge.shelf import RULES
from tests.knowledge.checks.planting import CASES, GOOD, planted, summary

FAULTS = tomllib.loads((CASES / "faults.toml").read_text(encoding="utf-8"))
EVERY_CASE = [(name, case) for name, cases in FAULTS.items() for case in cases]


def findings(record):
    return check_record(record, Settings().profile_for(record))


def with_every_fix(record):
    for _ in range(6):
        fix = next((finding.fix for finding in findings(record) if finding.fix), None)
        if not fix:
            return record
        record = mended(record, fix)
    raise AssertionError("the fixes go round in a circle")


@pytest.mark.parametrize("name", GOOD)
def test_a_good_record_has_no_findings(name):
    assert findings(planted(name)) == []


@pytest.mark.parametrize(("name", "case"), EVERY_CASE, ids=[" ".join(case["plant"]) for _, case in EVERY_CASE])
def test_a_planted_fault_is_found_and_nothing_else(name, case):
    record = planted(name, *case["plant"])
    found = findings(record)
    assert list(map(summary, found)) == case["finds"]
    assert all(str(finding.source) and "{" not in "".join(finding.message) for finding in found)
    after = with_every_fix(record)
    if "gives" in case:
        assert set(case["gives"]) <= set(map(str, after.fields))
        assert findings(after) == []


def test_every_rule_has_a_planted_fault():
    tested = {"checks." + line.split()[2] for _, case in EVERY_CASE for line in case["finds"]}
    rules = {rule for rule in RULES.ids("rule") if rule.startswith("checks.") and ".file." not in rule}
    assert rules - tested == {"checks.structure.damaged", "checks.structure.empty"}  # these have tests of their own


def test_empty_subfields_and_fields_are_removed():
    good = planted("serial")
    extent = good.first("300")
    changes = [Change(extent, extent.with_subfields([*extent.subfields, ("e", "")])), Change(None, Field("500", "  "))]
    record = mended(good, changes)
    assert list(map(summary, findings(record))) == ["error 300 structure.empty", "error 500 structure.empty"]
    assert with_every_fix(record) == good


def test_a_subfield_code_in_capitals_is_lowered():
    good = planted("serial")
    note = good.first("594")
    assert with_every_fix(mended(good, [Change(note, note.with_subfields([("A", note.get("a"))]))])) == good


def test_a_foreign_record_is_not_held_to_the_local_rules():
    record = planted("standard", "-003", "040 ## $aXYZ$beng$cXYZ", "+650 #4 $aLakes.")
    assert findings(record) == []
    assert list(map(summary, check_record(record, profile("rlpe")))) == ["error 650 notes.subject_twin"]


def test_no_jumble_of_fields_breaks_a_check_or_gives_a_fix_that_cannot_be_applied():
    rng = random.Random(6)
    records = [planted(name, *case["plant"]) for name, case in EVERY_CASE]
    fields = sorted({field for record in records for field in record.fields})
    odd = ["", " ", "=", "²", "{x}", "[", "-", "1999", " = / ", "x" * 3000, "٣", "|||"]

    def spoiled(field):
        if rng.random() < 0.7:
            return field
        if field.is_control:
            at = rng.randrange(len(field.data))
            return field._replace(
                data=field.data[:at] + rng.choice("x |u9²{") + field.data[at + rng.choice([1, 1, 99]) :]
            )
        indicators = "".join(rng.choices(" 0147x", k=2))
        return Field(field.tag, indicators, tuple((code, rng.choice([*odd, value])) for code, value in field.subfields))

    for _ in range(800):
        base = rng.choice(records)
        record = Record(base.leader, tuple(map(spoiled, [*base.fields, *rng.sample(fields, 6)])))
        for finding in check_record(record, profile(rng.choice(profile_names()))):
            if finding.fix and all(change.old for change in finding.fix):
                assert can_apply(record, finding.fix), finding
                assert mended(record, finding.fix) != record, finding
