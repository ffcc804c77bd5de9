"""Decision tables: conditions, outcome, and the rule that explains it."""

from collections.abc import Callable, Mapping
from functools import cache
from itertools import product
from typing import Any, NamedTuple

from knowledge.rule import Citation
from knowledge.shelf import RULES, Data
from knowledge.text import Text

Value = str | bool
Fact = Value | Callable[[], Value]


class Row(NamedTuple):
    when: Mapping[str, tuple[Value, ...]]  # an input that is left out may have any value
    then: Any
    rule: str

    def matches(self, facts: Mapping[str, Value]) -> bool:
        return all(facts[name] in values for name, values in self.when.items())


class Table(NamedTuple):
    id: str
    title: Text
    source: Citation
    inputs: Mapping[str, tuple[Value, ...]]
    rows: tuple[Row, ...]
    ordered: bool  # the first row that matches wins; otherwise rows must not overlap
    labels: Mapping[str, Text]  # for inputs, values and outcomes, when the table is drawn

    def decide(self, **facts: Fact) -> Row:
        """The row that applies. A fact given as a function is only fetched (asked) if a row still depends on it."""
        known: dict[str, Value] = {}

        def value(name: str) -> Value:
            if name not in known:
                fact = facts[name]
                known[name] = fact() if callable(fact) else fact
            return known[name]

        for row in self.rows:
            # Facts in hand go first: they may rule the row out without a question.
            conditions = sorted(row.when, key=lambda name: name not in known and callable(facts[name]))
            if all(value(name) in row.when[name] for name in conditions):
                return row
        raise LookupError(f"table {self.id} has no row for {known}")

    def faults(self) -> list[str]:
        """Gaps, overlaps, unknown values and rows that never apply."""
        found = [
            f"unknown condition {name}={value}"
            for row in self.rows
            for name, values in row.when.items()
            for value in values
            if value not in self.inputs.get(name, ())
        ]
        if found:
            return found
        unused = set(range(len(self.rows)))
        for values in product(*self.inputs.values()):
            facts = dict(zip(self.inputs, values, strict=True))
            matching = [i for i, row in enumerate(self.rows) if row.matches(facts)]
            if not matching:
                found.append(f"gap at {facts}")
            elif len(matching) > 1 and not self.ordered:
                found.append(f"overlap at {facts}")
            unused.difference_update(matching[:1])
        return found + [f"row {i + 1} never applies" for i in sorted(unused)]


def _row(data: Data) -> Row:
    when = {name: tuple(v) if isinstance(v, list) else (v,) for name, v in data.get("when", {}).items()}
    return Row(when, data["then"], data["rule"])


@cache
def table(table_id: str) -> Table:
    data = RULES.entry("table", table_id)
    return Table(
        table_id,
        Text.of(data["title"]),
        Citation.of(data["source"]),
        {name: tuple(values) for name, values in data["inputs"].items()},
        tuple(map(_row, data["rows"])),
        data.get("ordered", False),
        {name: Text.of(label) for name, label in data.get("labels", {}).items()},
    )
