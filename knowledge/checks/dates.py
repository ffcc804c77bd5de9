"""008/06-14 against itself, against the leader, and against the dates of publication."""

import re
from functools import lru_cache

from knowledge.checks.finding import Change, excerpt, shown, with_codes
from knowledge.checks.revision import Revision, message
from knowledge.marc.definitions.positions import code_name
from knowledge.marc.record import Field
from knowledge.notation.dates import Dates, parse_dates
from knowledge.text import InputError, fold

_YEAR = re.compile(r"(?<![0-9])(?:[12][0-9]{3}|[12][0-9]{2}-|[12][0-9]--)(?![0-9])")
_SHORT_YEAR = re.compile(r"(?<![0-9])([12][0-9])[0-9]{2}[-/]([0-9]{2})(?![0-9])")
_CODED = re.compile(r"[0-9u]{4}")
_CONTINUING = "cdu"
_SECOND_DATE = {"c": "9999", "u": "uuuu", "s": "    "}
_LAG = 2  # years between what a serial covers and its publication; MARC 21 codes the first, and 260 has the second


def check(revision: Revision) -> None:
    if not revision.fixed or revision.codes(6) in "|b" or not _CODED.fullmatch(revision.codes(7, 11)):
        return
    imprint = imprint_of(revision, "c")
    if not _is_consistent(revision, revision.fixed, imprint) or not imprint or _is_reproduction(revision):
        return
    if revision.codes(6) in _CONTINUING:
        _serial(revision, revision.fixed, imprint)
    elif revision.practice == "bne":
        _early_book(revision, revision.fixed, imprint)
    else:
        _monograph(revision, revision.fixed, imprint)


def imprint_of(revision: Revision, code: str) -> Field | None:
    """The first statement of publication that has this subfield."""
    for field in revision.all("260", "264"):
        if field.get(code) and (field.tag == "260" or field.indicators[1:] == "1"):
            return field
    return None


@lru_cache(maxsize=5_000)
def serial_dates(statement: str, keep_probable: bool = True) -> Dates | None:
    try:
        return parse_dates(statement, keep_probable=keep_probable) if len(statement) < 100 else None
    except InputError:
        return None


def years_in(revision: Revision, codes: str, *tags: str) -> list[str]:
    """As 008 would code them."""
    written = " ".join(value for field in revision.all(*tags) for value in field.values(codes))
    written = written.replace("[", "").replace("]", "")
    shortened = [century + year for century, year in _SHORT_YEAR.findall(written)]
    return [year.replace("-", "u") for year in _YEAR.findall(written)] + shortened


def agree(one: str, other: str) -> bool:
    return one == other or all(a == b or "u" in (a, b) for a, b in zip(one, other, strict=True))


def _is_consistent(revision: Revision, fixed: Field, imprint: Field | None) -> bool:
    kind, first, second = revision.codes(6), revision.codes(7, 11), revision.codes(11, 15)
    level = revision.record.leader[7:8]
    if kind not in "cdeikmnpqrstu" or not (
        second.isspace() or second == "||||" or _CODED.match(second.replace(" ", "u"))
    ):
        return False  # reported as a wrong code
    doubtful, fix = False, None
    if (level in ("s", "i") and kind not in _CONTINUING) or (level in ("m", "a") and kind in _CONTINUING):
        slots = {"level": level, "level_meaning": code_name("leader", 7, level)}
        said = message("agreement.status_and_level", kind=kind, meaning=code_name("all", 6, kind), **slots)
        fix = _from_imprint(revision, fixed, imprint) if level in "si" else None
    elif second not in (_SECOND_DATE.get(kind, second), "||||") or (kind == "d" and second in ("9999", "    ")):
        said = message("agreement.status", kind=kind, meaning=code_name("all", 6, kind), second=shown(second))
        doubtful = kind + second == "u9999"  # the RLPE manual says so in one place
        if doubtful or (kind == "s" and second in ("uuuu", first)):
            fix = with_codes(fixed, 11, _SECOND_DATE[kind])
        elif kind in _CONTINUING:
            ended = kind == "d" and revision.first("785")
            fix = with_codes(fixed, 11, last_year(revision)) if ended else _from_imprint(revision, fixed, imprint)
    elif kind in "dmqik" and _CODED.fullmatch(second) and second.replace("u", "9") < first.replace("u", "0"):
        said = message("agreement.backwards", first=first, second=second)
        fix = _from_imprint(revision, fixed, imprint) if kind == "d" else None
    else:
        return True
    revision.report("agreement.status", "008", said, [fixed, imprint], fix, position="06-14", doubtful=doubtful)
    return False


def last_year(revision: Revision) -> str:
    """The year in which a serial ended, if its 260 or 362 says."""
    imprint = imprint_of(revision, "c")
    dates = serial_dates(imprint.get("c")) if imprint else None
    if dates and dates.status == "d" and dates.first != dates.last:
        return dates.last
    numbering = revision.first("362")
    years = years_in(revision, "a", "362")
    closed = numbering and numbering.indicators[:1] == "0" and not numbering.get("a").rstrip(" .").endswith("-")
    return max(years) if closed and len(years) > 1 else "uuuu"


def _from_imprint(revision: Revision, fixed: Field, imprint: Field | None) -> Change | None:
    dates = serial_dates(imprint.get("c"), revision.practice != "rlpe") if imprint else None
    return with_codes(fixed, 6, dates.codes) if dates and not _is_reproduction(revision) else None


def _is_reproduction(revision: Revision) -> bool:
    """Its 008 has the dates of the original, and its imprint its own."""
    edition = revision.first("250")
    return bool(revision.first("534") or (edition and re.search("fa[ck]s", fold(edition.get("a")))))


def _serial(revision: Revision, fixed: Field, imprint: Field) -> None:
    statement = imprint.get("c")
    dates = serial_dates(statement)
    if dates is None or revision.codes(6, 15) == dates.codes:
        return
    kind, first, last = revision.codes(6), revision.codes(7, 11), revision.codes(11, 15)
    has_start, has_end = not statement.lstrip("[ ").startswith("-"), dates.status == "d"
    # A year alone is often a start with its hyphen forgotten.
    is_closed = has_end and (dates.first != dates.last or "-" in statement)
    start_differs = has_start and _differs(revision, first, dates.first, statement)
    if kind == "d":
        end_differs = has_end and _differs(revision, last, dates.last, statement)
        left_open = dates.status == "c" and last.isdigit() and not _end_is_explained(revision)
    else:
        end_differs, left_open = is_closed and len(revision.all("260", "264")) == 1, False
    if start_differs or end_differs:
        right = serial_dates(statement, revision.practice != "rlpe") or dates
        ending = (right.status, right.last) if end_differs else (kind, last)
        fix = with_codes(fixed, 6, ending[0] + (right.first if start_differs else first) + ending[1])
        _report(revision, fixed, imprint, fix, doubtful=revision.practice != "rlpe")
    elif left_open:
        _report(revision, fixed, imprint, None, doubtful=revision.practice != "rlpe" or bool(revision.first("785")))


def _differs(revision: Revision, coded: str, published: str, statement: str) -> bool:
    if not _CODED.fullmatch(coded):
        return False
    if revision.practice == "rlpe":
        is_certain = published.isdigit() and not re.search(r"[?\[]", statement)
        return coded != published if is_certain else not agree(coded, published)
    if agree(coded, published) or any(agree(coded, year) for year in years_in(revision, "a", "362")):
        return False
    return abs(int(coded.replace("u", "5")) - int(published.replace("u", "5"))) > (
        _LAG + 5 * ("u" in coded + published)
    )


def _end_is_explained(revision: Revision) -> bool:
    """Outside the RLPE the imprint stays open until the last issue is in hand."""
    return revision.practice != "rlpe" and bool(revision.first("362", "785", "588"))


def _early_book(revision: Revision, fixed: Field, imprint: Field) -> None:
    from knowledge.early.dates import read_date

    try:
        date = read_date(imprint.get("c"))
    except InputError:
        return
    coded = revision.codes(6, 15)
    later = [year for year in years_in(revision, "g", "260") + years_in(revision, "a", "596") if year > date.first]
    if coded == date.code or coded[1:5] in later or (coded[1:5] == date.first and coded[5:] in later):
        return
    _report(revision, fixed, imprint, with_codes(fixed, 6, date.code), doubtful=coded[1:5] == date.first)


def _monograph(revision: Revision, fixed: Field, imprint: Field) -> None:
    kind, first, second = revision.codes(6), revision.codes(7, 11), revision.codes(11, 15)
    published = [year.replace("-", "u") for year in _YEAR.findall(imprint.get("c"))]
    years = years_in(revision, "cg", "260", "264") + years_in(revision, "d", "533")
    if not published or kind == "n":
        return
    is_span = kind in "mq" and len(published) > 1 and _CODED.fullmatch(second)
    if not any(agree(first, year) for year in years):
        fix = with_codes(fixed, 7, published[0]) if len(published) == 1 else None
        _report(revision, fixed, imprint, fix, doubtful=kind not in "stem")
    elif is_span and not any(agree(second, year) for year in years):
        _report(revision, fixed, imprint, with_codes(fixed, 11, published[-1]), doubtful=second == "9999")


def _report(revision: Revision, fixed: Field, imprint: Field, fix: Change | None, doubtful: bool) -> None:
    coded, statement = shown(revision.codes(6, 15)), excerpt(imprint.get("c"))
    said = message("agreement.dates", coded=coded, imprint=imprint.tag, statement=statement)
    revision.report("agreement.dates", "008", said, [fixed, imprint], fix, position="06-14", doubtful=doubtful)
