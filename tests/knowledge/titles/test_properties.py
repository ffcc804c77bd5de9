"""What must hold for any titles. The random ones are seeded."""

import json
import random
import unicodedata

import pytest

from knowledge.language.detect import LANGUAGES
from knowledge.rule import rule
from knowledge.text import UI_LANGUAGES, InputError, fold
from knowledge.titles import report
from knowledge.titles.compare import compare
from knowledge.titles.split import LONGEST_TITLE
from tests.knowledge.titles.test_cases import FILES, cases

PAIRS = [(language, old, new) for path in FILES for _, _, language, old, new in cases(path)]
TITLES = [title for _, *titles in PAIRS for title in titles]
WORDS = [word for title in TITLES for word in title.split()]
MARKS = [
    *"()[]{}\"'$@&+%#*\\/=:;,.-–…_¿?¡!ºª°·",
    " : ",
    " = ",
    " / ",
    ". -- ",
    "...",
    "\u0301",
    "\x1b[2J",
    "\udce9",
    "\t",
]
ODDITIES = [*"²½ßİıſǅﬁ٣漢🙂", "0", "1999", "9" * 400, "XIV", "l'", "A.B.", "nº", "3.", "1º", "-ko", "{old}", "[/]"]


def jumble(rng):
    pieces = (rng.choice(rng.choice((WORDS, WORDS, MARKS, ODDITIES))) for _ in range(rng.randint(0, 9)))
    return "".join(piece + rng.choice(("", " ", " ")) for piece in pieces)


def altered(title, rng):
    words = title.split()
    for _ in range(rng.randint(1, 3)):
        place = rng.randrange(len(words) + 1)
        words[place : place + rng.randint(0, 1)] = rng.choices(
            rng.choice((WORDS, MARKS, ODDITIES, words or WORDS)), k=rng.randint(0, 2)
        )
    return " ".join(words)


def comparisons(seed, count):
    rng = random.Random(seed)
    for _ in range(count):
        old = rng.choice(TITLES) if rng.random() < 0.6 else jumble(rng)
        new = altered(old, rng) if rng.random() < 0.8 else jumble(rng)
        bodies = [rng.choice(("", "", "", rng.choice(TITLES), jumble(rng))) for _ in range(2)]
        try:
            yield (old, new, *bodies), compare(old, new, *bodies, language=rng.choice(("", "", "lat", *LANGUAGES)))
        except InputError:
            continue


def test_a_title_equals_itself():
    rng = random.Random(1)
    for title in TITLES + [f"Gaur {jumble(rng)}"[:LONGEST_TITLE] for _ in range(500)]:
        found = compare(title, title)
        assert (found.verdict, found.differences, found.doubts) == ("same", (), ()), title


@pytest.mark.parametrize(
    "retyped",
    [str.upper, str.lower, str.title, str.swapcase, fold, lambda title: unicodedata.normalize("NFD", title)],
    ids=["upper", "lower", "title", "swapped", "no_accents", "decomposed"],
)
def test_case_accents_and_unicode_form_never_make_a_change_major(retyped):
    for language, title, _ in PAIRS[::2]:
        assert compare(title, retyped(title), language=language).verdict != "major", title
        assert compare(retyped(title), title).verdict != "major", title


@pytest.mark.parametrize("seed", range(2))
def test_no_input_raises_and_every_verdict_is_explained(seed):
    seen = set()
    for typed, found in comparisons(seed, 500):
        seen.add(found.verdict)
        assert bool(found.rules) == bool(found.differences) == (found.verdict != "same"), typed
        assert all(cited.startswith(found.verdict) and rule(cited) for cited in found.rules), typed
        assert (found.verdict == "major") == any(one.is_major for one in found.differences), typed
        assert report.whole_report(found)
        assert all(json.dumps(report.as_json(found, "", "", ui)) for ui in UI_LANGUAGES)
    assert seen == {"major", "minor", "same"}


def test_the_alignment_shows_both_titles_whole_and_in_order():
    for typed, found in comparisons(4, 400):
        for side, title in (("old", found.propers.old), ("new", found.propers.new)):
            shown = "".join(getattr(column, side) for column in found.alignment.columns)
            assert shown.replace(" ", "") == title.text.replace(" ", ""), typed


def test_not_knowing_is_minor_and_answers_leave_no_doubt():
    asked = 0
    for typed, found in comparisons(5, 700):
        if found.doubts:
            asked += 1
            for answer, verdict in (("?", "minor"), ("minor", "minor"), ("major", "major")):
                judgements = dict.fromkeys((doubt.key for doubt in found.doubts), answer)
                judged = compare(*typed, found.stated_language, judgements)
                assert (judged.verdict, judged.doubts) == (verdict, ()), typed
                assert ("minor.12" in judged.rules) == (answer == "?"), typed
    assert asked > 10
