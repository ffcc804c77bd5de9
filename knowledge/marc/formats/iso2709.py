"""ISO 2709, the exchange format. Read in UTF-8, MARC-8 or Windows-1252; always written in UTF-8."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate, chain, repeat
from operator import itemgetter
from unicodedata import is_normalized

from knowledge.decoding import decode, is_damaged_utf8, mended_utf8, windows
from knowledge.marc.formats import marc8
from knowledge.marc.formats.tidy import (
    LEADER_LENGTH,
    Parsed,
    assemble,
    damaged,
    holds_data,
    mend,
    unicode_leader,
    warning,
    well_formed,
)
from knowledge.marc.record import Field, Record
from knowledge.shelf import text
from knowledge.text import InputError, Text

LONGEST_FIELD = 9_999
LONGEST_RECORD = 99_999
OPENING = SEPARATOR = CLOSING = ""

_RECORD_END, _FIELD_END = b"\x1d", b"\x1e"
_ENTRY = 12
_PADDING = b" \t\r\n\x00\x1a\xef\xbb\xbf"  # what editors, transfers and `cat` leave between records
_LEADER = re.compile(rb"(?=[0-9]{5}[a-zA-Z ]{2}[ -~]{5}[0-9]{5}[ -~]{3}45[ -~]{2}[0-9A-Za-z]{3}[0-9]{9})")
_DIRECTORY = re.compile(rb"(?:[0-9A-Za-z]{3}[0-9]{9})*")
_SUBFIELD = re.compile("\x1f([^\x1f])([^\x1f]*)")
_CONTROL_BYTES = bytes([*range(0x1E), 0x7F])
# Control fields first, then data fields with plain indicators.
_ORDINARY_HEAD = re.compile(
    rb"[0-9]{5}[0-9A-Za-z |]{7}[0-9]{5}[0-9A-Za-z |]{7}"
    rb"(?P<controls>(?:00[0-9]{10})*+)(?:(?!00|LDR)[0-9A-Za-z]{3}[0-9]{9})*+\x1e"
)
_ORDINARY_DATA = re.compile("(?P<controls>(?:[^\x1e\x1f]*+\x1e)*+)(?:[ 0-9]{2}\x1f[^\x1e]*+\x1e)*+")
_TAGS = re.compile("(...).{9}")
_FIRST_TWO = itemgetter(slice(2))


def _declared_length(raw: bytes) -> int:
    return int(raw[:5]) if raw[:5].isdigit() else 0


def _terminated(blocks: Iterable[bytes]) -> Iterator[bytes]:
    held = b""
    for block in blocks:
        *whole, held = (held + block).split(_RECORD_END)
        yield from (raw + _RECORD_END for raw in whole)
        if len(held) > 20 * LONGEST_RECORD:
            held = held[:LEADER_LENGTH] + held[-2 * LONGEST_RECORD :]  # no record is this long: keep memory flat
    yield held


def split(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """One piece a record, sound or not, so that the positions after a damaged record stay true."""
    broken = b""
    for piece in _terminated(blocks):
        raw = piece.lstrip(_PADDING)
        if broken and len(broken) + len(piece) <= _declared_length(broken) and not _LEADER.match(raw):
            broken += piece  # a stray terminator had cut it in two
            continue
        if broken:
            yield broken
            broken = b""
        if raw in (b"", _RECORD_END):
            continue
        if _declared_length(raw) == len(raw) and raw.count(_FIELD_END) * _ENTRY + 13 == _declared_length(raw[12:17]):
            yield raw
        else:
            # A record that lost its end runs into the next one.
            starts = sorted({0, *(found.start() for found in _LEADER.finditer(raw))})
            *earlier, broken = (raw[start:end] for start, end in zip(starts, [*starts[1:], len(raw)], strict=True))
            yield from earlier
    if broken:
        yield broken


def _as_first_written(raw: bytes, length: int) -> bytes:
    """A file that was recoded as text keeps the lengths of its old encoding: undo that."""
    content = decode(raw)
    for encoding in ("utf-8", "cp1252", "latin-1"):
        try:
            if len(recoded := content.encode(encoding)) == length:
                return recoded
        except UnicodeEncodeError:
            continue
    raise damaged("length", declared=length, found=len(raw))


def _directory(raw: bytes) -> tuple[list[str], list[bytes]]:
    """The tags, and the bytes of each field."""
    base = _declared_length(raw[12:17])
    directory = raw[LEADER_LENGTH : base - 1]
    if base <= LEADER_LENGTH or raw[base - 1 : base] != _FIELD_END or not _DIRECTORY.fullmatch(directory):
        raise damaged("directory")
    entries = directory.decode()
    places = range(0, len(entries), _ENTRY)
    tags = [entries[place : place + 3] for place in places]
    # An entry's nine digits are the length times 100,000 plus the start.
    spans = [int(entries[place + 3 : place + _ENTRY]) for place in places]
    contents = raw[base:].split(_FIELD_END)[:-1]
    lengths = [len(content) + 1 for content in contents]
    starts = accumulate(lengths, initial=0)
    actual = [length * 100_000 + start for length, start in zip(lengths, starts, strict=False)]
    if spans == actual:
        return tags, contents
    by_span = dict(zip(actual, contents, strict=True))  # fields may be stored in another order than they are listed
    for tag, span in zip(tags, spans, strict=True):
        if span not in by_span:
            raise damaged("entry", tag=tag)
    return tags, [by_span[span] for span in spans]


def _decoder(raw: bytes, warnings: list[Text]) -> Callable[[bytes], str]:
    says_unicode = raw[9:10] == b"a"
    if raw.isascii():
        return marc8.decode if marc8.has_escapes(raw) or (not says_unicode and b"&#x" in raw) else bytes.decode
    try:
        raw.decode()
    except UnicodeDecodeError:
        if is_damaged_utf8(raw):
            warnings.append(warning("stray_bytes"))
            return mended_utf8
        if not marc8.is_likelier(raw, declared=not says_unicode):
            warnings.append(warning("encoding", found="Latin-1 (Windows-1252)", declared=_named(says_unicode)))
            return windows
        if says_unicode:
            warnings.append(warning("encoding", found="MARC-8", declared="UTF-8"))
        return marc8.decode
    if not says_unicode:
        warnings.append(warning("encoding", found="UTF-8", declared="MARC-8"))
    return bytes.decode


def _named(says_unicode: bool) -> str:
    return "UTF-8" if says_unicode else "MARC-8"


def _field(tag: str, content: str, warnings: list[Text]) -> Field:
    lead, delimiter, _ = content.partition("\x1f")
    if not holds_data(tag) and not (delimiter and len(lead) == 2):
        return Field(tag, data=content)
    subfields = _SUBFIELD.findall(content)
    if len(lead) < 2:
        warnings.append(warning("indicators", tag=tag))
    elif len(lead) > 2:
        warnings.append(warning("no_code", tag=tag))
        subfields.insert(0, ("a", lead[2:]))
    return Field(tag, lead[:2].ljust(2), tuple(subfields))


def _ordinary(raw: bytes) -> Parsed | None:
    """Nearly every record is sound, in order and in UTF-8. Taking all its fields at once is much faster."""
    head = _ORDINARY_HEAD.match(raw)
    if not head or int(raw[:5]) != len(raw) or int(raw[12:17]) != head.end():
        return None
    data = raw[head.end() : -1]
    if raw[-2:] != _FIELD_END + _RECORD_END or len(data.translate(None, _CONTROL_BYTES)) != len(data):
        return None
    if raw[9:10] != b"a" and (not data.isascii() or b"&#x" in data):
        return None
    try:
        whole = data.decode()
    except UnicodeDecodeError:
        return None
    controls = len(head["controls"]) // _ENTRY
    layout = _ORDINARY_DATA.fullmatch(whole)
    entries = raw[LEADER_LENGTH : head.end() - 1].decode()
    tags, contents = _TAGS.findall(entries), whole.split("\x1e")[:-1]
    if not layout or layout["controls"].count("\x1e") != controls or len(tags) != len(contents):
        return None
    lengths = [len(content) + 1 for content in data.split(_FIELD_END)]
    listed = chain.from_iterable(zip(tags, lengths, accumulate(lengths, initial=0), strict=False))
    if entries != "%s%04d%05d" * len(tags) % tuple(listed):
        return None
    rest = contents[controls:]
    parts = chain(
        zip(tags, repeat(""), repeat(()), contents[:controls]),
        zip(tags[controls:], map(_FIRST_TWO, rest), map(tuple, map(_SUBFIELD.findall, rest)), repeat("")),
    )
    fields = list(map(tuple.__new__, repeat(Field), parts))
    warnings: list[Text] = []
    if not data.isascii() and not _is_tidy(whole):
        for place, content in enumerate(contents):
            if not content.isascii():
                fields[place] = mend(well_formed(fields[place]), warnings)
    return Record(unicode_leader(raw[:LEADER_LENGTH].decode()), tuple(fields)), tuple(warnings)


def _is_tidy(content: str) -> bool:
    return is_normalized("NFC", content) and content.replace("\x1e", "").replace("\x1f", "").isprintable()


def parse(raw: bytes) -> Parsed:
    if ordinary := _ordinary(raw):
        return ordinary
    length = _declared_length(raw)
    if not length or len(raw) <= LEADER_LENGTH:
        raise damaged("no_length" if raw.endswith(_RECORD_END) or not length else "cut_short")
    if not raw.endswith(_RECORD_END):
        raise damaged("cut_short")
    if raw.count(_RECORD_END) > 1:
        raise damaged("stray_end")
    warnings: list[Text] = []
    if length != len(raw):
        raw = _as_first_written(raw, length)
        warnings.append(warning("recoded"))
    tags, encoded = _directory(raw)
    decoder = _decoder(raw, warnings)
    contents = list(map(decoder, encoded))
    if decoder is marc8.decode:
        unread = (tag for tag, content in zip(tags, contents, strict=True) if "\ufffd" in content)
        warnings += [warning("not_marc8", tag=tag) for tag in unread]

    fields = [_field(tag, content, warnings) for tag, content in zip(tags, contents, strict=True)]
    return assemble(raw[:LEADER_LENGTH].decode("latin-1"), fields, warnings)


def _encoded(field: Field) -> bytes:
    content = field.data + field.indicators + "".join([f"\x1f{code}{value}" for code, value in field.subfields])
    encoded = content.encode() + _FIELD_END
    if len(encoded) > LONGEST_FIELD:
        raise InputError(text("formats.writing.long_field", tag=field.tag, length=len(encoded), limit=LONGEST_FIELD))
    return encoded


def render(record: Record) -> str:
    contents = list(map(_encoded, record.fields))
    base = LEADER_LENGTH + _ENTRY * len(contents) + 1
    *starts, end = accumulate(map(len, contents), initial=0)
    length = base + end + 1
    if length > LONGEST_RECORD:
        raise InputError(text("formats.writing.long_record", length=length, limit=LONGEST_RECORD))
    entries = zip(record.fields, contents, starts, strict=True)
    directory = "".join([f"{field.tag}{len(content):04}{start:05}" for field, content, start in entries])
    leader = f"{length:05}{record.leader[5:10]}22{base:05}{record.leader[17:20]}4500"
    return f"{leader}{directory}\x1e{b''.join(contents).decode()}\x1d"
