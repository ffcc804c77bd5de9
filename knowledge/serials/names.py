"""The main entry (100, 110, 111), added entries (7XX) and their bilingual equivalents (9XX)."""

import re
from typing import Any

from knowledge.decision import table
from knowledge.serials.headings import Bilingual, add_with_equivalent, body_indicator, has_word, heading, read_bilingual
from knowledge.serials.phrasing import option_label
from knowledge.serials.places import known_place
from knowledge.serials.serial import Serial
from knowledge.serials.title import put_title
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold
from knowledge.titles.generic import is_generic

_BY_MANY_HANDS = ("magazine", "newspaper", "comic", "monographic_series")


def add_name(serial: Serial, tag: str, name: Bilingual, rule: str, n: Any = None, second_indicator: str = "#") -> None:
    first = body_indicator(serial.talk, name, n) if tag.endswith("10") else "2"
    own, other = (
        heading(tag, form, first, second_indicator) for form in (name.own(serial.language), name.other(serial.language))
    )
    main = serial.proposal.record.first("100", "110", "111")
    if main is None or main.subfields != own.subfields:
        add_with_equivalent(serial.proposal, own, other, rule)


def ask_names(serial: Serial) -> None:
    talk = serial.talk
    named = _bodies_named(serial)
    row = table("serials.names.main_entry").decide(voice=(voice := _voice(serial, named)))
    if voice != "title":
        shown = {"body": named[0] if named else "", "meeting": serial.title.first_body or serial.title.proper}.get(
            voice
        )
        name = talk.required(f"serials.names.main_{voice}", read_bilingual, default=shown or None)
        add_name(serial, row.then, name, row.rule, "main")
        put_title(serial)
    # The first of those named is the one that now heads the record.
    others = named[1:] if voice == "body" or (voice != "title" and serial.title.body) else named
    # With no body in sight there is nothing to ask; "more access points" still leads here.
    is_commercial = not others and serial.kind in _BY_MANY_HANDS
    bodies = talk.lines(
        "serials.names.bodies", read_bilingual, default=others or None, assume=[] if is_commercial else None
    )
    if is_commercial and serial.publishers and voice == "title" and not bodies:
        talk.notice(text("serials.names.commercial", name=serial.publishers[0]), "serials.names.added_body", "quiet")
    for place, body in enumerate(bodies, 1):
        add_name(serial, "710", body, "serials.names.added_body", place)
    settle_official(serial)


def _voice(serial: Serial, named: list[str]) -> str:
    title = serial.title
    own_business = has_word(title.proper.partition(" ")[0], "own_business") or is_generic(
        title.full_proper, serial.title_language
    )
    if serial.kind in _BY_MANY_HANDS and not (own_business and named):
        return serial.talk.choice("serials.names.voice", assume="title")
    return serial.talk.choice("serials.names.voice", default="body" if own_business and named else None)


def _bodies_named(serial: Serial) -> list[str]:
    """The bodies in the 245 and the 260, as near to their headings as can be told."""
    responsible = serial.title.first_body
    is_credit = responsible.lstrip("[")[:1].islower() and not has_word(responsible, "body", "government")
    statements = [] if is_credit else [responsible]
    in_title = re.search(" del? (?:la )?([A-Z].+)", serial.title.proper)
    if in_title and not responsible and has_word(in_title[1].partition(" ")[0], "body", "government"):
        statements.append(in_title[1])
    statements += [name for name in serial.publishers if has_word(name, "body", "government", "government_unit")]
    return list(dict.fromkeys(likely_heading(statement) for statement in statements if statement))


def likely_heading(statement: str) -> str:
    """`Spanish = Basque`, for the cataloguer to check against the authority file."""
    forms = [re.sub(r"^\[[a-z][^\]]*\] ", "", form).strip("[] ") for form in statement.split(" = ")[:2]]
    try:
        names = read_bilingual(" = ".join(forms))
    except InputError:
        return forms[0]
    if government := next(filter(None, (_government(form.partition(", ")[0]) for form in forms)), None):
        units = [name.partition(", ")[2] for name in names]
        # A department goes straight under the place: "Bilbao. Área de Educación".
        names = government
        if all(units):
            names = Bilingual(
                *(f"{own.partition('. ')[0]}. {unit}" for own, unit in zip(government, units, strict=True))
            )
    return " = ".join(dict.fromkeys(names))


def _government(name: str) -> Bilingual | None:
    words = RULES.load("serials.names")["words"]
    if usual := words["usual_names"].get(fold(name)):
        return read_bilingual(usual)
    for office in words["local_government"]:
        found = re.fullmatch(
            rf"{office['spa']} de (.+)|(.+?)e?[kg]o {office['baq']}", name.replace("Ayto.", "Ayuntamiento")
        )
        # Without its suffix a Basque name is only trusted if it is a place we know.
        if found and ((place := known_place(found[1] or found[2])) or found[1]):
            spanish, basque = (place.spa, place.baq) if place else (found[1], found[1])
            return Bilingual(f"{spanish}. {office['spa']}", f"{basque}. {office['baq']}")
    return None


def settle_official(serial: Serial) -> None:
    bodies = serial.proposal.record.all("110", "710")
    names = [*serial.publishers, *(" ".join(body.values("ab")) for body in bodies)]
    is_public = any(body.indicators[0] == "1" for body in bodies) or any(has_word(name, "government") for name in names)
    is_official = serial.talk.yes("serials.names.official", assume="yes" if is_public else "no")
    serial.codes["official"] = "o" if is_official else " "


def ask_more_names(serial: Serial) -> None:
    talk = serial.talk
    for tag in talk.many("serials.names.more"):
        slots = {"kind": option_label("serials.names.more", tag)}
        if tag == "740":
            for title in talk.lines("serials.names.added", n=tag, slots=slots, complete="titles"):
                serial.add(heading(tag, title, second_indicator="2"), "names.added")
            continue
        rule = "serials.names.added_body" if tag == "710" else "serials.names.added"
        for place, name in enumerate(talk.lines("serials.names.added", read_bilingual, n=tag, slots=slots), 1):
            add_name(serial, tag, name, rule, f"more.{place}")
