"""An imprint as typed, and the printers and publishers that it names.

>>> read_imprint("En Madrid : por Juan de la Cuesta, M.DC.V").agents
(Agent(phrase='por Juan de la Cuesta', place='En Madrid'),)
"""

import re
from functools import cache
from typing import NamedTuple

from knowledge.early.dates import Date, read_date
from knowledge.early.headings import evident_kind
from knowledge.early.numerals import latin_key
from knowledge.early.spelling import modernise
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

_PRIVILEGE = re.compile(
    r"\b(?:con|cum) (?:las? )?(?:licen[ct]ias?|pri[uv]ilegio)(?: real| necess?arias?| de los superiores)?"
    r"(?: (?:y|et|&) (?:licen[ct]ia|pri[uv]ilegio))?\b[.,:]? ?",
    re.IGNORECASE,
)
_LOOKS_LIKE_A_YEAR = re.compile(r"(?<![0-9])1[0-9][0-9-]{2}|\b[MD][MDCLXVI. ]{3,}$|^\[?s\. ?[ad]\b")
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


def _without_date(typed: str) -> tuple[str, Date | None]:
    head, _, tail = typed.rpartition(", ")
    if " : " not in tail and (head or not re.search(r"[A-Z]\w+ .*[A-Z]\w\w+ [0-9]{4}$", tail)):
        try:
            date = read_date(tail)
        except InputError:
            if _LOOKS_LIKE_A_YEAR.search(tail):
                raise
        else:
            if head or not _opens_with_formula(tail):
                return head, date
    if re.search(r"(?<![0-9])1[4-8][0-9]{2}\W*$", tail):
        raise InputError(text("early.imprint.comma_before_date"))
    return typed, None


def read_imprint(typed: str) -> Imprint:
    rest, date = _without_date(_PRIVILEGE.sub("", typed).strip(" ,"))
    places: list[str] = []
    agents: list[Agent] = []
    for group in rest.split(" ; "):
        phrases: list[str] = []
        for part in re.split(r" ?: ", group.strip(" :")):
            # Without a colon, a comma before a formula also starts a new name.
            first, *others = part.split(", ")
            phrases.append(first)
            for other in others:
                starts = _opens_with_formula(other) and re.search(r" [A-ZÁ-Ú]", other) and ": " not in group
                phrases[-1:] = [phrases[-1], other] if starts else [f"{phrases[-1]}, {other}"]
        place = ""
        if not _opens_with_formula(phrases[0]) or _formula("printed_in").match(phrases[0]):
            place = "" if _UNKNOWN.fullmatch(phrases[0]) else phrases[0].strip()
            del phrases[0]
        places += [place[0].upper() + place[1:]] if place else []
        for phrase in filter(None, map(str.strip, phrases)):
            if not _UNKNOWN.fullmatch(phrase):
                lowered = _opens_with_formula(phrase) and not _formula("house").match(phrase)
                agents.append(Agent(phrase[0].lower() + phrase[1:] if lowered else phrase, places[-1] if place else ""))
    return Imprint(tuple(places), tuple(agents), date)
