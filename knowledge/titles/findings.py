"""What a comparison finds. Each difference has a reason, and `rules/titles/reasons.toml` gives that reason's rule."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from knowledge.shelf import RULES
from knowledge.text import Text

Part = Literal["proper", "section", "other", "parallel", "body", "edition", "medium"]

IN_DOUBT = "minor.12"
_LONGEST_QUOTE = 100  # so that a question fits the screen


class Doubt(NamedTuple):
    """What only a person can judge."""

    key: str
    question_id: str  # its options are `major` and `minor`
    slots: Mapping[str, object]
    leaning: str
    if_major: str  # the rule that then applies
    if_minor: str

    @property
    def prompt(self) -> Text:
        return Text.of(RULES.entry("question", self.question_id)["prompt"]).fill(**self.slots)


class Difference(NamedTuple):
    old: str
    new: str
    rule: str  # while there is a doubt, the rule of its leaning
    explanation: Text
    part: Part = "proper"
    also: tuple[str, ...] = ()  # further rules that say the same
    doubt: Doubt | None = None
    old_at: Sequence[int] = ()  # places of its words in the title proper
    new_at: Sequence[int] = ()

    @property
    def is_major(self) -> bool:
        return self.rule.startswith("major")

    @property
    def is_surely_major(self) -> bool:
        return self.doubt is None and self.rule.startswith("major")

    @property
    def weight(self) -> Literal["minor", "major", "doubt"]:
        return "doubt" if self.doubt else "major" if self.is_major else "minor"


class Reason(NamedTuple):
    note: Text
    major: str
    minor: str
    also: tuple[str, ...]
    question: str  # with a question it has both rules, and a leaning
    leaning: str


@cache
def reason(name: str) -> Reason:
    data = RULES.entry("reason", f"titles.reasons.{name}")
    return Reason(
        Text.of(data["note"]),
        data.get("major", ""),
        data.get("minor", ""),
        tuple(data.get("also", ())),
        data.get("question", ""),
        data.get("leaning") or ("major" if "major" in data else "minor"),
    )


@lru_cache(maxsize=5_000)
def _note(name: str, *slots: tuple[str, object]) -> Text:
    return reason(name).note.fill(**dict(slots))


def _slots(old: str, new: str) -> dict[str, object]:
    old, new = (side if len(side) <= _LONGEST_QUOTE else side[:_LONGEST_QUOTE] + "…" for side in (old, new))
    angled, curly = (" → ".join(f"{left}{side}{right}" for side in (old, new) if side) for left, right in ("«»", "“”"))
    return {"old": old, "new": new, "words": Text(angled, angled, curly)}


def difference(
    name: str,
    old: str,
    new: str,
    part: Part = "proper",
    at: tuple[Sequence[int], Sequence[int]] = ((), ()),
    major: str = "",
    slots: Mapping[str, object] | None = None,
) -> Difference:
    """`major` replaces the reason's major rule, which for some reasons depends on where the words stand."""
    found = reason(name)
    major = major or found.major
    doubt = None
    if found.question:
        key = f"{found.question}:{old}>{new}"
        asked = _slots(old, new)
        doubt = Doubt(key, f"titles.doubts.{found.question}", asked, found.leaning, major, found.minor)
    rule = major if found.leaning == "major" else found.minor
    note = _note(name, *slots.items()) if slots else found.note
    return Difference(old, new, rule, note, part, found.also, doubt, *at)


def judged(found: Difference, judgements: Mapping[str, str]) -> Difference:
    """The difference once its doubt has an answer: "major", "minor", or anything else for "I don't know"."""
    if found.doubt is None or found.doubt.key not in judgements:
        return found
    answer = judgements[found.doubt.key]
    rule = {"major": found.doubt.if_major, "minor": found.doubt.if_minor}.get(answer, IN_DOUBT)
    outcome = RULES.text(f"titles.doubts.judged_{answer if rule != IN_DOUBT else 'unknown'}")
    return found._replace(rule=rule, doubt=None, also=(), explanation=Text.join("; ", (found.explanation, outcome)))
