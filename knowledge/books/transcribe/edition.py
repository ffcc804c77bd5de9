"""An edition statement in figures and abbreviations.

>>> edition_statement("Segunda edición corregida y aumentada")
'2. ed. corr. y aum.'
"""

import re

from knowledge.books.marks import capitalised
from knowledge.books.transcribe.numbers import number_value
from knowledge.books.transcribe.year import MONTH
from knowledge.books.words import key, word_map, word_set
from knowledge.marc.punctuation import without_stop

_SPLIT_ORDINAL = re.compile(r"\b(\d+) ?\.? ?(st|nd|rd|th|[ªº°]|a)\b\.?")
_GLUED = re.compile(r"\b(\d+\.?[ªº°]?\.?)(?=(?:ed|argit)\w*\b)")
_DATED = re.compile(rf"(?<=\D)[:,] (?:{MONTH})?[0-9]{{4}}\.?$", re.IGNORECASE)  # "Primera edición: mayo de 2004"
_LONGEST_PHRASE = 5  # after this many words the statement is prose, and stays as printed


def edition_statement(typed: str, ordinal: str = "{}.", word: str = "ed.") -> str:
    """`ordinal` is the form of its number, and `word` what is supplied when a number stands alone."""
    if re.fullmatch(r"\[[^\[\]]+\]", typed):
        return f"[{edition_statement(typed[1:-1], ordinal, word).replace('[', '').replace(']', '')}]"
    typed = _DATED.sub("", typed)
    if symbols := re.match(r"(\*(?: ?\*)*) ?(.*)", typed):
        rest = _abbreviated(symbols[2].split()) or f"[{word}]"
        return f"[{ordinal.format(symbols[1].count('*'))}] {rest}".replace("] [", " ")
    words = _GLUED.sub(r"\1 ", _SPLIT_ORDINAL.sub(r"\1\2", without_stop(typed))).split()
    if typed.isupper():
        words = [found if number_value(found, words=False) else found.lower() for found in words]
    if not words:
        return typed
    # "Vigésima segunda" is one number.
    for length in (2, 1):
        number = number_value(" ".join(words[:length])) if key(words[0]) not in word_set("edition_words") else None
        if number and number < 1000:
            return f"{ordinal.format(number)} {_abbreviated(words[length:]) or f'[{word}]'}"
    return capitalised(_abbreviated(words))


def _abbreviated(words: list[str]) -> str:
    short = word_map("edition")
    written = []
    for place, found in enumerate(words):
        is_prose = place >= _LONGEST_PHRASE or (place > 0 and key(words[place - 1]) in ("la", "the", "una"))
        abbreviation = "" if is_prose else short.get(key(found), "")
        abbreviation = "éd." if abbreviation == "ed." and found[0] in "éÉ" else abbreviation
        written.append(abbreviation + "," * found.endswith(",") if abbreviation else found)
    return " ".join(written)


def is_plain_reprint(statement: str) -> bool:
    """It says that the book was printed again, and nothing about a change."""
    words = {key(found) for found in statement.split() if found[0].isalpha()}
    return bool(words) and words <= word_set("reprints")


def divided(statement: str) -> list[str]:
    """`3ª edición, 4ª reimpresión` holds two statements; `1. ed., rev. and enl.` only one."""
    first, *pieces = statement.split(", ")
    statements = [first]
    for piece in pieces:
        words = [key(word) for word in piece.partition("/")[0].split()]
        if any(word in word_set("edition_words") or word in word_set("reprints") for word in words[:3]):
            statements.append(piece)
        else:
            statements[-1] += f", {piece}"
    return statements
