"""One of two titles, with a label on each word that was added, dropped or moved."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from knowledge.titles.body_names import named_bodies
from knowledge.titles.dates import dated
from knowledge.titles.links import Side

# Most labels are the names of reasons. What these come to depends on the other title, or on where they stand.
SMALL, WORD, TYPE, LOOSE_TYPE, TERM = "small_word", "word", "type", "loose_type", "term"


class Labelled:
    def __init__(self, side: Side, body: str, given_bodies: Sequence[str]) -> None:
        self.side = side
        self.title = side.title
        self.body = body  # from its statement of responsibility, or given apart
        self.labels: dict[int, str] = {}
        self.dates = dated(self.title)
        self._given_bodies = given_bodies

    @cached_property
    def name_at(self) -> dict[int, range]:
        """For each word of a body's name, the whole name."""
        return {place: name for name in named_bodies(self.title, self._given_bodies) for place in name}

    @property
    def names(self) -> list[range]:
        return list(dict.fromkeys(self.name_at.values()))

    def label(self, places: Iterable[int], label: str) -> None:
        for place in places:
            if self.side.free[place]:
                self.labels.setdefault(place, label)

    def unlabelled(self, places: Iterable[int]) -> list[int]:
        """Small words apart."""
        words, free = self.title.words, self.side.free
        return [place for place in places if free[place] and not words[place].is_function and place not in self.labels]

    def labelled(self, *labels: str) -> list[int]:
        return sorted([place for place, label in self.labels.items() if label in labels])
