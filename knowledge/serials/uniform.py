"""The uniform title (130, or 240 under a name) that tells a serial from others with its title."""

import re
from collections.abc import Sequence

from knowledge.interview.question import question
from knowledge.language.articles import nonfiling
from knowledge.language.detect import guess_language
from knowledge.linking.uniform import joined, uniform_field
from knowledge.marc.codes import language_name
from knowledge.marc.record import Field
from knowledge.serials.headings import Bilingual, add_with_equivalent, likely_heading, read_bilingual
from knowledge.serials.language_names import in_note, of_edition
from knowledge.serials.phrasing import capitalised, phrase
from knowledge.serials.places import bare_name, both_forms, known_place
from knowledge.serials.serial import Serial
from knowledge.serials.title import put_title
from knowledge.serials.transcription import Statement, as_corrected, section_subfields
from knowledge.serials.years import coded_dates
from knowledge.shelf import RULES, text
from knowledge.text import InputError

Qualifiers = dict[str, Bilingual]


def fixed_qualifier(name: str) -> Bilingual:
    return Bilingual(*(phrase(f"serials.qualifiers.{name}", language) for language in Bilingual._fields))


def ask_uniform_title(serial: Serial, needed: Sequence[str], proposed: Sequence[str] | None) -> Qualifiers:
    """`needed` is what other answers already call for. With `proposed` the cataloguer is asked, starting from that."""
    key_title = serial.field("222")
    key_qualifier = key_title.get("b") if key_title else ""
    order = [option.value for option in question("serials.uniform.differs", "many").options]
    offered = [kind for kind in order if kind != "key_title" or key_qualifier]
    if proposed is None:
        # "Mediatika (Donostia)" on paper is "Mediatika (Donostia. Ed. impresa)".
        how = {"assume": ["key_title"] * bool(key_qualifier) + list(needed)}
    else:
        how = {"default": [*(["key_title"] if key_qualifier else proposed), *needed]}
    kinds = serial.talk.many("serials.uniform.differs", only=offered, **how)
    qualifiers = {kind: _qualifier(serial, kind, key_qualifier) for kind in order if kind in kinds}
    if "key_title" in qualifiers and "medium" in qualifiers:
        qualifiers["key_title"] = _without_medium(key_qualifier)
    if qualifiers or serial.original_title:
        own = uniform_title(serial, qualifiers, serial.language)
        other = uniform_title(serial, qualifiers, "spa" if serial.language == "baq" else "baq")
        if own.tag == "240":
            # The manual's 940 counts its non-filing characters in the first indicator, like the 903.
            other = other._replace(indicators=other.indicators[1] + " ")
        add_with_equivalent(
            serial.proposal, own, other, f"serials.uniform.{'title' if own.tag == '130' else 'under_name'}"
        )
        put_title(serial)
    return qualifiers


def _without_medium(key_qualifier: str) -> Bilingual:
    """A key title may name the carrier itself, and it must not be said twice."""
    for carrier in RULES.load("serials.carrier")["carriers"]:
        for form in fixed_qualifier(carrier):
            key_qualifier = re.sub(rf"(?:^|(?<=\.) ){re.escape(form)}$", "", key_qualifier)
    return Bilingual(key_qualifier, key_qualifier)


def _qualifier(serial: Serial, kind: str, key_qualifier: str) -> Bilingual:
    talk = serial.talk
    if kind == "key_title":
        return Bilingual(key_qualifier, key_qualifier)
    if kind == "place":
        first = serial.places[0] if serial.places else ""
        how = {"assume" if known_place(bare_name(first)) else "default": both_forms(first) or None}
        return talk.required("serials.uniform.place", read_bilingual, "text", **how)
    if kind == "year":
        first = coded_dates(serial).first
        year = talk.required("serials.uniform.year", _year, assume=first if first.isdigit() else None)
        return Bilingual(year, year)
    if kind == "body":
        shown = serial.title.first_body or "".join(serial.publishers[:1])
        return talk.required("serials.uniform.body", read_bilingual, default=likely_heading(shown) if shown else None)
    if kind == "area":
        area = talk.required(
            "serials.uniform.area", lambda typed: read_bilingual(both_forms(typed) if "=" not in typed else typed)
        )
        return Bilingual(*(phrase("serials.qualifiers.area", code, area=area.own(code)) for code in Bilingual._fields))
    if kind == "language":
        languages = _in_title_order(serial)
        if not all(in_note(language, "baq") for language in languages):
            return talk.required("serials.uniform.language", read_bilingual)
        return Bilingual(*(of_edition(languages, code) for code in Bilingual._fields))
    if kind == "frequency":
        names = {code: name for name, code in RULES.load("serials.frequency")["codes"].items()}
        editions = [option.value for option in question("serials.uniform.frequency", "choice").options]
        current = names.get(serial.frequency.codes[0])
        return fixed_qualifier(
            talk.choice("serials.uniform.frequency", assume=current if current in editions else None)
        )
    return fixed_qualifier(serial.carrier if kind == "medium" else kind)


def _year(typed: str) -> str:
    if not re.fullmatch("[12][0-9]{3}", typed):
        raise InputError(text("serials.uniform.not_a_year"))
    return typed


def _in_title_order(serial: Serial) -> list[str]:
    parallels = (*serial.title.parallels, *serial.title.late_parallels)
    of_titles = [serial.title_language, *(guess_language(title.proper) for title in parallels)] if parallels else []
    return [code for code in dict.fromkeys((*of_titles, *serial.languages)) if code in serial.languages]


def uniform_title(serial: Serial, qualifiers: Qualifiers, language: str) -> Field:
    within = joined(dict.fromkeys(qualifier.own(language) for qualifier in qualifiers.values()))
    title = Statement(serial.original_title) if serial.original_title else serial.title
    *subfields, (code, last) = [("a", as_corrected(title.proper)), *section_subfields(title.sections)]
    skipped = nonfiling(title.proper, "" if serial.original_title else serial.title_language)
    name = language_name(serial.codes["language"])
    translated_into = capitalised(name.eu if language == "baq" else name.es) if serial.original_title else ""
    subfields += [(code, f"{last} ({within})" if within else last), ("l", translated_into)]
    return uniform_field(serial.proposal.record, subfields, skipped)
