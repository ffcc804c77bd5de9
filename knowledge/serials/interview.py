"""Describe a serial or an integrating resource: what every one needs, then whatever else applies."""

from knowledge.interview.question import question
from knowledge.interview.talk import Talk
from knowledge.marc.links import LINK_TAGS
from knowledge.serials import (
    classes,
    closing,
    comics,
    fixed,
    frequency,
    history,
    holdings,
    identifiers,
    imprint,
    known,
    languages,
    names,
    notes,
    numbering,
    other_forms,
    physical,
    reproduction,
    series,
    source,
    subjects,
    title,
    uniform,
    variants,
)
from knowledge.serials.serial import Serial
from knowledge.serials.twins import link_twins
from knowledge.shelf import text

# In the order they are asked. Each needs nothing from the others.
_SIMPLE_EXTRAS = {
    "variants": variants.ask_variants,
    "companion": languages.ask_companion,
    "edition": title.ask_edition,
    "numbering": numbering.ask_other_numbering,
    "changes": history.ask_changes,
    "languages": languages.ask_more_languages,
    "numbers": identifiers.ask_other_numbers,
    "series": series.ask_series,
    "accompanying": physical.ask_accompanying,
    "names": names.ask_more_names,
}


def describe(talk: Talk, kind: str) -> None:
    """`kind` is one of those in the table `serials.fixed.type`, or `updated` for any integrating resource."""
    serial = Serial(talk, talk.choice("serials.carrier.updated") if kind == "updated" else kind)
    _identify(serial)
    _describe(serial)
    _give_access(serial)
    fixed.put_fixed(serial)
    _extras(serial)


def _identify(serial: Serial) -> None:
    source.ask_source(serial)
    title.ask_title(serial)
    known.warn_if_catalogued(serial, serial.title.full_proper)
    # The languages come before the agency because a tête-bêche settles the language of cataloguing.
    languages.ask_languages(serial)
    identifiers.ask_agency(serial, "baq" if languages.must_be_in_basque(serial) else None)
    title.complete_title(serial)
    variants.derive_variants(serial)
    source.note_source(serial)
    languages.note_languages(serial, [], [])


def _describe(serial: Serial) -> None:
    numbering.ask_run(serial)
    frequency.ask_frequency(serial)
    identifiers.ask_numbers(serial)
    known.warn_if_catalogued(serial, serial.proposal.record.value("022", "a"))
    imprint.ask_imprint(serial)
    frequency.put_frequency(serial)
    physical.ask_physical(serial)


def _give_access(serial: Serial) -> None:
    talk, proposal = serial.talk, serial.proposal
    names.ask_names(serial)
    classes.ask_udc(serial)
    subjects.add_subjects(talk, proposal, serial.language)
    if serial.kind == "comic" and "manga" in comics.add_genres(talk, proposal, serial.language):
        comics.add_manga_notes(talk, proposal, serial.language)


def _extras(serial: Serial) -> None:
    talk = serial.talk
    senseless = {"numbering", "companion", "reproduction"} if serial.is_integrating else set()
    if serial.carrier != "paper":
        senseless.add("companion")
    offered = [option.value for option in question("serials.interview.extras", "many").options]
    extras = talk.many("serials.interview.extras", only=set(offered) - senseless)
    for name, ask in _SIMPLE_EXTRAS.items():
        if name in extras:
            ask(serial)
    if "codes" in extras and "other_class" in fixed.ask_codes(serial):
        classes.ask_other_classes(serial)
    _tell_apart(serial, extras)
    names.settle_official(serial)
    fixed.put_fixed(serial)
    if "links" in extras:
        _link(serial)
    if "notes" in extras:
        notes.ask_notes(serial)
    record = serial.proposal.record
    if record.first("580") and not record.first(*LINK_TAGS):
        talk.notice(text("serials.notes.needs_link"), "serials.notes.580", "warning")
        if "links" not in extras:
            _link(serial)
    if "holdings" in extras:
        holdings.ask_holdings(serial)


def _link(serial: Serial) -> None:
    from knowledge.linking.interview import add_links

    add_links(serial.talk, serial.proposal, serial.language)
    closing.close_if_succeeded(serial)
    fixed.put_fixed(serial)


def _tell_apart(serial: Serial, extras: list[str]) -> None:
    """Everything that calls for a uniform title, then that title, then the links that are built from it."""
    twins = other_forms.ask_other_forms(serial) if "other_form" in extras else []
    needed = reproduction.ask_reproduction(serial) if "reproduction" in extras else []
    needed += ["medium"] if twins else []
    proposed = None if needed else known.qualifiers_for_a_taken_title(serial)
    if proposed is None and "same_title" in extras:
        proposed = []
    if needed or proposed is not None or serial.original_title:
        link_twins(serial, twins, uniform.ask_uniform_title(serial, needed, proposed))
