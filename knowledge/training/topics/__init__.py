"""One module per topic, each with `build(kind, data, chance) -> Exercise`.

The kinds of exercise in a topic are the `[kind.*]` tables of its file in `rules/training/`; `data` is one of them. The
answer comes from that table and from the material drawn, never from the engine: the tests compare the two.
"""

from collections.abc import Iterable
from importlib import import_module

from knowledge.shelf import RULES, Data, text
from knowledge.text import InputError, Text, clean, fold
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, Slip

TOPICS = (
    *("changes", "parallel", "issuance", "source", "indicators", "numbering"),
    *("frequency", "links", "imprint", "signatures", "punctuation", "mistakes"),
)
CASE_TOPICS = ("serial-case", "early-case", "book-case")
ALL_TOPICS = "all"
ANY_CASE = "cases"
OWN_TOPIC = "own"  # a trainer's exercise that names none
MOST_WRONG_OPTIONS = 3


def about(topic: str) -> Data:
    return RULES.entry("topic", f"training.topics.{topic}")


def name_of(topic: str) -> Text:
    """A progress file from a later release may hold a topic that this one lacks."""
    known = RULES.load("training.topics")["topic"]
    return Text.of(known[topic]["name"] if topic in known else topic)


def members(topic: str) -> tuple[str, ...]:
    return {ALL_TOPICS: TOPICS, ANY_CASE: CASE_TOPICS}.get(topic, (topic,))


def find_topic(typed: str) -> str:
    """By its id, its name in any language, or as much of a name as tells it from the others."""
    wanted = _words(typed)
    choices = (*TOPICS, *CASE_TOPICS, ANY_CASE, ALL_TOPICS)
    names = {topic: [_words(name) for name in (topic, *name_of(topic), *about(topic)["also"])] for topic in choices}
    found = [topic for topic in choices if wanted in names[topic]] or [
        topic for topic in choices if len(wanted) > 2 and any(f" {wanted}" in f" {name}" for name in names[topic])
    ]
    if len(found) == 1:
        return found[0]
    listed = Text.join("\n", (Text.join("", [f"  {topic:<13}", name_of(topic)]) for topic in choices))
    problem = "training.topics.ambiguous" if found else "training.topics.unknown"
    raise InputError(Text.join("\n", [text(problem, typed=clean(typed)[:80]), listed]))


def _words(name: str) -> str:
    return " ".join("".join(c if c.isalnum() else " " for c in fold(name)).split())


def kinds_of(topic: str) -> dict[str, Data]:
    found: dict[str, Data] = RULES.load(f"training.{topic}")["kind"]
    return found


def generate(topic: str, kind: str, seed: str) -> Exercise:
    data = kinds_of(topic)[kind]
    exercise: Exercise = import_module(f"{__name__}.{topic}").build(kind, data, Chance(seed))
    return exercise._replace(topic=topic, kind=kind, rule=data["rule"], seed=seed)


def as_choice(exercise: Exercise, chance: Chance) -> Exercise:
    """With the answer among some of its slips."""
    wrong = chance.sample(exercise.slips, MOST_WRONG_OPTIONS)
    options = chance.shuffled([exercise.answer, *(slip.answer for slip in wrong)])
    return exercise._replace(options=tuple(options), slips=tuple(wrong))


def among(options: Iterable[tuple[Text, Text]], answer: Text) -> tuple[tuple[Slip, ...], tuple[Text, ...]]:
    """The slips and options of an exercise whose options, each with why it would fail, keep their order."""
    listed = [Slip(*option) for option in options]
    return tuple(slip for slip in listed if slip.answer != answer), tuple(slip.answer for slip in listed)
