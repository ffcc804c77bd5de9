"""The record of the same serial on another carrier, and what each of the two says of the other (annex 3)."""

from functools import partial
from typing import NamedTuple

from knowledge.interview.proposal import Proposal
from knowledge.linking.carriers import carrier_shown, qualifier
from knowledge.linking.sides import Side, short_title
from knowledge.linking.succession import close_record
from knowledge.linking.versions import note_other_form
from knowledge.marc.links import link_field, reciprocal
from knowledge.marc.record import Record, field
from knowledge.profiles import cataloguing_language, profile, profile_of
from knowledge.serials.known import with_its_title
from knowledge.serials.phrasing import phrase, point_in_run
from knowledge.serials.serial import Serial
from knowledge.serials.uniform import Qualifiers, fixed_qualifier, uniform_title
from knowledge.shelf import text
from knowledge.text import Text


class Twin(NamedTuple):
    """Another carrier that has a record of its own."""

    carrier: str
    issn: str
    succession: str = ""  # 780 or 785, where one took the other's place
    record: Record | None = None  # from the library's index


def in_the_catalogue(serial: Serial, carrier: str) -> Record | None:
    found = [record for record in with_its_title(serial).values() if carrier_shown(record) == carrier]
    return found[0] if len(found) == 1 else None


def link_twins(serial: Serial, twins: list[Twin], qualifiers: Qualifiers) -> None:
    this = Side(serial.proposal, serial.language)
    for twin in twins:
        other = _in_hand(serial, twin, twin.record) if twin.record else _not_in_hand(serial, twin, qualifiers)
        note_other_form(other, serial.carrier, "serials.forms.available")
        links = [("776", "0#", "twin"), *([(twin.succession, "00", "moved")] if twin.succession else [])]
        for tag, indicators, rule in links:
            serial.add(link_field(tag, indicators, other.record, profile("rlpe")), f"forms.{rule}")
            other.link(reciprocal(tag, indicators[1])[0], indicators, this, f"serials.forms.{rule}")
        if twin.succession == "780":
            _end_the_print(serial, other, twin.carrier)
        if other.typed and (reminder := other.reminder()):
            serial.talk.notice(reminder, "serials.forms.twin")


def _in_hand(serial: Serial, twin: Twin, record: Record) -> Side:
    own = profile_of(record, "rlpe")
    proposal = serial.talk.propose(f"twin.{twin.carrier}", Text.literal(short_title(record)), record.leader, own.name)
    proposal.keep(record.fields)
    side = Side(proposal, cataloguing_language(record, own))
    side.qualify(qualifier(twin.carrier, side.language))
    return side


def _not_in_hand(serial: Serial, twin: Twin, qualifiers: Qualifiers) -> Side:
    """No record to hand over: its fields are only told."""
    own = serial.proposal.record
    proposal = Proposal(f"twin.{twin.carrier}", serial.proposal.label, own.leader, "rlpe")
    proposal.keep((*own.all("008", "100", "110", "111"), field("022", "##", ("a", twin.issn))))
    title = uniform_title(serial, {**qualifiers, "medium": fixed_qualifier(twin.carrier)}, serial.language)
    proposal.add(title, "serials.forms.twin")
    return Side(proposal, serial.language, typed=True)


def _end_the_print(serial: Serial, printed: Side, key: str) -> None:
    talk = serial.talk
    if printed.typed:
        return talk.notice(text("serials.forms.close_the_print"), "serials.forms.moved")
    moved = talk.required("serials.forms.moved", partial(point_in_run, language=printed.language), n="twin")
    note = phrase("serials.collection.online_only_since", printed.language, since=moved)
    printed.note("580", note, "serials.forms.moved")
    return close_record(talk, printed, f"twin.{key}")
