"""The indicators of 245, typed, and of 246, chosen."""

from knowledge.display import Fields, Paragraph
from knowledge.marc.record import field
from knowledge.shelf import RULES, Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, slips
from knowledge.training.material import fill, setting
from knowledge.training.topics import as_choice


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    slots = setting(chance)
    return _variant(data, slots, chance) if "case" in data else _title(data, slots, chance)


def _said(name: str, /, **slots: object) -> Text:
    return text(f"training.indicators.{name}", **slots)


def _title(data: Data, slots: dict[str, str], chance: Chance) -> Exercise:
    article, rest = chance.pick(data["titles"])
    title = fill(article + rest, slots)
    body = data["body"].format_map(slots) if "body" in data else ""
    first, second = "1" if body else "0", str(len(article))
    about_first = _said("with_main_entry" if body else "no_main_entry")
    about_second = _said("article", article=article.strip(), count=second) if article else _said("no_article")
    both = Text.join(" ", [about_first, about_second])
    wrong = [
        (f"{one}{two}", about_second if one == first else about_first if str(two) == second else both)
        for one in "01"
        for two in range(10)
    ]
    fields = (*([field("110", "2#", ("a", body))] if body else []), field("245", "__", ("a", title)))
    return Exercise(
        _said("title_prompt"),
        (Fields(fields),),
        Text.literal(first + second),
        both,
        slips(first + second, *wrong),
        lead_in=r"^t?245|[,;y]",
        built={"title": title, "body": body, "language": data["language"]},
    )


def _variant(data: Data, slots: dict[str, str], chance: Chance) -> Exercise:
    meanings = RULES.load("training.indicators")["meaning"]
    pattern, variant = chance.pick(data["titles"])
    parts = fill(pattern, slots).split("$")
    statement = field("245", "00", ("a", parts[0]), *((part[0], part[1:]) for part in parts[1:]))
    right = data["indicators"]

    def means(indicators: str) -> Text:
        return _said("means", indicators=indicators, meaning=Text.of(meanings[indicators]))

    # 13 takes any other title, so it is offered only where it is the answer.
    wrong = [(f"246 {indicators}", means(indicators)) for indicators in meanings if indicators != "13"]
    exhibits = Fields((statement, field("246", "__", ("a", fill(variant, slots))))), Paragraph(Text.of(data["seen"]))
    exercise = Exercise(
        _said("variant_prompt"),
        exhibits,
        Text.literal(f"246 {right}"),
        means(right),
        slips(f"246 {right}", *wrong),
        built={"case": data["case"]},
    )
    return as_choice(exercise, chance)
