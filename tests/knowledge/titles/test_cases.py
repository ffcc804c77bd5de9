"""Labelled pairs of titles, and the examples in the rule files."""

import json
from pathlib import Path

import pytest

from knowledge.rule import rule
from knowledge.shelf import RULES
from knowledge.titles.compare import compare
from tests.support import ROOT

FILES = sorted(Path(__file__).with_name("cases").glob("*.txt"))
SHARED = ROOT.parent / "shared" / "cases"
ONLY_IN_CONVERSATION = ("major.8", "major.9", "minor.9", "minor.12")


def cases(path):
    for line in path.read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            label, language, old, new = line.split(" | ")
            yield label.rstrip("?"), label.endswith("?"), language, old, new


def is_surely_wrong(found, label):
    return not found.doubts and (found.verdict == "major") != label.startswith("major")


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_each_pair_gets_its_rule_and_no_needless_question(path):
    misses = []
    for label, may_ask, language, old, new in cases(path):
        found = compare(old, new, language=language)
        if label not in (*found.rules, found.verdict) or (found.doubts and not may_ask):
            misses.append((old, new, label, found.rules, [doubt.question_id for doubt in found.doubts]))
    assert misses == []


@pytest.mark.parametrize("name", ["spanish", "basque", "spanish_traps", "basque_traps"])
@pytest.mark.parametrize("typed", [str, str.upper], ids=["as_written", "in_capitals"])
def test_hardly_any_pair_goes_wrong_with_no_language_given(name, typed):
    pairs = list(cases(FILES[0].with_stem(name)))
    wrong = [old for label, _, _, old, new in pairs if is_surely_wrong(compare(typed(old), typed(new)), label)]
    assert len(wrong) <= len(pairs) // (100 if "traps" in name else 200), wrong


@pytest.mark.parametrize(
    "rule_id",
    [one for one in RULES.ids("rule") if one.startswith(("major.", "minor.")) and one not in ONLY_IN_CONVERSATION],
)
def test_a_rule_is_cited_for_its_own_examples(rule_id):
    assert rule(rule_id).examples
    for example in rule(rule_id).examples:
        assert rule_id in compare(*example.split(" → ")).rules, example


@pytest.mark.parametrize(
    ("name", "most_wrong", "most_asked"), [("manual", 0, 0.1), ("written", 0, 0.1), ("gpo", 0.1, 0.35)]
)
def test_the_shared_cases(name, most_wrong, most_asked):
    path = SHARED / f"titles-{name}.jsonl"
    if not path.exists():
        pytest.skip("the shared cases are not beside this checkout")
    pairs = list(map(json.loads, path.read_text(encoding="utf-8").splitlines()))
    found = [
        compare(*(pair.get(key, "") for key in ("old", "new", "old_body", "new_body", "language"))) for pair in pairs
    ]
    assert sum(is_surely_wrong(one, pair["label"]) for one, pair in zip(found, pairs, strict=True)) <= most_wrong * len(
        pairs
    )
    assert sum(bool(one.doubts) for one in found) <= most_asked * len(pairs)


def test_the_known_misses_are_mostly_questions():
    """A pair that is mended moves to `cases/`."""
    pairs = list(cases(Path(__file__).with_name("known_misses.txt")))
    wrong = [old for label, _, code, old, new in pairs if is_surely_wrong(compare(old, new, language=code), label)]
    assert len(wrong) <= len(pairs) // 2, wrong
