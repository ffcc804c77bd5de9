"""MarcEdit text: `=245  10$aTitle`, with a backslash for a blank. Spaces in subfields count."""

import re
from collections.abc import Iterable, Iterator

from knowledge.marc.formats.lines import FIXED_TAGS, LEADER, group, lines_of
from knowledge.marc.formats.mnemonics import UNPRINTABLE, escape, unescape
from knowledge.marc.formats.tidy import (
    BLANK_SIGNS,
    LEADER_LENGTH,
    Parsed,
    assemble,
    damaged,
    excerpt,
    holds_data,
    warning,
)
from knowledge.marc.record import Field, Record
from knowledge.text import Text

OPENING, SEPARATOR, CLOSING = "", "\n", ""

_LINE = re.compile(r"\s*=([0-9A-Za-z]{3})(?:[ \xa0]{1,2}|\t|$)(.*)", re.S)
_SIGN = r"\{[^{}]{2,10}\}|[^$]"
_DATA = re.compile(rf"((?:{_SIGN}){{2}}) ?(\$.*)?", re.S)
_SUBFIELD = re.compile(r"\$(\{[^{}]{2,10}\}|[^$]|)([^$]*)")
_AWKWARD = re.compile(rf"[$\\{{}}{UNPRINTABLE}]")
_AWKWARD_IN_FIXED = re.compile(rf"[$\\{{}}#{UNPRINTABLE}]")


def _tag_of(line: str) -> str:
    found = _LINE.match(line[:40])
    return "" if not found else LEADER if found[1] == "000" and len(found[2]) >= LEADER_LENGTH else found[1]


def split(blocks: Iterable[bytes]) -> Iterator[list[str] | Text]:
    return group(lines_of(blocks), _tag_of)


def _fixed(tag: str, content: str) -> str:
    return unescape(content.translate(BLANK_SIGNS) if tag in FIXED_TAGS else content.replace("\\", " "))


def _field(tag: str, content: str) -> Field:
    data = _DATA.fullmatch(content)
    if not holds_data(tag) and not (data and data[2]):
        return Field(tag, data=_fixed(tag, content))
    if not data:
        raise damaged("indicators" if "$" in content else "no_subfield", tag=tag)
    # Only the Library of Congress number has blanks that count, and some programs write them as backslashes.
    subfields = _SUBFIELD.findall((data[2] or "").replace("\\", " ") if tag == "010" else data[2] or "")
    if "{" in content:
        subfields = [(unescape(code), unescape(value)) for code, value in subfields]
    return Field(tag, unescape(data[1]), tuple(subfields))


def _after_heading(lines: list[str]) -> tuple[list[str], list[Text]]:
    """Words above the first leader, such as a mail's greeting, are no part of the record."""
    start = next((place for place, line in enumerate(lines) if _tag_of(line)), 0)
    if not start or _tag_of(lines[start]) != LEADER or any("$" in line for line in lines[:start]):
        return lines, []
    return lines[start:], [warning("ignored_line", line=excerpt(line)) for line in lines[:start]]


def parse(raw: list[str]) -> Parsed:
    leader, fields = None, []
    lines, warnings = _after_heading([line for line in raw if line.strip()])
    # If even the first line ends in blanks, an editor or a terminal put them there.
    padded = lines[0].endswith((" ", "\t"))
    for line in lines:
        if not (found := _LINE.fullmatch(line.rstrip() if padded else line)):
            raise damaged("line", line=excerpt(line))
        if _tag_of(line) == LEADER:
            leader = _fixed(LEADER, found[2])
        else:
            fields.append(_field(found[1], found[2]))
    return assemble(leader, fields, warnings)


def _line(field: Field) -> str:
    if field.is_control:
        data = escape(field.data, _AWKWARD_IN_FIXED if field.tag in FIXED_TAGS else _AWKWARD)
        return f"={field.tag}  " + data.replace(" ", "\\")
    indicators = escape(field.indicators, _AWKWARD).replace(" ", "\\")
    return f"={field.tag}  {indicators}" + "".join(["$" + escape(c + v, _AWKWARD) for c, v in field.subfields])


def render(record: Record) -> str:
    leader = escape(record.leader, _AWKWARD)
    ends = leader[:1].replace(" ", "\\"), leader[-1:].replace(" ", "\\")
    return "\n".join([f"=LDR  {ends[0]}{leader[1:-1]}{ends[1]}", *map(_line, record.fields), ""])
