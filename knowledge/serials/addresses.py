"""Web addresses (856)."""

import re

from knowledge.marc.record import field
from knowledge.serials.serial import Serial
from knowledge.shelf import RULES, text
from knowledge.text import InputError

_ADDRESS = re.compile(r"(https?://)?[\w-]+(?:\.[\w-]+)+(?::[0-9]+)?(?:[/?#]\S*)?", re.IGNORECASE)


def read_address(typed: str) -> str:
    found = _ADDRESS.fullmatch(typed.strip("<> "))
    if not found:
        raise InputError(text("serials.forms.not_an_address", typed=typed))
    return found[0] if found[1] else f"http://{found[0]}"


def ask_addresses(serial: Serial, is_restricted: bool = False) -> None:
    talk = serial.talk
    repositories = RULES.load("serials.forms")["repositories"]["hosts"]
    is_itself = serial.carrier == "online"
    for place, address in enumerate(talk.lines("serials.forms.address", read_address, optional=not is_itself), 1):
        shown = next((name for word, name in repositories.items() if word in address.lower()), None)
        leads_to = talk.choice(
            "serials.forms.leads_to",
            n=place,
            slots={"address": address},
            assume="restricted" if is_restricted else shown,
        )
        second = "2" if leads_to == "related" else "0" if is_itself and leads_to not in ("contents", "index") else "1"
        label = ("z" if leads_to == "restricted" else "y", serial.words(f"forms.link_{leads_to}"))
        serial.add(field("856", f"4{second}", ("u", address), label), "forms.address")
