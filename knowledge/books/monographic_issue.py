"""A monographic issue of a serial: a book record with a 773, and a 774 in the serial's record."""

import re
from functools import partial

from knowledge.books import rlpe
from knowledge.books.description import Description
from knowledge.books.host import ask_host, open_host, printed_title
from knowledge.books.item import close_record
from knowledge.books.notes import notes_area
from knowledge.books.series import series_area, trace_series
from knowledge.books.title import variant
from knowledge.interview.talk import Talk
from knowledge.marc.links import link_field, link_heading
from knowledge.marc.punctuation import without_mark
from knowledge.marc.record import Field, field
from knowledge.notation.numbering import Issue, parse_issue
from knowledge.text import InputError, fold


def describe_issue(talk: Talk) -> None:
    given = ask_host(talk, "books.issue.serial")
    book = rlpe.open_rlpe_record(talk, "monographic_issue")
    issue = talk.required("books.issue.numbering", partial(parse_issue, language=talk.context.language))
    for doubt in issue.doubts:
        talk.notice(doubt, tone="warning")
    rlpe.first_areas(book)
    for levels in series_area(book):
        trace_series(book, levels)
    notes_area(book)
    rlpe.numbers(book)
    rlpe.subjects(book)
    serial = open_host(book, given, is_serial=True)
    book.add(link_field("773", "0#", serial.proposal.record, book.profile, issues=issue.designation), "issue.host")
    record = book.proposal.record
    _add_in_order(serial, issue, link_heading(record), variant(printed_title(record, "anpb"), book.text_language))
    close_record(book)


def _issues_of(constituent: Field) -> list[Issue]:
    """The issue, or the first and last of the run, that a 774 names; none if its $i is not a numbering."""
    label = constituent.get("i").rstrip(" :")
    try:
        return [parse_issue(end) for end in re.split(r"(?<=\))-", label)]
    except InputError:
        return []


def _order(issue: Issue) -> tuple[str, tuple[int, ...], int]:
    return issue.year, issue.levels, issue.month


def _comes_before(one: Issue, other: Issue) -> bool:
    return _order(one) < _order(other) if one.year and other.year else one.levels < other.levels


def _add_in_order(serial: Description, issue: Issue, heading: str, title: str) -> None:
    """The parts of one monograph in consecutive issues share a field."""

    def constituent(label: str) -> Field:
        return field("774", "08", ("i", f"{label}:"), ("a", heading), ("t", title))

    proposal = serial.proposal
    listed = [(old, issues) for old in proposal.record.all("774") if (issues := _issues_of(old))]
    for old, issues in listed:
        first, last = issues[0], issues[-1]
        if fold(without_mark(old.get("t"))) != fold(title):
            continue
        if issue.number is None or first.number is None or last.number is None:
            continue
        if first.number <= issue.number <= last.number and (issue.year == last.year or first != last):
            return
        if issue.number in (last.number + 1, first.number - 1):
            start, end = (first, issue) if issue.number > last.number else (issue, last)
            proposal.replace(old, constituent(f"{start.designation}-{end.inline}"), "books.issue.consecutive")
            return
    new = constituent(issue.designation)
    proposal.add(new, "books.issue.constituent")
    fields = [entry.field for entry in proposal.entries]
    later = next((old for old, issues in listed if _comes_before(issue, issues[0])), None)
    if later is not None and fields.index(later) < fields.index(new):
        proposal.entries.insert(fields.index(later), proposal.entries.pop(fields.index(new)))
