"""What must hold for every rule file, whoever writes it."""

from string import Formatter

import pytest

from knowledge.decision import table
from knowledge.interview.question import question
from knowledge.rule import Citation, rule
from knowledge.shelf import RULES
from knowledge.text import UI_LANGUAGES
from tui.words import TEXTS

FILES = [pytest.param(shelf, name, id=name) for shelf in (RULES, TEXTS) for name in shelf.names()]


def tables_in(data, path=""):
    if isinstance(data, dict):
        yield path, data
        for key, value in data.items():
            yield from tables_in(value, f"{path}.{key}")
    elif isinstance(data, list):
        for i, value in enumerate(data):
            yield from tables_in(value, f"{path}[{i}]")


def slots(wording):
    return {name for _, name, _, _ in Formatter().parse(wording) if name}


def is_text(data):
    # A word list may well have "en" or "es" as a key; a text has little else.
    return bool(set(data) & set(UI_LANGUAGES)) and set(data) <= {*UI_LANGUAGES, "help"}


@pytest.mark.parametrize(("shelf", "name"), FILES)
def test_every_text_is_in_three_languages_with_the_same_slots(shelf, name):
    for path, data in tables_in(shelf.load(name)):
        if is_text(data):
            assert all(data.get(ui) for ui in UI_LANGUAGES), path
            assert slots(data["es"]) == slots(data["eu"]) == slots(data["en"]), path


@pytest.mark.parametrize("name", RULES.names())
def test_rules_and_questions_are_whole_and_cite_a_known_book(name):
    data = RULES.load(name)
    for key in data.get("rule", ()):
        assert rule(f"{name}.{key}").source.section
        assert str(rule(f"{name}.{key}").source)
        assert is_text(data["rule"][key]["explanation"])
    for key in data.get("question", ()):
        source = question(f"{name}.{key}", "text").source
        assert source is None or (source.section and str(source))
        assert is_text(data["question"][key]["prompt"])
    for entry in data.get("wording", {}).values():
        assert entry["spa"]
        assert str(Citation.of(entry.get("source") or data["source"]))


@pytest.mark.parametrize("table_id", list(RULES.ids("table")))
def test_decision_table_has_no_gap_and_no_overlap(table_id):
    decision = table(table_id)
    assert decision.faults() == []
    assert str(decision.source)
    assert all(rule(row.rule) for row in decision.rows)
    assert set(decision.inputs) <= set(decision.labels)
