"""Aleph sequential, read only: `000000123 24510 L $$aTitle`, with `^` for a blank."""

import re
from collections.abc import Iterable, Iterator

from knowledge.marc.formats.lines import FIXED_TAGS, LEADER, lines_of
from knowledge.marc.formats.tidy import LARGEST_RECORD, Parsed, assemble, damaged, excerpt, holds_data, too_large
from knowledge.marc.record import Field
from knowledge.text import Text

_NUMBER = re.compile(r"\s*([0-9]{9}) ")
_LINE = re.compile(r"\s*[0-9]{9} (?P<tag>[0-9A-Z]{3})(?P<indicators>.{0,2}?) +[A-Z](?: (?P<content>.*))?", re.S)
_SUBFIELD = re.compile(r"\$\$(?=[^$])")
_BLANKS = str.maketrans("^#\\", "   ")


def split(blocks: Iterable[bytes]) -> Iterator[list[str] | Text]:
    record: list[str] = []
    number, size = "", 0
    for line in filter(str.strip, lines_of(blocks)):
        if (found := _NUMBER.match(line)) and found[1] != number:
            if number:
                yield too_large().text if size > LARGEST_RECORD else record
            record, number, size = [], found[1], 0
        size += len(line)
        if size <= LARGEST_RECORD:
            record.append(line)
    yield too_large().text if size > LARGEST_RECORD else record


def _field(tag: str, indicators: str, content: str) -> Field:
    if not holds_data(tag) and not content.startswith("$$"):
        return Field(tag, data=content.translate(_BLANKS) if tag in FIXED_TAGS else content.replace("^", " "))
    lead, *subfields = _SUBFIELD.split(content.replace("^", " ") if tag == "010" else content)
    if lead:
        raise damaged("no_subfield", tag=tag)
    return Field(tag, indicators.ljust(2), tuple((subfield[0], subfield[1:]) for subfield in subfields))


def parse(raw: list[str]) -> Parsed:
    leader, fields = None, []
    padded = all(line.endswith((" ", "\t")) for line in raw)
    for line in raw:
        if not (found := _LINE.fullmatch(line.rstrip() if padded else line)):
            raise damaged("line", line=excerpt(line))
        field = _field(found["tag"], found["indicators"], found["content"] or "")
        if field.tag == LEADER:
            leader = field.data.replace("-", " ")
        elif field.tag != "FMT":  # Aleph's own name for what the leader says
            fields.append(field)
    if not any(field.tag == "001" for field in fields):
        fields.insert(0, Field("001", data=raw[0].split()[0]))
    return assemble(leader, fields)
