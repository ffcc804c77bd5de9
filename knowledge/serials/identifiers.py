"""Legal deposit (017), ISSN (022), key title (222) and the cataloguing agency (040)."""

import re
from functools import partial

from knowledge.interview.library import language_of_cataloguing, library_code
from knowledge.language.articles import nonfiling
from knowledge.marc.record import Field, Subfield, field
from knowledge.notation import issn
from knowledge.notation.deposit import parse_deposit
from knowledge.serials.phrasing import option_label
from knowledge.serials.serial import Serial
from knowledge.shelf import text
from knowledge.text import InputError, Text

_CORRECTED = re.compile(r"(.+?),? \[?i\. ?e\.,? ([^\]]+)\]?(.*)")
_SIC = re.compile(r"\s*[\[(]?\bsic\b[\])]?", re.IGNORECASE)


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


def _deposit(typed: str, this_year: int) -> tuple[int, bool, Field]:
    corrected = _CORRECTED.fullmatch(typed)
    deposit = parse_deposit(corrected[2] + corrected[3] if corrected else typed, this_year)
    wrong = _misprinted(corrected[1]) if corrected else ""
    return deposit.year, deposit.known_province, field("017", "##", *deposit.subfields, ("z", wrong))


def _in_order(deposit: tuple[int, bool, Field]) -> tuple[int, int]:
    year, _, number = deposit
    return year, int(re.findall("[0-9]+", number.get("a"))[0])


def ask_deposit(serial: Serial) -> None:
    talk = serial.talk
    deposits = talk.lines("serials.numbers.deposit", partial(_deposit, this_year=talk.context.today.year))
    unique = list(dict.fromkeys(sorted(deposits, key=_in_order)))
    for place, (_, is_known, number) in enumerate(unique):
        serial.put(f"017 {place}", number, "numbers.deposit")
        if not is_known:
            talk.notice(
                text("serials.numbers.odd_province", number=number.get("a")), "serials.numbers.deposit", "warning"
            )
    serial.deposit_year = unique[0][0] if unique else 0


def _issn_and_key_title(typed: str) -> tuple[Subfield, str]:
    number, _, key_title = (part.strip() for part in typed.partition("="))
    printed = issn.as_printed(_SIC.sub("", number)) if _SIC.search(number) else ""
    if printed and key_title:
        raise InputError(text("serials.numbers.key_needs_issn"))
    if printed:
        return ("y", printed), ""
    try:
        return ("a", issn.normalise(number)), key_title
    except InputError as error:
        issn.as_printed(number)  # if it is not even shaped like an ISSN, that is the fault to tell
        raise InputError(Text.join(" ", (error.text, text("serials.numbers.keep_wrong")))) from None


def ask_issn(serial: Serial) -> None:
    found = serial.talk.parsed("serials.numbers.issn", _issn_and_key_title)
    if found is None:
        return
    number, key_title = found
    serial.put("022", field("022", "##", number), "numbers.issn")
    if key_title:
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
