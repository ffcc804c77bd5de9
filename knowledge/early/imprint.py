"""260 and 596, by the table of title page against colophon; then 752 and the entries for the trade."""

from knowledge.books.marks import bracketed
from knowledge.decision import table
from knowledge.early import access, dating
from knowledge.early.book import Book, words
from knowledge.early.dates import Date
from knowledge.early.headings import any_name
from knowledge.early.places import places_in, read_place, same_place
from knowledge.early.trade import Agent, Imprint, read_imprint
from knowledge.early.trade_names import bare_name, evident_role, people_in, proposed_headings, same_agent
from knowledge.marc.codes import country_code
from knowledge.marc.record import Subfield

_ROLES = {"printer": ("printer",), "publisher": ("publisher",), "both": ("printer", "publisher")}


def _supplied(imprint: Imprint) -> Imprint:
    return Imprint(
        tuple(map(bracketed, imprint.places)),
        tuple(Agent(bracketed(agent.phrase), agent.place and bracketed(agent.place)) for agent in imprint.agents),
        imprint.date and imprint.date._replace(statement=bracketed(imprint.date.statement)),
    )


def _joined(one: Imprint, other: Imprint) -> Imprint:
    """`one` with the names of `other`, and with its place and date where `one` has none or another place."""
    new = tuple(place for place in other.places if not any(same_place(place, known) for known in one.places))
    places = one.places + new
    home = places[0] if places else ""
    agents = [agent._replace(place=agent.place or home) for agent in one.agents]
    agents += [agent if agent.place in new else agent._replace(place=home) for agent in other.agents]
    return Imprint(places, tuple(agents), one.date or other.date)


def _role(book: Book, agent: Agent) -> str:
    name, evident = bare_name(agent.phrase), evident_role(agent.phrase)
    return book.talk.choice("early.imprint.role", n=name, slots={"phrase": agent.phrase}, assume=evident)


def _ask(book: Book, question: str, **how: object) -> Imprint:
    return book.talk.parsed(f"early.imprint.{question}", read_imprint, "text", **how) or Imprint()


def _as_printed(book: Book) -> tuple[Imprint, Imprint, str]:
    """What goes in $a$b$c, what goes in $e$f$g, and the rule that says so."""
    if book.pattern.get("imprint") == "parent":
        return _supplied(_ask(book, "parent")), Imprint(), book.kind_rule
    if book.source in ("unique", "title_from_reference"):
        front = Imprint()
    else:
        front = _ask(book, "front", assume="" if book.pattern.get("imprint") == "colophon" else None)
    colophon = _ask(book, "colophon")
    new = [agent for agent in colophon.agents if not any(same_agent(agent.phrase, x.phrase) for x in front.agents)]
    places = tuple(place for place in colophon.places if not any(same_place(place, x) for x in front.places))
    printers = tuple(agent for agent in new if front.agents and _role(book, agent) != "publisher")
    others = tuple(agent for agent in new if agent not in printers)
    adds = "printer" if printers else "publisher" if front.agents and others else "names" if others else "nothing"
    row = table("early.imprint.sources").decide(
        front=not front.is_empty,
        colophon="none" if colophon.is_empty else adds,
        other_place=bool(places and front.places),
    )
    if row.then != "none":
        book.note("596", words(f"imprint.{row.then}"), row.rule)
    second_date = None
    if front.date and colophon.date and front.date.code != colophon.date.code:
        second_date = colophon.date
        if not printers:
            book.note("596", words("imprint.second_date"), row.rule)
    elif colophon.date and not front.date and not front.is_empty:
        book.note("596", words("imprint.date_from_colophon"), row.rule)
    printed_at = places[:1] if front.places and (printers or not others) else ()
    main = _joined(front, Imprint(places[len(printed_at) :], others, colophon.date))
    return main, Imprint(printed_at, printers, second_date), row.rule


def _completed(book: Book, printed: Imprint) -> Imprint:
    """With whatever the cataloguer has found out that the book does not say."""
    if printed.places and printed.agents:
        return printed
    found = _supplied(_ask(book, "found"))
    found = Imprint(
        () if printed.places else found.places,
        () if printed.agents else found.agents,
        None if printed.date else found.date,
    )
    if not found.is_empty:
        source = book.talk.text("early.imprint.found_in", optional=bool(printed.agents), default=book.reference or None)
        note = words("imprint.from_reference", source=source) if source else words("imprint.place_of_printer")
        book.note("596", note, "early.imprint.supplied")
    return _joined(printed, found)


def _subfields(main: Imprint, date: Date, printing: Imprint) -> list[Subfield]:
    subfields: list[Subfield] = []
    for place in main.places or ("",):
        subfields.append(("a", place or words("imprint.no_place")))
        subfields += [("b", agent.phrase) for agent in main.agents if agent.place == place]
    if not main.agents:
        subfields.append(("b", words("imprint.no_name")))
    return [
        *subfields,
        ("c", date.statement),
        ("e", " ; ".join(printing.places)),
        ("f", " : ".join(agent.phrase for agent in printing.agents)),
        ("g", printing.date.statement if printing.date else ""),
    ]


def _places(book: Book, phrases: tuple[str, ...]) -> None:
    if not phrases and book.pattern.get("spanish") and book.talk.yes("early.imprint.in_spain", default="yes"):
        book.code(15, "sp ")
    for number, phrase in enumerate(phrases):
        known = places_in(phrase)
        place = book.talk.parsed(
            "early.imprint.place",
            read_place,
            n=phrase,
            slots={"phrase": phrase},
            default=str(known[0]) if known else None,
            assume=str(known[0]) if known and known[0].sure else None,
        )
        if place:
            if number == 0:
                book.code(15, country_code(place.country).ljust(3))
            book.add("752", "##", ("a", place.country), ("d", place.city), rule="early.imprint.modern_place")


def _trade_entries(book: Book, agents: tuple[Agent, ...]) -> None:
    for agent in (one._replace(phrase=phrase) for one in agents for phrase in people_in(one.phrase)):
        name, roles = bare_name(agent.phrase), _ROLES.get(_role(book, agent), ())
        slots, proposed = {"phrase": agent.phrase}, proposed_headings(agent.phrase)
        for line in book.talk.lines("early.imprint.entry", any_name, n=name, slots=slots, default=proposed):
            access.add_entry(book, access.read_name(book.talk, line), roles, "early.imprint.trade")


def describe_imprint(book: Book) -> None:
    main, printing, rule = _as_printed(book)
    main = _completed(book, main)
    date = main.date or dating.supply_date(book)
    book.add("260", "##", *_subfields(main, date, printing), rule=rule)
    dating.code_date(book, date, printing.date)
    _places(book, main.places + printing.places)
    _trade_entries(book, main.agents + printing.agents)
