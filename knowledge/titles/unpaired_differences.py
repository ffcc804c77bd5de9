"""Differences made by words that were added, dropped, replaced or moved."""

from collections.abc import Iterator, Sequence

from knowledge.language.names import territory_words
from knowledge.titles import dates
from knowledge.titles.change import Change, Words
from knowledge.titles.findings import Difference
from knowledge.titles.generic import how_generic, may_be_the_subject
from knowledge.titles.labelled import LOOSE_TYPE, SMALL, TERM, TYPE, WORD
from knowledge.titles.labels import Labelling
from knowledge.titles.links import single

_SHARED_ROOT = 5
_MOST_HARMLESS_TERM_WORDS = 2
_SAY_NOTHING_OF_THE_SUBJECT = frozenset(("frequency", "types", "loose_types"))
# What a label comes to when its words all stand after the first five.
_WHEN_LATE = {"moved": "late_moved", "type_moved": "late_moved", "pair_order": "list_order", dates.LIKELY: dates.SURE}


def _late(change: Change) -> str:
    words = change.content
    if all(not word.roles.isdisjoint(_SAY_NOTHING_OF_THE_SUBJECT) for word in words):
        return "late_harmless"
    if change.is_replacement:
        old_roots, new_roots = ({word.key[:_SHARED_ROOT] for word in side.content} for side in change)
        is_same_area = any({word.key for word in words} <= area for area in territory_words())
        return "late_akin" if old_roots == new_roots or is_same_area else "late_changed"
    if change.part == "section" and not all(title.has_sections for title, _ in change):
        return "late_section"
    return "late_place" if change.old.has_place or change.new.has_place else "late_added"


def _of_words(change: Change) -> Difference:
    if not change.is_early:
        return change.because(_late(change), limit=(change.old if change.old.places else change.new).title.limit)
    if change.is_replacement:
        name = "frequency" if all("frequency" in word.roles for word in change.content) else "changed"
    else:
        name = "dropped" if change.old.places else "added"
    early = change.old if change.old.is_early else change.new
    return change.because(name, number=max(early.content[0].number, 1), limit=early.title.limit)


def _of_small_words(change: Change) -> Difference:
    are_signs = all(title.keys[place] in ("&", "+") for title, places in change for place in places)
    return change.because("sign" if are_signs else SMALL)


def _of_types(change: Change, is_loose: bool) -> Difference:
    if change.is_replacement:
        return change.because("type_changed" if change.is_early else "late_type")
    title, places = change.old if change.old.places else change.new
    types = [place for place in places if "types" in title.words[place].roles]
    if is_loose and types and all(may_be_the_subject(title, single(place)) for place in types):
        return change.because("type_subject")
    return change.because(LOOSE_TYPE if is_loose and change.is_early else TYPE)


def _of_terms(change: Change) -> Difference:
    names_something = any(
        side.has_place or (side.title.has_capitals and any(word.is_capitalised and word.start for word in side.content))
        for side in change
    )
    is_weighty = change.is_replacement or names_something or len(change.content) > _MOST_HARMLESS_TERM_WORDS
    return change.because("terms_changed" if is_weighty else TERM)


def _of_names(labelling: Labelling, change: Change, label: str) -> Difference:
    found = change.because(label, labelling.bodies.weighed[label])
    old = labelling.old
    if not (old.names and labelling.new.names) and how_generic(old.title, old.name_at) == "yes":
        return found._replace(also=("major.4",))
    return found._replace(also=("major.1",)) if change.is_early else found


def _of_label(labelling: Labelling, change: Change, label: str) -> Difference:
    if label == TERM:
        return _of_terms(change)
    if label in labelling.bodies.weighed:
        return _of_names(labelling, change, label)
    if label == dates.NAMED and not change.is_replacement:
        return change.because(dates.SURE)
    return change.because(_WHEN_LATE[label] if label in _WHEN_LATE and not change.is_early else label)


def _swaps_names(labelling: Labelling, old_gap: range, new_gap: range) -> bool:
    """Whether a body's name has given way to a name that no list has, or the other way round."""
    if not (old_gap and new_gap):
        return False
    sides = ((labelling.old, old_gap), (labelling.new, new_gap))
    return any(one.labels.get(place) == "body_unknown" for one, gap in sides for place in gap) and all(
        one.title.has_capitals and one.title.words[place].is_capitalised
        for one, gap in sides
        for place in one.title.content(gap)
    )


def of_labels(labelling: Labelling) -> Iterator[Difference]:
    old, new = labelling.old, labelling.new

    def change(old_places: Sequence[int], new_places: Sequence[int]) -> Change:
        return Change(Words(old.title, old_places), Words(new.title, new_places))

    # Plain words and small words make a difference at each place; the other labels, one for the whole title.
    for old_gap, new_gap in labelling.gaps:
        for label, explain in ((WORD, _of_words), (SMALL, _of_small_words)):
            old_places = [place for place in old_gap if old.labels.get(place) == label]
            new_places = [place for place in new_gap if new.labels.get(place) == label]
            if old_places or new_places:
                found = explain(change(old_places, new_places))
                swaps_names = label == WORD and found.is_major and _swaps_names(labelling, old_gap, new_gap)
                yield found._replace(also=("major.3",)) if swaps_names else found
    labels = dict.fromkeys((*old.labels.values(), *new.labels.values()))
    if TYPE in labels or LOOSE_TYPE in labels:
        yield _of_types(change(old.labelled(TYPE, LOOSE_TYPE), new.labelled(TYPE, LOOSE_TYPE)), LOOSE_TYPE in labels)
    for label in labels:
        if label not in (WORD, SMALL, TYPE, LOOSE_TYPE):
            yield _of_label(labelling, change(old.labelled(label), new.labelled(label)), label)
