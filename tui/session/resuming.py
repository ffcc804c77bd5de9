"""Picking an unfinished conversation up again."""

import time
from argparse import Namespace

from knowledge.interview.question import Option
from knowledge.text import Text
from tui import drafts
from tui.drafts import Draft
from tui.session.asking import ask, own_question
from tui.session.session import Session
from tui.session.view import Cancelled, Flow, View
from tui.words import words

LONGEST_LABEL = 60


def label(draft: Draft) -> Text:
    when = time.strftime("%Y-%m-%d %H:%M", time.localtime(draft.modified))
    parts = [draft.saved.draft.get("about", "")[:LONGEST_LABEL], words(f"menu.{draft.saved.conversation}"), when]
    return Text.join(" · ", filter(None, [*parts, words("menu.in_use") if draft.in_use else None]))


def reopen(draft: Draft, options: Namespace) -> Session:
    session = Session(draft.saved.conversation, options, saved=draft.saved)
    session.keep_draft(draft)
    return session


def pick(options: Namespace) -> Flow[Session]:
    """`Cancelled` if the user goes back, or discards the last draft."""
    title = words("menu.resume")
    while waiting := drafts.unfinished():
        listed = [Option(str(place), label(draft)) for place, draft in enumerate(waiting)]
        which = own_question("menu.which_draft", options=[*listed, Option("discard", words("menu.discard"))])
        chosen = yield from ask(View(title, which._replace(default="0")), str)
        if chosen != "discard":
            return reopen(waiting[int(chosen)], options)
        try:
            places = yield from ask(View(title, own_question("menu.discard_which", "many", listed)), list)
        except Cancelled:
            continue
        for place in places:
            drafts.discard(waiting[int(place)])
    raise Cancelled
