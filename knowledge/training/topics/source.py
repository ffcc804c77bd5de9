"""Which source: for a serial's title, for an early book's date, and whether a modern book's detail is bracketed."""

from knowledge.shelf import Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, facts
from knowledge.training.material import fill, setting
from knowledge.training.topics import among


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    slots = setting(chance)
    return _by_precedence(data, slots, chance) if "order" in data else _brackets(data, slots, chance)


def _said(name: str, /, **slots: object) -> Text:
    return text(f"training.source.{name}", **slots)


def _by_precedence(data: Data, slots: dict[str, str], chance: Chance) -> Exercise:
    order: list[str] = data["order"]
    # The winner is drawn first, or the head of the list would win nearly every time.
    place = chance.between(0, len(order) - 2)
    winner = order[place]
    present = chance.shuffled([winner, *chance.sample(order[place + 1 :], 3)])
    if "titles" in data:
        found = [fill(pattern, slots) for pattern in chance.sample(data["titles"], len(present))]
    else:
        # The preliminaries were granted in the reverse of their order of preference.
        year = chance.between(1560, 1760)
        found = [str(year - sorted(present, key=order.index).index(part)) for part in present]
    options = [(_said(part), _said("comes_later", chosen=_said(part), winner=_said(winner))) for part in present]
    return Exercise(
        Text.of(data["prompt"]),
        (facts(*zip(map(_said, present), found, strict=True)),),
        _said(winner),
        _said("comes_first", winner=_said(winner)),
        *among(options, _said(winner)),
        gist=Text.join(" + ", map(_said, present)),
        built={"present": present, "winner": winner},
    )


def _brackets(data: Data, slots: dict[str, str], chance: Chance) -> Exercise:
    area, found = chance.pick(data["cases"])
    value = {
        "title": f"estudios de {slots['other']}",
        "edition": f"{chance.between(2, 9)}. ed.",
        "publication": str(chance.between(1950, 2020)),
        "series": f"Cuadernos de {slots['other']}",
    }[area]
    plain, bracketed = Text.literal(value), Text.literal(f"[{value}]")
    answer = bracketed if data["bracketed"] else plain
    reason = _said("not_prescribed" if data["bracketed"] else "prescribed", sources=_said(f"{area}_sources"))
    exhibit = facts(
        (text("training.topics.title"), fill("{subject} {and_other} en {town}", slots)),
        (_said(f"{area}_detail"), value),
        (_said("only_in"), _said(f"in_{found}")),
    )
    return Exercise(
        _said("brackets_prompt"),
        (exhibit,),
        answer,
        reason,
        *among([(plain, reason), (bracketed, reason)], answer),
        built={"area": area, "found": found, "bracketed": data["bracketed"]},
    )
