"""Acronyms and the runs of words that they stand for."""

import re
from collections.abc import Sequence

from knowledge.language.names import irregular_acronyms
from knowledge.titles.links import MOST_CANDIDATES, Pairing, Side, single
from knowledge.titles.words import Phrase, Word

_LONGEST_ACRONYM = 12
_LONGEST_RUN = 2 * _LONGEST_ACRONYM
_LONGEST_SYLLABLE = 4
_BASQUE_ENDING = re.compile(r"(?<=..)(?:ko|ren)$")


def _letters(title: Phrase, place: int) -> list[str]:
    """The letters that the word may stand for; none if it cannot be an acronym."""
    word = title.words[place]
    if word.is_function or not 2 <= len(word.key) <= _LONGEST_ACRONYM or not word.key.isalpha():
        return []
    letters = [word.key]
    if word.form.capitals not in ("", word.key):
        letters.append(word.form.capitals)
    elif "baq" in title.lexicon.languages and _BASQUE_ENDING.search(word.key):
        letters.insert(0, _BASQUE_ENDING.sub("", word.key))
    elif word.key.endswith("s") and not title.shows_case:
        letters.append(word.key[:-1])  # ONGS
    if word.key[::2] == word.key[1::2]:
        letters.append(word.key[::2])  # a Spanish plural: CC. AA.
    return letters


def looks_like_one(title: Phrase, place: int) -> bool:
    """In a title that is all capitals, capitals show nothing."""
    word = title.words[place]
    if "." in word.text or word.form.is_unpronounceable:
        return word.key.isalpha()
    return bool(word.form.capitals) and (title.shows_case or len(title.words) == 1 or "(" in word.before)


def _reach(letters: str, words: Sequence[Word], longest: int) -> int:
    """How many words the letters use up, taking up to `longest` from each; 0 if they do not fit."""
    if len(letters) > longest * len(words):
        return 0
    used = {0}
    for count, word in enumerate(words, 1):
        sizes = range(1, min(longest, len(word.key)) + 1)
        taken = {done + size for done in used for size in sizes if letters.startswith(word.key[:size], done)}
        if len(letters) in taken and count > 1 and (not word.is_function or "postpositions" in word.roles):
            return count
        may_be_skipped = count > 1 and (word.is_function or word.is_hyphenated)
        used = (taken | used if may_be_skipped else taken) - {len(letters)}
        if not used:
            break
    return 0


def _picks_some_initials(letters: str, words: Sequence[Word]) -> bool:
    """ASJU leaves out words of "Anuario del Seminario de Filología Vasca Julio de Urquijo"."""
    initials = [word.key[0] for word in words if not word.is_function]
    remaining = iter(initials)
    return 2 < len(letters) < len(initials) <= 2 * len(letters) and all(letter in remaining for letter in letters)


def _by_initials(word: Word, letters: str, words: Sequence[Word], looks_it: bool) -> tuple[int, bool]:
    """How many words it stands for, and whether that is beyond chance."""
    stands_out = looks_it or bool(word.form.capitals)
    # Two letters in lower case are the initials of too many things.
    if (stands_out or len(letters) > 2) and (count := _reach(letters, words, 1)):
        return count, stands_out or len(letters) > 3
    if len(letters) > 3 and (looks_it or not word.entry.roles) and (count := _reach(letters, words, _LONGEST_SYLLABLE)):
        is_plausible = looks_it or sum(not one.is_function for one in words[:count]) > 2
        return count if is_plausible else 0, looks_it and len(letters) > 4
    return (len(words) if looks_it and _picks_some_initials(letters, words) else 0), False


def expansion(title: Phrase, place: int, other: Phrase, run: range) -> tuple[range, str] | None:
    """The words at the start of `run` that the word at `place` stands for, and the reason."""
    word, run = title.words[place], run[:_LONGEST_RUN]
    if word.key[0] != other.keys[run.start][0] and word.key not in irregular_acronyms():
        return None
    for letters in _letters(title, place):
        for name in irregular_acronyms().get(letters, ()):
            for count in range(2, len(run) + 1):
                if other.joined(run[:count]) == name:
                    return run[:count], "acronym"
        if letters[0] == other.keys[run.start][0]:
            looks_it = looks_like_one(title, place)
            count, is_sure = _by_initials(word, letters, other.words[run.start : run.stop], looks_it)
            is_a_word = "vocabulary" in word.roles and "." not in word.text and not (looks_it and title.shows_case)
            if count:
                return run[:count], "acronym" if is_sure and not is_a_word else "likely_acronym"
    return None


def pair(pairing: Pairing, side: Side, other: Side) -> None:
    runs = other.run_starts()
    starts = other.by_initial(runs)
    for place in side.loose_content() if runs else ():
        key = side.words[place].key
        # An irregular acronym may start with another letter: ONU, Naciones Unidas.
        for start in runs[:MOST_CANDIDATES] if key in irregular_acronyms() else starts.get(key[0], ()):
            run = other.run_from(start, _LONGEST_RUN)
            if run and (found := expansion(side.title, place, other.title, run)):
                pairing.link(side, single(place), *found)
                break


def _full_form_beside(title: Phrase, place: int) -> range | None:
    furthest = max(place - 2 * len(title.keys[place]) - 1, 0)
    for run in (*(range(start, place) for start in range(furthest, place - 1)), range(place + 1, len(title.keys))):
        found = expansion(title, place, title, run) if run else None
        if found and found[1] == "acronym" and place in (found[0].stop, found[0].start - 1):
            return found[0]
    return None


def find_beside_full_form(pairing: Pairing, side: Side) -> None:
    """One of the two is added or dropped while the other stays: "Índice de precios de consumo (IPC)"."""
    for place, word in enumerate(side.words) if "capitals" in side.title.roles or "(" in side.title.text else ():
        if ("capitals" in word.roles or "(" in word.before) and (
            looks_like_one(side.title, place) and (full := _full_form_beside(side.title, place))
        ):
            if side.free[place] and not any(side.free[full.start : full.stop]):
                pairing.link(side, single(place), range(0), "both_forms")
            elif side.is_free(full) and not side.free[place]:
                pairing.link(side, full, range(0), "both_forms")
