"""The holdings record: everything that is true of this copy and not of the edition."""

import re
from typing import NamedTuple

from knowledge.early import headings, volumes
from knowledge.early.book import LANGUAGE, PROFILE, words
from knowledge.interview.proposal import Proposal
from knowledge.interview.talk import Talk
from knowledge.marc.record import Subfield, control, field
from knowledge.shelf import RULES, text
from knowledge.text import InputError

_LEADERS = {False: "00000nx  a22000002n 4500", True: "00000nv  a22000004n 4500"}  # by "in several parts"
_REGISTER_DIGITS = 8


class Copy(NamedTuple):
    """What the description has already found out about the copy."""

    agency: str
    volumes: int = 1
    lacks_title_page: bool = False
    rule: str = ""  # a play torn out of a volume, or bound with others
    note: str = ""  # its issue or state


def _register_number(typed: str) -> str:
    """The BNE's own numbers are MO and eight digits; any other stays as typed."""
    own = re.fullmatch(rf"MO ?([0-9]{{1,{_REGISTER_DIGITS}}})", typed, re.IGNORECASE)
    return f"MO{own[1].zfill(_REGISTER_DIGITS)}" if own else typed


def _owner(line: str) -> tuple[str, str]:
    """In direct order, with the dates in parentheses."""
    part, name = volumes.with_part(line)
    if "|" in name or not re.search(r", [0-9]{4}\??-", name) or len(name.split(", ")) != 3:
        return part, name
    person = headings.person(name)
    dates = dict(person.subfields).get("d")
    return part, f"{person.direct} ({dates})" if dates and person.indicator == "1" else name


def _acquisitions(talk: Talk, record: Proposal, in_parts: bool) -> str:
    """Adds 541 and gives 008/07."""
    methods: list[str] = []
    while not methods or (in_parts and talk.yes("early.copy.another_acquisition", n=len(methods))):
        n = len(methods) + 1
        method = talk.choice("early.copy.method", n=n)
        methods.append(RULES.load("early.copy")["methods"][method])
        if method == "historic":
            continue
        part = talk.text("early.copy.acquired_part", n=n) if in_parts else ""
        source, _, place = talk.text("early.copy.acquired_from", n=n).partition(" : ")
        date = talk.text("early.copy.acquired_on", n=n)
        lot = talk.text("early.copy.lot", n=n) if method == "auction" else ""
        owner = talk.text("early.copy.seller", n=n) if method in ("auction", "purchase") and source else ""
        how = words(f"copy.{method}")
        if source:
            feminine = source.split()[0].lower() in RULES.load("early.copy")["feminine"]
            how = words("copy.bought_from" if methods[-1] == "p" else "copy.received_from", how=how)
            how += words("copy.article") if feminine else ""
        subfields = ("3", part), ("c", how), ("a", source), ("b", place), ("d", date), ("e", lot), ("f", owner)
        record.add(field("541", "##", *subfields), "early.copy.acquisition")
    return methods[0]


def _preservation(talk: Talk, record: Proposal) -> None:
    found = talk.many("early.copy.damage")
    today = talk.context.today.strftime("%Y%m%d")
    if states := [("l", words(f"copy.{state}")) for state in found if state != "boxed"]:
        part = talk.text("early.copy.damaged_part")
        remark = talk.text("early.copy.other_damage") if "other_damage" in found else ""
        subfields = ("3", part), ("a", words("copy.evaluate")), ("c", today), *states, ("x", remark)
        record.add(field("583", "1#", *subfields), "early.copy.action")
    if "boxed" in found:
        record.add(field("583", "1#", ("a", words("copy.boxed")), ("c", today)), "early.copy.action")


def _marks(talk: Talk) -> list[Subfield]:
    notes = []
    for mark in talk.many("early.copy.marks"):
        if mark in ("marginalia", "convents"):
            notes.append(words(f"copy.{mark}"))
            continue
        kind = talk.steps["early.copy.marks"].question.describe(mark)
        for quoted in talk.lines("early.copy.mark_text", n=mark, slots={"mark": kind}):
            placed = re.fullmatch(r"(en [^:]{1,60}): (.+)", quoted)
            where, quoted = (f" {placed[1]}", placed[2]) if placed else ("", quoted)
            notes.append(words("copy.quoted", mark=words(f"copy.{mark}"), where=where, text=quoted.strip('"“”«»')))
    return [("z", note) for note in notes]


def _numbers(typed: list[str], held: list[volumes.Volume]) -> tuple[list[Subfield], list[str]]:
    """What goes in 852, and what goes in each volume's 863."""
    if len(held) == len(set(typed)) == len(typed) > 1:
        return [], typed
    own = [number for number in typed if number.startswith("MO")]
    others = [words("copy.other_number", number=number) for number in typed if number not in own]
    return [*(("9", number) for number in own[:1]), *(("x", number) for number in own[1:] + others)], []


def _fixed(talk: Talk, method: str, complete: bool, extras: list[str]) -> str:
    today = talk.context.today.strftime("%y%m%d")
    lending = talk.choice("early.copy.lending", assume=None if "restricted" in extras else "a")
    copying = "a" if talk.yes("early.copy.reproduction", assume=None if "restricted" in extras else "yes") else "b"
    return f"{today}2{method}    8   {'1' if complete else '2'}001{lending}{copying}{LANGUAGE}0{today}"


def _binding(line: str) -> tuple[str, str]:
    """`Pergamino` alone is `Encuadernación en pergamino`."""
    part, note = volumes.with_part(line)
    if not note:
        raise InputError(text("common.answer_needed"))
    usual = RULES.entry("question", "early.copy.binding")["suggestions"]
    whole = [said for said in usual if re.fullmatch(rf"\w+ (?:en )?{re.escape(note.rstrip('.'))}", said, re.IGNORECASE)]
    return part, whole[0] if whole else note


def describe_holdings(talk: Talk, copy: Copy) -> None:
    shelfmark = talk.text("early.copy.shelfmark")
    record = talk.propose("holdings", text("early.copy.record"), _LEADERS[copy.volumes > 1], PROFILE)
    record.leader_rule = "early.copy.coding"
    record.add(control("007", "ta"), "early.copy.coding", using=())
    for part, binding in talk.lines("early.copy.binding", _binding):
        record.add(field("563", "##", ("3", part), ("a", binding)), "early.copy.binding")
    options = RULES.entry("question", "early.copy.extras")["options"]
    extras = talk.many("early.copy.extras", only=[name for name in options if name != "parts" or copy.volumes == 1])

    def lines(name: str) -> list[str]:
        return talk.lines(f"early.copy.{name}") if name in extras else []

    held = volumes.ask_volumes(talk, copy.volumes) if copy.volumes > 1 or "parts" in extras else []
    record.leader = _LEADERS[bool(held)]
    method = _acquisitions(talk, record, bool(held)) if "acquisition" in extras else "u"
    for part, owner in talk.lines("early.copy.owners", _owner) if "owners" in extras else ():
        record.add(field("561", "1#", ("3", part), ("a", owner)), "early.copy.provenance")
    notes = _marks(talk) if "marks" in extras else []
    if "preservation" in extras:
        _preservation(talk, record)
    defects = [words("copy.no_title_page")] * copy.lacks_title_page + lines("defects")
    torn_out = copy.rule == "early.theatre.torn_out"
    if torn_out:
        defects.append(words("copy.only_contains", play=talk.text("early.theatre.only_play")))
    whole_set = volumes.ask_whole(talk, held, copy.volumes) if held else True
    evident = "yes" if torn_out or not whole_set else None if "defects" in extras else "no"
    complete = not talk.yes("early.copy.much_missing", assume=evident)
    old_shelfmarks = lines("old_shelfmarks")
    typed = talk.lines("early.copy.numbers", _register_number) if "numbers" in extras else []
    numbers, volume_numbers = _numbers(typed, held)
    bound_with = "bound_with" in extras or copy.rule == "early.theatre.bound_together"
    public = [copy.note, words("copy.bound_with") * bound_with, words("copy.pending") * (not shelfmark)]
    location = field(
        "852",
        "40",
        ("a", copy.agency),
        *numbers,
        ("j", shelfmark),
        ("d", "-".join(dict.fromkeys(old_shelfmarks[:1] + old_shelfmarks[-1:])) if held else "; ".join(old_shelfmarks)),
        ("c", talk.text("early.copy.location") if "location" in extras else ""),
        *(("q", defect) for defect in defects),
        *notes,
        *(("z", note) for note in public + lines("public_notes")),
        *(("x", note) for note in lines("private_notes")),
    )
    record.add(location, "early.copy.location")
    record.add(control("008", _fixed(talk, method, complete, extras)), "early.copy.coding")
    if held:
        volumes.add_volumes(talk, record, held, whole_set, volumes.Details(old_shelfmarks, volume_numbers, defects))
