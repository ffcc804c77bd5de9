"""The ISSN, as 022 and a link's $x hold it.

>>> normalise("ISSN 1138347x")
'1138-347X'
"""

import re

from knowledge.shelf import text
from knowledge.text import InputError, clean

_LABEL = re.compile(r"^\W*(?:[ep][- ]?)?I\.? ?S\.? ?S\.? ?N\.?(?:[- ]?[LE]\b)?(?: ?\(?[^\W\d]{3,}[^\d)]*\)?)?\W*", re.I)
_MEDIUM = re.compile(r"\([^\d()]*\)\.?$")
_SEPARATORS = re.compile(r"[\s.\-‐-―−]")
_BARCODE = re.compile(r"977[0-9]{10}(?:[0-9]{2}|[0-9]{5})?")


def _check_character(seven_digits: str) -> str:
    # python-stdnum does this too, but importing it takes longer than a whole conversation's run.
    total = sum(int(digit) * weight for digit, weight in zip(seven_digits, range(8, 1, -1), strict=True))
    return "0123456789X"[-total % 11]


def _characters(typed: str) -> str:
    return _SEPARATORS.sub("", _MEDIUM.sub("", _LABEL.sub("", clean(typed)))).upper()


def as_printed(typed: str) -> str:
    """In the form of an ISSN, whatever its check digit: for 022 $y."""
    number = _characters(typed)
    if re.fullmatch("[0-9]{7}[0-9X]", number):
        return f"{number[:4]}-{number[4:]}"
    if re.fullmatch("[0-9]+X?", number):
        raise InputError(text("notation.issn.length", typed=typed, length=len(number)))
    raise InputError(text("notation.issn.characters", typed=typed))


def normalise(typed: str) -> str:
    """A valid ISSN with its hyphen. The digits under a 977 barcode are taken too."""
    if _BARCODE.fullmatch(number := _characters(typed)):
        return _from_barcode(number[:13])
    issn = as_printed(typed)
    expected = _check_character(issn.replace("-", "")[:7])
    if issn[-1] != expected:
        raise InputError(text("notation.issn.check_digit", issn=issn, found=issn[-1], expected=expected))
    return issn


def is_valid(typed: str) -> bool:
    try:
        normalise(typed)
    except InputError:
        return False
    return True


def _from_barcode(digits: str) -> str:
    from stdnum import ean

    if not ean.is_valid(digits):
        raise InputError(text("notation.issn.barcode", typed=digits))
    return f"{digits[3:7]}-{digits[7:10]}{_check_character(digits[3:10])}"
