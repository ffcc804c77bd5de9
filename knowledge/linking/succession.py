"""One title after another: 780 in the later record, 785 in the earlier."""

from knowledge.decision import table
from knowledge.display import Paragraph
from knowledge.interview.talk import Talk
from knowledge.linking.details import Written
from knowledge.linking.items import Cast
from knowledge.linking.notes import complex_note
from knowledge.linking.sides import Side, look_alike
from knowledge.linking.versions import carrier_qualifier, tell_apart
from knowledge.notation.dates import coded_year
from knowledge.notation.numbering import parse_issue
from knowledge.shelf import text
from knowledge.text import InputError

_IN_PART = "135"  # second indicators of a 785 after which the earlier title may go on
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
    if event == "merged":
        written = _merger(earlier, later[0], row.rule)
    elif event == "split":
        written = _split(earlier[0], later, row.rule)
    else:
        written = _one_to_one(cast, earlier[0], later[0], event, forward, back, row.rule, n)
    if forward not in _IN_PART:
        for place, side in enumerate(earlier, 1):
            # A record that is being described is closed by its own description.
            if side is not cast.described and side.record.value("008")[6:7] in ("c", "u"):
                _close(talk, side, f"{n}.{place}")
    return written


def _close(talk: Talk, side: Side, key: str) -> None:
    """A title with a successor has ceased: its record is closed just as after a major change."""
    from knowledge.changes.change import Change
    from knowledge.changes.closing import close
    from knowledge.changes.sheet import Sheet
    from knowledge.titles.compare import compare

    last = talk.parsed("changes.issues.last", parse_issue, n=f"link.{key}", slots={"title": side.name}, optional=True)
    title = side.name
    ending = Change(side.record, title, title, compare(title, title), side.profile, side.language, talk.context.today)
    notices: list[Paragraph] = []
    close(Sheet(talk, ending, side.proposal, side.language, notices), last)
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


def _merger(earlier: list[Side], result: Side, rule: str) -> list[Written]:
    written = []
    for side in earlier:
        partners = [other for other in earlier if other is not side]
        names = [partner.cited for partner in partners]
        side.note("580", complex_note("merged_with", names, side.language, result=result.cited), rule)
        written += [Written.add(side, "785", "17", partner, rule) for partner in partners]
        written.append(Written.add(side, "785", "10" if side.follows_rlpe else "17", result, rule))
    result.note("580", complex_note("merger_of", [side.cited for side in earlier], result.language), rule)
    return written + [Written.add(result, "780", "14", side, rule) for side in earlier]


def _split(source: Side, later: list[Side], rule: str) -> list[Written]:
    source.note("580", complex_note("split_into", [side.cited for side in later], source.language), rule)
    forward = [Written.add(source, "785", "16", side, rule) for side in later]
    return forward + [Written.add(side, "780", "01", source, rule) for side in later]


def _one_to_one(
    cast: Cast, earlier: Side, later: Side, event: str, forward: str, back: str, rule: str, n: int
) -> list[Written]:
    talk = cast.talk
    if event != "went_online":
        tell_apart(talk, earlier, later, n)
    elif look_alike(earlier, later):
        earlier.qualify(carrier_qualifier("paper", earlier.language))
        later.qualify(carrier_qualifier("online", later.language))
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
