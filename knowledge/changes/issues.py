"""The issues at which one title ends and another begins."""

import re
from functools import partial
from typing import Any

from knowledge.changes.change import Change
from knowledge.interview.question import UNKNOWN
from knowledge.interview.talk import Talk
from knowledge.marc.record import Record
from knowledge.notation import issn
from knowledge.notation.numbering import Issue, parse_issue
from knowledge.serials.phrasing import point_in_run
from knowledge.shelf import text
from knowledge.text import InputError


def read_issue(typed: str, language: str) -> Issue:
    """`language` is the record's, and only supplies the caption of a bare number."""
    return parse_issue(point_in_run(typed, language) if typed.isdigit() and language != "eng" else typed)


def read_last(typed: str, language: str, first: Issue | None) -> Issue:
    last = read_issue(typed, language)
    if first is None:
        return last
    is_later_year = bool(last.year and first.end_year) and last.year > first.end_year
    is_later_month = bool(last.year) and last.year == last.end_year == first.year and last.month > first.month > 0
    if is_later_year or is_later_month or last.inline == first.inline:
        raise InputError(text("changes.issues.out_of_order", last=last.inline, first=first.inline))
    return last


def read_issn(typed: str, old: Record) -> str:
    if (number := issn.normalise(typed)) == old.value("022", "a").strip():
        raise InputError(text("changes.issues.old_issn", issn=number))
    return number


def numbering_continues(first: Issue | None, last: Issue | None) -> bool | None:
    """None where the numbers do not show it."""
    if first is None or not first.levels or first.levels[0] > 1000 or all(level <= 1 for level in first.levels):
        return False if first is None or not first.levels or first.levels[-1] <= 1 else None
    if last is None or not last.levels:
        return True
    return first.levels > last.levels if len(first.levels) == len(last.levels) else None


def _read_year(typed: str) -> str:
    if not re.fullmatch("1[5-9][0-9]{2}|20[0-9]{2}", typed):
        raise InputError(text("changes.issues.not_a_year", typed=typed))
    return typed


def ask_issue(
    talk: Talk, name: str, language: str, title: str, n: int | str | None = None, first: Issue | None = None, **how: Any
) -> Issue | None:
    """`name` is `first`, `first_of` or `last`; a last issue must come before `first`."""
    read = partial(read_last, language=language, first=first)
    issue = talk.parsed(f"changes.issues.{name}", read, n=n, slots={"title": title}, **how)
    for doubt in issue.doubts if issue else ():
        talk.notice(doubt, tone="warning")
    return issue


def with_year(talk: Talk, issue: Issue | None, key: str) -> Issue | None:
    """A record opens and closes on a year, which an issue's number may lack."""
    if issue is None or issue.year:
        return issue
    year = talk.parsed("changes.issues.year", _read_year, n=key, slots={"issue": issue.inline}) or ""
    return issue._replace(year=year, end_year=year)


def ask_continuity(talk: Talk, change: Change) -> bool:
    if change.first is None or change.integrating:
        return False
    shown = numbering_continues(change.first, change.last)
    # After a merger or a split, a high number may continue any of the runs.
    is_sure = shown is False or (shown and change.family in ("none", "absorbs"))
    assumed = ("yes" if shown else "no") if is_sure else None
    return talk.choice("changes.issues.continues", assume=assumed) not in ("no", UNKNOWN)
