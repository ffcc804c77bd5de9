"""The two titles proper side by side, as columns of words that stand for each other."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from knowledge.display import Alignment, Column
from knowledge.titles.findings import Difference
from knowledge.titles.order import gaps
from knowledge.titles.proper import Propers
from knowledge.titles.words import OMISSION, Phrase

Group = tuple[int | None, list[int]]  # the number of a difference, and neighbouring words that belong to it


def _edge(title: Phrase, place: int) -> int:
    """Where the text is cut before a word: an opening mark goes with it, a closing one with the word before."""
    if place in (0, len(title.words)):
        return len(title.text) if place else 0
    word = title.words[place]
    return word.start - len(word.before.rpartition(" ")[2]) * (" " in word.before)


def _shown(title: Phrase, places: Sequence[int]) -> tuple[str, int]:
    if not places:
        return "", 0
    counted = [word for place in places if (word := title.words[place]).key != OMISSION and not word.form.is_year]
    return title.text[_edge(title, places[0]) : _edge(title, places[-1] + 1)].strip(), counted[
        0
    ].number if counted else 0


def _merged(old: list[Group], new: list[Group]) -> Iterator[tuple[int | None, list[int], list[int]]]:
    waiting = dict(reversed([(owner, place) for place, (owner, _) in enumerate(new)]))
    done = 0
    for owner, places in old:
        if (partner := waiting.get(owner, -1)) >= done:
            yield from ((other, [], others) for other, others in new[done:partner])
            yield owner, places, new[partner][1]
            done = partner + 1
        else:
            yield owner, places, []
    yield from ((other, [], others) for other, others in new[done:])


def align(propers: Propers, differences: Sequence[Difference]) -> Alignment:
    old, new = propers.old, propers.new
    # Where a word has two differences, the weightier is written last and so is the one shown.
    ranked = sorted(
        enumerate(differences),
        key=lambda pair: (pair[1].is_major, pair[1].doubt is not None, len(pair[1].also), pair[1].rule != "minor.6"),
    )
    old_owner = {place: number for number, found in ranked for place in found.old_at}
    new_owner = {place: number for number, found in ranked for place in found.new_at}
    noted: set[int] = set()

    def column(owner: int | None, old_at: Sequence[int], new_at: Sequence[int]) -> Column:
        (old_text, old_number), (new_text, new_number) = _shown(old, old_at), _shown(new, new_at)
        if owner is None:
            return Column(old_text, new_text, old_number, new_number)
        found = differences[owner]
        note = None if owner in noted else found.explanation
        noted.add(owner)
        return Column(old_text, new_text, old_number, new_number, found.weight, note, found.rule)

    columns: list[Column] = []
    for old_gap, new_gap, link in gaps(propers.kept, old, new):
        old_groups = [(owner, list(places)) for owner, places in groupby(old_gap, old_owner.get)]
        new_groups = [(owner, list(places)) for owner, places in groupby(new_gap, new_owner.get)]
        columns += (column(*group) for group in _merged(old_groups, new_groups))
        if link:
            columns.append(column(old_owner.get(link.old.start), link.old, link.new))
    return Alignment(tuple(columns))
