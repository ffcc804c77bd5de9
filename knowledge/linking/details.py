"""A link once written, and the further subfields that the cataloguer may add to it."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from knowledge.interview.question import Option
from knowledge.interview.talk import Talk
from knowledge.linking.sides import Side
from knowledge.marc import codes
from knowledge.marc.definitions import definition
from knowledge.marc.links import allowed_codes, control_numbers, details
from knowledge.marc.record import Field, Subfield
from knowledge.notation import issn
from knowledge.shelf import text
from knowledge.text import InputError, Text, clean

# The subfields that cataloguers reach for most come first.
_OFFERED = "ginzw7dbcefhjkmopqrsuvyatx368"


class Written(NamedTuple):
    side: Side
    target: Side
    field: Field | None  # None if the record had the link already
    tag: str
    rule: str
    extra: tuple[Subfield, ...]

    @classmethod
    def add(
        cls, side: Side, tag: str, indicators: str, target: Side, rule: str, extra: Iterable[Subfield] = ()
    ) -> "Written":
        given = tuple(extra)
        return cls(side, target, side.link(tag, indicators, target, rule, given), tag, rule, given)


def add_details(talk: Talk, link: Written, key: str) -> None:
    """Ask which subfields are wanted. What the related record itself holds is not asked."""
    defined = definition(link.tag)
    if link.field is None or defined is None:
        return
    names = {code: Text.join(" ", [f"${code}", about.name or ""]) for code, about in defined.subfields.items()}
    offered = [code for code in _OFFERED if code in allowed_codes(link.tag) and not link.field.get(code)]
    slots = {"tag": link.tag, "title": link.target.name}
    options = tuple(Option(code, names[code]) for code in offered)
    added: list[Subfield] = []
    for code in talk.many("linking.details.subfields", n=key, slots=slots, options=options):
        target = link.target.record
        known = control_numbers(target) if code == "w" else [value for _, value in details(target, code)]
        value = talk.parsed(
            "linking.details.value",
            _CHECKS.get(code, str),
            n=f"{key}.{code}",
            slots={"subfield": names[code], **slots},
            assume=known[0] if known else None,
        )
        added += [(code, one) for one in (known if known and value == clean(known[0]) else [value or ""]) if one]
    if added:
        # $i takes the place of the display constant, except where the second indicator says what happened.
        own_words = any(code == "i" for code, _ in added) and link.tag not in ("780", "785")
        indicators = link.field.indicators[0] + ("8" if own_words else link.field.indicators[1])
        fuller = link.side.link_to(link.tag, indicators, link.target, [*link.extra, *added])
        link.side.proposal.replace(link.field, fuller, link.rule, text("linking.details.added"))


def _isbn(typed: str) -> str:
    from knowledge.books.isbn import read_isbn

    isbn = read_isbn(typed)
    if isbn.fault:
        raise InputError(isbn.fault)
    return isbn.compact


def _control_codes(typed: str) -> str:
    if not re.fullmatch(r"(?:p[0123|]?|[cm][012|]?|[un|][n|]?)(?:(?<=..)[abcdefgijkmoprt|][abcdims|]?)?", typed):
        raise InputError(text("linking.details.control_codes", typed=typed))
    return typed


_CHECKS: dict[str, Callable[[str], str]] = {
    "7": _control_codes,
    "e": codes.language_code,
    "f": codes.country_code,
    "x": issn.normalise,
    "z": _isbn,
}
