"""Textual's terminal driver, made to survive a byte that is not UTF-8 and to end with its connection."""

import codecs
import os
import select
import signal
from contextlib import suppress

from textual._xterm_parser import XTermParser
from textual.drivers.linux_driver import LinuxDriver

from tui import hangup, terminal

TICK = 0.05
TICKS_FOR_A_CHARACTER = 8  # after which a byte that could have opened a UTF-8 sequence is taken as Latin-1


class Driver(LinuxDriver):
    def run_input_thread(self) -> None:
        parser = XTermParser()
        decoder = codecs.getincrementaldecoder("utf-8")(terminal.STRAY_BYTES)
        idle = 0
        while not self.exit_event.is_set():
            if select.select([self.fileno], [], [], TICK)[0]:
                if not (received := self._read()):
                    hangup.announce()  # the terminal has gone, and SIGHUP may never be sent
                    return
                typed, idle = decoder.decode(received), 0
            else:
                idle += 1
                typed = decoder.decode(b"", final=True) if idle == TICKS_FOR_A_CHARACTER else ""
            for event in (*(parser.feed(typed) if typed else ()), *parser.tick()):
                self.process_message(event)

    def _read(self) -> bytes:
        with suppress(OSError):
            return os.read(self.fileno, 4096)
        return b""

    def _get_terminal_size(self) -> tuple[int, int]:
        """The terminal's own word: COLUMNS and LINES go stale when the window is resized."""
        with suppress(OSError):
            width, height = os.get_terminal_size(self.fileno)
            return width or 80, height or 24
        return 80, 24

    def close(self) -> None:
        super().close()
        for number in (signal.SIGTSTP, signal.SIGCONT):  # or `fg` would bring a closed screen back
            signal.signal(number, signal.SIG_DFL)
