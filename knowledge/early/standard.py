"""A record that follows BNE practice, as standard MARC 21."""

import re

from knowledge.early import first_lines
from knowledge.early.dates import read_date
from knowledge.marc.punctuation import punctuate, stores_punctuation
from knowledge.marc.record import Field, Record, Subfield, field
from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text

_HOLDINGS = "uvxy"
_RECODED = {("852", "9"): "x", ("243", "b"): "d", ("240", "t"): "l"}


def _indicators(local: Field) -> str:
    """The manual's examples carry indicators that the standard has withdrawn or never had."""
    first, second = local.indicators[:1], local.indicators[1:]
    if local.tag in ("100", "110", "111", "130", "260", "588"):
        second = " "
    if local.tag in ("700", "710", "711") and second != "2":
        second = " "
    if local.tag == "260" and first not in "23":
        first = " "
    if local.tag == "510" and first == " ":
        first = "4" if local.get("c") else "3"
    if local.tag == "561" and local.indicators == " 1":
        first, second = "1", " "
    return first + second


def _subfields(local: Field, report: list[Text]) -> list[Subfield]:
    subfields: list[Subfield] = []
    for code, value in local.subfields:
        repeated = any(code == earlier for earlier, _ in subfields)
        if new := _RECODED.get((local.tag, code)):
            report.append(text("early.standard.subfield", tag=local.tag, old=code, new=new))
            subfields.append((new, value))
        elif subfields and ((local.tag, code) == ("505", "c") or (local.tag + code in ("852q", "500a") and repeated)):
            report.append(text("early.standard.merged", tag=local.tag, code=code))
            place = -1 if code == "c" else [earlier for earlier, _ in subfields].index(code)
            subfields[place] = (subfields[place][0], subfields[place][1] + (" / " if code == "c" else "; ") + value)
        else:
            subfields.append((code, value))
    source = RULES.load("early.standard")["sources"].get(local.tag)
    # An RDA term has its code in $b; the manual's ISBD terms have none.
    if source and not local.get("2") and (local.indicators[1:] == "7" or (local.tag < "600" and not local.get("b"))):
        report.append(text("early.standard.source", tag=local.tag, code=source))
        subfields.append(("2", source))
    return subfields


def _standard(local: Field, report: list[Text]) -> Field:
    if local.is_control:
        return local
    if local.tag == "529":
        report.append(text("early.standard.first_lines"))
        return field("500", "##", ("a", first_lines.shown(local, normalised=True)))
    if local.tag in RULES.load("early.standard")["local_notes"]:
        report.append(text("early.standard.note", tag=local.tag))
        local = local._replace(tag="500", indicators="  ")
    indicators = _indicators(local)
    if indicators != local.indicators:
        old, new = (pair.replace(" ", "#") for pair in (local.indicators, indicators))
        report.append(text("early.standard.indicators", tag=local.tag, old=old, new=new))
    return Field(local.tag, indicators, tuple(_subfields(local, report)))


def _with_imprint_date(record: Record, report: list[Text]) -> Record:
    """The BNE codes a later date found inside the book; the standard codes that of 260 $c."""
    fixed = record.first("008")
    try:
        imprint = read_date(record.value("260", "c").rstrip(". "))
    except InputError:
        return record
    if fixed is None or fixed.data[6:7] not in ("s", "m"):
        return record
    coded = fixed.data[6:15]
    latest = coded[5:].strip() or coded[1:5]
    if not re.fullmatch("1[0-9]{3}", latest) or int(latest) <= imprint.latest:
        return record
    report.append(text("early.standard.date", old=coded.strip(), new=imprint.code.strip()))
    mended = fixed._replace(data=fixed.data[:6] + imprint.code + fixed.data[15:])
    return record._replace(fields=tuple(mended if one is fixed else one for one in record.fields))


def to_marc21(record: Record) -> tuple[Record, list[Text]]:
    """The record, and how each local field was mapped."""
    report: list[Text] = []
    fields = list(dict.fromkeys(_standard(local, report) for local in _with_imprint_date(record, report).fields))
    # Notes that became 500 move up among the notes; nothing else changes place.
    notes = iter(sorted((one for one in fields if one.tag[0] == "5"), key=lambda one: one.tag))
    fields = [next(notes) if one.tag[0] == "5" else one for one in fields]
    leader = record.leader
    if leader[6:7] not in _HOLDINGS:
        punctuated = [punctuate(one) for one in fields]
        if punctuated != fields or not stores_punctuation(record):
            report.append(text("early.standard.punctuation"))
        fields, leader = punctuated, leader[:18] + ("i" if leader[18:19] in "cn" else leader[18]) + leader[19:]
    return Record(leader, tuple(fields)), list(dict.fromkeys(report))
