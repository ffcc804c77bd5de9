"""What the library's own catalogue already has under this title or ISSN."""

import re

from knowledge.interview.known import close_matches, warn_of
from knowledge.language.articles import without_article
from knowledge.marc.links import link_heading, title_proper
from knowledge.marc.record import Record
from knowledge.serials.places import bare_name, both_forms
from knowledge.serials.serial import Serial
from knowledge.shelf import text
from knowledge.text import fold


def warn_if_catalogued(serial: Serial, query: str) -> None:
    warn_of(serial.talk, close_matches(serial.talk, query), "serials.title.known")


def _key(words: str) -> list[str]:
    return re.findall(r"\w+", fold(without_article(words)))


def with_its_title(serial: Serial) -> dict[str, Record]:
    """The serials with the same title and heading, by control number."""
    catalogue, own = serial.talk.context.catalogue, serial.proposal.record
    if catalogue is None:
        return {}
    found = ((hit.id, catalogue.record(hit.id)) for hit in catalogue.find(serial.title.full_proper))
    return {
        record_id: record
        for record_id, record in found
        if record
        and record.leader[7:8] in ("s", "i")
        and _key(title_proper(record)) == _key(title_proper(own))
        and _key(link_heading(record)) == _key(link_heading(own))
    }


def qualifiers_for_a_taken_title(serial: Serial) -> list[str] | None:
    """The least that tells this serial from those with its title and heading; None if there are none."""
    own, rivals = serial.proposal.record, with_its_title(serial)
    if not rivals:
        return None
    serial.talk.notice(text("serials.title.taken", id=", ".join(rivals)), "serials.title.known", "warning")
    kinds = list(dict.fromkeys(_difference(own, rival) for rival in rivals.values()))
    return ["place", *kinds] if "year" in kinds and "place" not in kinds else kinds


def _difference(own: Record, rival: Record) -> str:
    def place(record: Record) -> str:
        return fold(both_forms(bare_name(record.value("260", "a") or record.value("264", "a")).rstrip(" :;")))

    def form(record: Record) -> str:
        return re.sub("[oq]", "s", record.value("008")[23:24].strip(" |"))

    if place(own) != place(rival):
        return "place"
    if form(own) != form(rival):
        return "medium"
    if own.value("008")[35:38] != rival.value("008")[35:38]:
        return "language"
    return "year"
