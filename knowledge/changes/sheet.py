"""One record being written, in its own language of cataloguing and its own style of punctuation."""

from knowledge.changes.change import Change
from knowledge.changes.known import is_stand_in
from knowledge.display import Paragraph, Tone
from knowledge.interview.proposal import Proposal, Status
from knowledge.interview.talk import Talk
from knowledge.marc.links import link_field, title_proper
from knowledge.marc.punctuation import stores_punctuation, styled_for
from knowledge.marc.record import Field, Record, field
from knowledge.profiles import profile
from knowledge.serials.phrasing import capitalised, cited_issue, phrase
from knowledge.shelf import RULES, text
from knowledge.text import Text

# The answers behind a field, by the start of their keys.
TITLES = ("changes.titles.", "titles.doubts.", "changes.events.", "changes.media.", "changes.verdict.")
FIRST = ("changes.issues.first", "changes.issues.year#first", "changes.issues.continues", "changes.issues.seen")
LAST = ("changes.issues.last", "changes.issues.year#last")


class Sheet:
    def __init__(self, talk: Talk, proposal: Proposal, language: str, notices: list[Paragraph]) -> None:
        self.proposal = proposal
        self.language = language
        self.profile = profile(proposal.profile)
        self.follows_rlpe = self.profile.practice == "rlpe"
        self.is_stand_in = False
        self._talk = talk
        self._notices = notices

    @property
    def record(self) -> Record:
        return self.proposal.record

    @property
    def title(self) -> str:
        return title_proper(self.record)

    def start_from(self, record: Record) -> None:
        self.is_stand_in = is_stand_in(record)
        self.proposal.keep(map(self.styled, record.fields) if self.is_stand_in else record.fields)

    def styled(self, written: Field) -> Field:
        return styled_for(self.record, written)

    def add(self, written: Field, rule: str, using: tuple[str, ...] = TITLES, detail: Text | None = None) -> None:
        self.put(self.styled(written), rule, using, detail)

    def put(
        self, written: Field, rule: str, using: tuple[str, ...], detail: Text | None = None, status: Status = "new"
    ) -> None:
        """Add a field exactly as it is."""
        self.proposal.add(written, _rule_id(rule), detail, using=self._answers(using), status=status)

    def replace(self, old: Field, new: Field, rule: str, using: tuple[str, ...] = TITLES) -> None:
        self.proposal.replace(old, new, _rule_id(rule), using=self._answers(using))

    def words(self, name: str, **slots: object) -> str:
        return phrase(f"changes.notes.{name}", self.language, **slots)

    def note(
        self, tag: str, words: str, rule: str, using: tuple[str, ...] = TITLES + FIRST, indicators: str = "##"
    ) -> None:
        """`tag` may be `title` or `edition`, whose tags depend on the profile."""
        tag = RULES.load("changes.notes")["tags"]["local" if self.follows_rlpe else "standard"].get(tag, tag)
        self.put(field(tag, indicators, ("a", self.stopped(capitalised(words)))), rule, using)

    def stopped(self, words: str) -> str:
        """With the full stop that ends a note, where punctuation is stored."""
        return words + "." * (stores_punctuation(self.record) and not words.endswith((".", "-", "?", "!")))

    def link(self, tag: str, indicators: str, target: "Sheet", rule: str = "link", relation: str = "") -> None:
        under = self.profile._replace(typed_punctuation=stores_punctuation(self.record))
        self.put(link_field(tag, indicators, target.record, under, relation), rule, TITLES)

    def tell(self, name: str, rule: str, tone: Tone = "warning", **slots: object) -> None:
        message = text(name if "." in name else f"changes.fields.{name}", title=self.title, **slots)
        self._notices.append(Paragraph(message, tone, _rule_id(rule)))

    def _answers(self, starts: tuple[str, ...]) -> list[str]:
        steps = self._talk.steps.items()
        return [key for key, step in steps if key.startswith(starts) and step.origin == "given" and step.answer]


class ChangeSheet(Sheet):
    """One of the records that a change involves."""

    def __init__(self, talk: Talk, proposal: Proposal, language: str, notices: list[Paragraph], change: Change) -> None:
        super().__init__(talk, proposal, language, notices)
        self.change = change

    @property
    def since(self) -> str:
        """The first issue with the change, as a note cites it; empty if it is not known."""
        return cited_issue(self.change.first, self.language) if self.change.first else ""

    def dated(self, what: str) -> str:
        """`what`, said of the issues from the first with the change."""
        return self.words("since", issue=self.since, what=what) if self.since else self.words("later", what=what)


def _rule_id(rule: str) -> str:
    return rule if "." in rule else f"changes.fields.{rule}"
