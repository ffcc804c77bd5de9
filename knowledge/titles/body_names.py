"""Where a title names a corporate body."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product

from knowledge.language.lexicon import Lexicon
from knowledge.language.names import acronyms_of_things, known_bodies
from knowledge.titles import acronyms
from knowledge.titles.generic import GENERIC_ROLES
from knowledge.titles.links import single
from knowledge.titles.places import places_in
from knowledge.titles.split import listed
from knowledge.titles.words import Phrase, Word

# The head of a name is the word that says what kind of body it is: Asociación, Udala, Society.
HEAD_ROLES = frozenset(("bodies", "weak_bodies"))

_CLUES = HEAD_ROLES | {"capitals", "opens_known_body"}
_LONGEST_NAME = 24
_MOST_UNITS = 8
_QUALIFIER = re.compile(r"\((?![A-Z]+\))[^()]*\)")
_UNIT_MARKS = re.compile(r"(?<=\w\w\w)\. |[,;] | [=/-] ")
_BASQUE_ENDING = re.compile("(?:ren|ko|k)$")


def without_qualifiers(name: str) -> str:
    """Without what a heading adds in brackets; an acronym in brackets stays."""
    return _QUALIFIER.sub("", name).strip()


@lru_cache(maxsize=2_000)
def _units(name: str, lexicon: Lexicon) -> list[Phrase]:
    """The whole name and each level of its hierarchy."""
    bare = without_qualifiers(name)
    phrases = (Phrase(unit, lexicon) for unit in dict.fromkeys((bare, *_UNIT_MARKS.split(bare)[:_MOST_UNITS])))
    return [unit for unit in phrases if 0 < len(unit.content_places) <= _LONGEST_NAME]


def _alike(one: Word, other: Word) -> bool:
    return not (one.entry.stems.isdisjoint(other.entry.stems) and one.entry.spellings.isdisjoint(other.entry.spellings))


def _in_full(title: Phrase, unit: Phrase) -> Iterator[range]:
    wanted = [unit.words[place] for place in unit.content_places]
    content, first = title.content_places, wanted[0].entry.kin
    for rank in range(len(content) - len(wanted) + 1):
        if not first.isdisjoint(title.words[content[rank]].entry.kin):
            there = content[rank : rank + len(wanted)]
            run = range(there[0], there[-1] + 1)
            # "Bizkaia. Diputación Foral" does not make a body of every Bizkaia.
            is_place = any(found == run for found, _ in places_in(title, there[:1]))
            if not is_place and all(_alike(title.words[at], word) for at, word in zip(there, wanted, strict=True)):
                yield run


def _given(title: Phrase, name: str) -> Iterator[range]:
    words = [(place, title.words[place]) for place in title.content_places]
    kin = frozenset().union(*[word.entry.kin for _, word in words])
    in_lower_case = title.text.islower()
    short = [place for place, word in words if "capitals" in word.roles or in_lower_case]
    for unit in _units(name, title.lexicon):
        if not kin.isdisjoint(unit.words[unit.content_places[-1]].entry.kin):
            yield from _in_full(title, unit)
        # An acronym may leave out the name's opening: PBGC for "U.S. Pension Benefit Guaranty Corporation".
        for place, first in product(short, unit.content_places[:-1][:3]):
            if acronyms.expansion(title, place, unit, range(first, len(unit.words))):
                yield single(place)


def _known(title: Phrase, start: int) -> range | None:
    for stop in range(min(start + _MOST_UNITS, len(title.words)), start, -1):
        name = title.joined(range(start, stop))
        if name in known_bodies() or _BASQUE_ENDING.sub("", name) in known_bodies():
            return range(start, stop)
    return None


def _ends_name(title: Phrase, place: int, by_capitals: bool) -> bool:
    word = title.words[place]
    after_abbreviation = word.before == ". " and title.lexicon.expansions(title.keys[place - 1])
    marks = "" if after_abbreviation else word.before.strip(" '’-")
    if word.key[0].isdigit() or (marks and not (marks == "," and by_capitals and word.is_capitalised)):
        return True
    if word.is_function:
        return "name_links" not in word.roles and word.key != "&"
    return not word.is_capitalised if by_capitals else not word.roles.isdisjoint(("types", "numbering"))


def _name_stop(title: Phrase, start: int, head: int) -> int:
    rest = range(head + 1, min(len(title.words), head + _LONGEST_NAME))
    following = title.content(rest[:4])
    if not following or "conjunctions" in title.words[head + 1].roles:
        return head + 1
    # "Société canadienne de l'Église catholique" does not capitalise all its words; most names do.
    opens_earlier = start < head and "styles" not in title.words[head - 1].roles
    by_capitals = title.has_capitals and (title.words[following[0]].is_capitalised or opens_earlier)
    end = next((place for place in rest if _ends_name(title, place, by_capitals)), rest.stop)
    return max([head, *title.content(range(head + 1, end))]) + 1


def _name_start(title: Phrase, head: int, head_last: bool) -> int:
    """Words may come before the head: "Real Academia", "Getxoko Udala", "Historical Society"."""
    start = head
    while start > max(0, head - _LONGEST_NAME) and title.words[start].before in (" ", "-"):
        word = title.words[start - 1]
        if word.is_function:
            belongs = head_last and "name_links" in word.roles
        else:
            is_generic = word.key[0].isdigit() or not word.roles.isdisjoint(("types", "loose_types", "frequency"))
            may_precede = head_last or "eng" in title.lexicon.languages
            belongs = "styles" in word.roles or (may_precede and word.is_capitalised and not is_generic)
        if not belongs:
            break
        start -= 1
    return start + title.words[start].is_function


def _is_a_name(title: Phrase, head: int, run: range, head_last: bool) -> bool:
    """ "Banco de Bilbao" is a body and "banco de pruebas" is not. Without capitals, grammar has to tell."""
    word = title.words[head]
    others = [title.words[place] for place in title.content(run) if place != head]
    if not others:
        return False
    always_a_body = "bodies" in word.roles and not head_last
    if title.has_capitals:
        marked = word.is_capitalised if head else others[0].is_capitalised
        return marked or (always_a_body and others[-1].is_capitalised)
    if head_last:
        return not title.shows_case and run.start < head and word.key not in word.entry.lemmas
    if title.shows_case:
        return always_a_body and head > 0
    return always_a_body or (run.start > 0 and title.keys[run.start - 1] in ("del", *title.lexicon.articles))


def _around_head(title: Phrase, head: int) -> range | None:
    lemmas = title.words[head].entry.lemmas
    head_last = any(lists.declines and lists.roles("", lemmas) & HEAD_ROLES for lists in title.lexicon.lists)
    start = _name_start(title, head, head_last)
    run = range(start, head + 1 if head_last and start < head else _name_stop(title, start, head))
    return run if _is_a_name(title, head, run, head_last) else None


def _may_be_its_acronym(word: Word) -> bool:
    letters = word.form.capitals
    is_other_word = word.form.value is not None or not word.roles.isdisjoint(
        (*GENERIC_ROLES, "nearly_generic", "vocabulary")
    )
    return len(letters) > 2 and not is_other_word and letters not in acronyms_of_things()


def _guessed(title: Phrase) -> Iterator[range]:
    subjects: set[int] | None = None
    for place in () if title.roles.isdisjoint(_CLUES) else title.content_places:
        word = title.words[place]
        if word.roles.isdisjoint(_CLUES):
            continue
        if (
            "opens_known_body" in word.roles
            and (word.is_capitalised or title.text.islower())
            and (known := _known(title, place))
        ):
            yield known
        if not word.roles.isdisjoint(HEAD_ROLES):
            if subjects is None:
                subjects = {place for phrase in title.find("not_bodies") for place in phrase}
            opens_section = word.start >= title.sections_from and word.key in listed("designations")
            if place not in subjects and not opens_section and (name := _around_head(title, place)):
                yield name
        elif word.form.capitals and title.shows_case and _may_be_its_acronym(word):
            yield single(place)


def named_bodies(title: Phrase, given: Sequence[str]) -> list[range]:
    """The runs of words that name a body: one of the `given` ones, or any other that looks like one."""
    if not any(given) and title.roles.isdisjoint(_CLUES):
        return []
    found = [run for name in dict.fromkeys(given) if name for run in _given(title, name)]
    # Without capitals, a given name shows better than a guess where the name ends.
    settled = set() if title.has_capitals else {run.start for run in found}
    found += [run for run in _guessed(title) if run.start not in settled]
    merged: list[range] = []
    for run in sorted(found, key=lambda run: run.start):
        if merged and not title.content(range(merged[-1].stop, run.start)):
            merged[-1] = range(merged[-1].start, max(run.stop, merged[-1].stop))
        else:
            merged.append(run)
    return merged
