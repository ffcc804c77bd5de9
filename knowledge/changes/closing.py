"""Closing the record of a title that has ended: 008, the date of publication, 310 and 362."""

import re
from itertools import takewhile

from knowledge.changes.sheet import LAST, Sheet
from knowledge.marc.punctuation import punctuate, stores_punctuation, without_mark
from knowledge.marc.record import Field, Record, field
from knowledge.notation.numbering import Issue
from knowledge.shelf import RULES

_OPEN_END = re.compile(r"-(\]?)[\s.]*$")


def is_open(record: Record) -> bool:
    """A record copied from the screen may come without its 008."""
    if status := record.value("008")[6:7]:
        return status in "cu"
    return any(_OPEN_END.search(dates) for dates in (record.value("362", "a"), record.value("260", "c")))


def close(sheet: Sheet, last: Issue | None, next_first: Issue | None = None) -> None:
    """`next_first` is the first issue of the title that follows."""
    year = last.end_year if last else ""
    if sheet.is_stand_in:
        issue = last.inline if last else "…"
        sheet.tell("close_by_hand", "closed", "plain", year=year or "uuuu", issue=issue)
        return
    dates = sheet.record.value("008")[6:15].ljust(9)
    began, ended = dates[1:5], dates[5:9]
    if dates[0] == "d":
        sheet.tell("already_closed", "closed")
        if ended.isdigit() or not re.fullmatch(re.sub(r"\D", ".", ended), year):
            return
    if year and year < re.sub(r"\D", "0", began):
        year = ""  # the year an issue covers may be earlier than the year the serial was first published
    if last is None or not year:
        sheet.tell("no_last_year" if last else "no_last_issue", "closed")
    _close_codes(sheet, year or _years_in_common(began, next_first))
    if year:
        _close_imprint(sheet, year)
        _close_frequency(sheet, year)
    if last:
        _close_numbering(sheet, last)


def _years_in_common(began: str, next_first: Issue | None) -> str:
    """It ended between its own start and its successor's, so the digits that those share are certain."""
    digits = zip(began, next_first.year if next_first else "", strict=False)
    return "".join(own for own, _ in takewhile(lambda pair: pair[0] == pair[1], digits)).ljust(4, "u")


def _close_codes(sheet: Sheet, year: str) -> None:
    if (fixed := sheet.record.first("008")) and len(data := fixed.data) >= 15:
        sheet.replace(fixed, fixed._replace(data=f"{data[:6]}d{data[7:11]}{year}{data[15:]}"), "closed", LAST)
    else:
        sheet.tell("no_codes", "closed", year=year)


def imprints(record: Record) -> list[Field]:
    """Statements of publication, the current one last."""
    found = [one for one in record.all("260", "264") if one.tag == "260" or one.indicators[1] == "1"]
    return sorted(found, key=lambda one: one.indicators[0])


def _close_imprint(sheet: Sheet, year: str) -> None:
    statements = imprints(sheet.record)
    dated = [one for one in statements if one.get("c")]
    for statement in dated:
        if _OPEN_END.search(statement.get("c")):
            return sheet.replace(statement, _with_end(sheet, statement, "c", year), "closed", LAST)
    if statements and not dated:
        *before, (code, value) = statements[-1].subfields
        if stores_punctuation(sheet.record):
            ending = punctuate(field("260", "##", (code, without_mark(value)), ("c", f"-{year}"))).subfields
        else:
            ending = ((code, value), ("c", f"-{year}"))
        sheet.replace(statements[-1], statements[-1].with_subfields((*before, *ending)), "closed", LAST)
    return None


def _close_frequency(sheet: Sheet, year: str) -> None:
    for frequency in sheet.record.all("310"):
        if re.fullmatch(r"\d{4}-", frequency.get("b").strip()):
            sheet.replace(frequency, _with_end(sheet, frequency, "b", year), "closed_frequency", LAST)


def _with_end(sheet: Sheet, dated: Field, code: str, year: str) -> Field:
    subfields = list(dated.subfields)
    place = next(i for i, (found, _) in enumerate(subfields) if found == code)
    start = _OPEN_END.sub(r"\1", subfields[place][1])
    # One year, published and ended, is given once.
    closed = start if re.findall(r"\d{4}", start) == [year] and "?" not in start else f"{start}-{year}"
    takes_stop = dated.tag != "310" and place == len(subfields) - 1 and stores_punctuation(sheet.record)
    subfields[place] = (code, closed + "." * (takes_stop and not closed.endswith("]")))
    return dated.with_subfields(subfields)


def _close_numbering(sheet: Sheet, last: Issue) -> None:
    statements = sheet.record.all("362")
    formatted = next((one for one in statements if one.indicators[0] == "0"), None)
    note = next((one for one in reversed(statements) if one.indicators[0] != "0"), None)
    if formatted and re.search(r"-[\s.]*($|= )", formatted.get("a")):
        _rewrite(sheet, formatted, _closed_run(sheet, formatted.get("a"), last))
        return
    ceased = sheet.words("ceased", issue=last.designation if sheet.language == "eng" else last.inline)
    if note is None:
        if sheet.follows_rlpe and formatted is None:
            sheet.add(field("362", "0#", ("a", f"-{last.inline}")), "closed", LAST)
        elif formatted is None or "-" not in formatted.get("a"):
            sheet.note("362", ceased, "closed", LAST, "1#")
        return
    said = re.sub(in_any_language("says_only_ceased"), "", note.get("a"), flags=re.IGNORECASE).rstrip(" ;")
    if re.search(in_any_language("says_ceased"), said, re.IGNORECASE):
        return
    if re.match(in_any_language("says_began"), said, re.IGNORECASE):
        _rewrite(sheet, note, f"{without_mark(said)}; {ceased[0].lower()}{ceased[1:]}")
    else:  # "Print began with 1989" is about another version, which may go on
        _rewrite(sheet, note, f"{said.rstrip('.')}. {ceased}" if said else ceased)


def in_any_language(name: str) -> str:
    patterns = RULES.entry("wording", f"changes.notes.{name}")
    return "|".join(f"(?:{pattern})" for language, pattern in patterns.items() if language != "source")


def _closed_run(sheet: Sheet, run: str, last: Issue) -> str:
    """Each of the parallel numberings in `1. zk.- = N. 1-` gets its own end."""
    ends = last.inline.split(" = ")
    parts = re.split(r"(?<=-)\s*= ", run.rstrip(" ."))
    if len(parts) == 1:
        ends = [last.inline]
    elif len(ends) < len(parts):
        sheet.tell("parallel_numbering", "closed")
    closed = []
    for part, end in zip(parts, [*ends, *[""] * len(parts)], strict=False):
        is_the_only_issue = part.removesuffix("-").casefold() == end.casefold()
        closed.append(part.removesuffix("-") if is_the_only_issue else part + end * part.endswith("-"))
    return " = ".join(closed)


def _rewrite(sheet: Sheet, numbering: Field, words: str) -> None:
    words = sheet.stopped(words)
    subfields = ((code, words if code == "a" else value) for code, value in numbering.subfields)
    sheet.replace(numbering, numbering.with_subfields(subfields), "closed", LAST)
