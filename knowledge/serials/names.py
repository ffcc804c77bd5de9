"""The main entry (100, 110, 111), added entries (7XX) and their bilingual equivalents (9XX)."""

import re
from typing import Any

from knowledge.decision import table
from knowledge.interview.question import question
from knowledge.language.articles import nonfiling
from knowledge.marc.record import field
from knowledge.serials.headings import (
    Bilingual,
    add_with_equivalent,
    body_indicator,
    has_word,
    heading,
    likely_heading,
    read_bilingual,
)
from knowledge.serials.phrasing import option_label
from knowledge.serials.serial import Serial
from knowledge.serials.title import put_title
from knowledge.shelf import text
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
    statements += [
        name
        for name in serial.publishers
        if name not in serial.companies and has_word(name, "body", "government", "government_unit")
    ]
    return list(dict.fromkeys(likely_heading(statement) for statement in statements if statement))


def settle_official(serial: Serial) -> None:
    bodies = serial.proposal.record.all("110", "710")
    names = [*serial.publishers, *(" ".join(body.values("ab")) for body in bodies)]
    is_public = any(body.indicators[0] == "1" for body in bodies) or any(has_word(name, "government") for name in names)
    is_official = serial.talk.yes("serials.names.official", assume="yes" if is_public else "no")
    serial.codes["official"] = "o" if is_official else " "


def ask_more_names(serial: Serial) -> None:
    talk = serial.talk
    offered = {option.value for option in question("serials.names.more", "many").options}
    has_author = serial.proposal.record.first("100", "110", "111") is not None
    for tag in talk.many("serials.names.more", only=offered if has_author else offered - {"243"}):
        if tag == "243":
            _collective_title(serial)
            continue
        slots = {"kind": option_label("serials.names.more", tag)}
        if tag == "740":
            for title in talk.lines("serials.names.added", n=tag, slots=slots, complete="titles"):
                serial.add(heading(tag, title, second_indicator="2"), "names.added")
            continue
        rule = "serials.names.added_body" if tag == "710" else "serials.names.added"
        for place, name in enumerate(talk.lines("serials.names.added", read_bilingual, n=tag, slots=slots), 1):
            add_name(serial, tag, name, rule, f"more.{place}")


def _collective_title(serial: Serial) -> None:
    title = serial.talk.required("serials.names.collective", read_bilingual)
    forms = title.own(serial.language), title.other(serial.language)
    own, other = (field("243", f"1{nonfiling(form)}", ("a", form)) for form in forms)
    add_with_equivalent(serial.proposal, own, other, "serials.names.collective")
