"""Dates and numbers that change from issue to issue, and the words that tie a title to them."""

from knowledge.titles.generic import GENERIC_ROLES
from knowledge.titles.words import OMISSION, Phrase

SURE, LIKELY, NAMED = "numbering", "likely_numbering", "named_year"

_LINKING_ROLES = frozenset(("numbering", "numbering_modifiers", "months"))
_MOST_LINKING_WORDS = 8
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


def _varies(title: Phrase, place: int) -> bool:
    """For a number: true in "III Congreso", "n. 5" and "Memoria 98"; false in "20 años" and "Siglo XXI"."""
    word, before = title.words[place], _roles(title, place - 1)
    following = _roles(title, place + 1)
    return (
        (_is_ordinal(title, place) and not following.isdisjoint(("events", "numbering")))
        or ("events" in following and title.words[place + 1].is_capitalised)
        or not before.isdisjoint(("numbering", "months"))
        or (len(word.key) == 2 and word.before[-1:] in ("'", "’"))
        or (_is_short_year(title, place) and not before.isdisjoint(GENERIC_ROLES))
        or _is_school_year(title, place)
    )


def _linking_words(title: Phrase, anchor: int, step: int) -> list[int]:
    """From a date outwards, over linking words and the small words between them."""
    found: list[int] = []
    place = anchor + step
    while 0 <= place < len(title.words) and len(found) < _MOST_LINKING_WORDS:
        word = title.words[place]
        if not word.is_function and word.roles.isdisjoint(_LINKING_ROLES) and not word.key.isdigit():
            break
        found.append(place)
        place += step
    return found


def dated(title: Phrase) -> dict[int, str]:
    """The places of such words, each with the reason why it may come, go or change."""
    found: dict[int, str] = {}
    last = len(title.words) - 1
    for place, word in enumerate(title.words) if "figure" in title.roles else ():
        if "figure" not in word.roles:
            continue
        form = word.form
        is_number = form.value is not None and word.key[0] not in "cdm" and (not word.is_function or place < last)
        if form.is_year and (_names_a_goal(title, place) or len(title.content_places) == 1):
            found[place] = NAMED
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
