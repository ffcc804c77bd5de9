"""MARC-8, and telling it from Windows-1252.

The character tables are pymarc's. Its decoder is not used: it turns what it cannot read into blanks without a word.
"""

import re
from functools import cache

_BASIC_LATIN, _EXTENDED_LATIN, _EAST_ASIAN = 0x42, 0x45, 0x31
_ESCAPE = re.compile(rb"\x1b(?:(?P<g1>\$?[)\-])|\$?[(,]|\$|(?=[gbps]))!?(?P<set>[0-~])")
_REFERENCE = re.compile("&#x([0-9A-Fa-f]{4,5});")  # how MARC-8 carries a character that it lacks
_ANY_ESCAPE = re.compile(rb"\x1b(?:[$(),\-]+!?[1-4BENQS]|[gbps])")

# A MARC-8 accent comes before its letter, and shares its byte with a Latin-1 letter: E2 is the acute and "â".
_LIKE_MARC8 = re.compile(
    rb"""(?ix)
      [\xe2\xe5\xe8][aeiouy] | \xe1a | \xe1e(?!n?z(?![a-z])) | \xe3[aeiu] | (?<!\xe7)\xe3o(?=[a-z])
    | \xf0[cst] | \xea[au] | \xe4(?:[ao]|n(?![b-df-hj-np-tv-z])) | \xe6[agiu]
    | \xeb[a-z]\xec | \xf2h | \xf2[dmnrstz](?!i) | (?<![a-z])[\xe2\xe9](?-i:[CSZ])
    | (?<=[eo])\xe9[cnrz] | (?<=[aeo])\xe9s | (?<=a)\xe9[cz](?=[a-z]) | \xe2[cnsz](?![a-z])
    | (?<=[b-df-hj-np-tv-z])\xf1[ae](?<!d\xf1a) | (?<=[a-z])[\xb1\xb2\xb5\xb8] | \xc3\ ?[0-9]
    """
)
_LIKE_WINDOWS = re.compile(
    rb"""(?ix)
      [\x80-\x87\x8a-\x8c\x8f-\x9f\xaf\xbb\xbe\xbf\xc9-\xdf\xfc\xfd\xff]
    | [\xe0\xe1\xe3-\xfe](?![a-z\xa1-\xfe])
    | [\xed\xf3\xfa] | \xe1[b-df-hj-np-tv-z] | (?<![aeo])(?<=[a-z])\xe9 | \xe9[abdfghj-mpqtuvx] | \xe7[aou\xe3\xf5]
    | (?<=[aeiou])\xf1[aeiou] | [\xe0\xe8][b-df-hj-np-tv-z] | [\xc0\xc1][a-z]{2} | (?<=[0-9nm.])[\xaa\xba]
    | l\xb7l | \xa9\ ?[0-9] | \xa1(?-i:[A-Z](?:[a-z]|[^!]{0,80}!)) | (?<=[a-z])\xc1 | (?<![a-z])\xe9(?-i:[clprst])
    | \xe1[iu] | \xe4[b-df-hj-mp-tv-z] | [\xf6\xf9\xfb][a-gi-z] | (?<![a-z])[\xb6\xbc\xbd](?![a-z])
    | (?<=a)\xe9[nr] | (?<![a-z])\xe9n | \xe1en?z(?![a-z]) | (?<![a-z])d\xf1a | (?<![a-z])\xf1[aeiou]
    | [\xe1\xe9]\xf1[aeiou] | \xf1[io] | \xee[b-df-hj-np-tv-z] | \xe2[b-df-hj-mpqtv-x] | \xf4[mnpt]
    | (?<=[b-df-hj-np-tv-z])\xf2(?:[dmnrst]i|[bcfglpqvx]) | (?<=[a-z])\xe2n[cdt] | \xe3o(?![a-z]) | \xea[mn][cdfgipst]
    """
)


def has_escapes(raw: bytes) -> bool:
    return b"\x1b" in raw and bool(_ANY_ESCAPE.search(raw))


def is_likelier(raw: bytes, declared: bool) -> bool:
    """Whether bytes that are not UTF-8 are MARC-8 rather than Windows-1252. The leader only settles a tie."""
    if has_escapes(raw):
        return True
    raw = re.sub(rb"\x1f.", b" ", raw)  # a subfield code is not part of a word
    lead = len(_LIKE_MARC8.findall(raw)) - len(_LIKE_WINDOWS.findall(raw))
    return lead > 0 or (lead == 0 and declared)


@cache
def _tables() -> dict[int, dict[int, tuple[int, int]]]:
    from pymarc.marc8_mapping import CODESETS, ODD_MAP

    odd = {code: (point, 0) for code, point in ODD_MAP.items()}
    return {**CODESETS, _EAST_ASIAN: {**odd, **CODESETS[_EAST_ASIAN]}}


def decode(raw: bytes) -> str:
    """One field, with U+FFFD for what MARC-8 does not define."""
    decoded = raw.decode() if raw.isascii() and b"\x1b" not in raw else _translate(raw)
    return _REFERENCE.sub(lambda found: chr(int(found[1], 16)), decoded) if "&#x" in decoded else decoded


def _look_up(table: dict[int, tuple[int, int]], code: int) -> tuple[int, int]:
    if code <= 0x20:
        return code, 0
    # A table is keyed for the half, G0 or G1, where its set usually stands, but may be called into the other.
    other_half = table.get(code ^ 0x80) if code & 0x7F > 0x20 else None
    return table.get(code) or other_half or (0xFFFD, 0)


def _translate(raw: bytes) -> str:
    tables = _tables()
    sets = [_BASIC_LATIN, _EXTENDED_LATIN]
    signs: list[str] = []
    accents: list[str] = []
    place = 0
    while place < len(raw):
        byte = raw[place]
        if byte == 0x1B and (escape := _ESCAPE.match(raw, place)):
            sets[bool(escape["g1"])] = _BASIC_LATIN if escape["set"] == b"s" else escape["set"][0]
            place = escape.end()
        elif byte == 0x1F:
            # A subfield starts afresh, and its code is ASCII whatever set was in use.
            signs += [*accents, raw[place : place + 2].decode("latin-1")]
            sets, accents = [_BASIC_LATIN, _EXTENDED_LATIN], []
            place += 2
        else:
            in_use = sets[byte >= 0x80]
            width = 3 if in_use == _EAST_ASIAN and byte > 0x20 else 1
            code = int.from_bytes(raw[place : place + width])
            point, combines = _look_up(tables.get(in_use, {}), code)
            if combines:
                accents.append(chr(point))
            else:
                signs += [chr(point), *accents]
                accents = []
            place += width
    return "".join(signs + accents)
