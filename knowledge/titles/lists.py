"""Lists inside a title: "Álava, Bizkaia y Gipuzkoa"."""

from collections.abc import Sequence
from itertools import pairwise

from knowledge.titles.links import Link, Side
from knowledge.titles.words import Phrase, runs

SEPARATORS_OF_A_LIST = 2  # three terms


def _is_separated(title: Phrase, first: int, second: int) -> bool:
    if second == first + 1:
        return "," in title.words[second].before
    between = title.words[first + 1 : second + 1]
    return any("," in word.before for word in between) or any(
        word.is_function and ("conjunctions" in word.roles or word.key in "&+") for word in between[:-1]
    )


def count_separators(title: Phrase) -> int:
    content = title.content_places
    return sum(_is_separated(title, first, second) for first, second in pairwise(content))


def _breaks_at_separators(title: Phrase, spans: Sequence[range], ranks: Sequence[int]) -> bool:
    """`ranks` is where each span stands in the other title. Only whole terms may have changed places."""
    displaced = [place for place, rank in enumerate(ranks) if rank != place]
    return all(
        _is_separated(title, spans[place][-1], spans[place + 1][0]) or title.words[spans[place + 1][0]].is_hyphenated
        for place in range(displaced[0], displaced[-1])
        if ranks[place + 1] != ranks[place] + 1
    )


def reordering(old: Phrase, new: Phrase, links: Sequence[Link]) -> str:
    """The reason for links, in their old order, that stand in another order now; "" if they are no list."""
    new_order = sorted(range(len(links)), key=lambda place: links[place].new.start)
    new_ranks = sorted(range(len(links)), key=new_order.__getitem__)
    if not _breaks_at_separators(old, [link.old for link in links], new_ranks):
        return ""
    if not _breaks_at_separators(new, [links[place].new for place in new_order], new_order):
        return ""
    return "list_order" if max(count_separators(old), count_separators(new)) >= SEPARATORS_OF_A_LIST else "pair_order"


def loose_terms(side: Side, other: Phrase) -> set[int]:
    """The unpaired words that are whole terms of a list, some of whose terms stay."""
    title = side.title
    if "," not in title.text and "," not in other.text:
        return set()
    own, others = count_separators(title), count_separators(other)
    if max(own, others) < SEPARATORS_OF_A_LIST:
        return set()
    content = title.content_places
    found: set[int] = set()
    for run in runs([rank for rank, place in enumerate(content) if side.free[place]]):
        edges = [(content[rank - 1], content[rank]) for rank in (run.start, run.stop) if 0 < rank < len(content)]
        separated = [_is_separated(title, *edge) for edge in edges]
        # Where the list has as many terms as before, a word that clings to a paired one only changes that term.
        clings = any(second == first + 1 and not apart for (first, second), apart in zip(edges, separated, strict=True))
        if any(separated) and (own != others or not clings):
            found.update(content[rank] for rank in run)
    return found
