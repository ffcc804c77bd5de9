"""The fields of MARC 21 with their names, as a practice (`marc21`, `rlpe`, `bne`, `nc`) uses them.

`shapes` and `layouts` hold the bare codes; `positions` names the fixed fields.

>>> definition("651", "rlpe").indicators[1].values["4"].en
'Basque only'
"""

import re
from collections import ChainMap
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from knowledge.marc.definitions.positions import name_of
from knowledge.marc.definitions.shapes import Shape, overlay, shapes
from knowledge.rule import Citation
from knowledge.shelf import RULES, Data
from knowledge.text import Text

_HOLDINGS = re.compile("0[01]4|84[1-5]|85[3-5]|86[3-8]|87[6-8]")


class Indicator(NamedTuple):
    name: Text | None  # None, here and below, for the parts of a field that no rule book treats
    values: Mapping[str, Text | None]  # `#` for a blank, `0-9` for a count


class Subfield(NamedTuple):
    name: Text | None
    repeatable: bool


class Definition(NamedTuple):
    tag: str
    name: Text
    repeatable: bool
    indicators: tuple[Indicator, ...]  # none for the leader and the control fields
    subfields: Mapping[str, Subfield]
    source: Citation
    local: bool  # the practice adds this field to MARC 21, or changes it


def tags(practice: str = "marc21") -> list[str]:
    return ["LDR", *sorted(shapes(practice))]


def tag_name(tag: str, practice: str = "marc21") -> Text | None:
    """A field's name alone, which is quicker to load than its definition."""
    written = overlay(practice).get("tags", {}).get(tag) or RULES.load("marc.names.tags")["tags"].get(tag)
    return name_of(written) if written else None


@cache
def definition(tag: str, practice: str = "marc21") -> Definition | None:
    name = tag_name(tag, practice)
    if name is None:
        return None
    shape = shapes(practice).get(tag, Shape(repeatable=False))
    names = _names(tag, practice)
    indicators = tuple(_indicator(f"ind{n}", values, names) for n, values in enumerate(shape.indicators, 1))
    subfields = {
        code: Subfield(_named(names, code), code in shape.repeating)
        for code in sorted(shape.single + shape.repeating, key=lambda code: (code.isdigit(), code))
    }
    found = Definition(tag, name, shape.repeatable, indicators, subfields, standard_source(tag), local=False)
    if practice == "marc21" or found == definition(tag):
        return found
    return found._replace(source=Citation(practice, f"T{tag}" if practice == "rlpe" else f"Campo {tag}"), local=True)


def standard_source(tag: str) -> Citation:
    return Citation("holdings" if _HOLDINGS.fullmatch(tag) else "marc21", "Leader" if tag == "LDR" else tag)


def _names(tag: str, practice: str) -> Mapping[str, str]:
    """The names of a field's parts: the practice's first, then the field's own, then those of its families."""
    local: Data = overlay(practice).get("names", {})
    families = RULES.load("marc.names.families")
    standard_tag = overlay(practice).get("twins", {}).get(tag, tag)
    file = "description" if standard_tag < "500" else "notes" if standard_tag < "600" else "access"
    own = [local.get(tag, {}), RULES.load(f"marc.names.{file}").get(standard_tag, {})]
    like = [family for names in own for family in names.get("like", ())]
    if file == "notes":
        like.append("note")
    shared = [names for family in like for names in (local.get(family, {}), families[family])]
    return ChainMap(*own, *shared, families["every"])


def _named(names: Mapping[str, str], key: str) -> Text | None:
    return name_of(names[key]) if key in names else None


def _indicator(key: str, values: str, names: Mapping[str, str]) -> Indicator:
    if values == " ":
        undefined = _named(names, "undefined")
        return Indicator(undefined, {"#": undefined})
    shown = list(values.replace(" ", "#"))
    if f"{key} 0-9" in names:
        shown = [value for value in shown if not value.isdigit()] + ["0-9"]
    return Indicator(_named(names, key), {value: _named(names, f"{key} {value}") for value in shown})
