"""One word in one title for its longer form in the other: numbers, signs, abbreviations and compounds."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from knowledge.language.lexicon import Lexicon
from knowledge.language.numbers import spell_out
from knowledge.language.numerals import number_data, readings
from knowledge.language.wordlists import plain
from knowledge.titles import forms
from knowledge.titles.links import Index, Pairing, Side, single
from knowledge.titles.places import places_in
from knowledge.titles.words import OMISSION, Word

_LONGEST_COMPOUND = 4
_LONGEST_READING = 10


def _in_full(text: str, key: str, value: int | None, lexicon: Lexicon) -> Iterator[tuple[str, str]]:
    for language in lexicon.languages:
        yield from ((reading, "sign") for reading in number_data(language)["signs"].get(key, ()))
        if key[0].isdigit():
            yield spell_out(text, language), "number"
        if value is not None:
            yield from ((reading, "number") for reading in sorted(readings(value, language)))


@lru_cache(maxsize=10_000)
def _written_out(text: str, key: str, value: int | None, lexicon: Lexicon) -> list[tuple[str, str]]:
    """How a number, a sign or a listed abbreviation reads in full, run together; each with its reason."""
    found = [(full, "abbreviation") for full in lexicon.expansions(key)]
    if value is not None or not key.isalpha():
        found += _in_full(text, key, value, lexicon)
    return [("".join(filter(str.isalnum, plain(full))), reason) for full, reason in found]


def _run_that_reads(full: str, side: Side, starts: Index) -> range | None:
    lexicon = side.title.lexicon
    for start in starts.get(full[:1], ()):
        joined = ""
        for place in side.run_from(start, _LONGEST_READING):
            joined += side.words[place].key
            is_close = len(full) > 3 and joined.startswith(full[:-1])
            if joined == full or (is_close and forms.same_word(lexicon.entry(joined), lexicon.entry(full), lexicon)):
                return range(start, place + 1)
            if not full.startswith(joined):
                break
    return None


def pair_written_out(pairing: Pairing, side: Side, other: Side) -> None:
    starts: Index = {}
    for place in side.loose():
        word = side.words[place]
        if word.key in ("&", OMISSION):
            continue
        for full, reason in _written_out(word.text, word.key, word.form.value, pairing.lexicon):
            starts = starts or other.by_initial(other.loose())
            run = _run_that_reads(full, other, starts)
            # "Y" recurs, so a sign is only paired with it where it stands.
            if run and (reason != "sign" or other.title.content(run) or len(run) > 1 or word.key == "x"):
                pairing.link(side, single(place), run, reason)
                break


def _joins(word: Word, side: Side, parts: range) -> bool:
    first, rest = side.words[parts[0]], side.title.joined(parts[1:])
    if first.key + rest == word.key:
        return True
    if len(first.key) < 3 or side.words[parts[-1]].is_function or rest.lstrip("h")[:2] not in word.key[2:]:
        return False
    # The first part may lose its ending (kultura etxea, kulturetxea), and an r may double (eurorregión).
    openings = {first.key, first.key + rest[0], first.key.rstrip("aeo"), *first.entry.lemmas}
    lexicon = side.title.lexicon
    return any(forms.same_word(word.entry, lexicon.entry(opening + rest), lexicon) for opening in openings)


def _compound(word: Word, side: Side, start: int) -> range | None:
    run = side.run_from(start, _LONGEST_COMPOUND)
    return next((run[:size] for size in range(2, len(run) + 1) if _joins(word, side, run[:size])), None)


def pair_compounds(pairing: Pairing, side: Side, other: Side) -> None:
    starts = other.index(other.run_starts(), lambda word: (word.key[:3],))
    for place in side.loose() if starts else ():
        word = side.words[place]
        for start in (*starts.get(word.key[:3], ()), *starts.get(word.key[:2], ()), *starts.get(word.key[:1], ())):
            if parts := _compound(word, other, start):
                between = "".join(other.words[part].before for part in parts[1:])
                reason = "initials" if "." in between else "hyphenated_compound" if "-" in between else "compound"
                pairing.link(side, single(place), parts, reason)
                break


def pair_shortened(pairing: Pairing, side: Side, other: Side) -> None:
    """Abbreviations that no list has, misprints, and titles cut down to initials: "D y P"."""
    loose = side.loose_content()
    starts = other.by_initial(other.loose_content()) if loose else {}
    has_initials = sum(len(side.words[place].key) == 1 for place in loose) > 1
    for place in loose:
        word = side.words[place]
        for to in starts.get(word.key[0], ()):
            if not other.free[to]:
                continue
            if has_initials and len(word.key) == 1 and word.key.isalpha():
                reason: str | None = "acronym"
            else:
                reason = forms.abbreviates(side.title, place, other.title, to) or forms.misprint(word, other.words[to])
            if reason:
                pairing.link(side, single(place), single(to), reason)
                break


def find_double_places(pairing: Pairing, side: Side) -> None:
    """A place's second name, added or dropped beside its first: "Vitoria-Gasteiz"."""
    if not any(mark in side.title.text for mark in "-/("):
        return
    for (first, (one, _)), (second, (another, _)) in pairwise(places_in(side.title, side.title.content_places)):
        if one == another and first.stop == second.start and side.is_free(first) != side.is_free(second):
            pairing.link(side, first if side.is_free(first) else second, range(0), "place")
