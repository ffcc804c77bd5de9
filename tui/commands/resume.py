"""`resume`: reopen an unfinished conversation at the question where it stopped."""

from argparse import ArgumentParser, Namespace

from tui import console, converse, drafts
from tui.session import conversation, resuming
from tui.session.session import Session
from tui.session.view import Cancelled, Flow, Quit
from tui.words import words


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    pass


def run(options: Namespace) -> int:
    waiting = drafts.unfinished()
    if not waiting:
        console.say(words("menu.no_drafts"), options.ui)
        return 0
    if len(waiting) == 1:
        return converse.carry_on(resuming.reopen(waiting[0], options))
    opened: list[Session] = []

    def pick_and_carry_on() -> Flow[None]:
        opened.append((yield from resuming.pick(options)))
        yield from conversation.converse(opened[0], converse.title_for(opened[0].name))

    try:
        converse.run_flow(pick_and_carry_on(), options)
    except Cancelled:
        return 0
    except Quit as leaving:
        return converse.conclude(opened[0], leaving) if opened else converse.status_on(leaving)
    return converse.conclude(opened[0])
