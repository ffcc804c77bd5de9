"""Writing records as AbsysNet (`T245 00 $a…`) and Symphony (`245 10 |a…`) show them. `pasted.py` reads both.

Only what that reader would take for something else is spelled out in braces.
"""

import re
from typing import NamedTuple

from knowledge.marc.formats.lines import FIXED_TAGS
from knowledge.marc.formats.mnemonics import NAME, UNPRINTABLE, escape, spelled
from knowledge.marc.record import Field, Record

_ALWAYS = rf"[{UNPRINTABLE}\xa0]|\{{(?={NAME})|^\s|\s\Z|«(?=LK[_=])"
_IN_CONTROL = re.compile(rf"{_ALWAYS}|[\\$‡ǂ«]|\|(?=a)|(?<=^..)\||(?<=^.. )\|")
_IN_FIXED = re.compile(rf"[{UNPRINTABLE}#\\^_$‡ǂ«{{]|[^\S ]|^\|(?=a)")


def _coded(sign: str) -> str:
    return sign if sign.isascii() and sign.isalnum() else spelled(sign)


class Screen(NamedTuple):
    prefix: str
    delimiter: str
    awkward: re.Pattern[str]

    def line(self, field: Field) -> str:
        if field.tag in FIXED_TAGS and field.is_control:
            content = escape(field.data, _IN_FIXED).replace(" ", "#")
        elif field.is_control:
            content = escape(field.data, _IN_CONTROL)
        else:
            indicators = "".join("#" if sign == " " else _coded(sign) for sign in field.indicators)
            parts = [self.delimiter + _coded(code) + escape(value, self.awkward) for code, value in field.subfields]
            content = f"{indicators} {''.join(parts)}"
        return f"{self.prefix}{field.tag} {content}".rstrip(" ")

    def render(self, record: Record) -> str:
        leader = escape(record.leader, _IN_FIXED).replace(" ", "#")
        return "\n".join([f"LDR {leader}", *map(self.line, record.fields), ""])


ABSYS = Screen("T", "$", re.compile(rf"{_ALWAYS}|\$|«(?=[0-9a-z]»)"))
BNE = Screen("", "|", re.compile(rf"{_ALWAYS}|\|"))
