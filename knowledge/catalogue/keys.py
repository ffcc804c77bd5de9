"""The forms in which titles and numbers are compared. They are stored: changing one needs a new index version."""

import re

from knowledge.text import fold

LONGEST_KEY = 300

_WORD = re.compile(r"[^\W_]+")
_INITIALS = re.compile(r"\b(?:[^\W\d_]\.){2,}(?:[^\W\d_]\b)?")
_LETTERS = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "æ": "ae", "œ": "oe", "·": "", "ʹ": "", "ʼ": " "})
_LABEL = re.compile(r"^(?:e-?issn|issn(?:-l)?|isbn|titn|d\.? ?l\.?)(?:[\s:.]+|(?=[0-9]))")
_AGENCY = re.compile(r"\(([^()]*)\)")
_OCLC = re.compile(r"(?:ocolc:(?:ocm|ocn|on)?|ocm|ocn|on)0*([0-9]+)")


def title_key(title: str) -> str:
    """`B.O.E. : Boletín` gives `boe boletin`. A title made only of signs keeps them."""
    folded = fold(title[:LONGEST_KEY])
    if not folded.isascii():
        folded = folded.translate(_LETTERS)
    if "." in folded:
        folded = _INITIALS.sub(lambda initials: initials[0].replace(".", "") + " ", folded)
    return " ".join(_WORD.findall(folded)) or "".join(folded.split())


def number_key(number: str) -> str:
    """`ISSN 0214-141X` gives `0214141x`, and `(OCoLC)ocm00123` gives `ocolc:123`."""
    number = _LABEL.sub("", fold(number[:LONGEST_KEY]).strip())
    agency = _AGENCY.match(number)
    key = "".join(_WORD.findall(number[agency.end() :] if agency else number))
    if agency and key:
        key = "".join(_WORD.findall(agency[1])) + ":" + key
    oclc = _OCLC.fullmatch(key)
    return f"ocolc:{oclc[1]}" if oclc else key
