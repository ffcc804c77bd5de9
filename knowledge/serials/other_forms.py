"""The same serial on another carrier: 530, 776, and the move from print to online (annex 3)."""

from functools import partial

from knowledge.interview.question import question
from knowledge.marc.links import valid_issn
from knowledge.notation import issn
from knowledge.serials.addresses import ask_addresses
from knowledge.serials.closing import close
from knowledge.serials.phrasing import capitalised, option_label, point_in_run
from knowledge.serials.serial import Serial
from knowledge.serials.twins import Twin, in_the_catalogue
from knowledge.shelf import text
from knowledge.text import InputError


def ask_other_forms(serial: Serial) -> list[Twin]:
    others = [
        option.value for option in question("serials.forms.carriers", "many").options if option.value != serial.carrier
    ]
    carriers = serial.talk.many("serials.forms.carriers", only=others)
    return [twin for carrier in carriers if (twin := _other_form(serial, carrier))]


def _other_form(serial: Serial, carrier: str) -> Twin | None:
    talk = serial.talk
    slots = {"carrier": option_label("serials.forms.carriers", carrier)}
    read_point = partial(point_in_run, language=serial.language)
    extent = ""
    if carrier == "online":
        partial_forms = ("all", "subscription", "last_year", "last_issue")
        extent = talk.choice("serials.forms.online", only=None if serial.carrier == "paper" else partial_forms)
    on = serial.words(f"forms.on_{extent if extent not in ('', 'all', 'only') else carrier}")
    is_whole_run = extent in ("last_year", "last_issue", "only")
    since = None if is_whole_run else talk.parsed("serials.forms.since", read_point, n=carrier, slots=slots)
    note = (
        serial.words("forms.available_since", on=on, since=since) if since else serial.words("forms.available", on=on)
    )
    serial.note("530", capitalised(note), "forms.available")
    succession = ""
    if extent == "only":
        succession = "785"
        moved = talk.required("serials.forms.moved", read_point)
        serial.note("580", serial.words("collection.online_only_since", since=moved), "forms.moved")
        close(serial)
    elif carrier == "paper" and serial.carrier == "online" and talk.yes("serials.forms.replaces_print"):
        succession = "780"
    if carrier == "braille":
        return None
    # Another physical carrier is always catalogued by itself; a web version may be no more than an address.
    found = in_the_catalogue(serial, carrier)
    is_settled = found or succession or "online" not in (carrier, serial.carrier)
    if talk.yes("serials.forms.catalogued", n=carrier, slots=slots, assume="yes" if is_settled else None):
        recorded = valid_issn(found) if found else None
        number = talk.parsed(
            "serials.forms.issn", partial(_other_issn, serial), n=carrier, slots=slots, assume=recorded
        )
        # Another ISSN than the record's means that it is another serial's.
        return Twin(carrier, number or "", succession, found if (number or "") == recorded else None)
    if carrier == "online":
        ask_addresses(serial, is_restricted=extent == "subscription")
    return None


def _other_issn(serial: Serial, typed: str) -> str:
    if (number := issn.normalise(typed)) == serial.proposal.record.value("022", "a"):
        raise InputError(text("serials.forms.same_issn"))
    return number
