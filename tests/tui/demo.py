"""A small interview with every kind of question, so that the front ends are tested apart from the rule books."""

from argparse import Namespace

from knowledge.display import Alignment, Column, Paragraph
from knowledge.interview.library import library_code
from knowledge.interview.question import Option, Question
from knowledge.marc.formats import read_text
from knowledge.marc.record import field
from knowledge.rule import Citation
from knowledge.text import InputError, Text

RULE = "minor.3"
LEADER = "00000nas a2200000 c 4500"
RECORD = f"=LDR  {LEADER}\n=001  77\n=008  990315c19999999sp\\qr\\p\n=245  03$aLa voz del valle\n"
OTHER_RECORD = f"=LDR  {LEADER}\n=001  78\n=245  00$aAiara hoy\n"
TOWNS = [f"Town {number}" for number in range(1, 41)] + ["Iruña"]


def options(**changed):
    usual = {"ui": "en", "plain": False, "profile": "", "language": "", "to": "", "output": "", "json": False}
    return Namespace(**usual | {"command": "describe"} | changed)


def asked(key, kind, labels=(), **attributes):
    choices = tuple(Option("?" if label == "Unknown" else label.lower(), Text.literal(label)) for label in labels)
    prompt, why = Text.literal(f"Which {key}?"), Text.literal(f"Because of the {key}.")
    return Question(key, kind, prompt, why, Citation("rlpe", "T245"), options=choices, **attributes)


def title(typed):
    return read_text(typed)[0].value("245", "a") if "\n" in typed else typed


def year(typed):
    if not typed.isdecimal() and typed != "?":
        raise InputError(Text.literal(f"{typed} is not a year"))
    return typed


def interview(talk):
    name = talk.ask(asked("title", "record", palette="¶ § †", complete="titles"), title)
    proposal = talk.propose("new", Text.literal("The new record"), LEADER, "rlpe")
    proposal.add(field("245", "00", ("a", name)), RULE, Text.literal("As it stands on the item"))
    verdict = talk.ask(asked("verdict", "choice", ["Minor", "Major"], overrules=True), str, assume="minor")
    columns = (Column("La", "La", 1, 1), Column("voz", "voces", 2, 2, "minor", Text.literal("plural"), RULE))
    talk.pin("verdict", Alignment(columns), Paragraph(Text.literal(f"Verdict: {verdict}"), "verdict", RULE))
    town = talk.ask(asked("town", "choice", [*TOWNS, "Unknown"], default="town 2", unknown=True), str)
    date = talk.ask(asked("year", "text", unknown=True, suggestions=("1999", "2020")), year)
    proposal.add(field("260", "##", ("a", town), ("c", date)), RULE)
    for extra in talk.ask(asked("extras", "many", ["Maps", "Plans", "Music"]), list):
        proposal.add(field("500", "##", ("a", extra)), RULE)
    for person in talk.ask(asked("people", "lines", optional=True), list):
        proposal.add(field("700", "1#", ("a", person)), RULE)
    proposal.add(field("040", "##", ("a", library_code(talk)), ("b", "spa")), RULE)


# One answer a line, as line mode takes them; `people` ends with an empty one.
LINES = ["La voz", "Iruña", "1999", "1 3", "Ane", "Jon", "", "O1000"]
