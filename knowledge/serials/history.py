"""What changed while the title stayed: frequency, body, publisher, place and size."""

import re
from functools import partial

from knowledge.serials.frequency import ask_former_frequencies
from knowledge.serials.headings import likely_heading, read_bilingual
from knowledge.serials.imprint import ask_country
from knowledge.serials.names import add_name
from knowledge.serials.phrasing import in_angle_brackets, option_label, point_in_run
from knowledge.serials.serial import Serial
from knowledge.shelf import text
from knowledge.text import InputError
from knowledge.titles.generic import is_generic

MOST_NOTED = 3
# The note's tag and wording for each kind of name.
_NOTES = {"body": ("550", "body"), "issuing_body": ("550", "publisher"), "publisher": ("596", "publisher")}


def ask_changes(serial: Serial) -> None:
    changes = serial.talk.many("serials.history.what")
    if "frequency" in changes:
        ask_former_frequencies(serial)
    for kind in _NOTES:
        if kind in changes:
            _names(serial, kind)
    if "place" in changes:
        _place(serial)
    if "size" in changes:
        serial.note("597", serial.words("collection.size_varies"), "notes.597")


def _change(typed: str) -> tuple[str, str]:
    """When, if it is said, and who."""
    dated = re.fullmatch(r"([^:]*[0-9][^:]*): ?(.*)", typed)
    when, name = (dated[1].strip("<> "), dated[2]) if dated else ("", typed)
    if not re.search(r"[^\W\d_]", name):
        raise InputError(text("serials.imprint.no_name"))
    return in_angle_brackets(when), name


def _names(serial: Serial, kind: str) -> None:
    talk = serial.talk
    tag, wording = _NOTES[kind]
    rule = "history.body" if tag == "550" else "history.publisher"
    if tag == "550" and not serial.is_integrating and is_generic(serial.title.full_proper, serial.title_language):
        talk.notice(text("serials.history.generic"), "serials.history.new_record", "warning")
    changes = talk.lines(
        "serials.history.names", _change, n=kind, slots={"kind": option_label("serials.history.what", kind)}
    )
    if all(re.search("[0-9]{4}", when) for when, _ in changes):
        changes.sort(key=lambda change: re.findall("[0-9]{4}", change[0]))
    undated = "earlier" if serial.is_integrating else "later"
    for when, name in changes if len(changes) <= MOST_NOTED else ():
        # These notes give no parallel statements.
        slots = {"when": when, "name": name.partition(" = ")[0]}
        serial.note(tag, serial.words(f"history.{wording}" if when else f"history.{wording}_{undated}", **slots), rule)
    if len(changes) > MOST_NOTED:
        serial.note(tag, serial.words(f"history.{wording}_varies"), rule)
    for place, (_, name) in enumerate(changes if tag == "550" else (), 1):
        n = f"{kind}.{place}"
        body = talk.required(
            "serials.history.heading", read_bilingual, n=n, slots={"name": name}, default=likely_heading(name)
        )
        add_name(serial, "710", body, "serials.history.body", n)


def _place(serial: Serial) -> None:
    talk = serial.talk
    if serial.is_integrating:
        note = serial.words("history.former_place", place=talk.text("serials.history.former_place"))
    else:
        place = talk.text("serials.history.place")
        since = talk.required("serials.notes.since", partial(point_in_run, language=serial.language), n="place")
        note = serial.words("collection.moved", since=since, place=place)
    serial.note("596", note, "history.publisher")
    if not serial.is_integrating:
        ask_country(serial, place, "now")
