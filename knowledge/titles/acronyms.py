"""Whether a word is the acronym of a run of words."""

import re
from collections.abc import Sequence

from knowledge.language.names import irregular_acronyms
from knowledge.titles.words import Phrase, Word

LONGEST_ACRONYM = 12
_LONGEST_SYLLABLE = 4
_BASQUE_ENDING = re.compile(r"(?<=..)(?:e?ko|r?en)$")


def letters_of(title: Phrase, place: int) -> list[str]:
    """The letters that the word may stand for; none if it cannot be an acronym."""
    word = title.words[place]
    if word.is_function or not 2 <= len(word.key) <= LONGEST_ACRONYM or not word.key.isalpha():
        return []
    letters = [word.key]
    if word.form.capitals and word.form.capitals != word.key:
        letters.append(word.form.capitals)
    elif not title.shows_case and "baq" in title.lexicon.languages and _BASQUE_ENDING.search(word.key):
        letters.append(_BASQUE_ENDING.sub("", word.key))
    if word.key[::2] == word.key[1::2]:
        letters.append(word.key[::2])  # a Spanish plural: CC. AA.
    return letters


def is_written_as_acronym(title: Phrase, place: int) -> bool:
    word = title.words[place]
    if "." in word.text:
        return word.key.isalpha()
    return bool(word.form.capitals) and (title.shows_case or len(title.words) == 1)


def _reach(letters: str, words: Sequence[Word], longest: int) -> int:
    """How many words the letters use up, taking up to `longest` from each; 0 if they do not fit."""
    used = {0}
    for count, word in enumerate(words, 1):
        taken = {
            done + size
            for done in used
            for size in range(1, min(longest, len(word.key)) + 1)
            if letters.startswith(word.key[:size], done)
        }
        if len(letters) in taken and count > 1 and not word.is_function:
            return count
        used = (taken | used if count > 1 and (word.is_function or word.is_hyphenated) else taken) - {len(letters)}
        if not used:
            break
    return 0


def expansion(title: Phrase, place: int, other: Phrase, run: range) -> tuple[range, str] | None:
    """The words at the start of `run` that the word at `place` stands for, and the reason."""
    word, words = title.words[place], other.words[run.start : min(run.stop, run.start + 2 * LONGEST_ACRONYM)]
    looks_it = is_written_as_acronym(title, place)
    is_a_word = "vocabulary" in word.roles and not (looks_it and title.shows_case) and "." not in word.text
    for letters in letters_of(title, place):
        for name in irregular_acronyms().get(letters, ()):
            for count in range(2, len(words) + 1):
                if other.joined(run[:count]) == name:
                    return run[:count], "acronym"
        if letters[0] != words[0].key[0]:
            continue
        # Two letters in lower case are the initials of too many things.
        if (count := _reach(letters, words, 1)) and (word.form.capitals or len(letters) > 2):
            sure = not is_a_word and (bool(word.form.capitals) or len(letters) > 3)
            return run[:count], "acronym" if sure else "likely_acronym"
        if (looks_it or not word.roles) and len(letters) > 3 and (count := _reach(letters, words, _LONGEST_SYLLABLE)):
            if looks_it:
                return run[:count], "acronym" if len(letters) > 4 and not is_a_word else "likely_acronym"
            if len(other.content(run[:count])) > 2:
                return run[:count], "likely_acronym"
    return None
