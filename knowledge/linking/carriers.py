"""Which carrier a record is for, and how notes and uniform titles name one."""

from knowledge.marc.links import link_title
from knowledge.marc.record import Record
from knowledge.shelf import RULES, wording

_BY_FORM = {" ": "paper", "d": "paper", "r": "paper", "a": "microfilm", "b": "microfiche", "f": "braille"}
_BY_MATERIAL = {"co": "cd_rom", "cj": "floppy", "cz": "usb"}


def qualifier(name: str, language: str) -> str:
    """Of a carrier, or of a kind of edition."""
    return wording(f"serials.qualifiers.{name}", language)


def available_on(carrier: str, language: str) -> str:
    return wording(f"serials.forms.on_{carrier}", language)


def carrier_shown(record: Record) -> str | None:
    """What the record's codes, or the qualifier of its title, show."""
    form, physical = record.value("008")[23:24], record.value("007")[:2]
    if form == "o" or (physical == "cr" and form != " "):
        return "online"
    title = link_title(record).lower()
    for carrier in RULES.entry("question", "linking.pairs.carrier")["options"]:
        if any(f"{qualifier(carrier, code).lower()})" in title for code in ("spa", "baq", "eng")):
            return str(carrier)
    if form in ("s", "q"):
        # 008 says only "electronic", and 007 cannot tell a DVD from a CD.
        return "dvd" if "DVD" in record.value("300", "a") else _BY_MATERIAL.get(physical)
    return _BY_FORM.get(form)
