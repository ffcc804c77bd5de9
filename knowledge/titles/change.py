"""Words of the old title and of the new one that make up one difference."""

from collections.abc import Sequence
from typing import NamedTuple

from knowledge.titles.findings import Difference, Part, difference, reason
from knowledge.titles.places import places_in
from knowledge.titles.words import Phrase, Word


class Words(NamedTuple):
    title: Phrase
    places: Sequence[int]

    @property
    def content(self) -> list[Word]:
        return [word for place in self.places if not (word := self.title.words[place]).is_function]

    @property
    def is_early(self) -> bool:
        content = self.content
        return bool(content) and content[0].number <= self.title.limit

    @property
    def has_place(self) -> bool:
        return any(places_in(self.title, self.places))


class Change(NamedTuple):
    old: Words
    new: Words

    @property
    def is_replacement(self) -> bool:
        return bool(self.old.places and self.new.places)

    @property
    def is_early(self) -> bool:
        return self.old.is_early or self.new.is_early

    @property
    def content(self) -> list[Word]:
        return self.old.content + self.new.content

    @property
    def part(self) -> Part:
        title, places = self.old if self.old.places else self.new
        return "section" if title.words[places[0]].start >= title.sections_from else "proper"

    def because(self, name: str, quoted: tuple[str, str] | None = None, **slots: object) -> Difference:
        old, new = quoted or (self.old.title.quote(self.old.places), self.new.title.quote(self.new.places))
        major = "major.2" if reason(name).major == "major.1" and not self.is_early else ""
        return difference(name, old, new, self.part, (self.old.places, self.new.places), major, slots)
