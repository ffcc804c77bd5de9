"""The manual's bilingual collection of notes, and finding one in it."""

import re
from functools import cache, lru_cache
from string import Formatter
from typing import NamedTuple

from knowledge.shelf import RULES
from knowledge.text import fold

_ABBREVIATED = ("tit", "subtit", "cub", "port", "fasc", "izenb", "azpiiz", "argit", "fasz")


class Note(NamedTuple):
    name: str  # its wording is serials.collection.<name>
    tag: str
    indicators: str
    spa: str
    baq: str

    @property
    def slots(self) -> list[str]:
        return list(dict.fromkeys(name for _, name, _, _ in Formatter().parse(self.spa) if name))

    def shown(self, language: str) -> str:
        """With a gap for each slot."""
        wording = self.baq if language == "baq" else self.spa
        wording = re.sub(r"\{\w+:(de|a)\}", r"\1 …", wording)
        wording = re.sub(r"\{\w+:(?!el)(\w+)\}", r"…\1", wording)
        wording = re.sub(r"\{[^}]*\}", "…", wording)
        return wording[0].upper() + wording[1:]


@cache
def notes() -> dict[str, Note]:
    return {
        name: Note(name, entry["tag"], entry.get("indicators", "##"), entry["spa"], entry["baq"])
        for name, entry in RULES.load("serials.collection")["wording"].items()
    }


@cache
def _words(note: Note) -> tuple[str, ...]:
    return tuple(
        re.findall(r"\w+", fold(f"{note.tag} {note.shown('spa')} {note.shown('baq')} {note.name.replace('_', ' ')}"))
    )


def _matches(typed: str, word: str) -> bool:
    """A word may be typed short, inflected, or in full where the note abbreviates it."""
    if len(typed) < 4 or typed.isdigit():
        return typed == word
    return word.startswith(typed[: max(4, len(typed) - 3)]) or (word in _ABBREVIATED and typed.startswith(word))


@lru_cache(maxsize=64)
def search(query: str) -> tuple[Note, ...]:
    """The notes that have most of the words, in either language; a tag narrows them."""
    typed = re.findall(r"\w+", re.sub(r"\bt(?=5[0-9]{2}\b)", "", fold(query)))
    tags = {note.tag for note in notes().values()} & set(typed)
    wanted = [word for word in typed if word not in tags and (len(word) > 2 or len(typed) == 1) and not word.isdigit()]
    candidates = [note for note in notes().values() if not tags or note.tag in tags]
    if not wanted:
        return tuple(candidates) if tags else ()
    scores = {note: sum(any(_matches(word, own) for own in _words(note)) for word in wanted) for note in candidates}
    best = max(scores.values())
    return tuple(note for note, score in scores.items() if score == best) if 2 * best >= len(wanted) else ()
