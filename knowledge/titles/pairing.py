"""Pair the words of two titles, wherever they stand: the surest kinds of likeness first."""

from collections.abc import Hashable, Iterable

from knowledge.titles import acronyms, forms, long_forms, near_forms
from knowledge.titles.links import Pairing, Side, single
from knowledge.titles.places import places_in
from knowledge.titles.words import Phrase, Word

_DIRECTED_STEPS = (long_forms.pair_written_out, long_forms.pair_compounds, acronyms.pair, long_forms.pair_shortened)
_POSTPOSITIONS = frozenset(("postpositions", "postpositions_after_case"))


def _pair_ends(pairing: Pairing) -> None:
    old, new = pairing.old.title.keys, pairing.new.title.keys
    shortest, done = min(len(old), len(new)), 0
    while done < shortest and old[done] == new[done]:
        pairing.link_equal(done, done)
        done += 1
    for back in range(1, shortest - done + 1):
        if old[-back] != new[-back]:
            break
        pairing.link_equal(len(old) - back, len(new) - back)


def _pair_repeated(pairing: Pairing) -> None:
    """Where a word is repeated, rapidfuzz proposes which occurrences go together."""
    old, new = pairing.old.loose_content(), pairing.new.loose_content()
    old_keys, new_keys = [pairing.old.words[at].key for at in old], [pairing.new.words[to].key for to in new]
    shared = set(old_keys).intersection(new_keys)
    if shared and sum(key in shared for key in old_keys + new_keys) > 2 * len(shared):
        from rapidfuzz.distance import LCSseq

        for block in LCSseq.editops(old_keys, new_keys).as_matching_blocks():
            for step in range(block.size):
                pairing.link_equal(old[block.a + step], new[block.b + step])


def _pair_equal(pairing: Pairing) -> None:
    old, new = pairing.old, pairing.new
    waiting: dict[str, list[int]] = {}
    for to in reversed(new.loose()):
        waiting.setdefault(new.words[to].key, []).append(to)
    for at in old.loose():
        candidates = waiting.get(old.words[at].key)
        if candidates and not (old.words[at].is_function and new.words[candidates[-1]].is_function):
            pairing.link_equal(at, candidates.pop())


def _kinship(word: Word) -> Iterable[Hashable]:
    form = word.form
    kin = word.entry.kin | {form.value or form.capitals} if form.value or form.capitals else word.entry.kin
    return kin | {word.key[:-2], word.key[:-3]} if word.key.endswith("ari") else kin


def _inflectable(side: Side) -> list[int]:
    # A Basque postposition is a declined noun: ingurua, inguruan.
    return [
        place
        for place in side.loose()
        if not side.words[place].is_function or not side.words[place].roles.isdisjoint(_POSTPOSITIONS)
    ]


def _pair_related(pairing: Pairing) -> None:
    old, new = pairing.old, pairing.new
    kin = new.index(_inflectable(new), _kinship)
    for at in _inflectable(old):
        for to in sorted({to for key in _kinship(old.words[at]) if key in kin for to in kin[key]}):
            if new.free[to] and (reason := forms.related(old.title, at, new.title, to)):
                pairing.link(old, single(at), single(to), reason)
                break


def _pair_places(pairing: Pairing) -> None:
    old, new = pairing.old, pairing.new
    named = {place: (run, name) for run, (place, name) in places_in(old.title, old.loose_content())}
    for run, (place, name) in places_in(new.title, new.loose_content()) if named else ():
        if place in named and new.is_free(run) and old.is_free(named[place][0]):
            old_run, old_name = named[place]
            pairing.link(old, old_run, run, "place" if name == old_name else "place_name")


def pair(old: Phrase, new: Phrase) -> Pairing:
    pairing = Pairing(old, new)
    both_ways = ((pairing.old, pairing.new), (pairing.new, pairing.old))

    def both_have_free_words() -> bool:
        return True in pairing.old.free and True in pairing.new.free

    _pair_ends(pairing)
    for step in (_pair_repeated, _pair_equal, _pair_related, _pair_places, near_forms.pair):
        if not both_have_free_words():
            break
        step(pairing)
    for directed in _DIRECTED_STEPS if both_have_free_words() else ():
        for side, other in both_ways:
            if both_have_free_words():
                directed(pairing, side, other)
    for side, _ in both_ways:
        if True in side.free:
            acronyms.find_beside_full_form(pairing, side)
            long_forms.find_double_places(pairing, side)
    return pairing
