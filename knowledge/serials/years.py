"""The years of publication, as 260 $c writes them and as the 008 codes them."""

import re
from functools import partial

from knowledge.notation.dates import Dates, parse_dates
from knowledge.serials.serial import Serial
from knowledge.shelf import text
from knowledge.text import InputError, fold

_YEAR = re.compile(
    r"""
    (?:(?P<deposit>d\.?\ ?l|l\.?\ ?g)|(?P<printing>i[mn]pr?)|(?P<copyright>cop|c|©)|(?P<about>ca))?[.:]*\ ?
    (?:(?P<printed>[0-9]{4}),?\ i\.?\ ?e\.?,?\ ?)?
    (?P<year>[0-9]{4}|[0-9]{3}[-u]|[0-9]{2}[-u]{2})\ ?(?P<doubt>\?)?-?
    """,
    re.VERBOSE,
)
_STATUS = {"current": "c", "ceased": "d", "unknown": "u"}
# An issue of these is dated when it comes out. A report for 1999 may well be published in 2000.
_DATED_ON_ISSUE = ("magazine", "newspaper", "comic", "programme")


def read_year(serial: Serial, typed: str, is_seen: bool = True, not_before: str = "") -> str:
    found = _YEAR.fullmatch(re.sub(r"[\[\]]", "", fold(typed)).strip(" ."))
    if not found:
        raise InputError(text("serials.imprint.not_a_year", typed=typed))
    year = found["year"].replace("u", "-")
    latest = int(year.replace("-", "9"))
    if latest < 1500 or int(year.replace("-", "0")) > serial.talk.context.today.year + 1:
        raise InputError(text("serials.imprint.impossible_year", year=year))
    if not_before and latest < int((first := _figures(not_before)).replace("-", "0")):
        raise InputError(text("serials.numbering.too_early", year=year, first=first))
    if found["printed"]:
        return f"{found['printed']} [i.e. {year}]"
    if found["doubt"] or found["about"] or "-" in year or "[" in typed or not is_seen:
        return f"[{'ca. ' if found['about'] else ''}{year}{found['doubt'] or ''}]"
    label = serial.words("imprint.deposit") if found["deposit"] else "imp." if found["printing"] else "cop."
    return f"{label} {year}" if any(found.group("deposit", "printing", "copyright")) else year


def _figures(year: str) -> str:
    return str(re.findall("[0-9]{2}[0-9-]{2}", year)[-1])


def _year_in(rough: str) -> str:
    found = re.search("[0-9]{4}", rough)
    return found[0] + "?" * ("?" in rough) if found else ""


def ask_first_year(serial: Serial) -> str:
    run = serial.run
    is_seen = run.basis == "first"
    shown = run.first.year if run.first else _year_in(run.began)
    proposed = shown
    if not shown and is_seen and serial.deposit_year:
        proposed = f"{serial.words('imprint.deposit')} {serial.deposit_year}"
    elif not shown and not is_seen:
        # A serial usually keeps the deposit number it began with; an annual gets a new one each year.
        only_dated = run.in_hand.year if run.in_hand and run.in_hand.number is None else ""
        proposed = f"{guess}?" if (guess := only_dated or serial.deposit_year) else ""
    # Who does not know the first issue cannot better the deposit's year, which is given as only probable.
    is_all_there_is = not shown and serial.deposit_year and run.basis in ("first", "unknown")
    is_too_late = run.in_hand and run.in_hand.year and serial.deposit_year > int(run.in_hand.year)
    is_settled = serial.kind in _DATED_ON_ISSUE and (shown or (is_all_there_is and not is_too_late))
    year = serial.talk.parsed(
        "serials.imprint.first_year",
        partial(read_year, serial, is_seen=is_seen),
        assume=proposed if is_settled else None,
        default=proposed or None,
    )
    if year:
        return year
    if run.status != "ceased" and run.in_hand and run.in_hand.year.startswith("19"):
        return "[19--?]"
    if run.status != "ceased":
        serial.talk.notice(text("serials.imprint.no_first_year"), "serials.imprint.publication", "warning")
    return ""


def ask_last_year(serial: Serial) -> str:
    run, first = serial.run, serial.years[0]
    if run.ending == "only":
        return first
    shown = run.last.end_year if run.last else _year_in(run.ceased)
    is_seen = run.ending == "seen" or serial.is_integrating
    year = serial.talk.parsed(
        "serials.imprint.last_year",
        partial(read_year, serial, is_seen=is_seen, not_before=first),
        assume=shown if shown and serial.kind in _DATED_ON_ISSUE else None,
        default=shown or None,
    )
    return year or ""


def date_statement(serial: Serial) -> str:
    first, last = serial.years
    if first and last and _figures(first) == _figures(last) and _figures(first).isdigit():
        return first
    if re.fullmatch(r"(\[[0-9]{4}\]){2}", first + last):
        return f"{first[:-1]}-{last[1:]}"
    label = first.rpartition(" ")[0]
    return f"{first}-{last.removeprefix(label + ' ') if label else last}" if first or last else ""


def coded_dates(serial: Serial) -> Dates:
    first, last = (parse_dates(year).first if year else "" for year in serial.years)
    status = serial.run.status
    known = last or (serial.run.in_hand.year if serial.run.in_hand else "")
    first = first or ("1uuu" if known.startswith("1") else "uuuu")
    return Dates(_STATUS[status], first, last or ("9999" if status == "current" else "uuuu"))
