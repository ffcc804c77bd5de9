"""The parallel-title table: one title, in one language or two."""

from knowledge.shelf import Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise
from knowledge.training.material import setting, title
from knowledge.training.topics.changes import verdict_exercise


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    slots = setting(chance)
    old, new = (" = ".join(title(slots, language) for language in data[side]) for side in ("was", "now"))
    reason = text(f"training.parallel.{data['fate']}", title=title(slots, data["was"][0]))
    why_not = Text.join(" ", [reason, text(f"training.changes.so_{data['verdict']}")])
    return verdict_exercise(old, new, data["verdict"], reason, why_not)
