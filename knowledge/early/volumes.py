"""853, 863 and 866: the volumes of a work in several parts, as this copy is bound."""

import re
from typing import NamedTuple

from knowledge.books.transcribe.numbers import spans
from knowledge.decision import table
from knowledge.early.book import words
from knowledge.interview.proposal import Proposal
from knowledge.interview.talk import Talk
from knowledge.marc.record import field
from knowledge.shelf import text
from knowledge.text import InputError

MOST_VOLUMES = 300
_LEVEL_CODES = "abcdef"
_LEVEL = r"(\[[^\W\d_]+\.?\]|[^\W\d_]+\.?) ?([0-9]{1,3}(?:-[0-9]{1,3})?)"
_VOLUME = re.compile(rf"(?P<levels>{_LEVEL}(?:[,:]? ?{_LEVEL}){{0,5}})(?: ; (?P<note>.+))?")
_PART = re.compile(r"((?:v|t|pt|vol)\. ?[0-9][-0-9, ]*?) ?: ?(.*)", re.IGNORECASE)


class Volume(NamedTuple):
    """One physical volume."""

    captions: tuple[str, ...]
    numbers: tuple[str, ...]
    note: str

    @property
    def covers(self) -> range:
        """Its numbers at the first level."""
        first, _, last = self.numbers[0].partition("-")
        return range(int(first), int(last or first) + 1)


class Details(NamedTuple):
    old_shelfmarks: list[str]
    register_numbers: list[str]
    defects: list[str]


def with_part(line: str) -> tuple[str, str]:
    """`V. 2: Encuadernación en pergamino` is about one volume only."""
    found = _PART.fullmatch(line)
    return (found[1][0].upper() + found[1][1:], found[2]) if found else ("", line)


def _volume(line: str) -> Volume:
    found = _VOLUME.fullmatch(f"v. {line}" if line[:1].isdigit() else line)
    if found:
        captions, numbers = zip(*re.findall(_LEVEL, found["levels"]), strict=True)
        volume = Volume(tuple(caption.lower() for caption in captions), numbers, found["note"] or "")
        if volume.covers:
            return volume
    raise InputError(text("early.volumes.not_a_volume", typed=line[:60]))


def ask_volumes(talk: Talk, count: int) -> list[Volume]:
    seen: list[Volume] = []

    def volume(line: str) -> Volume:
        read = _volume(line)
        if len(seen) == MOST_VOLUMES:
            raise InputError(text("early.volumes.too_many", most=MOST_VOLUMES))
        for other in seen:
            if other[:2] == read[:2]:
                raise InputError(text("early.volumes.repeated", typed=line[:60]))
            if any(a != b for a, b in zip(other.captions, read.captions, strict=False)):
                raise InputError(text("early.volumes.other_captions", typed=line[:60]))
        seen.append(read)
        return read

    proposed = [f"v. {number}" for number in range(1, count + 1)] if count > 1 else None
    return talk.lines("early.volumes.held", volume, default=proposed)


def _first_level(held: list[Volume]) -> list[int]:
    return sorted({number for volume in held for number in volume.covers})


def ask_whole(talk: Talk, held: list[Volume], count: int) -> bool:
    numbers = _first_level(held)
    gap = numbers[-1] > len(numbers)
    enough = 1 < count <= max(len(held), len(numbers))
    return talk.yes("early.volumes.whole", assume="no" if gap else "yes" if enough else None)


def _summary(held: list[Volume], caption: str, whole: bool) -> tuple[str, list[str]]:
    """866 $a and $z."""
    numbers = _first_level(held)
    together = [volume for volume in held if len(volume.covers) > 1]
    notes = [words("volumes.together", caption=caption.capitalize(), numbers=one.numbers[0]) for one in together]
    if not whole:
        if any(volume.numbers[1:] for volume in held):
            named = (", ".join(map(" ".join, zip(one.captions, one.numbers, strict=True))) for one in held)
            return "; ".join(named), notes
        return f"{caption} {spans(numbers)}", notes
    if len(held) == 1 and together:
        notes = [words("volumes.all_in_one", count=len(numbers), caption=caption)]
    return words("volumes.count", count=len(held)), notes


def add_volumes(talk: Talk, record: Proposal, held: list[Volume], whole: bool, details: Details) -> None:
    captions = max((volume.captions for volume in held), key=len)
    row = table("early.volumes.captions").decide(
        every_level=all(len(volume.captions) == len(captions) for volume in held),
        printed=not any(caption.startswith("[") for caption in captions),
    )
    using = ["early.volumes.held"]
    pattern = field("853", row.then.split()[1], ("8", "1"), *zip(_LEVEL_CODES, captions, strict=False))
    record.add(pattern, row.rule, using=using)
    defects = [with_part(defect) for defect in details.defects]
    for place, volume in enumerate(held):
        old = details.old_shelfmarks[place] if len(details.old_shelfmarks) == len(held) else ""
        subfields = [
            ("8", f"1.{place + 1}"),
            *zip(_LEVEL_CODES, volume.numbers, strict=False),
            ("z", volume.note),
            ("z", old and words("volumes.old_shelfmark", shelfmark=old)),
            *(("q", defect) for part, defect in defects if _is_about(part, volume, place, captions[0])),
            ("x", details.register_numbers[place] if details.register_numbers else ""),
        ]
        record.add(field("863", "43", *subfields), "early.volumes.volume", using=using)
    statement, notes = _summary(held, captions[0].strip("[]"), whole)
    notes.append(talk.text("early.volumes.remark", assume="" if whole and "[" not in captions[0] else None))
    record.add(field("866", "40", ("8", "0"), ("a", statement), *(("z", n) for n in notes)), "early.volumes.summary")


def _is_about(part: str, volume: Volume, place: int, caption: str) -> bool:
    """`T. 2` goes by the book's own numbering, if that is its caption; `V. 2` otherwise means the second volume."""
    named = re.fullmatch(r"(\w+\.) ?([0-9]{1,3})", part.lower())
    if named is None:
        return False
    if named[1] == caption.strip("[]") and not volume.numbers[1:]:
        return int(named[2]) in volume.covers
    return named[1] in ("v.", "vol.") and int(named[2]) == place + 1
