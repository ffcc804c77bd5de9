"""Give every word that was added, dropped or moved the label that accounts for it."""

from itertools import pairwise
from operator import attrgetter

from knowledge.titles import dates, lists
from knowledge.titles.body_changes import BodyChanges
from knowledge.titles.generic import may_be_the_subject
from knowledge.titles.labelled import LOOSE_TYPE, SMALL, TERM, TYPE, WORD, Labelled
from knowledge.titles.links import Link, Pairing, single
from knowledge.titles.order import fit_in, longest_in_order, open_gaps, pair_small_words
from knowledge.titles.split import listed
from knowledge.titles.words import OMISSION

_TYPES = (TYPE, LOOSE_TYPE)
_OLD_START = attrgetter("old.start")


class Labelling:
    def __init__(self, pairing: Pairing, old_body: str, new_body: str) -> None:
        bodies = old_body, new_body
        self.pairing = pairing
        self.old, self.new = Labelled(pairing.old, old_body, bodies), Labelled(pairing.new, new_body, bodies)
        paired = sorted([link for link in pairing.links if link.old and link.new], key=_OLD_START)
        self.kept = paired.copy()  # those that keep their order
        self.bodies = BodyChanges(self.old, self.new, paired)
        if any(first.new.start > second.new.start for first, second in pairwise(paired)):
            self._label_moves(paired)
        pair_small_words(pairing, self.kept)
        self.bodies.label()
        _label_words(self.old, self.new)
        _label_words(self.new, self.old)
        if not any(self.old.title.content(link.old) for link in paired):
            self._label_unrelated()
        self.gaps = open_gaps(self.kept, self.old.title, self.new.title)
        for old, new in self.gaps:
            self._label_gap(old, new)
        for one in (self.old, self.new):
            _leave_conjunctions_to_the_list(one)

    def _free_to_move(self, link: Link) -> str:
        if link.old.start in self.old.name_at or link.new.start in self.new.name_at:
            return "body_moved"
        if self.old.dates.get(link.old.start) == dates.SURE and link.new.start in self.new.dates:
            return dates.SURE
        word = self.old.title.words[link.old.start]
        if word.is_function:
            return SMALL
        return "" if word.roles.isdisjoint(("types", "loose_types")) else "type_moved"

    def _label_moves(self, links: list[Link]) -> None:
        labels = {link: self._free_to_move(link) for link in links}
        fixed = [link for link in links if not labels[link]]
        self.kept = longest_in_order(fixed)
        if len(self.kept) < len(fixed):
            label = lists.reordering(self.old.title, self.new.title, fixed) or "moved"
            labels.update(dict.fromkeys(set(fixed).difference(self.kept), label))
        # Where a body's name and another word have changed places, it is the name that moved.
        for link in sorted(links, key=lambda link: labels[link] == "body_moved"):
            if labels[link] and not fit_in(self.kept, link):
                self.old.labels.update(dict.fromkeys(link.old, labels[link]))
                self.new.labels.update(dict.fromkeys(link.new, labels[link]))

    def _label_unrelated(self) -> None:
        """With no word in common, a type word or a name that goes has been replaced, not dropped."""
        swaps_types = bool(self.old.labelled(*_TYPES) and self.new.labelled(*_TYPES))
        replaced = ("body_in_title", "body_unknown", *(() if swaps_types else _TYPES))
        for one in (self.old, self.new):
            one.labels.update(dict.fromkeys(one.labelled(*replaced), WORD))

    def _label_gap(self, old_gap: range, new_gap: range) -> None:
        sides = ((self.old, old_gap), (self.new, new_gap))
        has_word = [any(one.labels.get(place) == WORD for place in gap) for one, gap in sides]
        for (one, gap), own, others in zip(sides, has_word, reversed(has_word), strict=True):
            if others and not own:
                # "Boletín" did not go for being a type word if another word took its place.
                one.labels.update({place: WORD for place in gap if one.labels.get(place) in (*_TYPES, TERM)})
            if len(gap) > 1:
                _spread_over_small_words(one, gap)


def _label_words(one: Labelled, other: Labelled) -> None:
    title, side = one.title, one.side
    if True not in side.free:
        return
    loose = side.loose()
    for place, label in one.dates.items():
        # Beside a date that both titles have, a small word is just a small word.
        if not title.words[place].is_function or title.keys[place] == OMISSION or not other.dates:
            one.label([place], label)
    if one.unlabelled(loose):
        for phrase in title.find("function_phrases"):
            one.label(phrase, SMALL)
        for phrase in title.find("not_types"):
            one.label(title.content(phrase), WORD)
        for phrase in title.find("type_phrases"):
            # Whether "Boletín informativo" is one type word or two only matters if "informativo" goes alone.
            words = title.content(phrase)
            heads = [place for place in words if "types" in title.words[place].roles]
            is_whole = all(side.free[place] for place in heads or words)
            one.label(words, TYPE if is_whole and not may_be_the_subject(title, phrase) else LOOSE_TYPE)
        terms = lists.loose_terms(side, other.title)
        for place in one.unlabelled(loose):
            one.labels[place] = TERM if place in terms else _kind_of_word(one, place)
    one.label(loose, SMALL)


def _kind_of_word(one: Labelled, place: int) -> str:
    word = one.title.words[place]
    # The "Title" of "Regulations. Title 10, Energy" only says what the 10 counts.
    if word.start >= one.title.sections_from and word.key in listed("designations"):
        return TYPE
    if "types" in word.roles:
        return LOOSE_TYPE if may_be_the_subject(one.title, single(place)) else TYPE
    return LOOSE_TYPE if "loose_types" in word.roles else WORD


def _leave_conjunctions_to_the_list(one: Labelled) -> None:
    """When a list is reordered its "y" moves too, and that is no difference of its own."""
    if "list_order" in one.labels.values():
        conjunctions = (place for place in one.labelled(SMALL) if "conjunctions" in one.title.words[place].roles)
        one.labels.update(dict.fromkeys(conjunctions, "list_order"))


def _spread_over_small_words(one: Labelled, gap: range) -> None:
    """The "de" of a dropped "Boletín de" goes with it, and is no difference of its own. An initial article is."""
    places = gap[1:] if gap.start == 0 and one.title.keys[0] in one.title.lexicon.articles else gap
    for in_order, step in ((places[::-1], 1), (places, -1)):
        for place in in_order:
            if one.labels.get(place) == SMALL and place + step in gap:
                one.labels[place] = one.labels.get(place + step, SMALL)
