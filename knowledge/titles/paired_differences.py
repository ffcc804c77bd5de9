"""Differences between words that are paired, and in the marks between them."""

from collections.abc import Iterator

from knowledge.titles.change import Change, Words
from knowledge.titles.findings import Difference
from knowledge.titles.labels import Labelling
from knowledge.titles.links import Link
from knowledge.titles.order import gaps
from knowledge.titles.words import Phrase

_MARKS_ALIKE = str.maketrans("’‘´`“”«»–—‐‑", "''''\"\"\"\"----", " ")


def _change(labelling: Labelling, link: Link) -> Change:
    return Change(Words(labelling.old.title, link.old), Words(labelling.new.title, link.new))


def _endings(change: Change) -> str:
    """ "-ari → -arentzako": from the end of the stem where that is known, else from the first letter that differs."""
    one, other = (title.words[places[0]] for title, places in change)
    shared = next((size for size, pair in enumerate(zip(one.key, other.key, strict=False)) if pair[0] != pair[1]), None)
    shared = min(len(one.key), len(other.key)) if shared is None else shared
    for ending in ("ar", "are", "e") if "baq" in change.old.title.lexicon.languages else ():
        in_stem = any(stem.endswith(ending) for stem in one.entry.lemmas)
        if one.key[:shared].endswith("rr" + ending if in_stem else ending):
            shared -= len(ending)
            break
    return " → ".join(f"-{word.key[shared:]}" if word.key[shared:] else "∅" for word in (one, other))


def _shortens_a_body(labelling: Labelling, link: Link) -> bool:
    one, run = (labelling.old, link.old) if len(link.old) >= len(link.new) else (labelling.new, link.new)
    return link.reason in ("abbreviation", "acronym") and run.start in one.name_at


def of_words(labelling: Labelling) -> Iterator[Difference]:
    for link in labelling.pairing.links:
        if link.reason:
            change = _change(labelling, link)
            found = change.because(link.reason, endings=_endings(change) if link.reason == "inflection" else "")
            yield found._replace(also=("minor.5",)) if _shortens_a_body(labelling, link) else found


def _marks_before(title: Phrase, place: int) -> str:
    marks = title.words[place].before if place < len(title.words) else title.tail.rstrip(".")
    return marks.translate(_MARKS_ALIKE)


def _around(title: Phrase, place: int) -> str:
    """The marks before a word, with a word on each side."""
    start = title.words[place - 1].start if place else 0
    return title.text[start : title.words[place].end if place < len(title.words) else None]


def of_marks(labelling: Labelling) -> Iterator[Difference]:
    """Between words that are neighbours in both titles, and at the titles' ends."""
    old, new = labelling.old.title, labelling.new.title
    if all(not title.tail and {word.before for word in title.words} <= {"", " "} for title in (old, new)):
        return
    previous = None
    for old_gap, new_gap, link in gaps(labelling.kept, old, new):
        at, to, shown = old_gap.start, new_gap.start, link or previous
        after_abbreviation = previous is not None and "abbreviation" in previous.reason
        previous = link
        if old_gap or new_gap or shown is None or (link and old.words[at].before == new.words[to].before):
            continue
        marks = {_marks_before(old, at), _marks_before(new, to)}
        if len(marks) > 1 and not after_abbreviation:
            name = "hyphen" if marks == {"-", ""} and link and at else "punctuation"
            yield _change(labelling, shown).because(name, (_around(old, at), _around(new, to)))
