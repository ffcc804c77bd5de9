"""What 310 and 260 say, coded in the 008."""

from knowledge.display import Fields
from knowledge.marc.record import field
from knowledge.notation.frequency import meaning
from knowledge.shelf import Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, slips
from knowledge.training.material import setting, title
from knowledge.training.topics import as_choice

_FREQUENCIES = "dwmbqtfag"
_REGULARITIES = "rnx"


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    name = title(setting(chance), data.get("language", "spa"))
    return _dates(data, name, chance) if "dates" in data else _frequency(data, name, chance)


def _said(name: str, /, **slots: object) -> Text:
    return text(f"training.frequency.{name}", **slots)


def _frequency(data: Data, name: str, chance: Chance) -> Exercise:
    statement, codes = chance.pick(list(data["statements"].items()))

    def how_often(code: str) -> Text:
        return _said("code_means", code=code, meaning=meaning(code.replace("#", " ")))

    wrong = [(codes[0] + regularity, _said(f"regularity_{regularity}")) for regularity in _REGULARITIES]
    wrong += [(code + codes[1], how_often(code)) for code in chance.sample(_FREQUENCIES.replace(codes[0], ""), 2)]
    exercise = Exercise(
        _said("prompt"),
        (Fields((field("245", "00", ("a", name)), field("310", "##", ("a", statement)))),),
        Text.literal(codes),
        Text.join(" ", [how_often(codes[0]), _said(f"regularity_{codes[1]}")]),
        slips(codes, *wrong),
        also=(codes.lstrip("#"),),  # a blank typed as a space
        lead_in=r"^008/18-19:?|,",
        gist=Text.literal(statement),
        built={"calculator": "frequency", "typed": statement},
    )
    if chance.toss():
        return as_choice(exercise, chance)
    others = [(code + codes[1], how_often(code)) for code in _FREQUENCIES + "cehijs"]
    return exercise._replace(slips=slips(codes, *wrong, *others))


def _dates(data: Data, name: str, chance: Chance) -> Exercise:
    first = chance.between(1931, 2009)
    slots = {"first": str(first), "last": str(first + chance.between(1, 14)), "decade": str(first)[:3]}
    dates, codes = chance.pick(data["dates"]).format_map(slots), data["answer"].format_map(slots)
    exercise = Exercise(
        _said("dates_prompt"),
        (Fields((field("245", "00", ("a", name)), field("260", "##", ("c", dates)))),),
        Text.literal(codes),
        Text.of(data["reason"]),
        slips(codes, *((form.format_map(slots), _said(why)) for why, form in data["slips"].items())),
        lead_in=r"^008/06-14:?|,",
        gist=Text.literal(f"260 $c{dates}"),
        built={"calculator": "dates", "typed": dates},
    )
    return exercise if chance.toss() else as_choice(exercise, chance)
