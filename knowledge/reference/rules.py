"""Rules and questions as pages, and which rules govern a tag or a position."""

from collections.abc import Iterable
from functools import cache

from knowledge.display import Block, Facts, Paragraph
from knowledge.interview.question import question
from knowledge.reference.article import Draft, Link, book_name, capitalised, grid, said, with_gaps
from knowledge.rule import Rule, rule
from knowledge.shelf import RULES
from knowledge.text import Text

# Word lists and code lists: large, and without rules.
_NO_RULES = ("marc.", "profiles.", "reference.", "formats.")
_DESCRIBING = ("serials.", "early.", "books.", "notation.", "linking.")
CHECKS = "checks"


@cache
def ids(kind: str) -> tuple[str, ...]:
    names = (name for name in RULES.names() if not name.startswith(_NO_RULES))
    return tuple(f"{name}.{key}" for name in names for key in RULES.load(name).get(kind, ()))


@cache
def all_rules() -> tuple[Rule, ...]:
    return tuple(map(rule, ids("rule")))


def link_to(cited: Rule) -> Link:
    return Link(cited.id, capitalised(with_gaps(cited.title)))


def governing(place: str) -> list[Rule]:
    return [each for each in all_rules() if place in each.tags]


def foremost(found: Iterable[Rule], place: str, practice: str) -> list[Rule]:
    """Those that say how to write the field, best first: the user's own book, and its section on that very tag."""

    def remoteness(each: Rule) -> tuple[bool, ...]:
        return (
            each.source.book != practice,
            not each.id.startswith(_DESCRIBING),
            not each.tags[0].startswith(place),
            place not in each.source.section,
            not any(line.startswith(place) for line in each.examples),
            len(each.tags) > 1,
        )

    return sorted((each for each in found if shelf_of(each) != CHECKS), key=remoteness)


def shelf_of(cited: Rule) -> str:
    """Its book; what `check` looks for stands apart."""
    return CHECKS if cited.id.startswith(f"{CHECKS}.") else cited.source.book


def shelf_name(shelf: str) -> Text:
    return said("checks") if shelf == CHECKS else said("rules_of", book=book_name(shelf))


def shelves(first: str = "") -> list[str]:
    return sorted([*RULES.load("sources")["book"], CHECKS], key=lambda shelf: shelf != first)


def list_by_book(draft: Draft, rules: Iterable[Rule], first: str = "") -> None:
    rules = list(rules)
    for shelf in shelves(first):
        draft.refer(shelf_name(shelf), (link_to(each) for each in rules if shelf_of(each) == shelf))


def examples(lines: Iterable[str]) -> list[Block]:
    return [Facts(rows)] if (rows := tuple((Text.literal("·"), Text.literal(line)) for line in lines)) else []


def in_brief(draft: Draft, cited: Rule, shown: int = 3) -> None:
    """A rule within another page."""
    link = draft.links[cited.id] = link_to(cited)
    where = Paragraph(Text.literal(cited.source.short), "quiet")
    heading = Text.join("", [link.title, f" ({cited.id})"])
    draft.section(heading, [Paragraph(with_gaps(cited.explanation)), where, *examples(cited.examples[:shown])])


def rule_page(rule_id: str) -> Draft:
    cited = rule(rule_id)
    draft = Draft(rule_id, "rule", Text.join(" · ", [rule_id, link_to(cited).title]))
    family = rule_id.partition(".")[0]
    if family in ("major", "minor"):
        draft.add(Paragraph(said(f"{family}_means"), "good"))
    draft.add(Paragraph(with_gaps(cited.explanation)))
    draft.section(said("examples"), examples(cited.examples))
    draft.cite(cited.source)
    return draft


def under(prefix: str) -> list[Rule]:
    """`minor` and `serials.title` hold the rules of their file; `minor.1` holds 1a to 1f."""
    return [
        rule(rule_id)
        for rule_id in ids("rule")
        if rule_id.startswith(f"{prefix}.") or (prefix[-1].isdigit() and rule_id[:-1] == prefix and rule_id[-1] > "9")
    ]


def group_page(prefix: str) -> Draft:
    members = under(prefix)
    is_verdict = prefix in ("major", "minor")
    title = said(prefix) if is_verdict else said("rules_under", prefix=prefix)
    draft = Draft(prefix, "rule" if is_verdict or prefix[-1].isdigit() else "contents", title)
    if is_verdict:
        draft.add(Paragraph(said(f"{prefix}_intro")))
        rows = ((each.id, Text.join("\n", [link_to(each).title, *each.examples[:1]])) for each in members)
        draft.add(grid((), rows))
        draft.links |= {each.id: link_to(each) for each in members}
    elif prefix[-1].isdigit():
        for each in members:
            in_brief(draft, each)
    else:
        list_by_book(draft, members)
    return draft


def question_page(question_id: str) -> Draft:
    """For those who write a file of answers: what is asked, why, and the values it takes."""
    asked = question(question_id, "text")
    draft = Draft(question_id, "question", with_gaps(asked.prompt))
    draft.add(Paragraph(with_gaps(asked.why)))
    draft.section(said("answers"), [grid((), ((option.value, with_gaps(option.label)) for option in asked.options))])
    draft.section(said("examples"), [Paragraph(with_gaps(asked.example))] if asked.example else [])
    if asked.source:
        draft.cite(asked.source)
    return draft
