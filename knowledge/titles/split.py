"""Read a title as cataloguers type it: `Título. Sección : subtítulo = Paralelo / Entidad. -- Ed. X`."""

import re
from functools import cache
from typing import NamedTuple

from knowledge.shelf import RULES, text
from knowledge.text import InputError, clean, fold

LONGEST_TITLE = 2_000

_MAY_BE_A_SIGN = re.compile(r"[-:=/;(\[–—.,]")  # much quicker than the pattern below
_ANY_SIGN = re.compile(r"[:=/;(\[–—]|(?<!\.)\.(?!\.\.)|\.{4}| -|,$")
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_AREA = re.compile(r"\. ?(?:--|[–—]|-(?= )) ?| -- ")
_DASH_OR_STOP = re.compile(r"[.,] | [-–—] ")
# Without spaces a sign may belong to a word: UPV/EHU, 2000/2001, 1:25.000, E=mc2, http://.
_BODY = re.compile(r" / ?|/ (?![0-9])| /$")
_TIGHT_SLASH = re.compile(r"(?<=\w)/(?=(\w+) (?:\w+ )?(\w+))")
_PARALLEL = re.compile(r" = ?|= |(?<=\w\w)=(?=\w\w)| =$")
_OTHER = re.compile(r" [:;] ?|: |(?<=[^\W\d_]):(?=[^\W\d_])|:$")
_STOP = re.compile(r"(?<!\.)(?: ?\. | \.(?=\w)|(?<=[a-záéíóúñ]{3})\.(?=[A-ZÁÉÍÓÚ][a-záéíóúñ]))|(?<=\.\.\.)\. ")
_NUMBER = r"(?:[0-9]+[ºªa]?|[IVXL]+|[A-Z][0-9]*)(?:[-.][0-9]+)*"
_SECTION_NUMBER = re.compile(
    rf"(?P<number>(?:(?P<word>\w+)\.? )?{_NUMBER}(?:\.? (?P<after>\w+))?)(?: ?, (?P<name>.+))?"
)
_LAST_WORD = re.compile(r"\w{1,30}$")
_WORD = re.compile(r"\w+")
_SOMETHING = re.compile(r"[^\W_]|[&+@#%€$]")


class Title(NamedTuple):
    proper: str  # the common title, where there are sections
    sections: tuple[tuple[str, str], ...] = ()  # number and name; either may be empty
    other: tuple[str, ...] = ()
    parallels: tuple["Title", ...] = ()
    body: str = ""
    edition: str = ""
    medium: str = ""  # as typed, without its brackets
    final_stop: bool = False  # a full stop was dropped from the end, which may have marked an abbreviation

    @property
    def full_proper(self) -> str:
        whole = self.proper
        for section in self.sections:
            whole += ". " + ", ".join(filter(None, section))
        return whole

    @property
    def typed(self) -> str:
        """The whole title, as a cataloguer writes it."""
        own = self.full_proper + (f" [{self.medium}]" if self.medium else "")
        whole = " = ".join((" : ".join((own, *self.other)), *(parallel.typed for parallel in self.parallels)))
        whole += f" / {self.body}" if self.body else ""
        return f"{whole.removesuffix('.')}. -- {self.edition}" if self.edition else whole


@cache
def listed(name: str) -> frozenset[str]:
    return frozenset(RULES.load("titles.split")[name].split())


@cache
def _carriers() -> dict[str, str]:
    media = RULES.load("titles.split")["media"]
    return {name: carrier for carrier, names in media.items() for name in map(str.strip, names.split(","))}


def carrier(statement: str) -> str:
    """The carrier that "CD-ROM" or "Ed. impresa" names, or ""."""
    return _carriers().get(
        " ".join(word for word in _WORD.findall(fold(statement)) if word not in listed("edition")), ""
    )


def _is_edition(statement: str) -> bool:
    words = _WORD.findall(fold(statement))
    return len(words) > 1 and not listed("edition").isdisjoint((*words[:2], words[-1]))


def _masked(typed: str) -> str:
    """With what is in brackets blanked, since signs there divide nothing."""
    return _BRACKETED.sub(lambda found: "_" * len(found[0]), typed) if "(" in typed or "[" in typed else typed


def _divide(sign: re.Pattern[str], typed: str) -> list[str]:
    if not sign.search(typed):
        return [typed.strip()]
    parts, start = [], 0
    for found in sign.finditer(_masked(typed)):
        parts.append(typed[start : found.start()].strip())
        start = found.end()
    return [*parts, typed[start:].strip()]


def _ends_in_abbreviation(typed: str) -> bool:
    last = _LAST_WORD.search(typed[-30:])
    return last is not None and ((len(last[0]) == 1 and last[0].isalpha()) or fold(last[0]) in listed("abbreviations"))


def _without_final_stop(typed: str) -> str:
    typed = typed.rstrip(" ,;")
    if typed.endswith(".") and not typed.endswith("..") and not _ends_in_abbreviation(typed[:-1]):
        return typed[:-1].rstrip()
    return typed


def _take_qualifiers(typed: str) -> tuple[str, str, str]:
    """The title without its bracketed medium and edition, and those two."""
    found = {"medium": "", "edition": ""}

    def take(bracketed: re.Match[str]) -> str:
        inside = bracketed[0][1:-1].strip()
        part = "medium" if carrier(inside) else "edition" if _is_edition(inside) else ""
        if not part or found[part] or bracketed.start() == 0:
            return bracketed[0]
        found[part] = inside
        return ""

    rest = " ".join(_BRACKETED.sub(take, typed).split()) if "(" in typed or "[" in typed else typed
    return rest, found["medium"], found["edition"]


def _take_edition(typed: str) -> tuple[str, str]:
    title, *areas = _divide(_AREA, typed)
    if areas and (_is_edition(areas[0]) or " -- " not in typed or ". --" in typed):
        return title + "." * _ends_in_abbreviation(title), ". -- ".join(areas)
    for mark in _DASH_OR_STOP.finditer(_masked(typed)):
        rest = typed[mark.end() :]
        if fold(rest[:12]).startswith(("ed. ", "edicion ")) and not _BODY.search(rest) and " / " not in typed:
            return typed[: mark.start()], rest
    return typed, ""


def _section(typed: str) -> tuple[str, str]:
    found = _SECTION_NUMBER.fullmatch(typed)
    words = [fold(word) for word in found.group("word", "after") if word] if found else []
    if found and len(words) < 2 and listed("designations").issuperset(words):
        return found["number"], found["name"] or ""
    return "", typed


def _opens_section(before: str, after: str) -> bool:
    if not (after[:1].isupper() or after[:1].isdigit() or after[:1] in "¿¡") or not _SOMETHING.search(after):
        return False
    if _section(before)[0] and not _section(before)[1]:
        # "Serie A. Química" ends a section; "2. Jardunaldiak" is an ordinal.
        return " " in before
    is_ordinal = before[-1:].isdigit() and not before[-4:].isdigit()
    return bool(_SOMETHING.search(before)) and not is_ordinal and not _ends_in_abbreviation(before)


def _one_language(typed: str) -> Title:
    proper, *other = _divide(_OTHER, typed)
    first, *pieces = _divide(_STOP, proper) if "." in proper else [proper]
    parts = [first]
    for piece in pieces:
        if _opens_section(parts[-1], piece):
            parts.append(piece)
        else:
            parts[-1] += ". " + piece
    sections = tuple(map(_section, parts[1:]))
    return Title(parts[0] if sections else proper, sections, tuple(filter(None, other)))


def _spaced_slash(slash: re.Match[str]) -> str:
    return "/" if listed("bodies").isdisjoint(map(fold, slash.groups())) else " / "


def split_title(typed: str, language: str = "") -> Title:
    """The marks that divide a title are the same in every language, so `language` changes nothing."""
    if len(typed := clean(typed)) > LONGEST_TITLE:
        raise InputError(text("titles.split.too_long", length=len(typed), limit=LONGEST_TITLE))
    if typed[:1].isalnum() and not (_MAY_BE_A_SIGN.search(typed) and _ANY_SIGN.search(typed)):
        return Title(typed)
    typed, medium, bracketed_edition = _take_qualifiers(typed)
    typed, edition = _take_edition(typed)
    bare = _without_final_stop(_TIGHT_SLASH.sub(_spaced_slash, typed) if "/" in typed else typed)
    titles, *statements = _divide(_BODY, bare)
    names = _divide(_PARALLEL, titles)
    body = statements[0] if statements else ""
    if len(statements) > 1:
        # "Título / Entidad = Paralelo / Entidad paralela"
        body, *late_parallels = _divide(_PARALLEL, body)
        names += late_parallels
        body = (" = " if late_parallels else " / ").join(filter(None, (body, *statements[1:])))
    first, *parallels = map(_one_language, names)
    if not _SOMETHING.search(first.proper):
        raise InputError(text("titles.split.empty"))
    # In "Adoz : boletín = aldizkaria" the sign joins two subtitles: a parallel title would have a subtitle of its own.
    while first.other and parallels and not parallels[0].other and parallels[0].proper[:1].islower():
        first = first._replace(other=(*first.other[:-1], f"{first.other[-1]} = {parallels.pop(0).full_proper}"))
    return first._replace(
        parallels=tuple(parallel for parallel in parallels if _SOMETHING.search(parallel.proper)),
        body=body,
        edition=edition or bracketed_edition,
        medium=medium,
        final_stop=typed.endswith(first.full_proper + "."),
    )
