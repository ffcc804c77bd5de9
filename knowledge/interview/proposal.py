"""A record being proposed: every field with the rule and the answers that it came from."""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

from knowledge.marc.record import Field, Record
from knowledge.text import Text

# kept: as it was read. inherited: copied from another record, to be reviewed. edited: typed by the cataloguer.
Status = Literal["new", "changed", "removed", "kept", "inherited", "edited"]


class Entry(NamedTuple):
    field: Field
    status: Status
    rule: str = ""  # empty only for a kept field
    detail: Text | None = None  # what the rule did in this case
    answers: tuple[str, ...] = ()  # keys of the answers it used


class Proposal:
    def __init__(
        self,
        key: str,
        label: Text,
        leader: str,
        profile: str,
        recent_answers: Callable[[], tuple[str, ...]] = tuple,
    ) -> None:
        self.key = key
        self.label = label
        self.leader = leader
        self.leader_rule = ""
        self.profile = profile
        self.entries: list[Entry] = []
        self._recent_answers = recent_answers

    @property
    def record(self) -> Record:
        return Record(self.leader, tuple(entry.field for entry in self.entries if entry.status != "removed"))

    def keep(self, fields: Iterable[Field]) -> None:
        """Start from an existing record's fields, in their own order."""
        self.entries.extend(Entry(field, "kept") for field in fields)

    def add(
        self,
        field: Field,
        rule: str,
        detail: Text | None = None,
        *,
        using: Iterable[str] | None = None,
        status: Status = "new",
    ) -> None:
        """Insert a field in tag order, after others with its tag; one that is already there is not repeated.

        Without `using`, the field is put down to the answers given since the previous field.
        """
        entry = self._entry(field, status, rule, detail, using)
        if any(other.field == field and other.status != "removed" for other in self.entries):
            return
        self.entries.insert(self._place_for(field.tag), entry)

    def replace(
        self, old: Field, new: Field, rule: str, detail: Text | None = None, *, using: Iterable[str] | None = None
    ) -> None:
        if new != old:
            place = self._place_of(old)
            status: Status = "new" if self.entries[place].status == "new" else "changed"
            self.entries[place] = self._entry(new, status, rule, detail, using)

    def remove(self, old: Field, rule: str, detail: Text | None = None) -> None:
        place = self._place_of(old)
        if self.entries[place].status in ("new", "inherited"):
            del self.entries[place]
        else:
            self.entries[place] = self._entry(old, "removed", rule, detail, None)

    def _entry(
        self, field: Field, status: Status, rule: str, detail: Text | None, using: Iterable[str] | None
    ) -> Entry:
        recent = self._recent_answers()
        return Entry(field, status, rule, detail, recent if using is None else tuple(using))

    def _place_of(self, field: Field) -> int:
        return next(i for i, entry in enumerate(self.entries) if entry.field == field and entry.status != "removed")

    def _place_for(self, tag: str) -> int:
        # Real records are not always sorted (local 0XX fields trail), so follow the closest earlier tag.
        earlier = [(entry.field.tag, i) for i, entry in enumerate(self.entries) if entry.field.tag <= tag]
        return max(earlier)[1] + 1 if earlier else 0
