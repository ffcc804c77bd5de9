"""Go through the findings, then save the mended file."""

import os
from argparse import Namespace
from itertools import count

from knowledge.checks.file import FileCheck, Settings
from knowledge.checks.mending import CheckedFile, Mending
from knowledge.checks.review import Review
from knowledge.interview import engine
from knowledge.interview.engine import State
from knowledge.interview.question import Option
from knowledge.marc.formats import FORMAT_OF_EXTENSION, FORMATS, chunks, write
from knowledge.shelf import text
from knowledge.text import InputError
from tui import console, files, settings
from tui.checking.printing import Tally
from tui.converse import hold, run_flow, title_for
from tui.session.asking import ask, note, own_question
from tui.session.view import Cancelled, Flow, Quit, View
from tui.status import AnswerNeeded
from tui.words import words

_FOR_THE_EYE = ("isbd", "card")


def _load(path: str, how: Settings, ui: str) -> tuple[CheckedFile, Tally]:
    with files.reading(path) as stream:
        pieces = list(chunks(stream))
    tally = Tally(FileCheck(pieces, how), ui)
    return CheckedFile(pieces, how, list(tally)), tally


def browse(path: str, how: Settings, options: Namespace) -> int:
    if options.to in _FOR_THE_EYE:
        raise InputError(words("check.not_a_file_format", name=options.to))
    file, tally = _load(path, how, options.ui)
    if not file.checked:
        tally.say_totals()
        return tally.status
    review, states = Review(file), list[State]()
    try:
        hold(review, options, on_state=states.append)
    except (KeyboardInterrupt, SystemExit, AnswerNeeded):
        _Saving(_decided(review, states[-1], options), path, options).rescue()
        raise
    mending = _decided(review, states[-1], options)
    _Saving(mending, path, options).offer()
    errors = mending.errors_left() + file.damaged
    console.say(words("check.errors_left", count=errors), options.ui)
    return 1 if errors else 0


def _decided(review: Review, state: State, options: Namespace) -> Mending:
    """Going back runs the script on fewer answers, so its last run need not be the one that counts."""
    engine.run(review, {step.question.key: step.answer for step in state.steps}, settings.context(options))
    return review.mending


class _Saving:
    def __init__(self, mending: Mending, source: str, options: Namespace) -> None:
        self.mending = mending
        self.source = source
        self.options = options
        read_as = mending.file.read(1).format
        self.format = read_as if read_as in FORMATS else "mrk"

    def offer(self) -> None:
        if not self.mending.changes:
            self._say("check.nothing_changed")
            return None
        problem = None
        if self.options.output:
            try:
                return self._say_saved(self._write(self.options.output))
            except InputError as error:
                problem = error
        try:
            saved = run_flow(self._ask_where(problem), self.options)
        except Quit:
            return self.rescue()
        return self._say_saved(saved) if saved else self._say("check.not_saved")

    def rescue(self) -> None:
        """The session broke off: what was accepted goes to a new file, and never over an old one."""
        output = self.options.output
        if self.mending.changes:
            is_new = output not in ("", "-") and not files.resolve(output).exists()
            self._say_saved(self._write(output if is_new else self._new_name()))

    def _ask_where(self, problem: InputError | None) -> Flow[str]:
        title = title_for("check")
        where = own_question("check.where", "text", default=self._new_name(), why=words("check.where_why"))
        blocks = [*note("check.accepted", changes=self.mending.changes, records=len(self.mending.changed))]
        if damaged := self.mending.file.damaged:
            blocks += note("check.damaged_left_out", "warning", count=damaged)
        while True:
            try:
                path = yield from ask(
                    View(title, where, blocks=tuple(blocks), error=problem.text if problem else None), str
                )
            except Cancelled:
                if (yield from self._confirms("check.discard")):
                    return ""
                continue
            try:
                if (
                    path == "-"
                    or not files.resolve(path).exists()
                    or (yield from self._confirms("check.replace", path=path))
                ):
                    return self._write(path)
                problem = None
            except InputError as error:
                problem = error

    def _confirms(self, prompt: str, **slots: object) -> Flow[bool]:
        options = [Option(value, text(f"common.{value}")) for value in ("no", "yes")]
        try:
            answer = yield from ask(View(title_for("check"), own_question(prompt, options=options, slots=slots)), str)
        except Cancelled:
            return False
        return answer == "yes"

    def _new_name(self) -> str:
        stem, extension = os.path.splitext(self.source)
        if self.options.to:
            extension = next((ending for ending, to in FORMAT_OF_EXTENSION.items() if to == self.options.to), ".txt")
        stem = f"{stem}-{words('check.suffix').render(self.options.ui)}"
        names = (f"{stem}{f'-{n}' if n > 1 else ''}{extension}" for n in count(1))
        return next(name for name in names if not files.resolve(name).exists())

    def _write(self, path: str) -> str:
        if self.mending.file.damaged and files.resolve(self.source).exists():
            with files.reading(self.source) as original:
                if files.is_same_file(original, path):
                    raise InputError(words("check.would_lose", path=path))
        extension = os.path.splitext(path)[1].lower()
        # A file's own extension may lie about its content, and the content is what its owner expects back.
        by_extension = (
            None if extension == os.path.splitext(self.source)[1].lower() else FORMAT_OF_EXTENSION.get(extension)
        )
        with files.writing(path) as stream:
            write(self.mending.records(), self.options.to or by_extension or self.format, stream)
        return path

    def _say_saved(self, path: str) -> None:
        self._say("check.saved", path=path, changes=self.mending.changes)
        if self.mending.file.damaged:
            self._say("check.damaged_left_out", count=self.mending.file.damaged)

    def _say(self, name: str, **slots: object) -> None:
        console.say(words(name, **slots), self.options.ui)
