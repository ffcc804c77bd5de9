"""Hold a conversation in whichever front end the terminal allows, and see to its ending."""

from argparse import Namespace
from collections.abc import Callable

from knowledge.interview.engine import Script, State
from knowledge.interview.question import Answers, Question
from knowledge.text import Text
from tui import console, drafts, hangup, results, settings, terminal
from tui.session import conversation as flows
from tui.session.asking import note
from tui.session.session import Session
from tui.session.view import Flow, Quit, Result
from tui.status import HUNG_UP, AnswerNeeded
from tui.words import TEXTS, words


def wants_full_screen(options: Namespace) -> bool:
    return not options.plain and terminal.has_full_screen() and settings.load().get("mode") != "line"


def run_flow(flow: Flow[Result], options: Namespace) -> Result:
    if wants_full_screen(options):
        from tui.fullscreen import run
    else:
        from tui.linemode import run
    hangup.end_with_terminal()
    try:
        return run(flow, options)
    except hangup.HungUp:
        raise Quit("hangup") from None
    except (Quit, OSError) as ending:
        if isinstance(ending, BrokenPipeError) or not hangup.is_gone():
            raise
        hangup.let_go()
        raise Quit("hangup") from None


def title_for(name: str) -> Text:
    return words(f"menu.{name}") if name in TEXTS.load("menu")["text"] else Text.literal(name)


def converse(conversation: str | Script, options: Namespace, answers: Answers | None = None) -> int:
    """A conversation named in `engine.SCRIPTS` is kept as a draft until its result is out."""
    session = Session(conversation, options, answers)
    if session.name:
        session.keep_draft()
        if drafts.any_waiting():
            session.news += note("session.draft_waiting", "quiet")
    return carry_on(session)


def hold(
    script: str | Script,
    options: Namespace,
    answers: Answers | None = None,
    on_state: Callable[[State], object] | None = None,
    title: Text | None = None,
) -> State:
    """Without a draft and without printing the result. If the user leaves early, the state still has a question."""
    session = Session(script, options, answers, on_state=on_state)
    try:
        run_flow(flows.converse(session, title or title_for(getattr(options, "command", ""))), options)
    except Quit as leaving:
        if leaving.how == "interrupt":
            raise KeyboardInterrupt from None
        if leaving.how == "hangup":
            raise SystemExit(HUNG_UP) from None
        if leaving.how == "end" and session.state.question:
            raise unanswered(session.state.question) from None
    return session.state


def carry_on(session: Session) -> int:
    try:
        run_flow(flows.converse(session, title_for(session.name)), session.options)
    except Quit as leaving:
        return conclude(session, leaving)
    return conclude(session)


def conclude(session: Session, leaving: Quit | None = None) -> int:
    """The result if there is one; otherwise what there is so far, and how to get back to it."""
    how = leaving.how if leaving else ""
    if how == "hangup":
        return HUNG_UP
    if session.state.question is None and how != "interrupt":
        results.deliver(session.state, session.options)
        if session.keeper:
            session.keeper.finish()
        return 0
    if how != "end":
        results.leave_unfinished(session.state, session.options)
    put_by(session)
    return status_on(leaving) if leaving else 0


def status_on(leaving: Quit) -> int:
    if leaving.how == "end" and leaving.at:
        raise unanswered(leaving.at)
    return leaving.status


def put_by(session: Session) -> None:
    if not session.keeper or not session.answers:
        return
    if not session.keeper.is_current:
        session.save_draft()
    if session.keeper.is_current:
        console.say(words("session.put_by"), session.options.ui)
    else:  # the disk is full: the scrollback is the only place left
        from tui.answer_file import to_toml

        console.say(words("session.answers_follow"), session.options.ui)
        console.say(Text.literal(to_toml(session.as_saved())), session.options.ui, wrap=False)
    session.keeper.release()


def unanswered(question: Question, error: Text | None = None) -> AnswerNeeded:
    parts = [words("session.answer_needed", key=question.key, prompt=question.prompt)]
    if question.options:
        parts.append(words("session.its_options", values=", ".join(option.value for option in question.options)))
    return AnswerNeeded(Text.join(" ", [*parts, *filter(None, [error])]))
