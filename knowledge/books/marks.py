"""Reading and joining the marks that separate elements and areas."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from knowledge.marc.punctuation import without_stop
from knowledge.marc.record import Subfield

DASH = "—"
# Marks are often typed with no space before them. But for the colon, they then count only if no small letter follows.
_MARK = re.compile(r" ?(:)(?: |$)|(?:^| )(:)|(?:^| )([=/;])(?: |$)|([=/;]) (?![a-zñá-ú])|[\[\]()]")
_AREA_DASH = re.compile(r"(?<=\.) ?(?:—|– ?–|--|–|-(?= )) ?| (?:—|--) ")


class Element(NamedTuple):
    mark: str  # what precedes it; empty for the first
    text: str


def elements(typed: str, marks: str = ":=/;") -> list[Element]:
    """Split at these marks, except within brackets or parentheses. Empty elements are left out.

    >>> elements("Mi país: geografía / [A : B]")
    [Element(mark='', text='Mi país'), Element(mark=':', text='geografía'), Element(mark='/', text='[A : B]')]
    """
    found, mark, start, depth = [], "", 0, 0
    for match in _MARK.finditer(typed):
        if match[0] in "[(":
            depth += 1
        elif match[0] in "])":
            depth = max(depth - 1, 0)
        elif not depth and match[0].strip() in marks:
            found.append(Element(mark, typed[start : match.start()].strip()))
            mark, start = match[0].strip(), match.end()
    found.append(Element(mark, typed[start:].strip()))
    return [element for element in found if element.text]


def written(parts: Iterable[Element]) -> str:
    """Elements with their marks, the first without its own."""
    line = ""
    for mark, text in parts:
        if not line:
            line = text
        elif mark == ".":
            line = f"{with_stop(line)} {text}"
        else:
            line = f"{line} {mark} {text}"
    return line


def areas(typed: str) -> list[str]:
    """Split at the dash between areas, however it was typed."""
    return [area for part in _AREA_DASH.split(typed) if (area := without_stop(part.strip()))]


def with_stop(text: str) -> str:
    return text if text.endswith((".", '."', ".”", ".»")) else text + "."


def run_together(parts: Iterable[str], dash: str = DASH) -> str:
    """Areas in one paragraph. A full stop that is already there is not doubled.

    >>> run_together(["Novelas", "3. ed.", "", "México"])
    'Novelas. — 3. ed. — México'
    """
    given = [part for part in parts if part]
    return f" {dash} ".join([*map(with_stop, given[:-1]), *given[-1:]])


def capitalised(text: str) -> str:
    """With a capital on its first letter, past any opening sign. A word such as `iPad` keeps its form."""
    first = re.match(r"[^\w]*([^\W\d_])(\w*)", text)
    if not first or first[2] != first[2].lower() or text.startswith("..."):
        return text
    return text[: first.start(1)] + first[1].upper() + text[first.end(1) :]


def bracketed(text: str) -> str:
    """In one pair of brackets, whatever brackets it had inside."""
    return "[" + text.replace("[", "").replace("]", "") + "]"


def own_brackets(typed: str) -> str:
    """`[Madrid : Aguilar, 1965]` becomes `[Madrid] : [Aguilar], [1965]`."""

    def apart(found: re.Match[str]) -> str:
        inside = re.sub(r" ?([:;]) ", r"] \1 [", found[1].strip())
        return "[" + re.sub(r", (?=(?:ca\.? |cop\. )?[0-9]{2})", "], [", inside) + "]"

    return re.sub(r"\[([^\[\]]*)\]", apart, typed)


def sharing_brackets(values: list[str]) -> list[str]:
    """Successive elements of an area that are each wholly in brackets get a single pair.

    >>> sharing_brackets(["[S.l.]", "[s.n.]", "1980"])
    ['[S.l.', 's.n.]', '1980']
    """
    whole = [bool(re.fullmatch(r"\[[^\[\]]*\]", value)) for value in values]
    shared = list(values)
    for place in range(1, len(values)):
        if whole[place - 1] and whole[place]:
            shared[place - 1], shared[place] = shared[place - 1][:-1], shared[place][1:]
    return shared


def with_shared_brackets(subfields: list[Subfield]) -> list[Subfield]:
    return list(zip((code for code, _ in subfields), sharing_brackets([value for _, value in subfields]), strict=True))


def one_pair_of_brackets(area: str) -> str:
    """`sharing_brackets` for a publication area that is already written out."""
    pieces = re.split(r"( [:;] |, (?=\[)|(?<=\])\.$)", area)
    pieces[::2] = sharing_brackets(pieces[::2])
    return "".join(pieces)


def tight_initials(text: str) -> str:
    """`E. G. B.` becomes `E.G.B.`"""
    return re.sub(
        r"(?<![\w'’])([^\W\d_])\. (?=([^\W\d_])\.)", lambda m: f"{m[1]}." if (m[1] + m[2]).isupper() else m[0], text
    )
