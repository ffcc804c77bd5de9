"""What `explain` and the look-up key call: from whatever was typed to a page."""

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from knowledge.display import Block
from knowledge.marc.definitions.shapes import is_local
from knowledge.reference import lists, positions, tags, topics
from knowledge.reference.article import Article, Draft, Link, said
from knowledge.shelf import RULES
from knowledge.text import InputError, Text, clean, fold

if TYPE_CHECKING:
    from knowledge.reference.search import Query

LONGEST_TOPIC = 200
MOST_RESULTS = 15
MOST_OTHERS = 8
MOST_ROWS = 12
NEAREST = 5
_MISTYPED_ID = re.compile(r"[a-z]{4,}(\.\w+)+")


class Found(NamedTuple):
    article: Article
    results: tuple[Link, ...]  # best first; the article's own topic if it was asked for by name


def explain(topic: str, profile: str = "") -> list[Block]:
    return find(topic, profile).article.blocks


def find(typed: str, profile: str = "") -> Found:
    """A topic by its name, or a search. The profile's own practice is shown first."""
    typed = clean(typed)[:LONGEST_TOPIC]
    topic = _as_topic(typed)
    if found := topics.article(topic, profile):
        return Found(found, (Link(found.topic, found.title),))
    _refuse_unknown_place(typed, topic)
    if found := _several_tags(topic, profile):
        return Found(found, found.links)

    from knowledge.reference.search import Query, nearest

    query = Query(topic)
    hits = [] if _MISTYPED_ID.fullmatch(topic) else query.hits()
    if not hits:
        raise _unknown(said("unknown_topic", topic=typed), nearest(topic, NEAREST))
    results = tuple(hit.entry.link for hit in hits[:MOST_RESULTS])
    if hits[0].is_named:
        return Found(_best_with_others(query, results, profile), results)
    return Found(_results_page(typed, query, results, len(hits)), results)


def _as_topic(typed: str) -> str:
    topic = fold(typed).strip(" \"'«»“”¿?")
    for family, pattern in RULES.load("reference.search")["numbered"].items():
        if found := re.fullmatch(pattern, topic):
            return f"{family}.{next(filter(None, found.groups()))}"
    return topic


def _several_tags(topic: str, profile: str) -> Article | None:
    """`780/785`, `780 785 580`."""
    asked = re.split(r" ?[/,] ?| y | eta | and | ", topic)
    if len(asked) < 2 or not all(tags.names_of(tag) for tag in asked):
        return None
    draft = Draft(topic, "tag", said("fields_of", block=", ".join(asked)))
    draft.refer(said("tags"), (tags.link_to(tag, profile) for tag in asked))
    for tag in dict.fromkeys(asked):
        draft.add(*tags.tag_page(tag, profile).finish().blocks)
    return draft.finish()


def _refuse_unknown_place(typed: str, topic: str) -> None:
    """A tag or a position that does not exist is not searched for as if it were a word."""
    tag, rest = topics.typed_tag(topic) or ("", "")
    if tag in positions.FIXED and (place := re.fullmatch(r" ?/ ?([0-9]*)\S*", rest)):
        known = {link.topic: link for each in range(40) if (link := positions.link_to(tag, each))}
        wanted = int(place[1] or 0)
        close = sorted(known.values(), key=lambda link: abs(int(link.topic[4:6]) - wanted))
        raise _unknown(said("unknown_position", topic=typed), [*close[: NEAREST - 1], tags.link_to(tag)])
    if tag.isdigit() and not tags.names_of(tag) and not re.search("[a-z]{2}", rest.partition("$")[0]):
        numbers = sorted(tags.all_tags()[1:], key=lambda other: (other[0] != tag[0], abs(int(other) - int(tag))))
        problem = said("local_tag" if is_local(tag) else "unknown_tag", tag=tag)
        raise _unknown(problem, [tags.link_to(other) for other in numbers[:NEAREST]])


def _unknown(problem: Text, nearest: list[Link]) -> InputError:
    named = (Text.join("", ["  ", link.topic, " · ", link.title]) for link in nearest)
    return InputError(Text.join("\n", [Text.join(" ", [problem, said("nearest")]), *named]))


def _best_with_others(query: "Query", results: tuple[Link, ...], profile: str) -> Article:
    best = topics.article(results[0].topic.lower(), profile)
    assert best, results[0].topic
    named = {best.topic, *(link.topic for link in best.links)}
    others = [link for link in results[1:] if link.topic not in named][:MOST_OTHERS]
    rest = Draft(best.topic, best.kind, best.title)
    if best.kind != "list":
        _add_rows_found(rest, query, others)
    rest.refer(said("other_results"), others)
    return best._replace(body=(*best.body, *rest.body), links=(*best.links, *rest.links.values()))


def _results_page(typed: str, query: "Query", results: tuple[Link, ...], count: int) -> Article:
    draft = Draft(typed, "search", said("results_for", topic=typed))
    _add_rows_found(draft, query, results)
    found_rows = tuple(draft.body)
    draft.refer(said("topics") if count == len(results) else said("best_topics", count=count), results)
    return draft.finish()._replace(found_rows=found_rows)


def _add_rows_found(draft: Draft, query: "Query", results: Iterable[Link]) -> None:
    """The answer may be one row of a long list: a month, a class, a note. Many rows answer nothing."""
    for link in results:
        if link.topic.startswith(lists.PREFIX):
            found = lists.narrowed(link.topic.removeprefix(lists.PREFIX), query.is_in)
            if sum(len(each.rows) for each in found) <= MOST_ROWS:
                draft.section(link.title, found)
