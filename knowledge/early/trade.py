"""An imprint as typed, and the printers and publishers that it names.

>>> read_imprint("En Madrid : por Juan de la Cuesta, M.DC.V").agents
(Agent(phrase='por Juan de la Cuesta', place='En Madrid'),)
"""

import re
from functools import cache
from typing import NamedTuple

from knowledge.early.dates import Date, read_date
from knowledge.early.headings import evident_kind
from knowledge.early.kalendar import month_number
from knowledge.early.numerals import latin_key, read_ordinal, without_year_words
from knowledge.early.places import places_in
from knowledge.early.spelling import modernise
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

_PRIVILEGE = re.compile(
    r"\b(?:con|cum) (?:las? )?(?:licen[ct]ias?|pri[uv]ilegio)(?: real| necess?arias?| de los superiores)?"
    r"(?: (?:y|et|&) (?:licen[ct]ia|pri[uv]ilegio))?\b[.,:]? ?",
    re.IGNORECASE,
)
_LOOKS_LIKE_A_YEAR = re.compile(
    r"(?<![0-9])1[4-9][0-9-]|\b(?:[MD]|CIƆ)[MDCLXVIƆ. ]{2,}[ij.\]]*$|^[mM][mdclxvij. ]{3,}$|^\[?s\. ?[ad]\b"
)
_FINAL_YEAR = re.compile(
    r"(?:\b[Aa][nñ]n?o (?:de )?)?(?:\[[^\[\]]*\b1[4-9][0-9-]{2}[^\[\]]*\]|\b1[4-9][0-9]{2}|\bM[DCLXVI. ]{2,})\.?$"
)
_DAY_WORDS = re.compile(r"\[|\b(?:die|kal|[ck]alend|non|id[ui]|[uv][ií]spera|d[ií]a)", re.IGNORECASE)
_IN_A_PLACE = re.compile(r"(?:en|em|in|a|à|at) |\[?s\. ?l\b", re.IGNORECASE)
_UNKNOWN = re.compile(r"\[?s\. ?[ln]\.?\]?\.?", re.IGNORECASE)


class Agent(NamedTuple):
    phrase: str
    place: str  # the one it follows


class Imprint(NamedTuple):
    places: tuple[str, ...] = ()
    agents: tuple[Agent, ...] = ()
    date: Date | None = None

    @property
    def is_empty(self) -> bool:
        return not any(self)


@cache
def _formula(kind: str) -> re.Pattern[str]:
    formulas = "|".join(RULES.load("early.formulas")["formulas"][kind])
    return re.compile(rf"(?<!\w)(?:{formulas})(?!\w)", re.IGNORECASE)


def _opens_with_formula(phrase: str) -> bool:
    return any(_formula(kind).match(phrase.lstrip("[")) for kind in ("printer", "publisher", "by", "either"))


def evident_role(phrase: str) -> str | None:
    """`printer`, `publisher` or `both`, if its formulas say so."""
    prints, publishes = _formula("printer").search(phrase), _formula("publisher").search(phrase)
    by = _formula("by").match(phrase.lstrip("["))
    if _formula("own_expense").search(phrase) or (prints and publishes):
        return "both"
    if publishes:
        # "Por Juan Pérez, librero" only sells; "por A, a costa de B" is two people.
        return "both" if by and not _formula("bookseller").search(phrase) else "publisher"
    return "printer" if prints or by else None


def bare_name(phrase: str) -> str:
    """`en la Imprenta de Pedro Marin, calle Mayor` gives `Pedro Marin`."""
    name = phrase.replace("[", "").replace("]", "").strip()
    if (house := _formula("house").search(name)) and " y " not in name[: house.start()]:
        name = name[house.start() :]
    else:
        for kind in ("printer", "publisher", "either", "by", "particle") * 2:
            if opening := _formula(kind).match(name):
                name = name[opening.end() :].lstrip(" .,")
    end = _formula("after_name").search(name)
    return re.split(r",|\.\.\.|…", name[: end.start()] if end else name)[0].strip(" .") or phrase


def same_agent(one: str, other: str) -> bool:
    """`Francisco Robles` is `Francisco de Robles`, and `Iuan` is `Juan`."""
    names = [{word[:5] for word in re.findall(r"\w{4,}", latin_key(bare_name(x)))} or {x} for x in (one, other)]
    return names[0] <= names[1] or names[1] <= names[0]


def proposed_headings(names: str) -> list[str]:
    """`y` also joins two surnames, so it only parts the names before a firm's."""
    person, _, firm = names.partition(" y ")
    return list(map(_proposed, [person, firm] if _formula("house").match(firm) and " " in person else [names]))


def _proposed(name: str) -> str:
    """Surname first, unless it is a firm: `Cuesta, Juan de la`, `Viuda de Juan García`."""
    name = re.sub(r"\bI(?=[aou])", "J", name)
    name = " ".join(
        modernise(word, "spa") if re.search("[çũõãẽūōā]|[aeiolr]u[aeio]", word) else word for word in name.split()
    )
    name = name[:1].upper() + name[1:]
    words = name.split()
    if evident_kind(name) or len(words) < 2:
        return name
    cut = 2 if len(words) > 2 and fold(words[1]) in RULES.load("early.formulas")["second_forenames"] else 1
    while cut < len(words) - 1 and words[cut] in ("de", "del", "la", "los", "las", "van", "von", "à"):
        cut += 1
    return f"{' '.join(words[cut:])}, {' '.join(words[:cut])}"


def _is_only_a_date(phrase: str) -> bool:
    """`18 Maij 1507` or `año de 1605`, as against `Madrid 1780`."""
    if ":" in phrase or _opens_with_formula(phrase):
        return False
    names = re.findall(r"\b[A-ZÇ]\w*[a-z]\w*", without_year_words(phrase))
    if all(month_number(name) or read_ordinal(name) for name in names):
        return True
    return not places_in(phrase) and bool(_DAY_WORDS.search(phrase))


def _without_date(typed: str) -> tuple[str, Date | None]:
    head, _, tail = (part.strip() for part in typed.rpartition(","))
    if not _is_only_a_date(tail):
        year = _FINAL_YEAR.search(typed)
        return (typed[: year.start()], read_date(year[0])) if year else (typed, None)
    if not _LOOKS_LIKE_A_YEAR.search(tail) and not read_ordinal(without_year_words(tail)):
        return typed, None
    if day := re.search(r"(?:^|, )((?:a )?[0-9]{1,2} (?:de )?(\w+))$", head):
        head, tail = (head[: day.start()], f"{day[1]} {tail}") if month_number(day[2]) else (head, tail)
    return head, read_date(tail)


def _phrases(group: str) -> list[str]:
    """The place, which may be empty, and then each name."""
    if ":" in group:
        phrases = [phrase.strip() for phrase in group.split(":")]
    else:
        # As printed: a formula starts a new name, and so does whatever follows a known town.
        first, *others = group.split(", ")
        starts = (space.start() for space in re.finditer(" ", first[:80]))
        cut = next((at for at in starts if _opens_with_formula(first[at + 1 :]) and _is_town(first[:at])), len(first))
        phrases = [first[:cut], *filter(None, [first[cut + 1 :]])]
        for other in others:
            new = (_opens_with_formula(other) and re.search(r" [A-ZÁ-Ú]", other)) or _is_town(phrases[-1])
            phrases[-1:] = [phrases[-1], other] if new else [f"{phrases[-1]}, {other}"]
        lone = phrases[0]
        if lone and not (phrases[1:] or places_in(lone) or _opens_with_formula(lone) or _IN_A_PLACE.match(lone)):
            raise InputError(text("early.imprint.place_or_name", typed=lone[:60]))
    is_name = _opens_with_formula(phrases[0]) and not _formula("printed_in").match(phrases[0])
    return ["" if _UNKNOWN.fullmatch(phrase) else phrase for phrase in [""] * is_name + phrases]


def _is_town(phrase: str) -> bool:
    return any(place.sure for place in places_in(phrase))


def read_imprint(typed: str) -> Imprint:
    rest, date = _without_date(_PRIVILEGE.sub("", typed).strip(" ,"))
    places: list[str] = []
    agents: list[Agent] = []
    for group in rest.split(" ; "):
        place, *phrases = _phrases(group.strip(" ,"))
        if place := place[:1].upper() + place[1:]:
            places.append(place)
        for phrase in filter(None, phrases):
            lowered = _opens_with_formula(phrase) and not _formula("house").match(phrase)
            agents.append(Agent(phrase[0].lower() + phrase[1:] if lowered else phrase, place))
    return Imprint(tuple(dict.fromkeys(places)), tuple(agents), date)
