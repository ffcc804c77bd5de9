"""The linking fields of one record against its notes and its dates."""

from knowledge.checks.dates import last_year
from knowledge.checks.finding import Change, excerpt, with_codes, with_indicator
from knowledge.checks.revision import Revision, message
from knowledge.marc.links import LINK_TAGS
from knowledge.marc.punctuation import without_mark
from knowledge.marc.record import Field, field
from knowledge.profiles import cataloguing_language
from knowledge.shelf import RULES

ENDINGS = ("0", "2", "4", "6", "7", "8")  # second indicators of 785 after which nothing is left of the title
# The relationships that a display constant cannot word, and the note that does.
COMPLEX = {("780", "4"): "merger_of", ("785", "6"): "split_into", ("785", "7"): "merged_with"}
_MOST_IN_A_NOTE = 50


def check(revision: Revision) -> None:
    links = revision.all(*LINK_TAGS)
    note = revision.first("580")
    # Outside the RLPE an added entry may do the linking.
    if note and not links and (revision.practice == "rlpe" or not revision.first("730")):
        revision.report("links.note_without_link", "580", message("links.note_without_link"), revision.all("580"))
    for link in links:
        if link.indicators[:1] == "1" and not note:
            _unshown(revision, link)
        if link.get("a") and not link.values("ts"):
            _without_title(revision, link)
    if (other_format := revision.first("776")) and not revision.first("530", "580"):
        revision.report("links.other_format", "776", message("links.other_format"), [other_format])
    if revision.material == "continuing":
        _still_open(revision)


def cited_in(link: Field) -> str:
    return ". ".join(without_mark(part) for part in (link.get("a"), link.get("t") or link.get("s")) if part)


def _unshown(revision: Revision, link: Field) -> None:
    if revision.first(*RULES.load("checks.links")["shown_by"].get(link.tag, ())):
        return
    related = revision.all(link.tag)[:_MOST_IN_A_NOTE] if link.tag in ("780", "785") else ()
    complex_kind = next(filter(None, (COMPLEX.get((one.tag, one.indicators[1:])) for one in related)), "")
    is_part = complex_kind and (link.indicators[1:] == "0" or (link.tag, link.indicators[1:]) in COMPLEX)
    fix = _complex_note(revision, link.tag, complex_kind) if is_part else with_indicator(link, 0, "0")
    revision.report("links.link_without_note", link.tag, message("links.link_without_note", tag=link.tag), [link], fix)


def _complex_note(revision: Revision, tag: str, kind: str) -> Change | None:
    from knowledge.linking.notes import complex_note

    if len(revision.all(tag)) > _MOST_IN_A_NOTE:
        return None
    titles = [cited_in(link) for link in revision.all(tag) if COMPLEX.get((tag, link.indicators[1:])) == kind]
    if kind == "merged_with":
        titles += [cited_in(link) for link in revision.all(tag) if link.indicators == "10"]
    if len(titles) < 2 or not all(titles):
        return None
    result = titles.pop() if kind == "merged_with" else ""
    note = complex_note(kind, titles, cataloguing_language(revision.record, revision.profile), result)
    return Change(None, revision.stored(field("580", "##", ("a", note))))


def _without_title(revision: Revision, link: Field) -> None:
    moved = link.with_subfields(("t" if code == "a" else code, value) for code, value in link.subfields)
    said = message("links.title_in_link", tag=link.tag, value=excerpt(link.get("a")))
    revision.report("links.title_in_link", link.tag, said, [link], Change(link, moved))


def closing(revision: Revision) -> Change | None:
    """The 008 of a title that has ceased."""
    fixed = revision.fixed
    return fixed and with_codes(fixed, 6, "d" + revision.codes(7, 11) + last_year(revision))


def _still_open(revision: Revision) -> None:
    successor = next((link for link in reversed(revision.all("785")) if link.indicators[1:] in ENDINGS), None)
    if successor is None:
        return
    status, numberings = revision.codes(6), revision.all("362")
    is_numbering_open = len(numberings) == 1 and numberings[0].get("a").rstrip().endswith("-")
    if status in ("c", "u"):
        said = message("links.still_open", title=excerpt(cited_in(successor)), kind=status)
        about = [revision.fixed, successor]
        revision.report(
            "links.still_open", "008", said, about, closing(revision), position="06", doubtful=status == "u"
        )
    elif revision.practice == "rlpe" and is_numbering_open and revision.codes(11, 15).isdigit():
        said = message("links.numbering_open")
        revision.report("links.still_open", "362", said, [*numberings, successor], doubtful=True)
