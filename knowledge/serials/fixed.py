"""The 008, worked out from everything else that was answered."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from knowledge.decision import table
from knowledge.interview.question import question
from knowledge.marc.record import control
from knowledge.serials.serial import Serial
from knowledge.serials.years import coded_dates
from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text

MOST_CONTENTS = 3
_BEHIND = (
    *("triage.", "carrier.carrier", "carrier.updated", "languages.text", "numbering.status", "frequency.current"),
    *("frequency.other", "imprint.country", "imprint.first_year", "imprint.last_year", "names.official", "fixed."),
)


def by_position(parts: Iterable[tuple[str, str, str | Text]]) -> Text:
    """`18-19 qr: periodicidad`, for each position, value and meaning (or its name in fixed.toml)."""
    return Text.join("; ", (_position(*part) for part in parts))


@lru_cache(maxsize=256)
def _position(place: str, value: str, what: str | Text) -> Text:
    meaning = text(f"serials.fixed.{what}") if isinstance(what, str) else what
    return Text.join(": ", (f"{place} {value.replace(' ', '#')}", meaning))


def put_fixed(serial: Serial) -> None:
    codes, dates = serial.codes, coded_dates(serial)
    kinds = table("serials.fixed.type")
    kind = kinds.decide(kind=serial.kind, periodical=lambda: _is_periodical(serial)).then.replace("#", " ")
    own_form: str = serial.medium["form"]
    original_form = "s" if serial.is_electronic and not serial.is_reproduction else " "
    nature = codes.get("nature", "6" if serial.kind == "comic" else " ") + codes.get("contents", "").ljust(
        MOST_CONTENTS
    )
    official, conference = codes.get("official", " "), codes.get("conference", "0")
    parts: list[tuple[str, str, str | Text]] = [
        ("00-05", serial.talk.context.today.strftime("%y%m%d"), "entered"),
        ("06", dates.status, serial.run.status),
        ("07-10", dates.first, "first_date"),
        ("11-14", dates.last, "last_date"),
        ("15-17", codes["country"].ljust(3), "country"),
        ("18-19", serial.frequency.codes, "frequency"),
        ("20", " ", ""),
        ("21", kind, kinds.labels[serial.kind]),
        ("22", original_form, "original_form"),
        ("23", codes.get("form", own_form), "form"),
        ("24-27", nature, "nature"),
        ("28", official, "official" if official == "o" else "not_official"),
        ("29", conference, "conference" if conference == "1" else "not_conference"),
        ("30-32", "   ", ""),
        ("33", _alphabet(serial), "alphabet"),
        ("34", *(("2", "integrated") if serial.is_integrating else ("0", "successive"))),
        ("35-37", codes["language"], "language"),
        ("38", " ", ""),
        ("39", "c", "cooperative"),
    ]
    fixed = control("008", "".join(value for _, value, _ in parts))
    serial.drop("008")
    serial.put("008", fixed, "fixed.codes", by_position(part for part in parts if part[2]))
    serial.rests_on(fixed, serial.asked(*_BEHIND), alone=True)


def _is_periodical(serial: Serial) -> bool:
    is_yearly_or_less = serial.frequency.codes[0] in "agh"
    return serial.talk.yes("serials.fixed.periodical", assume="no" if is_yearly_or_less else None)


def _alphabet(serial: Serial) -> str:
    data = RULES.load("serials.fixed")["alphabets"]
    title = serial.proposal.record.value("222", "a") or serial.title.full_proper
    names = {unicodedata.name(letter, "?").split()[0] for letter in title if letter.isalpha() and letter not in "ºª"}
    scripts = {data["scripts"].get(name, "z") for name in names - {"LATIN"}}
    if scripts == {"d", "e"}:
        return "d"  # Japanese is written with Chinese characters too
    if scripts:
        return "z" if len(scripts) > 1 or "LATIN" in names else str(scripts.pop())
    return "a" if serial.title_language in data["basic_latin"] and title.isascii() else "b"


def _few(codes: list[str]) -> str:
    if len(codes) > MOST_CONTENTS:
        raise InputError(text("serials.fixed.too_many", count=len(codes)))
    return "".join(sorted(set(codes)))


def ask_codes(serial: Serial) -> list[str]:
    """Gives what was ticked, for the part that is not the 008's."""
    talk = serial.talk
    on_paper = ("braille", "large_print") if serial.carrier == "paper" else ()
    marks = talk.many("serials.fixed.codes", only=("nature", "contents", "conference", "other_class", *on_paper))
    if "nature" in marks:
        serial.codes["nature"] = talk.choice("serials.fixed.nature")
    if "contents" in marks:
        kinds = question("serials.fixed.nature", "many").options
        contents = talk.ask(question("serials.fixed.contents", "many")._replace(options=kinds), _few)
        # MARC 21 uses position 24 or 25-27, not both: a whole of one kind that also contains others lists them all.
        whole = serial.codes.get("nature", "6" if serial.kind == "comic" else "")
        if contents and contents != whole:
            serial.codes |= {
                "nature": " ",
                "contents": "".join(sorted(list(dict.fromkeys(whole + contents))[:MOST_CONTENTS])),
            }
    if "conference" in marks:
        serial.codes["conference"] = "1"
    if "braille" in marks or "large_print" in marks:
        serial.codes["form"] = "f" if "braille" in marks else "d"
    return marks
