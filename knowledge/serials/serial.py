"""The serial being described: what has been learnt so far, and the record that grows from it."""

from collections.abc import Callable
from typing import Any

from knowledge.interview.talk import Talk
from knowledge.marc.record import Field, field
from knowledge.notation.frequency import Frequency
from knowledge.serials.phrasing import phrase
from knowledge.serials.run import Run
from knowledge.serials.transcription import Statement
from knowledge.shelf import RULES, Data, text
from knowledge.text import Text

INTEGRATING = ("loose_leaf", "database", "website")


class Serial:
    """Lives for one run of the script. A later answer may rewrite an earlier field, which `put` does by name."""

    def __init__(self, talk: Talk, kind: str) -> None:
        self.talk = talk
        self.kind = kind
        self.is_integrating = kind in INTEGRATING
        label, level, leader_rule = (
            ("integrating", "i", "integrating") if self.is_integrating else ("serial", "s", "leader")
        )
        self.proposal = talk.propose(
            "serial", text(f"serials.interview.{label}"), f"00000na{level} a2200000 c 4500", "rlpe"
        )
        self.proposal.leader_rule = f"serials.fixed.{leader_rule}"
        self.carrier = "paper"
        self.source = ""
        self.language = ""  # of cataloguing; empty until it is asked
        self.title = Statement("")
        self.title_language = ""
        self.languages: list[str] = []  # of the text, as typed
        self.relation = ""  # how they share it
        self.original_title = ""  # of a translation
        self.run = Run()
        self.frequency = Frequency("uu", "", "")
        self.deposit_year = 0
        self.places: list[str] = []
        self.publishers: list[str] = []
        self.companies: list[str] = []  # publishers that are plainly commercial, and so get no added entry
        self.years = ("", "")  # first and last, as 260 $c writes them
        self.is_reproduction = False
        self.reproduced_in = ""  # 260 $c of a reproduction, whose `years` are the original's
        self.codes: dict[str, str] = {}  # parts of the 008, by the names in fixed.py
        self._named: dict[str, Field] = {}

    @property
    def medium(self) -> Data:
        found: Data = RULES.load("serials.carrier")["carriers"][self.carrier]
        return found

    @property
    def is_electronic(self) -> bool:
        return bool(self.medium["family"] == "electronic")

    def words(self, wording_id: str, /, **slots: object) -> str:
        return phrase(f"serials.{wording_id}", self.language, **slots)

    def add(self, new: Field, rule: str, detail: Text | None = None) -> None:
        self.proposal.add(new, f"serials.{rule}", detail)

    def note(self, tag: str, words: str, rule: str) -> None:
        self.add(field(tag, "##", ("a", words)), rule)

    def put(self, name: str, new: Field, rule: str, detail: Text | None = None) -> None:
        """Add a field, or rewrite the one put under this name before; it then rests on the answers behind both."""
        old = self._named.get(name)
        self._named[name] = new
        if old is None:
            self.add(new, rule, detail)
        elif old != new:
            earlier = next(entry.answers for entry in self.proposal.entries if entry.field == old)
            self.proposal.replace(old, new, f"serials.{rule}", detail)
            self.rests_on(new, earlier)

    def rests_on(self, proposed: Field, keys: tuple[str, ...], alone: bool = False) -> None:
        """Put a field down to these answers too, or to these `alone`."""
        entries = self.proposal.entries
        place = next(i for i, entry in enumerate(entries) if entry.field == proposed)
        answers = keys if alone else tuple(dict.fromkeys((*keys, *entries[place].answers)))
        entries[place] = entries[place]._replace(answers=answers)

    def asked(self, *beginnings: str) -> tuple[str, ...]:
        """Keys of the answers so far that begin like this, for a field written long after its questions."""
        return tuple(key for key in self.talk.steps if key.removeprefix("serials.").startswith(beginnings))

    def drop(self, name: str) -> None:
        if old := self._named.pop(name, None):
            self.proposal.remove(old, "")

    def field(self, name: str) -> Field | None:
        return self._named.get(name)

    def sort(self, tag: str, key: Callable[[Field], Any]) -> None:
        """Order the fields with this tag among themselves."""
        entries = self.proposal.entries
        places = [i for i, entry in enumerate(entries) if entry.field.tag == tag]
        for place, entry in zip(places, sorted((entries[i] for i in places), key=lambda e: key(e.field)), strict=True):
            entries[place] = entry
