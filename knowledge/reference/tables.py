"""Decision tables, drawn so that they can be read in 80 columns."""

from collections.abc import Iterable
from math import prod

from knowledge.decision import Row, Table, Value, table
from knowledge.display import Block, Grid, Paragraph
from knowledge.reference import rules
from knowledge.reference.article import NOTHING, Draft, Link, grid, said, with_gaps
from knowledge.rule import rule
from knowledge.shelf import RULES, Data
from knowledge.text import Text

MOST_CONDITION_COLUMNS = 2
LONGEST_RUN_ON = 14  # longer alternatives take a line each


def all_tables() -> list[Table]:
    return [table(table_id) for table_id in rules.ids("table")]


def link_to(decision: Table) -> Link:
    return Link(decision.id, said("table_named", title=decision.title))


def presentation(decision: Table) -> Data:
    """What a table needs only when it is drawn: the tags it belongs to, a key, a name for its outcomes."""
    found: Data = RULES.load("reference.tables")["drawn"].get(decision.id, {})
    return found


def of_place(place: str) -> list[Table]:
    return [decision for decision in all_tables() if place in presentation(decision).get("tags", ())]


def using(rule_id: str) -> list[Table]:
    return [decision for decision in all_tables() if any(row.rule == rule_id for row in decision.rows)]


def drawn(decision: Table) -> list[Block]:
    is_matrix = len(decision.inputs) == 2 and len(decision.rows) == prod(map(len, decision.inputs.values()))
    blocks: list[Block] = [_matrix(decision) if is_matrix else _row_by_row(decision)]
    if decision.ordered:
        blocks.append(Paragraph(said("first_row_wins"), "quiet"))
    if key := presentation(decision).get("key"):
        blocks.append(Paragraph(Text.of(key), "quiet"))
    return blocks


def add_to(draft: Draft, decision: Table) -> None:
    """A table within another page."""
    draft.links[decision.id] = link_to(decision)
    draft.section(decision.title, drawn(decision))


def table_page(table_id: str) -> Draft:
    decision = table(table_id)
    draft = Draft(table_id, "table", link_to(decision).title)
    draft.add(*drawn(decision))
    draft.cite(decision.source)
    draft.refer(said("its_rules"), (rules.link_to(rule(row.rule)) for row in decision.rows))
    return draft


def _matrix(decision: Table) -> Grid:
    (down, rows), (across, columns) = decision.inputs.items()
    marks = presentation(decision).get("marks", {})

    def cell(row: Row) -> Text:
        return Text.join("", [_outcome(decision, row), marks.get(row.rule, "")])

    corner = Text.join("", [_label(decision, down), " \\ ", _label(decision, across)])
    return grid(
        [corner, *(_label(decision, value) for value in columns)],
        (
            [_label(decision, first), *(cell(decision.decide(**{down: first, across: second})) for second in columns)]
            for first in rows
        ),
    )


def _row_by_row(decision: Table) -> Grid:
    drawing = presentation(decision)
    columns = _with_a_column(decision)
    others = [name for name in decision.inputs if name not in columns]
    header = [NOTHING, *(_label(decision, name) for name in columns)]
    rows: list[list[object]] = [
        [number, *(_values(decision, row, name) for name in columns)] for number, row in enumerate(decision.rows, 1)
    ]

    def add_column(heading: Text, cells: Iterable[Text]) -> None:
        header.append(heading)
        for row, cell in zip(rows, cells, strict=True):
            row.append(cell)

    if others:
        add_column(said("and_when" if columns else "when"), (_when(decision, row, others) for row in decision.rows))
    outcome = Text.of(drawing["outcome"]) if "outcome" in drawing else said("then")
    add_column(outcome, (_outcome(decision, row) for row in decision.rows))
    if drawing.get("reasons", len({row.rule for row in decision.rows}) > 1):
        add_column(said("rule"), (rules.link_to(rule(row.rule)).title for row in decision.rows))
    return grid(header, rows)


def _with_a_column(decision: Table) -> list[str]:
    """All the conditions while they are few; otherwise those that every row depends on. The rest share a column."""
    if presentation(decision).get("columns", len(decision.inputs) <= MOST_CONDITION_COLUMNS):
        return list(decision.inputs)
    return [name for name in decision.inputs if all(name in row.when for row in decision.rows)]


def _when(decision: Table, row: Row, names: list[str]) -> Text:
    lines = []
    for name in filter(row.when.__contains__, names):
        lead = Text(*(each if each.endswith("?") else f"{each}:" for each in _label(decision, name)))
        lines.append(Text.join(" ", [lead, _values(decision, row, name)]))
    return Text.join("\n", lines) if row.when else said("otherwise")


def _values(decision: Table, row: Row, name: str) -> Text:
    if name not in row.when:
        return said("any")
    labels = [_label(decision, value) for value in row.when[name]]
    if max(len(each) for label in labels for each in label) <= LONGEST_RUN_ON or len(labels) == 1:
        return Text.join(" / ", labels)
    return Text.join("\n", (Text.join("", ["·\N{NO-BREAK SPACE}", label]) for label in labels))


def _outcome(decision: Table, row: Row) -> Text:
    parts = row.then if isinstance(row.then, list) else [row.then]
    return Text.join("; ", (_label(decision, part) for part in parts))


def _label(decision: Table, value: Value) -> Text:
    if isinstance(value, bool):
        return said("yes" if value else "no")
    return with_gaps(decision.labels.get(value) or Text.literal(value))
