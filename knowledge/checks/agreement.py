"""The place, frequency, language and carrier in 008 against the fields that describe them."""

import re
from functools import lru_cache

from knowledge.checks.dates import imprint_of
from knowledge.checks.finding import excerpt, shown, with_codes, with_indicator
from knowledge.checks.revision import Revision, message
from knowledge.marc import codes
from knowledge.marc.definitions.positions import code_name
from knowledge.marc.record import Field
from knowledge.notation.frequency import parse_frequency
from knowledge.serials.places import place_in
from knowledge.shelf import RULES
from knowledge.text import InputError, fold

NO_ONE_LANGUAGE = ("mul", "und", "zxx")
_LONGEST_STATEMENT = 300


def check(revision: Revision) -> None:
    if fixed := revision.fixed:
        _place(revision, fixed)
        _language(revision, fixed)
        if revision.material == "continuing":
            _frequency(revision, fixed)
        if revision.material in ("continuing", "books"):
            _carrier(revision, fixed)
    for languages in revision.all("041"):
        if languages.indicators[:1] == "0" and languages.get("h"):
            fix = with_indicator(languages, 0, "1")
            revision.report("agreement.translation", "041", message("agreement.translation"), [languages], fix)
    if revision.first("597") or revision.record.leader[7:8] == "m":
        from knowledge.early.collation import disagreement

        if difference := disagreement(revision.record):
            about = [revision.first("300"), *(note for note in revision.all("597", "500") if "Sign" in note.get("a"))]
            revision.report("agreement.signatures", "597" if revision.first("597") else "300", difference, about)


@lru_cache(maxsize=5_000)
def _countries_of(statement: str) -> list[str]:
    """The countries that have a place of this name, as far as we know; the likeliest first."""
    place = place_in(statement.rstrip(" :;,"))
    if not (place and place.country):
        return []
    return [place.country, *RULES.load("checks.agreement")["namesakes"].get(place.spa, ())]


def _place(revision: Revision, fixed: Field) -> None:
    imprint = imprint_of(revision, "a")
    code = revision.codes(15, 18).rstrip()
    if imprint is None or not codes.is_country(code) or code == "vp":
        return
    places = [place for field in revision.all("260", "264") for place in field.values("ae")]
    known = list(map(_countries_of, places))
    # A state or province has its country's last letter: nyu, xxu.
    wider = "xx" + code[2:] if len(code) == 3 else code
    if not all(known) or any(code in countries or wider in countries for countries in known):
        return
    # The place may have changed, be false, or be that of a facsimile's original.
    if revision.first("596", "534", "533", "044") or (code == "xx" and "?" in places[0]):
        return
    right = known[0][0]
    names = {"country": codes.country_name(code), "expected": codes.country_name(right)}
    said = message("agreement.place", code=code, imprint=imprint.tag, place=places[0].strip(" :;,"), **names)
    fix = with_codes(fixed, 15, right.ljust(3))
    revision.report("agreement.place", "008", said, [fixed, imprint], fix, position="15-17")


@lru_cache(maxsize=5_000)
def _frequency_codes(statement: str) -> str:
    try:
        return parse_frequency(statement).codes if len(statement) < _LONGEST_STATEMENT else ""
    except InputError:
        return ""


def _frequency(revision: Revision, fixed: Field) -> None:
    coded = revision.codes(18, 20)
    statements = revision.all("310")
    readings = [_frequency_codes(statement.get("a")) for statement in statements]
    if coded in readings or coded == "||":
        return
    if not readings or not all(readings):
        if coded[0] == "u" and coded[1] in "nrx":
            said = message("agreement.half_unknown", codes=coded)
            revision.report("agreement.frequency", "008", said, [fixed], position="18-19", doubtful=True)
        return
    statement, right = statements[-1], readings[-1]
    at = 18 if coded[0] != "|" and all(reading[0] != coded[0] for reading in readings) else 19
    code = revision.codes(at)
    if code == "|" or (at == 19 and revision.practice != "rlpe" and not (right[1] == "x" and code == "r")):
        return  # elsewhere regularity is judged from the issues, which may say more than the 310 does
    said = message(
        "agreement.frequency" if at == 18 else "agreement.regularity",
        code=shown(code),
        meaning=code_name("continuing", at, code),
        statement=excerpt(statement.get("a").rstrip(", ")),
        expected=shown(right),
    )
    doubtful = at == 19 or (revision.practice != "rlpe" and ("z" in code + right or "x" in coded + right))
    fix = with_codes(fixed, 18, right)
    revision.report("agreement.frequency", "008", said, [fixed, statement], fix, position=str(at), doubtful=doubtful)


def _language(revision: Revision, fixed: Field) -> None:
    code = revision.codes(35, 38)
    languages = next((field for field in revision.all("041") if field.indicators[1:] != "7"), None)
    if languages is None or not codes.is_language(code):
        return
    listed = re.findall("...", "".join(value.strip() for value in languages.values("a") or languages.values("d")))
    if not listed or code == listed[0] or not codes.is_language(listed[0]):
        return
    if code in NO_ONE_LANGUAGE and (len(listed) > 1 or code != "mul"):
        return
    said = message("agreement.language", code=code, first=listed[0])
    fix = with_codes(fixed, 35, listed[0])
    revision.report(
        "agreement.language", "008", said, [fixed, languages], fix, position="35-37", doubtful=code in listed
    )


def _carrier(revision: Revision, fixed: Field) -> None:
    form = revision.codes(23)
    starts: dict[str, list[str]] = RULES.load("checks.agreement")["carriers"]
    carriers = [field for field in revision.all("007") if field.data[:1] in ("c", "h")]
    if form in starts and any(carrier.data.startswith(tuple(starts[form])) for carrier in carriers):
        return
    slots = {"code": shown(form), "meaning": code_name("continuing", 23, form)} if form in starts or carriers else {}
    if form in starts and not carriers:
        revision.report("agreement.carrier", "007", message("agreement.no_007", **slots), [fixed])
    elif carriers and (form in starts or (form == " " and not _describes_something_else(revision))):
        carrier = carriers[0]
        kind = carrier.data[:2]
        right = next((code for code, kinds in starts.items() if kind.startswith(tuple(kinds))), "")
        if revision.practice == "rlpe" and right == "q":
            right = "s"  # its list for this position has no q
        named = code_name("007" + kind[0], 1, kind[1:])
        said = message("agreement.carrier", carrier=kind, carrier_meaning=named, **slots)
        fix = with_codes(fixed, 23, right) if right else None
        revision.report("agreement.carrier", "008", said, [fixed, carrier], fix, position="23")


def _describes_something_else(revision: Revision) -> bool:
    """A printed item's 007 may be that of its accompanying material or, outside the RLPE, of another version."""
    described = fold(revision.record.value("300", "a"))
    if any(words in described for words in RULES.load("checks.agreement")["extents"]["online"]):
        return False
    if any(extent.get("e") for extent in revision.all("300")) or len(revision.all("300")) > 1:
        return True
    return revision.practice != "rlpe" and bool(revision.first("530", "856", "776", "006"))
