"""Any book record as the catalogue card of annex B, or as its run-on entry for a bibliography."""

import re
import textwrap
from typing import NamedTuple

from knowledge.books.card_notes import Level, field_text, host_notes, levels, notes
from knowledge.books.isbn import for_display
from knowledge.books.marks import DASH, one_pair_of_brackets, run_together, with_stop
from knowledge.marc.punctuation import without_stop
from knowledge.marc.record import Field, Record
from knowledge.profiles import Profile, cataloguing_language
from knowledge.shelf import wording

WIDTH = 72
_INDENT = 2
_NO_BREAK = "\N{NO-BREAK SPACE}"
# No line starts with a mark, or inside "[et al.]" or "22 cm".
_GLUED = re.compile(r" (?=(?:[—:;/=+]|--|\.\.\.)(?: |$)|al\.\]|(?:cm|mm|p\.|h\.)(?!\w))|(?<=\[ca) |(?<=ISBN) ")
_CLOSED = re.compile(r"""(?:[.?!]["”»']?|[\])]|[\d\]]-|– –|ISBN [0-9X-]+)$""")


class _Description(NamedTuple):
    heading: str
    uniform_title: str
    body: list[str]  # title, edition, publication
    physical: list[str]  # and series
    notes: list[str]
    hosts: list[str]
    numbers: str
    levels: list[Level]
    dash: str


def card(record: Record, profile: Profile, width: int = WIDTH) -> str:
    entry = _describe(record, profile)
    body, physical = entry.body, entry.physical
    if record.leader[7:8] == "a":
        # An analytic entry runs its extent on, and keeps the new paragraph for its host.
        body, physical = body + physical, []
    paragraphs = [entry.uniform_title, *(run_together(areas, entry.dash) for areas in (body, physical)), *entry.notes]
    lines = _wrapped(entry.heading, width, 0, 3 * _INDENT)
    for paragraph in (*map(_closed, paragraphs), entry.numbers):
        lines += _wrapped(paragraph, width, 2 * _INDENT, _INDENT)
    for host in entry.hosts:
        lines += ["", *_wrapped(_closed(host), width, 2 * _INDENT, _INDENT)]
    for depth, level in entry.levels:
        margin = _INDENT * min(depth + 1, 8)
        lines += ["", *_wrapped(_closed(level), width, margin + _INDENT, margin)]
    return "\n".join(lines)


def run_on(record: Record, profile: Profile) -> str:
    entry = _describe(record, profile)
    opening = [with_stop(part) for part in (entry.heading, entry.uniform_title) if part]
    first = " ".join([*opening, run_together(entry.body + entry.physical, entry.dash)]).strip()
    paragraphs = [*map(_closed, (first, run_together(entry.notes, entry.dash))), entry.numbers]
    paragraphs += map(_closed, entry.hosts)
    paragraphs += (" " * _INDENT * depth + _closed(level) for depth, level in entry.levels)
    return "\n".join(filter(None, paragraphs))


def _describe(record: Record, profile: Profile) -> _Description:
    language = cataloguing_language(record, profile)
    dash = "--" if profile.practice in ("rlpe", "bne") else DASH
    heading = record.first("100", "110", "111", "130")
    uniform = record.first("240", "243")
    series = " ".join(_series(field) for field in record.all("440", "490") if field_text(field))
    publication = _publication(record)
    if profile.practice == "nc":
        publication = one_pair_of_brackets(publication)
    return _Description(
        _heading(heading) if heading else "",
        f"[{_heading(uniform).strip('[]')}]" if uniform else "",
        [*map(field_text, record.all("245")[:1] + record.all("250")), publication],
        [*map(field_text, record.all("300")), series],
        notes(record, language, dash),
        host_notes(record, language, dash),
        run_together(_numbers(record, language), dash),
        levels(record, dash),
        dash,
    )


def _heading(field: Field) -> str:
    relator = "j" if field.tag == "111" else "e"
    name = field_text(field.with_subfields(pair for pair in field.subfields if pair[0] != relator))
    return without_stop(name)


def _publication(record: Record) -> str:
    """260, or the 264s of an RDA record put back into one area."""
    if older := record.first("260"):
        return field_text(older)
    by_function: dict[str, Field] = {}
    for field in record.all("264"):
        by_function.setdefault(field.indicators[1:2], field)
    main = next((by_function.pop(code) for code in "10 23" if code in by_function), None)
    area = field_text(main) if main else ""
    if "4" in by_function and (copyrighted := field_text(by_function["4"])):
        area = f"{area.removesuffix('.')}, {copyrighted}" if area else copyrighted
    return area


def _series(field: Field) -> str:
    statement = field_text(
        field.with_subfields(
            (code, f"ISSN {value}" if code == "x" and not value.startswith("ISSN") else value)
            for code, value in field.subfields
            if code not in "lwyz"
        )
    )
    statement = without_stop(statement)
    return statement if re.fullmatch(r"\([^()]*\)", statement) else f"({statement})"


def _numbers(record: Record, language: str) -> list[str]:
    found = [field_text(field) for field in record.all("017")]
    found = [wording("books.card.deposit", language, number=number) for number in found if number]
    for field in record.all("020"):
        number = (field.get("a") or field.get("z")).strip(" :;.")
        qualifiers = [value.strip("() ;:") for value in field.values("q")]
        if not field.get("a"):
            qualifiers.append(wording("books.isbn.invalid", language))
        if number:
            shown = f"ISBN {for_display(number.removeprefix('ISBN').strip())}"
            shown += "".join(f" ({re.sub(r'[)][.]$', '', qualifier)})" for qualifier in qualifiers if qualifier)
            found.append(f"{shown} : {field.get('c')}" if field.get("c") else shown)
    return found


def _closed(paragraph: str) -> str:
    """A paragraph ends in a full stop, unless a bracket, a parenthesis or a mark of its own closes it."""
    paragraph = re.sub(r"(?<=[\])])\.$", "", paragraph)
    return paragraph if not paragraph or _CLOSED.search(paragraph) else paragraph + "."


def _wrapped(paragraph: str, width: int, first: int, others: int) -> list[str]:
    lines = textwrap.wrap(
        _GLUED.sub(_NO_BREAK, paragraph),
        width,
        initial_indent=" " * first,
        subsequent_indent=" " * others,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [line.replace(_NO_BREAK, " ") for line in lines]
