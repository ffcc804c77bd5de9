"""Fields that call for another: a note, a series entry, the same subject in the other language."""

import re
from functools import cache

from knowledge.checks.agreement import NO_ONE_LANGUAGE
from knowledge.checks.finding import Change, excerpt, with_indicator
from knowledge.checks.revision import Revision, message
from knowledge.checks.structure import SUBJECTS
from knowledge.checks.title_changes import words_of
from knowledge.language.articles import nonfiling
from knowledge.marc import codes
from knowledge.marc.punctuation import without_mark
from knowledge.marc.record import Field, field
from knowledge.profiles import cataloguing_language
from knowledge.serials.places import known_place
from knowledge.shelf import RULES
from knowledge.text import fold

_SPANISH, _BASQUE, _BOTH = "1", "4", "7"
_SERIES_ENTRIES = ("800", "810", "811", "830")


def check(revision: Revision) -> None:
    if languages := revision.first("041"):
        _language_note(revision, languages)
    if not revision.first(*_SERIES_ENTRIES):
        for statement in revision.all("490"):
            _series(revision, statement)
    elif len(revision.all("490")) > 1:
        _further_series(revision)
    if revision.minds("notes.subject_twin"):
        for tag in filter(revision.by_tag.__contains__, SUBJECTS):
            _twins(revision, tag)
    if (former := revision.first("321")) and not revision.first("310"):
        revision.report("notes.former_frequency", "321", message("notes.former_frequency"), [former])


@cache
def _about_languages() -> re.Pattern[str]:
    # Without its last letter, a name also matches its declined forms: euskaraz, ingelesez, castellana.
    names = {fold(name)[:-1] for text in codes.names("languages").values() for name in text if len(name) > 4}
    starts = [*RULES.load("checks.notes")["words"]["language"].split(), *sorted(names)]
    return re.compile(rf"\b(?:{'|'.join(map(re.escape, starts))})")


def _language_note(revision: Revision, languages: Field) -> None:
    if revision.first("546") or not revision.minds("notes.language_note"):
        return
    # Outside the RLPE a uniform title or the title itself says that it is a translation.
    if revision.practice != "rlpe" and len(languages.values("ab")) < 2:
        return
    notes = " ".join(note.get("a") for note in revision.all("500", "515", "580", "594", "595"))
    if not _about_languages().search(fold(notes)):
        is_plain = all(code == "a" for code, _ in languages.subfields)
        note = language_note(languages.values("a"), cataloguing_language(revision.record, revision.profile))
        fix = Change(None, revision.stored(note)) if note and is_plain else None
        revision.report("notes.language_note", "041", message("notes.language_note"), [languages], fix)


def language_note(languages: list[str], cataloguing: str) -> Field | None:
    """The 546 for a text in these languages, if there are words for it."""
    from knowledge.serials.language_names import in_note
    from knowledge.serials.phrasing import listed, phrase

    names = [in_note(code, cataloguing) if code not in NO_ONE_LANGUAGE else "" for code in languages]
    if cataloguing not in ("spa", "baq") or not names or not all(names):
        return None
    joined = listed(sorted(names, key=fold), cataloguing)
    return field("546", "##", ("a", phrase("serials.languages.same", cataloguing, languages=joined)))


def _further_series(revision: Revision) -> None:
    """An entry may word its series otherwise, or serve for two statements, so this is only a warning."""
    entries = [words_of(" ".join(entry.values("atnp"))).split() for entry in revision.all(*_SERIES_ENTRIES)]
    traced = [statement for statement in revision.all("490") if statement.indicators[:1] == "1"]
    if len(traced) > len(entries):
        entered = {word for entry in entries for word in entry}
        left = [one for one in traced if not entered.issuperset(words_of(one.get("a").partition(" / ")[0]).split())]
        for statement in left if len(left) == len(traced) - len(entries) else ():
            _series(revision, statement, beside_others=True)


def _series(revision: Revision, statement: Field, beside_others: bool = False) -> None:
    traced = statement.indicators[:1] == "1"
    if not (traced or (statement.indicators[:1] == "0" and revision.practice == "rlpe")):
        return
    title = without_mark(re.split(" [=/:] ", statement.get("a"))[0])
    count = nonfiling(title, revision.codes(35, 38).strip(" |"))
    entry = revision.stored(field("830", f"#{count}", ("a", title), ("v", without_mark(statement.get("v")))))
    fix = [None if traced else with_indicator(statement, 0, "1"), Change(None, entry)] if title else []
    said = message("notes.this_series", title=excerpt(title)) if beside_others else message("notes.series")
    revision.report("notes.series", "490", said, [statement], *fix, doubtful=beside_others or not traced)


def _twins(revision: Revision, tag: str) -> None:
    spanish = [subject for subject in revision.all(tag) if subject.indicators[1:] == _SPANISH]
    basque = [subject for subject in revision.all(tag) if subject.indicators[1:] == _BASQUE]
    if len(spanish) == len(basque):
        return
    more = spanish if len(spanish) > len(basque) else basque
    said = message(
        "notes.no_basque_twin" if more is spanish else "notes.no_spanish_twin",
        spanish=len(spanish),
        basque=len(basque),
        headings=excerpt("; ".join("-".join(subject.values("abtvxyz")) for subject in more), 120),
    )
    fixes = (_twin_of_place(subject, spanish + basque) for subject in more)
    revision.report("notes.subject_twin", tag, said, revision.all(tag), next(filter(None, fixes), None))


def _twin_of_place(subject: Field, present: list[Field]) -> Change | None:
    """Only the name of a known place can be put into the other language without asking."""
    place = known_place(subject.get("a")) if subject.tag == "651" and len(subject.subfields) == 1 else None
    is_spanish = subject.indicators[1:] == _SPANISH
    if not place or subject.get("a") != (place.spa if is_spanish else place.baq):
        return None
    twin = field("651", "#" + (_BASQUE if is_spanish else _SPANISH), ("a", place.baq if is_spanish else place.spa))
    if any(other.indicators == twin.indicators and known_place(other.get("a")) == place for other in present):
        return None
    return with_indicator(subject, 1, _BOTH) if place.spa == place.baq else Change(None, twin)
