"""One sitting: exercises, then whole cases, each answer saved as it is given, and the result at the end."""

import sys
from argparse import Namespace
from collections.abc import Callable, Sequence

from knowledge.display import Block, Paragraph
from knowledge.interview.engine import State
from knowledge.text import Text
from knowledge.training.case import Case, Sitting
from knowledge.training.exercise import Exercise
from knowledge.training.lesson import Lesson, Scorebook
from knowledge.training.progress import Progress
from tui import console, converse
from tui.training import reports, store
from tui.words import words


class Trainer:
    def __init__(self, learner: str, title: Text, options: Namespace) -> None:
        self._learner, self._options = learner, options
        self._title = Text.join(" · ", [words("menu.train"), title])
        self._scores = Scorebook(store.load(learner))
        self._saved = 0

    def sit(self, draw: Callable[[Progress], Exercise], exercises: int, cases: Sequence[Case]) -> None:
        scores, watched = self._scores, sys.stdin.isatty()
        after: list[Block] = []
        goes_on = True
        if exercises:
            lesson = Lesson(lambda: draw(scores.progress), exercises, scores, pauses=watched)
            state = converse.hold(lesson, self._options, on_state=self._save, title=self._title)
            goes_on = state.question is None and len(scores.marks) == exercises
        full_screen = converse.wants_full_screen(self._options)
        for number, case in enumerate(cases if goes_on else (), exercises + 1):
            script = Sitting(case, number, scores, repeats=watched and not full_screen)
            state = converse.hold(script, self._options, on_state=self._save, title=self._title)
            if full_screen or not sys.stdout.isatty():  # otherwise it is on the terminal already
                after += script.correction
            if state.question:
                break
        self._conclude(after)

    def _save(self, state: State) -> None:
        """Marks that could not be saved are tried again with the next."""
        marks = list(self._scores.marks.values())
        if len(marks) > self._saved and store.record(self._learner, marks[self._saved :]):
            self._saved = len(marks)

    def _conclude(self, corrections: list[Block]) -> None:
        marks = list(self._scores.marks.values())
        # The file also has what another terminal has added meanwhile.
        progress = store.load(self._learner) if self._saved == len(marks) else self._scores.progress
        right = sum(mark.right for mark in marks)
        if self._options.json:
            console.show_json([{"learner": self._learner, "right": right, "answered": len(marks)}], self._options)
        elif marks:
            score = Paragraph(words("train.score", right=right, total=len(marks)), "verdict")
            console.show([*corrections, score, *reports.progress_blocks(progress, untried=False)], self._options)
