"""`katalaguna` alone: the menu."""

import sys
from argparse import ArgumentParser, Namespace
from importlib import import_module

from knowledge.display import Paragraph
from knowledge.interview.engine import SCRIPTS
from knowledge.interview.question import Option
from knowledge.text import InputError
from tui import console, converse, drafts, settings
from tui.session import conversation, resuming
from tui.session.asking import note, own_question, put
from tui.session.session import Session
from tui.session.view import Cancelled, Flow, Quit, View
from tui.status import log_fault
from tui.words import words

ENTRIES = ("compare", "describe", "link", "early-compare", "check", "explain", "train", "resume", "settings")


class Menu:
    def __init__(self, options: Namespace) -> None:
        self.options = options
        self.session: Session | None = None
        self.notes: list[Paragraph] = []
        self.used = False

    def choose(self) -> Flow[str]:
        """Until something needs the bare terminal: a result to print, another command, or another front end."""
        while True:
            self.session = None
            entry = yield from self._entry()
            self.used = True
            try:
                if entry == "settings":
                    yield from self._settings()
                    return ""
                if entry in SCRIPTS:
                    self.session = Session(entry, self.options)
                    self.session.keep_draft()
                elif entry == "resume" and drafts.unfinished():
                    self.session = yield from resuming.pick(self.options)
                elif entry == "resume":
                    self.notes += note("menu.no_drafts")
                else:
                    return entry
            except Cancelled:
                continue
            except InputError as error:
                self.notes.append(Paragraph(error.text, "warning"))
            if session := self.session:
                if (yield from conversation.converse(session, converse.title_for(session.name), from_menu=True)):
                    return ""
                if session.keeper:
                    session.keeper.release()

    def _settings(self) -> Flow[None]:
        from tui.session.preferences import change_settings

        try:
            yield from change_settings(self.options)
        except Cancelled:
            return

    def _entry(self) -> Flow[str]:
        options = [Option(entry, words(f"menu.{entry}"), words(f"menu.{entry}_help")) for entry in ENTRIES]
        question = own_question("menu.prompt", options=options)
        if waiting := drafts.unfinished():
            self.notes += note(
                "menu.left_unfinished", about=resuming.label(waiting[0]), number=ENTRIES.index("resume") + 1
            )
            question = question._replace(default=None if self.used or waiting[0].in_use else "resume")
        profile = self.options.profile or settings.load().get("profile", "rlpe")
        while settings.problems:
            self.notes.append(Paragraph(settings.problems.pop(0), "warning"))
        view = View(
            words("menu.title"), question, commands=("quit",), notes=tuple(self.notes), aside=False, profile=profile
        )
        self.notes = []
        while True:
            reply = yield from put(view._replace(blocks=note("menu.welcome", "quiet")))
            try:
                return str(question.accept(reply.typed or ""))
            except InputError as error:
                view = view._replace(error=error.text, notes=())


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    pass


def run(options: Namespace) -> int:
    menu = Menu(options)
    while True:
        try:
            command = converse.run_flow(menu.choose(), options)
        except Quit as leaving:
            if menu.session:
                return converse.conclude(menu.session, leaving)
            return 0 if menu.used and leaving.how == "end" else converse.status_on(leaving)
        try:
            if menu.session:
                converse.conclude(menu.session)
                if options.output or not sys.stdout.isatty():
                    return 0  # a second result would overwrite this one, or run on from it
                _pause(options)
            elif command:
                _hand_over(command, options)
        except InputError as error:
            if not sys.stdin.isatty():
                raise
            menu.notes.append(Paragraph(error.text, "warning"))
        except Quit as leaving:
            return converse.status_on(leaving)
        except OSError:
            raise
        except Exception as error:  # a fault in one entry leaves the others usable
            menu.notes.append(Paragraph(log_fault(error), "warning"))


def _hand_over(command: str, options: Namespace) -> None:
    console.printed = False
    import_module(f"tui.commands.{command}").from_menu(Namespace(**vars(options) | {"command": command}))
    if console.printed:
        _pause(options)


def _pause(options: Namespace) -> None:
    """The full screen is about to cover what has just been printed."""
    if converse.wants_full_screen(options):
        from tui.linemode import wait_for_enter

        wait_for_enter(words("menu.pause"), options)
