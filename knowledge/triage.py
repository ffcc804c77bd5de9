"""The start of `describe`: what is in hand, and so which rule book applies."""

from knowledge.decision import table
from knowledge.interview.talk import Talk
from knowledge.rule import rule
from knowledge.shelf import text


def interview(talk: Talk) -> None:
    row = table("triage.rule_book").decide(
        item=talk.choice("triage.item"),
        issuance=lambda: talk.choice("triage.issuance"),
        numbered=lambda: talk.yes("triage.numbered"),
        before_1831=lambda: talk.yes("triage.before_1831"),
        whole_issue=lambda: talk.yes("triage.whole_issue"),
    )
    reason = rule(row.rule)
    talk.notice(text("triage.applies", reason=reason.title, book=reason.source.short), row.rule, "quiet")
    branch, _, kind = row.then.partition(":")
    # Each branch is imported when it is chosen: nobody waits for the other two.
    if branch == "serials":
        from knowledge.serials import interview as serials

        serials.describe(talk, kind)
    elif branch == "books":
        from knowledge.books import interview as books

        books.describe(talk, kind)
    else:
        from knowledge.early import interview as early

        early.describe(talk)
