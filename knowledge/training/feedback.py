"""What is said about an answer."""

from itertools import takewhile

from knowledge.display import Block, Paragraph
from knowledge.rule import rule
from knowledge.shelf import text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, content_of, facts
from knowledge.training.topics import generate, kinds_of

LONGEST_ECHO = 140


def said(name: str, /, **slots: object) -> Text:
    return text(f"training.lesson.{name}", **slots)


def cited(rule_id: str) -> Text:
    """A rule in full: its name, what it says and where it stands."""
    found = rule(rule_id)
    return Text.join("", [found.title, ". ", found.explanation, f" [{found.source.short}]"])


def contrast(exercise: Exercise, given: Text | None = None) -> Text | None:
    """A like case with another answer: if possible, with the same words and with the answer that was given."""
    if not exercise.kind:
        return exercise.contrast
    kinds = kinds_of(exercise.topic)
    closest = kinds[exercise.kind].get("contrast")
    # The exercise's own seed draws the same places and subjects; the others find what that one cannot.
    seeds = (exercise.seed, *(f"{exercise.seed}+{extra}" for extra in range(3)))
    others = [generate(exercise.topic, kind, seed) for seed in seeds for kind in Chance(seed).shuffled(kinds)]
    best = max(
        (other for other in others if other.answer != exercise.answer),
        key=lambda other: (
            given is not None and exercise.is_answer(given, other.answer),
            other.kind == closest,
            other.prompt == exercise.prompt,
        ),
    )
    return Text.join("  ⇒ ", [best.brief, best.answer])


def why_not(exercise: Exercise, given: Text) -> Text:
    if slip := exercise.slip(given):
        return slip.why
    if exercise.options or not exercise.kind:
        return exercise.reason
    wanted, typed = exercise.answer.es, exercise.content(given.es)
    # Several wrong codes or marks are explained by the first.
    for right in map(content_of, (wanted, *exercise.also)):
        if len(right) == len(typed) and not right.isdecimal():
            at = next((place for place, mark in enumerate(right) if typed[place] != mark), 0)
            if slip := exercise.slip(Text.literal(typed[: at + 1] + right[at + 1 :])):
                return slip.why
    if wanted.isdecimal() and typed.isdecimal():
        return said("other_figure", given=typed[:LONGEST_ECHO], wanted=wanted)
    sound = len(list(takewhile(lambda end: typed.startswith(content_of(wanted[:end])), range(1, len(wanted) + 1))))
    if sound == len(wanted):
        return said("too_much")
    if not sound:
        return said("wrong_start", wanted=wanted)
    return said("parts_at", sound=wanted[:sound].strip(), wanted=wanted[sound:].strip())


def on_answer(exercise: Exercise, number: int, given: Text | None) -> list[Block]:
    """`given` is None for "I don't know"."""
    if given is not None and exercise.accepts(given):
        right = Paragraph(said("right", number=number, answer=exercise.answer), "good", exercise.rule)
        return [right, facts(*_filled((said("item"), exercise.brief), (said("because"), exercise.reason)))]
    fails = None if given is None else why_not(exercise, given)
    echo = given and Text(*(words if len(words) <= LONGEST_ECHO else words[:LONGEST_ECHO] + "…" for words in given))
    rows = _filled(
        (said("item"), exercise.brief),
        (said("yours"), echo),
        (said("fails"), fails),
        (said("because"), None if fails and exercise.reason.en in fails.en else exercise.reason),
        (said("rule"), cited(exercise.rule) if exercise.rule else None),
        (said("contrast"), contrast(exercise, given)),
    )
    verdict = said("skipped" if given is None else "wrong", number=number, answer=exercise.answer)
    return [Paragraph(verdict, "warning", exercise.rule), facts(*rows)]


def _filled(*rows: tuple[Text, Text | None]) -> list[tuple[Text, Text]]:
    return [(label, value) for label, value in rows if value and value.en]
