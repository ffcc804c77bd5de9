"""Legal deposit (017), ISSN (022), key title (222) and the cataloguing agency (040)."""

import re
from functools import partial
from typing import NamedTuple

from knowledge.interview.library import language_of_cataloguing, library_code
from knowledge.interview.question import question
from knowledge.language.articles import nonfiling
from knowledge.marc.record import Field, field
from knowledge.notation import issn
from knowledge.notation.deposit import parse_deposit
from knowledge.serials.phrasing import option_label
from knowledge.serials.serial import Serial
from knowledge.shelf import text
from knowledge.text import InputError, Text

_CORRECTED = re.compile(r"(.+?),? \[?i\. ?e\.,? ([^\]]+)\]?(.*)")
_SIC = re.compile(r"\s*[\[(]?\bsic\b[\])]?", re.IGNORECASE)
_AN_ISSN = re.compile(r"\W*(?:[ep][- ]?)?I\.? ?S\.? ?S\.? ?N|[0-9]", re.IGNORECASE)
_NEXT_NUMBER = re.compile(r"(?<=[0-9Xx)])[.,;]? (?:[-–/|·] )?(?=ISSN|D\. ?L\.|L\. ?G\.|Dep[oó]sito [Ll]egal)")


class _Deposit(NamedTuple):
    year: int
    number: int
    field: Field
    is_of_known_office: bool


class _Issn(NamedTuple):
    code: str  # its subfield
    number: str
    key_title: str


def ask_agency(serial: Serial, required_language: str | None) -> None:
    talk = serial.talk
    code = library_code(talk)
    serial.language = language_of_cataloguing(talk, required_language)
    agency = field("040", "##", ("a", code), ("b", serial.language), ("c", "ELS"))
    serial.proposal.add(agency, "serials.numbers.agency", using=serial.asked("library."))
    if not code:
        talk.notice(text("serials.numbers.no_code"), "serials.numbers.agency", "warning")


def _misprinted(typed: str) -> str:
    try:
        return parse_deposit(typed, misprint=True).number
    except InputError:
        return typed


def _deposit(typed: str, this_year: int) -> _Deposit:
    corrected = _CORRECTED.fullmatch(typed)
    deposit = parse_deposit(corrected[2] + corrected[3] if corrected else typed, this_year)
    wrong = _misprinted(corrected[1]) if corrected else ""
    serial_number = int(re.findall("[0-9]+", deposit.number)[0])
    return _Deposit(
        deposit.year, serial_number, field("017", "##", *deposit.subfields, ("z", wrong)), deposit.known_province
    )


def _issn(typed: str) -> _Issn:
    number, _, key_title = (part.strip() for part in typed.partition("="))
    if _SIC.search(number):
        if key_title:
            raise InputError(text("serials.numbers.key_needs_issn"))
        return _Issn("y", issn.as_printed(_SIC.sub("", number)), "")
    try:
        return _Issn("a", issn.normalise(number), key_title)
    except InputError as error:
        issn.as_printed(number)  # if it is not even shaped like an ISSN, that is the fault to tell
        raise InputError(Text.join(" ", (error.text, text("serials.numbers.keep_wrong")))) from None


def _numbers(lines: list[str], this_year: int) -> tuple[list[_Deposit], list[_Issn]]:
    # A masthead often has both on one line.
    typed = [part.strip(" ,;") for line in lines for part in _NEXT_NUMBER.split(line) if part.strip(" ,;")]
    deposits = {_deposit(number, this_year) for number in typed if not _AN_ISSN.match(number)}
    issns = list(dict.fromkeys(_issn(number) for number in typed if _AN_ISSN.match(number)))
    if sum(number.code == "a" for number in issns) > 1:
        raise InputError(text("serials.numbers.one_issn"))
    return sorted(deposits), sorted(issns)


def ask_numbers(serial: Serial) -> None:
    talk = serial.talk
    read = partial(_numbers, this_year=talk.context.today.year)
    deposits, issns = talk.ask(question("serials.numbers.printed", "lines"), read)
    for place, deposit in enumerate(deposits):
        serial.put(f"017 {place}", deposit.field, "numbers.deposit")
        if not deposit.is_of_known_office:
            doubt = text("serials.numbers.odd_province", number=deposit.field.get("a"))
            talk.notice(doubt, "serials.numbers.deposit", "warning")
    serial.deposit_year = deposits[0].year if deposits else 0
    if issns:
        serial.put("022", field("022", "##", *((found.code, found.number) for found in issns)), "numbers.issn")
    if issns and (key_title := issns[0].key_title):
        qualified = re.fullmatch(r"(.+?) \((.+)\)", key_title)
        title, qualifier = qualified.groups() if qualified else (key_title, "")
        skipped = nonfiling(title, serial.title_language)
        serial.put("222", field("222", f"#{skipped}", ("a", title), ("b", qualifier)), "numbers.key_title")


def ask_other_numbers(serial: Serial) -> None:
    talk = serial.talk
    current = serial.field("022")
    subfields = list(current.subfields) if current else []
    kinds = talk.many("serials.numbers.others", only=None if serial.deposit_year else "lmyz")
    for code in sorted(set(kinds) - {"deposit"}):
        slots = {"kind": option_label("serials.numbers.others", code)}
        if code == "l":
            subfields.append((code, talk.required("serials.numbers.other_issn", issn.normalise, n=code, slots=slots)))
        else:
            read = issn.as_printed if code == "y" else issn.normalise
            subfields += [
                (code, number) for number in talk.lines("serials.numbers.other_issn", read, n=code, slots=slots)
            ]
        serial.put("022", field("022", "##", *sorted(dict.fromkeys(subfields), key=lambda s: s[0])), "numbers.issn")
    place = 0
    while "deposit" in kinds and (deposit := serial.field(f"017 {place}")):
        shown = {"number": deposit.get("a")}
        if wrong := talk.parsed("serials.numbers.wrong_deposit", _misprinted, n=place + 1, slots=shown):
            serial.put(f"017 {place}", deposit.with_subfields((*deposit.subfields, ("z", wrong))), "numbers.deposit")
        place += 1
