"""Every benchmark, and one Markdown table: `python -m benchmarks [NAME...]`. Run it on a quiet machine."""

import os
import platform
import subprocess
import sys
import time
from importlib import import_module

from benchmarks.figures import Figure, as_installed, print_table

TABULATED = ("start", "answers", "batch", "connections")
# These print a report of their own, and their exit status says whether their target holds.
# Here they are cut down to keep the whole short; run alone, they work at full size.
REPORTING = {"convert": ("1000", "10000"), "find": ("50000",), "check": ("--once",)}


def run(name: str) -> list[Figure]:
    if name in TABULATED:
        figures: list[Figure] = import_module(f"benchmarks.{name}").measure()
        return figures
    print(f"\n`python -m benchmarks.{' '.join((name, *REPORTING[name]))}`\n\n```", flush=True)
    status = subprocess.run([sys.executable, "-m", f"benchmarks.{name}", *REPORTING[name]]).returncode
    print("```", flush=True)
    return [Figure(f"`{name}`", "see above", "see above", "see above", status == 0)]


def main(names: list[str]) -> int:
    known = (*TABULATED, *REPORTING)
    if set(names) - set(known):
        sys.exit(f"The benchmarks are: {', '.join(known)}")
    load = os.getloadavg()[0]
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, load average {load:.1f} at the start")
    figures = []
    with as_installed():
        for name in names or known:
            started = time.monotonic()
            figures += (found := run(name))
            for figure in found if name in TABULATED else ():
                print(f"  {figure.what}: {figure.measured}; baseline {figure.baseline}", file=sys.stderr)
            print(f"{name}: {time.monotonic() - started:.0f} s", file=sys.stderr)
    return print_table(figures)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
