"""Questions of the interface's own (which file? which answer?), and the commands that work at any question."""

from collections.abc import Callable, Iterable
from typing import Any

from knowledge.display import Block, Facts, Paragraph, Tone
from knowledge.interview.question import Kind, Option, Question
from knowledge.text import InputError, Text
from tui.session.keys import KEYS, key_label, name_of
from tui.session.view import WAYS_OUT, Cancelled, Flow, Quit, Reply, Result, View
from tui.words import words

NO_REASON = Text.literal("")
# Offered where the question has no palette of its own.
COMMON_CHARACTERS = "á é í ó ú ü ñ Á É Í Ó Ú Ñ ç Ç à è ò ï â ê ô ã õ ß º ª « » ¿ ¡ · © €"


def own_question(name: str, kind: Kind = "choice", options: Iterable[Option] = (), **attributes: Any) -> Question:
    prompt = words(name, **attributes.pop("slots", {}))
    return Question(name, kind, prompt, NO_REASON, options=tuple(options))._replace(**attributes)


def note(name: str, tone: Tone = "plain", /, **slots: object) -> tuple[Paragraph]:
    return (Paragraph(words(name, **slots), tone),)


def put(view: View) -> Flow[Reply]:
    """Show the view until there is an answer, or a command that the caller must carry out."""
    if view.question and view.question.kind in ("text", "lines", "record"):
        view = view._replace(commands=(*view.commands, "characters"))
    while True:
        reply = yield view
        view = view._replace(typed=reply.typed, cursor=reply.cursor, notes=(), error=None)
        try:
            if reply.command == "more":
                reply = reply._replace(command=(yield from _choose_command(view)))
            if reply.command in WAYS_OUT:
                raise Quit(reply.command, view.question)
            if reply.command and reply.command not in view.commands:
                view = view._replace(notes=note("session.not_here", "quiet"))
            elif reply.command == "characters":
                view = yield from _insert_character(view)
            else:
                return reply
        except Cancelled:
            continue


def ask(view: View, parse: Callable[[Any], Result]) -> Flow[Result]:
    """A side question. `parse` may refuse the answer with an `InputError`; going back raises `Cancelled`."""
    assert view.question
    question = view.question
    if question.why != NO_REASON:
        view = view._replace(commands=("why", *view.commands))
    while True:
        reply = yield from put(view)
        view = view._replace(typed=reply.typed, cursor=reply.cursor, notes=(), error=None)
        if reply.command == "why":
            from tui.session.reasons import of_question

            yield from read(name_of("why"), of_question(question))
        elif reply.command:
            raise Cancelled
        else:
            try:
                return parse(question.accept(reply.typed or ""))
            except InputError as error:
                view = view._replace(error=error.text)


def confirm(title: Text, name: str, /, **slots: object) -> Flow[bool]:
    options = (Option("no", words("session.no")), Option("yes", words("session.yes")))
    return (yield from ask(View(title, own_question(name, options=options, slots=slots, default="no")), str)) == "yes"


def read(title: Text, blocks: Iterable[Block], commands: tuple[str, ...] = ()) -> Flow[str]:
    """A page to read. Gives the command that closed it."""
    page = View(title, kind="page", blocks=tuple(blocks), commands=("back", *commands, "quit"))
    return (yield from put(page)).command


def look_up(topic: str, profile: str) -> Flow[None]:
    from tui.looking_up import browse

    yield from browse(topic, profile)


def _choose_command(view: View) -> Flow[str]:
    options = []
    for command, keys in KEYS.items():
        if command in view.commands and command != "more":
            shortcut = f" ({', '.join(map(key_label, keys))})" if keys else ""
            options.append(Option(command, Text.join("", [words(f"keys.{command}_does"), shortcut])))
    return (yield from ask(View(view.title, own_question("session.which_command", options=options)), str))


def _insert_character(view: View) -> Flow[View]:
    assert view.question
    characters = dict.fromkeys((view.question.palette or COMMON_CHARACTERS).split())
    options = [Option(character, Text.literal(character)) for character in characters]
    typed = view.typed if isinstance(view.typed, str) else "\n".join(view.typed or [])
    so_far = (Facts(((words("session.so_far"), Text.literal(typed)),)),) if typed else ()
    chosen = yield from ask(
        View(view.title, own_question("session.which_character", options=options), blocks=so_far), str
    )
    at = len(typed) if view.cursor is None else view.cursor
    return view._replace(typed=typed[:at] + chosen + typed[at:], cursor=at + len(chosen))
