"""Asking about what two titles cannot show."""

from collections.abc import Callable

from knowledge.changes import media
from knowledge.changes.bodies import names
from knowledge.changes.change import Change, Medium, Other
from knowledge.changes.known import edition_of, is_stand_in, read_serial, stand_in
from knowledge.interview.question import Kind, question
from knowledge.interview.talk import Talk
from knowledge.marc.links import link_heading
from knowledge.serials.addresses import read_address
from knowledge.shelf import text
from knowledge.titles.split import Title

MOST_OTHERS = 20


def possible(change: Change) -> list[str]:
    """Only what is not known yet, and could alter the outcome."""
    old, new = change.comparison.old, change.comparison.new
    differs = change.differs_in("proper", "section", "parallel")
    is_plain = change.family == "none" and not (change.alternate or change.section or change.integrating)
    offered = {
        "body": not (old.body and new.body),
        "edition": not change.differs_in("edition"),
        "medium": change.medium is None,
        "family": change.family == "none" and not change.alternate,
        "section": differs and is_plain and "major.7" not in change.comparison.rules,
        "alternate": differs and is_plain and not change.returns,
        "return": change.verdict == "major" and differs and is_plain and not change.returns,
        "integrating": change.verdict != "same" and is_plain,
    }
    return [name for name, is_offered in offered.items() if is_offered]


def _retitled(change: Change, old: Title, new: Title) -> Change:
    return change._replace(old_title=old.typed, new_title=new.typed)


def _body(talk: Talk, change: Change) -> Change:
    old, new = change.comparison.old, change.comparison.new
    was = old.body or talk.text("changes.events.old_body", assume=link_heading(change.old) or None)
    now = new.body or talk.text("changes.events.new_body")
    change = change._replace(gains_a_body=change.gains_a_body or (bool(now) and not was and not names(change.old, now)))
    return _retitled(change, old._replace(body=was), new._replace(body=now))


def _edition(talk: Talk, change: Change) -> Change:
    old, new = change.comparison.old, change.comparison.new
    recorded = None if is_stand_in(change.old) else edition_of(change.old)
    was = old.edition or talk.text("changes.events.old_edition", assume=recorded)
    now = talk.text("changes.events.new_edition")
    return _retitled(change, old._replace(edition=was), new._replace(edition=now))


def _medium(talk: Talk, change: Change) -> Change:
    carriers = tuple(one for one in question("serials.forms.carriers", "many").options if one.value != "braille")
    recorded = media.carrier_of(change.old) if change.old.first("008") else None
    was = talk.choice("changes.media.old", options=carriers, assume=recorded)
    now = talk.choice("changes.media.new", options=tuple(one for one in carriers if one.value != was))
    return change._replace(medium=Medium(was, now))


def ask_about_medium(talk: Talk, medium: Medium, is_the_same_serial: bool) -> Medium:
    fate = talk.choice("changes.media.fate") if is_the_same_serial else medium.fate
    address = talk.parsed("changes.media.address", read_address) if medium.new == "online" else ""
    return medium._replace(fate=fate, address=address or "")


def _family(talk: Talk, change: Change) -> Change:
    slots = {"old": change.comparison.old.full_proper, "new": change.comparison.new.full_proper}
    family = talk.choice("changes.events.family", slots=slots)
    others: list[Other] = []
    if family == "absorbed":
        record = talk.parsed("changes.events.absorber", read_serial, "record", slots=slots)
        others = [Other(record or stand_in(change.new_title))]
    elif family != "separated":
        others = _ask_others(talk, family)
    return change._replace(family=family, others=tuple(others))


def _ask_others(talk: Talk, family: str) -> list[Other]:
    def read(given: str) -> Other:
        return Other(stand_in(given), given) if family == "split" else Other(read_serial(given))

    others: list[Other] = []
    while len(others) < MOST_OTHERS:
        again = {"optional": True, "prompt": text("changes.events.another")} if others else {}
        kind: Kind = "text" if family == "split" else "record"
        other = talk.parsed(f"changes.events.{family}", read, kind, n=len(others) + 1, **again)
        if other is None:
            break
        others.append(other)
    return others


def _section(talk: Talk, change: Change) -> Change:
    goes_on = talk.yes("changes.events.parent", slots={"old": change.comparison.old.full_proper})
    return change._replace(section=True, family="separated" if goes_on else "none")


def _alternate(talk: Talk, change: Change) -> Change:
    # In doubt, the title has not changed (minor rule 12).
    return change._replace(alternate=talk.choice("changes.events.pattern") != "no")


ASK: dict[str, Callable[[Talk, Change], Change]] = {
    "body": _body,
    "edition": _edition,
    "medium": _medium,
    "family": _family,
    "section": _section,
    "alternate": _alternate,
    "return": lambda talk, change: change._replace(returns=True),
    "integrating": lambda talk, change: change._replace(integrating=talk.yes("changes.events.integrating")),
}
