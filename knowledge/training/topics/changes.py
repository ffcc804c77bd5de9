"""Major or minor: a title, changed in one known way."""

from knowledge.shelf import Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, facts
from knowledge.training.material import fill, setting
from knowledge.training.topics import among


def verdict_exercise(old: str, new: str, verdict: str, reason: Text, why_not: Text) -> Exercise:
    options = {name: text(f"training.changes.{name}") for name in ("major", "minor")}
    return Exercise(
        text("training.changes.prompt"),
        (facts((text("training.changes.old"), old), (text("training.changes.new"), new)),),
        options[verdict],
        reason,
        *among(((label, why_not) for label in options.values()), options[verdict]),
        gist=Text.literal(f"{old} → {new}"),
        built={"old": old, "new": new, "verdict": verdict},
    )


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    slots = setting(chance)
    pair = [fill(pattern, slots) for pattern in chance.pick(data["pairs"])]
    old, new = pair if data.get("one_way") else chance.shuffled(pair)
    reason = Text.of(data["reason"])
    why_not = Text.join(" ", [reason, text(f"training.changes.so_{data['verdict']}")])
    return verdict_exercise(old, new, data["verdict"], reason, why_not)
