"""The early imprint: title page against colophon, and years in Roman numerals."""

from knowledge.shelf import Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, facts, slips
from knowledge.training.material import people, roman, stock
from knowledge.training.topics import as_choice


def dotted_year(year: int) -> str:
    """As printers set it: `M.DC.XXXIII`."""
    return ".".join(filter(None, ["M", roman(year % 1000 - year % 100), roman(year % 100)]))


def _said(name: str, /, **slots: object) -> Text:
    return text(f"training.imprint.{name}", **slots)


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    town, other_town = chance.sample(stock("early_towns"), 2)
    printer, publisher = (" ".join(person) for person in people(chance, 2, "early"))
    year = chance.between(1521, 1799)
    slots = {
        "town": f"En {town}",
        "town2": f"En {other_town}",
        "printer": f"por {printer}",
        "publisher": f"a costa de {publisher}",
        "bare_town": town,
        "bare_printer": printer,
        "year": str(year),
        "year_before": str(year - 1),
        "roman": dotted_year(year),
    }
    if "front" not in data:
        return _year(year, slots, data.get("apostrophus", False))
    front, colophon, answer = (data[part].format_map(slots) for part in ("front", "colophon", "answer"))
    exhibit = facts(
        (_said("front"), front.replace(" :", ",") or _said("no_imprint")),
        (_said("colophon"), colophon.replace(" :", ",") or _said("no_colophon")),
    )
    exercise = Exercise(
        _said("prompt"),
        (exhibit,),
        Text.literal(answer),
        _said(data["reason"]),
        slips(answer, *((form.format_map(slots), _said(why)) for why, form in data["slips"].items())),
        built={"front": front, "colophon": colophon},
    )
    return as_choice(exercise, chance)


def _year(year: int, slots: dict[str, str], apostrophus: bool) -> Exercise:
    printed = slots["roman"]
    if apostrophus:
        printed = printed.replace("M", "CIƆ").replace("D", "IƆ")
    values = filter(None, [1000, year % 1000 - year % 100, year % 100])
    sums = " + ".join(f"{value} ({group})" for value, group in zip(values, printed.split("."), strict=True))
    return Exercise(
        _said("year_prompt"),
        (facts((_said("front"), f"{slots['town']}, {slots['printer']}, año {printed}")),),
        Text.literal(year),
        Text.literal(f"{sums} = {year}."),
        slips(year, (printed, _said("arabic")), (f"[{year}]", _said("printed_year"))),
        lead_in=r"^(260#*)?(\$c)?|\.$",
        gist=Text.literal(printed),
        built={"roman": printed},
    )
