"""Good records, and faults planted in them."""

import tomllib
from pathlib import Path

from knowledge.interview.edits import read_edit
from knowledge.marc.record import Record

CASES = Path(__file__).parent / "cases"
GOOD = tomllib.loads((CASES / "good.toml").read_text(encoding="utf-8"))


def planted(name, *changes):
    first, *lines = GOOD[name].strip().splitlines()
    for change in changes:
        tag = change.lstrip("+-")[:3]
        if change[3] == "/":
            start, codes = 4 + int(change[4:6]), change[7:]
            first, *lines = (
                line[:start] + codes + line[start + len(codes) :] if line[:3] == tag else line
                for line in [first, *lines]
            )
            continue
        if change[0] != "+":
            lines = [line for line in lines if line[:3] != tag]
        if change[0] != "-":
            lines.append(change.lstrip("+"))
    fields = map(read_edit, sorted(lines, key=lambda line: line[:3]))
    return Record(first[4:].replace("#", " "), tuple(fields))


def summary(finding):
    return f"{finding.severity} {finding.tag} {finding.rule.removeprefix('checks.')}"
