"""MARCXML: with or without namespace or root, or inside an SRU or OAI reply.

The file is cut into records before any is parsed, so one that is not well formed costs only itself.
"""

import codecs
import re
from collections.abc import Iterable, Iterator
from html import unescape
from itertools import chain
from xml.parsers import expat

from knowledge.decoding import text_blocks
from knowledge.marc.formats.tidy import DEEPEST_NESTING, LARGEST_RECORD, Parsed, assemble, damaged, excerpt, too_large
from knowledge.marc.record import Field, Record, Subfield
from knowledge.shelf import text
from knowledge.text import InputError, Text

OPENING = '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n'
SEPARATOR = ""
CLOSING = "</collection>\n"

_PREFIX = r"(?:[\w.-]{1,40}:)?"
_BOUNDARY = re.compile(rf"<(?:!--|!\[CDATA\[|!ENTITY|(?P<closes>/?){_PREFIX}(?P<name>record|collection)(?=[\s>/]))")
_SKIPPED_UNTIL = {"<!--": "-->", "<![CDATA[": "]]>"}
_LONGEST_BOUNDARY = 60
_MARC_ELEMENT = re.compile(rf"<{_PREFIX}(?:leader|controlfield|datafield)[\s>]")
_PACKED = re.compile(
    rf"<{_PREFIX}recordData[^<>]*>\s*(?:<!\[CDATA\[(?P<verbatim>.*)\]\]>|(?P<escaped>&lt;[^<]*))", re.S
)
_INDENTED = re.compile(r">\r?\n[ \t]*+([^<\r\n]++)\r?\n[ \t]*+(?=</(?:\w+:)?(?:subfield|controlfield))")
_COMMENT = re.compile("<!--.*?(?:-->|$)", re.S)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w-]+)""")
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
    | {chr(code): f"&#{code};" for code in (9, 10, 13, *range(0x7F, 0xA0))}
)
_NEEDS_ESCAPE = re.compile('[&<>"\t\n\r\x7f-\x9f]')


def _legacy_encoding(head: bytes) -> str:
    """What the declaration says, for bytes that turn out not to be UTF-8. Latin-1 means Windows-1252 in practice."""
    declared = _DECLARED.match(head)
    try:
        name = codecs.lookup(declared[1].decode()).name if declared else ""
    except LookupError:
        return ""
    return name if name.startswith(("iso8859-", "cp", "mac-")) and name not in ("iso8859-1", "cp1252") else ""


def _stretches(blocks: Iterable[str]) -> Iterator[str | Text]:
    """The text from each `record` or `collection` tag to the next such tag."""
    held, place, until, oversized = "", 0, "", False
    for block in chain(blocks, [" " * _LONGEST_BOUNDARY]):
        held += block
        start, safe = 0, len(held) - _LONGEST_BOUNDARY
        while place < safe:
            if until:
                end = held.find(until, place)
                place, until = (safe, until) if end < 0 else (end, "")
            elif not (found := _BOUNDARY.search(held, place)):
                place = safe
            elif found[0] == "<!ENTITY":
                raise InputError(text("formats.reading.entities"))
            else:
                place, until = found.end(), _SKIPPED_UNTIL.get(found[0], "")
                if not until:
                    if not oversized:
                        yield held[start : found.start()]
                    start, oversized = found.start(), False
        if not oversized and len(held) - start > LARGEST_RECORD:
            oversized = True
            yield too_large().text
        start = min(place, len(held)) if oversized else start
        held, place = held[start:], place - start
    if not oversized:
        yield held


def _records(blocks: Iterable[str], may_be_packed: bool = True) -> Iterator[str | Text]:
    pending = ""  # a record whose closing tag should come next
    collection_open = False
    for stretch in _stretches(blocks):
        tag = _BOUNDARY.match(stretch) if isinstance(stretch, str) else None
        name, closes = (tag["name"], bool(tag["closes"])) if tag else ("", False)
        if pending:
            yield f"{pending}{tag[0]}>" if tag and name == "record" and closes else damaged("cut_short").text
            pending = ""
        if isinstance(stretch, Text):
            yield stretch
            continue
        if name == "collection":
            collection_open = not closes and not stretch.partition(">")[0].endswith("/")
        if may_be_packed and "recordData" in stretch and (packed := _PACKED.search(stretch)):
            yield from _records([packed["verbatim"] or unescape(packed["escaped"] or "")], may_be_packed=False)
        elif name == "record" and not closes and _MARC_ELEMENT.search(stretch):
            pending = stretch
        elif _MARC_ELEMENT.search(_COMMENT.sub("", stretch)):
            yield damaged("no_start").text
    if pending or collection_open:
        yield damaged("cut_short").text


def split(blocks: Iterable[bytes]) -> Iterator[str | Text]:
    rest = iter(blocks)
    head = next(rest)
    return _records(text_blocks(chain([head], rest), _legacy_encoding(head)))


class _Builder:
    def __init__(self) -> None:
        self.leader: str | None = None
        self.fields: list[Field] = []
        self.content: list[str] = []
        self._subfields: list[Subfield] = []
        self._open: list[dict[str, str]] = []

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self._open.append(attributes)
        if len(self._open) > DEEPEST_NESTING:
            raise damaged("too_deep", limit=DEEPEST_NESTING)
        if name.endswith(("field", "leader")):  # markup inside a subfield keeps its text
            self.content.clear()

    def end(self, name: str) -> None:
        attributes = self._open.pop()
        name = name.rpartition(":")[2]
        if name == "subfield":
            self._subfields.append((attributes.get("code", ""), "".join(self.content)))
            self.content.clear()
        elif name == "datafield":
            if not self._subfields and (loose := "".join(self.content).strip()):
                self._subfields.append(("a", loose))
            indicators = (attributes.get("ind1") or " ") + (attributes.get("ind2") or " ")
            self.fields.append(Field(attributes.get("tag", ""), indicators, tuple(self._subfields)))
            self._subfields.clear()
        elif name == "leader" or (name == "controlfield" and attributes.get("tag") == "LDR"):
            leader = "".join(self.content)
            self.leader = (leader if len(leader) == 24 else leader.strip()) or None
        elif name == "controlfield":
            self.fields.append(Field(attributes.get("tag", ""), data="".join(self.content)))


def parse(raw: str) -> Parsed:
    raw = _INDENTED.sub(r">\1", raw)  # a pretty-printer gave the text a line of its own
    builder = _Builder()
    parser = expat.ParserCreate()  # without namespaces: their declarations are outside the record
    parser.buffer_text = True
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.content.append
    try:
        parser.Parse(raw, True)
    except expat.ExpatError as error:
        place = max(parser.ErrorByteIndex - 20, 0)
        raise damaged("xml", near=excerpt(raw.encode()[place : place + 40].decode(errors="ignore"))) from error
    return assemble(builder.leader, builder.fields)


def _escaped(value: str) -> str:
    return value.translate(_ESCAPES) if _NEEDS_ESCAPE.search(value) else value


def render(record: Record) -> str:
    lines = ["<record>", f"  <leader>{_escaped(record.leader)}</leader>"]
    for field in record.fields:
        if field.is_control:
            lines.append(f'  <controlfield tag="{field.tag}">{_escaped(field.data)}</controlfield>')
            continue
        first, second = map(_escaped, field.indicators)
        lines.append(f'  <datafield tag="{field.tag}" ind1="{first}" ind2="{second}">')
        lines += [f'    <subfield code="{_escaped(code)}">{_escaped(v)}</subfield>' for code, v in field.subfields]
        lines.append("  </datafield>")
    return "\n".join([*lines, "</record>\n"])
