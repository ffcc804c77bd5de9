"""A line such as `México ; Madrid : Limusa : Noriega, 1989`, taken apart."""

import re
from typing import NamedTuple

from knowledge.books.marks import capitalised, elements
from knowledge.books.transcribe.year import read_year
from knowledge.books.words import key, word_map, word_set
from knowledge.marc.codes import look_up
from knowledge.marc.punctuation import without_stop
from knowledge.shelf import RULES
from knowledge.text import InputError

_LOOKS_LIKE_YEAR = re.compile(
    r"(?:^|, ?| )(?=\[?(?:[©(]|(?:cop|imp|impr|ca|c|D\. ?L|L\. ?G)\.? ?[0-9]|[0-9]{2}|M[CDM]))"
)
_UNKNOWN = re.compile(r"\[?s\. ?[lnfa]\.?\]?|\?", re.IGNORECASE)


class House(NamedTuple):
    """Publishers and the places that they share. Either may be empty."""

    places: tuple[str, ...]
    publishers: tuple[str, ...]


class Imprint(NamedTuple):
    houses: tuple[House, ...]
    year: str  # as typed
    divided: bool  # a colon showed which is the place and which the publisher


def read_imprint(typed: str) -> Imprint:
    names, year = _without_year(_own_brackets(without_stop(typed)))
    parts = elements(names, ":;")
    houses: list[House] = []
    for mark, name in parts:
        if not houses or (mark == ";" and houses[-1].publishers):
            houses.append(House((), ()))
        places, publishers = houses[-1]
        houses[-1] = House(places, (*publishers, name)) if mark == ":" else House((*places, name), publishers)
    return Imprint(tuple(houses), year, ":" in names)


def is_unknown(name: str) -> bool:
    return not re.search(r"\w", name) or bool(_UNKNOWN.fullmatch(name))


def _own_brackets(typed: str) -> str:
    """`[Madrid : Aguilar, 1965]` becomes `[Madrid] : [Aguilar], [1965]`."""

    def apart(found: re.Match[str]) -> str:
        inside = re.sub(r" ?([:;]) ", r"] \1 [", found[1].strip())
        return "[" + re.sub(r", (?=(?:ca\.? |cop\. )?[0-9]{2})", "], [", inside) + "]"

    return re.sub(r"\[([^\[\]]*)\]", apart, typed)


def _without_year(typed: str) -> tuple[str, str]:
    for start in _LOOKS_LIKE_YEAR.finditer(typed):
        # Without a comma, the 2000 of "Ediciones 2000" belongs to the name.
        if start[0] == " " and not typed[start.end() :].startswith(("[", "©", "cop")):
            continue
        try:
            read_year(typed[start.end() :])
        except InputError:
            if not re.fullmatch(r"[0-9?\[\]. -]+", typed[start.end() :]):
                continue
        return typed[: start.start()], typed[start.end() :]
    return re.sub(r", ?\[?s\. ?[fa]\.?\]?$", "", typed), ""


def shortest_name(publisher: str) -> str:
    """Without the closing words that only say what kind of firm it is, or who runs it.

    >>> shortest_name("Feret & Fils, Éditeurs"), shortest_name("Asociación de Editores")
    ('Feret', 'Asociación de Editores')
    """
    if re.fullmatch(r"\[[^\[\]]+\]", publisher):
        return f"[{shortest_name(publisher[1:-1])}]"
    lists = RULES.load("books.words")["publishers"]
    name = re.split(rf",? (?:{'|'.join(lists['cut_at'])}) ", publisher, flags=re.IGNORECASE)[0]
    ending = re.compile(rf"(?:, ?| )(?:{'|'.join(lists['endings'])})\.?$", re.IGNORECASE)
    while found := ending.search(name):
        rest = name[: found.start()].rstrip(" ,")
        if not rest or key(rest.split()[-1]) in word_set("linking_words") | word_set("publishing_words"):
            break
        name = rest
    return name


def place_name(typed: str) -> str:
    """A doubtful place is a conjecture, and one typed in capitals only stood out on the page."""
    if typed.isupper() and "." not in typed and len(typed) > 3:
        typed = " ".join(word if word in ("de", "del") else capitalised(word) for word in typed.lower().split())
    typed = re.sub(r"\[ | \]| \?", lambda found: found[0].strip(), typed).replace("i. e.", "i.e.")
    return f"[{typed}]" if typed.endswith("?") else typed


def country_of(place: str) -> str:
    """The MARC code, or "" when the name does not settle it. A qualifier or a correction outranks the name."""
    names = [name.strip(" ?") for name in re.split(r"[,\[\]()=]|i\.e\.", place) if name.strip(" ?.")]
    names = [name for name in names if key(name) != "etc"]
    for name in reversed(names):
        if found := word_map("places").get(key(name)) or (len(name) > 3 and look_up("countries", name)):
            return found
        if len(names) > 1 and "=" not in place:
            break
    return ""
