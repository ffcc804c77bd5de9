"""An invented magazine and its record, for the whole case and for planting a mistake in."""

from typing import NamedTuple

from knowledge.marc.record import Field, control, field
from knowledge.training.chance import Chance
from knowledge.training.material import fill, setting, stock, title

LEADER = "00000nas a2200000 c 4500"


class Magazine(NamedTuple):
    title: str
    skipped: int  # non-filing characters
    subtitle: str
    parallel: str
    language: str
    town: str
    publisher: str
    year: int
    month: tuple[str, str]  # in full and abbreviated
    frequency: tuple[str, str]  # the word and its code
    province: str
    deposit: int
    issn: str
    height: int

    def fields(self) -> dict[str, Field]:
        """As the RLPE stores them, catalogued in Spanish."""
        rest = f" ={self.parallel}" if self.parallel else f" :{self.subtitle}" if self.subtitle else ""
        fields = [
            control("008", f"000000c{self.year}9999sp {self.frequency[1]}r p       0   b0{self.language} c"),
            field("017", "##", ("a", f"{self.province} {self.deposit}-{self.year}")),
            field("022", "##", ("a", self.issn)),
            field("245", f"0{self.skipped}", ("a", self.title + rest[:2]), ("b", rest[2:])),
            field("246", "11", ("a", self.parallel)),
            field("260", "##", ("a", self.town), ("b", self.publisher), ("c", f"{self.year}-")),
            field("300", "##", ("a", "v."), ("c", f"{self.height} cm")),
            field("310", "##", ("a", self.frequency[0])),
            field("362", "0#", ("a", f"N. 1 ({self.month[1]} {self.year})-")),
        ]
        return {found.tag: found for found in fields if found.data or found.subfields}


def _issn(chance: Chance) -> str:
    """From 9990 on, where no real serial has its number."""
    digits = f"999{chance.between(0, 9999):04}"
    check = -sum(int(digit) * (8 - place) for place, digit in enumerate(digits)) % 11
    return f"{digits[:4]}-{digits[4:]}{'0123456789X'[check]}"


def magazine(chance: Chance, bilingual: bool) -> Magazine:
    slots = setting(chance)
    article, rest = chance.pick(stock("magazines"))
    return Magazine(
        title(slots, "spa") if bilingual else fill(article + rest, slots),
        0 if bilingual else len(article),
        f"revista de {slots['subject']}" if not bilingual and chance.toss() else "",
        title(slots, "baq") if bilingual else "",
        "spa",
        slots["town"],
        slots["name"],
        chance.between(1980, 2019),
        tuple(chance.pick(stock("months_spa"))),
        tuple(chance.pick(stock("frequencies"))),
        slots["province"],
        chance.between(12, 990),
        _issn(chance),
        chance.between(21, 32),
    )
