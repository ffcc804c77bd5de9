"""One title after another: 780 in the later record, 785 in the earlier."""

from knowledge.decision import table
from knowledge.display import Paragraph
from knowledge.interview.talk import Talk
from knowledge.linking.carriers import qualifier
from knowledge.linking.details import Written
from knowledge.linking.families import write_merger, write_split
from knowledge.linking.items import Cast
from knowledge.linking.notes import complex_note
from knowledge.linking.sides import Side, share_a_title
from knowledge.linking.versions import tell_apart
from knowledge.marc.links import IN_PART
from knowledge.notation.dates import coded_year
from knowledge.shelf import text
from knowledge.text import InputError

# The 580 of the earlier and of the later record, where a year is given; by the 785's second indicator.
_DATED_NOTES = {
    "2": ("superseded_by", ""),
    "4": ("absorbed_by", "absorbed"),
    "5": ("part_absorbed_by", "absorbed_part"),
}


def relate(cast: Cast, this: Side, this_is_later: bool, n: int) -> list[Written]:
    talk = cast.talk
    slots = {"this": this.name}
    event = talk.choice(f"linking.succession.{'came_from' if this_is_later else 'gave_way'}", n=n, slots=slots)
    earlier, later = _titles(cast, this, this_is_later, event, n)
    if event == "split" and len(later) == 1:
        event = "continued_in_part"  # nothing is known of the other results
    row = table("linking.succession.indicators").decide(event=event)
    forward, back = (tag_and_indicator[-1] for tag_and_indicator in row.then.split(" / "))
    if event in ("merged", "split"):
        written = _family(earlier, later, event == "merged", row.rule)
    else:
        written = _one_to_one(cast, earlier[0], later[0], event, forward, back, row.rule, n)
    if forward not in IN_PART:
        for place, side in enumerate(earlier, 1):
            # A record that is being described is closed by its own description.
            if side is not cast.described:
                close_record(talk, side, f"{n}.{place}")
    return written


def close_record(talk: Talk, side: Side, key: str) -> None:
    """A title with a successor has ceased: its record is closed just as after a major change."""
    from knowledge.changes.closing import close, is_open
    from knowledge.changes.issues import ask_issue, with_year
    from knowledge.changes.sheet import Sheet

    if not is_open(side.record):
        return
    last = ask_issue(talk, "last", side.language, side.name, f"link.{key}", optional=True)
    notices: list[Paragraph] = []
    close(Sheet(talk, side.proposal, side.language, notices), with_year(talk, last, f"last.link.{key}"))
    for notice in notices:
        talk.notice(notice.text, notice.rule, notice.tone)


def _titles(cast: Cast, this: Side, this_is_later: bool, event: str, n: int) -> tuple[list[Side], list[Side]]:
    """The earlier titles and the later ones."""
    slots = {"this": this.name}
    if event == "merged" and this_is_later:
        return cast.ask_several("linking.succession.merged", n, 2), [this]
    if event == "merged":
        partners = cast.ask_several("linking.succession.partner", n, 1)
        return [this, *partners], [cast.ask("linking.succession.result", str(n))]
    if event == "split" and not this_is_later:
        return [this], cast.ask_several("linking.succession.branch", n, 2)
    if not this_is_later:
        return [this], [cast.ask("linking.succession.later", str(n), slots=slots)]
    source = cast.ask("linking.succession.earlier", str(n), slots=slots)
    return [source], [this, *(cast.ask_several("linking.succession.sibling", n, 0) if event == "split" else [])]


def _family(earlier: list[Side], later: list[Side], is_merger: bool, rule: str) -> list[Written]:
    written: list[Written] = []

    def note(side: Side, words: str) -> None:
        side.note("580", words, rule)

    def link(side: Side, tag: str, indicators: str, target: Side) -> None:
        written.append(Written.add(side, tag, indicators, target, rule))

    if is_merger:
        write_merger(earlier, later[0], note, link)
    else:
        write_split(earlier[0], later, note, link)
    return written


def _one_to_one(
    cast: Cast, earlier: Side, later: Side, event: str, forward: str, back: str, rule: str, n: int
) -> list[Written]:
    talk = cast.talk
    if event != "went_online":
        tell_apart(talk, earlier, later, n)
    elif share_a_title(earlier, later):
        earlier.qualify(qualifier("paper", earlier.language))
        later.qualify(qualifier("online", later.language))
    notes = ("only_online", "") if event == "went_online" else _DATED_NOTES.get(forward, ("", ""))
    year = ""
    if any(notes):
        year = talk.parsed("linking.succession.year", lambda typed: _year(typed, talk.context.today.year), n=n) or ""
    written = []
    for side, target, tag, second, note in zip(
        (earlier, later), (later, earlier), ("785", "780"), (forward, back), notes, strict=True
    ):
        if year and note:
            side.note("580", complex_note(note, [target.cited], side.language, year=year), rule)
        written.append(Written.add(side, tag, ("1" if year and note else "0") + second, target, rule))
    return written


def _year(typed: str, this_year: int) -> str:
    year = coded_year(typed, this_year)
    if not year.isdigit():
        raise InputError(text("linking.succession.exact_year", typed=typed))
    return year
