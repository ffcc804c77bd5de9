"""Everything known about one change. The conversation and the `change` command both fill it in."""

from datetime import date
from typing import NamedTuple

from knowledge.marc.record import Record
from knowledge.notation.numbering import Issue
from knowledge.profiles import Profile
from knowledge.titles.compare import Comparison


class Medium(NamedTuple):
    old: str
    new: str
    fate: str = "replaced"  # of the old one: replaced, overlapped (replaced, with issues in both) or added
    address: str = ""


class Other(NamedTuple):
    """Another serial in a merger, split or absorption."""

    record: Record
    typed: str = ""  # for one that is born of a split
    issue: Issue | None = None  # its last, or its first if it is born of a split


class Change(NamedTuple):
    old: Record  # only a 245 if the cataloguer typed a title
    old_title: str
    new_title: str
    comparison: Comparison
    profile: Profile
    language: str  # of cataloguing
    today: date
    library: str = ""
    verdict: str = "same"  # major, minor, same or absorbed
    overruled: str = ""  # the cataloguer's own verdict
    integrating: bool = False
    alternate: bool = False
    section: bool = False
    returns: bool = False
    family: str = "none"  # merger, split, separated, absorbed or absorbs
    others: tuple[Other, ...] = ()
    medium: Medium | None = None
    first: Issue | None = None
    last: Issue | None = None
    last_seen: str = ""  # when an integrating resource still had its old title
    continues: bool = False  # the numbering
    issn: str = ""
    gains_a_body: bool = False  # where it had named none

    @property
    def moves_to(self) -> Medium | None:
        """The medium of this same serial. What comes of a merger or split is another one, whatever its medium."""
        return self.medium if self.family in ("none", "absorbs") else None

    @property
    def old_ends(self) -> bool:
        goes_on = self.family == "separated" or (self.moves_to is not None and self.moves_to.fate == "added")
        return self.verdict == "absorbed" or (self.verdict == "major" and not goes_on)

    @property
    def is_amended(self) -> bool:
        """A body beside an unchanged title leaves it as it was, and still gets its note."""
        return self.verdict == "minor" or (self.verdict == "same" and self.gains_a_body)

    def differs_in(self, *parts: str) -> bool:
        return any(found.part in parts for found in self.comparison.differences)

    def is_major_in(self, *parts: str) -> bool:
        return any(found.part in parts and found.is_major for found in self.comparison.differences)

    @property
    def has_another_body(self) -> bool:
        """Not just another form of the same name."""
        differences = self.comparison.differences
        return any(found.part == "body" and found.rule in ("major.4", "minor.body") for found in differences)
