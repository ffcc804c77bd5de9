"""What every benchmark of the conversation shares: a row of the final table, and a clean place to run in."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

PROGRAM = str(Path(sys.executable).with_name("katalaguna"))


class Figure(NamedTuple):
    what: str
    measured: str
    baseline: str
    target: str = ""
    holds: bool = True


def percentile(values: Iterable[float], rank: int) -> float:
    ordered = sorted(values)
    return ordered[min(len(ordered) * rank // 100, len(ordered) - 1)]


def ms(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms"


def print_table(figures: Sequence[Figure]) -> int:
    """The exit status: 1 if any target is missed."""
    print("\n| what | measured | baseline | target | holds |\n|---|---|---|---|---|")
    for figure in figures:
        verdict = "" if not figure.target else "yes" if figure.holds else "**no**"
        print(f"| {' | '.join((*figure[:-1], verdict))} |")
    return int(not all(figure.holds for figure in figures))


@contextmanager
def as_installed() -> Iterator[Path]:
    """Bytecode compiled and rule files parsed, as after an installation, and the settings of a usual user."""
    with tempfile.TemporaryDirectory() as folder:
        for name in ("PYTHONDONTWRITEBYTECODE", "NO_COLOR", "LANGUAGE"):
            os.environ.pop(name, None)
        os.environ.update(
            KATALAGUNA_HOME=f"{folder}/home", KATALAGUNA_SITE=f"{folder}/none", LC_ALL="C.UTF-8", TERM="xterm-256color"
        )
        Path(folder, "home").mkdir()
        Path(folder, "home/settings.toml").write_text('version = 1\nprofile = "rlpe"\nlibrary_code = "O1000"\n')
        subprocess.run([sys.executable, "-m", "tui.prepare"], check=True)
        yield Path(folder)
