"""Area 4: extent, illustrations, size and accompanying material."""

import re
from functools import partial

from knowledge.books.description import Description
from knowledge.books.extent import Extent, ask_extent, with_number
from knowledge.books.marks import capitalised
from knowledge.books.transcribe.size import read_size
from knowledge.marc.record import field
from knowledge.rule import rule
from knowledge.shelf import RULES
from knowledge.text import fold


def physical_area(book: Description, extent: Extent | None = None) -> None:
    extent = extent or ask_extent(book)
    pictures = size = material = ""
    if book.full:
        pictures = _illustrations(book, extent.plates)
        size = book.talk.parsed("books.physical.height", partial(read_size, with_width=book.is_rlpe)) or ""
        material = _accompanying(book)
    elements = {"illustrations": pictures, "size": size, "accompanying": material}
    done = [rule(f"books.physical.{name}").explanation for name, value in elements.items() if value]
    described = field("300", "##", ("a", extent.text), ("b", pictures), ("c", size), ("e", material))
    book.add(described, f"extent.{extent.rule}", *done)


def _illustrations(book: Description, plates_in_extent: bool) -> str:
    talk = book.talk
    codes: dict[str, str] = RULES.load("books.physical")["codes"]
    if "pictures" in book.has:
        # Plates that the extent has counted are not named again.
        kinds = talk.many("books.physical.kinds", only=[k for k in codes if k != "plates" or not plates_in_extent])
    else:
        kinds = ["general"] if book.has & {"illustrated", "comic"} else []
    coded = {codes[kind] for kind in kinds} | ({"f"} if plates_in_extent else set())
    book.codes["illustrations"] = "".join(sorted(coded))[:4]
    if not kinds:
        return ""
    names = {kind: book.words(f"physical.{kind}") for kind in kinds}
    kinds = sorted(names, key=lambda kind: (kind != "general", fold(names[kind])))
    are = talk.many("books.physical.are") if "pictures" in book.has else ["chiefly"] * ("comic" in book.has)
    for quality in ("colour", "some_colour", "folded"):
        if quality in are and not (quality == "some_colour" and "colour" in are and len(kinds) == 1):
            for kind in _which(book, quality, kinds):
                names[kind] = book.words(f"physical.{quality}", pictures=names[kind])
    written = ", ".join(names[kind] for kind in kinds)
    for share in ("in_pocket", "some_in_pocket"):
        if share in are:
            book.note("physical", book.words(f"physical.{share}"), "physical.pocket")
            break
    share = next((share for share in ("all", "chiefly") if share in are), "")
    return book.words(f"physical.{share}", pictures=written) if share else written


def _which(book: Description, quality: str, kinds: list[str]) -> list[str]:
    if len(kinds) == 1:
        return kinds
    options = book.talk.steps["books.physical.kinds"].question.options
    label = next(o.label for o in book.talk.steps["books.physical.are"].question.options if o.value == quality)
    offered = tuple(option for option in options if option.value in kinds)
    return book.talk.many("books.physical.which", n=quality, options=offered, slots={"quality": label})


def _accompanying(book: Description) -> str:
    if "accompanying" not in book.has:
        return ""
    items: list[str] = book.talk.lines("books.physical.accompanying", with_number)
    for place, item in enumerate(items, 1):
        if book.talk.yes("books.physical.pocket", n=place, slots={"item": item}):
            name = capitalised(re.sub(r"^[0-9]+ | \(.*", "", item))
            book.note("physical", book.words("physical.item_in_pocket", item=name), "physical.pocket")
    return " + ".join(items)
