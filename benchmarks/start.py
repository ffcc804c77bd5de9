"""Time to the verdict and to the first question: `python -m benchmarks.start`.

Each command and its baseline take turns, and the medians are compared.
"""

import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from statistics import median

from benchmarks.figures import PROGRAM, Figure, as_installed, ms, print_table
from benchmarks.sitting import BARE_PROMPT, LINE_PROMPT, TEXTUAL_EMPTY, Sitting

TARGET = 1.5
PAIRS = {
    "Spanish": ("La voz del valle", "Voces del valle"),
    "Basque": ("Eusko Legebiltzarrari txostena", "Eusko Legebiltzarrarentzako txostena"),
    "with a question": ("Boletín", "Boletín del Club Vasco de Camping"),
}
OPENINGS = {"menu": [], "`compare`": ["compare"], "`describe`": ["describe"]}
FOOT_OF_SCREEN = b"salir"


def whole(*command: str) -> float:
    started = time.perf_counter()
    subprocess.run(command, check=True, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started


def until_shown(mark: bytes, *command: str) -> float:
    with Sitting(command) as sitting:
        return sitting.until(mark)


def race(baseline: str, theirs: Callable[[], float], ours: dict[str, Callable[[], float]], runs: int) -> list[Figure]:
    rounds = [[timed() for timed in (theirs, *ours.values())] for _ in range(runs + 1)][1:]
    base, *times = map(median, zip(*rounds, strict=True))
    return [
        Figure(name, f"{ms(own)} ({own / base:.2f} ×)", f"{ms(base)}, {baseline}", f"{TARGET} ×", own <= TARGET * base)
        for name, own in zip(ours, times, strict=True)
    ]


def measure() -> list[Figure]:
    python = (sys.executable, "-c")
    verdicts = {f"`compare OLD NEW`, {name}": partial(whole, PROGRAM, "compare", *pair) for name, pair in PAIRS.items()}
    screens = {
        f"first question, full screen, {name}": partial(until_shown, FOOT_OF_SCREEN, PROGRAM, *arguments)
        for name, arguments in OPENINGS.items()
    }
    lines = {
        f"first question, line mode, {name}": partial(until_shown, LINE_PROMPT, PROGRAM, *arguments, "--plain")
        for name, arguments in OPENINGS.items()
    }
    return [
        *race("`import pymarc, rapidfuzz`", partial(whole, *python, "import pymarc, rapidfuzz"), verdicts, 15),
        *race("an empty Textual app", partial(until_shown, b"ready", *python, TEXTUAL_EMPTY), screens, 7),
        *race("a bare prompt", partial(until_shown, LINE_PROMPT, *python, BARE_PROMPT), lines, 7),
    ]


if __name__ == "__main__":
    with as_installed():
        sys.exit(print_table(measure()))
