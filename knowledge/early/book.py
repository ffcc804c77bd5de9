"""The description under way: the record, and what its parts need to know of each other."""

from zlib import crc32

from knowledge.early.dates import Date, Day
from knowledge.interview.talk import Talk
from knowledge.marc.record import Field, Subfield, control, field
from knowledge.serials import phrasing
from knowledge.shelf import RULES, Data, text, wording
from knowledge.text import Text

PROFILE = "bne"
LANGUAGE = "spa"  # of cataloguing: the manual words its notes in no other
_LEADER = "00000nam a2200000 c 4500"
_FIXED_AFTER_DATE = "nuuuuuuuuxx" + " " * 12 + "000 0 und d"
_MAIN_ENTRIES = ("100", "110", "111", "130")


def words(wording_id: str, /, **slots: object) -> str:
    return wording(f"early.{wording_id}", LANGUAGE, **slots)


def listed(items: list[str]) -> str:
    return phrasing.listed(items, LANGUAGE)


def tied_to(typed: str) -> str:
    """For the key of a correction, which must be asked for again if the text it corrects is changed."""
    return f"{crc32(typed.encode()):08x}"


class Book:
    def __init__(self, talk: Talk, kind_rule: str) -> None:
        self.talk = talk
        self.kind_rule = kind_rule
        # What the appendices prescribe for this kind of print; empty for an ordinary book.
        self.pattern: Data = RULES.entry("rule", kind_rule).get("pattern", {})
        self.proposal = talk.propose("early", text("early.start.record"), _LEADER, PROFILE)
        self.proposal.leader_rule = "early.start.leader"
        self.source = ""  # the name of the rule in `early.source` that applies
        self.reference = ""  # the bibliography that stands in for a lost title page
        self.title = ""
        self.language = ""
        self.issued: Day | None = None  # the date that the document itself bears
        self.date: Date | None = None
        self.volumes = 1
        self._fixed_answers: list[str] = []
        fixed = control("008", talk.context.today.strftime("%y%m%d") + _FIXED_AFTER_DATE)
        self.proposal.add(fixed, "early.start.fixed", using=())

    def add(self, tag: str, indicators: str, *subfields: Subfield, rule: str, detail: Text | None = None) -> None:
        self.proposal.add(field(tag, indicators, *subfields), rule, detail)

    def note(self, tag: str, note: str, rule: str) -> None:
        if note:
            self.add(tag, "##", ("a", note), rule=rule)

    def first(self, *tags: str) -> Field | None:
        return self.proposal.record.first(*tags)

    @property
    def main_entry(self) -> Field | None:
        return self.first(*_MAIN_ENTRIES)

    def amend(self, old: Field, new: Field) -> None:
        """Change a field, keeping its rule and the answers behind it."""
        entry = next(entry for entry in self.proposal.entries if entry.field == old)
        self.proposal.replace(old, new, entry.rule, entry.detail, using=entry.answers)

    def head(self, heading: Field, rule: str) -> None:
        """Add the main entry, which makes the title an added entry."""
        self.proposal.add(heading, rule)
        if title := self.first("245"):
            self.amend(title, title._replace(indicators="1" + title.indicators[1]))

    def code(self, position: int, value: str) -> None:
        """Fill positions of the 008 from the latest answer."""
        old = self.first("008")
        assert old is not None
        self._fixed_answers.append(next(reversed(self.talk.steps)))
        new = control("008", old.data[:position] + value + old.data[position + len(value) :])
        self.proposal.replace(old, new, "early.start.fixed", using=dict.fromkeys(self._fixed_answers))

    def set_date(self, date: Date) -> None:
        self.date = date
        self.code(6, date.code)

    def confirm(
        self, question_id: str, original: str, proposed: list[str], n: object = None, assume: str | None = None
    ) -> list[str]:
        """Offer a proposal to take, mend or drop. Taken as it stands, it follows any change to earlier answers."""
        talk, slots = self.talk, {"proposal": " ; ".join(proposed)}
        decision = talk.choice(question_id, n=n, slots=slots, default="accept", assume=assume)
        if decision != "edit":
            return proposed if decision == "accept" else []
        if len(proposed) == 1:
            return [talk.text(f"{question_id}_edited", n=tied_to(original), default=proposed[0])]
        return talk.lines(f"{question_id}_edited", n=tied_to(original), default=proposed)
