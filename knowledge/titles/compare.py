"""New record or not? The verdict on two titles, with every difference and its rule."""

from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import NamedTuple

from knowledge.display import Alignment
from knowledge.language.detect import guess_language, marc_code
from knowledge.shelf import text
from knowledge.text import InputError, clean
from knowledge.titles import statements
from knowledge.titles.alignment import align
from knowledge.titles.findings import Difference, Doubt, judged
from knowledge.titles.generic import how_generic
from knowledge.titles.proper import Propers
from knowledge.titles.split import LONGEST_TITLE, Title, split_title
from knowledge.titles.whole_titles import WholeTitles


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


def _of_statements(case: WholeTitles, propers: Propers, as_typed: bool) -> Iterator[Difference]:
    old, new, words = case.old, case.new, propers.old.lexicon
    if old.body != new.body:
        generic = how_generic(propers.old, propers.old_body_words)
        yield from statements.of_body(old.body, new.body, generic, words.languages)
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
    case = WholeTitles(_read(old, old_body), _read(new, new_body), marc_code(language))
    propers, found = case.compared()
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
