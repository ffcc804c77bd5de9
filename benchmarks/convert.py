"""Peak memory and speed of `convert` as the file grows: `python -m benchmarks.convert [SMALL LARGE]`.

The baseline is pymarc turning the same ISO 2709 file into MARCXML, a record at a time.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.records import write_file

PROGRAM = str(Path(sys.executable).with_name("katalaguna"))
# Each step reads what the one before wrote, so every reader and writer is measured.
STEPS = [("mrc", "xml"), ("xml", "json"), ("json", "mrk"), ("mrk", "absys"), ("absys", "mrc")]
MOST_GROWTH = 1.2
PYMARC = """
import sys, pymarc
writer = pymarc.XMLWriter(open(sys.argv[2], "wb"))
for record in pymarc.MARCReader(open(sys.argv[1], "rb")):
    writer.write(record)
writer.close()
"""


def cost(command: list[str]) -> tuple[float, float]:
    """Seconds, and peak memory in MB."""
    started = time.perf_counter()
    with subprocess.Popen(command) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {command}")
    return time.perf_counter() - started, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def costs(count: int) -> dict[str, tuple[float, float]]:
    with tempfile.TemporaryDirectory() as folder:
        write_file(f"{folder}/mrc", count)
        found = {"pymarc mrc -> xml": cost([sys.executable, "-c", PYMARC, f"{folder}/mrc", f"{folder}/xml"])}
        for source, target in STEPS:
            command = [PROGRAM, "convert", f"{folder}/{source}", "--to", target, "-o", f"{folder}/{target}"]
            found[f"{source} -> {target}"] = cost(command)
            os.remove(f"{folder}/{source}")
    return found


def main() -> int:
    small, large = map(int, sys.argv[1:] or (20_000, 200_000))
    before, after = costs(small), costs(large)
    print(f"{'':<20}{f'MB at {small:,}':>16}{f'MB at {large:,}':>16}{'records/s':>12}")
    for name, (seconds, memory) in after.items():
        print(f"{name:<20}{before[name][1]:>16.1f}{memory:>16.1f}{large / seconds:>12,.0f}")
    growth = max(after[name][1] / before[name][1] for name in after if not name.startswith("pymarc"))
    print(f"largest growth in memory: {growth:.2f} times (target: under {MOST_GROWTH})")
    return int(growth >= MOST_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
