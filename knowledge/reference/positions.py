"""The positions of the leader, 006, 007 and 008, with their codes."""

from knowledge.display import Block
from knowledge.marc.definitions import standard_source
from knowledge.marc.definitions.layouts import bounds
from knowledge.marc.definitions.positions import Layout, Position, layouts_of
from knowledge.reference import lists, rules, tables
from knowledge.reference.article import Draft, Link, grid, said
from knowledge.text import Text

FIXED = ("LDR", "006", "007", "008")
# The materials that the rule books treat; the others are a link away.
USUAL = ("leader", "all", "continuing", "books", "007c", "007h", "007t")
RULES_IN_FULL = 2


def topic_of(tag: str, position: Position, layout: Layout) -> str:
    return f"{tag}/{position.key}" + ("" if layout.id in USUAL else f".{layout.id}")


def at(tag: str, place: int, layout_id: str = "", practice: str = "") -> list[tuple[Layout, Position]]:
    """What stands at a place in each kind of material: the one named, or those that the practice uses, first."""
    preferred = layout_id or ("books" if practice in ("bne", "nc") else "")
    layouts = sorted(layouts_of(tag), key=lambda layout: layout.id != preferred)
    return [(layout, position) for layout in layouts if (position := layout.at(place))]


def link_to(tag: str, place: int) -> Link | None:
    return next((Link(f"{tag}/{position.key}", position.name) for _, position in at(tag, place)), None)


def covers(written: str, tag: str, position: Position) -> bool:
    """Whether `008/07` or `008/07-10`, as a rule file writes it, lies in this position."""
    own_tag, _, key = written.partition("/")
    return own_tag == tag and bool(key) and position.start <= bounds(key)[0] < position.end


def position_page(tag: str, place: int, layout_id: str, practice: str) -> Draft | None:
    found = at(tag, place, layout_id, practice)
    if not found or (layout_id and found[0][0].id != layout_id):
        return None
    first_layout, first = found[0]
    title = Text.join(" · ", [f"{tag}/{first.key}", first.name])
    draft = Draft(topic_of(tag, first, first_layout), "position", title)
    shown = [found[0], *(pair for pair in found[1:] if pair[0].id in USUAL and not layout_id)]
    for layout, position in shown:
        draft.section(Text.join("", [layout.name, f", {position.key}: ", position.name]), _codes(position))
    draft.cite(standard_source(tag)._replace(section=f"{standard_source(tag).section}/{first.key}"))
    if first_layout.id in USUAL:
        _add_rules(draft, tag, first, practice)
    draft.refer(
        said("other_materials"),
        (
            Link(f"{tag}/{position.key}.{layout.id}", Text.join(": ", [layout.name, position.name]))
            for layout, position in found
            if (layout, position) not in shown
        ),
    )
    return draft


def add_layouts(draft: Draft, tag: str) -> None:
    """On the page of a fixed field: its positions, each a topic."""
    others = []
    for layout in layouts_of(tag):
        if layout.id in USUAL:
            links = [Link(topic_of(tag, position, layout), position.name) for position in layout.positions]
            draft.links = {link.topic: link for link in links} | draft.links
            draft.section(layout.name, [grid((), links)])
        else:
            others.append(Link(f"{tag}.{layout.id}", layout.name))
    draft.links = dict(sorted(draft.links.items()))
    draft.refer(said("other_materials"), others)


def layout_page(tag: str, layout_id: str) -> Draft | None:
    layout = next((layout for layout in layouts_of(tag) if layout.id == layout_id), None)
    if layout is None:
        return None
    draft = Draft(f"{tag}.{layout_id}", "position", Text.join(" · ", [tag, layout.name]))
    for position in layout.positions:
        draft.section(Text.join(" ", [f"{tag}/{position.key}", position.name]), _codes(position))
    draft.cite(standard_source(tag))
    return draft


def _codes(position: Position) -> list[Block]:
    rows = [(code, name) for code, name in position.codes.items() if name]
    if others := [code for code, name in position.codes.items() if not name]:
        rows.append(("", said("also_defined", codes=" ".join(others))))
    return [grid((), rows or [("", said("no_codes", count=position.end - position.start))])]


def _add_rules(draft: Draft, tag: str, position: Position, practice: str) -> None:
    place = f"{tag}/{position.start:02}"
    for decision in tables.of_place(place):
        tables.add_to(draft, decision)
    lists.add_those_of(draft, place)
    governing = [each for each in rules.all_rules() if any(covers(written, tag, position) for written in each.tags)]
    for each in rules.foremost(governing, place, practice)[:RULES_IN_FULL]:
        rules.in_brief(draft, each)
    rules.list_by_book(draft, governing, practice)
