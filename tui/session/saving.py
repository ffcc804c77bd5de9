"""Getting the work out in the middle of a conversation: to a file, or to the clipboard."""

import os
import re

from knowledge.interview.question import Option
from knowledge.text import InputError, Text, fold
from tui import answer_file, files, results
from tui.session.asking import ask, confirm, note, own_question, put
from tui.session.keys import name_of
from tui.session.records_in import title_of
from tui.session.session import Session
from tui.session.view import Cancelled, Flow, View
from tui.usage import FORMATS
from tui.words import words

EXTENSIONS = {"mrk": ".mrk", "mrc": ".mrc", "xml": ".xml", "json": ".json", "answers": ".toml"}


def save(session: Session, path: str = "") -> Flow[None]:
    title = name_of("save")
    records = results.outgoing(session.state.proposals, session.options)
    kinds = [*(FORMATS if records else ()), *(["answers"] if session.name else [])]
    if not kinds:
        raise InputError(words("session.no_record_yet"))
    extension = os.path.splitext(path)[1].lower()
    kind = next((kind for kind in kinds if EXTENSIONS.get(kind) == extension), "")
    if not kind:
        options = [Option(kind, words(f"session.as_{kind}")) for kind in kinds]
        usual = results.format_for(records, session.options) if records else "answers"
        unfinished = note("session.not_finished", "warning") if records and session.state.question else ()
        which = own_question("session.save_what", options=options, default=usual)
        kind = yield from ask(View(title, which, notes=unfinished), str)
    folder = note("session.folder", "quiet", name=files.resolve("."))
    naming = View(title, own_question("session.save_where", "text", default=_free_name(session, kind)), blocks=folder)
    while True:
        path = path or (yield from ask(naming, str))
        try:
            if (yield from _may_write(session, path, title)):
                _write(session, records, kind, path)
                session.news += note("session.saved", "good", name=files.resolve(path))
                return
            naming = naming._replace(typed=path, error=None)
        except InputError as error:
            naming = naming._replace(typed=path, error=error.text)
        path = ""


def copy(session: Session) -> Flow[None]:
    records = results.outgoing(session.state.proposals, session.options)
    if not records:
        raise InputError(words("session.no_record_yet"))
    if len(records) > 1:
        options = [Option(str(place), each.proposal.label) for place, each in enumerate(records)]
        which = own_question("session.copy_which", options=[*options, Option("all", words("session.all_records"))])
        chosen = yield from ask(View(name_of("copy"), which), str)
        records = records if chosen == "all" else [records[int(chosen)]]
    format = results.format_for(records, session.options) if session.display == "marc" else session.display
    yield from put(View(name_of("copy"), kind="bare", text=results.as_text(records, format)))


def _may_write(session: Session, path: str, title: Text) -> Flow[bool]:
    target = files.resolve(path)
    if path == "-" or (os.path.exists(target) and not os.path.isfile(target)):
        raise InputError(words("session.not_a_file", name=path))
    if not os.path.exists(target):
        return True
    is_input = os.path.realpath(target) in {os.path.realpath(files.resolve(name)) for name in session.inputs}
    try:
        return (yield from confirm(title, "session.replace_input" if is_input else "session.replace", name=path))
    except Cancelled:
        return False


def _write(session: Session, records: list[results.Outgoing], kind: str, path: str) -> None:
    if kind != "answers":
        results.write_records(records, kind, path)
        return
    prompts = {step.question.key: step.question.prompt.render(session.options.ui) for step in session.state.steps}
    with files.writing(path) as stream:
        stream.write(answer_file.to_toml(session.as_saved(), prompts).encode())


def _free_name(session: Session, kind: str) -> str:
    titles = (title_of(proposal.record) for proposal in reversed(session.state.proposals))
    stem = "-".join(re.findall("[a-z0-9]+", fold(next(filter(None, titles), "")))[:6])[:60] or "katalaguna"
    name, number = stem + EXTENSIONS.get(kind, ".txt"), 1
    while os.path.lexists(files.resolve(name)):
        number += 1
        name = f"{stem}-{number}{EXTENSIONS.get(kind, '.txt')}"
    return name
