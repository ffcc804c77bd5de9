"""A linking field (760-787) made from the record that it points at."""

import re
from collections.abc import Iterable
from itertools import pairwise

from knowledge.language.articles import without_article
from knowledge.marc.punctuation import bare, punctuate, stores_punctuation, without_mark
from knowledge.marc.record import Field, Record, Subfield, field
from knowledge.notation import issn
from knowledge.profiles import Profile
from knowledge.shelf import RULES
from knowledge.text import fold

LINK_TAGS = ("760", "762", "765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787")

# Second indicators of a 785 after which the earlier title goes on: continued, superseded or absorbed only in part.
IN_PART = "135"

# The marks with which AbsysNet makes a title a hyperlink.
ABSYS_LINK = re.compile("«LK[_=][^»]*»")

# The order in which the format's examples give the subfields.
_ORDER = "6738iastpbcdkhmefgqjvnorxyzuw"
_NAME_KINDS = {"100": "p", "110": "c", "111": "m", "130": "u"}
_OCLC_NUMBER = re.compile(r"(?:\(OCoLC\))?\s*(?:ocm|ocn|on)?0*([0-9]+)")


def reciprocal(tag: str, second_indicator: str) -> tuple[str, str]:
    """The tag and second indicator of the field that answers this one. 786 has none, and gives two empty strings.

    `785 _7` names both the partners in a merger and its result; the answer given is the result's.
    """
    answers = RULES.load("linking.fields")["reciprocal"]
    second = second_indicator.replace(" ", "#")
    answer: str = answers.get(f"{tag} {second}") or answers.get(tag, "")
    if not answer:
        return "", ""
    other_tag, _, other_second = answer.partition(" ")
    return other_tag, other_second or ("8" if second == "8" else " ")


def allowed_codes(tag: str) -> str:
    codes: str = RULES.load("linking.fields")["subfields"][tag]
    return codes


def link_title(record: Record) -> str:
    """The key title, else the uniform title, else the title proper; never an initial article or a parallel title."""
    return _key_title(record) or _uniform_title(record) or title_proper(record)


def title_source(record: Record) -> str:
    """The tag that `link_title` takes the title from."""
    uniform = record.first("130", "240")
    return "222" if _key_title(record) else uniform.tag if uniform and _uniform_title(record) else "245"


def link_heading(record: Record) -> str:
    """The name main entry, in one piece: `Euskadi. Departamento de Interior`."""
    name = record.first("100", "110", "111")
    if name is None:
        return ""
    return _in_one_piece(name, "abcdgnq" + ("e" if name.tag == "111" else ""))


def cited(record: Record) -> str:
    """How a note (580, 530) names the record: heading and title, without the ISSN."""
    heading, title = link_heading(record), _title_with_edition(record)
    return f"{heading.removesuffix('.')}. {title}" if heading and title else heading or title


def link_field(
    tag: str,
    indicators: str,
    target: Record,
    profile: Profile,
    relation: str = "",
    issues: str = "",
    extra: Iterable[Subfield] = (),
) -> Field:
    """`relation` is $i and `issues` $g. A subfield in `extra` takes the place of the one read from the record."""
    subfields = [("i", relation), ("a", link_heading(target)), *_titles(target, profile), ("g", issues)]
    # The RLPE's annex on monographic issues leaves the ISSN out of the link to the host.
    if not (tag == "773" and profile.practice == "rlpe" and issues):
        subfields.append(("x", valid_issn(target)))
    if target.leader[7:8] == "m" and profile.practice != "rlpe":
        subfields += details(target, "dz")
    if profile.control_number != "none":
        subfields += [("w", number) for number in control_numbers(target)]
    given = [subfield for subfield in extra if subfield[1]]
    replaced = {code for code, _ in given}
    subfields = [s for s in subfields if s[0] not in replaced] + given
    order = "w" + _ORDER if profile.control_number == "first" else _ORDER
    kept = sorted((s for s in subfields if s[0] in allowed_codes(tag)), key=lambda s: order.find(s[0]))
    link = field(tag, indicators, *kept)
    return punctuate(link) if profile.typed_punctuation else link


def valid_issn(record: Record) -> str:
    """The record's ISSN; one that fails its check would lead nowhere, and is left out."""
    number = record.value("022", "a")
    return issn.normalise(number) if number and issn.is_valid(number) else ""


def control_numbers(record: Record) -> list[str]:
    """For $w: the record's own number, and those of the Library of Congress and OCLC."""
    agency = record.value("003").strip()
    numbers = []
    if record.id and agency and agency not in ("OCoLC", "DLC"):
        numbers.append(f"({agency}){record.id}")
    if lccn := (record.value("010", "a") or (record.value("001") if agency == "DLC" else "")).rstrip():
        # The blanks of an empty prefix are part of the number: three before 2001, two since.
        numbers.append("(DLC)" + (lccn.rjust(11 if len(lccn) == 8 else 12) if lccn.isdigit() else lccn))
    candidates = [f.get("a").strip() for f in record.all("035") if f.get("a").startswith("(OCoLC)")]
    if agency == "OCoLC":
        candidates.insert(0, record.id)
    if oclc := next(filter(None, map(_OCLC_NUMBER.fullmatch, candidates)), None):
        numbers.append(f"(OCoLC){oclc[1]}")
    return numbers or ([record.id] if record.id else [])


def details(record: Record, codes: str) -> list[Subfield]:
    """The optional subfields that the related record itself can supply."""
    fixed = record.value("008")
    imprint = record.first("260") or next((f for f in record.all("264") if f.indicators[1:] == "1"), None)
    extent = record.first("300")
    found = {
        "7": [_control_subfield(record)],
        "b": [_edition(record)],
        "c": [f"({_qualifier(key)})" for key in record.all("222")[:1] if _qualifier(key)],
        "d": [_in_one_piece(imprint, "abc")] if imprint else [],
        "e": [fixed[35:38].strip(" |")],
        "f": [fixed[15:18].strip(" |")],
        "h": [_in_one_piece(extent, "abc")] if extent else [],
        "k": [_in_one_piece(series, "anpv") for series in record.all("440", "490")],
        "p": [_in_one_piece(short, "ab") for short in record.all("210")[:1]],
        "r": [number.get("a") for number in record.all("088")],
        "u": [record.value("027", "a")],
        "y": [record.value("030", "a")],
        "z": [number.get("a").split()[0] for number in record.all("020") if number.get("a").strip()],
    }
    return [(code, value) for code in codes for value in found.get(code, ()) if value]


def title_proper(record: Record) -> str:
    title = record.first("245")
    if title is None:
        return ""
    subfields = []
    # Bare first: as Absys shows it, the bracket of $h opens at the end of the subfield before.
    for code, value in (bare(title) if title.get("h") else title).subfields:
        if code in "bc":
            break
        if code in "anp":
            before_parallel, parallel, _ = value.partition(" = ")
            subfields.append((code, before_parallel))
            if parallel:
                break
    return _filed(_in_one_piece(title.with_subfields(subfields), "anp"), title.indicators[1:], record)


def _titles(record: Record, profile: Profile) -> list[Subfield]:
    if profile.practice in ("rlpe", "bne"):
        return [("t", _title_with_edition(record))]
    uniform = _uniform_title(record)
    title = link_title(record)
    subfields = [("t", title)]
    if record.first("240") and uniform:
        subfields = [("s", uniform), ("t", _key_title(record) or title_proper(record))]
    elif title == uniform and record.value("130", "l") and title_proper(record):
        # A translation's uniform title names the original, so its own title follows.
        subfields = [("t", f"{uniform}. {title_proper(record)}")]
    edition = _edition(record)
    if edition and fold(edition.strip("[].")) not in fold(uniform + title):
        subfields.append(("b", edition))
    return subfields


def _title_with_edition(record: Record) -> str:
    """Where links have no $b, a qualifier tells editions with one title apart: `Cope magazine (Ed. Talavera)`."""
    title, edition = link_title(record), _edition(record).replace("[", "").replace("]", "")
    if not title or title_source(record) != "245":
        return title
    if record.leader[7:8] in ("m", "a"):
        return " : ".join(filter(None, [title, _subtitle(record)]))
    return f"{title} ({edition})" if edition else title


def _subtitle(record: Record) -> str:
    """A monographic issue is cited with its other title information, up to any parallel title."""
    for title in record.all("245")[:1]:
        for (_, before), (code, value) in pairwise(punctuate(title).subfields):
            if code == "b" and before.endswith(":"):
                return without_mark(value.partition(" = ")[0])
    return ""


def _edition(record: Record) -> str:
    statement = record.first("250")
    if statement is None or not statement.get("a"):
        return ""
    first = field("250", "##", ("a", _unmarked(statement.get("a"))))
    return without_mark(punctuate(first).get("a"))


def _unmarked(value: str) -> str:
    return re.sub(r"\s*[=/:;,]\s*$", "", value)


def _qualifier(key: Field) -> str:
    return bare(key).get("b")


def _key_title(record: Record) -> str:
    key = record.first("222")
    if key is None or not key.get("a").strip():
        return ""
    return _filed(_in_one_piece(key, "ab"), key.indicators[1:], record)


def _uniform_title(record: Record) -> str:
    uniform = record.first("130", "240")
    if uniform is None:
        return ""
    skipped = uniform.indicators[:1] if uniform.tag == "130" else uniform.indicators[1:]
    return _filed(_in_one_piece(uniform, "adfhklmnoprs"), skipped, record)


def _in_one_piece(source: Field, codes: str) -> str:
    kept = source.with_subfields(s for s in source.subfields if s[0] in codes)
    return without_mark(ABSYS_LINK.sub("", " ".join(punctuate(kept, closed=False).values(codes))))


def _filed(title: str, nonfiling: str, record: Record) -> str:
    """The title without its initial article. Marks that do not file, like the ¡ of `¡M!`, are still part of it."""
    count = int(nonfiling) if nonfiling.isascii() and nonfiling.isdigit() else -1
    skipped = re.fullmatch(r"([\W_]*)[^\W\d_]+[ '’-]([\W_]*)", title[:count]) if 0 < count < len(title) else None
    if skipped:
        rest = title[count:]
        return skipped[1].strip() + skipped[2].lstrip() + rest[0].upper() + rest[1:]
    # A 0 is believed in standard records (Los Angeles times); the RLPE's own examples often leave it uncounted.
    if count == 0 and stores_punctuation(record):
        return title
    return without_article(title, record.value("008")[35:38].strip(" |")) if title else ""


def _control_subfield(record: Record) -> str:
    """$7: kind of main entry, form of the name, type of record, bibliographic level."""
    entry = record.first(*_NAME_KINDS)
    kind = _NAME_KINDS[entry.tag] if entry else "n"
    form = entry.indicators[:1] if entry and kind != "u" else "n"
    return (kind + form + record.leader[6:8]).replace(" ", "|")
