"""Serial, integrating resource or monograph."""

from knowledge.shelf import Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, facts
from knowledge.training.material import fill, setting
from knowledge.training.topics import among

_MODES = ("serial", "integrating", "monograph")


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    slots = setting(chance)
    title = fill(chance.pick(data["titles"]), slots)
    seen = Text.of(data["seen"]).fill(count=chance.between(3, 9), year=chance.between(1985, 2020))
    reason = text(f"training.issuance.is_{data['mode']}")
    options = [
        (text(f"training.issuance.{mode}"), Text.join(" ", [text(f"training.issuance.needs_{mode}"), reason]))
        for mode in _MODES
    ]
    answer = text(f"training.issuance.{data['mode']}")
    return Exercise(
        text("training.issuance.prompt"),
        (facts((text("training.topics.title"), title), (text("training.issuance.seen"), seen)),),
        answer,
        reason,
        *among(options, answer),
        gist=Text.join(". ", [title, seen]),
        built={"mode": data["mode"], **data["triage"]},
    )
