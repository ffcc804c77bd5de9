"""`compare --batch` at two sizes: `python -m benchmarks.batch [CASES.jsonl...]`.

The pairs are the tests' own, then those of any files given. Each gets a word of its own, so that no answer can be
remembered.
"""

import csv
import json
import sys
import tempfile
from collections.abc import Sequence
from itertools import cycle, islice
from pathlib import Path

from benchmarks.figures import PROGRAM, Figure, as_installed, print_table
from benchmarks.start import whole

CASES = Path(__file__).parent.parent / "tests/knowledge/titles/cases"
COLUMNS = ("old", "new", "old_body", "new_body", "language")
SMALL, LARGE = 10_000, 100_000
FEWEST_A_SECOND = 2_000
LINEAR = 1.2  # the most that a pair may cost in the large table, over its cost in the small one
RATIO_ONLY = """
import csv, json, sys
from rapidfuzz import fuzz
for row in csv.DictReader(open(sys.argv[1], encoding="utf-8")):
    print(json.dumps({**row, "score": fuzz.ratio(row["old"], row["new"])}))
"""

Row = dict[str, str]


def own_pairs() -> list[Row]:
    lines = (line for path in sorted(CASES.glob("*.txt")) for line in path.read_text(encoding="utf-8").splitlines())
    cases = (line.split(" | ") for line in lines if line and not line.startswith("#"))
    return [{"old": old, "new": new, "language": language} for _, language, old, new in cases]


def write_pairs(path: str, rows: list[Row], count: int) -> None:
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, COLUMNS, extrasaction="ignore")
        writer.writeheader()
        for number, row in enumerate(islice(cycle(rows), count)):
            word = "".join("kamerutilo"[int(digit)] for digit in f"{number:05}")
            writer.writerow({**row, "old": f"{row['old']} {word}", "new": f"{row['new']} {word}"})


def race(name: str, rows: list[Row], count: int) -> tuple[float, Figure]:
    with tempfile.TemporaryDirectory() as folder:
        write_pairs(path := f"{folder}/pairs.csv", rows, count)
        speed = count / whole(PROGRAM, "compare", "--batch", path, "--json")
        base = count / whole(sys.executable, "-c", RATIO_ONLY, path)
    return speed, Figure(
        f"`compare --batch`, {count:,} {name}",
        f"{speed:,.0f} a second",
        f"{base:,.0f}, rapidfuzz's `ratio` alone",
        f"{FEWEST_A_SECOND:,} or more",
        speed >= FEWEST_A_SECOND,
    )


def measure(paths: Sequence[str] = ()) -> list[Figure]:
    (small_speed, small), (large_speed, large) = (race("pairs", own_pairs(), count) for count in (SMALL, LARGE))
    growth = small_speed / large_speed
    what = f"time for each pair, at {LARGE:,}"
    figures = [small, large, Figure(what, f"{growth:.2f} ×", f"that at {SMALL:,}", f"{LINEAR} ×", growth <= LINEAR)]
    for path in map(Path, paths):
        rows = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]
        figures.append(race(f"from {path.name}", rows, SMALL)[1])
    return figures


if __name__ == "__main__":
    with as_installed():
        sys.exit(print_table(measure(sys.argv[1:])))
