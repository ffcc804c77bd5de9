"""A line such as `México ; Madrid : Limusa : Noriega, 1989`, taken apart."""

import re
from typing import NamedTuple

from knowledge.books.marks import capitalised, elements, own_brackets
from knowledge.books.transcribe.names import is_body
from knowledge.books.transcribe.year import MONTH, read_year
from knowledge.books.words import key, word_map, word_set
from knowledge.language.numerals import roman_value
from knowledge.marc.codes import look_up
from knowledge.marc.punctuation import without_stop
from knowledge.serials.places import place_in
from knowledge.shelf import RULES
from knowledge.text import InputError

_LOOKS_LIKE_YEAR = re.compile(
    r"(?:^|, ?| )(?=\[?(?:[©(]|(?:cop|imp|impr|ca|c|D\. ?L|L\. ?G)\.? ?[0-9]|[0-9]{2}|M[CDM]))"
)
_LOOSE_YEAR = re.compile(rf"(?:(?:,| ?[;:]) ?(?:{MONTH})?| )\(?((?:1[5-9]|20)[0-9]{{2}})\)?$", re.IGNORECASE)
_YEAR_WORD = re.compile(
    r"(?:[©\[]|\(c\)|\b(?:cop|copyright|impr?|impreso(?: en)?|impresión|ca?|circa|hacia|h|D\.? ?L|L\.? ?G)\.?)$", re.I
)
_REPRINT = re.compile(r"(?<=[0-9]{4}) \([^()]*impr[^()]*\)$")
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
    names, year = _without_year(own_brackets(_spaced(without_stop(typed))))
    parts = elements(names, ":;")
    houses: list[House] = []
    for mark, name in parts:
        if not houses or (mark == ";" and houses[-1].publishers):
            houses.append(House((), ()))
        places, publishers = houses[-1]
        houses[-1] = House(places, (*publishers, name)) if mark == ":" else House((*places, name), publishers)
    return Imprint(tuple(houses), year, ":" in names)


def _spaced(typed: str) -> str:
    """With a space after each colon, and a comma before the year however it was set off."""
    typed = re.sub(r"(?<=\S):(?=[^\s/])", " : ", _REPRINT.sub("", typed))
    typed = re.sub(r"^(\[?s\. ?l\.?\]?), ", r"\1 : ", typed, flags=re.IGNORECASE)
    if typed.isupper():
        typed = re.sub(r"[^\W\d_]+(?: [^\W\d_]+)+", lambda name: _from_capitals(name[0]), typed)
    found = _LOOSE_YEAR.search(typed)
    if not found or re.search("[0-9]{4}", typed[: found.start()]):
        return typed
    before = typed[: found.start()]
    # "Gestión 2000" and "Ediciones 1898" are names; "cop. 1985" is a year already.
    last = key(before.rpartition(" ")[2])
    is_name = (
        found[0][0] == " " and found[0][1].isdigit() and (found[1] == "2000" or last in word_set("publishing_words"))
    )
    if is_name or before.endswith(",") or _YEAR_WORD.search(before):
        return typed
    return f"{without_stop(before)}, {found[1]}"


def is_unknown(name: str) -> bool:
    return not re.search(r"\w", name) or bool(_UNKNOWN.fullmatch(name))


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


def _from_capitals(name: str) -> str:
    """`CASA DE LAS AMÉRICAS`, `SIGLO XXI`."""
    first, *others = (word if roman_value(word) else capitalised(word.lower()) for word in name.split())
    return " ".join([first, *(word.lower() if key(word) in word_set("linking_words") else word for word in others)])


def place_name(typed: str) -> str:
    """A doubtful place is a conjecture, and one typed in capitals only stood out on the page."""
    if typed.isupper() and "." not in typed and len(typed) > 3:
        typed = _from_capitals(typed)
    typed = re.sub(r"\[ | \]| \?", lambda found: found[0].strip(), typed).replace("i. e.", "i.e.")
    return f"[{typed}]" if typed.endswith("?") else typed


def country_of(place: str) -> str:
    """The MARC code, or "" when the name does not settle it. A qualifier or a correction outranks the name."""
    names = [name.strip(" ?") for name in re.split(r"[,\[\]()=]|i\.e\.", place) if name.strip(" ?.")]
    names = [name for name in names if key(name) != "etc"]
    for name in reversed(names):
        if found := word_map("places").get(key(name)) or (
            len(name.replace(".", "")) > 3 and look_up("countries", name)
        ):
            return found
        if len(names) > 1 and "=" not in place:
            break
    return ""


def place_and_publisher(typed: str) -> tuple[str, str]:
    """Of names typed with no colon. They are taken in the order asked for, unless their words show the other."""
    pieces = re.split(r",(?! ?S\.? ?[AL]\b) ?" if "," in typed else r" [-–—/] |(?<=[^\W\d_]{4})\. ", typed)
    if len(pieces) == 1:
        words = typed.split()
        cut = next((cut for cut in range(len(words), 0, -1) if _is_place(" ".join(words[:cut]))), 0)
        if ";" in typed or not (cut or _is_publisher(typed)):
            return typed, ""
        return " ".join(words[:cut]), " ".join(words[cut:])
    if _is_publisher(pieces[0]) or (not _is_place(pieces[0]) and any(map(_is_town, pieces[1:]))):
        cut = next((cut for cut in range(1, len(pieces)) if _is_place(pieces[cut])), len(pieces) - 1)
        return _places(pieces[cut:]), ", ".join(pieces[:cut])
    cut = next((cut for cut in range(1, len(pieces)) if not _is_place(pieces[cut])), len(pieces))
    return _places(pieces[:cut]), ", ".join(pieces[cut:])


def _places(pieces: list[str]) -> str:
    """A country or state qualifies the place before it; a town is another place."""
    return pieces[0] + "".join((" ; " if _is_town(piece) else ", ") + piece for piece in pieces[1:])


def _is_town(name: str) -> bool:
    return _is_place(name) and key(name) not in word_set("regions") and not look_up("countries", name)


def _is_place(name: str) -> bool:
    return "," not in name and bool(country_of(name) or place_in(name))


def _is_publisher(name: str) -> bool:
    return is_body(name) or not word_set("publishers_words").isdisjoint(map(key, name.split()))
