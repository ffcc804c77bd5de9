"""A serial as the cataloguer gives it: its record, or only its title."""

from functools import lru_cache

from knowledge.language.articles import nonfiling
from knowledge.marc.punctuation import punctuate, without_mark
from knowledge.marc.record import Field, Record, field
from knowledge.serials.transcription import transcribe
from knowledge.shelf import text
from knowledge.text import InputError


def leader_for(punctuated: bool) -> str:
    return f"00000nas a2200000 {'i' if punctuated else 'c'} 4500"


@lru_cache(maxsize=16)
def read_serial(given: str) -> Record:
    """A pasted record, or a stand-in that holds only the typed title."""
    from knowledge.marc.formats import looks_like_record, read_text

    if "\n" not in given.strip() and not looks_like_record(given):
        return stand_in(given)
    records = read_text(given)
    if len(records) != 1:
        raise InputError(text("changes.titles.several_records", count=len(records)))
    return require_serial(records[0])


def require_serial(record: Record) -> Record:
    if not record.value("245", "a").strip():
        raise InputError(text("changes.titles.no_title"))
    if record.leader[7] not in "si":
        raise InputError(text("changes.titles.not_continuing", level=record.leader[7]))
    return record


def stand_in(typed: str) -> Record:
    edition = transcribe(typed).edition
    fields = [title_field(typed, False), *([field("250", "##", ("a", edition))] if edition else [])]
    return Record(leader_for(False), tuple(fields))


def is_stand_in(record: Record) -> bool:
    return all(found.tag in ("245", "250") for found in record.fields)


def title_field(typed: str, has_main_entry: bool, language: str = "", medium: str = "") -> Field:
    title = transcribe(typed)
    return field("245", f"{int(has_main_entry)}{nonfiling(title.proper, language)}", *title.subfields(medium))


def typed_title(record: Record) -> str:
    """The 245 as a cataloguer would type it, without its general material designation."""
    title = record.first("245")
    parts: list[str] = []
    for code, value in punctuate(title, closed=False).subfields if title else ():
        if code == "h" and parts:
            parts[-1] += value.rpartition("]")[2]  # the mark that leads to the next subfield
        elif code in "anpbc":
            parts.append(value)
    whole = without_mark(" ".join(parts))
    return "... " + whole[2:] if whole.startswith("__") else whole


def edition_of(record: Record) -> str:
    return without_mark(record.value("250", "a")).strip("[]")


def language_of_title(record: Record) -> str:
    code = record.value("008")[35:38]
    return code if code.isalpha() and code not in ("mul", "und", "zxx") else ""
