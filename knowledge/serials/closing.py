"""Close the record of a serial that a late answer shows to have ceased."""

from knowledge.marc.links import IN_PART
from knowledge.serials.frequency import put_frequency
from knowledge.serials.imprint import close_imprint
from knowledge.serials.numbering import ask_ending
from knowledge.serials.physical import close_physical
from knowledge.serials.serial import Serial
from knowledge.shelf import text


def close(serial: Serial) -> None:
    if serial.run.status != "ceased":
        ask_ending(serial)
        close_imprint(serial)
        close_physical(serial)
        put_frequency(serial)


def close_if_succeeded(serial: Serial) -> None:
    successors = [link for link in serial.proposal.record.all("785") if link.indicators[1] not in IN_PART]
    if successors and serial.run.status != "ceased":
        serial.talk.notice(text("serials.numbering.succeeded"), "serials.numbering.designation")
        close(serial)
