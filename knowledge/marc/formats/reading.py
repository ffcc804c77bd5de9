"""Recognise a file and read its records.

Each format's module has `split(blocks)`, which cuts the stream into one raw piece a record (or a `Text` that says why
a record is lost), and `parse(piece)`. Splitting is cheap, so other processes can do the parsing.
"""

import re
from collections.abc import Iterator
from importlib import import_module
from io import BytesIO
from itertools import chain, islice
from types import ModuleType
from typing import Any, BinaryIO, NamedTuple

from knowledge.decoding import byte_blocks, decode
from knowledge.marc.record import Record
from knowledge.shelf import text
from knowledge.text import InputError, Text

_ISO_2709 = re.compile(
    rb"[0-9]{9}\x1e|\x1e\x1d|^\s*[0-9]{5}[a-z]{3}[ -~]{2}22[0-9]{5}[ -~]{3}45[ -~]{2}(?:[0-9]{12}|\x1e)"
)
_MRK = re.compile(r"^[ \t]*=(?:LDR|[0-9]{3})\s", re.M)
_ALEPH = re.compile(r"^[ \t]*[0-9]{9} [0-9A-Z]{3}.{0,2} L ", re.M)
_JSON = re.compile(r'\[\s*\]\s*$|[\[\s]*\{\s*"|\[{3}')
_XML = re.compile(r"<[?!A-Za-z]")
_FORMAT_NAMES = {"iso2709": "mrc", "marcxml": "xml", "marcjson": "json", "pasted": "bne"}
_OTHER_FILES = {b"PK\x03\x04": "ZIP, xlsx, docx", b"\x1f\x8b": "gzip", b"%PDF": "PDF", b"\xd0\xcf\x11\xe0": "xls, doc"}


class Read(NamedTuple):
    position: int  # from 1, damaged records included
    record: Record | None
    problem: Text | None  # why there is no record
    warnings: tuple[Text, ...]
    format: str  # mrc, xml, json, mrk, aleph, absys or bne

    def located(self, message: Text) -> Text:
        """A message with the record's position, and its control number if it has one."""
        number = f" ({self.record.id})" if self.record and self.record.id else ""
        return text("formats.reading.in_record", position=f"{self.position}{number}", message=message)


class Chunk(NamedTuple):
    """Records not yet parsed. It can be pickled and handed to `read_chunk` in another process."""

    reader: str
    first: int
    pieces: list[Any]


def _module(reader: str) -> ModuleType:
    return import_module(f"knowledge.marc.formats.{reader}")


def _text_reader(start: str) -> str:
    start = start.lstrip("\ufeff \t\r\n").replace("\r", "\n")
    if _XML.match(start):
        return "marcxml"
    if _JSON.match(start):
        return "marcjson" if '"leader"' in start or '"fields"' in start or "{" not in start else ""
    if _MRK.search(start):
        return "mrk"
    if _ALEPH.search(start):
        return "aleph"
    if any(map(_module("pasted").is_surely_field, start.split("\n"))):
        return "pasted"
    # The file may be damaged at its very start.
    return "marcjson" if '"subfields"' in start else "marcxml" if "subfield>" in start else ""


def _recognise(head: bytes) -> str:
    if not head.strip():
        raise InputError(text("formats.reading.empty"))
    for signature, kind in _OTHER_FILES.items():
        if head.startswith(signature):
            raise InputError(text("formats.reading.other_file", kind=kind))
    if reader := "iso2709" if _ISO_2709.search(head) else _text_reader(decode(head)):
        return reader
    raise InputError(text("formats.reading.unknown"))


def _is_unimarc(record: Record) -> bool:
    """Its title is in 200, which MARC 21 does not use."""
    if record.first("245") or not record.value("200", "a"):
        return False
    coded_data = record.value("100", "a")[:8].isdigit()
    return coded_data or record.leader.endswith("450 ") or bool(record.first("101", "801", "215", "210"))


def _read(reader: str, module: ModuleType, position: int, piece: Any) -> Read:
    name = _FORMAT_NAMES.get(reader, reader)
    if isinstance(piece, Text):
        return Read(position, None, piece, (), name)
    try:
        record, warnings = module.parse(piece)
    except InputError as error:
        return Read(position, None, error.text, (), name)
    if _is_unimarc(record):
        if position == 1:
            raise InputError(text("formats.reading.unimarc"))
        return Read(position, None, text("formats.reading.unimarc"), (), name)
    return Read(position, record, None, warnings, module.dialect(piece) if reader == "pasted" else name)


def chunks(stream: BinaryIO, size: int = 250) -> Iterator[Chunk]:
    """`InputError` if the stream is not MARC 21 at all, or holds no record."""
    blocks = byte_blocks(stream)
    head = next((block for block in blocks if block.strip()), b"")
    reader = _recognise(head)
    module = _module(reader)
    pieces = module.split(chain([head], blocks))
    first = 1
    while some := list(islice(pieces, size)):
        if first == 1:
            _read(reader, module, 1, some[0])  # UNIMARC is refused here, not in a worker
        yield Chunk(reader, first, some)
        first += len(some)
    if first == 1:
        raise InputError(text("formats.reading.no_records"))


def read_chunk(chunk: Chunk) -> Iterator[Read]:
    module = _module(chunk.reader)
    return (_read(chunk.reader, module, position, piece) for position, piece in enumerate(chunk.pieces, chunk.first))


def read(stream: BinaryIO) -> Iterator[Read]:
    for chunk in chunks(stream, size=8):
        yield from read_chunk(chunk)


def read_text(typed: str) -> list[Record]:
    """Pasted text. A damaged record in it is an `InputError`."""
    records = []
    for found in read(BytesIO(typed.encode(errors="surrogateescape" if _is_escaped(typed) else "replace"))):
        if found.record:
            records.append(found.record)
        elif found.problem:
            raise InputError(found.located(found.problem))
    return records


def _is_escaped(typed: str) -> bool:
    """Whether its only lone surrogates stand for the bytes of a terminal that does not speak UTF-8."""
    return not re.search("[\ud800-\udc7f\udd00-\udfff]", typed)


def looks_like_record(typed: str) -> bool:
    """As against a title, which may well start with a number or a bracket."""
    reader = _text_reader(typed[:10_000])
    if reader in ("marcxml", "marcjson"):
        return "field" in typed
    return bool(reader) or "\x1e" in typed
