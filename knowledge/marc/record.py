"""The record as a value: immutable and comparable, so "unchanged" is `==`. A blank is always a space."""

from collections.abc import Iterable
from typing import NamedTuple

Subfield = tuple[str, str]


class Field(NamedTuple):
    tag: str
    indicators: str = ""
    subfields: tuple[Subfield, ...] = ()
    data: str = ""  # control fields only

    @property
    def is_control(self) -> bool:
        return not self.indicators

    def get(self, code: str) -> str:
        """The first subfield with this code, or an empty string."""
        for found, value in self.subfields:
            if found == code:
                return value
        return ""

    def values(self, codes: str) -> list[str]:
        return [value for code, value in self.subfields if code in codes]

    def with_subfields(self, subfields: Iterable[Subfield]) -> "Field":
        return self._replace(subfields=tuple(subfields))

    def __str__(self) -> str:
        """For the screen and for tests: `245 00 $aTitle`, with `#` for a blank."""
        if self.is_control:
            return f"{self.tag} {self.data.replace(' ', '#')}"
        content = "".join(f"${code}{value}" for code, value in self.subfields)
        return f"{self.tag} {self.indicators.replace(' ', '#')} {content}"


def field(tag: str, indicators: str, *subfields: Subfield) -> Field:
    """A data field. `#` is a blank indicator, and empty subfields are left out.

    >>> str(field("260", "##", ("a", "Amurrio"), ("b", ""), ("c", "1999-")))
    '260 ## $aAmurrio$c1999-'
    """
    return Field(tag, indicators.replace("#", " "), tuple(subfield for subfield in subfields if subfield[1]))


def control(tag: str, data: str) -> Field:
    return Field(tag, data=data)


class Record(NamedTuple):
    leader: str
    fields: tuple[Field, ...]

    def all(self, *tags: str) -> list[Field]:
        return [found for found in self.fields if found.tag in tags]

    def first(self, *tags: str) -> Field | None:
        for found in self.fields:
            if found.tag in tags:
                return found
        return None

    def value(self, tag: str, code: str = "") -> str:
        """The first such subfield, or a control field's data, or an empty string."""
        for found in self.fields:
            if found.tag == tag and (value := found.get(code) if code else found.data):
                return value
        return ""

    @property
    def id(self) -> str:
        return self.value("001").strip()
