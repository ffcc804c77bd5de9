"""`compare --batch` at two sizes: `python -m benchmarks.batch`.

The pairs are the tests' own, each with a word of its own added, so that no answer can be remembered.
"""

import csv
import sys
import tempfile
from itertools import cycle, islice

from benchmarks.figures import PROGRAM, Figure, as_installed, print_table
from benchmarks.start import whole
from benchmarks.titles import own_pairs

SIZES = (10_000, 100_000)
FEWEST_A_SECOND = 2_000
LINEAR = 1.2  # the most that a pair may cost in the large table, over its cost in the small one
RATIO_ONLY = """
import csv, json, sys
from rapidfuzz import fuzz
for row in csv.DictReader(open(sys.argv[1], encoding="utf-8")):
    print(json.dumps({**row, "score": fuzz.ratio(row["old"], row["new"])}))
"""


def write_pairs(path: str, count: int) -> None:
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, ("old", "new", "language"), extrasaction="ignore")
        writer.writeheader()
        for number, row in enumerate(islice(cycle(own_pairs()), count)):
            word = "".join("kamerutilo"[int(digit)] for digit in f"{number:05}")
            writer.writerow({**row, "old": f"{row['old']} {word}", "new": f"{row['new']} {word}"})


def measure() -> list[Figure]:
    figures, speeds = [], []
    with tempfile.TemporaryDirectory() as folder:
        for count in SIZES:
            write_pairs(path := f"{folder}/pairs.csv", count)
            speeds.append(count / whole(PROGRAM, "compare", "--batch", path, "--json"))
            base = count / whole(sys.executable, "-c", RATIO_ONLY, path)
            figures.append(
                Figure(
                    f"`compare --batch`, {count:,} pairs",
                    f"{speeds[-1]:,.0f} a second",
                    f"{base:,.0f}, rapidfuzz's `ratio` alone",
                    f"{FEWEST_A_SECOND:,} or more",
                    speeds[-1] >= FEWEST_A_SECOND,
                )
            )
    growth = speeds[0] / speeds[1]
    what = f"time for each pair, at {SIZES[1]:,}"
    return [
        *figures,
        Figure(what, f"{growth:.2f} ×", f"that at {SIZES[0]:,}", f"linear ({LINEAR} ×)", growth <= LINEAR),
    ]


if __name__ == "__main__":
    with as_installed():
        sys.exit(print_table(measure()))
