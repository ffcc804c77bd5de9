"""How are these two related? The answer is written in both records."""

from itertools import count

from knowledge.interview.proposal import Proposal
from knowledge.interview.talk import Talk
from knowledge.linking import pairs, succession
from knowledge.linking.details import Written, add_details
from knowledge.linking.items import Cast
from knowledge.linking.sides import Side
from knowledge.marc.links import valid_issn
from knowledge.shelf import text


def interview(talk: Talk) -> None:
    cast = Cast(talk)
    _relationships(cast, cast.ask("linking.items.this"))
    if any(side.typed for side in cast.sides):
        talk.notice(text("linking.items.only_links"), tone="quiet")


def add_links(talk: Talk, proposal: Proposal, language: str) -> None:
    """For a record being described, once it has its titles and its ISSN.

    Another record that is in hand is proposed with its side of the link; for a typed title, a notice gives the fields.
    """
    this = Side(proposal, language)
    cast = Cast(talk, this)
    _relationships(cast, this)
    for side in cast.sides:
        if side.typed and (reminder := side.reminder()):
            talk.notice(reminder, "linking.fields.reciprocal")


def _relationships(cast: Cast, this: Side) -> None:
    talk = cast.talk
    for n in count(1):
        kind = talk.choice("linking.relation.kind", n=n, slots={"this": this.name})
        if kind in ("earlier", "later"):
            written = succession.relate(cast, this, kind == "earlier", n)
        else:
            written = pairs.relate(cast, this, kind, n)
        _report_existing(talk, written)
        own = [link for link in written if link.side is this and link.field]
        following = talk.choice("linking.relation.next", n=n, only=None if own else ("done", "another"))
        if following == "details":
            for place, link in enumerate(own, 1):
                add_details(talk, link, f"{n}.{place}")
            following = talk.choice("linking.relation.next", n=f"{n}.1", only=("done", "another"))
        if following == "done":
            return


def _report_existing(talk: Talk, written: list[Written]) -> None:
    for link in written:
        if link.field is None:
            slots = {"title": link.side.name, "tag": link.tag, "other": link.target.name}
            talk.notice(text("linking.items.already_linked", **slots), tone="warning")
        if link.target.record.value("022", "a") and not valid_issn(link.target.record):
            talk.notice(text("linking.items.bad_issn", title=link.target.name), "notation.issn.form", "warning")
