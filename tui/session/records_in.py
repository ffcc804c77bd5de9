"""The answer to a `record` question: a title, a pasted record, or the name of a file of records."""

import os
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from knowledge.interview.question import Option
from knowledge.marc.record import Record
from knowledge.text import InputError, Text, clean, fold
from tui.session.asking import ask, own_question
from tui.session.view import Flow, View
from tui.words import words

if TYPE_CHECKING:
    from knowledge.marc.formats import Read

MOST_LISTED = 300
_PATH = re.compile(r"(?:~|\.\.?)?/\S*|[A-Za-z]:\\.*|(?!.* [/:=] ).+\.(?:mrk|mrc|marc|xml|json|jsonl|txt|iso|seq)", re.I)
_OPENING = re.compile(
    r"\s*(?:=?(?:LDR|LEADER)\b|=[0-9]{3}\s|T?00[0-9]\s|T?[0-9]{3}[ .:#0-9\\]{1,6}[$|«‡]|<\?xml|[\[{]\s*$)"
)


class Given(NamedTuple):
    answer: str
    path: str = ""  # the file that it was read from
    problems: tuple[Text, ...] = ()


def opens_record(line: str) -> bool:
    """Whether more lines will follow. A terminal without bracketed paste sends each with an Enter."""
    return bool(_OPENING.match(line))


def title_of(record: Record) -> str:
    title = record.first("245")
    return " ".join(title.values("anp")).strip(" /:=;.") if title else record.id


@lru_cache(maxsize=16)
def title_in(pasted: str) -> str:
    from knowledge.marc.formats import read_text

    try:
        return next(map(title_of, read_text(pasted)), "")
    except InputError:
        return clean(pasted)[:40]


def named_file(typed: str) -> str:
    """The file that the text names, or nothing if it is a title."""
    name = typed.strip()
    if "\n" in name or not name or name == "-" or len(name) > 1000:
        return ""
    if name[0] in "'\"" and name[-1] == name[0]:  # as a file manager drops it
        name = name[1:-1]
    if _PATH.fullmatch(name):
        return name
    from tui.files import reading, resolve

    try:
        if os.path.isfile(resolve(name)):
            from knowledge.marc.formats import read

            with reading(name) as stream:
                next(read(stream))
            return name
    except InputError:
        pass  # a title that happens to be the name of some other file
    return ""


def take_record(typed: str, title: Text) -> Flow[Given]:
    path = named_file(typed)
    if not path and "\n" not in typed.strip():
        return Given(typed)
    from knowledge.marc import formats

    if path:
        records, total, problems = _search(path, "")
    elif formats.looks_like_record(typed):
        records, problems = formats.read_text(typed), ()
        total = len(records)
    else:
        return Given(clean(typed))  # a title copied from several lines
    if total > len(records):
        narrowing = own_question("session.narrow_records", "text", slots={"count": total})
        records = yield from ask(View(title, narrowing), lambda wanted: _narrowed(path, wanted))
    place = 0
    if total > 1:
        options = [Option(str(i), Text.literal(_label(record))) for i, record in enumerate(records)]
        place = yield from ask(View(title, own_question("session.which_record", options=options)), int)
    return Given(formats.to_text([records[place]], "mrk"), path, problems)


def only_record(path: str) -> str:
    """For a file of answers, where nobody can be asked which record is meant."""
    from knowledge.marc.formats import to_text

    records, total, _ = _search(path, "")
    if total > 1:
        raise InputError(words("session.several_records", name=path, count=total))
    return to_text(records, "mrk")


def _label(record: Record) -> str:
    return " · ".join(filter(None, dict.fromkeys([title_of(record), record.value("022", "a"), record.id])))


def _search(path: str, wanted: str) -> tuple[list[Record], int, tuple[Text, ...]]:
    from knowledge.marc.formats import read
    from tui.files import reading

    with reading(path) as stream:
        return _matching(read(stream), fold(wanted).split())


def _matching(found: Iterable["Read"], wanted: list[str]) -> tuple[list[Record], int, tuple[Text, ...]]:
    """The first records with all these words, how many there are in all, and the first few complaints."""
    records: list[Record] = []
    problems: list[Text] = []
    total = 0
    for read in found:
        if len(problems) < 2:
            problems += map(read.located, [read.problem] if read.problem else read.warnings[:1])
        if read.record and all(word in fold(_label(read.record)) for word in wanted):
            total += 1
            if total <= MOST_LISTED:
                records.append(read.record)
    if not records and not wanted:
        raise InputError(Text.join(" ", problems) if problems else words("session.no_such_record"))
    return records, total, tuple(problems)


def _narrowed(path: str, wanted: str) -> list[Record]:
    records, total, _ = _search(path, wanted)
    if not records:
        raise InputError(words("session.no_such_record"))
    if total > len(records):
        raise InputError(words("session.still_too_many", count=total))
    return records
