from itertools import islice

import pytest

from knowledge.display import Grid, Page
from knowledge.interview.engine import run
from knowledge.rule import rule
from knowledge.training.case import Sitting
from knowledge.training.items import cases
from knowledge.training.lesson import Scorebook
from knowledge.training.progress import Progress
from knowledge.training.topics import CASE_TOPICS
from tests.knowledge.training.sitters import sit
from tests.support import CONTEXT


def sitting(topic):
    case, scores = next(cases([topic], 1)), Scorebook(Progress())
    return case, scores, Sitting(case, 1, scores)


def rows(state):
    return [[cell.en for cell in row] for block in state.shown if isinstance(block, Grid) for row in block.rows]


@pytest.mark.parametrize("topic", CASE_TOPICS)
def test_the_real_interview_arrives_at_the_model_with_the_page_always_in_view(topic):
    for case in islice(cases([topic], 1), 12):
        scores = Scorebook(Progress())
        states, _ = sit(Sitting(case, 1, scores), case)
        assert scores.marks[1].right, [row for row in rows(states[-1]) if row[0][0] not in "=·"]
        assert all(Page(case.page) in state.pinned for state in states[:-1])
        assert {field.tag for field in case.model} <= set(case.rules)
        assert all(map(rule, case.rules.values()))


@pytest.mark.parametrize("topic", CASE_TOPICS)
def test_there_are_hundreds_of_items(topic):
    assert len({case.page for case in islice(cases([topic], 1), 300)}) > 290


def test_a_wrong_field_stands_beside_the_model_with_its_rule():
    case, scores, script = sitting("serial-case")
    states, _ = sit(script, case, {"serials.source.printed": "title_page", "serials.frequency.current": "weekly"})
    faults = {row[0]: row[1:] for row in rows(states[-1]) if row[0][0] not in "=·"}
    assert list(faults) == ["≠ 008", "≠ 310", "- 594"]
    assert faults["≠ 310"] == ["## $aSemanal", "## $aBimestral"]
    assert "Positions that differ: 18." in str(states[-1].shown)
    missed = [rule_id for rule_id, right in scores.marks[1].rules.items() if not right]
    assert missed == ["serials.fixed.codes", "notation.frequency.named", "serials.source.substitute"]


def test_mending_the_record_after_seeing_the_model_does_not_score():
    case, scores, script = sitting("book-case")
    _, answers = sit(script, case, {"books.extent.pages": "9"})
    state = run(script, answers | {"books.extent.pages": case.built["pages"]}, CONTEXT)
    assert "first answer" in state.shown[-1].text.en
    assert scores.progress.topics["book-case"] == (0, 1)


@pytest.mark.parametrize("topic", CASE_TOPICS)
def test_the_librarys_habits_are_neither_used_nor_changed(topic):
    case, scores, script = sitting(topic)
    habits = {"cataloguing_language": "baq", "place": "Gasteiz", "description_level": "first", "profile": "marc21"}
    states, _ = sit(script, case, context=CONTEXT._replace(settings=habits))
    assert scores.marks[1].right
    assert not any(step.question.remember for step in states[-1].steps)
