"""Between two prompts, keep the terminal from acting on keys that are meant for the next one."""

import signal
import sys
import termios
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from tui import terminal

_INPUT_FLAGS, _LOCAL_FLAGS, _SPECIAL_KEYS = 0, 3, 6
_DISABLED = b"\xff" if sys.platform == "darwin" else b"\0"


@contextmanager
def keys_held() -> Iterator[None]:
    """On a slow link keys arrive in bursts. Ctrl-Z would suspend, Ctrl-S freeze, and a long paste be cut short."""
    if not terminal.has_line_editing():
        yield
        return
    usual, held = termios.tcgetattr(sys.stdin), termios.tcgetattr(sys.stdin)
    held[_INPUT_FLAGS] &= ~(termios.IXON | termios.ICRNL)
    held[_LOCAL_FLAGS] &= ~(termios.ICANON | termios.ECHO | termios.IEXTEN)
    held[_SPECIAL_KEYS][termios.VSUSP] = held[_SPECIAL_KEYS][termios.VQUIT] = _DISABLED
    held[_SPECIAL_KEYS][termios.VMIN] = 1
    on_termination = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        termios.tcsetattr(sys.stdin, termios.TCSANOW, held)
        yield
    finally:
        with suppress(termios.error):  # the terminal may have gone
            termios.tcsetattr(sys.stdin, termios.TCSANOW, usual)
        signal.signal(signal.SIGTERM, on_termination)
