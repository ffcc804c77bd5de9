"""Every difference between two titles proper, with its rule."""

from collections.abc import Container, Sequence
from typing import NamedTuple

from knowledge.titles import paired_differences, unpaired_differences
from knowledge.titles.findings import Difference
from knowledge.titles.labels import Labelling
from knowledge.titles.links import Link
from knowledge.titles.pairing import pair
from knowledge.titles.words import Phrase


class Propers(NamedTuple):
    old: Phrase
    new: Phrase
    differences: list[Difference]
    labelling: Labelling

    @property
    def kept(self) -> Sequence[Link]:
        """The paired words that keep their order."""
        return self.labelling.kept

    @property
    def old_body_words(self) -> Container[int]:
        return self.labelling.old.name_at

    @property
    def are_one(self) -> bool:
        """Whether they are forms of one title, or lean that way."""
        return not any(found.is_major for found in self.differences)


def compare_propers(old: Phrase, new: Phrase, old_body: str, new_body: str) -> Propers:
    labelling = Labelling(pair(old, new), old_body, new_body)
    found = [
        *paired_differences.of_words(labelling),
        *paired_differences.of_marks(labelling),
        *unpaired_differences.of_labels(labelling),
    ]
    found.sort(key=lambda one: min((*one.old_at[:1], *one.new_at[:1])))
    return Propers(old, new, found, labelling)
