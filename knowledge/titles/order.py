"""Which paired words keep their order, and the gaps that are left between them."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from knowledge.titles.links import Link, Pairing, single
from knowledge.titles.words import Phrase, Word


def longest_in_order(links: Sequence[Link]) -> list[Link]:
    """Of links in their old order, as many as possible that are in their new order too."""
    ends: list[int] = []
    last: list[int] = []
    previous = []
    for place, link in enumerate(links):
        length = bisect_left(ends, link.new.start)
        ends[length : length + 1], last[length : length + 1] = [link.new.start], [place]
        previous.append(last[length - 1] if length else -1)
    kept = []
    place = last[-1] if last else -1
    while place >= 0:
        kept.append(links[place])
        place = previous[place]
    return kept[::-1]


def fit_in(kept: list[Link], link: Link) -> bool:
    """Add the link to those in order, if it crosses none of them."""
    place = bisect_left(kept, link.old.start, key=lambda other: other.old.start)
    after_previous = place == 0 or kept[place - 1].new.start < link.new.start
    fits = after_previous and (place == len(kept) or link.new.start < kept[place].new.start)
    if fits:
        kept.insert(place, link)
    return fits


def gaps(kept: Sequence[Link], old: Phrase, new: Phrase) -> Iterator[tuple[range, range, Link | None]]:
    """The words before each link that keeps its order, and then those after the last."""
    at = to = 0
    for link in kept:
        yield range(at, link.old.start), range(to, link.new.start), link
        at, to = link.old.stop, link.new.stop
    yield range(at, len(old.words)), range(to, len(new.words)), None


def open_gaps(kept: Sequence[Link], old: Phrase, new: Phrase) -> list[tuple[range, range]]:
    """Only the gaps that hold a word."""
    found = []
    at = to = 0
    for own, others, _ in kept:
        if at < own.start or to < others.start:
            found.append((range(at, own.start), range(to, others.start)))
        at, to = own.stop, others.stop
    if at < len(old.words) or to < len(new.words):
        found.append((range(at, len(old.words)), range(to, len(new.words))))
    return found


def _small_word_reason(one: Word, other: Word) -> str | None:
    if all(word.key in ("&", "+") or "conjunctions" in word.roles for word in (one, other)):
        return None if (one.key + other.key).isalpha() else "sign"
    return "spelling" if len(one.key) > 2 and not one.entry.spellings.isdisjoint(other.entry.spellings) else None


def pair_small_words(pairing: Pairing, kept: list[Link]) -> None:
    """Articles, prepositions and signs recur, so they are only paired at the two ends of a gap."""
    old, new = pairing.old, pairing.new
    for old_gap, new_gap in open_gaps(kept, old.title, new.title):
        for direction in (1, -1) if old_gap and new_gap else ():
            for at, to in zip(old_gap[::direction], new_gap[::direction], strict=False):
                one, other = old.words[at], new.words[to]
                if not (old.free[at] and new.free[to] and one.is_function and other.is_function):
                    break
                if one.key == other.key:
                    pairing.link_equal(at, to)
                elif reason := _small_word_reason(one, other):
                    pairing.link(old, single(at), single(to), reason)
                else:
                    break
                fit_in(kept, pairing.links[-1])
