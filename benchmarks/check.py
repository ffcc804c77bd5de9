"""`check` beside marclint on the same UTF-8 records: `python -m benchmarks.check [FILE...]`.

It measures 20,000 synthetic serials, and then 20,000 records made by repeating those of any files given.
`check` has findings to write in both, and looks at the links between the records, which marclint does not.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from itertools import count, cycle, islice
from pathlib import Path

from benchmarks.records import records
from knowledge.marc.formats import read, write
from knowledge.marc.record import Field, Record

PROGRAM = str(Path(sys.executable).with_name("katalaguna"))
COUNT = 20_000
RUNS = 3
TARGET = 1.5


def with_slips(good: Iterator[Record]) -> Iterator[Record]:
    """One record in ten gets a wrong non-filing count."""
    for number, record in enumerate(good):
        fields = (field._replace(indicators="03") if field.tag == "245" else field for field in record.fields)
        yield record if number % 10 else record._replace(fields=tuple(fields))


def repeated(paths: list[str]) -> Iterator[Record]:
    """Each round has its own control numbers and titles, so that its links resolve and no answer is remembered."""
    sample = []
    for path in paths:
        with open(path, "rb") as stream:
            sample += [found.record for found in read(stream) if found.record]
    for turn in count():
        yield from (
            record._replace(fields=tuple(_renamed(field, turn) for field in record.fields)) for record in sample
        )


def _renamed(field: Field, turn: int) -> Field:
    if field.tag == "001":
        return field._replace(data=f"{field.data.strip()}{turn:03}")
    numbers = "a" if field.tag in ("010", "035") else "w"
    titles = "a" if field.tag in ("245", "246") else "t"
    name = "".join(islice(cycle("kamerutilos"), turn % 11, turn % 11 + 4)) + "aeiou"[turn // 11 % 5] + "n"
    return field.with_subfields(
        (code, f"{value.strip()}{turn:03}" if code == numbers else value.replace(" ", f" {name} ", code == titles))
        for code, value in field.subfields
    )


def cost(command: list[str]) -> tuple[float, float]:
    """Seconds on the clock, and of processor time in all its processes."""
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"failed: {command}")
    return time.perf_counter() - started, usage.ru_utime + usage.ru_stime


def race(name: str, source: Iterator[Record], turns: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        path = f"{folder}/records.mrc"
        with open(path, "wb") as stream:
            write(islice(source, COUNT), "mrc", stream)
        print(f"{name}: {COUNT:,} records of {os.path.getsize(path) // COUNT:,} bytes, best of {turns}")
        commands = {"marclint": ["marclint", path], "check": [PROGRAM, "check", path]}
        runs = [{program: cost(command) for program, command in commands.items()} for _ in range(turns)]
    best = {program: min(run[program] for run in runs) for program in commands}
    for program, (seconds, processor) in best.items():
        print(f"  {program:<10}{seconds:>7.1f} s{COUNT / seconds:>9,.0f} records/s{processor:>7.1f} s of processor")
    on_the_clock, of_processor = (best["marclint"][n] / best["check"][n] for n in (0, 1))
    print(f"  check is {on_the_clock:.2f} times as fast (target: {TARGET}); {of_processor:.2f} by processor time")
    return on_the_clock


def main() -> int:
    if not shutil.which("marclint"):
        sys.exit("marclint is not installed (Debian: libmarc-lint-perl)")
    turns = 1 if "--once" in sys.argv else RUNS
    ratios = [race("synthetic serials", with_slips(records(COUNT)), turns)]
    if paths := [argument for argument in sys.argv[1:] if argument != "--once"]:
        ratios.append(race("the files given", repeated(paths), turns))
    return int(min(ratios) < TARGET)


if __name__ == "__main__":
    sys.exit(main())
