"""From the two titles, and what they cannot show, to the verdict on screen."""

from knowledge.changes.bodies import names
from knowledge.changes.change import Change
from knowledge.changes.known import edition_of, is_stand_in, language_of_title, typed_title
from knowledge.changes.media import carrier_of, medium_in_titles, name_in_a_title
from knowledge.decision import table
from knowledge.display import Block, Facts, Paragraph
from knowledge.interview.talk import Talk
from knowledge.marc.links import link_heading
from knowledge.marc.record import Record
from knowledge.profiles import cataloguing_language, profile, profile_of
from knowledge.shelf import text
from knowledge.text import Text
from knowledge.titles import report
from knowledge.titles.compare import compare
from knowledge.titles.generic import is_generic
from knowledge.titles.split import split_title
from knowledge.titles.statements import medium_of

BY_THE_TITLES = "changes.verdict.titles"


def begin(talk: Talk, old: Record, new_title: str, old_title: str = "") -> Change:
    """`old_title` is the title as typed, where there is no record."""
    context = talk.context
    under = profile(context.profile) if context.profile else profile_of(old, context.own_profile)
    old_title = old_title or _to_set_beside(old, new_title)
    comparison = compare(old_title, new_title, language=context.language or language_of_title(old))
    change = Change(old, old_title, new_title, comparison, under, cataloguing_language(old, under), context.today)
    body, had_one = comparison.new.body, comparison.old.body or "minor.5" in comparison.rules
    return change._replace(
        gains_a_body=bool(body) and not had_one and not is_stand_in(old) and not names(old, body),
        library=context.settings.get("library_code", ""),
        integrating=old.leader[7] == "i",
        returns=_had_the_title_before(old, new_title, comparison.language),
    )


def _to_set_beside(record: Record, new_title: str) -> str:
    """Nobody types a record's edition, medium or heading again, so they only count if the new title has its own."""
    old, new = split_title(typed_title(record)), split_title(new_title)
    if new.body and not old.body and record.first("110", "111"):
        old = old._replace(body=link_heading(record))
    elif new.body and not old.body and len(bodies := record.all("710")) == 1 and is_generic(old.full_proper):
        # A generic title rests on its body, so the one that the record traces stands for the one it had.
        old = old._replace(body=link_heading(record._replace(fields=(bodies[0]._replace(tag="110"),))))
    if new.edition and not medium_of(new):
        old = old._replace(edition=edition_of(record))
    if medium_of(new) and carrier_of(record) != "paper":
        old = old._replace(medium=name_in_a_title(carrier_of(record)))
    return old.typed


def _had_the_title_before(record: Record, new_title: str, language: str) -> bool:
    new = split_title(new_title).full_proper
    earlier = (link.get("t") for link in record.all("780") if link.indicators[1] == "0")
    unqualified = (title.rpartition(" (")[0] or title for title in earlier if any(map(str.isalnum, title)))
    compared = (compare(title, new, language=language) for title in unqualified)
    return any(found.verdict != "major" and not found.doubts for found in compared)


def left_out(change: Change) -> str:
    """The record's subtitle and parallel titles, if the new title is typed with neither."""
    old, new = change.comparison.old, change.comparison.new
    if is_stand_in(change.old) or new.other or new.parallels:
        return ""
    return " = ".join(filter(None, (" : ".join(old.other), *(parallel.typed for parallel in old.parallels))))


def with_the_rest(change: Change) -> Change:
    old = change.comparison.old
    return change._replace(new_title=change.comparison.new._replace(other=old.other, parallels=old.parallels).typed)


def weigh(talk: Talk, change: Change) -> Change:
    """Compare the titles, ask what only a person can judge, and keep the verdict on screen."""
    judgements: dict[str, str] = {}
    language = change.comparison.stated_language
    while True:
        comparison = compare(change.old_title, change.new_title, language=language, judgements=judgements)
        change = change._replace(comparison=comparison)
        change = change._replace(medium=change.medium or medium_in_titles(change))
        verdict, rule = _by_the_rules(change)
        change = change._replace(verdict=_final(verdict, change.overruled))
        # A doubt is only worth a question while its answer can turn the verdict.
        doubts = [
            found.doubt
            for found in comparison.differences
            if found.doubt in comparison.doubts and found.doubt and not change.overruled
            if rule == BY_THE_TITLES or _outranks(found.part, verdict)
        ]
        talk.pin("verdict", *_blocks(change, verdict, rule, bool(doubts)))
        if not doubts:
            return change
        doubt = min(doubts, key=comparison.doubts.index)
        judgements[doubt.key] = talk.choice(doubt.question_id, n=doubt.key, slots=doubt.slots, default=doubt.leaning)


def _outranks(part: str, verdict: str) -> bool:
    """An edition or a medium calls for a new record even for an integrating resource, or alternating titles."""
    return part in ("edition", "medium") and verdict == "minor"


def _by_the_rules(change: Change) -> tuple[str, str]:
    sure = {found.part for found in change.comparison.differences if found.is_surely_major}
    row = table("changes.verdict.verdict").decide(
        family="none" if change.family == "absorbs" else change.family,
        medium=change.medium is not None or "medium" in sure,
        edition="edition" in sure,
        integrating=change.integrating,
        section=change.section,
        alternate=change.alternate,
        title=change.comparison.verdict,
    )
    return row.then, row.rule


def _final(verdict: str, overruled: str) -> str:
    return verdict if not overruled or (overruled, verdict) in (("minor", "same"), ("minor", "absorbed")) else overruled


def _blocks(change: Change, verdict: str, rule: str, is_open: bool) -> list[Block]:
    comparison = change.comparison
    titles = (("old", change.old_title), ("new", change.new_title))
    facts = Facts(tuple((text(f"changes.titles.{side}"), Text.literal(title)) for side, title in titles))
    *differences, of_titles = report.blocks(comparison)
    if verdict == "absorbed":
        line = Paragraph(text("changes.verdict.absorbed"), "verdict", rule)
    else:
        line = report.verdict_line(verdict, comparison.rules if rule == BY_THE_TITLES else [rule])
    if change.verdict != verdict or (change.overruled and comparison.doubts and rule == BY_THE_TITLES):
        said = [] if comparison.doubts else [Paragraph(text("changes.verdict.rules_said", verdict=line.text), "quiet")]
        return [facts, *differences, report.verdict_line(change.verdict, ["changes.verdict.overruled"]), *said]
    return [facts, *differences, of_titles if is_open else line]
