"""300, the signatures and other physical notes in 597, and the illustrations."""

import re

from knowledge.decision import table
from knowledge.display import Paragraph
from knowledge.early.book import Book, words
from knowledge.early.collation import difference
from knowledge.early.extent import Extent, read_extent
from knowledge.early.signatures import Collation, read_signatures
from knowledge.interview.question import UNKNOWN
from knowledge.marc.record import field
from knowledge.shelf import RULES, text
from knowledge.text import InputError

MOST_ILLUSTRATION_CODES = 4
_USUAL_MARGIN = 3  # centimetres beyond the manual's heights before the height is worth stating
_ENGRAVED = ("engraved", "both")


def _extent(typed: str) -> tuple[str, str, Extent]:
    """The statement, any accompanying material after ` + `, and the count."""
    typed, _, accompanying = typed.partition(" + ")
    if re.search(r"[|$][a-e]| : |[0-9] ?(?:º|cm)|; Fol", typed):
        raise InputError(text("early.physical.extent_only"))
    return typed, accompanying, read_extent(typed)


def _height(typed: str) -> int:
    found = re.fullmatch(r"([0-9]{1,2})(?:[.,]([0-9]{1,2}))? ?(?:cm\.?)?", typed)
    if not found or int(found[1]) < 3:
        raise InputError(text("early.physical.not_a_height"))
    return int(found[1]) + bool(int(found[2] or 0))


def _band(height: int | None) -> str:
    bands = RULES.load("early.physical")["bands"]
    return str(next(name for name, least in bands.items() if height >= least)) if height else UNKNOWN


def _format(book: Book, collation: Collation | None) -> tuple[str, str]:
    """300 $c and the rule behind it."""
    talk, formats = book.talk, table("early.physical.format")
    if fixed := book.pattern.get("format"):
        return talk.choice("early.physical.format", assume=fixed), book.kind_rule
    chain_lines = talk.choice("early.physical.chain_lines")
    if chain_lines == "machine":
        return f"{talk.required('early.physical.height', _height)} cm", "early.physical.machine_paper"
    height = talk.parsed("early.physical.height", _height)
    usual = collation.usual_gathering if collation else None
    if usual and usual not in formats.inputs["gathering"]:
        usual = UNKNOWN
    row = formats.decide(
        chain_lines=chain_lines,
        height=_band(height),
        gathering=lambda: talk.choice("early.physical.gathering", assume=usual),
    )
    chosen = talk.choice("early.physical.format", assume=None if row.then == UNKNOWN else row.then)
    least, most = RULES.load("early.physical")["heights"].get(chosen, (0, 99))
    if height and not least - _USUAL_MARGIN <= height <= most + _USUAL_MARGIN:
        chosen += f" ({height} cm)"
    return chosen, row.rule


def _illustrations(book: Book, extent: Extent) -> bool:
    """Codes 008/18-21, writes 599 and 336, and says whether 300 takes `il.`"""
    talk, rule = book.talk, "early.physical.illustrations"
    found = talk.many("early.physical.illustrations")
    page = talk.steps["early.source.title_page"].answer
    codes = {kind for kind in found if len(kind) == 1}
    if page in _ENGRAVED or "frontispiece" in found:
        codes.add("a")
        technique = talk.choice("early.physical.technique")
        note = "engraved_title" if page == "engraved" else "frontispiece"
        book.note("599", words(f"physical.{note}" + ("" if technique == UNKNOWN else f"_{technique}")), rule)
    if "dominant" in found:
        codes.add("a")
    if extent.counted["plates"]:
        codes.add("f")
    book.code(18, "".join(sorted(codes))[:MOST_ILLUSTRATION_CODES].ljust(MOST_ILLUSTRATION_CODES))
    content = [("a", words("physical.image") if "dominant" in found else ""), ("a", words("physical.text"))]
    book.add("336", "##", *content, rule="early.physical.content")
    book.add("337", "##", ("a", words("physical.unmediated")), rule="early.physical.content")
    pictures = set(found) - {"frontispiece"}
    if pictures or extent.counted["plates"]:
        for note in talk.lines("early.physical.illustration_notes"):
            book.note("599", note, rule)
    # Maps or portraits in a book with plates are on the plates, unless it also has cuts in the text.
    return "a" in found or bool(pictures and not extent.counted["plates"])


def describe_physical(book: Book) -> None:
    talk = book.talk
    statement, accompanying, extent = talk.required("early.physical.extent", _extent)
    book.volumes = extent.volumes
    collation = talk.parsed("early.physical.signatures", read_signatures)
    if collation:
        book.note("597", words("physical.signatures", formula=collation.formula), "early.counting.signatures")
        if problem := difference(extent, collation):
            talk.notice(problem, "early.counting.leaves", "warning")
        elif extent.leaves == collation.leaves:
            talk.show(Paragraph(text("early.physical.agree", leaves=extent.leaves), "good"))
    if re.search(r"\[i\. ?e", statement):
        book.note("597", talk.text("early.physical.misnumbering"), "early.counting.leaves")
    size, rule = _format(book, collation)
    plain = field("300", "##", ("a", statement), ("c", size), ("e", accompanying))
    book.proposal.add(plain, rule)
    if _illustrations(book, extent):
        first, *rest = plain.subfields
        book.amend(plain, plain.with_subfields([first, ("b", words("physical.illustrated")), *rest]))


def features(book: Book) -> None:
    rule = "early.physical.features"
    for feature in book.talk.many("early.physical.features"):
        if feature == "other":
            for note in book.talk.lines("early.physical.other_features"):
                book.note("597", note, rule)
        else:
            book.note("596" if feature == "device" else "597", words(f"physical.{feature}"), rule)
