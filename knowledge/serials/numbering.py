"""The issue in hand, the first issue and the last: 362 and 590."""

import re
from functools import partial
from itertools import count
from typing import Any

from knowledge.interview.question import UNKNOWN
from knowledge.marc.record import field
from knowledge.notation.numbering import Issue, parse_issue
from knowledge.serials.run import Restart
from knowledge.serials.serial import Serial
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

_ONLY_A_YEAR = re.compile(r"\[?[0-9]{3}[0-9-]\??\]?")


def ask_run(serial: Serial) -> None:
    if not serial.is_integrating:
        _beginning(serial)
    in_hand, this_year = serial.run.in_hand, serial.talk.context.today.year
    is_recent = bool(in_hand and in_hand.end_year and int(in_hand.end_year) >= this_year)
    status = serial.talk.choice("serials.numbering.status", assume="current" if is_recent else None)
    serial.run = serial.run._replace(status=status.replace(UNKNOWN, "unknown"))
    if status == "ceased":
        ask_ending(serial)


def _issue(
    serial: Serial, name: str, not_before: Issue | None = None, not_after: Issue | None = None, **how: Any
) -> Issue | None:
    def read(typed: str) -> Issue | None:
        if how.get("optional") and fold(typed).strip("[]. ") in RULES.load("serials.numbering")["unnumbered"]["words"]:
            return None
        issue = parse_issue(typed, serial.title_language if serial.title_language in serial.languages else "")
        if issue.year and int(issue.year) > serial.talk.context.today.year + 1:
            raise InputError(text("notation.dates.future", year=issue.year))
        if issue.year and not_after and not_after.year and issue.year > not_after.year:
            raise InputError(text("serials.numbering.too_late", year=issue.year, in_hand=not_after.year))
        if issue.year and not_before and issue.end_year < not_before.year:
            raise InputError(text("serials.numbering.too_early", year=issue.end_year, first=not_before.year))
        return issue

    issue = serial.talk.parsed(f"serials.numbering.{name}", read, **how)
    for doubt in issue.doubts if issue else ():
        serial.talk.notice(doubt, "serials.numbering.designation", "warning")
    return issue


def _beginning(serial: Serial) -> None:
    talk = serial.talk
    # The protocol for comics makes the 362 obligatory.
    in_hand = _issue(serial, "in_hand", optional=serial.kind != "comic")
    basis = talk.choice(
        "serials.numbering.basis",
        assume="first" if in_hand and _looks_first(in_hand) else None,
        only=("first", "bibliography", "known", "roughly") if serial.kind == "comic" else None,
    )
    serial.run = serial.run._replace(in_hand=in_hand, basis=basis)
    if basis == "first":
        serial.run = serial.run._replace(first=in_hand or _supplied_first(serial))
    else:
        used = in_hand.inline if in_hand else serial.words("numbering.no_designation")
        serial.add(field("590", "0#", ("a", used)), "numbering.based_on")
        if basis == "roughly":
            serial.run = serial.run._replace(began=talk.required("serials.numbering.began", partial(_roughly, serial)))
        elif basis != "unknown":
            serial.run = serial.run._replace(first=_issue(serial, "first", not_after=in_hand))
    put_numbering(serial)


def _looks_first(issue: Issue) -> bool:
    """N. 0 or n. 1, and of volume 1 if there are volumes. "1995, n. 1" comes round every year."""
    return bool(issue.levels) and max(issue.levels) <= 1 and not re.search("[0-9]{4}", issue.enumeration)


def _supplied_first(serial: Serial) -> Issue:
    usual = RULES.load("serials.numbering")["first_issue"]
    serial.talk.notice(text("serials.numbering.unnumbered"), "serials.numbering.designation", "quiet")
    return parse_issue(f"[{usual.get(serial.title_language, usual['spa'])}]")


def _roughly(serial: Serial, typed: str) -> str:
    doubt = "?" if "?" in typed else ""
    issue = parse_issue(typed.replace("?", ""))
    if issue.year and int(issue.year) > serial.talk.context.today.year + 1:
        raise InputError(text("notation.dates.future", year=issue.year))
    return issue.inline + doubt


def ask_ending(serial: Serial) -> None:
    talk, run = serial.talk, serial.run._replace(status="ceased")
    if not serial.is_integrating:
        usual = ("seen", "bibliography", "known", "roughly", "unknown")
        run = run._replace(ending=talk.choice("serials.numbering.ending", only=None if run.basis == "first" else usual))
        if run.ending == "roughly":
            run = run._replace(ceased=talk.required("serials.numbering.ceased", partial(_roughly, serial)))
        elif run.ending not in ("only", "unknown"):
            run = run._replace(last=_issue(serial, "last", not_before=run.in_hand))
    serial.run = run
    put_numbering(serial)


def put_numbering(serial: Serial) -> None:
    run = serial.run
    if run.statement:
        serial.put("362", field("362", "0#", ("a", run.statement)), "numbering.designation")
    notes = [
        serial.words(f"numbering.{event}_{'in' if _ONLY_A_YEAR.fullmatch(when) else 'with'}", when=when)
        for event, when in (("began", run.began), ("ceased", run.ceased))
        if when
    ]
    if notes:
        # A record takes one note in this style, so both ends share it.
        note = "; ".join([notes[0], *(later[0].lower() + later[1:] for later in notes[1:])])
        serial.put("362 note", field("362", "1#", ("a", note)), "numbering.unformatted")


def ask_other_numbering(serial: Serial) -> None:
    talk = serial.talk
    systems = talk.many("serials.numbering.systems")
    for n in count(1) if "sequences" in systems else ():
        restarts = serial.run.restarts
        since = restarts[-1].start if restarts else serial.run.first
        end = _issue(serial, "sequence_end", not_before=since, n=n, slots={"n": n})
        name = talk.text("serials.numbering.sequence_name", n=n).rstrip(",")
        if start := _issue(serial, "sequence_start", not_before=end or since, n=n):
            serial.run = serial.run._replace(restarts=(*restarts, Restart(end, name, start)))
        put_numbering(serial)
        if not talk.yes("serials.numbering.another_sequence", n=n):
            break
    if "parallel" in systems:
        run = serial.run
        first = _issue(serial, "parallel_first") if run.first or not run.last else None
        last = (
            first if run.ending == "only" else _issue(serial, "parallel_last", not_before=first) if run.last else None
        )
        serial.run = run._replace(parallel=(first, last))
        put_numbering(serial)
