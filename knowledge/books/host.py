"""The other record of a link: the host of a part, or the work that a supplement belongs to."""

import re

from knowledge.books.description import Description
from knowledge.books.fixed import ABBREVIATED, book_008, leader, serial_008
from knowledge.books.headings import name_field, read_name
from knowledge.books.marks import capitalised, with_shared_brackets
from knowledge.books.title import filing_start, read_title, variant
from knowledge.books.transcribe.edition import edition_statement
from knowledge.books.transcribe.imprint import country_of, read_imprint, shortest_name
from knowledge.books.transcribe.year import read_year
from knowledge.interview.known import close_matches
from knowledge.interview.question import Option
from knowledge.interview.talk import Talk
from knowledge.marc.formats import looks_like_record, read_text
from knowledge.marc.links import details, link_field, title_proper
from knowledge.marc.punctuation import punctuate, stores_punctuation, without_mark
from knowledge.marc.record import Field, Record, Subfield, control, field
from knowledge.profiles import cataloguing_language, profile, profile_of
from knowledge.shelf import text
from knowledge.text import InputError, Text, clean


def _record_or_title(typed: str) -> Record | str:
    if not looks_like_record(typed):
        read_title(clean(typed))
        return clean(typed)
    records = read_text(typed)
    if len(records) != 1:
        raise InputError(text("books.host.one_record", count=len(records)))
    if not title_proper(records[0]):
        raise InputError(text("books.host.no_title"))
    return records[0]


def ask_host(talk: Talk, question_id: str) -> Record | str:
    """Its record, if the cataloguer or the library's index has it; otherwise its title."""
    given = talk.required(question_id, _record_or_title, "record")
    catalogue = talk.context.catalogue
    if isinstance(given, Record) or catalogue is None:
        return given
    hits = close_matches(talk, given, 5)
    if not hits:
        return given
    options = [Option(hit.id, Text.literal(f"{hit.title} ({hit.id})")) for hit in hits]
    chosen = talk.choice("books.host.which", options=(*options, Option("none", text("books.host.none"))))
    return (catalogue.record(chosen) if chosen != "none" else None) or given


def amend(talk: Talk, record: Record, own_profile: str = "nc") -> Description:
    """An existing record, opened for additions in its own practice and language."""
    practice = profile_of(record, own_profile)
    proposal = talk.propose("host", text("books.host.amended"), record.leader, practice.name)
    proposal.keep(record.fields)
    return Description(talk, proposal, cataloguing_language(record, practice))


def open_host(book: Description, host: Record | str, is_serial: bool) -> Description:
    """With no record to amend, a brief one stands for it, to carry the other half of the link."""
    talk = book.talk
    if isinstance(host, Record):
        return amend(talk, host, book.profile.name)
    head = leader("s" if is_serial else "m", ABBREVIATED, punctuated=not book.is_rlpe)
    brief = Description(talk, talk.propose("host", text("books.host.brief"), head, book.profile.name), book.language)
    brief.proposal.leader_rule = "books.host.brief"
    for agency in book.proposal.record.all("040"):
        brief.add(agency, "record.agency")
    if not is_serial:
        _cite_book(brief)
    title = capitalised(read_title(host)[0].text)
    proper = re.sub(r"(?<=\w) \([^()]+\)$", "", title) if is_serial else title
    if proper != title:
        # The qualifier of a key title is not printed on the serial.
        brief.add(field("130", "0#", ("a", variant(title))), "host.brief")
    has_heading = brief.proposal.record.first("100", "110", "111", "130") is not None
    brief.add(field("245", f"{int(has_heading)}{filing_start(brief, proper)}", ("a", proper)), "host.brief")
    today = talk.context.today
    brief.add(control("008", serial_008(today) if is_serial else book_008(today, brief.codes)), "host.brief")
    talk.notice(text("books.host.copy_the_link", title=title), "books.host.brief")
    return brief


def _cite_book(brief: Description) -> None:
    talk = brief.talk
    if name := talk.parsed("books.host.heading", read_name):
        heading = name_field(talk, name, "host")
        brief.add(heading._replace(tag="1" + heading.tag[1:]), "host.brief")
    if edition := talk.text("books.host.edition"):
        brief.add(field("250", "##", ("a", edition_statement(edition))), "host.brief")
    if imprint := talk.parsed("books.host.imprint", imprint_subfields):
        cited = field("260", "##", *imprint)
        brief.add(cited.with_subfields(with_shared_brackets(imprint)), "host.brief")
        brief.codes["country"] = country_of(cited.get("a")) or "xx"
        if cited.get("c"):
            brief.codes["dates"] = read_year(read_imprint(talk.text("books.host.imprint")).year).code


def imprint_subfields(typed: str) -> list[Subfield]:
    """A publication area that is only cited, and so taken as it is typed. Each element has its own brackets."""
    imprint = read_imprint(typed)
    subfields = [
        pair
        for places, publishers in imprint.houses
        for pair in (*(("a", place) for place in places), *(("b", shortest_name(name)) for name in publishers))
    ]
    if imprint.year:
        subfields.append(("c", read_year(imprint.year).text))
    return subfields


def printed_title(record: Record, codes: str = "anp") -> str:
    """With its initial article, as a card cites it, and up to any parallel title."""
    title = record.first("245")
    if title is None:
        return ""
    values = []
    for code, value in punctuate(title, closed=False).subfields:
        if code in codes:
            values.append(value)
        elif code == "h":
            values.append(value.rpartition("]")[2].strip())
        else:
            break
    return without_mark(" ".join(filter(None, values)).partition(" =")[0])


def link(source: Description, tag: str, indicators: str, target: Record, *extra: Subfield) -> Field:
    """A link that the card prints as a citation: the standards keep the title's article, and give the edition."""
    under = source.profile._replace(typed_punctuation=stores_punctuation(source.proposal.record))
    cited: list[Subfield] = []
    if source.profile == profile("nc") and target.leader[7:8] != "s":
        cited = [("t", printed_title(target)), *details(target, "b")]
    given = {code for code, _ in extra}
    made = link_field(tag, indicators, target, under, extra=[*(s for s in cited if s[0] not in given), *extra])
    # The ISBN of the host is no part of the citation that the standards prescribe.
    return made.with_subfields(pair for pair in made.subfields if pair[0] != "z" or "z" in given)
