"""An issue's number and date, as 362, 590 and the notes record them.

>>> issue = parse_issue("Número 85, marzo de 2020")
>>> issue.designation, issue.inline, issue.year, issue.number
('N. 85 (marzo 2020)', 'n. 85 (marzo 2020)', '2020', 85)
"""

import re
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from knowledge.notation.chronology import ordinal, read_chronology
from knowledge.notation.tokens import Token, shape, tokenise
from knowledge.shelf import text
from knowledge.text import InputError, Text, clean

LONGEST_DESIGNATION = 400
_MOST_HYPHENS = 8  # before the one that ends the first issue

# The levels of an enumeration, tried in this order at each place. The letters are the kinds of `tokens`.
_LEVEL = re.compile(
    r"""
    (?P<series>Q)
    |(?P<number_first>[NO](?:[jt][NO])*CW?(?![NOL](?![CP])(?!c*M))|Y(?:j[YN])?C(?![NOLY]))
    |(?P<caption_first>W?CW*[NOLY](?:j[NOLY]|t[NOL](?!c*M)|(?<=Y)tY)*(?:W(?![NYL]))?)
    |(?P<caption_alone>W*C(?:W(?!Y))*)
    |(?P<unknown_caption>W+[NL](?:j[NL])*(?!c*[MP]))
    """,
    re.VERBOSE,
)
_DATED = re.compile("[MSPDY]")
_BARE_NUMBER = re.compile(r"(?:Lj)?[NO](?:j[NOL])*(?:jY)?W?")
_IN_A_DATE = re.compile(r"[NO](?:[jt]c*[NO])?c*[MP]|[NO]jY")
_YEAR_THEN_NUMBER = re.compile(r"Y(?:j[YN])?(?=,?(?:C[NOL]|[NO]C|N(?:$|\()))")
_NAME = re.compile("W+(?=,)")
_OUTSIDE_PARENTHESES = r"(?![^()]*\))"


class Issue(NamedTuple):
    designation: str  # at the head of a statement: N. 85 (marzo 2020)
    inline: str  # inside one, and after the hyphen of a 362: n. 85 (marzo 2020)
    year: str  # the first, if it has any
    number: int | None  # the lowest level of its numbering; the first of a double issue
    language: str
    end_year: str = ""  # 2020 for 2019/2020; the same as `year` for most
    enumeration: str = ""  # n. 85
    chronology: str = ""  # marzo 2020
    levels: tuple[int, ...] = ()  # (3, 85) for "v. 3, n. 85"
    month: int = 0
    doubts: tuple[Text, ...] = ()  # what was guessed, for the cataloguer to check
    parallels: tuple["Issue", ...] = ()  # after " = "; `designation` and `inline` include them


class _Level(NamedTuple):
    text: str
    number: int | None = None
    years: tuple[int, ...] = ()  # where the year itself numbers the issue: "1995, n. 1", "curso 2019/20"
    aside: bool = False  # a second number, in parentheses


@lru_cache(maxsize=256)
def parse_issue(typed: str, language: str = "") -> Issue:
    """One issue, as it stands on the item or as it is already recorded."""
    statements = [statement.rstrip("- ") for statement in _split(_tidy(typed), " ?= ?")]
    if any(len(_ends(statement)) > 1 for statement in statements):
        raise InputError(text("notation.numbering.one_issue", typed=clean(typed)))
    first, *parallels = [_single(statement, language) for statement in statements]
    if not parallels:
        return first
    issues = [first, *parallels]
    dated = next((issue for issue in issues if issue.year), first)
    return first._replace(
        designation=" = ".join(issue.designation for issue in issues),
        inline=" = ".join(issue.inline for issue in issues),
        year=dated.year,
        end_year=dated.end_year,
        doubts=tuple(doubt for issue in issues for doubt in issue.doubts),
        parallels=tuple(parallels),
    )


def run_of(first: Issue | None, last: Issue | None = None) -> str:
    """362 $a: `N. 1 (1999)-`, `N. 1 (1999)-n. 84 (2019)`, `-v. 47 (1965)`; parallel numberings each get their own."""
    starts, ends = _statements(first, "designation"), _statements(last, "inline")
    if first and last and first.inline == last.inline:
        return first.designation
    count = max(len(starts), len(ends))
    starts, ends = starts + [""] * (count - len(starts)), ends + [""] * (count - len(ends))
    return " = ".join(f"{start}-{end}" for start, end in zip(starts, ends, strict=True))


def normalise(typed: str, language: str = "") -> tuple[str, list[Issue]]:
    """An issue or a whole 362, with its runs, new sequences and parallels; and the issues that it names."""
    issues: list[Issue] = []
    sequences: list[str] = []
    for sequence in _split(_tidy(typed), " ; "):
        statements = []
        for statement in _split(sequence, " ?= ?"):
            ends = [_single(end, language) if end else None for end in _ends(statement)]
            named = [end for end in ends if end]
            if not named:
                raise InputError(text("notation.numbering.nothing", typed=clean(typed)))
            if named[0].year and named[-1].end_year and named[-1].end_year < named[0].year:
                raise InputError(text("notation.numbering.backwards", first=named[0].year, last=named[-1].end_year))
            issues += named
            head = ends[0] and (ends[0].inline if sequences else ends[0].designation)
            statements.append("-".join([head or "", *(end.inline if end else "" for end in ends[1:])]))
        sequences.append(" = ".join(statements))
    return " ; ".join(sequences), issues


def _statements(issue: Issue | None, form: str) -> list[str]:
    if issue is None:
        return []
    whole: str = getattr(issue, form)
    return _split(whole, " = ") if issue.parallels else [whole]


def _tidy(typed: str) -> str:
    typed = re.sub("[‐-―−]", "-", clean(typed))
    if len(typed) > LONGEST_DESIGNATION:
        raise InputError(text("common.too_long", length=len(typed), limit=LONGEST_DESIGNATION))
    return typed


def _split(typed: str, separator: str) -> list[str]:
    return [part.strip() for part in re.split(separator + _OUTSIDE_PARENTHESES, typed)]


def _ends(statement: str) -> list[str]:
    """A run's first and last issue, either of which may be empty; or just the one issue."""
    statement = re.sub(r"(?<=-)\.$", "", statement)
    for hyphen in islice(re.finditer("-" + _OUTSIDE_PARENTHESES, statement), _MOST_HYPHENS):
        start, end = statement[: hyphen.start()].strip(), statement[hyphen.end() :].strip()
        if not start or not end or (start.rstrip("]").endswith(")") and "(" in start[1:]) or _restarts(start, end):
            return [start, end]
    return [statement]


def _restarts(start: str, end: str) -> bool:
    """Whether the numbering begins again after a hyphen, as in `N. 1-n. 8` or `1986, 10-1989, 12`."""
    if all(re.fullmatch(r"[\d\[\]]{4,6}(?:/\d+|,[\w. ]*\d)", side) for side in (start, end)):
        return True
    before, after = (tokenise(side, "")[0] for side in (start, end))
    captions = {token.text for token in before if token.kind == "C"}
    has_caption = re.match("[NO]?C", shape(after))
    if not has_caption or not before:
        return False
    undated_start = captions or not _DATED.search(shape(before)) or "(" not in end
    return after[has_caption.end() - 1].text in captions or not undated_start


def _single(typed: str, language: str) -> Issue:
    inner = typed.strip(" .,") if not typed.endswith(".") or typed[-2:-1] in ")]" else typed
    if re.fullmatch(r"\[(?:[^\[\]]|\[[^\[\]]*\])+\]", inner):
        issue = _single(inner[1:-1], language)
        return issue._replace(designation=f"[{issue.designation}]", inline=f"[{issue.inline}]")
    tokens, language = tokenise(inner, language)
    levels, dated = _levels(_with_hyphens_read(tokens), language)
    date = read_chronology(dated, language)
    if levels and "(" not in inner and set(shape(dated)) == {"W"}:
        # Words with nothing of a date about them name the issue. A misspelt month keeps its doubt.
        levels.append(_Level(date.text))
        date = date._replace(text="")
    if not re.search("[NOYDMSL]|CW|WC", shape(tokens)):
        raise InputError(text("notation.numbering.nothing", typed=typed))
    enumeration = "".join(f" ({level.text})" if level.aside else f", {level.text}" for level in levels).lstrip(", ")
    inline = f"{enumeration} ({date.text})" if enumeration and date.text else enumeration or date.text
    if not inline or inline.count("[") != inline.count("]"):
        raise InputError(text("notation.numbering." + ("brackets" if inline else "nothing"), typed=typed))
    years = date.years or tuple(year for level in levels for year in level.years)
    numbers = tuple(level.number for level in levels if level.number is not None and not level.aside)
    return Issue(
        _at_the_head(inline),
        inline,
        str(years[0]) if years else "",
        numbers[-1] if numbers else None,
        language,
        str(years[-1]) if years else "",
        enumeration,
        date.text,
        numbers,
        date.month,
        date.doubts,
    )


def _at_the_head(inline: str) -> str:
    head = re.sub(r"^(\[?)v\. ", r"\1vol. ", inline)
    return re.sub(r"^\[?[^\W\d]", lambda first: first[0].upper(), head)


def _with_hyphens_read(tokens: list[Token]) -> list[Token]:
    """A hyphen or slash joins like with like (`mayo - junio`); elsewhere it only separates (`Nº 5 - 2020`)."""
    read = list(tokens)
    kinds = shape(tokens)
    for place, token in enumerate(tokens):
        if token.kind in "jk":
            pair, after = kinds[max(place - 1, 0) : place] + kinds[place + 1 : place + 2], kinds[place + 1 :]
            numbered = re.search("C[NOL]$", kinds[:place]) and re.match("[NO]c*[MP]", after)
            in_date = re.search("[MSPD]", kinds[:place]) and re.search("[MSPD]", after) and "C" not in pair
            alike = pair in ("NN", "OO", "YY", "LL", "MM", "SS") and not (numbered and token.kind == "k")
            tight = token.kind == "j" and pair in ("NY", "YN", "NL", "LN", "NO", "ON")
            read[place] = token._replace(kind="j" if alike or tight or in_date else ",")
    return read


def _levels(tokens: list[Token], language: str) -> tuple[list[_Level], list[Token]]:
    """The levels of the enumeration, and the tokens left over for the date."""
    kinds = shape(tokens)
    levels: list[_Level] = []
    dated: list[Token] = []
    place = 0
    while place < len(tokens):
        before = kinds[:place]
        # In "urtarrilaren 31, 5. zk." the 31 is a day, whatever follows it.
        follows_date = (
            re.search("[MSP]c*$|[MP][NO][jt]$|Yj$|[NO][jt]c*$", before) and "C" not in kinds[place : place + 2]
        )
        if not follows_date and (match := _LEVEL.match(kinds, place)):
            levels.append(_level(tokens[place : match.end()], match.lastgroup or "", language))
        elif match := None if dated else _YEAR_THEN_NUMBER.match(kinds, place):
            year = read_chronology(tokens[place : match.end()], language)
            levels.append(_Level(year.text, years=year.years))
        elif not follows_date and not _IN_A_DATE.match(kinds, place) and (match := _BARE_NUMBER.match(kinds, place)):
            run = tokens[place : match.end()]
            aside = bool(levels) and before.endswith("(")
            if _is_short_year(run, aside, kinds) or (dated and before.endswith("M,")):
                dated += run
            else:
                number = next(token.value for token in run if token.kind in "NO")
                levels.append(_Level(_joined(run), number, aside=aside))
        elif (match := _NAME.match(kinds, place)) and not dated:
            levels.append(_Level(_joined(tokens[place : match.end()])))
        elif tokens[place].kind not in "()," or dated:
            dated.append(tokens[place]._replace(kind=",") if tokens[place].kind in "()" else tokens[place])
        place = match.end() if match else place + 1
    return levels, dated


def _is_short_year(run: list[Token], aside: bool, kinds: str) -> bool:
    """`Vol. 1 (83)`: two figures in parentheses that are too high to be an issue of the volume."""
    return aside and len(run[0].text) == 2 and run[0].value > 52 and not _DATED.search(kinds)


def _level(run: list[Token], form: str, language: str) -> _Level:
    numbers = [token for token in run if token.kind in "NOY"]
    caption = next((token for token in run if token.kind == "C"), None)
    if caption and caption.word and caption.word.group == "years" and numbers and numbers[0].kind == "Y":
        span = read_chronology([token for token in run if token.kind in "YNjt"], language)
        words = _joined([token for token in run if token.kind in "CW"])
        stop = "." if len(span.years) == 1 else ""
        written = f"{span.text}{stop} {words}" if form == "number_first" else f"{words} {span.text}"
        return _Level(written, years=span.years)
    if form == "number_first" and caption:
        spoken = caption.word.language if caption.word else language
        # In Basque a number before its noun is always an ordinal; a double one takes the full stop once.
        ordinals = numbers[-1:] if spoken == "baq" else numbers
        run = [
            token._replace(text=ordinal(token, caption.text, spoken), before="", after="", kind="N")
            if any(token is other for other in ordinals)
            else token
            for token in run
        ]
    years = tuple(token.value for token in numbers[1:] if token.kind == "Y" and numbers[0].kind != "Y")
    return _Level(_joined(run), numbers[0].value if numbers else None, years)


def _joined(run: list[Token]) -> str:
    written = ""
    for previous, token in zip([None, *run], run, strict=False):
        if token.kind in "jt":
            written += token.text if token.kind == "j" else "-"
        else:
            space = " " if previous and previous.kind not in "jt" else ""
            written += space + token.shown(str(token.value) if token.kind == "O" else "")
    return written
