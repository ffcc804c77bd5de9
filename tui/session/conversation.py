"""The loop of a conversation: show where it stands, take an answer or carry out a command, and again."""

from functools import partial

from knowledge.interview.engine import State
from knowledge.interview.question import Option, Question
from knowledge.interview.talk import Step
from knowledge.text import InputError, Text
from tui.layout.fields import leader_entry
from tui.results import outcome_blocks
from tui.session import fields, reasons
from tui.session.asking import ask, look_up, note, own_question, put, read
from tui.session.keys import name_of
from tui.session.records_in import take_record
from tui.session.session import Session
from tui.session.view import Cancelled, Flow, Quit, Reply, View
from tui.status import log_fault
from tui.words import words

RECORD_COMMANDS = ("record", "copy", "view", "edit", "add", "remove")
CLOSING_CHOICES = ("record", "save", "copy", "answers", "overrule")


def converse(session: Session, title: Text, from_menu: bool = False) -> Flow[bool]:
    """True once the cataloguer is done with the outcome; False if they went back to the menu."""
    view = None
    while True:
        if view is None:
            state = session.standing()
            if not state.question and not (session.name or state.proposals or state.pinned or outcome_blocks(state)):
                return True
            view = _view(session, state, title, from_menu)
        reply = yield from put(view._replace(notes=session.take_news()))
        view = view._replace(typed=reply.typed, cursor=reply.cursor, error=None)
        assert view.question
        before = (session.state, session.reopened, session.display)
        try:
            if view.kind == "outcome" and not reply.command:
                reply = Reply(str(view.question.accept(reply.typed or "")))
            if reply.command in ("finish", "menu"):
                return reply.command == "finish"
            if reply.command == "back" and not session.back():
                if from_menu:
                    return False
                session.news += note("session.at_the_start", "quiet")
            elif reply.command:
                yield from _obey(session, view, reply)
            else:
                yield from _answer(session, view.question, reply, title)
                view = None
        except Cancelled:
            pass
        except InputError as error:
            if reply.command:
                session.tell(error.text)
            elif view:
                view = view._replace(error=error.text)
        except Quit:
            raise
        except Exception as error:  # a fault of ours must not end the conversation
            session.tell(log_fault(error))
        if view and before != (session.state, session.reopened, session.display):
            again = _view(session, session.standing(), title, from_menu)
            same_question = again.question and view.question and again.question.key == view.question.key
            view = again._replace(typed=view.typed, cursor=view.cursor) if same_question else again


def _view(session: Session, state: State, title: Text, from_menu: bool) -> View:
    commands = ["why", "back", "lookup", "more", "quit"]
    commands += ["answers"] if session.state.steps else []
    commands += ["overrule"] if _verdict_step(session) else []
    commands += ["save"] if session.name or session.state.proposals else []
    commands += RECORD_COMMANDS if session.state.proposals else []
    commands += ["menu"] if from_menu else []
    step = session.step_reopened
    if step and step.origin != "given":  # not the cataloguer's own answer, so it is only a suggestion
        state, step = state._replace(question=step.question._replace(default=step.answer)), None
    profiles = [proposal.profile for proposal in session.state.proposals]
    view = View(
        title,
        state.question,
        commands=tuple(commands),
        pinned=state.pinned,
        blocks=state.shown,
        error=state.error,
        typed=state.refused,
        previous=step.answer if step else None,
        steps=state.steps,
        proposals=state.proposals,
        displays=fields.displays(session),
        aside=False,
        profile=session.options.profile or next(iter(profiles), ""),
    )
    if state.question:
        return view._replace(complete=partial(session.completions, state.question))
    choices = ["finish", *(command for command in CLOSING_CHOICES if command in commands)]
    options = [Option(choice, words(f"session.then_{choice}")) for choice in choices]
    closing = own_question("session.finished", options=options, default="finish")
    return view._replace(kind="outcome", question=closing, blocks=outcome_blocks(state))


def _answer(session: Session, question: Question, reply: Reply, title: Text) -> Flow[None]:
    answer = reply.typed or ""
    if question.kind == "record" and isinstance(answer, str):
        given = yield from take_record(answer, title)
        session.answer(question, given.answer)
        session.inputs += [given.path] if given.path else []
        for problem in given.problems:
            session.tell(problem)
    else:
        session.answer(question, answer)


def _obey(session: Session, view: View, reply: Reply) -> Flow[None]:
    assert view.question
    argument = reply.argument
    match reply.command:
        case "why" if argument:
            yield from fields.why(session, argument)
        case "why":
            yield from _why(session, view)
        case "lookup":
            yield from look_up(argument or view.question.topic, view.profile)
        case "answers":
            yield from _change_an_answer(session)
        case "overrule" if step := _verdict_step(session):
            session.reopen(step.question.key)
        case "record":
            yield from fields.browse(session)
        case "view":
            fields.next_display(session, argument)
            yield from fields.browse(session)
        case "edit":
            yield from fields.edit(session, argument)
        case "add":
            yield from fields.add(session, argument)
        case "remove":
            yield from fields.remove(session, argument)
        case "save" | "copy":
            from tui.session import saving

            yield from saving.save(session, argument) if reply.command == "save" else saving.copy(session)


def _why(session: Session, view: View) -> Flow[None]:
    assert view.question
    blocks = reasons.of_question(view.question) if view.kind == "question" else []
    blocks += reasons.of_blocks((*view.pinned, *view.blocks))
    if view.kind == "outcome":
        entries = (entry for proposal in view.proposals for entry in (leader_entry(proposal), *proposal.entries))
        blocks += [block for entry in entries if entry.rule for block in reasons.of_entry_in_brief(entry)]
    if (yield from read(name_of("why"), blocks or note("session.nothing_to_explain"), ("lookup",))) == "lookup":
        yield from look_up(view.question.topic, view.profile)


def _change_an_answer(session: Session) -> Flow[None]:
    options = [Option(step.question.key, reasons.step_text(step)) for step in session.state.steps]
    which = own_question("session.which_answer", options=options)
    session.reopen((yield from ask(View(name_of("answers"), which), str)))


def _verdict_step(session: Session) -> Step | None:
    return next((step for step in reversed(session.state.steps) if step.question.overrules), None)
