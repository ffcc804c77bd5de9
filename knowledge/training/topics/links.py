"""Which linking field a relationship takes, and which field answers it."""

from knowledge.display import Paragraph
from knowledge.shelf import RULES, Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, facts, slips
from knowledge.training.material import fill, setting
from knowledge.training.topics import as_choice


def _means(link: str) -> Text:
    return text("training.links.means", link=link, meaning=Text.of(RULES.load("training.links")["meaning"][link]))


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    slots = setting(chance)
    titles = dict(zip("ABC", (fill(pattern, slots) for pattern in chance.pick(data["titles"])), strict=False))
    this, other = chance.pick(data.get("asked", ["AB", "BA"]))
    right, answering = data["fields"]["AB".index(this)], data["fields"]["AB".index(other)]
    story = Text.of(data["story"])
    prompt = text("training.links.prompt", this=this, other=other)
    asks_reciprocal = "asked" not in data and chance.toss()
    if asks_reciprocal:
        prompt = text("training.links.reciprocal_prompt", this=this, other=other, link=answering)
    # The field of the other side is the commonest slip, so it is always offered.
    rivals = [*dict.fromkeys([answering, *chance.shuffled(data["rivals"])])]
    wrong = slips(right, *((link, _means(link)) for link in rivals))[:3]
    exercise = Exercise(
        prompt,
        (facts(*((Text.literal(letter), title) for letter, title in titles.items())), Paragraph(story)),
        Text.literal(right),
        _means(right),
        wrong,
        gist=Text.join(" ", [story, text("training.links.in_record", this=this, other=other)]),
        built={"table": data["table"], "side": "AB".index(this), "answering": answering},
    )
    return as_choice(exercise, chance)
