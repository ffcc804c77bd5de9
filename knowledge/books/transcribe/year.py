"""The year of publication, for 260 $c and for 008/06-14.

>>> read_year("©1983, ©1985").text, read_year("MCMLV").text, read_year("189-?").code
('cop. 1985', '1955', 's189u    ')
"""

import re
from typing import NamedTuple

from knowledge.language.numerals import roman_value
from knowledge.shelf import text
from knowledge.text import InputError

EARLIEST = 1450
_PREFIXES = {
    "copyright": r"©|\(c\)|cop(?:yright|\.)?|c(?=[0-9])",
    "printing": r"impr?(?:eso(?: en)?|esión|\.)?",
    "deposit": r"d\.? ?l\.?|l\.? ?g\.?",
    "about": r"ca?\.|ca|circa|hacia|h\.",
}
_YEAR = re.compile(r"(?<![0-9])[0-9]{4}(?![0-9])")
# A month before the year, which the description leaves out.
MONTH = (
    r"(?:enero|febrero|marzo|abril|mayo|ju[nl]io|agosto|sep?tiembre|octubre|noviembre|diciembre|january|february"
    r"|march|april|may|june|july|august|september|october|november|december),? (?:del? )?"
)
UNKNOWN_CODE = "nuuuuuuuu"


class Year(NamedTuple):
    text: str
    code: str  # 008/06-14
    kind: str = "printed"  # the rule that gave it

    @property
    def latest(self) -> int:
        return max((int(year) for year in (self.code[1:5], self.code[5:]) if year.isdigit() and year < "9"), default=0)


def read_year(typed: str, printing: str = "", deposit: str = "D.L. ") -> Year:
    """`printing` and `deposit` are what goes before such a year."""
    inner = re.sub(r"\b[MDCLXVI]{2,}\b", lambda found: str(roman_value(found[0]) or found[0]), typed)
    inner = re.sub(r"(?<=\d\d)—", "--", inner.strip().rstrip(".")) if re.match(r"\[?\d\d—", inner) else inner
    inner = re.sub(r"\s*[–—]\s*|\s+-\s*", "-", inner).strip().rstrip(".")
    supplied = bool(re.fullmatch(r"\[[^\[\]]*\]", inner))
    year = _read(inner[1:-1].strip() if supplied else inner, printing, deposit)
    if year is None or any(int(found) < EARLIEST for found in _YEAR.findall(year.code[1:5])):
        raise InputError(text("books.publication.not_a_year", typed=typed))
    return year._replace(text=f"[{year.text}]") if supplied and "[" not in year.text else year


def _read(typed: str, printing: str, deposit: str) -> Year | None:
    years = _YEAR.findall(typed)
    if re.fullmatch(r"[0-9]{4}", typed):
        return _single(typed, typed, "printed")
    if re.fullmatch(r"[0-9]{4} ?\?", typed):
        return _single(f"[{years[0]}?]", years[0], "approximate")
    if found := re.fullmatch(r"(1[4-9][0-9]|20[0-9])- ?(\??)|(1[4-9]|20)--? ?(\??)", typed):
        known, doubt = found[1] or found[3], found[2] or found[4] or ""
        return _single(f"[{known:-<4}{doubt}]", f"{known:u<4}", "approximate")
    if re.fullmatch(r"[0-9]{4},? ?\[?i\. ?e\.,? ?[0-9]{4}\]?", typed):
        return _single(f"{years[0]} [i.e. {years[1]}]", years[1], "corrected")
    if re.fullmatch(r"[0-9]{4}-", typed):
        return Year(typed, f"m{years[0]}9999", "volumes")
    if found := re.fullmatch(r"([0-9]{2})([0-9]{2})-([0-9]{2})", typed):
        return _read(f"{found[1]}{found[2]}-{found[1]}{found[3]}", printing, deposit) if found[3] > found[2] else None
    if re.fullmatch(r"[0-9]{4}(?:(?:-|, ?)[0-9]{4})+", typed):
        first, last = min(years), max(years)
        return (
            Year(f"{first}-{last}", f"m{first}{last}", "volumes") if first < last else _single(first, first, "printed")
        )
    # The year of publication outranks a copyright year given with it.
    if re.fullmatch(rf"[0-9]{{4}}, ?(?:{_PREFIXES['copyright']}) ?[0-9]{{4}}", typed, re.IGNORECASE):
        return _single(years[0], years[0], "printed")
    for kind, prefix in _PREFIXES.items():
        if re.fullmatch(rf"(?:{prefix}) ?[0-9]{{4}}(?:,? ?(?:{prefix})? ?[0-9]{{4}})*", typed, re.IGNORECASE):
            latest = max(years)
            written = {
                "copyright": "cop. {}",
                "printing": printing + "{}",
                "deposit": deposit + "{}",
                "about": "[ca {}]",
            }
            return _single(written[kind].format(latest), latest, "approximate" if kind == "about" else "substitute")
    return None


def _single(written: str, year: str, kind: str) -> Year:
    return Year(written, f"s{year}    ", kind)
