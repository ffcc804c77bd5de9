"""Each kind of item reaches its rule book, and the cataloguer is told why."""

import pytest

from knowledge.interview.engine import run
from knowledge.triage import interview
from tests.support import CONTEXT

LIBRARY = CONTEXT._replace(settings={"library_code": "O1000", "cataloguing_language": "spa"})


@pytest.mark.parametrize(
    ("answers", "rule", "branch"),
    [
        ({"item": "magazine"}, "serial", "serials"),
        ({"item": "programme"}, "treated_as_serial", "serials"),
        ({"item": "listing"}, "treated_as_serial", "serials"),
        ({"item": "updated"}, "integrating", "serials"),
        ({"item": "comic", "numbered": "yes"}, "serial_comic", "serials"),
        ({"item": "comic", "numbered": "no"}, "monographic_comic", "books"),
        ({"item": "book"}, "book", "books"),
        ({"item": "early"}, "early", "early"),
        ({"item": "?", "issuance": "parts"}, "serial", "serials"),
        ({"item": "?", "issuance": "complete", "before_1831": "yes"}, "early", "early"),
        ({"item": "?", "issuance": "complete", "before_1831": "no"}, "book", "books"),
        ({"item": "?", "issuance": "component", "whole_issue": "yes"}, "monographic_issue", "books"),
        ({"item": "?", "issuance": "component", "whole_issue": "no"}, "part", "books"),
    ],
)
def test_the_item_is_handed_over_with_a_reason(answers, rule, branch):
    state = run(interview, {f"triage.{name}": answer for name, answer in answers.items()}, LIBRARY)
    assert state.notices[0].rule == f"triage.{rule}"
    assert state.question.key.startswith(f"{branch}.")
