"""ISSN, ISBN and legal deposit, read by the same functions as in the interviews."""

import re
from functools import lru_cache
from operator import mul

from knowledge.checks.finding import Change, excerpt, with_subfield
from knowledge.checks.revision import Revision, message
from knowledge.marc.links import LINK_TAGS
from knowledge.marc.record import Field
from knowledge.notation import issn
from knowledge.text import InputError, Text

_ISSN_SUBFIELDS = {"022": "al", "023": "a"} | dict.fromkeys(
    ("247", "440", "490", "510", "534", "730", *LINK_TAGS, "800", "810", "811", "830"), "x"
)
_CLOSING_PUNCTUATION = " .,;:="
_ISSN = re.compile("[0-9]{4}-[0-9]{3}[0-9X]")
_ISBN = re.compile(r"([0-9][-0-9]*[0-9Xx])(?: *\(.*| [:;].*| [^\d\s].*|[ .]*)")


def check(revision: Revision) -> None:
    for tag in sorted(revision.by_tag.keys() & _ISSN_SUBFIELDS):
        for field in revision.all(tag):
            for place, (code, value) in enumerate(field.subfields):
                if code in _ISSN_SUBFIELDS[tag] and value.strip():
                    _issn(revision, field, place)
    for field in revision.all("020", "017"):
        for place, (code, value) in enumerate(field.subfields):
            if code == "a" and value.strip():
                (_isbn if field.tag == "020" else _deposit)(revision, field, place)


def _is_plain_issn(written: str) -> bool:
    """Right and in its stored form, as nearly all are: the weighted sum, check digit included, is a multiple of 11."""
    if not _ISSN.fullmatch(written):
        return False
    return not sum(map(mul, map("0123456789X".find, written), (8, 7, 6, 5, 0, 4, 3, 2, 1))) % 11


@lru_cache(maxsize=2_000)
def read_issn(written: str) -> str | Text:
    """The ISSN, or what is wrong with it."""
    if _is_plain_issn(written):
        return written
    try:
        return issn.normalise(excerpt(written.rstrip(_CLOSING_PUNCTUATION)))
    except InputError as error:
        return error.text


def _issn(revision: Revision, field: Field, place: int) -> None:
    code, value = field.subfields[place]
    number, written = read_issn(value), value.rstrip(_CLOSING_PUNCTUATION)
    if number == written.lstrip():
        return
    where = f"{field.tag} ${code}"
    if isinstance(number, str):
        fix: Change | None = with_subfield(field, place, (code, number + value[len(written) :]))
        said = message("numbers.form", where=where, value=excerpt(written), expected=number)
    else:
        fix = with_subfield(field, place, ("y", value)) if where in ("022 $a", "023 $a") else None
        said = message("numbers.invalid", where=where, problem=number)
    revision.report("numbers.issn", field.tag, said, [field], fix)


def _isbn(revision: Revision, field: Field, place: int) -> None:
    from knowledge.books.isbn import read_isbn, weighted_sum

    value = field.subfields[place][1]
    stored = _ISBN.fullmatch(value.strip())
    digits = stored[1].replace("-", "").upper() if stored else ""
    # Reading it in full would also look up its hyphens, which a right number does not need.
    if (len(digits) == 10 or (len(digits) == 13 and digits[:3] in ("978", "979"))) and digits[-1] == weighted_sum(
        digits
    )[1]:
        return
    fix = with_subfield(field, place, ("z", value))
    try:
        isbn = read_isbn(stored[1] if stored else excerpt(value))
    except InputError as error:
        said = message("numbers.invalid", where="020 $a", problem=error.text)
    else:
        said = message("numbers.invalid", where="020 $a", problem=isbn.fault)
        if isbn.valid:
            said = message("numbers.form", where="020 $a", value=excerpt(value), expected=isbn.compact)
            fix = with_subfield(field, place, ("a", isbn.compact), *(("q", note) for note in isbn.qualifiers))
    revision.report("numbers.isbn", "020", said, [field], fix)


def _deposit(revision: Revision, field: Field, place: int) -> None:
    from knowledge.notation.deposit import parse_deposit

    if revision.practice != "rlpe" and revision.codes(15, 18) != "sp ":
        return
    value = field.subfields[place][1].strip()
    number, parenthesis, issues = value.partition("(")
    try:
        deposit = parse_deposit(excerpt(number))
    except InputError as error:
        # Other countries number their deposits in their own ways.
        if revision.codes(15, 18) in ("sp ", "") and not field.get("b"):
            revision.report(
                "numbers.deposit", "017", message("numbers.invalid", where="017 $a", problem=error.text), [field]
            )
        return
    if number.strip() != deposit.number:
        right = f"{deposit.number} {parenthesis}{issues}".strip()
        said = message("numbers.form", where="017 $a", value=excerpt(value), expected=excerpt(right))
        fix = with_subfield(field, place, ("a", right), *deposit.subfields[1:])
        revision.report("numbers.deposit", "017", said, [field], fix)
    elif not deposit.known_province:
        said = message("numbers.province", province=number.split()[0])
        revision.report("numbers.deposit", "017", said, [field], doubtful=True)
