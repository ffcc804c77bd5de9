"""Ending when the connection does: unwinding, so that half-written files go and accepted corrections are saved."""

import os
import select
import signal
import threading
from contextlib import suppress

from tui.status import HUNG_UP

GRACE = 20  # seconds to tidy up in, after which SIGALRM ends the process whatever it is doing
_STANDARD_ERROR = 2


class HungUp(SystemExit):
    pass


def end_with_terminal() -> None:
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGHUP, _leave)


def _leave(*_: object) -> None:
    let_go()
    raise HungUp(HUNG_UP)


def let_go() -> None:
    """Nobody is listening any more: from here on, printing neither fails nor blocks."""
    signal.signal(signal.SIGHUP, signal.SIG_IGN)
    signal.signal(signal.SIGCONT, signal.SIG_DFL)  # it comes with SIGHUP, and would start the full screen again
    signal.alarm(GRACE)
    with suppress(OSError):
        nowhere = os.open(os.devnull, os.O_RDWR)
        for descriptor in range(_STANDARD_ERROR + 1):
            os.dup2(nowhere, descriptor)


def is_gone(wait: bool = False) -> bool:
    listener = select.poll()
    listener.register(_STANDARD_ERROR, 0)  # errors and hang-ups are reported without being asked for
    return any(events & (select.POLLERR | select.POLLHUP) for _, events in listener.poll(None if wait else 0))


def announce() -> None:
    """From another thread, which has seen the connection go."""
    signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGHUP)


def watch_connection() -> None:
    """Without a terminal, sshd sends no signal when the connection drops: it only closes its pipes."""

    def watch() -> None:
        if is_gone(wait=True):
            announce()

    if not os.isatty(_STANDARD_ERROR):
        threading.Thread(target=watch, daemon=True).start()
