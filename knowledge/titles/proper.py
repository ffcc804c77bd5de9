"""Every difference between two titles proper, with its rule."""

from collections.abc import Iterator, Sequence
from os.path import commonprefix
from typing import NamedTuple

from knowledge.language.names import territory_words
from knowledge.titles.findings import Difference, Part, difference, reason
from knowledge.titles.labels import LOOSE_TYPE, SMALL, TERM, TYPE, WORD, Labelled, Labelling
from knowledge.titles.order import gaps
from knowledge.titles.pairing import Link, Pairing
from knowledge.titles.places import places_in
from knowledge.titles.words import Phrase

_SHARED_ROOT = 5
_MARKS_ALIKE = str.maketrans("’‘´`“”«»–—‐‑", "''''\"\"\"\"----", " ")
_SAY_NOTHING = frozenset(("frequency", "types", "loose_types"))


class Propers(NamedTuple):
    old: Phrase
    new: Phrase
    kept: Sequence[Link]  # the paired words that keep their order
    differences: list[Difference]
    old_names: Sequence[range] = ()  # where the old title names a body

    @property
    def are_one(self) -> bool:
        return not any(found.is_major for found in self.differences)


def _marks(marks: str) -> str:
    return marks.translate(_MARKS_ALIKE)


def _around(title: Phrase, place: int) -> str:
    """The marks before a word, with a word on each side."""
    start = title.words[place - 1].start if place else 0
    return title.text[start : title.words[place].end if place < len(title.words) else None]


class _Classifier:
    def __init__(self, labelling: Labelling, sections_from: tuple[int, int]) -> None:
        self.labelling = labelling
        self.old, self.new = labelling.old, labelling.new
        self.sections_from = sections_from

    def _is_early(self, old: Sequence[int], new: Sequence[int]) -> bool:
        return any(map(self.old.title.is_early, self.old.title.content(old))) or any(
            map(self.new.title.is_early, self.new.title.content(new))
        )

    def _in_section(self, old: Sequence[int], new: Sequence[int]) -> bool:
        one, places, start = (self.old, old, self.sections_from[0]) if old else (self.new, new, self.sections_from[1])
        return one.title.words[places[0]].start >= start

    def found(self, name: str, old: Sequence[int], new: Sequence[int], **slots: object) -> Difference:
        major = "major.2" if reason(name).major == "major.1" and not self._is_early(old, new) else ""
        part: Part = "section" if self._in_section(old, new) else "proper"
        quoted = self.old.title.quote(old), self.new.title.quote(new)
        return difference(name, *quoted, part, (old, new), major, **slots)

    def of_links(self) -> Iterator[Difference]:
        for link in self.labelling.pairing.links:
            if not link.reason:
                continue
            name, slots = link.reason, {}
            if name == "inflection":
                one, other = self.old.title.keys[link.old.start], self.new.title.keys[link.new.start]
                shared = len(commonprefix((one, other)))
                slots = {"endings": " → ".join(f"-{key[shared:]}" if key[shared:] else "∅" for key in (one, other))}
            found = self.found(name, link.old, link.new, **slots)
            is_body = (link.old and self.old.is_named(link.old)) or (link.new and self.new.is_named(link.new))
            spelled_out = self.old.is_named(link.old) if len(link.old) > 1 else self.new.is_named(link.new)
            if is_body and (name == "abbreviation" or (name == "acronym" and spelled_out)):
                found = found._replace(also=("minor.5",))
            yield found

    def of_marks(self) -> Iterator[Difference]:
        """Punctuation between words that are neighbours in both titles, and at their ends."""
        old, new = self.old.title, self.new.title
        shortened = {link.old.stop for link in self.labelling.kept if "abbreviation" in link.reason}
        for old_gap, new_gap, link in gaps(self.labelling.kept, len(old.words), len(new.words)):
            if old_gap or new_gap or old_gap.start in shortened:
                continue
            one, other = (
                (old.words[link.old.start].before, new.words[link.new.start].before) if link else (old.tail, new.tail)
            )
            if one == other or _marks(one) == _marks(other) or not self.labelling.kept:
                continue
            if not link and _marks(one).rstrip(".") == _marks(other).rstrip("."):
                continue
            shown = link or self.labelling.kept[-1]
            name = "hyphen" if {_marks(one), _marks(other)} == {"-", ""} and link and link.old.start else "punctuation"
            at = (shown.old, shown.new)
            quoted = [
                _around(title, span.start if link else span.stop) for title, span in zip((old, new), at, strict=True)
            ]
            yield difference(name, quoted[0], quoted[1], "section" if self._in_section(*at) else "proper", at)

    def _names_a_place(self, one: Labelled, places: Sequence[int]) -> bool:
        title, content = one.title, one.title.content(places)
        by_capital = title.shows_case and any(place and title.words[place].is_capitalised for place in content)
        return by_capital or any(places_in(title, content))

    def _late(self, old: Sequence[int], new: Sequence[int]) -> str:
        old_words = [self.old.title.words[place] for place in self.old.title.content(old)]
        new_words = [self.new.title.words[place] for place in self.new.title.content(new)]
        if all(not word.roles.isdisjoint(_SAY_NOTHING) for word in old_words + new_words):
            return "late_harmless"
        keys = {word.key for word in old_words + new_words}
        if old_words and new_words:
            roots = [{word.key[:_SHARED_ROOT] for word in words} for words in (old_words, new_words)]
            return (
                "late_akin"
                if roots[0] == roots[1] or any(keys <= area for area in territory_words())
                else "late_changed"
            )
        if self._in_section(old, new) and not (
            self.sections_from[0] < len(self.old.title.text) and self.sections_from[1] < len(self.new.title.text)
        ):
            return "late_section"
        is_place = any(places_in(self.old.title, old)) or any(places_in(self.new.title, new))
        return "late_place" if is_place else "late_added"

    def _of_words(self, old: Sequence[int], new: Sequence[int]) -> Difference:
        if not self._is_early(old, new):
            return self.found(self._late(old, new), old, new, limit=self.old.title.limit)
        one, places = (self.old, old) if self._is_early(old, ()) else (self.new, new)
        number = one.title.words[one.title.content(places)[0]].number
        name = "changed" if old and new else "dropped" if old else "added"
        if (
            old
            and new
            and all(
                "frequency" in o.title.words[p].roles
                for o, ps in ((self.old, old), (self.new, new))
                for p in o.title.content(ps)
            )
        ):
            name = "frequency"
        return self.found(name, old, new, number=number, limit=one.title.limit)

    def _of_gap(self, old_gap: range, new_gap: range) -> Iterator[Difference]:
        """Words that were simply changed, and small words; the rest are weighed over the whole title."""
        sides = ((self.old, old_gap), (self.new, new_gap))
        old, new = ([place for place in gap if one.labels.get(place) == WORD] for one, gap in sides)
        if old or new:
            for (one, gap), own, others in zip(sides, (old, new), (new, old), strict=True):
                if others and not own:
                    # "Boletín" did not go for being a type word if another word took its place.
                    own += [place for place in gap if one.labels.get(place) in (TYPE, LOOSE_TYPE, TERM)]
                    one.labels.update(dict.fromkeys(own, WORD))
        for one, gap in sides:
            _spread_over_small_words(one, gap)
        for label in (WORD, SMALL):
            old, new = ([place for place in gap if one.labels.get(place) == label] for one, gap in sides)
            if label == SMALL and (old or new):
                keys = {*(self.old.title.keys[place] for place in old), *(self.new.title.keys[place] for place in new)}
                yield self.found("sign" if keys <= {"&", "+"} else SMALL, old, new)
            elif old or new:
                yield self._of_words(old, new)

    def _of_types(self) -> Iterator[Difference]:
        old, new = self.old.labelled(TYPE, LOOSE_TYPE), self.new.labelled(TYPE, LOOSE_TYPE)
        if not (old or new):
            return
        is_loose = self.old.labelled(LOOSE_TYPE) or self.new.labelled(LOOSE_TYPE)
        if not self._is_early(old, new):
            name = "late_type" if old and new else TYPE
        else:
            name = "type_changed" if old and new else LOOSE_TYPE if is_loose else TYPE
        yield self.found(name, old, new)

    def _of_label(self, label: str) -> Difference:
        old, new = self.old.labelled(label), self.new.labelled(label)
        if label == TERM:
            is_place = self._names_a_place(self.old, old) or self._names_a_place(self.new, new)
            many = len(self.old.title.content(old)) + len(self.new.title.content(new)) > 2
            return self.found("terms_changed" if (old and new) or is_place or many else "term", old, new)
        if label in ("moved", "pair_order", "type_moved") and not self._is_early(old, new):
            return self.found("list_order" if label == "pair_order" else "late_moved", old, new)
        if label == "likely_numbering" and not self._is_early(old, new):
            label = "numbering"
        if label == "named_year" and not (old and new):
            label = "numbering"
        found = self.found(label, old, new)
        if label in self.labelling.body_pairs:
            named = difference(label, *self.labelling.body_pairs[label], found.part, (old, new))
            generic = not (old and new) and self.labelling.is_generic
            also = ("major.4",) if generic else ("major.1",) if self._is_early(old, new) else ()
            return named._replace(also=also) if named.is_major else named
        return found

    def of_labels(self) -> Iterator[Difference]:
        for old_gap, new_gap, _ in gaps(self.labelling.kept, len(self.old.title.words), len(self.new.title.words)):
            if old_gap or new_gap:
                yield from self._of_gap(old_gap, new_gap)
        yield from self._of_types()
        for label in dict.fromkeys((*self.old.labels.values(), *self.new.labels.values())):
            if label not in (WORD, SMALL, TYPE, LOOSE_TYPE):
                yield self._of_label(label)


def _spread_over_small_words(one: Labelled, gap: range) -> None:
    """The "de" of a dropped "Boletín de" goes with it, and is no difference of its own."""
    for places, step in ((gap[::-1], 1), (gap, -1)):
        for place in places:
            beside = one.labels.get(place + step, SMALL) if place + step in gap else SMALL
            if one.labels.get(place) == SMALL and not (place == 0 and one.title.keys[0] in one.title.lexicon.articles):
                one.labels[place] = beside


def compare_propers(old: Phrase, new: Phrase, bodies: tuple[str, str], sections_from: tuple[int, int]) -> Propers:
    """`sections_from` is where each title's sections start in its text."""
    labelling = Labelling(Pairing(old, new), *bodies)
    classifier = _Classifier(labelling, sections_from)
    found = [*classifier.of_links(), *classifier.of_marks(), *classifier.of_labels()]
    found.sort(key=lambda one: min((*one.old_at[:1], *one.new_at[:1])))
    return Propers(old, new, labelling.kept, found, labelling.old.names)
