"""The people and bodies in a statement of responsibility.

>>> read_statement("trad. de Mario Vargas Llosa y J. Wain")
Statement(role='trad. de', names=('Mario Vargas Llosa', 'J. Wain'), creative=False)
"""

import re
from itertools import takewhile
from typing import NamedTuple

from knowledge.books.marks import tight_initials
from knowledge.books.transcribe.numbers import number_value
from knowledge.books.words import key, word_set

MOST_NAMES = 3
OTHERS = "... [et al.]"
_ET_AL = re.compile(r",? ?(?:\.\.\.|…)? ?\[?\b(?:et\.? al(?:ii|\.)?|y otros|and others|eta beste batzuk)\]?\.?$")
_BETWEEN = re.compile(r"(,? (?:y|e|and|&|eta|et|und) |, )")
_BASQUE_CASE = re.compile(r"-(?:r?en|e?k)$|(?<=[aeiou])(?:ren|k)$|(?<=[^aeiou])e[nk]$")
_INITIALS = re.compile(r"(?:[^\W\d_]\.-?)+")


class Statement(NamedTuple):
    role: str  # the words before the first name
    names: tuple[str, ...]
    creative: bool  # it names authors, not editors, translators and the like


def is_body(name: str) -> bool:
    return not word_set("bodies").isdisjoint(map(key, name.split())) or is_meeting(name)


def is_meeting(name: str) -> bool:
    return not word_set("meetings").isdisjoint(map(key, name.split()[:3]))


def has_others(statement: str) -> bool:
    return bool(_ET_AL.search(statement))


def read_statement(typed: str) -> Statement:
    words = _ET_AL.sub("", typed).split()
    role = list(takewhile(_is_role, words))
    words = words[len(role) :]
    if not role and len(words) > 1 and words[-1].islower() and key(words[-1]) in word_set("basque_roles"):
        # Basque puts the role last, and declines the name: "Mikel Valverderen irudiak".
        role = [words.pop()]
        words[-1] = _BASQUE_CASE.sub("", words[-1]).rstrip(",")
    rest = " ".join(words).replace("[", "").replace("]", "")
    after = re.findall(r"(?:, | \()([a-záéíóú]\w*)", rest)
    said = {key(word) for word in (*role, *after)}
    names = _names(re.sub(r" \([a-z][^()]*\)", "", rest))
    # Whoever wrote the text is its author, whatever else they did: "texto e ilustraciones de".
    creative = said.isdisjoint(word_set("contributors")) or (bool(role) and key(role[0]) in word_set("writing"))
    return Statement(" ".join(role), names, creative)


def by_function(typed: str) -> list[str]:
    """`Ana Gil, traducción de Eva Sanz` is two statements; `Ana Gil, editora` is one."""
    for joint in re.finditer(r"(?:,|(?<=[^\W\d_]{2})\.) (?=\S)", typed):
        before, after = typed[: joint.start()], typed[joint.end() :]
        following = read_statement(after)
        is_another = key(after.split()[0]) in word_set("contributors") and following.role and not is_body(after)
        if is_another and following.names and len(following.role.split()) > 1 and read_statement(before).names:
            return [before, *by_function(after)]
    return [typed]


def with_coauthors_joined(statements: list[str]) -> list[str]:
    """More than three bare names in a row share one function, however they were separated."""

    def is_bare(typed: str) -> bool:
        said = read_statement(typed)
        return said.names == (typed,) and "," not in typed and not is_body(typed)

    if not statements or not read_statement(statements[0]).creative or is_body(statements[0]):
        return statements
    count = 1 + len(list(takewhile(is_bare, statements[1:])))
    return [", ".join(statements[:count]), *statements[count:]] if count > MOST_NAMES else statements


def _is_role(word: str) -> bool:
    # With a capital and no full stop, the short ones are names: Ed McBain, Von Neumann.
    may_be_name = word.istitle() and len(word) <= 3 and word.isalpha() and word not in ("By", "Por")
    is_listed = key(word) in word_set("contributors") or key(word) in word_set("authors")
    return word.lstrip("[(")[:1].islower() or (is_listed and not may_be_name)


def _names(listed: str) -> tuple[str, ...]:
    first, *others = _BETWEEN.split(listed)
    names = [first]
    for joint, piece in zip(others[::2], others[1::2], strict=True):
        words = piece.split()
        named = " ".join(words[len(list(takewhile(_is_role, words))) :])
        if not named or key(named.split()[0]) in word_set("offices"):
            continue
        # "Ministerio de Educación y Ciencia" and "José Ortega y Gasset" are one name each.
        within_body = is_body(names[-1]) and not is_body(named)
        second_surname = joint == " y " and " " not in named and " " in names[-1]
        if within_body or second_surname or (len(others) == 2 and joint == ", " and _is_inverted(first, named)):
            names[-1] += joint + piece
        else:
            names.append(named)
    return tuple(name for name in names if name and not _is_nobody(name))


def _is_nobody(name: str) -> bool:
    """`VV. AA.` or `Colectivo de autores`, as against `Colectivo Ioé`."""
    words = {key(word) for word in name.split()} - word_set("linking_words")
    return words <= word_set("nobody") or key(name.replace(" ", "")) in word_set("nobody")


def _is_inverted(before: str, after: str) -> bool:
    return all(_is_forename(word) for word in after.split()) and not _is_forename(before.split(" ")[0])


def _is_forename(word: str) -> bool:
    return bool(_INITIALS.fullmatch(word)) or key(word) in word_set("forenames")


def tidied(typed: str) -> str:
    """Initials closed up, a typed `et al.` in its prescribed form, and needless forms of address left out."""
    words = typed.split()
    if typed.isupper() and sum(len(word) > 3 and word.isalpha() for word in words) > 1 and not is_body(typed):
        small = word_set("linking_words") | word_set("authors") | word_set("contributors") | {"la"}
        words = [word.lower() if key(word) in small else word.title() for word in words]
    kept = [word for place, word in enumerate(words) if not _is_needless_title(words, place)]
    statement = tight_initials(re.sub(r"\bthe late (?=[A-Z])", "", " ".join(kept)))
    if statement and _is_role(kept[0]):
        statement = statement[0].lower() + statement[1:] if kept[0][1:].islower() else statement
    return _ET_AL.sub(f" {OTHERS}", statement).strip()


def _is_needless_title(words: list[str], place: int) -> bool:
    """It is needed after an article, and before a lone forename or surname."""
    titles = word_set("forms_of_address")
    if key(words[place]) not in titles:
        return False
    before = [word for word in words[:place] if key(word) not in titles | word_set("honorifics")]
    name: list[str] = []
    for word in takewhile(lambda word: word[0].isupper() or word in ("de", "del", "la"), words[place + 1 :]):
        name += [word] * (word[0].isupper() and key(word) not in titles)
        if word.endswith(","):
            break
    return len(name) > 1 and not (before and key(before[-1]) in ("el", "la", "los", "las", "del", "al", "the"))


def first_only(typed: str, others: str = OTHERS) -> str:
    statement = read_statement(typed)
    shortened = " ".join(filter(None, (statement.role, *statement.names[:1], others)))
    return f"[{shortened.strip('[]').replace('[', '')}]" if re.fullmatch(r"\[[^\]]*\]", typed) else shortened


def _divided(name: str, language: str) -> tuple[list[str], list[str]]:
    """Forenames and surnames. Spanish and Basque names have two surnames; most others, one."""
    words = name.split()
    last = len(words) - 1
    start = 1
    while start < last and (_is_forename(words[start]) or words[start].islower() or language not in ("spa", "baq")):
        start += 1
    return words[:start], words[start:]


def inverted(name: str, language: str) -> str:
    """A proposal for the heading: `Cervantes, Miguel de`."""
    ordinal, _, meeting = name.partition(" ")
    if is_meeting(meeting) and "(" not in name and (number := number_value(ordinal)) and number < 1000:
        return f"{meeting} ({number}º)"
    if is_body(name) or "," in name:
        return name
    name = " ".join(word for word in name.split() if key(word) not in word_set("forms_of_address")) or name
    forenames, surnames = _divided(name, language)
    return f"{' '.join(surnames)}, {' '.join(forenames)}" if surnames else name


def with_initials(statement: str, language: str = "spa") -> str:
    """As a note gives it: initials for forenames, no `ed.` or `comp.`, and `et al.` without brackets."""
    statement = re.sub(r"^\[?(?:eds?|comp)\.\]?,? (?:(?:por|by|de) )?|,? \(?(?:eds?|comps?)\.\)?$", "", statement)
    names = read_statement(statement).names
    if len(names) > MOST_NAMES or has_others(statement):
        statement, names = first_only(statement, "... et al."), names[:1]
    for name in names:
        forenames, surnames = _divided(name, language)
        if surnames and not is_body(name) and "," not in name and not _is_title_of_rank(forenames[0]):
            initials = (word if word.islower() or word.endswith(".") else f"{word[0]}." for word in forenames)
            statement = statement.replace(name, " ".join([*initials, *surnames]))
    return statement


def _is_title_of_rank(word: str) -> bool:
    return key(word) in word_set("ranks")


def same_name(one: str, other: str) -> bool:
    """The same words, in whatever order and with or without dates."""
    words = [sorted(map(key, re.findall(r"[^\W\d_]+", name))) for name in (one, other)]
    return bool(words[0]) and words[0] == words[1]


def same_person(one: str, other: str) -> bool:
    """Like `same_name`, but an initial stands for any forename that it begins."""
    short, full = sorted(
        ([*map(key, re.findall(r"[^\W\d_]+", name))] for name in (one, other)), key=lambda words: len("".join(words))
    )
    return any(len(word) > 1 for word in short) and all(
        word in full or (len(word) == 1 and any(candidate.startswith(word) for candidate in full)) for word in short
    )
