"""What a learner has answered, and which missed rules are due again."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from knowledge.display import Bars
from knowledge.training.topics import CASE_TOPICS, TOPICS, name_of

# How many other answers go by before a missed rule returns, by how often it has been right since. Then it is learnt.
WAITS = (2, 6, 15)


class Mark(NamedTuple):
    """One exercise or case, as first answered."""

    topic: str
    right: bool
    rules: Mapping[str, bool]  # a case puts several to the test
    kind: str = ""


class Tally(NamedTuple):
    right: int = 0
    asked: int = 0

    def plus(self, right: int, asked: int = 1) -> "Tally":
        return Tally(self.right + right, self.asked + asked)


class Standing(NamedTuple):
    """With one rule."""

    right: int = 0
    asked: int = 0
    streak: int = 0  # right answers since the last miss
    last: int = 0  # how many answers the learner had given when it last came up
    missed_in: str = ""  # the kind of exercise

    @property
    def is_shaky(self) -> bool:
        return self.right < self.asked and self.streak < len(WAITS)


class Progress(NamedTuple):
    learner: str = ""
    topics: Mapping[str, Tally] = MappingProxyType({})
    rules: Mapping[str, Standing] = MappingProxyType({})

    @property
    def answered(self) -> int:
        return sum(tally.asked for tally in self.topics.values())

    def after(self, mark: Mark) -> "Progress":
        rules = dict(self.rules)
        for rule, right in mark.rules.items():
            was = rules.get(rule, Standing())
            streak, kind = (was.streak + 1, was.missed_in) if right else (0, mark.kind)
            rules[rule] = Standing(was.right + right, was.asked + 1, streak, self.answered + 1, kind)
        tally = self.topics.get(mark.topic, Tally()).plus(mark.right)
        return Progress(self.learner, {**self.topics, mark.topic: tally}, rules)

    def due(self) -> list[str]:
        """The missed rules whose wait is over, the longest overdue first."""
        shaky = ((rule, standing) for rule, standing in self.rules.items() if standing.is_shaky)
        turns = sorted((standing.last + WAITS[standing.streak], rule) for rule, standing in shaky)
        return [rule for turn, rule in turns if turn <= self.answered]

    def bars(self, untried: bool) -> Bars:
        topics = dict.fromkeys((*TOPICS, *CASE_TOPICS, *self.topics))
        shown = (topic for topic in topics if untried or topic in self.topics)
        return Bars(tuple((name_of(topic), *self.topics.get(topic, Tally())) for topic in shown))
