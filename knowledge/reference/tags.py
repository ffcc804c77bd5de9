"""A field: its indicators and subfields, what each library makes of them, and the rules that govern it."""

import re
from collections.abc import Mapping

from knowledge.display import Grid, Paragraph
from knowledge.marc import definitions
from knowledge.marc.definitions import Definition, definition, tag_name
from knowledge.marc.definitions.shapes import replaced_by
from knowledge.reference import lists, positions, rules, tables
from knowledge.reference.article import NOTHING, Draft, Link, book_name, grid, said
from knowledge.text import Text

PRACTICES = ("marc21", "rlpe", "bne")  # the Cuban standards define no fields
RULES_IN_FULL = 2
MOST_EXAMPLES = 5
ABSENT = Text.literal("—")


def all_tags() -> list[str]:
    return ["LDR", *sorted({tag for practice in PRACTICES for tag in definitions.tags(practice)} - {"LDR"})]


def names_of(tag: str, first: str = "") -> list[Text]:
    return list(dict.fromkeys(filter(None, (tag_name(tag, practice) for practice in _practices(first)))))


def link_to(tag: str, practice: str = "") -> Link:
    return Link(tag, names_of(tag, practice)[0])


def tag_page(tag: str, practice: str, asked: str = "") -> Draft:
    """`asked` is what followed the tag: indicators or subfields, which are then explained first."""
    found = {each: known for each in _practices(practice) if (known := definition(tag, each))}
    main = next(iter(found.values()))
    draft = Draft(tag, "tag", Text.join(" · ", [tag, main.name]))
    status = [said("repeatable" if main.repeatable else "not_repeatable")]
    if "marc21" not in found:
        status.append(said("local_field", books=", ".join(map(book_name, found))))
    draft.add(Paragraph(Text.join(" ", status)))
    draft.section(said("you_asked"), [_parts_asked(main, asked)])
    _add_parts(draft, main)
    positions.add_layouts(draft, tag)
    draft.cite(main.source)
    draft.section(said("side_by_side"), [_side_by_side({key: found[key] for key in PRACTICES if key in found})])
    for decision in tables.of_place(tag):
        tables.add_to(draft, decision)
    governing = rules.governing(tag)
    foremost = rules.foremost(governing, tag, practice)
    for each in foremost[:RULES_IN_FULL]:
        rules.in_brief(draft, each)
    more = (line for each in foremost[RULES_IN_FULL:] for line in each.examples)
    shown = list(dict.fromkeys(line for line in more if line.startswith(f"{tag} ")))[:MOST_EXAMPLES]
    draft.section(said("more_examples"), rules.examples(shown))
    lists.add_those_of(draft, tag)
    rules.list_by_book(draft, governing, practice)
    return draft


def withdrawn_page(tag: str, practice: str) -> Draft:
    draft = Draft(tag, "tag", Text.join(" · ", [tag, said("withdrawn")]))
    draft.add(Paragraph(said("withdrawn_field", tags=replaced_by(tag))))
    successors = re.findall("[0-9]{3}", replaced_by(tag))
    draft.refer(said("see_also"), (link_to(each, practice) for each in successors if names_of(each)))
    return draft


def matching(block: str) -> list[str]:
    """The tags of `6XX`, or from `76X` to `78X`."""
    first, _, last = block.partition("-")
    if not last:
        return [tag for tag in all_tags() if re.fullmatch(first.replace("X", "[0-9]"), tag)]
    return [tag for tag in all_tags() if first.replace("X", "0") <= tag <= last.replace("X", "9")]


def block_page(block: str, practice: str) -> Draft:
    draft = Draft(block, "contents", said("fields_of", block=block))
    draft.refer(said("tags"), (link_to(tag, practice) for tag in matching(block)))
    return draft


def _practices(first: str) -> list[str]:
    return sorted(PRACTICES, key=lambda practice: practice != first)


def _add_parts(draft: Draft, field: Definition) -> None:
    for which, indicator in zip(("first_indicator", "second_indicator"), field.indicators, strict=False):
        heading = Text.join(": ", filter(None, [said(which), indicator.name]))
        if list(indicator.values) == ["#"]:
            draft.add(Paragraph(Text.join("", [heading, " (#)"]), "heading"))
        else:
            draft.section(heading, [_codes(indicator.values)])
    named = [
        (f"${code}", Text.join("", [subfield.name, " (R)" * subfield.repeatable]))
        for code, subfield in field.subfields.items()
        if subfield.name
    ]
    if others := [f"${code}{'(R)' * each.repeatable}" for code, each in field.subfields.items() if not each.name]:
        named.append(("", said("also_defined", codes=" ".join(others))))
    draft.section(said("subfields"), [grid((), named)])


def _codes(values: Mapping[str, Text | None]) -> Grid:
    rows = [(code, name) for code, name in values.items() if name]
    if others := [code for code, name in values.items() if not name]:
        rows.append(("", said("also_defined", codes=" ".join(others))))
    return grid((), rows)


def _described(field: Definition) -> dict[str, Text]:
    """Each part of a field by a short key, so that two definitions can be compared."""
    parts = {field.tag: Text.join(" ", [field.name, "(R)" if field.repeatable else "(NR)"])}
    for number, indicator in enumerate(field.indicators, 1):
        parts |= {f"ind{number} {value}": name or said("defined") for value, name in indicator.values.items()}
    for code, subfield in field.subfields.items():
        parts[f"${code}"] = Text.join("", [subfield.name or said("defined"), " (R)" * subfield.repeatable])
    return parts


def _side_by_side(found: Mapping[str, Definition]) -> Grid:
    columns = {practice: _described(field) for practice, field in found.items() if field.local or practice == "marc21"}
    keys = dict.fromkeys(key for parts in columns.values() for key in parts)
    rows = [
        [key, *cells]
        for key in sorted(keys, key=lambda key: (key[0] == "$", key[0] == "i", key[:4] * (key[0] == "i")))
        if len(set(cells := [parts.get(key, ABSENT) for parts in columns.values()])) > 1
    ]
    return grid([NOTHING, *map(book_name, columns)], rows)


def _parts_asked(field: Definition, asked: str) -> Grid:
    parts = _described(field)
    keys = []
    if indicators := re.match(r"\s*([0-9#_\\]) ?([0-9#_\\])(?![0-9])", asked):
        for number, typed in enumerate(indicators.groups(), 1):
            key, counted = f"ind{number} {typed if typed.isdigit() else '#'}", f"ind{number} 0-9"
            keys.append(counted if typed.isdigit() and counted in parts else key)
    keys += [f"${code}" for code in re.findall(r"[$|‡]([a-z0-9])", asked.lower())]
    return grid((), ((key, parts.get(key) or said("not_defined")) for key in dict.fromkeys(keys)))
