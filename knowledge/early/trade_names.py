"""The printers and publishers in a phrase of an imprint: their roles, and the headings proposed for them.

>>> [(evident_role(one), proposed_headings(one)) for one in people_in("por Luis Sanchez, a costa de Iuan Berrillo")]
[('printer', ['Sanchez, Luis']), ('publisher', ['Berrillo, Juan'])]
"""

import re
from functools import cache

from knowledge.early.capitals import lower_case
from knowledge.early.headings import evident_kind
from knowledge.early.numerals import latin_key
from knowledge.early.spelling import modernise
from knowledge.shelf import RULES
from knowledge.text import fold

_PARTICLES = ("de", "del", "la", "los", "las", "van", "von", "à")


@cache
def formula(kind: str) -> re.Pattern[str]:
    formulas = "|".join(RULES.load("early.formulas")["formulas"][kind])
    return re.compile(rf"(?<!\w)(?:{formulas})(?!\w)", re.IGNORECASE)


def opens_with_formula(phrase: str) -> bool:
    return any(formula(kind).match(phrase.lstrip("[")) for kind in ("printer", "publisher", "by", "either"))


def names_another(phrase: str) -> bool:
    """`a costa de Francisco Laso` does; `impressor de su Magestad` only says more of the name before it."""
    if formula("epithet").match(phrase) or formula("own_expense").search(phrase[:20]):
        return False
    return opens_with_formula(phrase) and bool(re.search(r" [A-ZÁ-ÚÇ]", phrase))


def people_in(phrase: str) -> list[str]:
    """One subfield may name several, each with a formula."""
    people, start = [], 0
    for joint in re.finditer(r",? (?:y|e|et|and) |, | (?=a ?costa )", phrase):
        if names_another(phrase[joint.end() :]) and re.search(r"\b[A-ZÁ-ÚÇ]", phrase[start + 1 : joint.start()]):
            people.append(phrase[start : joint.start()])
            start = joint.end()
    return [*people, phrase[start:]]


def evident_role(phrase: str) -> str | None:
    """`printer`, `publisher` or `both`, if its formulas say so."""
    prints, publishes = formula("printer").search(phrase), formula("publisher").search(phrase)
    by = formula("by").match(phrase.lstrip("["))
    if formula("own_expense").search(phrase) or (prints and publishes):
        return "both"
    if publishes:
        # "Por Juan Pérez, librero" only sells; "por A, a costa de B" is two people.
        return "both" if by and not formula("bookseller").search(phrase) else "publisher"
    return "printer" if prints or by else None


def bare_name(phrase: str) -> str:
    """`en la Imprenta de Pedro Marin, calle Mayor` gives `Pedro Marin`."""
    name = phrase.replace("[", "").replace("]", "").strip()
    if (house := formula("house").search(name)) and " y " not in name[: house.start()]:
        name = name[house.start() :]
    else:
        for kind in ("printer", "publisher", "either", "by", "particle") * 2:
            if opening := formula(kind).match(name):
                name = name[opening.end() :].lstrip(" .,")
    name = re.sub(r"(?<=[aeiou])ren (?=(?:e[ct]x?h?ean|baith?an)\b)", " ", name)  # Basque: "in the house of"
    end = formula("after_name").search(name)
    return re.split(r",|\.\.\.|…", name[: end.start()] if end else name)[0].strip(" .") or phrase


def same_agent(one: str, other: str) -> bool:
    """`Francisco Robles` is `Francisco de Robles`, and `Iuan` is `Juan`."""
    names = [{word[:5] for word in re.findall(r"\w{4,}", latin_key(bare_name(x)))} or {x} for x in (one, other)]
    return names[0] <= names[1] or names[1] <= names[0]


def proposed_headings(phrase: str) -> list[str]:
    return list(map(_proposed, _partners(bare_name(phrase))))


def _partners(names: str) -> list[str]:
    """`y` also joins two surnames, so it only parts two whole names, or two brothers."""
    joined = re.fullmatch(r"(.+?) (?:y|e|&|et|and) (.+ .+)", names)
    if not joined or (evident_kind(names) and not formula("house").match(joined[2])):
        return [names]
    one, other = joined.groups()
    if " " not in one:
        return [f"{one} {other.partition(' ')[2]}", other]
    return [one, other] if other[0].isupper() or formula("house").match(other) else [names]


def author_named(statement: str) -> str:
    """A heading for the author that a Spanish statement of responsibility opens with; empty if that is not plain."""
    named = re.match(
        rf"(?:{formula('written_by').pattern} )+([A-ZÁ-ÚÇ]\w+(?: [^,;.]+))(?:[,;]| \.\.\.|$)", statement, re.I
    )
    words = named[1].split() if named else []
    is_plain = 1 < len(words) < 7 and all(word[0].isupper() or word in _PARTICLES for word in words)
    return _proposed(" ".join(words)) if is_plain and words[0][0].isupper() else ""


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
    while cut < len(words) - 1 and words[cut] in _PARTICLES:
        cut += 1
    return f"{' '.join(words[cut:])}, {' '.join(words[:cut])}"


def names_from_capitals(typed: str, keep_letters: bool | None = None) -> str:
    """In an imprint or a statement of responsibility, whatever is not a formula is a proper name."""
    modern = bool(re.search(r"[A-Z][UJ]|[UJ][A-Z]", typed)) if keep_letters is None else keep_letters

    def lowered(found: re.Match[str]) -> str:
        word = found[0]
        is_numeral_or_plural = not word.strip("MDCLXVIJƆ") or word == word[0] * 2  # RR. PP.
        if not word.isupper() or (is_numeral_or_plural and word != "MIL"):
            return word
        word = lower_case(word, modern)
        return word.lower() if formula("common").fullmatch(word) or formula("written_by").fullmatch(word) else word

    return re.sub(r"\b(?:[^\W\d_]{2,}\b|[AY](?= [A-Z]{2}))", lowered, typed)
