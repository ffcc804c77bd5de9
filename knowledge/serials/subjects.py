"""Subject headings (6XX), each in Spanish and in Basque."""

import re
from typing import NamedTuple

from knowledge.interview.proposal import Proposal
from knowledge.interview.talk import Talk
from knowledge.marc.record import Field, field
from knowledge.serials.headings import Bilingual, body_indicator, has_word, heading, read_bilingual
from knowledge.serials.phrasing import capitalised
from knowledge.serials.places import known_place
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

MOST_ADVISED = 3
# The catalogue displays "Euskadi-Historia", so a lone hyphen before a capital divides too, outside a known place.
_DIVISION = re.compile(r" ?(?:--|[–—]) ?| - ")
_HYPHEN = re.compile(r"(?<=[^\W\d]|\))-(?=[A-ZÁÉÍÓÚÑ0-9])(?![^()]*\))")


class Subject(NamedTuple):
    terms: tuple[Bilingual, ...]  # the heading, then its subdivisions
    is_paired: bool  # both languages were typed
    dropped: tuple[str, ...] = ()


def in_order(language: str) -> list[tuple[str, str]]:
    """Each language with its second indicator, that of cataloguing first."""
    return sorted([("spa", "1"), ("baq", "4")], key=lambda pair: pair[0] != language)


def _terms(form: str) -> list[str]:
    terms = _DIVISION.split(form)
    if len(terms) == 1:
        terms = []
        for piece in _HYPHEN.split(form):
            if terms and known_place(f"{terms[-1]}-{piece}"):
                terms[-1] += f"-{piece}"
            else:
                terms.append(piece)
    return [capitalised(term.strip()) for term in terms if term.strip()]


def _subject(typed: str) -> Subject:
    unused = RULES.load("serials.subjects")["subdivisions"]["dropped"]
    spanish, basque = map(_terms, read_bilingual(typed))
    dropped = tuple(term for term in spanish[1:] if fold(term) in unused)
    spanish, basque = ([terms[0], *(t for t in terms[1:] if fold(t) not in unused)] for terms in (spanish, basque))
    if len(spanish) != len(basque):
        raise InputError(text("serials.subjects.uneven", typed=typed))
    return Subject(tuple(map(Bilingual, spanish, basque)), "=" in typed, dropped)


def _known(term: str) -> tuple[str, Bilingual] | None:
    """The subfield code and both forms of a place, or of a subdivision or topic that the manual shows."""
    if place := known_place(term):
        return "z", Bilingual(place.spa, place.baq)
    data = RULES.load("serials.subjects")
    for entry in (*data["subdivisions"]["known"], *data["topics"]["known"]):
        if fold(term) in (fold(entry["spa"]), fold(entry["baq"])):
            return entry.get("code", "x"), Bilingual(entry["spa"], entry["baq"])
    return None


def add_subjects(talk: Talk, proposal: Proposal, language: str) -> None:
    subjects = talk.lines("serials.subjects.headings", _subject)
    if len(subjects) > MOST_ADVISED:
        talk.notice(text("serials.subjects.many", count=len(subjects)), "serials.subjects.forms")
    for n, subject in enumerate(subjects, 1):
        for term in subject.dropped:
            talk.notice(text("serials.subjects.dropped", term=term), "serials.subjects.forms", "quiet")
        terms = subject.terms if subject.is_paired else _completed(talk, subject.terms, n)
        tag = talk.choice(
            "serials.subjects.kind", n=n, slots={"term": terms[0].own(language)}, assume=_likely_tag(terms[0], proposal)
        )
        first = body_indicator(talk, terms[0], f"subject.{n}") if tag == "610" else "2"
        codes = [
            talk.choice(
                "serials.subjects.subdivision",
                n=f"{n}.{i}",
                slots={"term": term.own(language)},
                assume=_likely_code(term),
            )
            for i, term in enumerate(terms[1:], 1)
        ]
        is_single = all(term.spa == term.baq for term in terms)
        for code, indicator in [(language, "7")] if is_single else in_order(language):
            entry, *subdivisions = (term.own(code) for term in terms)
            start = _entry(tag, entry, first, indicator)
            whole = start.with_subfields((*start.subfields, *zip(codes, subdivisions, strict=True)))
            proposal.add(whole, "serials.subjects.single" if is_single else "serials.subjects.pair")


def _completed(talk: Talk, terms: tuple[Bilingual, ...], n: int) -> tuple[Bilingual, ...]:
    """A heading typed in one language gets its other form: looked up if every term is known, else asked."""
    known = [_known(term.spa) for term in terms]
    if all(known):
        return tuple(found[1] for found in known if found)
    typed = " -- ".join(term.spa for term in terms)
    proposed = " -- ".join(
        (found[1].baq if term.spa == found[1].spa else found[1].spa) if found else term.spa
        for term, found in zip(terms, known, strict=True)
    )
    # Offering a topic as its own translation would invite a wrong heading.
    could_be_a_name = known[0] or not terms[0].spa[1:].islower()
    pair = talk.required(
        "serials.subjects.other_form",
        lambda other: _subject(f"{typed} = {other}"),
        n=n,
        slots={"heading": typed},
        default=proposed if could_be_a_name else None,
    )
    return pair.terms


def _entry(tag: str, term: str, first_indicator: str, second_indicator: str) -> Field:
    if tag.startswith("65"):
        return field(tag, ("0" if tag == "655" else "#") + second_indicator, ("a", term))
    return heading(tag, term, first_indicator, second_indicator)


def _likely_tag(term: Bilingual, proposal: Proposal) -> str | None:
    if known_place(term.spa) or known_place(term.baq):
        return "651"
    for name in proposal.record.all("100", "110", "111", "700", "710", "711"):
        if fold(". ".join(name.values("ab"))) in (fold(term.spa.partition(" (")[0]), fold(term.baq.partition(" (")[0])):
            return f"6{name.tag[1:]}"
    # A topic is translated and has one capital; anything else may be a name of any kind.
    is_topic = fold(term.spa) != fold(term.baq) and term.spa[1:].islower() and not has_word(term.spa, "government")
    return "650" if is_topic and "(" not in term.spa else None


def _likely_code(term: Bilingual) -> str | None:
    if found := _known(term.spa) or _known(term.baq):
        return found[0]
    if re.match(r"[0-9]{3}|S\. ?[IVX]|Siglos? ", term.spa):
        return "y"
    return "x" if fold(term.spa) != fold(term.baq) and term.spa[1:].islower() else None
