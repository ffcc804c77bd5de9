"""Reading text copied from a catalogue's screen or a manual: AbsysNet, Symphony and their like.

Lines may be wrapped, spaced at will, and short of a leader, an indicator or the first `$a`.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise

from knowledge.marc.formats.lines import BOUNDARY, FIXED_TAGS, LEADER, group, lines_of
from knowledge.marc.formats.mnemonics import unescape
from knowledge.marc.formats.tidy import Parsed, assemble, damaged, excerpt, holds_data, supplied_leader, warning
from knowledge.marc.record import Field
from knowledge.text import Text

_SPELLED = r"\{[A-Za-z0-9+]{2,10}\}"
_CODE = rf"(?:[0-9A-Za-z]|{_SPELLED})"
_INDICATOR = rf"(?:[0-9A-Za-z#\\_]|{_SPELLED})"
_DELIMITER = rf"[$|‡ǂ]{_CODE}|«[0-9a-z]»"
_SUBFIELDS = {
    "$": re.compile(rf"\$\$?({_CODE})|«([0-9a-z])»"),
    "|": re.compile(rf"\|({_CODE})()"),
    "‡": re.compile(rf"[‡ǂ]({_CODE})()"),
}
_FAMILY = {"$": "$", "«": "$", "|": "|", "‡": "‡", "ǂ": "‡"}

# "Cabecera" may also begin a wrapped line of a note, so after it a leader must really follow.
_LEADER_LINE = re.compile(
    r"(?i:T?LDR[.:]?\s|(?:T?000|\.000\.|leader|cabecera|cab|goiburua)[.:]?(?=\s+\|a|.{15,30}45..?$)\s)\s*(.*)"
)
_BARE_LEADER = re.compile(r"[0-9]{5}[a-z]{3}[ -~]{2}22[0-9]{5}[ -~]{3}4500")
_GLUED = r"\[|[A-ZÁÉÍÓÚÑÇ¿¡](?:[^\W\d]| )"  # the text hard against the tag: "260[En Madrid|bpor…"
_NUMBERED = re.compile(
    rf"(T|\.)?([0-9]{{3}})(?:[.:](?=\s|[#|$]))?(?=[\s#\\$|‡ǂ«]|[0-9#]{{2}} ?[$|‡ǂ«]|{_GLUED}|$)(.*)", re.S
)
_LETTERED = re.compile(rf"(T)?((?!T[0-9]{{2}})[0-9A-Za-z]{{3}})( {_INDICATOR}{{2}} (?:{_DELIMITER}).*)", re.S)
_LETTERED_CONTROL = re.compile(r"(T)?(FMT|SYS|00[A-Za-z])( .*|$)", re.S)
_MISTYPED = re.compile(r"T?(?:[0-9]{1,2}|[0-9]{4}) [0-9#]{2} [$|][a-z]")
_BOUNDARY = re.compile(r"\*\*\* DOCUMENT BOUNDARY \*\*\*|FORM=[A-Z]+$|[-=_*]{5,}$")
_EXPLICIT = re.compile(rf"(\s*+)(?:({_INDICATOR})\s?({_INDICATOR})?)?(\s*+)(?=\$?(?:{_DELIMITER}))")
_IMPLICIT = re.compile(r"(\s*)(?:([0-9#\\_]) ?([0-9#\\_])?(\s+|$))?")
_ONLY_INDICATORS = re.compile(rf" ({_INDICATOR})({_INDICATOR})")
_CLEAR_INDICATORS = re.compile(r"\s*[0-9#\\_]{2}(?:\s|$)")
_ANY_DELIMITER = re.compile(_DELIMITER)
_LINK_MARK = re.compile("«LK[_=][^«»]*»")
_IN_ADDRESS = re.compile(r"(?:https?://|www\.)\S*[-/_=?&.]$")
_BLANKS = str.maketrans("#\\^_", "    ")

# For a line that shows one indicator or none: tags that only use the second, and tags that use neither.
_SECOND_ONLY = {"222", "264", "440", "648", "650", "651", "655", "830"}
_NEITHER = {"010", "015", "017", "020", "035", "040", "043", "250", "260", "300", "310", "321", "500", "504", "515"}


def _start(line: str) -> tuple[str, str, str] | None:
    """The prefix, the tag and the rest, if the line may begin a field."""
    line = line.strip()
    if leader := _LEADER_LINE.match(line):
        return "", LEADER, leader[1]
    if _BARE_LEADER.fullmatch(line):
        return "", LEADER, line
    found = _NUMBERED.match(line) or _LETTERED.match(line) or _LETTERED_CONTROL.match(line)
    return (found[1] or "", found[2], found[3]) if found else None


def is_surely_field(line: str) -> bool:
    """Unlike "100 años de prensa", which only starts with a number."""
    if not (start := _start(line)):
        return False
    prefix, tag, rest = start
    if tag == LEADER:
        return len(rest) >= 24 or rest.startswith("|a")
    return bool(_EXPLICIT.match(rest) or (prefix and rest) or (holds_data(tag) and _ANY_DELIMITER.search(rest)))


def _tag_of(line: str) -> str:
    if _BOUNDARY.match(line.strip()):
        return BOUNDARY
    start = _start(line)
    if start and (start[1] < "010" or _CLEAR_INDICATORS.match(start[2]) or is_surely_field(line)):
        return start[1]
    return ""


def split(blocks: Iterable[bytes]) -> Iterator[list[str] | Text]:
    return group((line.replace("\xa0", " ") for line in lines_of(blocks)), _tag_of)  # as copied from a web page


def _is_prefixed(raw: list[str]) -> bool:
    return any((start := _start(line)) and start[0] == "T" for line in raw)


def dialect(raw: list[str]) -> str:
    """Only Symphony marks its subfields with a bar."""
    marks = (_ANY_DELIMITER.search(line) for line in raw if _tag_of(line) not in FIXED_TAGS)
    bars = [found[0][0] == "|" for found in marks if found]
    return "bne" if sum(bars) > len(bars) / 2 and not _is_prefixed(raw) else "absys"


def _joint(previous: str, line: str) -> str:
    """Nothing inside a hyphenated word or an address; else a space."""
    last_word = previous[-200:].rpartition(" ")[2]
    hyphenated = last_word.endswith("-") and last_word[-2:-1].isalnum() and line[0].isalnum()
    return "" if hyphenated or _IN_ADDRESS.search(last_word) else " "


def _unwrapped(raw: list[str], prefixed: bool, warnings: list[Text]) -> list[tuple[str, str]]:
    """Each field's tag and content, with its wrapped lines joined."""
    starts = [_start(line) for line in raw]
    data = [start[2] for start in starts if start and holds_data(start[1])]
    # Where the system always shows the first delimiter, "500 ejemplares" is wrapped text and no note.
    shows_delimiter = sum(bool(_EXPLICIT.match(rest)) for rest in data) > len(data) / 2
    filled = [place for place, line in enumerate(raw) if line.strip()]
    double_spaced = len(filled) > 2 and all(later - place > 1 for place, later in pairwise(filled))
    fields: list[tuple[str, list[str]]] = []
    for place in filled:
        line, start = raw[place].strip(), starts[place]
        last_tag, parts = fields[-1] if fields else ("", [])
        if start and _begins_field(start, last_tag, prefixed, shows_delimiter):
            fields.append((start[1], [start[2]]))
        elif _MISTYPED.match(line):
            raise damaged("line", line=excerpt(line))
        elif holds_data(last_tag) and (double_spaced or raw[place - 1].strip() or _goes_on(parts[-1], line)):
            parts.append(_joint(parts[-1], line) + line)
        else:
            warnings.append(warning("ignored_line", line=excerpt(line)))
    return [(tag, "".join(parts)) for tag, parts in fields]


def _goes_on(previous: str, line: str) -> bool:
    """After a blank line, as at a page break."""
    return previous.count("«") > previous.count("»") or line[0].islower() or bool(_ANY_DELIMITER.search(line))


def _begins_field(start: tuple[str, str, str], last_tag: str, prefixed: bool, shows_delimiter: bool) -> bool:
    prefix, tag, rest = start
    if prefix or not holds_data(tag):
        return True
    if _EXPLICIT.match(rest):
        # "…, 187 $c30 cm" may be wrapped just before the number.
        return not prefixed or bool(_CLEAR_INDICATORS.match(rest))
    if prefixed:
        return False
    if _CLEAR_INDICATORS.match(rest) or _ONLY_INDICATORS.fullmatch(rest):
        return True
    in_order = tag[0] >= last_tag[:1] or last_tag == LEADER
    return in_order and bool(rest) and not (shows_delimiter and rest.lstrip()[0].islower())


def _indicators(tag: str, lead: re.Match[str]) -> str:
    first, second = lead[2] or " ", lead[3] or " "
    # "650  4 $a" keeps the blank's place; "650 4 $a" does not, and only the tag can tell.
    if not lead[3] and (tag in _SECOND_ONLY or (lead[1] == "  " and lead[4] in ("", " "))):
        first, second = " ", first
    return unescape((first + second).replace("_", " "))


def _data_field(tag: str, content: str, usual: str) -> Field:
    if bare := _ONLY_INDICATORS.fullmatch(content):
        return Field(tag, unescape(bare[1] + bare[2]))
    content = _LINK_MARK.sub("", content)
    lead = _EXPLICIT.match(content)
    # In "300 v|c18 cm" the letter is the extent, not an indicator.
    if lead and not (tag in _NEITHER and lead[2] and not lead[3] and lead[2].isalpha()):
        indicators, rest = _indicators(tag, lead), content[lead.end() :]
        family = _FAMILY[rest[0]]
    else:
        lead = _IMPLICIT.match(content)
        assert lead is not None  # every part of the pattern is optional
        counted = tag in _NEITHER and lead[0].replace(" ", "").isdigit()
        indicators, rest = ("  ", content) if counted else (_indicators(tag, lead), content[lead.end() :])
        family = usual
    first, *parts = _SUBFIELDS[family].split(rest)
    subfields = [("a", first)] if first.strip() else []
    subfields += [(parts[place] or parts[place + 1], parts[place + 2]) for place in range(0, len(parts), 3)]
    return Field(tag, indicators, tuple((unescape(code), unescape(value.strip())) for code, value in subfields))


def _control_data(tag: str, content: str) -> str:
    content = content.strip()
    if content[:2] in ("|a", "$a", "‡a"):  # Symphony gives control fields a subfield too
        content = content[2:]
    if tag not in FIXED_TAGS:
        return unescape(content.replace("\\", " "))
    data = unescape(content.translate(_BLANKS))
    # A screen drops the blanks at the end; we write them as # and lose none.
    return data.ljust(40) if tag == "008" and 35 <= len(data) < 40 and " " in content else data


def _leader(shown: str | None, fields: list[Field]) -> str | None:
    if shown is None or len(shown) > 8:
        return shown and shown.replace("*****", "00000")
    # Symphony's short form: type, level, encoding level and cataloguing form, then codes of its own.
    supplied = supplied_leader(fields, bare=True)
    return supplied[:6] + shown[:2].ljust(2) + supplied[8:]


def parse(raw: list[str]) -> Parsed:
    warnings: list[Text] = []
    prefixed = _is_prefixed(raw)
    contents = _unwrapped(raw, prefixed, warnings)
    firsts = (_ANY_DELIMITER.search(content) for tag, content in contents if holds_data(tag))
    families = Counter(_FAMILY[found[0][0]] for found in firsts if found)
    usual = max(families, key=families.__getitem__, default="$" if prefixed else "|")
    leader, fields = None, []
    for tag, content in contents:
        if tag == LEADER:
            leader = _control_data(tag, content)
        elif holds_data(tag) or (tag not in FIXED_TAGS and _LETTERED.match(tag + content)):
            fields.append(_data_field(tag, content, usual))
        else:
            fields.append(Field(tag, data=_control_data(tag, content)))
    return assemble(_leader(leader, fields), fields, warnings, bare=prefixed or usual == "|")
