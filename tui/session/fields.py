"""Going through the record: why a field is there, and rewriting, adding or removing one."""

from contextlib import suppress

from knowledge.display import Block, Fields, Paragraph, Verbatim
from knowledge.interview.edits import editable
from knowledge.interview.proposal import Entry, Proposal
from knowledge.interview.question import Option
from knowledge.text import InputError, Text
from tui import results
from tui.session import reasons
from tui.session.asking import ask, look_up, own_question, put, read
from tui.session.keys import name_of
from tui.session.session import Session
from tui.session.view import Cancelled, Flow, View, numbered
from tui.words import words

DISPLAYS = ("marc", "isbd", "card")
RECORD_COMMANDS = ("why", "edit", "add", "remove", "view", "lookup", "copy", "save", "back", "more", "quit")


def displays(session: Session) -> tuple[Block, ...]:
    """The records as ISBD or as cards, if that is the view chosen."""
    if session.display == "marc":
        return ()
    blocks: list[Block] = []
    for each in results.outgoing(session.state.proposals, session.options):
        blocks.append(
            Paragraph(Text.join(" · ", [each.proposal.label, words(f"session.{session.display}")]), "heading")
        )
        try:
            blocks.append(Verbatim(Text.literal(results.as_text([each], session.display))))
        except InputError as error:
            blocks.append(Paragraph(error.text, "warning"))
    return tuple(blocks)


def next_display(session: Session, named: str = "") -> None:
    following = DISPLAYS[(DISPLAYS.index(session.display) + 1) % len(DISPLAYS)]
    session.display = named.lower() if named.lower() in DISPLAYS else following


def browse(session: Session) -> Flow[None]:
    fields = numbered(session.state.proposals)
    if not fields:
        raise InputError(words("session.no_record_yet"))
    number = str(next((n for n, (_, entry) in enumerate(fields, 1) if entry.status != "kept"), 1))
    while True:
        view = View(
            words("session.the_record"),
            kind="record",
            commands=RECORD_COMMANDS,
            notes=session.take_news(),
            typed=number,
            proposals=session.state.proposals,
            displays=displays(session),
        )
        reply = yield from put(view)
        if reply.command == "back":
            return
        number = str(reply.typed)
        try:
            yield from _at_field(session, reply.command, number)
        except InputError as error:
            session.tell(error.text)
        except Cancelled:
            continue


def _at_field(session: Session, command: str, number: str) -> Flow[None]:
    from tui.session import saving

    if command == "view":
        next_display(session)
    elif command == "copy":
        yield from saving.copy(session)
    elif command == "save":
        yield from saving.save(session)
    elif command == "lookup":
        proposal, entry = yield from _field(session, number)
        yield from look_up(entry.field.tag, proposal.profile)
    elif command == "add":
        proposal, _ = yield from _field(session, number)
        yield from add(session, proposal=proposal)
    else:
        yield from {"why": why, "edit": edit, "remove": remove}[command](session, number)


def why(session: Session, number: str) -> Flow[None]:
    proposal, entry = yield from _field(session, number)
    if (yield from read(name_of("why"), reasons.of_entry(entry, session.state.steps), ("lookup",))) == "lookup":
        yield from look_up(entry.field.tag, proposal.profile)


def edit(session: Session, number: str = "") -> Flow[None]:
    proposal, entry = yield from _field(session, number)
    line = editable(entry.field)
    asking = View(name_of("edit"), own_question("session.edit_field", "text"), blocks=(Fields((entry.field,)),))

    def keep(typed: str) -> None:
        if typed != line or entry.status == "removed":
            session.edit(proposal, entry, typed)

    yield from ask(asking._replace(typed=line), keep)


def add(session: Session, line: str = "", proposal: Proposal | None = None) -> Flow[None]:
    proposals = session.state.proposals
    if not proposals:
        raise InputError(words("session.no_record_yet"))
    if proposal is None and len(proposals) > 1:
        options = [Option(str(place), each.label) for place, each in enumerate(proposals)]
        place = yield from ask(View(name_of("add"), own_question("session.add_where", options=options)), int)
        proposal = proposals[place]
    target = proposal or proposals[0]
    with suppress(InputError):
        if line:
            session.edit(target, None, line)
            return
    question = own_question("session.add_field", "text", example=words("session.field_example"))
    asking = View(name_of("add"), question, blocks=(Paragraph(target.label, "heading"),), typed=line or None)
    yield from ask(asking, lambda typed: session.edit(target, None, typed))


def remove(session: Session, number: str = "") -> Flow[None]:
    """The same key undoes: a field removed or rewritten by hand goes back to what was proposed."""
    proposal, entry = yield from _field(session, number)
    if entry.rule == "common.edited":
        session.edit(proposal, entry, None)
    else:
        session.edit(proposal, entry, editable(entry.field) if entry.status == "removed" else "")


def _field(session: Session, number: str) -> Flow[tuple[Proposal, Entry]]:
    """By its number in the record, or by its tag. If that does not single one out, the user picks."""
    fields = numbered(session.state.proposals)
    if not fields:
        raise InputError(words("session.no_record_yet"))
    places = [place for place, (_, entry) in enumerate(fields) if entry.field.tag == number]
    by_number = [place for place in range(len(fields)) if str(place + 1) == number]
    places = by_number or places or list(range(len(fields)))
    if len(places) > 1:
        options = [Option(str(place), Text.literal(fields[place][1].field)) for place in places]
        which = own_question("session.which_field", options=options)
        return fields[(yield from ask(View(words("session.the_record"), which), int))]
    return fields[places[0]]
