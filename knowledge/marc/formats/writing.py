"""Write records in any format, one at a time. Everything is written in UTF-8."""

from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from typing import BinaryIO, NamedTuple

from knowledge.marc.formats.tidy import (
    BLANK_SIGNS,
    FORBIDDEN,
    LEADER_LENGTH,
    damaged,
    excerpt,
    unicode_leader,
    well_formed,
)
from knowledge.marc.record import Record
from knowledge.profiles import profile as named_profile
from knowledge.profiles import profile_of
from knowledge.shelf import text
from knowledge.text import InputError

FORMATS = ("absys", "bne", "mrk", "mrc", "xml", "json", "isbd", "card")
FORMAT_OF_EXTENSION = {".mrk": "mrk", ".mrc": "mrc", ".marc": "mrc", ".xml": "xml", ".json": "json"}

_MODULES = {"mrk": "mrk", "mrc": "iso2709", "xml": "marcxml", "json": "marcjson"}
_DISPLAYS = {"isbd": ("knowledge.marc.isbd", "display"), "card": ("knowledge.books.card", "card")}
_TERMINAL_CONTROLS = dict.fromkeys([*range(0x0A), *range(0x0B, 0x20), *range(0x7F, 0xA0)]) | {0x09: " "}


class _Writer(NamedTuple):
    render: Callable[[Record], str]
    opening: str = ""
    separator: str = "\n"
    closing: str = ""


def _writer(format: str, profile: str, fallback: str) -> _Writer:
    if format in _MODULES:
        module = import_module(f"knowledge.marc.formats.{_MODULES[format]}")
        return _Writer(module.render, module.OPENING, module.SEPARATOR, module.CLOSING)
    if format in _DISPLAYS:
        module_name, function = _DISPLAYS[format]
        display = getattr(import_module(module_name), function)

        def render(record: Record) -> str:
            shown: str = display(record, named_profile(profile) if profile else profile_of(record, fallback))
            return shown.translate(_TERMINAL_CONTROLS).rstrip("\n") + "\n"

        return _Writer(render)
    if format in ("absys", "bne"):
        from knowledge.marc.formats.screen import ABSYS, BNE

        return _Writer((ABSYS if format == "absys" else BNE).render)
    raise InputError(text("formats.writing.unknown_format", name=format, names=", ".join(FORMATS)))


def _writable(record: Record) -> Record:
    if len(record.leader) != LEADER_LENGTH or not (record.leader.isascii() and record.leader.isprintable()):
        raise damaged("leader", leader=excerpt(record.leader))
    for field in record.fields:
        content = field.data or "".join([value for _, value in field.subfields])
        if not content.isprintable() and (found := FORBIDDEN.search(content)):
            raise InputError(text("formats.writing.control", tag=field.tag, code=f"U+{ord(found[0]):04X}"))
    return Record(unicode_leader(record.leader.translate(BLANK_SIGNS)), tuple(map(well_formed, record.fields)))


def _parts(records: Iterable[Record], format: str, profile: str, fallback: str) -> Iterator[str]:
    writer = _writer(format, profile, fallback)
    position = 0
    for position, record in enumerate(records, 1):
        try:
            rendered = writer.render(_writable(record))
        except InputError as error:
            name = record.id or excerpt(record.value("245", "a")) or position
            raise InputError(text("formats.writing.refused", record=name, cause=error.text)) from None
        # The opening waits for the first record, so a file that is refused leaves nothing behind.
        yield (writer.opening if position == 1 else writer.separator) + rendered
    yield writer.closing if position else writer.opening + writer.closing


def write(
    records: Iterable[Record], format: str, stream: BinaryIO, profile: str = "", fallback: str = "marc21"
) -> None:
    """`InputError` for a record that the format cannot hold.

    Only `isbd` and `card` need a profile: the one given, else the one each record shows, else `fallback`.
    """
    for part in _parts(records, format, profile, fallback):
        stream.write(part.encode())


def to_text(records: Iterable[Record], format: str, profile: str = "") -> str:
    return "".join(_parts(records, format, profile, "marc21"))
