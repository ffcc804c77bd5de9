"""Ways of sitting at the program: Textual's pilot, and a real pseudo-terminal read through a terminal emulator."""

import asyncio
import os
import sys
import time

import pexpect
import pyte
from textual import events

from tests.support import PROGRAM, ROOT
from tui.fullscreen.app import Katalaguna

DEMO = ("-m", "tests.tui.demo_program")


class Paste(str):
    pass


class Key(str):
    pass


ENTER, ESC, TAB, DOWN, UP = map(Key, ("enter", "escape", "tab", "down", "up"))


def screen_of(app):
    return "\n".join(strip.text.rstrip() for strip in app.screen._compositor.render_strips())


def drive(flow, options, *inputs, size=(80, 24)):
    """Text is typed, a `Key` pressed, a `Paste` pasted, a pair resizes, and a function is shown the screen."""
    app = Katalaguna(flow, next(flow), options)

    async def sit():
        async with app.run_test(size=size) as pilot:
            for given in inputs:
                if app.is_over:
                    break
                if callable(given):
                    await pilot.pause()
                    given(screen_of(app))
                elif isinstance(given, tuple):
                    await pilot.resize_terminal(*given)
                elif isinstance(given, Paste):
                    await app.on_event(events.Paste(str(given)))
                elif isinstance(given, Key):
                    await app.on_event(events.Key(str(given), None))
                else:
                    for character in given:
                        await app.on_event(events.Key(_key_name(character), character))
            if not app.is_over:
                await pilot.pause()
                app.last_screen = screen_of(app)

    asyncio.run(sit())
    return app


def _key_name(character):
    return {" ": "space", "+": "plus", "-": "minus"}.get(character, character)


def shows(*texts):
    def check(screen):
        for text in texts:
            assert text in screen, screen

    return check


class Terminal:
    def __init__(self, *arguments, size=(80, 24), encoding="utf-8", program=PROGRAM, **environment):
        self.screen = pyte.Screen(*size)
        self.encoding = encoding
        self.received = b""
        self._stream = pyte.ByteStream(self.screen)
        if encoding != "utf-8":
            self._stream.select_other_charset("@")
        env = {**os.environ, "TERM": "xterm-256color", **environment}
        self.child = pexpect.spawn(program, list(map(str, arguments)), env=env, dimensions=size[::-1])
        self.child.delaybeforesend = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.child.close(force=True)

    @property
    def text(self):
        return "\n".join(line.rstrip() for line in self.screen.display)

    def send(self, keys):
        self.child.send(keys if isinstance(keys, bytes) else keys.encode(self.encoding))
        return self

    def read(self, seconds):
        """False once the program has closed the terminal."""
        try:
            data = self.child.read_nonblocking(65536, seconds)
        except pexpect.TIMEOUT:
            return True
        except pexpect.EOF:
            return False
        self.received += data
        self._stream.feed(data)
        return True

    def see(self, text, patience=60):
        deadline = time.monotonic() + patience
        while text not in self.text:
            assert self.read(0.05) and time.monotonic() < deadline, f"no {text!r} in:\n{self.text}"
        return self

    def settle(self):
        """Read until nothing more comes; give what came."""
        start, before = len(self.received), -1
        while len(self.received) != before:
            before = len(self.received)
            self.read(0.4)
        return self.received[start:]

    def status(self, patience=60):
        deadline = time.monotonic() + patience
        while self.read(0.1):
            assert time.monotonic() < deadline, self.text
        self.child.close()
        assert b"Traceback" not in self.received
        return self.child.exitstatus


def at_demo(*arguments, **how):
    return Terminal(*DEMO, *arguments, "--ui", "en", program=sys.executable, PYTHONPATH=str(ROOT), **how)
