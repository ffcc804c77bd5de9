"""Facsimiles and other reproductions: 534 for the original, or 533 for the copy."""

import re
from functools import partial

from knowledge.marc.record import field
from knowledge.notation.frequency import of_code
from knowledge.serials.frequency import put_frequency
from knowledge.serials.imprint import put_imprint
from knowledge.serials.serial import Serial
from knowledge.serials.title import put_edition
from knowledge.serials.years import date_statement, read_year
from knowledge.shelf import text
from knowledge.text import InputError

_MAKER = re.compile(
    r"(?:(?P<places>.+?) : )?(?P<agencies>.*?)(?:(?:^|, )(?P<dates>(?:D\.L\. |L\.G\. )?\[?[0-9]{2}[-0-9?\[\]]*))?"
)


def ask_reproduction(serial: Serial) -> list[str]:
    """Gives the qualifiers that the uniform title now needs."""
    serial.is_reproduction = True
    if serial.carrier != "paper" and serial.talk.choice("serials.reproduction.described") == "original":
        _note_the_copy(serial)
        return []
    _note_the_original(serial)
    if serial.carrier != "paper":
        return []
    statement = serial.words("qualifiers.facsimile")
    edition = serial.field("250")
    if edition is None:
        is_stated = serial.talk.yes("serials.reproduction.stated")
        put_edition(serial, statement if is_stated else f"[{statement}]", "reproduction.facsimile")
    elif not re.search("fa[ck]s", edition.get("a").lower()) and not edition.get("b"):
        put_edition(serial, f"{edition.get('a')}, [{statement.lower()}]", "reproduction.facsimile")
    serial.codes["form"] = "r"
    return ["facsimile"]


def _years(serial: Serial, typed: str) -> str:
    first, hyphen, last = re.sub(r"(?<=[0-9]{4})([?\]]*) ?-", r"\1|", typed, count=1).partition("|")
    try:
        start = read_year(serial, first, not_before=serial.years[0])
    except InputError as error:
        raise error if re.search("[0-9]{3}", first) else InputError(text("serials.reproduction.not_years")) from None
    return start + ("-" if hyphen else "") + (read_year(serial, last.strip(), not_before=start) if last.strip() else "")


def _note_the_original(serial: Serial) -> None:
    talk, frequency = serial.talk, serial.frequency
    serial.reproduced_in = talk.required("serials.reproduction.year", partial(_years, serial))
    put_imprint(serial)
    imprint = talk.text("serials.reproduction.original").rstrip(", ")
    if (dates := re.sub(r"[\[\]]", "", date_statement(serial))) and not re.search(r", \[?[0-9]{4}", imprint):
        imprint += f", {dates}"
    opening = serial.words("reproduction.of")
    if frequency.codes[1] == "r" and " " not in frequency.statement:
        word = frequency.statement.removesuffix("a") + "ko" if serial.language == "baq" else frequency.statement.lower()
        opening = serial.words("reproduction.of_frequency", frequency=word)
    title = talk.text("serials.reproduction.original_title")
    serial.add(field("534", "##", ("p", opening), ("t", title), ("c", imprint)), "reproduction.original")
    # The 310 and its codes are the reproduction's, which seldom has a frequency.
    serial.frequency = of_code("u", serial.language)
    put_frequency(serial)


def _note_the_copy(serial: Serial) -> None:
    kind = serial.words(f"reproduction.{'electronic' if serial.is_electronic else serial.carrier}")
    found = _MAKER.fullmatch(serial.talk.text("serials.reproduction.maker"))
    places, agencies, dates = (part or "" for part in found.groups()) if found else ("", "", "")
    subfields = [*(("b", place) for place in places.split(" ; ")), *(("c", name) for name in agencies.split(" : "))]
    serial.add(field("533", "##", ("a", kind), *subfields, ("d", dates)), "reproduction.copy")
