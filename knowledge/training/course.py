"""Which exercise comes next."""

from collections.abc import Iterator, Sequence
from itertools import count

from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise
from knowledge.training.progress import Progress
from knowledge.training.topics import generate, kinds_of

TRIES_FOR_A_NEW_ONE = 12
NEW_GROUND_EVERY = 3  # however much has been missed


def dealt(items: Sequence[str], seed: str) -> Iterator[str]:
    """Without end, like a pack of cards: every one comes up before any comes up again."""
    chance = Chance(seed)
    while True:
        yield from chance.shuffled(items)


class Course:
    """The same topics and seed give the same exercises, however many are taken, unless `progress` is passed."""

    def __init__(self, topics: Sequence[str], seed: int) -> None:
        self._topics = dealt(topics, f"{seed}/topics")
        self._kinds = {topic: dealt(sorted(kinds_of(topic)), f"{seed}/{topic}") for topic in topics}
        self._seeds = (f"{seed}/{number}" for number in count(1))
        self._seen: set[object] = set()
        self._given = 0

    def next(self, progress: Progress | None = None) -> Exercise:
        self._given += 1
        review = self._review(progress) if progress and self._given % NEW_GROUND_EVERY else None
        topic = review[0] if review else next(self._topics)
        kind = review[1] if review else next(self._kinds[topic])
        for attempt in range(1, TRIES_FOR_A_NEW_ONE):
            exercise = generate(topic, kind, next(self._seeds))
            if (exercise.prompt, exercise.exhibits) not in self._seen:
                break
            if attempt % 4 == 0 and not review:  # this kind is running out
                kind = next(self._kinds[topic])
        self._seen.add((exercise.prompt, exercise.exhibits))
        return exercise

    def _review(self, progress: Progress) -> tuple[str, str] | None:
        for rule in progress.due():
            fitting = [
                (topic, kind) for topic in self._kinds for kind, data in kinds_of(topic).items() if data["rule"] == rule
            ]
            if fitting:
                return max(fitting, key=lambda found: found[1] == progress.rules[rule].missed_in)
        return None
