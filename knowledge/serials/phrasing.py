"""Wordings whose slots agree with the words around them.

>>> phrase("serials.collection.suspended_between", "baq", since="1950", until="1953")
'Argitalpena eten egin zen 1950etik 1953ra'
"""

import re

from knowledge.basque_suffix import attach
from knowledge.interview.question import question
from knowledge.notation.numbering import Issue, parse_issue
from knowledge.shelf import wording
from knowledge.text import Text

# What Spanish puts before a date, a masculine issue and a feminine one: "de 1997", "del n. 5", "de la 2ª época".
_SPANISH = {"de": ("de ", "del ", "de la "), "a": ("a ", "al ", "a la "), "el": ("", "el ", "la ")}
_MASCULINE = re.compile(r"\[?(?:(?:n|no|v|vol|t|año|fasc|curso)\b|[0-9]{1,2}(?:º|er| [a-z])|[0-9]+\. )", re.IGNORECASE)
_FEMININE = re.compile(r"\[?(?:[0-9]+ª|(?:época|entrega|parte|ed|ser|temporada)\b)", re.IGNORECASE)


class _Slot(str):
    """`{since:tik}` takes a Basque case and `{since:de}` a Spanish preposition."""

    def __format__(self, agreement: str) -> str:
        plain = str.__str__(self)
        if agreement in _SPANISH:
            return _SPANISH[agreement][2 if _FEMININE.match(plain) else bool(_MASCULINE.match(plain))] + plain
        return attach(plain, agreement, in_full=True) if agreement else plain


def phrase(wording_id: str, language: str, /, **slots: object) -> str:
    return wording(wording_id, language, **{name: _Slot(value) for name, value in slots.items()})


def capitalised(words: str) -> str:
    return words[:1].upper() + words[1:]


def listed(items: list[str], language: str) -> str:
    """`a, b y c`, with Spanish *e* before the sound of i."""
    if len(items) < 2:
        return "".join(items)
    before_i = re.match("h?[ií](?![aeo])", items[-1].lower())
    conjunction = "eta" if language == "baq" else "e" if before_i else "y"
    return f"{', '.join(items[:-1])} {conjunction} {items[-1]}"


def point_in_run(typed: str, language: str) -> str:
    """A year or an issue, as a note cites it. A bare small number is an issue."""
    return (
        _captioned(typed, language) if re.fullmatch("[0-9]{1,3}", typed) else cited_issue(parse_issue(typed), language)
    )


def cited_issue(issue: Issue, language: str) -> str:
    """In a sentence a bare number needs its caption: "a partir de 85" reads as a year."""
    if language == "eng" or not issue.enumeration.isdigit() or not issue.inline.startswith(f"{issue.enumeration} ("):
        return issue.inline
    return _captioned(issue.enumeration, language) + issue.inline.removeprefix(issue.enumeration)


def _captioned(number: str, language: str) -> str:
    return f"{number}. zk." if language == "baq" else f"n. {number}"


def in_angle_brackets(when: str) -> str:
    """What follows the < of a 550 or 596: the library system needs a space before a letter."""
    return " " * when[:1].isalpha() + when


def option_label(question_id: str, value: str) -> Text:
    """What the cataloguer ticked, to name it in the question that follows."""
    return next(option.label for option in question(question_id, "many").options if option.value == value)
