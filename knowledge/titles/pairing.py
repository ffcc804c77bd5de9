"""Find the words of two titles that stand for each other, wherever they are.

Candidates come from indexes and are capped, so the work grows with the titles' length and not with its square.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import NamedTuple

from knowledge.language.numbers import spell_out
from knowledge.language.numerals import number_data, readings
from knowledge.language.wordlists import plain
from knowledge.titles import acronyms, forms
from knowledge.titles.places import places_in
from knowledge.titles.words import Phrase, Word

MOST_CANDIDATES = 8
_LONGEST_COMPOUND = 4
_LONGEST_READING = 10


class Link(NamedTuple):
    old: range  # one side is empty for a form that stands beside its other form: "Vitoria-Gasteiz"
    new: range
    reason: str  # "" where nothing differs


class Side:
    def __init__(self, title: Phrase) -> None:
        self.title = title
        self.words = title.words
        self.free = [True] * len(title.words)

    def loose(self) -> list[int]:
        return [place for place, free in enumerate(self.free) if free]

    def loose_content(self) -> list[int]:
        return [place for place, free in enumerate(self.free) if free and not self.words[place].is_function]

    def run_from(self, start: int, longest: int) -> range:
        stop = start
        while stop < min(len(self.free), start + longest) and self.free[stop]:
            stop += 1
        return range(start, stop)

    def index(self, among: Iterable[int], keys: Callable[[Word], Iterable[Hashable]]) -> dict[Hashable, list[int]]:
        found: dict[Hashable, list[int]] = {}
        for place in among:
            for key in keys(self.words[place]):
                if len(bucket := found.setdefault(key, [])) < MOST_CANDIDATES:
                    bucket.append(place)
        return found


def _one(place: int) -> range:
    return range(place, place + 1)


def _kinship(word: Word) -> set[Hashable]:
    entry = word.entry
    return {*entry.spellings, *entry.stems, *entry.lemmas, *entry.masculines, word.form.value or word.form.capitals}


def _squeezed(words: str) -> str:
    return "".join(filter(str.isalnum, plain(words)))


class Pairing:
    def __init__(self, old: Phrase, new: Phrase) -> None:
        self.old, self.new = Side(old), Side(new)
        self.lexicon = old.lexicon
        self.links: list[Link] = []
        self._pair_ends()
        self._pair_equal()
        if any(self.old.free) and any(self.new.free):
            self._pair_related()
            self._each_way(self._pair_written_out, self._pair_compounds)
            self._pair_places()
            self._each_way(self._pair_acronyms, self._pair_shortened)
        self._each_way(self._find_doubles)

    def _each_way(self, *steps: Callable[[Side, Side], None]) -> None:
        for step in steps:
            for side, other in ((self.old, self.new), (self.new, self.old)):
                if any(side.free) or any(other.free):
                    step(side, other)

    def link(self, side: Side, own: range, others: range, reason: str) -> None:
        old, new = (own, others) if side is self.old else (others, own)
        self.old.free[old.start : old.stop] = [False] * len(old)
        self.new.free[new.start : new.stop] = [False] * len(new)
        self.links.append(Link(old, new, reason))

    def link_equal(self, at: int, to: int) -> None:
        one, other = self.old.words[at], self.new.words[to]
        reason = "" if one.text == other.text else forms.same_letters(one, other, self.lexicon)
        self.old.free[at] = self.new.free[to] = False
        self.links.append(Link(range(at, at + 1), range(to, to + 1), reason))

    def _pair_ends(self) -> None:
        old, new = self.old.title.keys, self.new.title.keys
        shortest, done = min(len(old), len(new)), 0
        while done < shortest and old[done] == new[done]:
            self.link_equal(done, done)
            done += 1
        for back in range(1, shortest - done + 1):
            if old[-back] != new[-back]:
                break
            self.link_equal(len(old) - back, len(new) - back)

    def _pair_equal(self) -> None:
        old, new = self.old.loose_content(), self.new.loose_content()
        old_keys, new_keys = [self.old.words[at].key for at in old], [self.new.words[to].key for to in new]
        shared = set(old_keys) & set(new_keys)
        if sum(key in shared for key in old_keys + new_keys) > 2 * len(shared):
            # A word is repeated: rapidfuzz proposes which occurrences go together.
            from rapidfuzz.distance import LCSseq

            for at, to, size in LCSseq.editops(old_keys, new_keys).as_matching_blocks():
                for step in range(size):
                    self.link_equal(old[at + step], new[to + step])
        waiting: dict[str, list[int]] = {}
        for to in reversed(self.new.loose()):
            waiting.setdefault(self.new.words[to].key, []).append(to)
        for at in self.old.loose():
            word = self.old.words[at]
            candidates = waiting.get(word.key)
            if candidates and not (word.is_function and self.new.words[candidates[-1]].is_function):
                self.link_equal(at, candidates.pop())

    def _pair_related(self) -> None:
        kin = self.new.index(self.new.loose_content(), _kinship)
        kin.pop("", None)
        for at in self.old.loose_content():
            for to in sorted({to for key in _kinship(self.old.words[at]) & kin.keys() for to in kin[key]}):
                if self.new.free[to] and (reason := forms.related(self.old.title, at, self.new.title, to)):
                    self.link(self.old, _one(at), _one(to), reason)
                    break

    def _written_out(self, word: Word) -> Iterator[tuple[str, str]]:
        """How a number, a sign or a listed abbreviation reads in full."""
        for language in self.lexicon.languages:
            if word.form.value is not None:
                yield from ((reading, "number") for reading in sorted(readings(word.form.value, language)))
            if not word.key.isalpha() or word.key == "x":
                yield spell_out(word.text, language), "number"
                signs = number_data(language)["signs"].get(word.key, ()) if word.key != "&" else ()
                yield from ((reading, "sign") for reading in signs)
        yield from ((full, "abbreviation") for full in self.lexicon.expansions(word.key))

    def _pair_written_out(self, side: Side, other: Side) -> None:
        starts = None
        for place in side.loose():
            word = side.words[place]
            is_plain = word.key.isalpha() and word.form.value is None and not self.lexicon.expansions(word.key)
            if is_plain or word.key in "&…" or not any(other.free):
                continue
            starts = starts or other.index(other.loose(), lambda word: word.key[0])
            for full, reason in self._written_out(word):
                if found := self._run_reading(_squeezed(full), other, starts):
                    self.link(side, _one(place), found, reason)
                    break

    def _run_reading(self, full: str, side: Side, starts: dict[Hashable, list[int]]) -> range | None:
        for start in starts.get(full[:1], ()):
            run, joined = side.run_from(start, _LONGEST_READING), ""
            for place in run:
                joined += side.words[place].key
                if joined == full or (
                    len(full) > 3
                    and joined.startswith(full[:-1])
                    and forms.same_word(self.lexicon.entry(joined), self.lexicon.entry(full), self.lexicon)
                ):
                    return range(start, place + 1)
                if not full.startswith(joined):
                    break
        return None

    def _pair_compounds(self, side: Side, other: Side) -> None:
        # The first part may lose its last letter: kultura etxea, kulturetxea.
        pairs = [place for place in other.loose() if len(other.run_from(place, 2)) == 2]
        starts = other.index(pairs, lambda word: {word.key[:3], word.key[:-1][:3]})
        for place in side.loose() if starts else ():
            word = side.words[place]
            for start in sorted({start for size in (1, 2, 3) for start in starts.get(word.key[:size], ())}):
                run = other.run_from(start, _LONGEST_COMPOUND)
                parts = next(
                    (run[:size] for size in range(2, len(run) + 1) if self._joins(word, other, run[:size])), None
                )
                if parts:
                    between = "".join(other.words[part].before for part in parts[1:])
                    reason = "initials" if "." in between else "hyphenated_compound" if "-" in between else "compound"
                    self.link(side, _one(place), parts, reason)
                    break

    def _joins(self, word: Word, side: Side, parts: range) -> bool:
        first, rest = side.words[parts[0]].key, side.title.joined(parts[1:])
        if first + rest == word.key:
            return True
        if len(first) < 3 or side.words[parts[-1]].is_function or not word.key.startswith(first[:-1]):
            return False
        if rest.lstrip("h")[:2] not in word.key[len(first) - 1 : len(first) + 3]:
            return False
        spellings = [first + rest, first + rest[0] + rest, *([first[:-1] + rest] if first[-1] in "aeo" else [])]
        return any(forms.same_word(word.entry, self.lexicon.entry(joined), self.lexicon) for joined in spellings)

    def _pair_places(self) -> None:
        old = {place: (run, name) for run, (place, name) in places_in(self.old.title, self.old.loose_content())}
        for run, (place, name) in places_in(self.new.title, self.new.loose_content()) if old else ():
            if place in old and all(self.new.free[run.start : run.stop]):
                old_run, old_name = old.pop(place)
                if all(self.old.free[old_run.start : old_run.stop]):
                    self.link(self.old, old_run, run, "place" if name == old_name else "place_name")

    def _pair_acronyms(self, side: Side, other: Side) -> None:
        pairs = [place for place in other.loose() if len(other.run_from(place, 2)) == 2]
        starts = other.index(pairs, lambda word: word.key[0])
        for place in side.loose_content() if starts else ():
            initial = side.words[place].key[0]
            # An irregular acronym may start with another letter: ONU, Naciones Unidas.
            candidates = pairs[:MOST_CANDIDATES] if side.words[place].form.capitals else []
            for start in dict.fromkeys((*starts.get(initial, ()), *candidates)):
                run = other.run_from(start, 2 * acronyms.LONGEST_ACRONYM)
                if run and (found := acronyms.expansion(side.title, place, other.title, run)):
                    self.link(side, _one(place), *found)
                    break

    def _pair_shortened(self, side: Side, other: Side) -> None:
        """Abbreviations that no list has, misprints, and titles cut down to initials: "D y P"."""
        starts = other.index(other.loose_content(), lambda word: word.key[0])
        loose = side.loose_content() if starts else []
        initials = [place for place in side.loose() if len(side.words[place].key) == 1 and place in (0, *loose[:30])]
        for place in loose:
            word = side.words[place]
            for to in starts.get(word.key[0], ()):
                if not other.free[to]:
                    continue
                reason = forms.abbreviates(side.title, place, other.title, to) or forms.misprint(word, other.words[to])
                if not reason and len(initials) > 1 and place in initials and word.key.isalpha():
                    reason = "acronym"
                if reason:
                    self.link(side, _one(place), _one(to), reason)
                    break

    def _find_doubles(self, side: Side, other: Side) -> None:
        """A form added or dropped right beside its other form: "Producto interior bruto (PIB)", "Vitoria-Gasteiz"."""
        if all(side.free) or not side.loose_content():
            return
        title, nothing = side.title, range(0)
        for place, word in enumerate(side.words):
            if not word.form.capitals or not acronyms.is_written_as_acronym(title, place):
                continue
            longest = 2 * len(word.key) + 1
            for start in (*range(max(place - longest, 0), place - 1), place + 1):
                run = range(start, place if start < place else len(side.words))
                found = acronyms.expansion(title, place, title, run) if run else None
                if found and found[1] == "acronym" and (start > place or found[0].stop == place):
                    spelled = side.free[found[0].start : found[0].stop]
                    if all(spelled) != side.free[place] and all(spelled) == any(spelled):
                        self.link(side, _one(place) if side.free[place] else found[0], nothing, "both_forms")
                    break
        if "-" in title.text or "/" in title.text or "(" in title.text:
            named = list(places_in(title, range(len(side.words))))
            for (first, (one, _)), (second, (another, _)) in zip(named, named[1:], strict=False):
                if one == another and first.stop == second.start and side.free[first[-1]] != side.free[second[0]]:
                    self.link(side, first if side.free[first[-1]] else second, nothing, "place")
