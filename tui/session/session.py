"""The answers of one conversation, where the cataloguer stands among them, and the draft that keeps them."""

from argparse import Namespace
from collections.abc import Callable

from knowledge.display import Paragraph
from knowledge.interview import engine
from knowledge.interview.edits import edit_key, read_edit
from knowledge.interview.engine import Script, State
from knowledge.interview.proposal import Entry, Proposal
from knowledge.interview.question import UNKNOWN, Answer, Answers, Question
from knowledge.interview.talk import Step
from knowledge.text import InputError, Text, fold
from tui import settings
from tui.answer_file import Saved
from tui.drafts import Draft, Keeper
from tui.session.reasons import answer_text
from tui.session.records_in import title_of

SAVED_OPTIONS = ("profile", "language", "to")  # never `-o`: a stored file must not say where to write
MOST_COMPLETIONS = 20


class Session:
    def __init__(
        self,
        conversation: str | Script,
        options: Namespace,
        answers: Answers | None = None,
        saved: Saved | None = None,
        on_state: Callable[[State], object] | None = None,
    ) -> None:
        """`saved` brings the date, options and remembered values under which the answers were first given."""
        self.name = conversation if isinstance(conversation, str) else ""
        self.script = engine.script(conversation) if isinstance(conversation, str) else conversation
        self.options = _with_saved_options(options, saved)
        self.context = settings.context(self.options)
        if saved and saved.today:
            self.context = self.context._replace(today=saved.today)
        if saved and saved.remembered is not None:
            self.context = self.context._replace(settings=saved.remembered)
        self.answers: dict[str, Answer] = dict(saved.answers if saved else answers or {})
        self.keeper: Keeper | None = None
        self.news: list[Paragraph] = []
        self.display = "marc"
        self.inputs: list[str] = []  # files that records were read from
        self.reopened = saved.draft.get("at", "") if saved else ""
        self._gone_back_over: set[str] = set()
        self._on_state = on_state
        self._settle(self.answers, engine.run(self.script, self.answers, self.context))

    def keep_draft(self, resumed: Draft | None = None) -> None:
        self.keeper = Keeper(resumed)
        if resumed:
            self.save_draft()

    @property
    def step_reopened(self) -> Step | None:
        return next((step for step in self.state.steps if step.question.key == self.reopened), None)

    def standing(self) -> State:
        """The state at the question on screen, which is an earlier one after going back."""
        step = self.step_reopened
        if step is None:
            return self.state
        others = {key: answer for key, answer in self.answers.items() if key != self.reopened}
        if self.reopened in self.answers:
            then = engine.run(self.script, others, self.context)
            if then.question and then.question.key == self.reopened:
                return then._replace(error=None, refused=None)
        # An answer that was worked out is never asked for, so it is changed in sight of what followed from it.
        before = self.state.steps[: self.state.steps.index(step)]
        return self.state._replace(question=step.question, error=None, refused=None, shown=(), steps=before)

    def answer(self, question: Question, answer: Answer) -> None:
        """A refused answer raises `InputError` and changes nothing."""
        answer = question.accept(answer)
        step = self.step_reopened
        confirmed = step is not None and step.origin != "given" and step.answer == answer
        answers = self.answers if confirmed else self.answers | {question.key: answer}
        state = engine.run(self.script, answers, self.context)
        if state.question and state.question.key == question.key and state.error:
            raise InputError(state.error)
        self._gone_back_over.discard(question.key)
        ahead = (step.question.key for step in state.steps if step.question.key in self._gone_back_over)
        self.reopened = next(ahead, "")
        self._settle(answers, state)
        self.save_draft()
        # Changing a remembered answer is an exception for this item; the habit is changed in the settings.
        is_new = question.remember and question.remember not in self.context.settings and not confirmed
        if is_new and isinstance(answer, str) and answer != UNKNOWN:
            self._remember(question.remember, answer)

    def back(self) -> bool:
        """Reopen the previous answer that was given. From there, each later one is offered again in turn."""
        step = self.step_reopened
        before = self.state.steps[: self.state.steps.index(step)] if step else self.state.steps
        if step and self.reopened not in self._gone_back_over:
            self.reopen("")  # it was picked from the list: going back means leaving it alone
            return True
        given = [step.question.key for step in before if step.origin == "given"]
        if given:
            self._gone_back_over.add(given[-1])
            self.reopened = given[-1]
            self.save_draft()
        return bool(given)

    def reopen(self, key: str) -> None:
        self._gone_back_over.clear()
        self.reopened = key
        self.save_draft()

    def edit(self, proposal: Proposal, entry: Entry | None, line: str | None) -> None:
        """Rewrite a field, or add one if there is no entry. An empty line removes it; None undoes an edit."""
        key = edit_key(proposal, entry, self.answers)
        if line:
            read_edit(line)
        answers = {name: kept for name, kept in (self.answers | {key: line}).items() if kept is not None}
        self._settle(answers, engine.run(self.script, answers, self.context))
        self.save_draft()

    def completions(self, question: Question, typed: str) -> list[str]:
        wanted = fold(typed.strip())
        fitting = [offer for offer in question.suggestions if wanted in fold(offer)]
        found = sorted(fitting, key=lambda offer: not fold(offer).startswith(wanted))
        if question.complete and self.context.catalogue and len(wanted) > 1:
            found += self.context.catalogue.complete(question.complete, typed)
        return [offer for offer in dict.fromkeys(found) if offer != typed][:MOST_COMPLETIONS]

    def as_saved(self) -> Saved:
        """Only the answers that count now, in the order in which they are asked."""
        given = {step.question.key: step.answer for step in self.state.steps if step.origin == "given"}
        edits = {key: line for key, line in self.answers.items() if key.startswith(("edit:", "add:"))}
        return self._saved(given | edits)

    def save_draft(self) -> None:
        if self.keeper and self.answers:
            try:
                self.keeper.keep(self._saved(self.answers)._replace(draft=self._bookmark()))
            except InputError as error:
                self.tell(error.text)

    def tell(self, problem: Text) -> None:
        if (warning := Paragraph(problem, "warning")) not in self.news:
            self.news.append(warning)

    def take_news(self) -> tuple[Paragraph, ...]:
        while settings.problems:
            self.tell(settings.problems.pop(0))
        news, self.news = tuple(self.news), []
        return news

    def _saved(self, answers: Answers) -> Saved:
        named = {name: value for name in SAVED_OPTIONS if (value := getattr(self.options, name))}
        return Saved(self.name, answers, self.context.today, named, self.context.settings)

    def _bookmark(self) -> dict[str, str]:
        """Where to resume, and what to call the draft in a list: its title, else the first text typed."""
        titles = (title_of(proposal.record) for proposal in self.state.proposals)
        texts = (
            answer_text(step.question, step.answer).render(self.options.ui)
            for step in self.state.steps
            if step.question.kind in ("text", "record") and step.answer and not step.question.remember
        )
        return {"at": self.reopened, "about": next(filter(None, titles), "") or next(texts, "")}

    def _settle(self, answers: dict[str, Answer], state: State) -> None:
        self.answers, self.state = answers, state
        if self._on_state:
            self._on_state(state)

    def _remember(self, key: str, answer: str) -> None:
        try:
            settings.save(key, answer)
        except InputError as error:
            self.tell(error.text)


def _with_saved_options(options: Namespace, saved: Saved | None) -> Namespace:
    """The command line outranks the file."""
    if saved is None:
        return options
    from tui.usage import validate

    named = {name: getattr(options, name) or saved.options.get(name, "") for name in SAVED_OPTIONS}
    restored = Namespace(**vars(options) | named)
    validate(restored)
    return restored
