"""One record while it is being checked: its fields at hand, and the findings so far."""

from collections.abc import Iterable, Sequence
from functools import cache

from knowledge.checks.finding import Change, Finding, Severity
from knowledge.marc.definitions.layouts import LENGTH_008, material
from knowledge.marc.punctuation import punctuate, stores_punctuation
from knowledge.marc.record import Field, Record
from knowledge.profiles import Profile
from knowledge.rule import Citation
from knowledge.shelf import RULES, text
from knowledge.text import Text


@cache
def standing(rule_id: str, practice: str) -> tuple[Severity, Citation] | None:
    """How grave a practice finds this fault, and where it says so; None if it does not mind."""
    data = RULES.entry("rule", rule_id)
    severity = data["severity"].get(practice) if isinstance(data["severity"], dict) else data["severity"]
    return (severity, Citation.of(data.get("sources", {}).get(practice, data["source"]))) if severity else None


def message(text_id: str, /, **slots: object) -> Text:
    return text(f"checks.{text_id}", **slots)


class Revision:
    def __init__(self, record: Record, profile: Profile) -> None:
        self.record = record
        self.profile = profile
        self.practice = profile.practice
        self.material = material(record.leader)
        self.findings: list[Finding] = []
        by_tag: dict[str, list[Field]] = {}
        for field in record.fields:
            if (tag := field.tag) in by_tag:
                by_tag[tag].append(field)
            else:
                by_tag[tag] = [field]
        self.by_tag = by_tag
        # The positions of an 008 of another length mean nothing, so nothing is held against it.
        fixed = self.first("008")
        self.fixed = fixed if fixed and len(fixed.data) == LENGTH_008 else None

    def all(self, *tags: str) -> Sequence[Field]:
        by_tag = self.by_tag
        if len(tags) == 1:
            return by_tag.get(tags[0], ())
        found: list[Field] = []
        for tag in tags:
            if tag in by_tag:
                found += by_tag[tag]
        return found

    def first(self, *tags: str) -> Field | None:
        for tag in tags:
            if tag in self.by_tag:
                return self.by_tag[tag][0]
        return None

    def codes(self, start: int, end: int = 0) -> str:
        """One position of 008, or those from `start` up to `end`."""
        return self.fixed.data[start : end or start + 1] if self.fixed else ""

    def minds(self, rule: str) -> bool:
        return standing(f"checks.{rule}", self.practice) is not None

    def stored(self, field: Field) -> Field:
        """A new field, punctuated as this record's are."""
        return punctuate(field) if stores_punctuation(self.record) and self.profile.typed_punctuation else field

    def report(
        self,
        rule: str,
        tag: str,
        said: Text,
        about: Iterable[Field | None] = (),
        *fix: Change | None,
        position: str = "",
        doubtful: bool = False,
        source: Citation | None = None,
        other: int = 0,
    ) -> None:
        """`doubtful` makes it a warning whatever the rule says: the record may yet be right."""
        rule_id = f"checks.{rule}"
        if found := standing(rule_id, self.practice):
            severity, cited = "warning" if doubtful else found[0], source or found[1]
            fields, changes = tuple(filter(None, about)), tuple(filter(None, fix))
            self.findings.append(Finding(rule_id, severity, tag, said, cited, fields, changes, position, other))
