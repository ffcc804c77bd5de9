"""A run of exercises, as an interview."""

from collections.abc import Callable

from knowledge.display import Block, Paragraph
from knowledge.interview.question import UNKNOWN, Option, Question
from knowledge.interview.talk import Talk
from knowledge.shelf import text
from knowledge.text import Text
from knowledge.training.exercise import LETTERS, Exercise
from knowledge.training.feedback import on_answer, said
from knowledge.training.progress import Mark, Progress
from knowledge.training.topics import OWN_TOPIC, about


class Scorebook:
    """First answers only. It outlives the runs of a script, so that going back and answering again scores nothing."""

    def __init__(self, progress: Progress) -> None:
        self.progress = progress
        self.marks: dict[int, Mark] = {}

    def enter(self, number: int, mark: Mark) -> list[Block]:
        """Gives a reminder if an earlier answer, with another result, is the one that counts."""
        if number not in self.marks:
            self.marks[number] = mark
            self.progress = self.progress.after(mark)
        return [] if self.marks[number] == mark else [Paragraph(said("first_counts"), "quiet")]


def question_for(exercise: Exercise, number: int, total: int) -> Question:
    topic = about(exercise.topic if exercise.kind else OWN_TOPIC)
    options = [Option(letter, label) for letter, label in zip(LETTERS, exercise.options, strict=False)]
    return Question(
        f"training.lesson.exercise#{number}",
        "choice" if options else "text",
        Text.join(" ", [f"{number}/{total}.", exercise.prompt]),
        Text.of(topic["hint"]),
        options=(*options, Option(UNKNOWN, text("common.unknown"))) if options else (),
        unknown=True,
        topic=topic.get("lookup", ""),
    )


class Lesson:
    """A script that remembers each exercise once it is drawn, because the draw may depend on earlier answers.

    `pauses` waits after each correction, which the next exercise would otherwise push off the screen.
    """

    def __init__(self, draw: Callable[[], Exercise], total: int, scores: Scorebook, pauses: bool) -> None:
        self._draw, self._total, self._scores, self._pauses = draw, total, scores, pauses
        self._drawn: list[tuple[Exercise, Question]] = []
        self._corrections: dict[tuple[int, str], list[Block]] = {}

    def __call__(self, talk: Talk) -> None:
        for number in range(1, self._total + 1):
            if number > len(self._drawn):
                exercise = self._draw()
                self._drawn.append((exercise, question_for(exercise, number, self._total)))
            exercise, asked = self._drawn[number - 1]
            talk.show(*exercise.exhibits)
            answer = talk.ask(asked, str)
            if (number, answer) not in self._corrections:
                self._corrections[number, answer] = self._correct(exercise, number, answer)
            talk.show(*self._corrections[number, answer])
            if self._pauses and not self._goes_on(talk, number, exercise):
                return

    def _correct(self, exercise: Exercise, number: int, answer: str) -> list[Block]:
        given = None
        if answer != UNKNOWN:
            given = exercise.options[LETTERS.index(answer)] if exercise.options else Text.literal(answer)
        right = given is not None and exercise.accepts(given)
        mark = Mark(exercise.topic, right, {exercise.rule: right} if exercise.rule else {}, exercise.kind)
        return [*on_answer(exercise, number, given), *self._scores.enter(number, mark)]

    def _goes_on(self, talk: Talk, number: int, exercise: Exercise) -> bool:
        only = ("next", "stop") if number < self._total else ("end",)
        return talk.choice("training.lesson.next", n=number, only=only, default=only[0], topic=exercise.rule) != "stop"
