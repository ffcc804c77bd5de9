"""A group's results: each learner by topic, then the rules that the group misses most."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from knowledge.rule import rule
from knowledge.text import Text, fold
from knowledge.training.progress import Progress, Tally
from knowledge.training.topics import ALL_TOPICS, name_of


class Result(NamedTuple):
    row: str  # learner, topic or rule
    learner: str
    id: str
    name: Text
    answered: int
    right: int
    missed: int
    percent: int
    learners: int | None = None  # how many missed a rule


def _result(row: str, learner: str, what: str, name: Text, tally: Tally) -> Result:
    percent = round(100 * tally.right / tally.asked) if tally.asked else 0
    return Result(row, learner, what, name, tally.asked, tally.right, tally.asked - tally.right, percent)


def rule_name(rule_id: str) -> Text:
    """A progress file from a later release may hold a rule that this one lacks."""
    try:
        return rule(rule_id).title
    except (KeyError, OSError, ValueError):
        return Text.literal(rule_id)


def most_missed(group: Sequence[Progress]) -> list[Result]:
    tallies: dict[str, Tally] = {}
    learners: Counter[str] = Counter()
    for progress in group:
        for rule_id, standing in progress.rules.items():
            tallies[rule_id] = tallies.get(rule_id, Tally()).plus(standing.right, standing.asked)
            learners[rule_id] += standing.right < standing.asked
    missed = [
        _result("rule", "", rule_id, rule_name(rule_id), tally)._replace(learners=learners[rule_id])
        for rule_id, tally in tallies.items()
        if learners[rule_id]
    ]
    return sorted(missed, key=lambda result: (-result.missed, result.percent, result.id))


def results(group: Sequence[Progress]) -> list[Result]:
    rows = []
    for progress in sorted(group, key=lambda progress: fold(progress.learner)):
        total = Tally(sum(tally.right for tally in progress.topics.values()), progress.answered)
        rows.append(_result("learner", progress.learner, ALL_TOPICS, name_of(ALL_TOPICS), total))
        rows += [
            _result("topic", progress.learner, topic, name_of(topic), tally) for topic, tally in progress.topics.items()
        ]
    return rows + most_missed(group)
