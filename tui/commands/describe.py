"""`describe [--answers FILE]`: the full interview, or the replay of any saved conversation."""

import sys
from argparse import ArgumentParser, Namespace

from knowledge.text import InputError
from tui import answer_file, console, converse, results
from tui.session.records_in import named_file, only_record
from tui.session.session import Session
from tui.words import words


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    parser.add_argument("--answers", metavar=words("cli.a_file").render(ui), help=words("cli.answers").render(ui))


def run(options: Namespace) -> int:
    if options.answers is None:
        return converse.converse("describe", options)
    session = _replayed(options)
    state = session.state
    if state.question and state.error and state.question.key in session.answers:
        raise InputError(
            words("session.refused", key=state.question.key, prompt=state.question.prompt, cause=state.error)
        )
    if state.question and (options.answers == "-" or not sys.stdin.isatty()):
        raise converse.unanswered(state.question, state.error)
    if state.question:
        session.keep_draft()
        return converse.carry_on(session)
    results.deliver(state, session.options)
    if unused := [key for key in session.answers if key not in session.as_saved().answers]:
        console.say(words("session.unused", keys=", ".join(unused)), options.ui)
    return 0


def _replayed(options: Namespace) -> Session:
    from tui.files import reading

    with reading(options.answers) as stream:
        saved = answer_file.from_toml(stream.read(answer_file.LARGEST_FILE + 1), options.answers)
    saved = saved._replace(draft={})
    while True:
        session = Session(saved.conversation, options, saved=saved)
        # A file written by hand may name a file of records where the interview expects the record itself.
        asked = [step.question for step in session.state.steps] + [session.state.question]
        given = ((each.key, saved.answers.get(each.key)) for each in asked if each and each.kind == "record")
        named = {key: path for key, answer in given if isinstance(answer, str) and (path := named_file(answer))}
        if not named:
            return session
        saved = saved._replace(answers={**saved.answers, **{key: only_record(path) for key, path in named.items()}})
