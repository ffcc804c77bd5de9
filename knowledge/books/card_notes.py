"""The paragraphs of a card that follow the description: notes, the host of a part, and further levels."""

import re
from typing import NamedTuple

from knowledge.books.isbn import for_display
from knowledge.books.marks import run_together, with_stop
from knowledge.marc.isbd import constant
from knowledge.marc.punctuation import punctuate, without_mark
from knowledge.marc.record import Field, Record
from knowledge.shelf import RULES, wording
from knowledge.text import clean, fold

_LINKS = ("765", "767", "770", "772", "774", "775", "776", "777", "780", "785", "787")


class Level(NamedTuple):
    depth: int
    text: str


def field_text(field: Field) -> str:
    """What a reader sees of a field: its marks in, its control subfields and any dangling mark out."""
    visible = field.with_subfields(
        (code, clean(value)) for code, value in field.subfields if (code.isalpha() or code == "3") and clean(value)
    )
    if not visible.subfields:
        return ""
    return " ".join(value for _, value in punctuate(visible, closed=False).subfields).rstrip(" ,;:/=+")


def notes(record: Record, language: str, dash: str) -> list[str]:
    """In the order of the standard, unless the record shows that its cataloguer chose one."""
    fields = [field for field in record.fields if _is_note(field)]
    tags = [field.tag for field in fields if field.tag.startswith("5")]
    if tags == sorted(tags):
        fields.sort(key=_rank)
    else:
        fields.sort(key=lambda field: field.tag != "246")
    return list(dict.fromkeys(filter(None, (_note(field, language, dash) for field in fields))))


def host_notes(record: Record, language: str, dash: str) -> list[str]:
    """What the item is bound with or part of. The card sets these apart."""
    found = [field_text(field) for field in record.all("501")]
    series = {fold(without_mark(field.get("a"))) for field in record.all("490")}
    for field in record.all("773"):
        # A host that the series area names is not cited a second time.
        if (
            field.indicators[:1] != "1"
            and fold(without_mark(field.get("t"))) not in series
            and (cited := citation(field, dash))
        ):
            analytic = record.leader[7:8] == "a"
            lead = _lead(field) or wording("books.card.in_analytic" if analytic else "books.card.in", language)
            found.append(f"{lead} {cited}")
    return list(filter(None, found))


def levels(record: Record, dash: str) -> list[Level]:
    """Parts and supplements described after the whole. A new kind of designation (Vol., Pt.) opens a deeper level."""
    found: list[Level] = []
    kinds: list[str] = []
    for field in filter(_is_level, record.fields):
        kind = re.sub(r"[\W\d].*", "", field.get("i").lower())
        kinds = kinds[: kinds.index(kind) + 1] if kind in kinds else [*kinds, kind]
        if text := f"{_lead(field)} {citation(field, dash)}".strip(" :"):
            found.append(Level(len(kinds), text))
    return found


def citation(field: Field, dash: str) -> str:
    """A linking field as a short description."""
    title = " ".join(filter(None, (field.get("s") and f"[{field.get('s').rstrip('.')}]", field.get("t"))))
    opening = f"{with_stop(field.get('a'))} {title}" if field.get("a") and title else field.get("a") or title
    series = " ".join(value if value.startswith("(") else f"({value.rstrip('.')})" for value in field.values("k"))
    parts = [opening, *field.values("b"), *field.values("d"), *field.values("g"), *field.values("h"), series]
    parts += field.values("n")
    parts += (f"ISSN {value}" for value in field.values("x"))
    parts += (f"ISBN {for_display(value)}" for value in field.values("z"))
    return run_together((clean(part).rstrip(" ,;:") for part in parts), dash)


def _is_level(field: Field) -> bool:
    # With no display constant, a 770 or 774 is a description in its own right.
    return field.tag in ("770", "774") and field.indicators == "08" and (field.tag == "774" or not field.get("i"))


def _is_note(field: Field) -> bool:
    if field.tag == "246":
        return field.indicators[:1] in ("0", "1") and (bool(field.get("i")) or field.indicators[1:] in _variants())
    if field.tag in _LINKS:
        return field.indicators[:1] == "0" and not _is_level(field)
    private = field.tag in ("541", "542", "561", "583") and field.indicators[:1] == "0"
    return field.tag == "310" or (field.tag.startswith("5") and field.tag != "501" and not private)


def _variants() -> dict[str, str]:
    found: dict[str, str] = RULES.load("books.card")["variant_titles"]
    return found


def _rank(field: Field) -> int:
    data = RULES.load("books.card")["order"]
    places: list[str] = data["places"]
    if field.tag == "500":
        begins = (place for place, words in data["opening_words"].items() if field.get("a").startswith(tuple(words)))
        return places.index(next(begins, "500"))
    return places.index(field.tag if field.tag in places else "500")


def _lead(field: Field) -> str:
    lead = clean(field.get("i"))
    return lead if not lead or lead.endswith(":") else lead + ":"


def _note(field: Field, language: str, dash: str) -> str:
    if field.tag in _LINKS:
        cited = citation(field, dash)
        return cited and f"{_lead(field) or constant(field, language)} {cited}".strip()
    if field.tag == "246":
        title = field_text(field.with_subfields(pair for pair in field.subfields if pair[0] != "i"))
        return title and f"{_lead(field) or wording(_variants()[field.indicators[1]], language)} {title}"
    if field.tag == "529":
        from knowledge.early.first_lines import shown

        return clean(shown(field)) if field.get("a") else ""
    said = field_text(field)
    if field.tag == "505" and said:
        said = re.sub(r" ?-- ?", f" {dash} ", said)
        lead = {"0": "contents", "1": "contents", "2": "partial_contents"}.get(field.indicators[:1])
        return f"{wording(f'books.card.{lead}', language)} {said}" if lead else said
    return said
