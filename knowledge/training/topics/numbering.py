"""362: what an issue prints, and how it is recorded."""

from knowledge.basque_suffix import attach
from knowledge.shelf import Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, facts, slips
from knowledge.training.material import roman, setting, stock, title
from knowledge.training.topics import as_choice


def issue_slots(chance: Chance, language: str) -> dict[str, str]:
    months = stock(f"months_{language}")
    # A month too short to abbreviate would teach nothing, and the second must follow the first in the same year.
    month = chance.pick([place for place, (full, short) in enumerate(months[:-1]) if full != short])
    year, volume = chance.between(1960, 2020), chance.between(2, 30)
    figure, word, _ = chance.pick(stock("numbers"))
    return {
        "month": months[month][0],
        "mon": months[month][1],
        "next_month": months[month + 1][0],
        "next_mon": months[month + 1][1],
        "season": chance.pick(stock(f"seasons_{language}")),
        "day": str(chance.between(2, 28)),
        "year": str(year),
        "year_ko": attach(str(year), "ko"),
        "next_year": str(year + 1),
        "last_year": str(year + chance.between(2, 5)),
        "n": str(chance.between(1, 12)),
        "last_n": str(chance.between(14, 60)),
        "volume": str(volume),
        "roman": roman(volume),
        "figure": figure,
        "word": word,
    }


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    language = data.get("language", "spa")
    name = title(setting(chance), language)
    slots = issue_slots(chance, language)
    printed = [pattern.format_map(slots) for pattern in data["printed"]]
    answer = data["answer"].format_map(slots)
    closed = len(printed) > 1
    wrong = [(form.format_map(slots), text(f"training.numbering.{why}")) for why, form in data["slips"].items()]
    wrong.append(
        (f"{answer}-", text("training.numbering.closed")) if closed else (answer[:-1], text("training.numbering.open"))
    )
    exhibit = facts(
        (text("training.topics.title"), name),
        (text("training.numbering.first"), printed[0]),
        (text("training.numbering.last"), printed[1] if closed else text("training.numbering.current")),
    )
    exercise = Exercise(
        text("training.numbering.prompt"),
        (exhibit,),
        Text.literal(answer),
        Text.join(" ", (why for _, why in wrong)),
        slips(answer, *wrong),
        lead_in=r"^(t?362(0#?)?)?(\$a)?",
        gist=Text.literal(" … ".join(printed)),
        built={"printed": printed, "language": language},
    )
    return exercise if chance.toss() else as_choice(exercise, chance)
