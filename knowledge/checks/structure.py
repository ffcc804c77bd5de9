"""Tags, indicators, subfields and what may repeat, against the definitions of the record's practice."""

from collections import Counter
from functools import cache, lru_cache
from typing import NamedTuple

from knowledge.checks.finding import Change, shown, with_indicator
from knowledge.checks.revision import Revision, message
from knowledge.marc.definitions import standard_source, tag_name
from knowledge.marc.definitions.shapes import Shape, is_local, overlay, replaced_by, shapes, withdrawn_parts
from knowledge.marc.record import Field, field
from knowledge.rule import Citation
from knowledge.text import Text

MAIN_ENTRIES = ("100", "110", "111", "130")
SUBJECTS = ("600", "610", "611", "630", "647", "648", "650", "651", "655")
_LOCAL_SUBFIELD = "9"
_EMPTY = "\0"  # no subfield code
_FREE_FORM = ("880", "886")  # they hold the parts of some other field


class _Fault(NamedTuple):
    rule: str
    said: Text
    source: Citation | None = None
    indicator: tuple[int, str] | None = None  # which one, and its only possible value


def check(revision: Revision) -> None:
    defined, sound = shapes(revision.practice), _sound_patterns(revision.practice)
    # A catalogue has few patterns of field, and nearly all are right: each is examined once.
    for one in revision.record.fields:
        pattern = one.tag + one.indicators
        for code, value in one.subfields or [("", one.data)]:
            pattern += code if value.strip() else _EMPTY
        if pattern not in sound and one.tag in defined and _examine(revision, one):
            sound.add(pattern)
    for tag, fields in revision.by_tag.items():
        if tag not in defined:
            _undefined(revision, tag)
        elif len(fields) > 1:
            _repeats(revision, fields, defined[tag])
    _required(revision)
    _main_entry(revision)
    if revision.minds("structure.source_of_term"):
        for subject in revision.all(*SUBJECTS):
            if subject.indicators[1:] == "7" and not subject.get("2"):
                said = message("structure.source_of_term", tag=subject.tag)
                revision.report("structure.source_of_term", subject.tag, said, [subject])


@cache
def _sound_patterns(practice: str) -> set[str]:
    """Tag, indicators and subfield codes that have been found right so far."""
    return set()


def _examine(revision: Revision, one: Field) -> bool:
    """Whether every field of its pattern is right."""
    tag = _linked_tag(one) if one.tag == "880" else one.tag
    faults = _faults(revision.practice, tag, one.indicators, tuple(code for code, _ in one.subfields))
    _report(revision, one, faults)
    is_empty = not all(value.strip() for _, value in one.subfields) or not (one.subfields or one.data)
    if is_empty:
        _empty(revision, one)
    return not (faults or is_empty or one.tag == "880" or one.data.isspace())


def _linked_tag(other_script: Field) -> str:
    tag = other_script.get("6")[:3]
    return tag if tag in shapes() and tag >= "010" else "880"


def _source(tag: str, practice: str) -> Citation:
    local = overlay(practice)
    if tag in local.get("fields", ()) or tag in local.get("twins", ()):
        return Citation(practice, f"T{tag}" if practice == "rlpe" else f"Campo {tag}")
    return standard_source(tag)


@lru_cache(maxsize=2_000)
def _faults(practice: str, tag: str, indicators: str, codes: tuple[str, ...]) -> tuple[_Fault, ...]:
    shape, source = shapes(practice)[tag], _source(tag, practice)
    if not shape.indicators:
        return (_Fault("indicator", message("structure.control_with_indicators", tag=tag)),) if indicators else ()
    *old_indicators, old_subfields = withdrawn_parts(tag)
    tolerated = overlay(practice).get("indicators", {}).get(tag, ["", ""])
    faults = []
    for which, (value, allowed) in enumerate(zip(indicators, shape.indicators, strict=False)):
        if value not in allowed + tolerated[which]:
            old = value in old_indicators[which]
            said = message(
                "structure.withdrawn_indicator" if old else "structure.indicator",
                which=message("structure.second_indicator" if which else "structure.first_indicator"),
                tag=tag,
                value=shown(value),
                allowed=", ".join(shown(allowed)),
            )
            only = (which, allowed) if len(allowed) == 1 else None
            faults.append(_Fault("withdrawn" if old else "indicator", said, source, only))
    known = sorted(shape.single + shape.repeating, key=lambda code: (code.isdigit(), code))
    for code, count in Counter(codes).items():
        if code in known:
            if count > 1 and code in shape.single and tag not in _FREE_FORM:
                said = message("structure.repeated_subfield", tag=tag, code=code)
                faults.append(_Fault("repeated_subfield", said, source))
        elif code in old_subfields:
            faults.append(_Fault("withdrawn", message("structure.withdrawn_subfield", tag=tag, code=code), source))
        elif code != _LOCAL_SUBFIELD:
            said = message("structure.subfield", tag=tag, code=code, allowed=" ".join(known))
            faults.append(_Fault("subfield", said, source))
    return tuple(faults)


def _report(revision: Revision, faulty: Field, faults: tuple[_Fault, ...]) -> None:
    for fault in faults:
        fix = [with_indicator(faulty, *fault.indicator) if fault.indicator else None]
        if fault.rule == "subfield":
            fix = [_in_lower_case(revision, faulty)]
        elif fault.rule == "withdrawn" and faulty.tag == "022":
            fix = [*_linking_issn_apart(faulty)]
        revision.report(f"structure.{fault.rule}", faulty.tag, fault.said, [faulty], *fix, source=fault.source)


def _linking_issn_apart(old: Field) -> tuple[Change, Change]:
    linking = [("a" if code == "l" else "z", value) for code, value in old.subfields if code in "lm"]
    rest = old.with_subfields(subfield for subfield in old.subfields if subfield[0] not in "lm")
    moved = field("023", "0#", *linking, ("2", old.get("2")))
    return Change(old, rest if rest.values("ayz") else None), Change(None, moved)


def _in_lower_case(revision: Revision, faulty: Field) -> Change | None:
    lowered = faulty.with_subfields((code.lower(), value) for code, value in faulty.subfields)
    codes = tuple(code for code, _ in lowered.subfields)
    return None if _faults(revision.practice, faulty.tag, faulty.indicators, codes) else Change(faulty, lowered)


def _undefined(revision: Revision, tag: str) -> None:
    if now := replaced_by(tag):
        for old in revision.all(tag):
            said = message("structure.withdrawn", tag=tag, now=now)
            fix = _series_as_now(revision, old) if tag == "440" else ()
            revision.report("structure.withdrawn", tag, said, [old], *fix, source=standard_source(tag))
    elif not is_local(tag):
        said = message("structure.tag", tag=tag, profile=revision.profile.name)
        revision.report("structure.tag", tag, said, revision.all(tag))


def _series_as_now(revision: Revision, old: Field) -> tuple[Change, ...]:
    """A 440 was at once the statement, whose parts 490 does not tell apart, and the entry."""
    if not old.get("a") or len(old.indicators) != 2 or not old.indicators[1].isdigit():
        return ()
    parts = old.values("anp")
    joined = "".join(part + (" " if part.endswith((".", ",")) else ". ") for part in parts[:-1]) + parts[-1]
    statement = field("490", "1#", ("a", joined), *(part for part in old.subfields if part[0] in "xv"))
    return Change(old, statement), Change(None, revision.stored(field("830", " " + old.indicators[1], *old.subfields)))


def _repeats(revision: Revision, fields: list[Field], shape: Shape) -> None:
    if shape.repeatable and len(set(fields)) == len(fields):
        return
    tag, seen = fields[0].tag, {fields[0]}
    for later in fields[1:]:
        removal = Change(later, None) if later in seen else None
        seen.add(later)
        if not shape.repeatable:
            said = message("structure.repeated_field", tag=tag, name=tag_name(tag, revision.practice))
            source = _source(tag, revision.practice)
            revision.report("structure.repeated_field", tag, said, [fields[0], later], removal, source=source)
        elif removal:
            revision.report(
                "structure.duplicate_field", tag, message("structure.duplicate_field", tag=tag), [later], removal
            )


def _empty(revision: Revision, faulty: Field) -> None:
    kept = faulty.with_subfields(subfield for subfield in faulty.subfields if subfield[1].strip())
    fix = Change(faulty, kept if kept.subfields else None)
    revision.report("structure.empty", faulty.tag, message("structure.empty", tag=faulty.tag), [faulty], fix)


def _required(revision: Revision) -> None:
    # A few fields on their own are meant for pasting into a record that has its 008.
    is_fragment = "245" in revision.by_tag and not revision.first("260", "264", "300")
    for tag in ("852",) if revision.material == "holdings" else ("008", "245"):
        if tag not in revision.by_tag:
            said = message("structure.required", tag=tag, name=tag_name(tag))
            revision.report("structure.required", tag, said, doubtful=is_fragment)
    title = revision.first("245")
    if title and title.subfields and not (title.get("a") or title.get("k")):
        revision.report(
            "structure.required", "245", message("structure.required_subfield", tag="245", code="a"), [title]
        )
    if revision.material != "holdings" and revision.minds("structure.cataloguing_source"):
        source = revision.first("040")
        if missing := [f"${code}" for code in "abc" if not (source and source.get(code))]:
            said = message("structure.cataloguing_source", codes=", ".join(missing))
            revision.report("structure.cataloguing_source", "040", said, [source])


def _main_entry(revision: Revision) -> None:
    tags = [tag for tag in MAIN_ENTRIES if tag in revision.by_tag]
    if len(tags) > 1:
        said = message("structure.main_entry", tags=", ".join(tags))
        revision.report("structure.main_entry", tags[-1], said, revision.all(*tags))
    if tags in ([], ["130"]) and (uniform := revision.first("240", "243")):
        moved = Field("130", uniform.indicators[1:] + " ", uniform.subfields)
        fix = Change(uniform, moved) if not tags and uniform.tag == "240" else None
        said = message("structure.uniform_without_name", tag=uniform.tag)
        revision.report("structure.main_entry", uniform.tag, said, [uniform], fix)
