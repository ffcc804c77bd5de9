"""The lists that cataloguers look things up in. `reference/lists.toml` names them; `listed` fetches their rows."""

from collections.abc import Callable
from functools import cache

from knowledge.display import Grid, Paragraph
from knowledge.reference import listed
from knowledge.reference.article import Draft, Link, said
from knowledge.rule import Citation
from knowledge.shelf import RULES, Data
from knowledge.text import Text

PREFIX = "lists."
LONGEST_WITHIN_A_PAGE = 50


def entries() -> dict[str, Data]:
    found: dict[str, Data] = RULES.load("reference.lists")["list"]
    return found


def link_to(name: str) -> Link:
    return Link(PREFIX + name, Text.of(entries()[name]["title"]))


@cache
def grids(name: str) -> tuple[Grid, ...]:
    fetch: Callable[[], list[Grid]] = getattr(listed, name)
    return tuple(fetch())


def list_page(name: str) -> Draft:
    entry = entries()[name]
    draft = Draft(PREFIX + name, "list", link_to(name).title)
    draft.add(Paragraph(Text.of(entry["about"])))
    draft.add(*grids(name))
    draft.cite(Citation.of(entry["source"]))
    return draft


def narrowed(name: str, keep: Callable[[tuple[Text, ...]], bool]) -> list[Grid]:
    return [each._replace(rows=rows) for each in grids(name) if (rows := tuple(filter(keep, each.rows)))]


def add_those_of(draft: Draft, place: str) -> None:
    """On the page of a tag or a position: its rows of the lists that go by tag, and the lists that serve it."""
    long_ones = []
    for name, entry in entries().items():
        found: list[Grid] = []
        if entry.get("by_tag"):
            found = narrowed(name, lambda row: row[0].en.split()[0] == place)
        elif place in entry.get("tags", ()):
            found = list(grids(name))
        if sum(len(each.rows) for each in found) > LONGEST_WITHIN_A_PAGE:
            long_ones.append(link_to(name))
        elif found:
            draft.links[PREFIX + name] = link_to(name)
            draft.section(link_to(name).title, found)
    draft.refer(said("lists"), long_ones)
