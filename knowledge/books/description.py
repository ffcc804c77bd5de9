"""The book record in the making, and what its areas need to know of each other."""

from knowledge.decision import table
from knowledge.interview.proposal import Entry, Proposal
from knowledge.interview.talk import Talk
from knowledge.marc.punctuation import bare, punctuate, stores_punctuation
from knowledge.marc.record import Field, field
from knowledge.profiles import profile
from knowledge.shelf import RULES, text, wording
from knowledge.text import Text

_AREA_OF = {"other_title": "title", "responsibility": "title", "edition": "edition", "series": "series"}


class Description:
    def __init__(self, talk: Talk, proposal: Proposal, language: str) -> None:
        self.talk = talk
        self.proposal = proposal
        self.language = language  # of cataloguing
        self.profile = profile(proposal.profile)
        self.is_rlpe = self.profile.practice == "rlpe"
        self.has: frozenset[str] = frozenset()  # what the cataloguer ticked at the start
        self.elsewhere: frozenset[str] = frozenset()  # elements that are not on the chief source
        self.full = True  # second level of detail
        self.text_language = ""
        self.author = ""  # the main entry, as typed
        self.codes: dict[str, str] = {}  # for 008, by the names in fixed.py
        self._note_places: dict[Field, int] = {}

    def words(self, wording_id: str, /, **slots: object) -> str:
        return wording(f"books.{wording_id}", self.language, **slots)

    def stored(self, bare_field: Field) -> Field:
        """With the punctuation that this record keeps."""
        if stores_punctuation(self.proposal.record):
            made = punctuate(bare_field)
        else:
            # Punctuating first moves each typed mark to the end of the subfield before it, where the RLPE has it.
            made = bare(punctuate(bare_field, closed=False))
        return made.with_subfields(pair for pair in made.subfields if pair[1].strip())

    def add(self, bare_field: Field, rule: str, *done: Text) -> None:
        """`done` says what the rules did to the answer in this case."""
        made = self.stored(bare_field)
        # An answer that was only punctuation leaves nothing to store.
        if made.is_control or made.subfields:
            self.proposal.add(made, f"books.{rule}", Text.join(" ", done) if done else None)

    def note(self, kind: str, note: str | Field, rule: str = "") -> None:
        """A note of one of the kinds in `notes.toml`, which gives its tag and its place among the others."""
        kinds = RULES.load("books.notes")["kinds"]
        if isinstance(note, str):
            tag = kinds[kind].get("rlpe" if self.is_rlpe else "tag", kinds[kind]["tag"])
            note = field(tag, "##", ("a", note))
        self._note_places[self.stored(note)] = list(kinds).index(kind)
        self.add(note, rule or f"notes.{kind}")

    def replace_note(self, old: Field, new: Field, rule: str) -> None:
        self._note_places[self.stored(new)] = self._note_places.get(old, 0)
        self.proposal.replace(old, self.stored(new), f"books.{rule}")

    def put_notes_in_order(self) -> None:
        """The Cuban standard orders notes by area, which is not the order of their tags."""

        def place(entry: Entry) -> tuple[str, int]:
            tag = entry.field.tag
            return ("5", self._note_places.get(entry.field, 0)) if tag[0] == "5" else (tag, 0)

        if not self.is_rlpe:
            self.proposal.entries.sort(key=place)

    def is_supplied(self, element: str, value: str) -> bool:
        """Whether it comes from outside the sources prescribed for its area, and so takes brackets."""
        if element not in self.elsewhere or not value or value.startswith("["):
            return False
        repeats = sum(key.startswith(f"books.source.found_in#{element}") for key in self.talk.steps)
        found = self.talk.choice(
            "books.source.found_in", n=f"{element}{repeats + 1 if repeats else ''}", slots={"value": value}
        )
        row = table("books.source.brackets").decide(area=_AREA_OF.get(element, "publication"), found=found)
        if row.then == "brackets":
            self.talk.notice(text("books.source.in_brackets", value=value), row.rule, "quiet")
        return bool(row.then == "brackets")
