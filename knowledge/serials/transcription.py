"""A title as typed, made into the subfields of a 245. Nothing here asks a question."""

import re
from typing import NamedTuple

from knowledge.marc.record import Subfield
from knowledge.serials.phrasing import capitalised
from knowledge.shelf import RULES
from knowledge.text import fold
from knowledge.titles.split import Title, split_title

_YEARS = r"(?:1[89]|20)[0-9]{2}(?:[/-](?:[0-9]{4}|[0-9]{2}))?(?:\.?e?ko)?"
_ORDINAL = r"(?:^|(?<== ))(?:[IVXL]{2,}\.?|[IVX]\.|[0-9]{1,3}(?:\.?[ºª]|\.))(?= \w)"
_VARYING = re.compile(rf"\({_YEARS}\)|(?<![\w.]){_YEARS}(?!\w)|{_ORDINAL}")
_JOINED_INITIALS = re.compile(r"(?<=\b[A-ZÁÉÍÓÚÑ]\.)(?=[A-ZÁÉÍÓÚÑ](?:\.|$))")
_AFTER_DOMAIN = re.compile(r"(?<=\w\.(?:com|net|org|eus))\. (?=[A-Z])")
_CORRECTION = re.compile(r"(?<=[^\W\d_])\[[^\W\d_]{1,3}\]|\[[^\W\d_]{1,3}\](?=[^\W\d_])")


class Statement(NamedTuple):
    proper: str
    sections: tuple[tuple[str, str], ...] = ()
    works: tuple[str, ...] = ()  # further titles, where there is no collective one
    works_mark: str = " ;"
    other: tuple[str, ...] = ()
    parallels: tuple[Title, ...] = ()
    body: str = ""  # all that follows the first slash
    late_parallels: tuple[Title, ...] = ()  # those inside it
    edition: str = ""

    @property
    def full_proper(self) -> str:
        return Title(self.proper, self.sections).full_proper

    @property
    def first_body(self) -> str:
        """The first statement of responsibility, with its parallel form."""
        if self.late_parallels:
            return f"{self.body.partition(' = ')[0]} = {self.body.rpartition(' / ')[2]}"
        return self.body.partition(" ; ")[0]

    def subfields(self, medium: str = "") -> list[Subfield]:
        """In the stored form: the only mark kept at a subfield's edge is the one that introduces $b."""
        subfields = [("a", self.proper), *section_subfields(self.sections), *([("h", medium)] if medium else [])]
        pieces = [(self.works_mark, Title(work)) for work in self.works]
        pieces += [(" :", Title(other)) for other in self.other]
        for parallel in self.parallels:
            pieces += [(" =", parallel), *((" :", Title(other)) for other in parallel.other)]
        for place, (mark, piece) in enumerate(pieces):
            code, value = subfields[-1]
            if place:
                subfields[-1] = (code, f"{_marked(value, mark)} {piece.proper}")
            elif medium:
                subfields.append(("b", f"{mark.strip()} {piece.proper}"))
            else:
                subfields[-1:] = [(code, _marked(value, mark)), ("b", piece.proper)]
            subfields += section_subfields(piece.sections)
        return [*subfields, ("c", self.body)]


def _marked(value: str, mark: str) -> str:
    return value if mark == "." and value.endswith(".") else value + mark


def section_subfields(sections: tuple[tuple[str, str], ...]) -> list[Subfield]:
    return [(code, value) for section in sections for code, value in zip("np", section, strict=True) if value]


def transcribe(typed: str) -> Statement:
    typed = _JOINED_INITIALS.sub(" ", re.sub(r"^(?:\.\.\.|…) ?", "__", typed))
    title = split_title(typed)
    if not title.sections and len(sites := _AFTER_DOMAIN.split(title.proper)) > 1:
        title = title._replace(proper=sites[0], sections=tuple(("", site) for site in sites[1:]))
    head, _, tail = typed.partition(" / ")
    body, parallels = title.body, title.parallels
    if " / " in tail and len(own := split_title(head).parallels) < len(parallels):
        # Once $c has begun nothing else is coded, so a parallel title with its own body stays there.
        body = re.split(r"\.? -- ", tail)[0] if title.edition else tail
        parallels = own
    works = tuple(other for other in title.other if f" ; {other}" in head and " : " not in head.partition(other)[0])
    return Statement(
        title.proper if re.match(r"[a-z]+[A-Z@]", title.proper) else capitalised(title.proper),
        title.sections,
        works,
        other=title.other[len(works) :],
        parallels=parallels,
        body=body,
        late_parallels=title.parallels[len(parallels) :],
        edition=title.edition,
    )


def has_odd_capitals(proper: str) -> bool:
    """Typed all in capitals, or with one on every word. An acronym alone is not."""
    is_shouted = proper.isupper() and re.search(r"\w{3} .*\w{3}|\w{7}", proper)
    return bool(is_shouted or re.search(r"\w (?:De|Del|Y|Eta|Of) ", proper))


def varying_part(typed: str) -> str:
    """A date or an ordinal that may change from issue to issue, unless it is all the title there is."""
    head = typed.partition(" / ")[0]
    found = _VARYING.search(head)
    proper = re.split(" [:=;] ", head)[0]
    return found[0] if found and re.search(r"[^\W\d_]", _VARYING.sub("", proper)) else ""


def without_varying(typed: str) -> str:
    head, slash, tail = typed.partition(" / ")
    parts = re.split(r"( [:=;] |(?<=[a-z]{3})\. )", head)
    kept = _omitted(parts[0])
    for mark, part in zip(parts[1::2], map(_omitted, parts[2::2]), strict=True):
        kept += mark + (part if ":" in mark else capitalised(part)) if part else ""
    return (kept or head) + slash + tail


def _omitted(words: str) -> str:
    while found := _VARYING.search(words):
        before, after = words[: found.start()].rstrip(" ,-"), words[found.end() :]
        is_linked = fold(before.rpartition(" ")[2]) in map(fold, RULES.load("serials.title")["words"]["linking"])
        if not before:
            words = after.lstrip(" ,-")
        else:
            words = f"{before} ...{after}" if after.strip(" .") or is_linked else before
    return words


def stands_for(acronym: str, words: str) -> bool:
    """Whether these are the initials of all the words, or of those longer than a particle."""
    letters = re.sub(r"[. ]", "", acronym)
    every = re.findall(r"[^\W\d_]+", fold(words))
    if len(letters) < 2 or not letters.isupper() or not letters.isalpha():
        return False
    return any(fold(letters) == "".join(word[0] for word in every if len(word) > short) for short in (0, 2, 3))


def alternative_title(proper: str) -> str:
    conjunctions = "|".join(RULES.load("serials.title")["words"]["alternative"])
    found = re.search(rf"\w,? (?:{conjunctions}),? (\w.*)", proper)
    return found[1] if found and found[1][0].isupper() else ""


def as_printed(proper: str) -> str:
    """Without the letters supplied inside a word: `Euro[r]región` was printed `Euroregión`."""
    return _CORRECTION.sub("", proper)


def as_corrected(proper: str) -> str:
    return _CORRECTION.sub(lambda found: found[0][1:-1], proper)
