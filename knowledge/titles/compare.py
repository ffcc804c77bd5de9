"""New record or not? The verdict on two titles, with every difference and its rule."""

from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import NamedTuple

from knowledge.display import Alignment
from knowledge.language.detect import guess_language, likely_languages, marc_code
from knowledge.language.lexicon import lexicon
from knowledge.shelf import text
from knowledge.text import InputError, clean
from knowledge.titles import statements
from knowledge.titles.alignment import align
from knowledge.titles.findings import Difference, Doubt, difference, judged
from knowledge.titles.generic import has_only_generic_words
from knowledge.titles.parallel import by_the_table
from knowledge.titles.proper import Propers, compare_propers
from knowledge.titles.split import LONGEST_TITLE, Title, split_title
from knowledge.titles.words import Phrase

_MOST_PARALLELS = 8


class Comparison(NamedTuple):
    old: Title
    new: Title
    verdict: str  # major, minor or same; the leaning while there are doubts
    rules: tuple[str, ...]  # those that give the verdict
    differences: tuple[Difference, ...]
    doubts: tuple[Doubt, ...]  # none once any difference is surely major
    stated_language: str
    propers: Propers

    @property
    def language(self) -> str:
        """The titles' language, as stated or guessed; "" if they do not show it."""
        return self.stated_language or guess_language(f"{self.old.full_proper} {self.new.full_proper}")

    @property
    def alignment(self) -> Alignment:
        return align(self.propers, self.differences)


class _Case(NamedTuple):
    old: Title
    new: Title
    language: str

    def propers(self, old: Title, new: Title) -> Propers:
        one, other = old.full_proper, new.full_proper
        words = lexicon(likely_languages(f"{one} {other}", self.language))
        phrases = Phrase(one, words, old.final_stop), Phrase(other, words, new.final_stop)
        return compare_propers(*phrases, (self.old.body, self.new.body), (len(old.proper), len(new.proper)))

    def among(self, title: Title, candidates: tuple[Title, ...]) -> Propers | None:
        """The comparison with the first candidate that is a form of the title."""
        found = (self.propers(title, candidate) for candidate in candidates[:_MOST_PARALLELS])
        return next((propers for propers in found if propers.are_one), None)


def _with_subtitle(title: Title) -> Title:
    return Title(f"{title.full_proper} : {title.other[0]}") if title.other else title


def _only_divided_otherwise(case: _Case) -> Propers | None:
    """ "Gara : egunkaria" and "Gara egunkaria" differ in a mark, though it changes where the title proper ends."""
    if bool(case.old.other) == bool(case.new.other):
        return None
    whole = case.propers(_with_subtitle(case.old), _with_subtitle(case.new))
    return (
        whole
        if all(
            found.rule[:7] in ("minor.1", "minor.3", "minor.4", "minor.6") and not found.doubt
            for found in whole.differences
        )
        else None
    )


def _became_independent(case: _Case) -> bool:
    old, new = case.old, case.new
    if not old.sections or case.among(Title(old.proper), (Title(new.proper),)):
        return False
    names = [name for _, name in old.sections if name][-_MOST_PARALLELS:]
    forms = (*names, ". ".join(names), ", ".join(filter(None, old.sections[-1])))
    return any(case.among(Title(name), (new,)) for name in dict.fromkeys(forms) if name)


def _of_titles(case: _Case) -> tuple[Propers, list[Difference]]:
    """The pair of titles to show side by side, and the differences of the titles proper and parallel."""
    old, new = case.old, case.new
    propers = case.propers(old, new)
    other = list(statements.of_other(old, new))
    if not propers.are_one:
        if as_parallel := case.among(old, new.parallels):
            by_table = by_the_table(old, new, "parallel", case.language)
            return as_parallel, [by_table, *as_parallel.differences]
        if whole := _only_divided_otherwise(case):
            propers, other = whole, []
        elif not new.parallels and case.among(new, old.parallels):
            return propers, [by_the_table(old, new, "gone", case.language), *propers.differences]
        elif _became_independent(case):
            at = range(len(propers.old.words)), ()
            dropped = [place for place in at[0] if propers.old.words[place].start < len(old.proper)]
            found = difference("independent", old.full_proper, new.full_proper, "section", (dropped, ()))
            return propers, [found, *other]
    found_all = [*propers.differences, *other]
    if bool(old.parallels) != bool(new.parallels) and propers.are_one:
        found_all.append(by_the_table(old, new, "proper", case.language))
    elif old.parallels or new.parallels:
        one, another = (" = ".join(parallel.typed for parallel in title.parallels) for title in (old, new))
        if statements.differ(one, another):
            is_reordered = sorted(one.lower().split(" = ")) == sorted(another.lower().split(" = "))
            found_all.append(difference("parallel_order" if is_reordered else "parallel", one, another, "parallel"))
    return propers, found_all


def _of_statements(case: _Case, propers: Propers, as_typed: bool) -> Iterator[Difference]:
    old, new, words = case.old, case.new, propers.old.lexicon
    if old.body != new.body:
        named = {place for name in propers.old_names for place in name}
        yield from statements.of_body(old.body, new.body, has_only_generic_words(propers.old, named), words.languages)
    if (old.edition or new.edition) and (as_typed or (old.edition and new.edition)):
        yield from statements.of_edition(old.edition, new.edition, words)
    if as_typed or statements.medium_of(new):
        yield from statements.of_medium(statements.medium_of(old), statements.medium_of(new))


def _read(title: str | Title, body: str) -> Title:
    read = split_title(title) if isinstance(title, str) else title
    body = clean(body) or read.body
    for part in (body, read.full_proper):
        if len(part) > LONGEST_TITLE:
            raise InputError(text("titles.split.too_long", length=len(part), limit=LONGEST_TITLE))
    return read if body == read.body else read._replace(body=body)


def compare(
    old: str | Title,
    new: str | Title,
    old_body: str = "",
    new_body: str = "",
    language: str = "",
    judgements: Mapping[str, str] = MappingProxyType({}),
) -> Comparison:
    """`judgements` answers doubts by their keys, with "major", "minor" or "?".

    A `Title` comes from a record, whose edition and medium nobody types again: there, leaving one out is no change.
    """
    case = _Case(_read(old, old_body), _read(new, new_body), marc_code(language))
    propers, found = _of_titles(case)
    found += _of_statements(case, propers, isinstance(old, str) and isinstance(new, str))
    differences = tuple(judged(one, judgements) for one in found) if judgements else tuple(found)
    deciding = [one for one in differences if one.is_surely_major]
    doubts = {} if deciding else {one.doubt.key: one.doubt for one in differences if one.doubt}
    deciding = deciding or [one for one in differences if one.is_major]
    verdict = "major" if deciding else "minor" if differences else "same"
    cited = (rule for one in deciding or differences for rule in (one.rule, *one.also) if rule.startswith(verdict))
    # A doubt that leans to major goes first: its answer may spare the others.
    ordered = sorted(doubts.values(), key=lambda doubt: doubt.leaning != "major")
    return Comparison(
        case.old, case.new, verdict, tuple(dict.fromkeys(cited)), differences, tuple(ordered), case.language, propers
    )
