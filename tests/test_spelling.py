"""Every Spanish and Basque text, through Debian's hunspell. Words that it lacks are listed in `spelling/`."""

import re
import subprocess
import tomllib
from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest

from knowledge.shelf import RULES
from tests.support import tool
from tui.words import TEXTS

FOLDER = Path(__file__).with_name("spelling")
DICTIONARIES = {"es": "es_ES", "eu": "eu"}
CATALOGUING_LANGUAGE = {"es": "spa", "eu": "baq"}

# What is kept to be recognised, not to be read: stems, endings, old and foreign spellings.
WORD_LISTS = re.compile(r"language\.\w+:(?!text|rule|question)|notation\.words:|\S+:(words|letters|endings|also)\b")
NAMES_WITH_BARS = re.compile(r"marc\.(names\.\w+:|local\.\w+:(tags|names)|(countries|languages):names)")
# Slots, subfield codes, ids, flags, file names, and whatever holds a figure or starts as an acronym (BNEren).
NOT_WORDS = re.compile(r"\{[^}]*\}\w*|%\(\w+\)\w|[$|]\w|\w+(?:[._/]\w+)+(?<![.]{3})|--[\w-]+|\w*\d\w*|\b[A-Z]{2}\w*")
WORD = re.compile(r"[^\W\d_]{2,}")


def wordings(data, place, ui):
    """Each wording with its place and its English. Those for the record are told apart by `prescribed`."""
    if isinstance(data, str):
        if NAMES_WITH_BARS.match(place) and data.count("|") == 2:
            names = dict(zip(("es", "eu", "en"), data.split("|"), strict=True))
            yield place, names[ui], names["en"], False
    elif isinstance(data, list):
        for item in data:
            yield from wordings(item, place, ui)
    elif isinstance(data, dict):
        for key, value in data.items():
            inner = f"{place}{'' if place.endswith(':') else '.'}{key}"
            if WORD_LISTS.match(inner):
                continue
            if NAMES_WITH_BARS.match(inner):  # there, `es` and `spa` are codes
                yield from wordings(value, inner, ui)
            elif key == ui and "en" in data and isinstance(value, str):
                yield place, value, data["en"], False
            elif key == CATALOGUING_LANGUAGE[ui] and not isinstance(value, dict):
                yield place, value if isinstance(value, str) else " ".join(value), "", True
            else:
                yield from wordings(value, inner, ui)


@cache
def all_wordings(ui):
    files = ((name, shelf.load(name)) for shelf in (RULES, TEXTS) for name in shelf.names())
    return [found for name, data in files for found in wordings(data, f"{name}:", ui)]


def words_to_check(ui):
    """A word that the English has too is a name, a code or part of an example."""
    places = defaultdict(list)
    for place, wording, english, _ in all_wordings(ui):
        for word in set(WORD.findall(NOT_WORDS.sub(" ", wording))) - set(WORD.findall(english)):
            places[word].append(place)
    return places


def accepted(ui):
    lines = (FOLDER / f"{ui}.txt").read_text("utf-8").splitlines()
    return {word.lower() for line in lines if not line.startswith("#") for word in line.split()}


def misspelt(words, ui):
    command = [tool("hunspell"), "-d", DICTIONARIES[ui], "-i", "utf-8", "-l"]
    done = subprocess.run(
        command, input="\n".join(words), capture_output=True, encoding="utf-8", env={"LC_ALL": "C.UTF-8"}
    )
    if done.returncode:
        tool(f"hunspell-{ui}")  # no such program: this skips, or fails in CI, for want of the dictionary
    return set(done.stdout.split())


@pytest.mark.parametrize(("ui", "planted"), [("es", "catalogacion"), ("eu", "izenburuua")])
def test_every_word_is_in_the_dictionary_or_accepted(ui, planted):
    places = words_to_check(ui)
    assert len(places) > 3_000
    known = accepted(ui)
    unknown = misspelt([planted, *(word for word in places if word.lower() not in known)], ui)
    assert {word: places[word][:2] for word in sorted(unknown)} == {planted: []}


@pytest.mark.parametrize("ui", DICTIONARIES)
def test_the_interface_has_one_word_for_each_thing(ui):
    preferred = tomllib.loads((FOLDER / "terms.toml").read_text("utf-8"))[ui]
    said = [(place, wording) for place, wording, _, prescribed in all_wordings(ui) if not prescribed]
    found = [
        f"{place}: say {word}, not {other[0]}"
        for pattern, word in preferred.items()
        for search in [re.compile(rf"\b(?:{pattern})", re.IGNORECASE).search]
        for place, wording in said
        if (other := search(wording))
    ]
    assert found == []
