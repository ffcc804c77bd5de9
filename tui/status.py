"""Exit statuses beyond 0 (done) and 1 (errors found), and what raises them."""

import os

from knowledge.text import InputError, Text
from tui import settings
from tui.words import words

BAD_INPUT = 2
NEEDS_ANSWER = 3
FAULT = 70  # EX_SOFTWARE
HUNG_UP = 129  # these three as a shell reports SIGHUP, SIGINT and SIGPIPE
INTERRUPTED = 130
BROKEN_PIPE = 141


class AnswerNeeded(InputError):
    """A question is open and there is nobody to put it to."""


class Leaving(Exception):
    """The user is leaving the program. `how`: quit, interrupt (Ctrl-C), end (of input) or hangup."""

    def __init__(self, how: str) -> None:
        self.how = how

    @property
    def status(self) -> int:
        return {"end": NEEDS_ANSWER, "interrupt": INTERRUPTED, "hangup": HUNG_UP}.get(self.how, 0)


def log_fault(error: Exception) -> Text:
    """A fault of ours: the traceback goes to a file, and the user gets a sentence."""
    if os.environ.get("KATALAGUNA_DEBUG"):
        raise error
    import time
    import traceback

    path = os.path.join(settings.folder(), "faults.log")
    try:
        os.makedirs(settings.folder(), mode=0o700, exist_ok=True)
        with open(path, "a", encoding="utf-8", errors="replace") as log:
            log.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')}\n{''.join(traceback.format_exception(error))}\n")
    except OSError:
        return words("cli.fault", details=f"{type(error).__name__}: {error}")
    return words("cli.fault", details=path)
