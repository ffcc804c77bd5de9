"""Dates and numbers that change from issue to issue, and the words that tie a title to them."""

from knowledge.titles.words import OMISSION, Phrase, Word

_LINKING_ROLES = frozenset(("numbering", "numbering_modifiers", "months"))


def _is_number(word: Word) -> bool:
    return word.key[0].isdigit() or (word.form.value is not None and word.text[:2].isupper() and word.key[0] in "ivxl")


def _counts_issues(title: Phrase, place: int) -> bool:
    """ "III Congreso", "n. 5", "5. zenbakia"; but not "20 años" or "Siglo XXI"."""
    word = title.words[place]
    before = title.words[place - 1] if place else None
    following = title.words[place + 1] if place + 1 < len(title.words) else None
    is_ordinal = not word.key.isdigit() or title.after(place)[:1] == "."
    if following and is_ordinal and not following.roles.isdisjoint(("events", "numbering")):
        return True
    return before is not None and not before.roles.isdisjoint(("numbering", "months"))


def _neighbours(title: Phrase, anchor: int, step: int) -> list[int]:
    """From a date outwards, over linking words and the small words between them."""
    found = []
    place = anchor + step
    while 0 <= place < len(title.words) and len(found) < 8:
        word = title.words[place]
        if not word.is_function and word.roles.isdisjoint(_LINKING_ROLES) and not word.key.isdigit():
            break
        found.append(place)
        place += step
    return found


def dated(title: Phrase) -> dict[int, str]:
    """The places of such words, each with the reason why it may come, go or change."""
    found: dict[int, str] = {}
    for place, word in enumerate(title.words):
        is_target = place > 0 and "targets" in title.words[place - 1].roles
        if word.form.is_year and (is_target or len(title.content(range(len(title.words)))[:2]) == 1):
            found[place] = "named_year"
        elif word.key == OMISSION or word.form.is_year or (_is_number(word) and _counts_issues(title, place)):
            found.update(
                dict.fromkeys((*_neighbours(title, place, -1), place, *_neighbours(title, place, 1)), "numbering")
            )
    if title.words and "numbering" in title.words[-1].roles and len(title.words) - 1 not in found:
        # "Memoria del año", typed without the dots that stand for the date.
        linking = _neighbours(title, len(title.words), -1)
        found.update(dict.fromkeys(linking if len(linking) < len(title.words) else (), "likely_numbering"))
    return found
