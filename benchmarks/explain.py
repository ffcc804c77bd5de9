"""How long `explain` takes from a cold start, beside a command that reads almost nothing.

python -m benchmarks.explain
"""

import subprocess
import sys
import time
from pathlib import Path
from statistics import median

PROGRAM = Path(sys.executable).with_name("katalaguna")
BASELINE = ("calc", "issn", "1138-347X")
TOPICS = ("minor.3", "245", "008/18", "fusion", "fusoin", "qué hago si cambia el subtítulo", "xyzzy")
RUNS = 7


def seconds(*arguments: str) -> float:
    start = time.perf_counter()
    subprocess.run([PROGRAM, *arguments], capture_output=True, check=False)
    return time.perf_counter() - start


def main() -> None:
    for arguments in (BASELINE, *(("explain", topic) for topic in TOPICS)):
        print(f"{1000 * median(seconds(*arguments) for _ in range(RUNS)):5.0f} ms  {' '.join(arguments)}")


if __name__ == "__main__":
    main()
