"""The speed of the verdict: `python -m benchmarks.titles [CASES.jsonl...]`.

It times one whole `compare OLD NEW` beside importing pymarc and rapidfuzz, a batch of pairs (those of the tests, and
those of any files given), and titles of growing length. Times are processor time, so that other work matters less;
a batch, which uses several cores, is also timed by the clock.
"""

import csv
import json
import os
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from itertools import cycle, islice
from pathlib import Path

from knowledge.language.wordlists import word_lists
from knowledge.titles.compare import compare
from knowledge.titles.split import LONGEST_TITLE

PROGRAM = str(Path(sys.executable).with_name("katalaguna"))
CASES = Path(__file__).parent.parent / "tests/knowledge/titles/cases"
COLUMNS = ("old", "new", "old_body", "new_body", "language")
PAIRS = 10_000
RUNS = 9
START_TARGET = 1.5
BATCH_TARGET = 2_000

Row = dict[str, str]


def cost(command: Sequence[str]) -> float:
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = spent()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stdin=subprocess.DEVNULL)
    return spent() - before


def one_pair() -> None:
    commands = {
        "import pymarc, rapidfuzz": [sys.executable, "-c", "import pymarc, rapidfuzz"],
        "compare, Spanish": [PROGRAM, "compare", "La voz del valle", "Voces del valle"],
        "compare, Basque": [PROGRAM, "compare", "Eusko Legebiltzarrari txostena", "Legebiltzarrarentzako txostena"],
        "compare, with a question": [PROGRAM, "compare", "Boletín", "Boletín del Club Vasco de Camping"],
    }
    rounds = [[cost(command) for command in commands.values()] for _ in range(RUNS)]
    medians = [statistics.median(times) for times in zip(*rounds, strict=True)]
    for name, seconds in zip(commands, medians, strict=True):
        print(f"{name:28}{seconds * 1000:6.0f} ms  {seconds / medians[0]:.2f} x  (target {START_TARGET})")


def own_pairs() -> list[Row]:
    lines = (line for path in sorted(CASES.glob("*.txt")) for line in path.read_text(encoding="utf-8").splitlines())
    cases = (line.split(" | ") for line in lines if line and not line.startswith("#"))
    return [{"old": old, "new": new, "language": language} for _, language, old, new in cases]


def batch(name: str, rows: list[Row], folder: str, pairs: int = PAIRS) -> None:
    """Each pair gets a word of its own at the end of both titles, so that no whole answer can be remembered."""
    path = Path(folder, "pairs.csv")
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, COLUMNS, extrasaction="ignore")
        writer.writeheader()
        for number, row in enumerate(islice(cycle(rows), pairs)):
            word = "".join("kamerutilo"[int(digit)] for digit in f"{number:05}")
            writer.writerow({**row, "old": f"{row['old']} {word}", "new": f"{row['new']} {word}"})
    started = time.perf_counter()
    seconds = cost([PROGRAM, "compare", "--batch", str(path), "--json"])
    elapsed = time.perf_counter() - started
    print(
        f"batch of {pairs:6}, {name:21}{pairs / elapsed:6.0f} pairs a second (target {BATCH_TARGET}),"
        f"{pairs / seconds:6.0f} a second of processor time"
    )


def long_titles() -> None:
    rng = random.Random(1)
    words = word_lists("spa").data["vocabulary"].split()
    for length in (LONGEST_TITLE // 4, LONGEST_TITLE // 2, LONGEST_TITLE):
        times = []
        for _ in range(RUNS):
            old, new = (", ".join(rng.choices(words, k=length))[:length] for _ in range(2))
            started = time.process_time()
            compare(old, new, language="spa")
            times.append(time.process_time() - started)
        print(f"titles of {length:4} characters   {statistics.median(times) * 1000:6.1f} ms")


def main(paths: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        # As in an installation, Python keeps its compiled modules.
        os.environ.update(KATALAGUNA_HOME=folder, PYTHONPYCACHEPREFIX=folder, PYTHONDONTWRITEBYTECODE="")
        one_pair()
        for pairs in (PAIRS, 10 * PAIRS):
            batch("the tests' pairs", own_pairs(), folder, pairs)
        for path in map(Path, paths):
            batch(path.name, list(map(json.loads, path.read_text(encoding="utf-8").splitlines())), folder)
    long_titles()


if __name__ == "__main__":
    main(sys.argv[1:])
