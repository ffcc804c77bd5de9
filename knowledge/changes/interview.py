"""The "new record or not?" conversation."""

from collections.abc import Iterator

from knowledge.changes import events
from knowledge.changes.change import Change, Other
from knowledge.changes.issues import ask_continuity, ask_issue, read_issn, with_year
from knowledge.changes.known import is_stand_in, read_serial, typed_title
from knowledge.changes.records import write_records
from knowledge.changes.verdict import begin, left_out, weigh, with_the_rest
from knowledge.display import Facts
from knowledge.interview.known import CLOSE_ENOUGH
from knowledge.interview.question import Option, question
from knowledge.interview.talk import Talk, Unanswered
from knowledge.marc.codes import language_name
from knowledge.marc.links import title_proper
from knowledge.marc.record import Record
from knowledge.shelf import text
from knowledge.text import Text
from knowledge.titles.split import split_title

FINAL = "changes.verdict.final"


def interview(talk: Talk) -> None:
    change = None
    try:
        for known in _learn(talk):
            change = known
    except Unanswered:
        # The records grow beside the conversation, but their warnings wait until the answers are in.
        if change:
            write_records(talk, change)
        raise
    assert change is not None
    for notice in write_records(talk, change):
        talk.notice(notice.text, notice.rule, notice.tone)


def _learn(talk: Talk) -> Iterator[Change]:
    """The change, each time more is known about it."""
    change = _settle(talk, _ask_titles(talk))
    yield change
    asked: list[str] = []
    while offered := [event for event in events.possible(change) if event not in asked]:
        event = talk.choice("changes.events.else", n=len(asked) + 1, only=["nothing", *offered])
        if event == "nothing":
            break
        asked.append(event)
        change = _settle(talk, events.ASK[event](talk, change))
        yield change
    if change.verdict == "major" and change.medium:
        change = change._replace(medium=events.ask_about_medium(talk, change.medium, change.moves_to is not None))
        yield change
    yield from _ask_issues(talk, change)


def _ask_titles(talk: Talk) -> Change:
    old, typed = talk.required("changes.titles.old", lambda given: (read_serial(given), given), "record")
    if is_stand_in(old):
        old = _from_the_catalogue(talk, typed) or old
    is_typed = is_stand_in(old) and "\n" not in typed and "$a" not in typed
    talk.pin("verdict", Facts(((text("changes.titles.old"), Text.literal(typed if is_typed else typed_title(old))),)))
    _show_relatives(talk, old)
    new = talk.required("changes.titles.new", _a_title)
    change = begin(talk, old, new, typed if is_typed else "")
    if not old.value("040", "b"):
        change = change._replace(language=_language_of_cataloguing(talk, change))
    return change


def _language_of_cataloguing(talk: Talk, change: Change) -> str:
    """Never asked here, since the verdict does not need it; it can be changed among the answers."""
    habit = talk.context.settings.get("cataloguing_language", "")
    by_the_title = change.comparison.language if change.comparison.language in ("spa", "baq") else change.language
    options = (*question("library.language", "choice").options, Option("eng", language_name("eng")))
    return talk.choice("library.language", assume=habit or by_the_title, remember="", options=options)


def _from_the_catalogue(talk: Talk, typed: str) -> Record | None:
    catalogue = talk.context.catalogue
    if catalogue is None:
        return None
    found = ((hit, catalogue.record(hit.id)) for hit in catalogue.find(typed, 6) if hit.score >= CLOSE_ENOUGH)
    serials = {
        hit.id: (hit, record) for hit, record in found if record and record.leader[7] in "si" and record.first("245")
    }
    if not serials:
        return None
    options = [Option(key, Text.literal(f"{hit.title} [{key}]")) for key, (hit, _) in serials.items()]
    exact = [key for key, (hit, _) in serials.items() if hit.score == 100]
    none = Option("-", text("changes.titles.none_of_them"))
    chosen = talk.choice(
        "changes.titles.record", options=(*options, none), assume=exact[0] if len(exact) == 1 else None
    )
    return serials[chosen][1] if chosen in serials else None


def _show_relatives(talk: Talk, old: Record) -> None:
    """The new title may be one that the serial had before, or that a colleague has already linked."""
    catalogue = talk.context.catalogue
    if catalogue and old.id and old.first("780", "785") and catalogue.record(old.id):
        from knowledge.catalogue.family import tree

        talk.show(tree(catalogue, old.id))


def _settle(talk: Talk, change: Change) -> Change:
    """The verdict, which the cataloguer may overrule at any point, even in place of answering a doubt."""
    own = talk.choice(FINAL, assume="major" if change.comparison.verdict == "major" else "minor")
    change = weigh(talk, change._replace(overruled=own if talk.was_given(FINAL) else ""))
    rest = left_out(change) if change.verdict == "minor" and "changes.titles.rest" not in talk.steps else ""
    if rest and talk.choice("changes.titles.rest", slots={"rest": rest}) != "no":
        change = weigh(talk, with_the_rest(change))
    talk.choice(FINAL, assume="major" if change.verdict == "major" else "minor")
    return change


def _ask_issues(talk: Talk, change: Change) -> Iterator[Change]:
    is_new, old_title = change.verdict == "major", change.comparison.old.full_proper
    if change.integrating and change.verdict == "minor":
        change = change._replace(last_seen=talk.text("changes.issues.seen") if change.differs_in("proper") else "")
        yield change
    is_dated = change.is_amended and not change.integrating and not change.alternate
    if is_new or is_dated or change.family in ("absorbed", "absorbs"):
        first = ask_issue(talk, "first", change.language, "")
        change = change._replace(first=with_year(talk, first, "first") if is_new else first)
        yield change
    if change.old_ends:
        # Where the two runs overlap, the old one may well end after the new one begins.
        follows = change.first if change.medium is None or change.medium.fate == "replaced" else None
        last = ask_issue(talk, "last", change.language, old_title, first=follows)
        change = change._replace(last=with_year(talk, last, "last"))
        yield change
    if change.family == "absorbs" or (is_new and change.family in ("merger", "split")):
        change = change._replace(others=tuple(_with_their_issues(talk, change)))
        yield change
    if is_new:
        change = change._replace(continues=ask_continuity(talk, change))
        yield change
        _warn_if_catalogued(talk, change)
        yield change._replace(issn=talk.parsed("changes.issues.issn", lambda typed: read_issn(typed, change.old)) or "")


def _with_their_issues(talk: Talk, change: Change) -> Iterator[Other]:
    name = "first_of" if change.family == "split" else "last"
    for n, other in enumerate(change.others, 1):
        issue = ask_issue(talk, name, change.language, title_proper(other.record), n)
        yield other._replace(issue=with_year(talk, issue, f"{name}{n}"))


def _warn_if_catalogued(talk: Talk, change: Change) -> None:
    catalogue = talk.context.catalogue
    for hit in catalogue.find(change.comparison.new.full_proper, 3) if catalogue else ():
        if hit.score >= CLOSE_ENOUGH and hit.id != change.old.id:
            talk.notice(text("changes.titles.already_catalogued", title=hit.title, id=hit.id), tone="warning")


def _a_title(typed: str) -> str:
    split_title(typed)
    return typed
