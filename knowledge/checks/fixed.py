"""The codes of the leader, 005, 006, 007 and 008, and those of countries and languages wherever they stand."""

import re
from functools import lru_cache

from knowledge.checks.finding import LEADER, Change, excerpt, shown, with_codes, with_subfield
from knowledge.checks.revision import Revision, message
from knowledge.marc import codes
from knowledge.marc.definitions.layouts import (
    FILL,
    LENGTH_006,
    LENGTH_008,
    SHIFT_006,
    Span,
    lengths,
    material_of,
    spans,
)
from knowledge.marc.definitions.positions import key_of, layout
from knowledge.marc.record import Field
from knowledge.rule import Citation

_TRANSACTION = re.compile(r"[0-9]{14}\.[0-9]")
# What gets typed for a code: the RLPE manual itself prints 0 for o and l for the fill character.
_LOOKALIKES = ({"0": "o"}, {"o": "0"}, dict.fromkeys("#\\^-_.", " "), {"l": FILL})
_NOT_CODED = ("   ", "|||")
_NOT_LANGUAGES = "23678"  # subfields of 041


def check(revision: Revision) -> None:
    holdings = revision.material == "holdings"
    _positions(revision, Field(LEADER, data=revision.record.leader), "holdings_leader" if holdings else "leader")
    for transaction in revision.all("005"):
        if transaction.data and not _TRANSACTION.fullmatch(transaction.data):
            revision.report("fixed.length", "005", message("fixed.transaction"), [transaction], doubtful=True)
    for extra in revision.all("006"):
        kind = material_of(extra.data[:1])
        if _is_kind(revision, extra, kind not in ("", "holdings")) and _is_as_long(revision, extra, LENGTH_006):
            _positions(revision, extra, kind, SHIFT_006)
    for carrier in revision.all("007"):
        kind = "007" + carrier.data[:1]
        if _is_kind(revision, carrier, bool(spans(kind))) and _is_as_long(revision, carrier, *lengths(kind)):
            _positions(revision, carrier, kind)
    for general in revision.all("008")[:1]:
        if holdings and _is_as_long(revision, general, *lengths("holdings")):
            _positions(revision, general, "holdings")
            _listed_at(revision, general, "languages", 22)
        elif not holdings and _is_as_long(revision, general, LENGTH_008, LENGTH_008):
            _positions(revision, general, "all")
            _positions(revision, general, revision.material)
            _listed_at(revision, general, "countries", 15)
            _listed_at(revision, general, "languages", 35)
    _listed_in_subfields(revision)


def _is_kind(revision: Revision, field: Field, known: bool) -> bool:
    if field.data and not known:
        said = message("fixed.kind", where=f"{field.tag}/00", value=shown(field.data[0]))
        revision.report("fixed.code", field.tag, said, [field], position="00", source=Citation("marc21", field.tag))
    return known


def _is_as_long(revision: Revision, field: Field, shortest: int, longest: int = 0) -> bool:
    longest, found = longest or shortest, len(field.data)
    if shortest <= found <= longest or not found:  # an empty field has been reported as such
        return bool(found)
    fix = None
    if not field.data[longest:].strip() and found > longest:
        fix = Change(field, field._replace(data=field.data[:longest]))
    elif field.tag == "008" and found == LENGTH_008 - 2 and codes.is_language(field.data[-3:]):
        fix = Change(field, field._replace(data=field.data.ljust(shortest)))  # an editor trimmed its last blanks
    expected = shortest if shortest == longest else f"{shortest}-{longest}"
    said = message("fixed.length", tag=field.tag, found=found, expected=expected)
    # Many systems end a 007 at its last coded position.
    doubtful = field.tag == "007" and found < shortest
    revision.report(
        "fixed.length", field.tag, said, [field], fix, doubtful=doubtful, source=Citation("marc21", field.tag)
    )
    return doubtful


@lru_cache(maxsize=100)
def _whole(layout_id: str, practice: str) -> re.Pattern[str]:
    """One pattern for all of a layout's positions: most fields are right, and this says so in a single step."""
    parts, at = [], 0
    for span in spans(layout_id, practice):
        parts.append(f".{{{span.start - at}}}(?:{span.pattern.pattern})")
        at = span.end
    return re.compile("".join(parts), re.ASCII)


def _positions(revision: Revision, field: Field, layout_id: str, shift: int = 0) -> None:
    data = " " * shift + field.data
    if _whole(layout_id, revision.practice).match(data):
        return
    for span in spans(layout_id, revision.practice):
        value = data[span.start : span.end]
        if len(value) == span.end - span.start and not span.pattern.fullmatch(value):
            _wrong_code(revision, field, layout_id, span, shift)


def _wrong_code(revision: Revision, field: Field, layout_id: str, span: Span, shift: int) -> None:
    start, end = span.start - shift, span.end - shift
    value, key = field.data[start:end], key_of(start, end)
    position = layout(layout_id).at(span.start)
    slots = {"where": f"{field.tag}/{key}", "name": position and position.name, "value": shown(value)}
    candidates = [value.lower(), *(value.translate(str.maketrans(alike)) for alike in _LOOKALIKES)]
    right = next(filter(span.pattern.fullmatch, candidates), " " * len(value) if span.codes == " " else None)
    fix = with_codes(field, start, right) if right else None
    source = Citation(
        "holdings" if "holdings" in layout_id else "marc21", f"{field.tag.replace(LEADER, 'Leader')}/{key}"
    )
    if span.withdrawn and all(code in span.withdrawn + span.codes for code in value):
        rule, said = "structure.withdrawn", message("fixed.withdrawn_code", **slots)
    elif span.codes:
        rule, said = "fixed.code", message("fixed.code", allowed=" ".join(shown(span.codes)), **slots)
    else:
        rule, said = "fixed.code", message("fixed.form", **slots)
    revision.report(rule, field.tag, said, [field], fix, position=key, source=source)


def _listed_at(revision: Revision, field: Field, kind: codes.CodeList, start: int) -> None:
    value = field.data[start : start + 3]
    if value.rstrip() in codes.current(kind) or value == "|||" or (value in _NOT_CODED and kind == "languages"):
        return
    right = "xx" if value in _NOT_CODED else _meant(kind, value)
    key = key_of(start, start + 3)
    fix = with_codes(field, start, right.ljust(3)) if right else None
    _not_listed(revision, field, kind, f"008/{key}", value.rstrip() or "###", fix, key)


def _listed_in_subfields(revision: Revision) -> None:
    for field in revision.all("040", "041", "044"):
        if field.tag == "041" and field.indicators[1:] == "7":
            continue
        kind: codes.CodeList = "countries" if field.tag == "044" else "languages"
        for place, (code, value) in enumerate(field.subfields):
            wanted = code not in _NOT_LANGUAGES if field.tag == "041" else code == ("b" if field.tag == "040" else "a")
            if wanted and value.strip() and value.strip() not in codes.current(kind):
                _wrong_subfield(revision, field, kind, place)


def _wrong_subfield(revision: Revision, field: Field, kind: codes.CodeList, place: int) -> None:
    code, value = field.subfields[place]
    where = f"{field.tag} ${code}"
    several = re.findall("...", value.strip())
    if field.tag == "041" and "".join(several) == value.strip() and all(map(codes.is_language, several)):
        apart = with_subfield(field, place, *((code, language) for language in several))
        said = message("fixed.run_together", where=where, value=excerpt(value))
        revision.report("structure.withdrawn", "041", said, [field], apart, source=Citation("marc21", "041"))
        return
    right = _meant(kind, value)
    _not_listed(
        revision, field, kind, where, value.strip(), with_subfield(field, place, (code, right)) if right else None
    )


def _meant(kind: codes.CodeList, value: str) -> str:
    # The withdrawn MARC code for Esperanto is what gets typed for Spanish, so no correction is safe.
    return "" if value.strip().lower() == "esp" and kind == "languages" else codes.look_up(kind, value)


def _not_listed(
    revision: Revision, field: Field, kind: codes.CodeList, where: str, value: str, fix: Change | None, key: str = ""
) -> None:
    rule = "fixed.country" if kind == "countries" else "fixed.language"
    old = codes.successor(kind, value) is not None and value != "esp"
    said = message("fixed.withdrawn_from_list" if old else rule, where=where, value=excerpt(value))
    revision.report(rule, field.tag, said, [field], fix, position=key, doubtful=old)
