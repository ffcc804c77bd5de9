"""A series statement, typed with its marks: `Título / Entidad, ISSN 0306-9222 ; 4. Subserie ; 2`."""

import re
from typing import NamedTuple

from knowledge.books.marks import capitalised, elements, written
from knowledge.books.transcribe.numbers import number_value, spans
from knowledge.books.words import key, word_map, word_set
from knowledge.marc.punctuation import without_stop
from knowledge.notation import issn
from knowledge.shelf import text
from knowledge.text import InputError

_ISSN = re.compile(r",? ?\bISSN:? ?([0-9]{4}[- ]?[0-9]{3}[0-9Xx]|\S*)")
_STOP_BEFORE_CAPITAL = re.compile(r"\. (?=[A-ZÁÉÍÓÚÑ]|[0-9]+, )")
_TRAILING_NUMBER = re.compile(r", (?=(?:[^\W\d_]{1,7}\.?º? ?)?[0-9]+$)")
_LOOSE_NUMBER = re.compile(
    r"(?<=[^\s,]),? (?P<caption>(?:n\.?[º°]|n[uú]m\.?|número|n[or]?\.|v(?:ol)?\.|#|\() ?)?[0-9]{1,3}\)?$", re.IGNORECASE
)


class Level(NamedTuple):
    """The series, or one of its subseries."""

    title: str  # with its other title information and responsibility
    issn: str
    number: str


def statements_in(typed: str) -> list[str]:
    """Several series are typed as the card has them, each in its own parentheses."""
    return re.split(r"(?<=\)) ?(?=\()", typed) if typed.startswith("(") else [typed]


def read_series(typed: str, for_rlpe: bool = False) -> tuple[Level, ...]:
    """The RLPE keeps parallel titles and an opening `Serie`, and has its own abbreviation for a number."""
    whole = re.sub(r"^\((.*)\)\.?$", r"\1", typed) if re.fullmatch(r"\((?:[^()]|\([^()]*\))*\)\.?", typed) else typed
    levels = [_level(part, place > 0, for_rlpe) for place, part in enumerate(_divided(without_stop(whole)))]
    # Only the most specific ISSN is given.
    last_with_issn = max((place for place, level in enumerate(levels) if level.issn), default=0)
    return tuple(level._replace(issn="") if place < last_with_issn else level for place, level in enumerate(levels))


def _divided(typed: str) -> list[str]:
    parts, start = [], 0
    for stop in _STOP_BEFORE_CAPITAL.finditer(typed):
        before = typed[start : stop.start() + 1]
        word = key(before.split()[-1])
        is_abbreviation = without_stop(before) == before or word in word_map("numbering") or word == "hrg"
        if not is_abbreviation:
            parts.append(before[:-1])
            start = stop.end()
    return [*parts, typed[start:]]


def _level(typed: str, is_subseries: bool, for_rlpe: bool) -> Level:
    found = _ISSN.search(typed)
    if ";" not in typed:
        typed = _TRAILING_NUMBER.sub(" ; ", typed) if not is_subseries else typed
    if ";" not in typed and (loose := _LOOSE_NUMBER.search(typed)):
        # "Sección 3" and "Serie 2000" are titles.
        words = typed[: loose.start()].split()
        if loose["caption"] or (not is_subseries and key(words[-1]) not in word_set("numbered_titles")):
            typed = f"{typed[: loose.start()]} ; {loose[0].strip(' ,#()')}"
    title, _, number = _ISSN.sub("", typed).partition(";")
    parts = elements(title if for_rlpe else title.partition(" = ")[0], ":/=")
    if not parts or not re.search(r"[^\W_]", parts[0].text):
        raise InputError(text("books.series.no_title", typed=typed))
    title = capitalised(written(parts))
    if is_subseries and not for_rlpe:
        title = re.sub(r"^Serie (?=\S)", "Ser. ", title)
    number = series_number(number.strip())
    return Level(title, issn.normalise(found[1]) if found else "", number.replace("nr.", "n.") if for_rlpe else number)


def series_number(typed: str) -> str:
    """In figures, with `volumen` and `número` abbreviated and consecutive numbers as a span.

    >>> series_number("volumen XI, número uno"), series_number("275, 276, 277, 278, 312")
    ('v. 11, nr. 1', '275-278, 312')
    """
    words = re.findall(r"[^\s,]+|,", re.sub(r"(?<=[.º°])(?=[0-9])", " ", typed) if typed[:1].isalpha() else typed)
    out = []
    for word in words:
        # A lone C, D, L or M is more likely a letter than a number.
        is_letter = word in ("C", "D", "L", "M") or (word[0].isdigit() and not word.isdigit())
        value = None if is_letter or word.isdigit() or key(word) in word_map("numbering") else number_value(word)
        abbreviation = (
            word_map("numbering").get("numero" if "º" in word else key(word), "") if word[0].isalpha() else ""
        )
        out.append(str(value) if value else abbreviation or word)
    listed = " ".join(out).replace(" ,", ",")
    return re.sub(r"\b[0-9]+(?:, [0-9]+)+$", lambda found: spans(list(map(int, found[0].split(", ")))), listed)
