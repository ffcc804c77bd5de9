"""MARC-in-JSON: read as an array or a record a line, written as an array with a record a line."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from knowledge.decoding import text_blocks
from knowledge.marc.formats.tidy import DEEPEST_NESTING, LARGEST_RECORD, Parsed, assemble, damaged, excerpt, too_large
from knowledge.marc.record import Field, Record
from knowledge.text import Text

OPENING, SEPARATOR, CLOSING = "[\n", ",\n", "\n]\n"

_RECORD_START = r'\{\s*"(?:leader|fields)"\s*:'
_NEXT_RECORD = re.compile(_RECORD_START)
# Also the opening of a wrapper such as {"records": [.
_BETWEEN = re.compile(rf'(?:[\s,\[\]}}\ufeff\x1a\x1e]+|\{{\s*"(?!fields)\w+"\s*:\s*(?=\[\s*{_RECORD_START}))*+')
_UNSAFE = re.compile("[\x7f-\x9f\u2028\u2029]")
_LOOK_AHEAD = 200


def split(blocks: Iterable[bytes]) -> Iterator[Any]:
    """Each record as decoded JSON, or a `Text` that says why it could not be decoded."""
    more = text_blocks(blocks)
    decoder = json.JSONDecoder(strict=False)
    held, place, ended = "", 0, False
    open_arrays, skipping = 0, False

    def read_on() -> None:
        nonlocal held, place, ended
        held, place = held[place:], 0
        wanted = max(2 * len(held), _LOOK_AHEAD)  # doubling keeps the retries on a large record few
        while len(held) < wanted and not ended:
            block = next(more, None)
            held, ended = held + (block or ""), block is None

    while not ended or place < len(held):
        if skipping:
            following = _NEXT_RECORD.search(held, place)
            skipping = not following
            place = following.start() if following else len(held) if ended else max(place, len(held) - _LOOK_AHEAD)
        elif (between := _BETWEEN.match(held, place)) and between[0]:
            open_arrays += between[0].count("[") - between[0].count("]")
            if open_arrays > DEEPEST_NESTING:
                raise damaged("too_deep", limit=DEEPEST_NESTING)
            place = between.end()
        if not ended and (skipping or len(held) - place < _LOOK_AHEAD):
            read_on()
        elif place < len(held):
            try:
                found, end = decoder.raw_decode(held, place)
            except (ValueError, RecursionError) as error:
                whole = ended or isinstance(error, RecursionError) or _NEXT_RECORD.search(held, place + 1)
                if not whole and len(held) - place <= LARGEST_RECORD:
                    read_on()
                    continue
                yield _problem(error, held) if whole else too_large().text
                place, skipping, open_arrays = place + 1, True, 0
            else:
                yield too_large().text if end - place > LARGEST_RECORD else found
                # What is not an object is debris, and so is everything up to the next record.
                place, skipping = end, not isinstance(found, dict)
                open_arrays = 0 if skipping else open_arrays
    if open_arrays > 0:
        yield damaged("cut_short").text


def _problem(error: Exception, held: str) -> Text:
    if isinstance(error, RecursionError):
        return damaged("too_deep", limit=DEEPEST_NESTING).text
    place = max(getattr(error, "pos", 0) - 20, 0)
    return damaged("json", near=excerpt(held[place : place + 40])).text


def _string(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise TypeError
    return str(value)


def _field(tag: str, content: Any) -> Field:
    if not isinstance(content, dict):
        return Field(tag, data=_string(content))
    first, second = (" " if content.get(key) in (None, "") else _string(content[key]) for key in ("ind1", "ind2"))
    subfields = tuple((code, _string(value)) for subfield in content["subfields"] for code, value in subfield.items())
    return Field(tag, first + second, subfields)


def parse(raw: Any) -> Parsed:
    try:
        fields = [_field(tag, content) for field in raw["fields"] for tag, content in field.items()]
        leader = _string(raw["leader"]) if raw.get("leader") else None
    except (TypeError, KeyError, AttributeError):
        raise damaged("not_marc_json") from None
    return assemble(leader, fields)


def _as_json(field: Field) -> object:
    if field.is_control:
        return field.data
    subfields = [{code: value} for code, value in field.subfields]
    return {"ind1": field.indicators[0], "ind2": field.indicators[1], "subfields": subfields}


def as_json(record: Record) -> dict[str, object]:
    return {"leader": record.leader, "fields": [{field.tag: _as_json(field)} for field in record.fields]}


def render(record: Record) -> str:
    return _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(as_json(record), ensure_ascii=False))
