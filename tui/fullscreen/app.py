"""The app: it hands each key to the view on screen, and each reply to the conversation."""

import asyncio
import signal
from argparse import Namespace

from textual import events
from textual.app import App, ComposeResult
from textual.geometry import Offset, Size

from tui.fullscreen import frame
from tui.fullscreen.driver import Driver
from tui.fullscreen.pane import Pane
from tui.fullscreen.screens import Asking, Body, Browsing, Reading
from tui.fullscreen.scroll import Scroll
from tui.layout import records
from tui.layout.spans import indented, paragraph
from tui.preload import loader
from tui.session.keys import COMMAND_OF_KEY
from tui.session.view import Flow, Reply, View
from tui.words import words

SMALLEST = Size(30, 8)
WIDEST_PAGE = 110


class Katalaguna(App[None], inherit_bindings=False):
    CSS_PATH = "style.tcss"
    ENABLE_COMMAND_PALETTE = False
    AUTO_FOCUS = None

    def __init__(self, flow: Flow[object], view: View, options: Namespace) -> None:
        super().__init__(driver_class=Driver, ansi_color=True)
        self.flow, self.options = flow, options
        self.ending: Exception | None = None  # what ended the flow; it is raised again outside Textual
        self.panes = {name: Pane(name) for name in ("header", "talk", "record", "footer")}
        self._room = Size(0, 0)
        self._beside = 0
        self._last_key = ""
        self._touched: list[records.Touched] = []
        self._fresh: list[records.Touched] = []
        self._scrolls = {"record": Scroll(), "beside": Scroll()}
        self._take(view)

    @property
    def is_over(self) -> bool:
        return self.ending is not None or self.view.kind == "bare"

    def compose(self) -> ComposeResult:
        yield from self.panes.values()

    def on_load(self) -> None:
        if not self.is_headless:
            asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, self.exit)

    def on_ready(self) -> None:
        if not self.is_headless:
            loader.resume()

    async def on_event(self, event: events.Event) -> None:
        """Keys are dealt with here and at once, so those typed ahead on a slow link reach the right question."""
        if not isinstance(event, events.Key | events.Paste | events.Resize):
            await super().on_event(event)
            return
        if self.is_over:
            return
        try:
            if isinstance(event, events.Resize):
                self._room = event.size
                self._draw_frame()
            elif isinstance(event, events.Paste):
                self.body.paste(event.text)
            elif reply := self._reply_to(event):
                loader.pause()
                self._take(self.flow.send(reply))
                self.on_ready()
                self._draw_frame()
            self._draw_talk()
        except Exception as ending:
            self.ending = ending
        if self.is_over:
            self.exit()
        elif isinstance(event, events.Resize):
            await super().on_event(event)

    def _reply_to(self, event: events.Key) -> Reply | None:
        key, after_enter, self._last_key = event.key, self._last_key == "enter", event.key
        if key == "ctrl+j" and not after_enter:  # some terminals end a line with LF, and some with CR LF
            key = "enter"
        if key == "ctrl+c":
            return Reply("interrupt")
        if key == "ctrl+l":
            self.screen.refresh()
            return None
        if command := COMMAND_OF_KEY.get(key):
            reply = self.body.interrupted(command)
            return reply if reply and reply.command in self.view.commands else None
        return self.body.press(key, event.character if event.is_printable else None)

    def _take(self, view: View) -> None:
        self.view, ui = view, self.options.ui
        if not view.aside and (touched := records.touched(view.proposals)) != self._touched:
            before = set(self._touched)
            self._fresh, self._touched = [entry for entry in touched if entry not in before], touched
        self.body: Body
        if view.question:
            self.body = Asking(view, ui, self._fresh)
        else:
            self.body = Browsing(view, ui, self._scrolls["record"]) if view.kind == "record" else Reading(view, ui)

    def _draw_frame(self) -> None:
        view, ui, (width, height) = self.view, self.options.ui, self._room
        self.panes["header"].show([frame.header(view, ui, width)])
        self.panes["footer"].show([frame.footer(view, ui, width)])
        record, beside = self.panes["record"], width - frame.talk_width(view, width)
        if beside != self._beside:
            self._beside, record.display, record.styles.width = beside, bool(beside), beside
        if beside:
            record.show(frame.record_beside(view, ui, beside, height - 2, self._fresh, self._scrolls["beside"]))

    def _draw_talk(self) -> None:
        width, height = self._room
        if width < SMALLEST.width or height < SMALLEST.height:
            self.panes["talk"].show(paragraph(words("keys.too_small").render(self.options.ui), width))
            return
        lines = self.body.lines(min(width - self._beside - 2, WIDEST_PAGE), height - 2, bool(self._beside))
        self.panes["talk"].show(indented(lines, 1))
        if isinstance(self.body, Asking) and self.body.caret:
            # The terminal shows a dead key or an input method's window where its own cursor is.
            self.cursor_position = Offset(self.body.caret[0] + 1, self.body.caret[1] + 1)
