"""The full screen, on Textual."""

import os
from argparse import Namespace

from tui.preload import loader
from tui.session.view import Flow, Quit, Reply, Result
from tui.words import words

# Read when Textual is imported. Under that protocol, dead keys reach us as the bare accent in some terminals.
os.environ.setdefault("TEXTUAL_DISABLE_KITTY_KEY", "1")
# A key is drawn at the next frame. No frame is drawn unless something has changed.
os.environ.setdefault("TEXTUAL_FPS", "500")


def run(flow: Flow[Result], options: Namespace) -> Result:
    from tui.fullscreen.app import Katalaguna

    try:
        view = next(flow)
        while True:
            if view.kind == "bare":
                _show_bare(view.text, options)
                view = flow.send(Reply("back"))
                continue
            app = Katalaguna(flow, view, options)
            app.run(mouse=False)  # the mouse stays the terminal's, for selecting and pasting
            loader.pause()
            if app.ending:
                raise app.ending
            if app.view.kind != "bare":
                raise Quit("hangup")
            view = app.view
    except StopIteration as end:
        result: Result = end.value
        return result


def _show_bare(text: str, options: Namespace) -> None:
    """On the ordinary screen, where the terminal folds long lines itself and keeps them in its scrollback."""
    from tui.linemode import wait_for_enter
    from tui.linemode.front import show_bare

    show_bare(text, options.ui)
    wait_for_enter(words("keys.pause"), options)
