"""ISBD punctuation: the mark that brings in each element."""

from knowledge.display import Paragraph
from knowledge.shelf import RULES, Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, facts, slips
from knowledge.training.material import capitalised, people, setting, title

_UNSPACED = ".,"


def _said(name: str, /, **slots: object) -> Text:
    return text(f"training.punctuation.{name}", **slots)


def _joined(values: list[str], marks: list[str]) -> str:
    written = values[0]
    for mark, value in zip(marks, values[1:], strict=True):
        written += f"{'' if mark in _UNSPACED else ' '}{mark} {value}"
    return written


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    slots = setting(chance)
    slots |= {
        "title": title(slots, "spa"),
        "title_eu": title(slots, "baq"),
        "author": " ".join(people(chance, 1, "modern")[0]),
        "year": str(chance.between(1960, 2024)),
        "pages": str(chance.between(48, 480)),
        "height": str(chance.between(17, 31)),
        "n": str(chance.between(2, 60)),
    }
    known = RULES.load("training.punctuation")["element"]
    elements = [known[name] for name in data["elements"]]
    values = [chance.pick(element["values"]).format_map(slots) for element in elements]
    values[0] = capitalised(values[0])
    marks = [element["mark"] for element in elements[1:]]
    names = [Text.of(element["name"]) for element in elements]
    reasons = [_said("goes_after", element=name, mark=mark) for name, mark in zip(names[1:], marks, strict=True)]
    wrong = [
        ([*marks[:place], other, *marks[place + 1 :]], reasons[place])
        for place in range(len(marks))
        for other in ":;/=,.+".replace(marks[place], "")
    ]
    whole = _joined(values, marks)
    codes = [element["code"] for element in elements]
    built = {"tag": data["tag"], "subfields": list(zip(codes, values, strict=True)), "marks": marks, "whole": whole}
    # The marks alone will do: copying out a whole area tests typing, not punctuation.
    foreseen = [(form, why) for other, why in wrong for form in (_joined(values, other), "".join(other))]
    return Exercise(
        _said("prompt", count=len(marks)),
        (facts(*zip(names, values, strict=True)), Paragraph(Text.literal(_joined(values, ["__"] * len(marks))))),
        Text.literal(whole),
        Text.join(" ", reasons),
        slips(whole, *foreseen),
        also=("".join(marks), f"{whole}."),
        gist=Text.literal(_joined(values, ["__"] * len(marks))),
        built=built,
    )
