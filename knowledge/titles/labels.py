"""Give every word that was added, dropped or moved the reason that accounts for it."""

from collections.abc import Iterable

from knowledge.titles import lists
from knowledge.titles.body_names import named_bodies
from knowledge.titles.dates import dated
from knowledge.titles.generic import has_only_generic_words
from knowledge.titles.order import fit_in, longest_in_order, pair_small_words
from knowledge.titles.pairing import Link, Pairing, Side
from knowledge.titles.same_body import SAME_BODY, same_body
from knowledge.titles.words import OMISSION

# Labels that are not yet reasons: what they come to depends on the other title.
SMALL, WORD, TYPE, LOOSE_TYPE, TERM = "small_word", "word", "type", "loose_type", "term"


class Labelled:
    """One title of the two."""

    def __init__(self, side: Side, body: str) -> None:
        self.side = side
        self.title = side.title
        self.body = body  # from the statement of responsibility, or given apart
        self.labels: dict[int, str] = {}
        self.names: list[range] = []
        self.dates: dict[int, str] = {}

    def label(self, places: Iterable[int], label: str) -> None:
        for place in places:
            if self.side.free[place]:
                self.labels.setdefault(place, label)

    def unlabelled(self, places: Iterable[int]) -> list[int]:
        words, free = self.title.words, self.side.free
        return [place for place in places if free[place] and not words[place].is_function and place not in self.labels]

    def is_named(self, places: range) -> bool:
        return any(places.start in name for name in self.names)

    def labelled(self, *labels: str) -> list[int]:
        return sorted(place for place, label in self.labels.items() if label in labels)


class Labelling:
    def __init__(self, pairing: Pairing, old_body: str, new_body: str) -> None:
        self.pairing = pairing
        self.old, self.new = Labelled(pairing.old, old_body), Labelled(pairing.new, new_body)
        self.body_pairs: dict[str, tuple[str, str]] = {}  # reason -> the two names that were weighed
        links = sorted((link for link in pairing.links if link.old and link.new), key=lambda link: link.old.start)
        self.kept = links
        in_order = all(links[place].new.start < links[place + 1].new.start for place in range(len(links) - 1))
        words_differ = bool(pairing.old.loose_content() or pairing.new.loose_content())
        for one in (self.old, self.new):
            one.dates = dated(one.title)
            if words_differ or not in_order or any(link.reason for link in pairing.links):
                one.names = named_bodies(one.title, (old_body, new_body))
        if not in_order:
            self._label_moves(links)
        pair_small_words(pairing, self.kept)
        if words_differ:
            self._label_bodies(self.old, self.new)
            self._label_bodies(self.new, self.old)
        self._label_words(self.old, self.new)
        self._label_words(self.new, self.old)

    @property
    def is_generic(self) -> bool:
        """Whether the old title is generic, once the names of bodies are taken out."""
        return has_only_generic_words(self.old.title, {place for name in self.old.names for place in name})

    def _free_to_move(self, link: Link) -> str:
        if self.old.is_named(link.old) or self.new.is_named(link.new):
            return "body_moved"
        if self.old.dates.get(link.old.start) == "numbering" and link.new.start in self.new.dates:
            return "numbering"
        word = self.old.title.words[link.old.start]
        return (
            SMALL if word.is_function else "type_moved" if not word.roles.isdisjoint(("types", "loose_types")) else ""
        )

    def _label_moves(self, links: list[Link]) -> None:
        fixed = [link for link in links if not self._free_to_move(link)]
        self.kept = longest_in_order(fixed)
        moved = [(link, self._free_to_move(link)) for link in links if self._free_to_move(link)]
        # A body's name gives way last, so that "Boletín del Club" and "Club boletín" is put down to it.
        moved = [
            pair for pair in sorted(moved, key=lambda pair: pair[1] == "body_moved") if not fit_in(self.kept, pair[0])
        ]
        if len(kept := set(self.kept).intersection(fixed)) < len(fixed):
            label = lists.reordering(self.old.title, self.new.title, fixed) or "moved"
            moved += [(link, label) for link in fixed if link not in kept]
        for link, label in moved:
            self.old.labels.update(dict.fromkeys(link.old, label))
            self.new.labels.update(dict.fromkeys(link.new, label))

    def _counterpart(self, one: Labelled, name: range, other: Labelled) -> range | None:
        for link in self.pairing.links:
            own, others = (link.old, link.new) if one is self.old else (link.new, link.old)
            if own and others and own.start in name and one.title.content(own):
                for candidate in other.names:
                    if others.start in candidate:
                        return candidate
        return next((name for name in other.names if other.unlabelled(name) == other.title.content(name)), None)

    def _weigh(self, one: Labelled, name: str, other_name: str) -> str:
        names = (name, other_name) if one is self.old else (other_name, name)
        found = same_body(*names, one.title.lexicon.languages) or "body_variant"
        self.body_pairs.setdefault(found, names)
        return found

    def _is_own(self, one: Labelled, name: range) -> bool:
        """Whether the name is a form of the body that is given for its title."""
        body = one.body or self.old.body or self.new.body
        found = same_body(body, one.title.quote(name), one.title.lexicon.languages) if body else None
        return found in (*SAME_BODY, "body_shortened", "body_unit")

    def _label_bodies(self, one: Labelled, other: Labelled) -> None:
        languages = one.title.lexicon.languages
        one_body = not (one.body and other.body) or same_body(self.old.body, self.new.body, languages) in SAME_BODY
        for name in one.names:
            if not (loose := one.unlabelled(name)):
                continue
            typed, is_whole = one.title.quote(name), loose == one.title.content(name)
            if counterpart := self._counterpart(one, name, other):
                if one_body and self._is_own(one, name) and self._is_own(other, counterpart):
                    label = "body_variant"
                elif len(name) == len(counterpart) == 1 and not (one.body or other.body) and is_whole:
                    continue  # two acronyms, which may stand for anything
                else:
                    label = self._weigh(one, typed, other.title.quote(counterpart))
                other.label(counterpart, label)
            elif one_body and self._is_own(one, name):
                label = "body_in_title" if is_whole else "body_part"
            elif other.body and is_whole and not self._is_own(one, name) and one.body and one_body:
                label = "body_stranger"
            elif other.body and is_whole:
                label = self._weigh(one, typed, other.body)
            elif is_whole:
                label = "body_stranger" if one.body else "body_unknown"
            elif any(not one.title.words[place].roles.isdisjoint(("bodies", "weak_bodies")) for place in loose):
                label = "body_part"
            else:
                continue
            one.label(name, label)

    def _label_words(self, one: Labelled, other: Labelled) -> None:
        title, side = one.title, one.side
        if not any(side.free):
            return
        for place, label in one.dates.items():
            # Beside a date that both titles have, a small word is just a small word.
            if not title.words[place].is_function or title.keys[place] == OMISSION or not other.dates:
                one.label([place], label)
        if one.unlabelled(side.loose()):
            for phrase in title.find("function_phrases"):
                one.label(phrase, SMALL)
            for phrase in title.find("type_phrases"):
                is_whole = all(side.free[place] for place in title.content(phrase))
                one.label(title.content(phrase), TYPE if is_whole else LOOSE_TYPE)
            terms = lists.loose_terms(side, other.title)
            for place in one.unlabelled(side.loose()):
                roles = title.words[place].roles
                label = TYPE if "types" in roles else LOOSE_TYPE if "loose_types" in roles else WORD
                one.labels[place] = TERM if place in terms else label
        one.label(side.loose(), SMALL)
