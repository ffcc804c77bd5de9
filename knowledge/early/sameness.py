"""The question "new record or not?" for an early book, as a conversation of its own."""

from knowledge.early import editions
from knowledge.early.interview import describe_as, describe_copy_only
from knowledge.interview.talk import Talk
from knowledge.marc.record import field
from knowledge.shelf import text


def interview(talk: Talk) -> None:
    finding = editions.judge(talk)
    if finding.verdict == "new":
        if talk.yes("early.editions.describe_now"):
            describe_as(talk, talk.choice("early.start.kind", only=("book", "minor", "theatre")), finding)
        elif finding.note:
            talk.notice(
                text("early.editions.for_new", field=str(field("595", "##", ("a", finding.note)))), finding.rule
            )
    elif finding.verdict == "same":
        if talk.yes("early.editions.holdings_now"):
            describe_copy_only(talk, finding)
        elif finding.copy_note:
            note = field("852", "40", ("z", finding.copy_note))
            talk.notice(text("early.editions.for_holdings", field=str(note)), finding.rule)
