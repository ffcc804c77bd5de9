"""Two whole titles: where the old title proper now stands, among parallel titles, subtitle and sections."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from knowledge.language.detect import likely_languages
from knowledge.language.lexicon import lexicon
from knowledge.text import fold
from knowledge.titles.findings import Difference, difference
from knowledge.titles.parallel import by_the_table
from knowledge.titles.proper import Propers, compare_propers
from knowledge.titles.split import Title, listed
from knowledge.titles.statements import differ, of_other
from knowledge.titles.words import Phrase

_MOST_TRIED = 6
_SAME_WORDS = frozenset(f"minor.{number}" for number in ("1a", "1b", "1c", "1d", "1e", "1f", "3", "4", "6"))


def _with_subtitle(title: Title) -> Title:
    return Title(f"{title.full_proper} : {title.other[0]}") if title.other else title


def _of_parallels(old: Sequence[Title], new: Sequence[Title]) -> Iterator[Difference]:
    one, other = ([parallel.typed for parallel in parallels] for parallels in (old, new))
    if differ(" = ".join(one), " = ".join(other)):
        name = "parallel_order" if sorted(one) == sorted(other) else "parallel"
        yield difference(name, " = ".join(one), " = ".join(other), "parallel")


class WholeTitles(NamedTuple):
    old: Title
    new: Title
    language: str

    def compared(self) -> tuple[Propers, list[Difference]]:
        """The pair of titles to show side by side, and the differences of everything but the statements."""
        old, new = self.old, self.new
        propers = self._propers(old, new)
        beside = [*of_other(old, new)]
        if not propers.are_one:
            if place := self._among(old, new.parallels):
                return self._now_parallel(*place)
            if whole := self._only_divided_otherwise():
                propers, beside = whole, []
            elif not new.parallels and self._among(new, old.parallels):
                return propers, [by_the_table(old, new, "gone", self.language), *propers.differences]
            elif self._became_independent():
                gone = propers.labelling.old.side.loose(), propers.labelling.new.side.loose()
                return propers, [difference("independent", old.full_proper, new.full_proper, "section", gone)]
        if bool(old.parallels) != bool(new.parallels) and propers.are_one:
            beside.append(by_the_table(old, new, "proper", self.language))
        elif old.parallels or new.parallels:
            beside += _of_parallels(old.parallels, new.parallels)
        return propers, propers.differences + beside

    def _propers(self, old: Title, new: Title) -> Propers:
        one, other = old.full_proper, new.full_proper
        words = lexicon(likely_languages(f"{one} {other}", self.language))
        return compare_propers(
            Phrase(one, words, len(old.proper), old.final_stop),
            Phrase(other, words, len(new.proper), new.final_stop),
            self.old.body,
            self.new.body,
        )

    def _among(self, title: Title, candidates: Sequence[Title]) -> tuple[Title, Propers] | None:
        """The first candidate that is a form of the title."""
        for candidate in candidates[:_MOST_TRIED]:
            if (propers := self._propers(title, candidate)).are_one:
                return candidate, propers
        return None

    def _now_parallel(self, parallel: Title, propers: Propers) -> tuple[Propers, list[Difference]]:
        found = [by_the_table(self.old, self.new, "parallel", self.language), *propers.differences]
        if self.old.parallels and not self._among(self.new, self.old.parallels):
            found.append(difference("parallel", self.old.parallels[0].full_proper, self.new.full_proper, "parallel"))
        return propers, [*found, *of_other(self.old, parallel)]

    def _only_divided_otherwise(self) -> Propers | None:
        """ "Gara : egunkaria" and "Gara egunkaria" differ in a mark, though it moves the end of the title proper."""
        if bool(self.old.other) == bool(self.new.other):
            return None
        whole = self._propers(_with_subtitle(self.old), _with_subtitle(self.new))
        return whole if all(found.rule in _SAME_WORDS and not found.doubt for found in whole.differences) else None

    def _became_independent(self) -> bool:
        old, new = self.old, self.new
        if not old.sections or self._propers(Title(old.proper), Title(new.proper)).are_one:
            return False
        names = [name for _, name in old.sections if name][-_MOST_TRIED:]
        opening, _, rest = old.sections[-1][1].partition(" ")
        bare = rest if fold(opening) in listed("designations") else ""  # Serie Paleoantropología
        forms = dict.fromkeys((*names, bare, ". ".join(names), ", ".join(filter(None, old.sections[-1]))))
        return any(self._propers(Title(name), new).are_one for name in forms if name)
