"""Words printed in capitals, brought down to lower case by the ISBD(A) rule for I/J, U/V and VV.

>>> lower_case("VNIVERSA PHILOSOPHIA, LIBRI VIII")
'Vniuersa philosophia, libri VIII'
"""

import re

from knowledge.early.numerals import roman_value
from knowledge.shelf import RULES

_LONG_I = "ꟾ"
_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f])"
# A year in dotted numerals, or a word with any letters that the cataloguer has supplied inside it.
_TOKEN = re.compile(rf"(?P<year>\b(?:M|CIƆ)(?:[. ]{{1,2}}[DCLXVIJƆ]+\b)+)|{_LETTER}+(?:\[{_LETTER}+\]{_LETTER}*)*")


def _is_numeral(word: str, before: str, after: str) -> bool:
    if not word.isupper() or "U" in word or not roman_value(word):
        return False
    lists = RULES.load("early.spelling")["capitals"]
    previous = re.findall(r"\w+", before.lower().replace("v", "u"))[-1:]
    if word not in lists["also_words"]:
        return " ".join([*previous, word]) not in lists["phrases"]
    return bool(previous) and (previous[0] in lists["numbered"] or not after[:2].strip()[:1].isalpha())


def _lowered(word: str) -> str:
    initial = re.match("VV|[UV]|", word)
    cut = initial.end() if initial else 0
    final = re.search(rf"(?<=I)[Jj]$|{_LONG_I}$|(?<=[a-z])I$|$", word)
    end = max(final.start(), cut) if final else len(word)
    middle = word[cut:end].replace("V", "U").replace("J", "I").replace(_LONG_I, "I").lower()
    return "v" * cut + middle + {"": "", "J": "j", "j": "j"}.get(word[end:], "I")


def _in_capitals(word: str) -> bool:
    return sum(letter.isupper() for letter in word) > 1


def has_capitals(typed: str) -> bool:
    return lower_case(typed) != typed


def lower_case(typed: str, keep_letters: bool = False) -> str:
    """Words already in lower case stay as they are. `keep_letters` is for books that use u, v, i and j as we do."""
    tokens = list(_TOKEN.finditer(typed))
    pieces, at = [], 0
    for place, token in enumerate(tokens):
        word, before, after = token[0], typed[max(0, token.start() - 30) : token.start()], typed[token.end() :][:3]
        if len(word) == 1:
            # A lone letter among capitals is a word (A, Y, O), unless a full stop makes it an initial.
            neighbours = tokens[max(0, place - 1) : place + 2]
            lowered = word in "AEIOYÀÁÈÉÒÓ" and after[:1] != "." and any(_in_capitals(t[0]) for t in neighbours)
            lowered = lowered and place > 0 and not before.rstrip()[-1:].islower()
        else:
            lowered = _in_capitals(word)
        if lowered and not (token["year"] and roman_value(word)) and not _is_numeral(word, before, after):
            word = word.lower() if keep_letters else _lowered(word)
            if place == 0 or (len(word) > 2 and re.search(r"(?:^|[ .])[A-Z]\. ?$", before)):
                word = word[0].upper() + word[1:]
        pieces += [typed[at : token.start()], word]
        at = token.end()
    return "".join(pieces) + typed[at:]
