"""From the exact name of a topic to its page, with the cross-references that tie pages of different kinds."""

import re
from collections.abc import Iterable

from knowledge.decision import table
from knowledge.display import Paragraph
from knowledge.interview.question import question
from knowledge.marc.definitions.shapes import replaced_by
from knowledge.reference import glossary, lists, positions, rules, tables, tags
from knowledge.reference.article import Article, Draft, Link, book_name, said
from knowledge.rule import rule
from knowledge.text import Text

CONTENTS = ("tags", "major", "minor", "rules", "tables", "lists", "glossary", "differences")

_LEADER = "ldr|leader|lider|cabecera|goiburua?|000"
_TAG = re.compile(rf"(?:(?:campo|etiqueta|field|tag) |[t=] ?)?([0-9]{{3}}|{_LEADER})(?![0-9a-z])(?: eremua)?(.*)")
_POSITION = re.compile(r" ?[/ ] ?([0-9]{1,2})(?:-[0-9]{1,2})?(?:\.(\w+))?")
_PARTS = re.compile(r" ?(?:[0-9#_\\] ?[0-9#_\\])? ?(?:[$|‡].*)?")
_BARE_SUBFIELD = re.compile(r"^(t?[0-9]{3}) ?([a-z])$")
_BLOCK = re.compile(r"t?([0-9][0-9x]x(?:-[0-9][0-9x]x)?|[0-9]{3}-[0-9]{3})")


def article(topic: str, practice: str = "") -> Article | None:
    """`topic` is in lower case, without accents."""
    draft = _of_the_format(topic, practice) or _by_id(topic, practice)
    if draft is None:
        return None
    glossary.add_differences(draft)
    draft.refer(said("glossary"), glossary.terms_naming(draft.topic))
    return draft.finish()


def link_to(topic: str, practice: str = "") -> Link | None:
    """A topic's title, without writing its page where that would be slow."""
    tag, _, key = topic.partition("/")
    if key:
        return positions.link_to(tag, int(key[:2]))
    if _BLOCK.fullmatch(topic.lower()):
        return Link(topic, said("fields_of", block=topic))
    if tags.names_of(topic):
        return tags.link_to(topic, practice)
    if topic in rules.ids("rule"):
        return rules.link_to(rule(topic))
    if term := glossary.terms().get(topic.removeprefix(glossary.TERM)):
        return glossary.term_link(topic.removeprefix(glossary.TERM), term)
    if topic in CONTENTS:
        return Link(topic, said(topic))
    draft = _by_id(topic, practice, with_references=False)
    return Link(topic, draft.title) if draft else None


def typed_tag(topic: str) -> tuple[str, str] | None:
    """The tag that a topic starts with, and what follows it."""
    found = _TAG.fullmatch(topic)
    if found is None:
        return None
    return "LDR" if re.fullmatch(_LEADER, found[1]) else found[1], found[2]


def _of_the_format(topic: str, practice: str) -> Draft | None:
    if (block := _BLOCK.fullmatch(topic)) and tags.matching(block[1].upper()):
        return tags.block_page(block[1].upper(), practice)
    tag, rest = typed_tag(_BARE_SUBFIELD.sub(r"\1$\2", topic)) or ("", "")
    if not tag or topic in ("cabecera", "goiburu", "goiburua"):  # alone, these name other things too
        return None
    if tag in positions.FIXED and (place := _POSITION.fullmatch(rest)):
        return positions.position_page(tag, int(place[1]), place[2] or "", practice)
    if tag in positions.FIXED and rest.startswith("."):
        return positions.layout_page(tag, rest[1:])
    if not _PARTS.fullmatch(rest):
        return None
    if tags.names_of(tag):
        return tags.tag_page(tag, practice, rest)
    return tags.withdrawn_page(tag, practice) if replaced_by(tag) else None


def _by_id(topic: str, practice: str, with_references: bool = True) -> Draft | None:
    family, _, key = topic.partition(".")
    see: Iterable[str] = ()
    if topic in ("", "contents", *CONTENTS) and topic not in ("major", "minor"):
        return _contents(topic, practice)
    if family == "glossary" and key in glossary.terms():
        draft, see = glossary.term_page(key), glossary.terms()[key].get("see", ())
    elif family == "differences" and key in glossary.differences():
        draft, see = glossary.difference_page(key), glossary.differences()[key]["see"]
    elif family == "lists" and key in lists.entries():
        draft, see = lists.list_page(key), lists.entries()[key].get("tags", ())
    elif family == "rules" and key in rules.shelves():
        draft = Draft(topic, "contents", rules.shelf_name(key))
        draft.refer(said("rules"), (rules.link_to(each) for each in rules.all_rules() if rules.shelf_of(each) == key))
    elif topic in rules.ids("rule"):
        draft, see = _rule_with_its_table(topic), rule(topic).tags
    elif topic in rules.ids("table"):
        draft = tables.table_page(topic)
        see = tables.presentation(table(topic)).get("tags", ())
    elif (key or topic in ("major", "minor")) and rules.under(topic):
        draft = rules.group_page(topic)
        see = ("changes.verdict.verdict", "titles.parallel.order", "major", "minor") if not key else ()
    elif topic in rules.ids("question"):
        draft, see = rules.question_page(topic), filter(None, [question(topic, "text").topic])
    else:
        return None
    if with_references:
        draft.refer(said("see_also"), filter(None, (link_to(each, practice) for each in see)))
    return draft


def _rule_with_its_table(rule_id: str) -> Draft:
    draft = rules.rule_page(rule_id)
    for decision in tables.all_tables():
        if rule_id in (decision.id, *tables.presentation(decision).get("rules", ())):
            tables.add_to(draft, decision)
    draft.refer(said("tables"), map(tables.link_to, tables.using(rule_id)))
    return draft


def _contents(topic: str, practice: str) -> Draft:
    if topic == "glossary":
        return glossary.glossary_page()
    links: Iterable[Link]
    match topic:
        case "tags":
            links = (tags.link_to(tag, practice) for tag in tags.all_tags())
        case "rules":
            used = set(map(rules.shelf_of, rules.all_rules()))
            links = (Link(f"rules.{shelf}", rules.shelf_name(shelf)) for shelf in rules.shelves() if shelf in used)
        case "tables":
            links = (
                Link(each.id, Text.join("", [each.title, f" ({book_name(each.source.book)})"]))
                for each in tables.all_tables()
            )
        case "lists":
            links = map(lists.link_to, lists.entries())
        case "differences":
            links = map(glossary.difference_link, glossary.differences())
        case _:
            topic, links = "contents", (Link(each, said(each)) for each in CONTENTS)
    draft = Draft(topic, "contents", said(topic))
    if topic == "contents":
        draft.add(Paragraph(said("contents_intro")))
    draft.refer(said("topics"), links)
    return draft
