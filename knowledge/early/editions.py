"""Another edition, another issue, another state, or only another copy?"""

from typing import NamedTuple

from knowledge.decision import table
from knowledge.display import Paragraph
from knowledge.early.book import words
from knowledge.early.dates import read_date
from knowledge.interview.question import UNKNOWN
from knowledge.interview.talk import Talk
from knowledge.marc.record import field
from knowledge.rule import rule
from knowledge.shelf import text
from knowledge.text import Text

_DIFFERENCES = ("description", "imprint", "date", "preliminaries", "paper", "corrections", "copy")


class Finding(NamedTuple):
    verdict: str  # new, same, or UNKNOWN while the copies have not been compared
    rule: str
    note: str = ""  # 595 of the record for the copy in hand
    other_note: str = ""  # 595 to add to the record that exists
    copy_note: str = ""  # 852 $z


def _notes(talk: Talk, case: str) -> tuple[str, str, str]:
    if case in ("reset", "line_for_line"):
        return words(f"editions.{case}"), words(f"editions.{case}"), ""
    if case in ("shared", "redated"):
        asked = [
            talk.text(f"early.editions.{side}_imprint")
            if case == "shared"
            else talk.required(f"early.editions.{side}_year", read_date).statement
            for side in ("own", "other")
        ]
        return words(f"editions.{case}", other=asked[1]), words(f"editions.{case}", other=asked[0]), ""
    if case == "reissued":
        own, other = talk.text("early.editions.own_features"), talk.text("early.editions.other_features")
        return words("editions.reissued", other=other), words("editions.reissued", other=own), ""
    if case == "paper":
        own, other = talk.text("early.editions.own_material"), talk.text("early.editions.other_material")
        note = words("editions.paper", own=own, other=other)
        return note, note, words("editions.paper_copy", own=own)
    if case == "state":
        reading = talk.text("early.editions.reading").strip('"“”«»')
        note = words("editions.state_reading" if reading else "editions.state", reading=reading)
        return note, note, words("editions.state_copy", reading=reading) if reading else ""
    return "", "", ""


def judge(talk: Talk) -> Finding:
    differences = talk.many("early.editions.differences")
    row = table("early.editions.verdict").decide(
        setting=talk.choice("early.editions.setting"),
        difference=next((kind for kind in _DIFFERENCES if kind in differences), "none"),
    )
    verdict = talk.choice("early.editions.verdict", assume=row.then)
    reason = rule(row.rule if verdict == row.then else "early.editions.overruled")
    headline = Text.join(" · ", [text(f"early.editions.{'open' if verdict == UNKNOWN else verdict}"), reason.title])
    talk.pin("verdict", Paragraph(headline, "warning" if verdict == UNKNOWN else "verdict", reason.id))
    talk.notice(reason.explanation, reason.id)
    finding = Finding(verdict, reason.id, *_notes(talk, reason.id.rpartition(".")[2]))
    if finding.other_note:
        note = field("595", "##", ("a", finding.other_note))
        talk.notice(text("early.editions.add_to_existing", field=str(note)), finding.rule)
    return finding
