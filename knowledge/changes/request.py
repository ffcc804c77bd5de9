"""A change stated all at once, as the `change` command gives it. Only a doubt about the titles is asked."""

from typing import NamedTuple

from knowledge.changes.issues import numbering_continues, read_issn, read_issue, read_last
from knowledge.changes.known import require_serial
from knowledge.changes.records import write_records
from knowledge.changes.verdict import begin, left_out, weigh, with_the_rest
from knowledge.interview.engine import Script
from knowledge.interview.talk import Talk
from knowledge.marc.record import Record
from knowledge.shelf import text
from knowledge.text import clean


class Request(NamedTuple):
    record: Record
    title: str
    first: str
    last: str = ""
    issn: str = ""
    verdict: str = ""  # the cataloguer's own


def script_for(request: Request) -> Script:
    """The script raises `InputError` for what is wrong with the request itself."""

    def script(talk: Talk) -> None:
        change = begin(talk, require_serial(request.record), clean(request.title))
        first = read_issue(clean(request.first), change.language)
        last = read_last(clean(request.last), change.language, first) if request.last else None
        change = change._replace(
            overruled=request.verdict,
            first=first,
            last=last,
            last_seen=last.inline if last else "",
            continues=bool(numbering_continues(first, last)),
            issn=read_issn(request.issn, request.record) if request.issn else "",
        )
        change = weigh(talk, change)
        # A title typed without its subtitle has lost it only if nothing else about it has changed.
        if change.verdict == "minor" and change.differs_in("proper", "section") and (rest := left_out(change)):
            change = weigh(talk, with_the_rest(change))
            talk.notice(text("changes.titles.rest_not_given", rest=rest), "changes.fields.title_note", "warning")
        for doubt in (*first.doubts, *(last.doubts if last else ())):
            talk.notice(doubt, tone="warning")
        if change.verdict != "major" and (request.issn or (last and not change.integrating)):
            talk.notice(text("changes.verdict.unused"), tone="quiet")
        for notice in write_records(talk, change):
            talk.notice(notice.text, notice.rule, notice.tone)

    return script
