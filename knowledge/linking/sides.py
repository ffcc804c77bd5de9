"""One end of a link: the publication, and the record that receives its half of the fields."""

from collections.abc import Iterable

from knowledge.interview.proposal import Proposal
from knowledge.linking.uniform import qualified
from knowledge.marc.links import cited, link_field, link_heading, link_title, title_proper, title_source, valid_issn
from knowledge.marc.punctuation import bare, styled_for
from knowledge.marc.record import Field, Record, Subfield, field
from knowledge.profiles import profile
from knowledge.shelf import text
from knowledge.text import Text, fold

_LONGEST_LABEL = 48


class Side:
    def __init__(self, proposal: Proposal, language: str, unshown: Iterable[Field] = (), typed: bool = False) -> None:
        """`unshown` are fields that a link needs, but that a typed title tells too little about to propose."""
        self.proposal = proposal
        self.language = language  # of cataloguing
        self.profile = profile(proposal.profile)
        self.typed = typed
        self._unshown = tuple(unshown)

    @property
    def record(self) -> Record:
        known = self.proposal.record
        return known._replace(fields=known.fields + self._unshown)

    @property
    def name(self) -> str:
        """Short enough for a prompt."""
        return short_title(self.record)

    @property
    def cited(self) -> str:
        return cited(self.record)

    @property
    def follows_rlpe(self) -> bool:
        return self.profile.practice == "rlpe"

    @property
    def indicator_beside_note(self) -> str:
        """A link's first indicator where a note repeats it. The RLPE shows both; MARC 21 only the note."""
        return "0" if self.follows_rlpe else "1"

    def note(self, tag: str, words: str, rule: str) -> None:
        self.proposal.add(styled_for(self.record, field(tag, "##", ("a", words))), rule)

    def link(
        self, tag: str, indicators: str, target: "Side", rule: str, extra: Iterable[Subfield] = ()
    ) -> Field | None:
        """Add a link to the target. None if the record already has one."""
        link = self.link_to(tag, indicators, target, extra)
        if any(entry.status == "kept" and _says_the_same(entry.field, link) for entry in self.proposal.entries):
            return None
        self.proposal.add(link, rule, text(f"linking.items.title_from_{title_source(target.record)}"))
        return link

    def link_to(self, tag: str, indicators: str, target: "Side", extra: Iterable[Subfield]) -> Field:
        subfields = list(extra)
        issues = next((value for code, value in subfields if code == "g"), "")
        return styled_for(
            self.record, link_field(tag, indicators, target.record, self.profile, issues=issues, extra=subfields)
        )

    def qualify(self, qualifier: str) -> None:
        """Tell this publication from another with its title, by a uniform title."""
        record, rule = self.record, "linking.pairs.same_title"
        for old, new in qualified(record, [qualifier], record.value("008")[35:38].strip(" |"), self.follows_rlpe):
            if old is None:
                self.proposal.add(new, rule)
            elif old not in self._unshown:
                self.proposal.replace(old, new, rule)

    def reminder(self) -> Text | None:
        """The fields that this side needs, as words, for a record that is not in hand."""
        added = [str(entry.field) for entry in self.proposal.entries if entry.status == "new"]
        return text("linking.items.other_side", title=self.name, fields=" · ".join(added)) if added else None


def short_title(record: Record) -> str:
    title = link_title(record)
    return title if len(title) <= _LONGEST_LABEL else f"{title[: _LONGEST_LABEL - 20]}…{title[-19:]}"


def look_alike(one: Side, other: Side) -> bool:
    return fold(one.cited) == fold(other.cited)


def share_a_title(one: Side, other: Side) -> bool:
    """Whatever their qualifiers: each carrier of one serial is named in its uniform title."""
    named = {(fold(link_heading(side.record)), fold(title_proper(side.record))) for side in (one, other)}
    return len(named) == 1 or look_alike(one, other)


def is_same(one: Record, other: Record) -> bool:
    if one.id and other.id:
        return (one.id, one.value("003")) == (other.id, other.value("003"))
    return bool(valid_issn(one)) and valid_issn(one) == valid_issn(other)


def _says_the_same(old: Field, new: Field) -> bool:
    if old.tag != new.tag or old.is_control:
        return False
    if new.tag in ("773", "774") and bare(old).values("gi") != bare(new).values("gi"):
        return False  # the same title in another issue
    numbers = [{"".join(value.split()) for value in link.values("xw")} for link in (old, new)]
    titles = [fold(" ".join(bare(link).values("ast"))) for link in (old, new)]
    return bool(numbers[0] & numbers[1]) or (titles[0] == titles[1] and not (old.get("x") and new.get("x")))
