"""Check an ISBN and put its hyphens in.

>>> calculate("8474916674").value
'84-7491-667-4'
"""

from knowledge.books.isbn import read_isbn, weighted_sum
from knowledge.calculators import Result
from knowledge.shelf import text
from knowledge.text import InputError, Text


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    isbn = read_isbn(typed)
    digits = isbn.compact
    working = text(f"books.isbn.sum_{len(digits)}", total=weighted_sum(digits)[0], digit=isbn.expected)
    if not isbn.valid:
        raise InputError(Text.join(" ", (isbn.fault, working, text("books.isbn.keep_in_z", number=digits))))
    said = [text("books.isbn.correct"), working]
    if "-" not in isbn.number:
        said.append(text("books.isbn.unknown_range"))
    if other := _other_length(digits):
        said.append(text("books.isbn.other_length", count=len(other), number=read_isbn(other).number))
    return Result(isbn.number, Text.join(" ", said), "books.isbn.number")


def _other_length(digits: str) -> str:
    if len(digits) == 13 and digits.startswith("979"):
        return ""
    body = "978" + digits[:-1] if len(digits) == 10 else digits[3:-1]
    return body + weighted_sum(body + "0")[1]
