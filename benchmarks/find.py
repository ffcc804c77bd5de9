"""Time and accuracy of `catalogue find`: `python -m benchmarks.find [TITLES]`.

The baseline is rapidfuzz over every title, already in memory. Each search opens the index afresh, as a command does.
"""

import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from os import environ
from pathlib import Path

from rapidfuzz import fuzz, process

from benchmarks.records import issn, records
from knowledge.catalogue.importing import import_records
from knowledge.catalogue.index import Index
from knowledge.text import fold

QUERIES = 100
TARGET_MS = 100


def slip(word: str, rng: random.Random) -> str:
    """One letter wrong, missing, doubled or swapped, anywhere in the word."""
    if len(word) < 4:
        return word
    place = rng.randrange(len(word) - 1)
    before, letter, following, after = word[:place], word[place], word[place + 1], word[place + 2 :]
    middle = rng.choice(
        [rng.choice("aeiklmnorstuz") + following, following, letter * 2 + following, following + letter]
    )
    return before + middle + after


def one_slip(title: str, rng: random.Random) -> str:
    words = title.split()
    place = rng.choice([place for place, word in enumerate(words) if len(word) > 3] or [0])
    return " ".join([*words[:place], slip(words[place], rng), *words[place + 1 :]])


def two_slips(title: str, rng: random.Random) -> str:
    longest = max(title.split(), key=len)
    return title.replace(longest, slip(slip(longest, rng), rng))


def inflected(title: str, rng: random.Random) -> str:
    if " de " in title:
        return title.replace("Boletín", "Boletines").replace("Revista", "Revistas").replace("Anales", "Anal") + "s"
    return title + rng.choice(["k", "ren", "rentzako"])


TYPINGS: dict[str, Callable[[str, random.Random], str]] = {
    "exact": lambda title, rng: title,
    "no accents": lambda title, rng: fold(title),
    "one typo": one_slip,
    "a typo in every word": lambda title, rng: " ".join(slip(word, rng) for word in title.split()),
    "two typos in a word": two_slips,
    "another inflection": inflected,
}


def measure(name: str, search: Callable[[str], list[str]], cases: list[tuple[str, str]]) -> float:
    times, first, listed = [], 0, 0
    for query, wanted in cases:
        started = time.perf_counter()
        found = search(query)
        times.append((time.perf_counter() - started) * 1000)
        first += found[:1] == [wanted]
        listed += wanted in found
    slow = statistics.quantiles(times, n=20)[-1]
    accuracy = f"{first / len(cases):>7.0%}{listed / len(cases):>8.0%}"
    print(f"{name:<32}{statistics.median(times):>8.1f}{slow:>8.1f}{max(times):>8.1f}{accuracy}")
    return slow


def whole_command(folder: str, query: str) -> float:
    command = [str(Path(sys.executable).with_name("katalaguna")), "catalogue", "find", query, "--json"]
    started = time.perf_counter()
    subprocess.run(command, env={**environ, "KATALAGUNA_HOME": folder}, check=True, capture_output=True)
    return (time.perf_counter() - started) * 1000


def report(path: Path, titles: list[str]) -> float:
    def search(query: str) -> list[str]:
        return [hit.title for hit in Index(path).find(query)]

    def scan(query: str) -> list[str]:
        return [titles[place] for _, _, place in process.extract(fold(query), folded, scorer=fuzz.ratio, limit=10)]

    rng = random.Random(2)
    folded = list(map(fold, titles))
    sample = rng.sample(range(len(titles)), QUERIES)
    search("warm up the imports")
    print(f"{'ms':<32}{'median':>8}{'p95':>8}{'max':>8}{'first':>7}{'top 10':>8}")
    slowest = [measure("ISSN", search, [(issn(place + 1), titles[place]) for place in sample])]
    for name, typing in TYPINGS.items():
        cases = [(typing(titles[place], rng), titles[place]) for place in sample]
        slowest.append(measure(name, search, cases))
        measure("  baseline", scan, cases)
    launches = [whole_command(str(path.parent), one_slip(titles[place], rng)) for place in sample[:15]]
    print(f"whole command, with Python's start: median {statistics.median(launches):.0f} ms")
    return max(slowest)


def main() -> int:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 200_000
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "catalogue.sqlite")
        started = time.perf_counter()
        import_records(path, records(count))
        seconds, size = time.perf_counter() - started, path.stat().st_size / 1e6
        print(f"{count:,} records generated and imported in {seconds:.0f} s; index of {size:.0f} MB")
        slowest = report(path, [record.value("222", "a") for record in records(count)])
    print(f"slowest p95: {slowest:.0f} ms (target: under {TARGET_MS})")
    return int(slowest >= TARGET_MS)


if __name__ == "__main__":
    sys.exit(main())
