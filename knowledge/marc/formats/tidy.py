"""What every record goes through on its way in, whatever its format."""

import re
from collections.abc import Sequence
from unicodedata import normalize

from knowledge.marc.record import Field, Record
from knowledge.shelf import text
from knowledge.text import InputError, Text

LARGEST_RECORD = 5_000_000  # characters of the file; ISO 2709 itself stops at 99,999 bytes
DEEPEST_NESTING = 20
LEADER_LENGTH = 24

# MARC 21 forbids these, XML cannot hold them, and three of them would break an ISO 2709 record apart.
FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
BLANK_SIGNS = str.maketrans("#\\", "  ")

_TAG = re.compile("[0-9A-Za-z]{3}")
_SERIAL_TAGS = {"022", "210", "222", "247", "310", "321", "362", "780", "785"}
_ISBD_ENDINGS = (" :", " /", " ;", " =")

Parsed = tuple[Record, tuple[Text, ...]]  # with its warnings


def damaged(cause: str, /, **slots: object) -> InputError:
    return InputError(text(f"formats.damage.{cause}", **slots))


def warning(name: str, /, **slots: object) -> Text:
    return text(f"formats.warnings.{name}", **slots)


def too_large() -> InputError:
    return damaged("too_large", limit=LARGEST_RECORD)


def excerpt(content: object) -> str:
    """The start of something unreadable, safe to put in a message."""
    start = "".join(sign if sign.isprintable() else " " for sign in str(content)[:200]).strip()
    return start if len(start) <= 40 else start[:39] + "…"


def holds_data(tag: str) -> bool:
    """Whether this tag must have indicators. Lettered tags, such as FMT and CAT, come in both kinds."""
    return tag >= "010" and tag.isdigit()


def unicode_leader(leader: str) -> str:
    """Position 09 tells the truth: once read, and as we write it, a record is Unicode."""
    return f"{leader[:9]}a{leader[10:]}"


def _mended(value: str) -> str:
    return normalize("NFC", FORBIDDEN.sub("", value))


def mend(field: Field, warnings: list[Text]) -> Field:
    """In NFC and without control characters."""
    content = "".join([field.data, *(value for _, value in field.subfields)])
    if content.isascii() and content.isprintable():
        return field
    if found := FORBIDDEN.search(content):
        warnings.append(warning("control", tag=field.tag, code=f"U+{ord(found[0]):04X}"))
    subfields = tuple((code, _mended(value)) for code, value in field.subfields)
    return Field(field.tag, field.indicators, subfields, _mended(field.data))


def _is_plain(signs: str) -> bool:
    return signs.isascii() and signs.isprintable()


def well_formed(field: Field) -> Field:
    """The field with true blanks as indicators, or an `InputError` if no format could hold it."""
    if not _TAG.fullmatch(field.tag) or field.tag == "LDR":
        raise damaged("tag", tag=excerpt(field.tag))
    if field.is_control:
        if holds_data(field.tag):
            raise damaged("indicators", tag=field.tag)
        return field
    if len(field.indicators) != 2 or not _is_plain(field.indicators):
        raise damaged("indicators", tag=field.tag)
    if not all(len(code) == 1 and code.isprintable() for code, _ in field.subfields):
        raise damaged("subfield_code", tag=field.tag)
    if "#" in field.indicators or "\\" in field.indicators:
        return field._replace(indicators=field.indicators.translate(BLANK_SIGNS))
    return field


def _is_serial(record: Record) -> bool:
    if date_type := record.value("008")[6:7].strip():
        return date_type in "cdu"
    if any(field.tag in _SERIAL_TAGS for field in record.fields):
        return True
    published = record.value("260", "c") or record.value("264", "c")
    if re.search("[0-9]{4}", published) and "-" not in published:
        return False
    counted_pages = re.search(r"[0-9]\]? ?(?:p|h|or)\b", record.value("300", "a"))
    return not (counted_pages or record.first("020", "100"))


def supplied_leader(fields: Sequence[Field], bare: bool = False) -> str:
    """For a record that came without one. `bare` says that its system supplies the ISBD punctuation."""
    record = Record("", tuple(fields))
    level = "s" if _is_serial(record) else "a" if record.first("773") else "m"
    described = record.all("245", "260", "264", "300")
    punctuated = not bare and any(value.endswith(_ISBD_ENDINGS) for one in described for _, value in one.subfields)
    return f"00000na{level} a2200000 {'i' if punctuated else 'c'} 4500"


def assemble(leader: str | None, fields: Sequence[Field], warnings: Sequence[Text] = (), bare: bool = False) -> Parsed:
    found = list(warnings)
    tidy = tuple(mend(well_formed(field), found) for field in fields)
    if leader is None:
        if not tidy:
            raise damaged("no_fields")
        leader = supplied_leader(tidy, bare)
        found.append(warning("no_leader", leader=leader.replace(" ", "#")))
    elif leader[20:] == "450":
        leader += " "  # UNIMARC's ends in a blank, which editors trim
    if len(leader) != LEADER_LENGTH or not _is_plain(leader):
        raise damaged("leader", leader=excerpt(leader))
    return Record(unicode_leader(leader.translate(BLANK_SIGNS)), tidy), tuple(found)
