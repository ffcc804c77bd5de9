"""A program on a pseudo-terminal, with the time at which each of its answers ends."""

import os
import re
import select
import time
from collections.abc import Sequence
from pathlib import Path

import pexpect

QUIET = 0.04  # seconds without a byte, after which a screen is taken to be drawn
PATIENCE = 60
# What prompt_toolkit sends each time that it takes the keyboard.
LINE_PROMPT = b"\x1b[?2004h"

TEXTUAL_EMPTY = """
from textual.app import App
from textual.widgets import Static
class Empty(App):
    def compose(self):
        yield Static("ready")
Empty().run()
"""
TEXTUAL_INPUT = """
from textual.app import App
from textual.widgets import Input, Static
class Asking(App):
    def compose(self):
        yield Static("ready")
        yield Input()
    def on_input_submitted(self, event):
        self.query_one(Static).update(event.value)
        event.input.clear()
Asking().run()
"""
BARE_PROMPT = """
from prompt_toolkit import PromptSession
session = PromptSession()
while True:
    session.prompt("ready> ")
"""


class Sitting:
    def __init__(self, command: Sequence[str], size: tuple[int, int] = (80, 24), **environment: str) -> None:
        self.received = b""
        self._since = time.perf_counter()
        env = {**os.environ, "PROMPT_TOOLKIT_NO_CPR": "1", **environment}
        self.child = pexpect.spawn(command[0], list(command[1:]), env=env, dimensions=size[::-1])

    def __enter__(self) -> "Sitting":
        return self

    def __exit__(self, *_: object) -> None:
        self.child.ptyproc.delayafterclose = self.child.ptyproc.delayafterterminate = 0.02
        self.child.terminate(force=True)
        self.child.close()

    def send(self, keys: str) -> "Sitting":
        self.received, self._since = b"", time.perf_counter()
        os.write(self.child.child_fd, keys.encode())
        return self

    def _read(self, seconds: float) -> bool:
        if not select.select([self.child.child_fd], [], [], seconds)[0]:
            return False
        self.received += os.read(self.child.child_fd, 65536)
        return True

    def until(self, mark: bytes) -> float:
        """Seconds from the start, or from the last keys, until this has been sent."""
        while mark not in self.received or not self.received:
            if not self._read(PATIENCE):
                raise TimeoutError(f"no {mark!r} after {self.received[-2000:]!r}")
        return time.perf_counter() - self._since

    def drawn(self, mark: bytes = b"") -> float:
        """Likewise, but to the last byte of what follows it."""
        seconds = self.until(mark)
        while self._read(QUIET):
            seconds = time.perf_counter() - self._since
        return seconds

    def listen(self, seconds: float) -> int:
        """How many bytes come in this time."""
        before, deadline = len(self.received), time.perf_counter() + seconds
        while (left := deadline - time.perf_counter()) > 0:
            self._read(left)
        return len(self.received) - before


def megabytes(process: int, measure: str = "VmHWM") -> float:
    """From Linux's /proc: `VmHWM` is the peak resident size, and `Pss` counts a share of each shared page."""
    report = Path(f"/proc/{process}/{'smaps_rollup' if measure == 'Pss' else 'status'}").read_text()
    return int(re.findall(rf"^{measure}:\s*(\d+)", report, re.MULTILINE)[0]) * 1024 / 1e6
