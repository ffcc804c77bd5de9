"""The extent of a book: 300 $a, and the notes that go with it."""

import re
from typing import NamedTuple

from knowledge.books.description import Description
from knowledge.books.transcribe.numbers import count, number_value
from knowledge.books.transcribe.pages import Pagination, read_pages
from knowledge.shelf import text
from knowledge.text import InputError

_VOLUMES = re.compile(r"([0-9]{1,3}) ?(?:t|v|vols?|tomos?|vol[uú]menes|libk)\.?(?: en ([0-9]{1,3}) ?v\w*\.?)?")
_UNPAGED = re.compile(
    r"\(?(?:s\. ?p\.?|s/[pn]|(?:sin|no) (?:pagina|numera)\w+|zenbakitu gabe|unpaged)\)?", re.IGNORECASE
)


class Extent(NamedTuple):
    text: str
    rule: str
    plates: bool = False


def ask_extent(book: Description) -> Extent:
    talk = book.talk
    unusual = "extent" in book.has
    form = talk.choice("books.extent.form", assume=None if unusual else "numbered")
    allowed = None if form in ("numbered", "unnumbered") else ["plates", "tactile"]
    features = talk.many("books.extent.features", only=allowed) if unusual else []
    if form == "numbered":
        extent = _numbered(book, features) or _unnumbered(book)
    else:
        ask = {"unnumbered": _unnumbered, "irregular": _irregular, "volumes": _volumes, "loose_leaf": _loose_leaf}
        extent = ask.get(form, _container)(book)
    written = extent.text
    if "double_leaves" in features:
        in_leaves = written.endswith(book.words("extent.leaves"))
        written = book.words("extent.double_leaves" if in_leaves else "extent.on_double_leaves", extent=written)
    if "folded" in features:
        written = book.words("extent.folded", extent=written)
    if "plates" in features:
        written += f", {_plates(book)}"
    if "tactile" in features:
        system = talk.text("books.extent.tactile")
        written = book.words("extent.tactile", extent=written, system=system)
        book.codes["form"] = "f" if system.lower() == "braille" else " "
    for feature in ("duplicated", "two_ways"):
        if feature in features:
            book.note("physical", book.words(f"extent.{feature}"), f"extent.{feature}")
    if "also_numbered" in features:
        numbers = talk.text("books.extent.also_numbered")
        book.note("physical", book.words("extent.also_numbered", numbers=numbers), "extent.also_numbered")
    if "incomplete" in features:
        book.note("copy", book.words("extent.incomplete"), "extent.incomplete")
    return Extent(written, extent.rule, extent.plates or "plates" in features)


def _pages_or_volumes(typed: str) -> Pagination | tuple[int, int] | None:
    if _UNPAGED.fullmatch(typed):
        return None
    if re.search(r" :|\bil\b|[0-9] ?cm\b", typed):
        raise InputError(text("books.extent.pages_only"))
    if volumes := _VOLUMES.fullmatch(typed):
        return count(volumes[1]), count(volumes[2] or volumes[1])
    return read_pages(typed)


def _numbered(book: Description, features: list[str]) -> Extent | None:
    pages = book.talk.parsed("books.extent.pages", _pages_or_volumes)
    if pages is None:
        return None
    if not isinstance(pages, Pagination):
        return Extent(_tomes(book, *pages), "volumes")
    if pages.is_irregular:
        return Extent(book.words("extent.various", volume=_tomes(book, 1, 1)), "irregular")
    if "duplicated" in features and len(pages.sequences) == 1:
        pages = pages._replace(sequences=pages.sequences * 2)
    if pages.as_printed:
        book.note("physical", book.words("extent.numbered_as", numbers=pages.as_printed), "extent.continued")
    written = pages.written(book.language, open_ended="incomplete" in features)
    return Extent(", ".join(filter(None, (written, pages.plates))), pages.rule, bool(pages.plates))


def _one_count(typed: str) -> Pagination:
    pages = read_pages(typed)
    if len(pages.sequences) > 1 or not re.fullmatch(r"(?:ca )?\[?[0-9]+\]?", pages.sequences[0].last):
        raise InputError(text("books.extent.not_a_count", typed=typed))
    return pages


def _counted(book: Description, pages: Pagination) -> str:
    """In brackets, as the cataloguer's own count; an estimate has none."""
    only = pages.sequences[0]
    number = only.last if only.last.startswith("ca") else f"[{only.last.strip('[]')}]"
    return pages._replace(sequences=(only._replace(last=number, first=""),)).written(book.language)


def _unnumbered(book: Description) -> Extent:
    pages = book.talk.parsed("books.extent.counted", _one_count)
    unpaged = book.words("extent.unpaged", volume=_tomes(book, 1, 1))
    return Extent(_counted(book, pages) if pages else unpaged, "unnumbered")


def _irregular(book: Description) -> Extent:
    pages = book.talk.parsed("books.extent.total", _one_count)
    if pages is None:
        return Extent(book.words("extent.various", volume=_tomes(book, 1, 1)), "irregular")
    kind = "in_various_foliations" if pages.sequences[0].unit == "leaves" else "in_various_pagings"
    return Extent(book.words(f"extent.{kind}", extent=_counted(book, pages)), "irregular")


def _tomes(book: Description, tomes: int, volumes: int) -> str:
    written = f"{tomes} {book.words('extent.volumes' if book.is_rlpe else 'extent.tomes')}"
    return written if tomes == volumes else book.words("extent.bound_in", tomes=written, volumes=volumes)


def _volumes(book: Description) -> Extent:
    talk = book.talk
    if not talk.yes("books.extent.complete"):
        held = talk.text("books.extent.held")
        book.note("holdings", book.words("extent.held", numbers=held))
        return Extent(book.words("extent.volumes" if book.is_rlpe else "extent.tomes"), "open")
    tomes = talk.required("books.extent.tomes", count)
    written = _tomes(book, tomes, talk.required("books.extent.bound", count, default=str(tomes)))
    pages = talk.parsed("books.extent.continuous", read_pages)
    return Extent(f"{written} ({pages.written(book.language)})" if pages else written, "volumes")


def _loose_leaf(book: Description) -> Extent:
    tomes = book.talk.required("books.extent.tomes", count, default="1")
    return Extent(book.words("extent.loose_leaf", volumes=_tomes(book, tomes, tomes)), "loose_leaf")


def with_number(typed: str) -> str:
    """`disquete` becomes `1 disquete`, and `tres carpetas` `3 carpetas`. A plural with no number is refused."""
    first, _, rest = typed.lstrip("+ ").partition(" ")
    if not any(character.isalpha() for character in typed):
        raise InputError(text("books.extent.how_many", typed=typed))
    if rest and (number := number_value(first.lower())):
        return f"{number} {rest}"
    if first.endswith("s") and first.lower() != "atlas":
        raise InputError(text("books.extent.how_many", typed=typed))
    return f"1 {first} {rest}".strip()


def _container(book: Description) -> Extent:
    holder = book.talk.required("books.extent.container", with_number)
    pages = book.talk.parsed("books.extent.inside", read_pages)
    inside = pages.written(book.language) if pages and not pages.is_irregular else book.words("extent.various_pagings")
    return Extent(f"{holder} ({inside})", "container")


def _read_plates(typed: str) -> Pagination:
    plates = read_pages(re.sub(r" (?:de )?l[aá]m\w*\.?", "", typed).replace(" y ", ", "))
    if not all(found.last.strip("[]").isdigit() for found in plates.sequences) and len(plates.sequences) > 1:
        raise InputError(text("books.extent.not_a_count", typed=typed))
    return plates


def _plates(book: Description) -> str:
    """Leaves and pages of plates are added up, in the terms of whichever predominates."""
    talk = book.talk
    plates = talk.required("books.extent.plates", _read_plates)
    are = talk.many("books.extent.plates_are")
    main = plates.sequences[0]
    if len(plates.sequences) > 1:
        counts = {found: int(found.last.strip("[]")) for found in plates.sequences}
        main = max(counts, key=counts.__getitem__)._replace(last=str(sum(counts.values())), first="")
    plates = plates._replace(sequences=(main,))
    written = book.words(
        "extent.plates", extent=plates.written(book.language) if "numbered" in are else _counted(book, plates)
    )
    if "folded" in are:
        return book.words("extent.folded", extent=written)
    return book.words("extent.some_folded", extent=written) if "some_folded" in are else written
