"""Dates and numbers that change from issue to issue, and the words that tie a title to them."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import takewhile

from knowledge.language.lexicon import Lexicon
from knowledge.language.numerals import ordinal_readings
from knowledge.language.wordlists import plain, word_lists
from knowledge.titles.generic import GENERIC_ROLES
from knowledge.titles.words import OMISSION, Phrase

SURE, LIKELY, NAMED, UNLIKELY = "numbering", "likely_numbering", "named_year", "unlikely_numbering"

_LINKING_ROLES = frozenset(("numbering", "months"))
_MOST_LINKING_WORDS = 8
_LONGEST_EVENT_NAME = 2  # a longer one may hold a number of its own: "XX. Mendeko Musika Astea"
_MOST_MEETINGS_IN_WORDS = 30
_LATE_CENTURY = 60  # a bare 98 may be a year; the 16 of "Historia 16" hardly is


def _roles(title: Phrase, place: int) -> frozenset[str]:
    return title.words[place].roles if 0 <= place < len(title.words) else frozenset()


def _is_short_year(title: Phrase, place: int) -> bool:
    key = title.keys[place]
    return len(key) == 2 and key.isdecimal() and (key[0] == "0" or int(key) >= _LATE_CENTURY)


def _is_school_year(title: Phrase, place: int) -> bool:
    """The first half of 19/20."""
    if title.after(place) not in ("/", "-") or place + 1 == len(title.words):
        return False
    first, second = title.words[place].form.value, title.words[place + 1].form.value
    return first is not None and len(title.keys[place]) == 2 and second == (first + 1) % 100


def _is_ordinal(title: Phrase, place: int) -> bool:
    return not title.keys[place].isdigit() or title.after(place)[:1] == "."


def _may_vary(title: Phrase, place: int) -> bool:
    """ "Bilbao 98", or the count of an event that no list has: "15. Jazzaldia"."""
    if place == len(title.words) - 1:
        return place > 0 and _is_short_year(title, place)
    return place == 0 and _is_ordinal(title, place) and title.words[1].is_capitalised


def _names_a_goal(title: Phrase, place: int) -> bool:
    """ "Horizonte 2020", "Agenda 2030"."""
    return "targets" in _roles(title, place - 1) and title.keys[place].endswith(("0", "5"))


def _names_an_episode(title: Phrase, place: int) -> bool:
    """ "La guerra de 1936", "1936ko gerra"."""
    if "episodes" not in title.roles:
        return False
    after_preposition = place > 0 and title.words[place - 1].is_function
    return "episodes" in _roles(title, place - 2 if after_preposition else place + 1)


def _may_be_a_level(title: Phrase, place: int) -> bool:
    """ "Primer ciclo" and "2º ciclo"; a count in Roman numerals is that of an event."""
    return "stages" in _roles(title, place + 1) and bool(title.keys[place].strip("ivxl"))


def _names_an_event(title: Phrase, start: int) -> bool:
    """Basque and English put the kind of event last: "Mendi Astea", "Basque Studies Conference"."""
    name = takewhile(lambda word: word.is_capitalised, title.words[start : start + _LONGEST_EVENT_NAME])
    return start == 1 and title.has_capitals and any("events" in word.roles for word in name)


def _varies(title: Phrase, place: int) -> bool:
    """For a number: true in "III Congreso", "n. 5" and "Memoria 98"; false in "20 años" and "Siglo XXI"."""
    word, before = title.words[place], _roles(title, place - 1)
    following = _roles(title, place + 1)
    return (
        (_is_ordinal(title, place) and not following.isdisjoint(("events", "numbering")))
        or (_is_ordinal(title, place) and _names_an_event(title, place + 1))
        or ("events" in following and title.words[place + 1].is_capitalised)
        or not before.isdisjoint(("numbering", "months"))
        or (len(word.key) == 2 and word.before[-1:] in ("'", "’"))
        or (_is_short_year(title, place) and not before.isdisjoint(GENERIC_ROLES))
        or _is_school_year(title, place)
    )


def _qualifies_a_period(title: Phrase, place: int) -> bool:
    """The "fiscal" of "año fiscal 2019", and not that of "Anuario fiscal 2019"."""
    if "numbering_modifiers" not in _roles(title, place):
        return False
    beside = _roles(title, place - 1) | _roles(title, place + 1)
    return "numbering" in beside or ("eng" in title.lexicon.languages and title.keys[place] == "fiscal")


def _is_postposition_of_date(title: Phrase, place: int) -> bool:
    """The "arte" of "2019ra arte"."""
    date = title.words[place - 1]
    if not date.form.is_year or date.key.isdigit():
        return False
    pairs = word_lists("baq").date_postpositions
    return any(date.key.endswith(ending) and title.keys[place] == word for ending, word in pairs)


def _linking_words(title: Phrase, anchor: int, step: int) -> list[int]:
    """From a date outwards, over linking words and the small words between them."""
    found: list[int] = []
    place = anchor + step
    while 0 <= place < len(title.words) and len(found) < _MOST_LINKING_WORDS:
        word = title.words[place]
        links = word.is_function or word.key.isdigit() or not word.roles.isdisjoint(_LINKING_ROLES)
        leads_to_it = step < 0 and "date_links" in word.roles and title.words[place + 1].is_function
        follows_it = step > 0 and _is_postposition_of_date(title, place)
        if not (links or leads_to_it or follows_it or _qualifies_a_period(title, place)):
            break
        found.append(place)
        place += step
    return found


@cache
def _ordinal_words(lexicon: Lexicon) -> frozenset[str]:
    words = {
        reading
        for language in lexicon.languages
        for number in range(1, _MOST_MEETINGS_IN_WORDS + 1)
        for reading in ordinal_readings(number, language)
    }
    return frozenset(plain(word) for reading in words for word in re.split("[ -]", reading)[-1:])


def _counted_in_words(title: Phrase) -> Iterator[int]:
    """The "Terceras" of "Terceras Jornadas", which varies just as "III" does."""
    for place, word in enumerate(title.words) if "events" in title.roles else ():
        # Before "curso" it may be a school year: "Lecturas de primer curso".
        if place and "events" in word.roles and "numbering" not in word.roles:
            count = title.words[place - 1]
            if not count.is_function and not _ordinal_words(title.lexicon).isdisjoint((count.key, count.key[:-1])):
                yield place - 1


def dated(title: Phrase) -> dict[int, str]:
    """The places of such words, each with the reason why it may come, go or change."""
    if title.roles.isdisjoint(("figure", "events", "numbering")):
        return {}
    found = {place: UNLIKELY if _may_be_a_level(title, place) else SURE for place in _counted_in_words(title)}
    last = len(title.words) - 1
    for place, word in enumerate(title.words) if "figure" in title.roles else ():
        if "figure" not in word.roles:
            continue
        form = word.form
        is_number = form.value is not None and word.key[0] not in "cdm" and (not word.is_function or place < last)
        is_count = is_number and not form.is_year
        if form.is_year and (_names_a_goal(title, place) or len(title.content_places) == 1):
            found[place] = NAMED
        elif (form.is_year and _names_an_episode(title, place)) or (is_count and _may_be_a_level(title, place)):
            found[place] = UNLIKELY
        elif word.key == OMISSION or form.is_year or (is_number and _varies(title, place)):
            for linked in (*_linking_words(title, place, -1), place, *_linking_words(title, place, 1)):
                found[linked] = SURE
        elif is_number and _may_vary(title, place):
            found[place] = LIKELY
    if found and all(place in found for place in title.content_places):
        # With nothing else to the title, these words are its name: "Mayo 68", "Temporada 2020".
        found.update({place: LIKELY for place in title.content_places if not title.words[place].form.is_year})
    elif last not in found and "numbering" in _roles(title, last):
        # "Memoria del año", typed without the dots that stand for the date.
        linking = _linking_words(title, last + 1, -1)
        found.update(dict.fromkeys(linking if len(linking) <= last else (), LIKELY))
    return found
