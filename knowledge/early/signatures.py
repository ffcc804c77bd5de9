"""A collation formula, read gathering by gathering.

>>> read_signatures("¶4, §6, A-Z4").leaves, read_signatures("π² A-2C⁸ (-2C8)").leaves
(102, 209)
"""

import re
from collections import Counter
from typing import NamedTuple

from knowledge.early.marking import refusal
from knowledge.shelf import RULES, text
from knowledge.text import InputError

MOST_LEAVES = 200  # in one gathering
MOST_GATHERINGS = 3_000  # in one run

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_RAISED + "⁻⁺ᐟ⸍⁄·˙.−–", "0123456789-+//////--", "^{}")
_MARK = rf"(?:\[[^\[\]]{{0,40}}\]|[^\s0-9{_RAISED}⁻⁺,;^\[\]–—‐−-]){{1,40}}"
_SIGNATURE = rf"[0-9]{{0,9}}{_MARK}"
_PLAIN_COUNT = r"[0-9]+(?:[/.·][0-9]+)*(?:[-−–+][0-9]+(?=[\s,;.+(]|$))?"
_RAISED_COUNT = rf"[{_RAISED}]+(?:[/ᐟ⸍⁄·˙.][{_RAISED}]+)*(?:[-⁻+⁺][{_RAISED}]+)?"
_MARKED_COUNT = rf"{_RAISED_COUNT}|\^\{{?{_PLAIN_COUNT}\}}?"
_DASH = " ?[-–—‐−] ?"
_LETTERED = re.compile(
    rf"[{_RAISED}]{{0,2}}(?P<first>{_SIGNATURE})(?:{_DASH}[{_RAISED}]{{0,2}}(?P<last>{_SIGNATURE}))?"
    rf"(?P<count>{_MARKED_COUNT}|{_PLAIN_COUNT}| {_PLAIN_COUNT}(?=[,;]|\.?$))"
)
# Gatherings signed with figures can only be told from their count if that is raised.
_NUMBERED = re.compile(
    rf"\[?(?P<first>[0-9]{{1,9}})\]?(?:{_DASH}\[?(?P<last>[0-9]{{1,9}})\]?)?(?P<count>{_MARKED_COUNT})"
)
_LABEL = re.compile(r"(?:597 ?[# ]* ?[|$]a)? ?(?:(?:sign?(?:aturas?|atures?|s)?|collation)(?:\.? ?:|\.) ?)?", re.I)
# Bibliographers put the format first, and say last how many leaves of each gathering are signed.
_FORMAT = re.compile(r"(?:(?:[0-9]{1,2} ?(?:[º°]|to|vo|mo)|folio|fol\.)(?: in [0-9]{1,2}'?s)? ?: ?)?", re.IGNORECASE)
_SIGNING = re.compile(r"[;,]? ?[\[(]?\$[0-9][^\[\]]*\bsigned\b[^\[\]]*\]?\.?$")
_VOLUME = re.compile(r"(?:v|vol|t|pt)\. ?(?:[0-9]{1,3}|[IVX]{1,6}) ?: ?", re.IGNORECASE)
_REMARK = re.compile(rf" ?\(([^()]{{2,120}})\)(?![-0-9^{_RAISED}])")
_GAP = re.compile(r"[\s,;]*")
_LEAF = r"(?:[0-9]{0,2}[^\s0-9,.+]{1,40})?[0-9]{1,3}"


class Run(NamedTuple):
    """Gatherings in a row that have the same number of leaves, or alternate regularly."""

    written: str
    gatherings: int
    sizes: tuple[int, ...]
    change: int  # leaves cancelled or inserted

    @property
    def leaves(self) -> int:
        rounds, rest = divmod(self.gatherings, len(self.sizes))
        return rounds * sum(self.sizes) + sum(self.sizes[:rest]) + self.change


class Collation(NamedTuple):
    runs: tuple[Run, ...]
    incomplete: bool
    formula: str  # without its label

    @property
    def leaves(self) -> int:
        return sum(run.leaves for run in self.runs)

    @property
    def usual_gathering(self) -> str:
        """`8`, or `8/4` when they alternate: that of most of the book."""
        weights: Counter[str] = Counter()
        for run in self.runs:
            weights["/".join(map(str, sorted(set(run.sizes), reverse=True)))] += run.leaves
        return weights.most_common(1)[0][0]


class _Unreadable(Exception):
    """Carries the name of the reason; the caller knows the place."""


def _place(signature: str) -> tuple[str, int]:
    """The series that a signature belongs to, and its place in it."""
    if signature.isdigit():
        return "figures", int(signature)
    mark = signature.lstrip("0123456789")
    times = int(signature.removesuffix(mark) or 1)
    if inferred := re.fullmatch(r"\[([0-9]{0,3})([^\w\s]+|(\w)(?i:\3)*)\]", mark):
        times, mark = times * int(inferred[1] or 1), inferred[2]
    if times == 0:
        raise _Unreadable("not_one_series")
    lettered = re.fullmatch(r"([^\w\[]*)(\w+)([^\w\]]*)", mark)
    if not lettered or lettered[2][0] in "πχ":
        unit = next(mark[:n] for n in range(1, len(mark) + 1) if mark[:n] * (len(mark) // n) == mark)
        return unit, times * len(mark) // len(unit)
    before, letters, after = lettered.groups()
    if len(set(letters.lower())) > 1 or (times > 1 and len(letters) > 1):
        raise _Unreadable("not_one_series")
    letter = letters[0].upper().replace("U", "V")  # one letter, in either shape
    for alphabet in RULES.load("early.counting")["alphabets"].values():
        if letter in alphabet:
            series = f"{before}{alphabet[0] if letters[0].isupper() else alphabet[0].lower()}{after}"
            return series, (times * len(letters) - 1) * len(alphabet) + alphabet.index(letter)
    raise _Unreadable("not_in_alphabet")


def _gatherings(first: str, last: str | None) -> int:
    if last is None:
        if inferred := re.fullmatch(r"\[([^\s-]+)[-–]([^\s-]+)\]", first):
            return _gatherings(inferred[1], inferred[2])
        if re.search(r"[^\W\d_]{2}", bare := re.sub(r"\[.*?\]|^[0-9]*(?:pi|chi)", "", first)) and (
            len({letter for letter in bare.lower() if letter.isalpha() and letter not in "πχ"}) > 1
        ):
            raise _Unreadable("not_a_signature")
        return 1
    if (short := re.fullmatch(r"([0-9]+)[^\W\d_]", first)) and len(last) == 1:
        last = short[1] + last  # 2A-Z is 2A-2Z
    (series, start), (other_series, end) = _place(first), _place(last)
    if series != other_series:
        raise _Unreadable("not_one_series")
    if end <= start:
        raise _Unreadable("backwards")
    if end - start >= MOST_GATHERINGS:
        raise _Unreadable("too_many")
    return end - start + 1


def _remark(remark: str) -> int:
    """The leaves that `(-A1)`, `(A3+χ²)`, `(±B2)` or `(Z8 blank)` take away or add."""
    change = 0
    for part in re.split(r" ?; ?|,? (?=[-−–±+])", remark):
        named = re.split(r", ?|\.", re.sub(r",? blank\??$", "", part[1:]))
        if part.startswith(("-", "−", "–")) and all(re.fullmatch(_LEAF, leaf) and "-" not in leaf for leaf in named):
            change -= len(named)
        elif added := re.fullmatch(rf"(?:{_LEAF})? ?\+ ?(?:χ|\[?chi\]?)?\^?([0-9{_RAISED}]{{1,2}})", part):
            change += int(added[1].translate(_LOWERED))
        elif not re.match(r"±|[^-−–+]*\b(?:blanks?|bl\.|blanc[oa]s?|(?:mis)?signed)", part):
            raise _Unreadable("unknown_remark")
    return change


def _run(match: re.Match[str], remarks: list[str], written: str) -> Run:
    count = match["count"].translate(_LOWERED).strip()
    if len(count) > 30:
        raise _Unreadable("too_many")
    pattern, sign, amount = re.split(r"([-+]|$)", count, maxsplit=1)
    sizes = tuple(map(int, pattern.split("/")))
    gatherings = _gatherings(match["first"], match["last"])
    if not all(0 < size <= MOST_LEAVES for size in sizes) or int(amount or 0) > MOST_LEAVES:
        raise _Unreadable("impossible_count")
    if len(sizes) > gatherings:
        raise _Unreadable("nothing_alternates")
    if sign and gatherings > 1:
        raise _Unreadable("which_gathering")
    run = Run(written, gatherings, sizes, int(sign + amount or 0) + sum(map(_remark, remarks)))
    if run.leaves < 1:
        raise _Unreadable("impossible_count")
    return run


def _match(typed: str, at: int) -> re.Match[str] | None:
    return _NUMBERED.match(typed, at) or _LETTERED.match(typed, at)


def read_signatures(typed: str) -> Collation:
    label = _LABEL.match(typed)
    size = _FORMAT.match(typed, label.end() if label else 0)
    start = at = size.end() if size else 0
    end = len(_SIGNING.sub("", typed).rstrip(". "))
    runs: list[Run] = []
    incomplete = False
    while at < end:
        if volume := _VOLUME.match(typed, at):
            at = volume.end()
        # A cross is also a signature (+4, ++4): only before another mark does it stand for lost leaves.
        if not runs and (lost := re.compile(r"\+ ?(?=[0-9]*[^\W\d_⁰¹²³⁴-⁹]|[\[¶§*†])").match(typed, at)):
            incomplete, at = True, lost.end()
        match = _match(typed, at)
        try:
            if match is None:
                raise _Unreadable("no_count")
            after, remarks = match.end(), []
            while remark := _REMARK.match(typed, after):
                remarks.append(remark[1])
                after = remark.end()
            run = _run(match, remarks, typed[at:after])
            if typed[after:end].strip() == "+":
                incomplete, after = True, end
            if after < end and typed[after] not in " ,;" and typed[after - 1] not in _RAISED:
                raise _Unreadable("no_count")
        except _Unreadable as reason:
            stop = re.compile(r"[,; ]|$").search(typed, match.end() if match else at)
            raise refusal(typed, at, stop.start() if stop else end, text(f"early.counting.{reason}")) from None
        runs.append(run)
        gap = _GAP.match(typed, after)
        at = gap.end() if gap else after
    if not runs:
        raise InputError(text("early.counting.no_count"))
    return Collation(tuple(runs), incomplete, typed[start:end].rstrip(",; "))
