"""The positions of the leader, 006, 007 and 008, with their names and the names of their codes."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from knowledge.marc.definitions import layouts
from knowledge.marc.definitions.layouts import FILL, SHIFT_006, bounds, spans
from knowledge.shelf import RULES, Data
from knowledge.text import Text


class Position(NamedTuple):
    key: str  # "06", "07-10"
    start: int
    end: int  # one past its last position
    name: Text
    codes: Mapping[str, Text | None]  # `#` for a blank; empty for dates, numbers, countries and languages


class Layout(NamedTuple):
    id: str
    name: Text  # "Continuing resources", "Microform"
    positions: tuple[Position, ...]

    def at(self, place: int) -> Position | None:
        return next((position for position in self.positions if position.start <= place < position.end), None)


def layouts_of(tag: str) -> list[Layout]:
    """Every layout that `LDR`, 006, 007 or 008 can have, the most used first; none for another tag."""
    names = layouts.layout_names()
    materials = ["continuing", "books", "computer", "maps", "music", "visual", "mixed"]
    if tag == "006":
        return [_as_006(layout(name)) for name in materials]
    wanted = {
        "LDR": ["leader", "holdings_leader"],
        "007": sorted((name for name in names if name.startswith("007")), key=lambda name: name[3] not in "cht"),
        "008": ["all", *materials, "holdings"],
    }
    return [layout(name) for name in wanted.get(tag, ())]


@cache
def layout(layout_id: str) -> Layout:
    lists = RULES.load("marc.names.positions")["lists"]
    carrier = layout_id.startswith("007")
    file = RULES.load("marc.names.carriers" if carrier else "marc.names.positions")
    names: Data = file[layout_id]
    common: Data = file["every"] if carrier else {}
    allowed = {span.key: span.codes.replace(" ", "#") for span in spans(layout_id)}
    positions = [Position("00", 0, 1, name_of(common["00"]), {layout_id[3]: name_of(names["name"])})] if carrier else []
    for key in sorted({*allowed, *(key for key in names if key[0].isdigit() and " " not in key)}):
        shared = lists.get(names.get("shared", {}).get(key, ""), common)
        undefined = allowed.get(key) == "#"
        codes: dict[str, Text | None] = {}
        for code in allowed.get(key, ""):
            written = lists["undefined"] if undefined else names.get(f"{key} {code}") or shared.get(code)
            codes[code] = name_of(written) if written else None
        if codes and "leader" not in layout_id:
            codes[FILL] = name_of(lists["fill"])
        name = lists["undefined"] if undefined else names.get(key) or common[key]
        positions.append(Position(key, *bounds(key), name_of(name), codes))
    return Layout(layout_id, name_of(names["name"]), tuple(positions))


def code_name(layout_id: str, place: int, code: str) -> Text:
    """What a code means at a position; the code itself if it has no name."""
    position = layout(layout_id).at(place)
    shown = code.replace(" ", "#")
    return (position and position.codes.get(shown)) or Text.literal(shown)


def name_of(written: str) -> Text:
    """Read `Spanish|Basque|English`, or one name for all three."""
    return Text(*written.split("|")) if "|" in written else Text.literal(written)


def key_of(start: int, end: int) -> str:
    return f"{start:02}" if end == start + 1 else f"{start:02}-{end - 1:02}"


def _as_006(of_008: Layout) -> Layout:
    kinds = RULES.load("marc.fixed")["material"][of_008.id]
    record_type = next(position for position in layout("leader").positions if position.key == "06")
    first = Position("00", 0, 1, record_type.name, {kind: record_type.codes.get(kind, of_008.name) for kind in kinds})
    moved = [
        Position(key_of(p.start - SHIFT_006, p.end - SHIFT_006), p.start - SHIFT_006, p.end - SHIFT_006, *p[3:])
        for p in of_008.positions
    ]
    return of_008._replace(positions=(first, *moved))
