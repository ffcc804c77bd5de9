"""The height of a book.

>>> read_size("17,2"), read_size("9,5 cm"), read_size("28, 24")
('18 cm', '95 mm', '24-28 cm')
"""

import re
from decimal import Decimal
from math import ceil

from knowledge.shelf import text
from knowledge.text import InputError

SMALLEST_IN_CM = 100  # millimetres
TALLEST = 1_500
_MEASURE = r"[0-9]{1,4}(?:[.,'][0-9]{1,2})?"
_UNIT = r" ?(?:cms?|mm)\.?"
_TYPED = re.compile(rf"{_MEASURE}(?:{_UNIT})?(?:(?: ?[-–x×;] ?|, ){_MEASURE}(?:{_UNIT})?)*")


def read_size(typed: str, with_width: bool = False) -> str:
    """Several heights are those of different volumes. `with_width` keeps the width of an oblong book."""
    lowered = typed.lower()
    if not _TYPED.fullmatch(lowered):
        raise InputError(text("books.physical.not_a_size", typed=typed))
    scale = 1 if "mm" in lowered else 10
    measures = [Decimal(re.sub("[,']", ".", found)) * scale for found in re.findall(_MEASURE, lowered)]
    if not all(5 <= measure <= TALLEST for measure in measures):
        raise InputError(text("books.physical.unlikely_size", typed=typed))
    if re.search("[x×]", lowered):
        joint, measures = " x ", measures[:2] if with_width and measures[1] >= measures[0] else measures[:1]
    else:
        joint, measures = "-", [min(measures), max(measures)]
    unit, divisor = ("mm", 1) if max(measures) < SMALLEST_IN_CM else ("cm", 10)
    rounded = [str(ceil(measure / divisor)) for measure in measures]
    return f"{joint.join(dict.fromkeys(rounded) if joint == '-' else rounded)} {unit}"
