"""What a record is found by: its titles, numbers, headings and links."""

import re
from collections.abc import Iterator
from functools import lru_cache

from knowledge.catalogue.keys import number_key, title_key
from knowledge.marc.punctuation import punctuate, without_mark
from knowledge.marc.record import Field, Record

Mention = tuple[str, str, str]  # kind, key, and the form to show

SUBDIVISION = " -- "

_UNIQUE_TITLES = {"130": "adfhklmnoprs", "222": "ab"}
_OTHER_TITLES = {"210": "ab", "240": "anp", "242": "anp", "246": "anp", "247": "anp", "740": "anp"}
_NAME_TAGS = {"100", "110", "111", "700", "710", "711"}
_SUBJECT_TAGS = {"600", "610", "611", "630", "650", "651", "655"}
_NUMBERS = {"010": "a", "017": "a", "020": "az", "022": "alyz", "023": "a", "035": "a"}
_END_OF_TITLE = re.compile(r" [=:/] ")
_FIRST_NUMBER = re.compile(r"[0-9][0-9 -]{6,}[0-9Xx]")


def _joined(field: Field, codes: str) -> str:
    kept = [subfield for subfield in field.subfields if subfield[0] in codes]
    if len(kept) == 1:
        return without_mark(kept[0][1].strip())
    return without_mark(" ".join(punctuate(field.with_subfields(kept), closed=False).values(codes))) if kept else ""


def title_proper(record: Record) -> str:
    """With its sections and its article."""
    title = record.first("245")
    if title is None:
        return ""
    end = next((place for place, (code, _) in enumerate(title.subfields) if code in "bc"), None)
    return _END_OF_TITLE.split(_joined(title.with_subfields(title.subfields[:end]), "aknp"), maxsplit=1)[0]


def unique_title(record: Record) -> str:
    """The title that tells this record from its namesakes, if it has one."""
    found = record.first("222") or record.first("130")
    return _joined(found, _UNIQUE_TITLES[found.tag]) if found else ""


def identifier(record: Record) -> str:
    """The control number. A record without one gets a number that stays the same while its description does."""
    if record.id:
        return record.id
    from hashlib import sha256  # slow to load, and a look-up never needs it

    described = record.all("020", "022", "100", "110", "111", "130", "245", "250", "260", "264") or record.fields
    return "k" + sha256("\n".join(map(str, described)).encode()).hexdigest()[:10]


def _without_article(title: str, language: str = "") -> str:
    from knowledge.language.articles import without_article  # as above

    return without_article(title, language)


def _filing_key(title: str, record: Record) -> str:
    statement = record.first("245")
    skipped = int(count) if statement and (count := statement.indicators[1:]).isdigit() else 0
    if 0 < skipped < len(title) and not title[skipped - 1].isalnum():
        return title_key(title[skipped:])
    return title_key(_without_article(title, record.value("008")[35:38].strip(" |")))


def own_keys(record: Record, title: str) -> list[str]:
    """The title proper, with and without its article."""
    return list(dict.fromkeys([title_key(title), _filing_key(title, record)])) if title else []


def titles(record: Record, own: list[str]) -> dict[str, bool]:
    """Every key the record is searched by, and whether it is a main title rather than a variant."""
    found = dict.fromkeys(own, True)
    for field in record.fields:
        if field.tag in _UNIQUE_TITLES:
            found[title_key(" ".join(field.values(_UNIQUE_TITLES[field.tag])))] = True
        elif field.tag in _OTHER_TITLES:
            found.setdefault(title_key(" ".join(field.values(_OTHER_TITLES[field.tag]))), False)
        elif field.tag == "245":
            whole = " ".join(field.values("abnp"))
            for variant in (whole, *whole.split("=")[1:]):
                found.setdefault(title_key(variant), False)
        elif field.tag in ("110", "111") and own:
            # A generic title is looked for together with its body.
            found.setdefault(title_key(f"{own[0]} {' '.join(field.values('ab'))}"), False)
    found.pop("", None)
    return found


def numbers(record: Record) -> Iterator[str]:
    yield number_key(identifier(record))
    if agency := record.value("003").strip():
        yield number_key(f"({agency}){record.id}")
    for field in record.all(*_NUMBERS):
        for value in field.values(_NUMBERS[field.tag]):
            standard = _FIRST_NUMBER.search(value) if field.tag.startswith("02") else None
            yield number_key(standard[0] if standard else value)
            if field.tag == "010":
                yield number_key(f"(DLC){value}")


def link_title(link: Field) -> str:
    """The RLPE's own examples sometimes have the title in $a."""
    return without_mark((link.get("t") or link.get("s") or link.get("a")).strip())


def link_numbers(link: Field) -> list[str]:
    """Control numbers first: they name one record, and an ISSN may be on several."""
    keys = [number_key(value) for code in "wx" for value in link.values(code)]
    return [key for key in keys if key]


def link_keys(link: Field) -> list[str]:
    title = link_title(link)
    qualified = f"{title} {link.get('c')}"
    return list(dict.fromkeys(map(title_key, (qualified, _without_article(qualified))))) if title else []


@lru_cache(maxsize=20_000)
def _heading(field: Field) -> Mention:
    if field.tag in _NAME_TAGS:
        before_title = next((place for place, (code, _) in enumerate(field.subfields) if code == "t"), None)
        kind, shown = "names", _joined(field.with_subfields(field.subfields[:before_title]), "abcdgnq")
    else:
        parts = [_joined(field, "abcdgnpqt"), *(without_mark(value.strip()) for value in field.values("vxyz"))]
        # AbsysNet's screens end each part with a hyphen; an open date keeps its own.
        kind, shown = "subjects", SUBDIVISION.join(re.sub(r"(?<![0-9])-+$", "", part) for part in parts if part)
    return kind, title_key(shown), shown


def mentions(record: Record, title: str, own: list[str]) -> set[Mention]:
    found = {("titles", key, title) for key in own} | {("number", key, "") for key in numbers(record)}
    if unique := unique_title(record):
        found.add(("titles", title_key(unique), unique))
    for field in record.fields:
        if field.tag in _NAME_TAGS or field.tag in _SUBJECT_TAGS:
            found.add(_heading(field))
        elif field.tag in ("780", "785"):
            found.update(("link", key, "") for key in (*link_numbers(field), *link_keys(field)))
    return {mention for mention in found if mention[1]}
