"""What the item is on, and where its title is taken from."""

from knowledge.basque_suffix import attach
from knowledge.marc.record import field
from knowledge.serials.serial import Serial
from knowledge.shelf import RULES

_PRINTED = ("title_page", "analytic", "cover", "caption", "masthead", "editorial", "colophon", "elsewhere")
_ELECTRONIC_CARRIERS = ("online", "cd_rom", "dvd", "usb", "floppy")
_INTERNAL = ("screen", "menu", "metadata", "documentation")
_LABELS = {"cd_rom": "disc_label", "dvd": "disc_label", "floppy": "floppy_label"}


def ask_source(serial: Serial) -> None:
    talk = serial.talk
    if serial.kind == "website":
        serial.carrier = "online"
    elif serial.kind == "database":
        serial.carrier = talk.choice("serials.carrier.carrier", only=_ELECTRONIC_CARRIERS)
    else:
        # Paper is so usual that it costs no question of its own.
        serial.source = talk.choice("serials.source.printed", only=_PRINTED if serial.is_integrating else None)
        if serial.source == "not_paper":
            serial.carrier = talk.choice("serials.carrier.carrier")
    if serial.is_electronic:
        serial.source = talk.choice("serials.source.electronic", only=_INTERNAL if serial.carrier == "online" else None)
    elif serial.source == "not_paper":
        serial.source = talk.choice("serials.source.printed", n="microform", only=_PRINTED)
    if serial.source == "elsewhere":
        serial.source = talk.choice("serials.source.elsewhere")


def note_source(serial: Serial) -> None:
    if serial.source == "title_page":
        return
    source = _LABELS.get(serial.carrier, "label") if serial.source == "label" else serial.source
    note = serial.words(f"source.{source}")
    if serial.carrier == "online":
        today = serial.talk.context.today
        month = RULES.load("serials.source")["months"][serial.language][today.month - 1]
        # A Basque day takes the article, which is the locative without its n: 25a, but 11.
        day = (
            attach(str(today.day), "an").removesuffix("n").replace("ea", "a") if serial.language == "baq" else today.day
        )
        note = serial.words("source.viewed", note=note, day=day, month=month, year=today.year)
    rule = "serials.source.electronic" if serial.is_electronic else "serials.source.substitute"
    serial.proposal.add(field("594", "##", ("a", note)), rule, using=serial.asked("source."))
