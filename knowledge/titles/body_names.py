"""Where a title names a corporate body."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from knowledge.language.lexicon import Lexicon
from knowledge.language.names import acronyms_of_things, body_openings, known_bodies
from knowledge.titles import acronyms
from knowledge.titles.generic import GENERIC_ROLES
from knowledge.titles.places import places_in
from knowledge.titles.words import Phrase, Word

HEAD_ROLES = frozenset(("bodies", "weak_bodies"))
_LONGEST_NAME = 24
_QUALIFIER = re.compile(r"\([^()]*\)")
_UNIT_MARKS = re.compile(r"(?<=\w\w\w)\. |[,;] | [=/-] ")


def without_qualifiers(name: str) -> str:
    """Without what a heading adds in brackets, and with an acronym in brackets kept."""
    return _QUALIFIER.sub(
        lambda found: found[0] if found[0][1:-1].isalpha() and found[0].isupper() else "", name
    ).strip()


@lru_cache(maxsize=2_000)
def _units(name: str, lexicon: Lexicon) -> list[Phrase]:
    """The whole name and each level of its hierarchy."""
    bare = without_qualifiers(name)
    phrases = (Phrase(unit, lexicon) for unit in dict.fromkeys((bare, *_UNIT_MARKS.split(bare)[:8])))
    return [unit for unit in phrases if unit.content(range(len(unit.words)))]


def _alike(one: Word, other: Word) -> bool:
    return not one.entry.stems.isdisjoint(other.entry.stems) or not one.entry.spellings.isdisjoint(
        other.entry.spellings
    )


def _given(title: Phrase, content: Sequence[int], name: str) -> Iterator[range]:
    for unit in _units(name, title.lexicon):
        wanted = [word for word in unit.words if not word.is_function]
        if len(wanted) > _LONGEST_NAME:
            continue
        for rank, start in enumerate(content):
            if _alike(title.words[start], wanted[0]) and len(there := content[rank : rank + len(wanted)]) == len(
                wanted
            ):
                if all(_alike(title.words[place], word) for place, word in zip(there, wanted, strict=True)):
                    run = range(start, there[-1] + 1)
                    # "Bizkaia. Diputación Foral" does not make a body of every Bizkaia.
                    if not any(found == run for found, _ in places_in(title, [start])):
                        yield run
            elif title.words[start].form.capitals and len(wanted) > 1:
                tails = (range(first, len(unit.words)) for first in range(min(3, len(unit.words) - 1)))
                if any(acronyms.expansion(title, start, unit, tail) for tail in tails):
                    yield range(start, start + 1)


def _known(title: Phrase, start: int) -> range | None:
    for stop in range(min(start + 8, len(title.words)), start, -1):
        opening = title.joined(range(start, stop - 1))
        last = title.keys[stop - 1]
        if any(opening + form in known_bodies() for form in (last, re.sub("(?:ren|ko|k)$", "", last))):
            return range(start, stop)
    return None


def _shows_capitals(title: Phrase) -> bool:
    return title.shows_case and any(word.is_capitalised for word in title.words[1:])


def _name_after(title: Phrase, head: int) -> int:
    """Where a name that starts at `head` stops."""
    rest = range(head + 1, min(len(title.words), head + _LONGEST_NAME))
    first = next(iter(title.content(rest)), None)
    by_capitals = title.shows_case and first is not None and title.words[first].is_capitalised
    stop = head + 1
    for place in rest:
        word = title.words[place]
        is_abbreviated = word.before == ". " and title.lexicon.expansions(title.keys[place - 1])
        marks = word.before.strip(" '’-") if not is_abbreviated else ""
        if word.key[0].isdigit() or (marks and not (marks == "," and by_capitals and word.is_capitalised)):
            break
        if word.is_function:
            if "name_links" not in word.roles and word.key != "&":
                break
            if place == head + 1 and "conjunctions" in word.roles:
                break
        elif (by_capitals and not word.is_capitalised) or (not by_capitals and word.roles & {"types", "numbering"}):
            break
        else:
            stop = place + 1
    return stop


def _name_before(title: Phrase, head: int, head_last: bool) -> int:
    """Where a name that has `head` in it starts: "Real Academia", "Getxoko Udala"."""
    start = head
    while start > max(0, head - _LONGEST_NAME) and title.words[start].before in (" ", "-"):
        word = title.words[start - 1]
        if word.is_function and not (head_last and word.key == "eta"):
            break
        if "styles" not in word.roles and not word.is_function:
            is_generic = not word.roles.isdisjoint(("types", "loose_types", "frequency")) or word.key[0].isdigit()
            if is_generic or not (head_last or "eng" in title.lexicon.languages) or not word.is_capitalised:
                break
        start -= 1
    return start + title.words[start].is_function


def _around_head(title: Phrase, head: int) -> range | None:
    word = title.words[head]
    head_last = any(lists.declines and lists.roles("", word.entry.lemmas) & HEAD_ROLES for lists in title.lexicon.lists)
    start = _name_before(title, head, head_last)
    stop = head + 1 if head_last and start < head else _name_after(title, head)
    others = [place for place in title.content(range(start, stop)) if place != head]
    if not others:
        return None
    if title.shows_case:
        marked = head > 0 and word.is_capitalised
        marked = marked or (head == 0 and title.words[others[0]].is_capitalised)
        is_name = marked or ("bodies" in word.roles and not head_last and not _shows_capitals(title) and head > 0)
        is_name = is_name or ("bodies" in word.roles and not head_last and title.words[others[-1]].is_capitalised)
    elif head_last:
        is_name = start < head and word.key not in word.entry.lemmas
    else:
        is_name = "bodies" in word.roles or (head > 0 and title.keys[head - 1] in ("del", *title.lexicon.articles))
    return range(start, stop) if is_name else None


def _guessed(title: Phrase, content: Sequence[int]) -> Iterator[range]:
    for place in content:
        word = title.words[place]
        if word.key in body_openings() or word.key.removesuffix("ren").removesuffix("ko") in body_openings():
            if (word.is_capitalised or title.text.islower()) and (known := _known(title, place)):
                yield known
        if not word.roles.isdisjoint(HEAD_ROLES):
            if not any(place in phrase for phrase in title.find("not_bodies")) and (name := _around_head(title, place)):
                yield name
        elif (
            word.form.capitals and title.shows_case and word.form.value is None and word.roles.isdisjoint(GENERIC_ROLES)
        ):
            if word.form.capitals not in acronyms_of_things() and len(word.form.capitals) > 2:
                yield range(place, place + 1)


def named_bodies(title: Phrase, given: Sequence[str]) -> list[range]:
    """The runs of words that name a body: one of the `given` ones, or any other that looks like one."""
    content = title.content(range(len(title.words)))
    found = [run for name in dict.fromkeys(given) if name for run in _given(title, content, name)]
    for run in _guessed(title, content):
        # What a given name covers is better known than where a guessed one ends.
        if title.shows_case or not any(own.start == run.start for own in found):
            found.append(run)
    merged: list[range] = []
    for run in sorted(found, key=lambda run: run.start):
        if merged and not title.content(range(merged[-1].stop, run.start)):
            merged[-1] = range(merged[-1].start, max(run.stop, merged[-1].stop))
        else:
            merged.append(run)
    return merged
