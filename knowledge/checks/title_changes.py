"""Changes of title that a record shows, judged as `compare` judges them."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import TYPE_CHECKING

from knowledge.changes.known import language_of_title, typed_title
from knowledge.checks.finding import excerpt
from knowledge.checks.revision import Revision, message
from knowledge.marc.links import link_heading
from knowledge.marc.record import Field, Record
from knowledge.rule import rule
from knowledge.shelf import RULES
from knowledge.text import InputError, Text, fold
from knowledge.titles.split import Title, split_title

if TYPE_CHECKING:
    from knowledge.titles.compare import Comparison

_WORD = re.compile(r"[^\W_]+")
_ONLY_WORDS = bytes(byte if chr(byte).isalnum() else 32 for byte in range(256))
_MOST_PARALLELS = 5
_LONGEST_ABBREVIATION = 2  # letters in each word of a title like "D y P"


def title_of(record: Record) -> Title:
    return split_title(typed_title(record))


@lru_cache(maxsize=500)
def settled_change(old: Title, new: Title, language: str) -> "Comparison | None":
    """None if it takes a person to judge it."""
    from knowledge.titles.compare import compare

    try:
        comparison = compare(old, new, language=language)
    except InputError:
        return None
    return None if comparison.doubts else comparison


def reason(comparison: "Comparison") -> Text:
    rules = [rule(rule_id) for rule_id in comparison.rules if rule_id.startswith(comparison.verdict)]
    return Text.join(" ", (Text.join("", [found.title, f" ({found.id})."]) for found in rules[:2]))


def later_titles(revision: Revision, title_field: Field) -> None:
    if revision.record.leader[7:8] != "s":
        return
    old = None
    for variant in revision.all("246"):
        if _is_later_title(revision, variant):
            with suppress(InputError):
                old = old or title_of(revision.record)
                _later_title(revision, title_field, old, variant)


def _later_title(revision: Revision, title_field: Field, old: Title, variant: Field) -> None:
    record = revision.record
    as_245 = Field("245", "00", tuple(subfield for subfield in variant.subfields if subfield[0] in "anp"))
    new = title_of(Record(record.leader, (as_245,)))
    if old.other and words_of(new.full_proper) == words_of(f"{old.full_proper} {old.other[0]}"):
        return
    body, language = link_heading(record) or old.body, language_of_title(record)
    # The later title may stand for the parallel title, or leave out the common title of a section.
    forms = [_bare(one, body) for one in (old, *old.parallels[:_MOST_PARALLELS])]
    forms += [Title(name, body=body) for _, name in old.sections[-1:] if name]
    later = _bare(new, body)
    if later in forms:
        return
    for form in reversed(forms):
        change = settled_change(form, later, language)
        if not change or change.verdict != "major":
            return
    titles = {"old": excerpt(old.full_proper), "new": excerpt(new.full_proper)}
    said = message("titles.later_title", reason=change and reason(change), **titles)
    revision.report("titles.later_title", "246", said, [title_field, variant])


def _bare(title: Title, body: str) -> Title:
    """The title proper alone, its sections numbered without their captions: `Serie 2` is `2`."""
    sections = tuple((number.rpartition(" ")[2], name) for number, name in title.sections)
    return Title(title.proper, sections, body=body)


@lru_cache(maxsize=64)  # a record gives the same title in several fields
def words_of(title: str) -> str:
    """For telling whether two titles are the same one, however each is punctuated."""
    folded = fold(title)
    if folded.isascii():
        return b" ".join(folded.encode().translate(_ONLY_WORDS).split()).decode()
    return " ".join(_WORD.findall(folded))


def _is_later_title(revision: Revision, variant: Field) -> bool:
    if variant.indicators == "10" and revision.practice == "rlpe":
        # The same indicators serve for a title shortened to its initials.
        return any(len(word) > _LONGEST_ABBREVIATION and not word.isupper() for word in variant.get("a").split())
    if variant.indicators[1:] not in (" ", "3"):
        return False
    label, words = fold(variant.get("i")), RULES.load("checks.titles")["later"]
    if not label:
        return "-" in variant.get("f") and variant.indicators[0] == "1"
    return bool(re.search(words["changed"], label)) and not re.search(words["other"], label)
