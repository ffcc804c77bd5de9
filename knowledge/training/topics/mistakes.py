"""Find the mistake: a sound record with one fault planted in it."""

from knowledge.display import Fields
from knowledge.marc.record import Field, field
from knowledge.shelf import Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, Slip
from knowledge.training.material import stock
from knowledge.training.serial import Magazine, magazine
from knowledge.training.topics import as_choice, kinds_of


def _coded(fixed: Field, position: int, code: str) -> Field:
    return fixed._replace(data=fixed.data[:position] + code + fixed.data[position + len(code) :])


def _spoilt(kind: str, item: Magazine, sound: Field, chance: Chance) -> Field | None:
    match kind:
        case "nonfiling":
            wrong = chance.pick((0, item.skipped - 1)) if item.skipped else chance.between(2, 4)
            return sound._replace(indicators=f"0{wrong}")
        case "added_entry":
            return sound._replace(indicators=f"1{item.skipped}")
        case "frequency":
            return _coded(
                sound, 18, chance.pick([code for _, code in stock("frequencies") if code != item.frequency[1]])
            )
        case "dates":
            return _coded(sound, 7, str(item.year - chance.between(2, 10)))
        case "status":
            return _coded(sound, 6, "d")
        case "language":
            return _coded(sound, 35, chance.pick(("esp", "cas")))
        case "country":
            return _coded(sound, 15, "esp")
        case "issn":
            return field("022", "##", ("a", chance.pick((f"ISSN {item.issn}", item.issn[:-1]))))
        case "deposit":
            forms = (f"D.L. {sound.get('a')}", f"{item.province}-{item.deposit}/{item.year % 100:02}")
            return field("017", "##", ("a", chance.pick(forms)))
    return None  # the field is left out


def _how_it_stands(data: Data, item: Magazine) -> Text:
    return Text.of(data["sound"]).fill(
        skipped=item.skipped, word=item.frequency[0], code=item.frequency[1], year=item.year, issn=item.issn
    )


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    item = magazine(chance, bilingual=kind == "parallel" or chance.between(1, 4) == 1)
    sound = item.fields()
    sound["008"] = _coded(sound["008"], 0, f"{item.year % 100:02}1215")
    spoilt = _spoilt(kind, item, sound[data["tag"]], chance)
    fields = tuple(filter(None, (sound | {data["tag"]: spoilt}).values()))
    # A wrong status also sits ill with the dates, and the other way round: never offer one against the other.
    rivals = [other for name, other in kinds_of("mistakes").items() if name not in (kind, data.get("not_with"))]
    wrong = [
        Slip(Text.of(other["place"]), text("training.mistakes.is_sound", how=_how_it_stands(other, item)))
        for other in rivals
    ]
    involved = [found for found in fields if found.tag in (data["tag"], data.get("against"))]
    exercise = Exercise(
        text("training.mistakes.prompt"),
        (Fields(fields),),
        Text.of(data["place"]),
        text("training.mistakes.should_be", field=str(sound[data["tag"]])),
        tuple(wrong),
        gist=Text.join(" · ", map(str, involved)),
        built={"sound": tuple(sound.values()), "spoilt": fields},
    )
    return as_choice(exercise, chance)
