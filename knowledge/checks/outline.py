"""The little of a record that is kept to check it against the others in its file.

A key is a string whose start says what it names: `w:ocolc:123`, `x:1138-347X`, `t:heading|title`.
"""

import marshal
import re
from typing import NamedTuple

from knowledge.checks.numbers import read_issn
from knowledge.checks.revision import Revision
from knowledge.checks.structure import MAIN_ENTRIES
from knowledge.checks.title_changes import words_of
from knowledge.language.articles import without_article
from knowledge.marc.links import LINK_TAGS
from knowledge.marc.record import Field, Record
from knowledge.profiles import profile

# What a link is made from, what is compared, and what a finding shows.
_NUMBERING = ("001", "003", "008", "010", "020", "022", "035", "040")
_KEPT = frozenset((*_NUMBERING, *MAIN_ENTRIES, "222", "240", "245", "250", "260", "264", "362"))
_NUMBER = re.compile(r"(?:\(([^()]*)\))?(?:ocm|ocn|on(?=[0-9]))?0*(.*)")


class Link(NamedTuple):
    tag: str
    indicators: str
    packed: bytes
    numbers: tuple[str, ...]  # keys of its $w, then of its $x
    titles: tuple[str, ...]

    @property
    def field(self) -> Field:
        return Field(self.tag, self.indicators, marshal.loads(self.packed))


class Outline(NamedTuple):
    position: int
    id: str
    profile: str
    numbers: tuple[str, ...]  # its 001 comes first
    titles: tuple[str, ...]  # the forms that a link should use
    other_titles: tuple[str, ...]  # its title proper, when a link should not use that
    links: tuple[Link, ...]
    packed: bytes  # few records are ever looked at again, and bytes cost little to keep and to pass between processes

    @property
    def record(self) -> Record:
        """Without its links, of which a host may have thousands."""
        leader, fields = marshal.loads(self.packed)
        return Record(leader, tuple(Field(*field) for field in fields))

    def revision(self) -> Revision:
        return Revision(self.record, profile(self.profile))


def outline(position: int, revision: Revision) -> Outline:
    record = revision.record
    links = map(_link, revision.all(*LINK_TAGS))
    kept = [field[:] for field in record.fields if field.tag in _KEPT]
    packed = marshal.dumps((record.leader, kept))
    record_id = record.id
    numbers = _numbers(revision, record_id)
    return Outline(position, record_id, revision.profile.name, numbers, *_titles(revision), tuple(links), packed)


def scheme(key: str) -> str:
    """Two different keys of one scheme name two different records."""
    return key.rpartition(":")[0]


def _control_number(written: str, agency: str = "") -> str:
    found = _NUMBER.fullmatch("".join(written.lower().split()))
    return f"w:{found[1] or agency.lower()}:{found[2].rstrip('.')}" if found else ""


def _issns(written: list[str]) -> list[str]:
    return [f"x:{number}" for number in map(read_issn, written) if isinstance(number, str)]


def _numbers(revision: Revision, record_id: str) -> tuple[str, ...]:
    keys = []
    if record_id:
        agency = revision.first("003")
        own = _control_number(record_id, agency.data.strip() if agency else "")
        keys += [own, "w::" + own.rpartition(":")[2]]  # a $w may leave out the agency
    for field in revision.all("010", "035", "022"):
        for code, number in field.subfields:
            if field.tag == "035" and code in "az" and "(" in number:
                keys.append(_control_number(number))
            elif field.tag == "010" and code == "a" and number:
                keys.append(_control_number(number, "dlc"))
            elif field.tag == "022" and code == "a":
                keys += _issns([number])
    return tuple(dict.fromkeys(keys))


def _title_keys(heading: str, title: str, skip: str = "0") -> list[str]:
    forms = (title, title[int(skip) :]) if "1" <= skip <= "9" else (title,)
    return [f"t:{heading}|{words}" for words in map(words_of, forms) if words]


def _titles(revision: Revision) -> tuple[tuple[str, ...], tuple[str, ...]]:
    name = revision.first("100", "110", "111")
    heading = words_of(" ".join(name.values("abcdnq"))) if name else ""
    preferred, proper = [], []
    for field in revision.all("222", "130", "240"):
        skip = field.indicators[:1] if field.tag == "130" else field.indicators[1:]
        preferred += _title_keys(heading, " ".join(field.values("ablnp")), skip)
        if heading and field.tag == "222":
            preferred += _title_keys("", " ".join(field.values("ab")), skip)
    if title := revision.first("245"):
        whole = " ".join(title.values("anp")).partition(" = ")[0]
        proper = _title_keys(heading, whole, title.indicators[1:])
        if edition := revision.first("250"):
            proper += _title_keys(heading, f"{whole} {edition.get('a')}", title.indicators[1:])
    return (tuple(dict.fromkeys(preferred)), tuple(proper)) if preferred else (tuple(proper), ())


def _link(field: Field) -> Link:
    numbers = [*map(_control_number, field.values("w")), *_issns(field.values("x"))]
    title = field.get("s") or field.get("t")
    heading, title = (words_of(field.get("a")), title) if title else ("", field.get("a"))
    titles = _title_keys(heading, f"{title} {field.get('b')}")
    if not numbers:
        titles += _title_keys(heading, without_article(title))
    return Link(
        field.tag, field.indicators, marshal.dumps(field.subfields), tuple(numbers), tuple(dict.fromkeys(titles))
    )
