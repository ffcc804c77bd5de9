"""A part of a publication: which of the five kinds of analysis it needs, and that analysis."""

import re
from collections.abc import Callable

from knowledge.books.contents import read_item
from knowledge.books.description import Description
from knowledge.books.edition import edition_area
from knowledge.books.extent import Extent
from knowledge.books.fixed import ABBREVIATED, book_008, leader
from knowledge.books.host import amend, ask_host, link, open_host, printed_title
from knowledge.books.item import ask_features, close_record, describe_whole, open_record, show_card
from knowledge.books.levels import Level, ask_level
from knowledge.books.marks import capitalised, elements, written
from knowledge.books.notes import notes_area
from knowledge.books.part_notes import add_analytic_entries, add_to_contents
from knowledge.books.physical import physical_area
from knowledge.books.publication import publication_area
from knowledge.books.subjects import subjects
from knowledge.books.title import filing_start, read_title
from knowledge.books.title_area import title_area
from knowledge.books.transcribe.pages import read_pages
from knowledge.books.transcribe.series import read_series, series_number
from knowledge.decision import table
from knowledge.interview.talk import Talk
from knowledge.marc.links import details
from knowledge.marc.record import Record, Subfield, control, field
from knowledge.rule import rule
from knowledge.shelf import text

DEEPEST_LEVEL = 4
_NOT_OF_A_PART = ("series", "extent", "accompanying", "title_page", "elsewhere", "supplement", "bound_with")


def describe_part(talk: Talk) -> None:
    kind = talk.choice("books.part.kind")
    row = table("books.part.method").decide(kind=kind, need=lambda: talk.choice("books.part.need"))
    method = talk.choice("books.part.method", assume=row.then)
    reason = rule(f"books.part.{method}")
    talk.notice(reason.explanation, reason.id, "quiet")
    host = ask_host(talk, "books.part.host")
    if method == "series":
        _in_series(talk, host)
    elif method == "in":
        _in_analytic(talk, host, kind == "article" if isinstance(host, str) else host.leader[7:8] in ("s", "i"))
    elif method == "multilevel":
        _within_host(talk, host, _levels)
    else:
        _within_host(talk, host, lambda whole: _contents(whole, traced=method == "added_entry"))


def _link_both(part: Description, host: Description, reason: str, *extra: Subfield) -> None:
    part.add(link(part, "773", "0#", host.proposal.record, *extra), f"part.{reason}")
    numbering = [pair for pair in extra if pair[0] == "g"]
    host.add(link(host, "774", "0#", part.proposal.record, *numbering), "part.constituent")


def _in_series(talk: Talk, host: Record | str) -> None:
    number = series_number(talk.text("books.part.number"))
    title = read_title(host)[0].text if isinstance(host, str) else printed_title(host)
    statement = " ; ".join(filter(None, (title, number)))
    part = describe_whole(talk, ask_features(talk, ("series", "supplement", "bound_with")), "part", series=statement)
    is_serial = isinstance(host, str) and not talk.yes("books.part.finite", slots={"title": title})
    _link_both(part, open_host(part, host, is_serial), "series", ("g", number))
    close_record(part)


def _in_analytic(talk: Talk, given: Record | str, is_serial: bool) -> None:
    part = open_record(talk, ask_features(talk, _NOT_OF_A_PART), "part", "a")
    title_area(part, "printed")
    edition_area(part)
    if not is_serial:
        publication_area(part, optional=True)
    pages = talk.required("books.part.pages", read_pages)
    extent = pages.written(part.language)
    if is_serial and (page := talk.text("books.part.pages")).isdigit():
        # An article has no pagination of its own, so a lone number is the page that it is on.
        extent = f"{part.words('extent.pages')} {page}"
    physical_area(part, Extent(extent, "span"))
    notes_area(part)
    subjects(part)
    host = open_host(part, given, is_serial)
    record = host.proposal.record
    fixed = record.value("008").ljust(40)
    extra: list[Subfield] = []
    if is_serial:
        issue = talk.text("books.part.issue")
        years = re.findall(r"(?<![0-9])(?:1[5-9]|20)[0-9]{2}(?![0-9])", issue)
        extra.append(("g", issue))
        if years:
            part.codes["dates"] = f"s{years[-1]}    "
    else:
        extra.append(("g", series_number(talk.text("books.part.location"))))
        extra += details(record, "k") or [("k", written_series) for written_series in _greater_work(talk, given)]
        if re.fullmatch("[0-9]{2}[0-9u]{2}", fixed[7:11]):
            part.codes.setdefault("dates", f"s{fixed[7:11]}    ")
    part.codes.setdefault("country", fixed[15:18].strip(" |") or "xx")
    _link_both(part, host, "in", *extra)
    close_record(part)


def _greater_work(talk: Talk, given: Record | str) -> list[str]:
    """When the host is itself part of something, that is cited as its series."""
    levels = talk.parsed("books.part.greater_work", read_series) if isinstance(given, str) else None
    return [". ".join(" ; ".join(filter(None, (level.title, level.number))) for level in levels)] if levels else []


def _within_host(talk: Talk, host: Record | str, analyse: Callable[[Description], None]) -> None:
    """These analyses live in the host's own record, which has to be made if there is none yet."""
    if isinstance(host, Record):
        whole = amend(talk, host)
        analyse(whole)
        show_card(whole)
    else:
        talk.notice(text("books.part.host_first"))
        whole = describe_whole(talk, ask_features(talk, ("contents", "supplement", "bound_with")), "host", host)
        analyse(whole)
        close_record(whole)


def _contents(whole: Description, traced: bool) -> None:
    items: list[str] = whole.talk.lines("books.part.items", read_item)
    is_all = not whole.proposal.record.first("505") and whole.talk.yes("books.part.all_parts")
    add_to_contents(whole, items, "part.contents", is_all)
    if traced:
        add_analytic_entries(whole, items)


def _levels(whole: Description) -> None:
    talk = whole.talk
    designations, titled = [], ""
    for depth in range(2, DEEPEST_LEVEL + 1):
        designation = capitalised(talk.text("books.levels.designation", n=depth).rstrip(": "))
        is_group = depth < DEEPEST_LEVEL and talk.yes("books.levels.is_group", n=depth, slots={"part": designation})
        level = ask_level(whole, depth, details_wanted=not is_group)
        whole.add(level.as_link("774", designation), "part.multilevel")
        designations.append(designation)
        titled = level.title or titled
        if not is_group:
            _record_of_level(whole, level._replace(title=titled), ", ".join(designations))
            return


def _record_of_level(whole: Description, level: Level, designation: str) -> None:
    """The other side of the link, for a catalogue that keeps a record for each volume."""
    talk = whole.talk
    head = leader("m", ABBREVIATED)
    part = Description(talk, talk.propose("part", text("books.record.part"), head, "nc"), whole.language)
    part.proposal.leader_rule = "books.record.leader"
    part.text_language = whole.text_language
    record = whole.proposal.record
    parts = read_title(level.title or printed_title(record) or designation)
    slash = next((place for place, element in enumerate(parts) if element.mark == "/"), len(parts))
    other = f"{parts[1].mark} {written(parts[1:slash])}" if slash > 1 else ""
    subfields = (
        ("a", parts[0].text),
        ("n", "" if level.title else designation),
        ("b", other),
        ("c", written(parts[slash:])),
    )
    years = re.findall("[0-9]{4}", level.imprint)
    fixed = record.value("008").ljust(40)
    codes = {
        "language": whole.codes.get("language") or fixed[35:38].strip(" |") or "und",
        "country": whole.codes.get("country") or fixed[15:18].strip(" |") or "xx",
        **({"dates": f"s{years[-1]}    "} if years else {}),
    }
    for made in (
        control("008", book_008(talk.context.today, codes)),
        field("020", "##", ("a", level.isbn)),
        field("245", f"0{filing_start(part, parts[0].text)}", *subfields),
        field(
            "300",
            "##",
            *(({":": "b", ";": "c"}.get(mark, "a"), value) for mark, value in elements(level.physical, ":;")),
        ),
        link(part, "773", "0#", record, ("g", designation)),
    ):
        part.add(made, "part.multilevel")
