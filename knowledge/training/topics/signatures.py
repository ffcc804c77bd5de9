"""Signatures: the leaves in a formula or a pagination, and the formula for a run of gatherings."""

from typing import NamedTuple

from knowledge.display import Fields, Paragraph
from knowledge.marc.record import field
from knowledge.shelf import Data, text
from knowledge.text import Text
from knowledge.training.chance import Chance
from knowledge.training.exercise import Exercise, slips
from knowledge.training.topics import as_choice

ALPHABET = "ABCDEFGHIKLMNOPQRSTVXYZ"
_UNITS = r"(h|hojas?|orri|leaves|leaf)\.?$"


class Run(NamedTuple):
    written: str
    sum: str
    leaves: int
    modern_extra: int = 0  # what counting J, U and W would add


def _said(name: str, /, **slots: object) -> Text:
    return text(f"training.signatures.{name}", **slots)


def _run(gatherings: int, size: int, doubled: bool = False) -> Run:
    last = ALPHABET[gatherings - 1]
    skipped = ord(last) - ord("A") + 1 - gatherings
    written = f"Aa-{last}{last.lower()}{size}" if doubled else f"A-{last}{size}"
    return Run(written, f"{gatherings} × {size}", gatherings * size, skipped * size)


def _single(signature: str, size: int, lacking: int = 0) -> Run:
    if lacking:
        return Run(f"{signature}{size}-{lacking}", f"{size} - {lacking}", size - lacking)
    return Run(f"{signature}{size}", str(size), size)


def _runs(kind: str, chance: Chance) -> list[Run]:
    size, gatherings = chance.pick((4, 6, 8)), chance.between(10, 21)
    preliminary = _single(chance.pick("¶*§"), chance.pick((2, 4, 6, 8)))
    if kind == "second_alphabet":
        return [preliminary, _run(len(ALPHABET), size), _run(chance.between(2, 14), size, doubled=True)]
    if kind == "lacking":
        return [preliminary, _run(gatherings, size), _single(ALPHABET[gatherings], size, 1)]
    if kind == "alternating":
        pairs = gatherings // 2
        run = _run(2 * pairs, 6)  # 8 and 4 by turns are 6 on average
        return [preliminary, run._replace(written=f"A-{ALPHABET[2 * pairs - 1]}8/4", sum=f"{pairs} × (8 + 4)")]
    return [preliminary, _run(gatherings, size), _single(ALPHABET[gatherings], size - 2)]


def build(kind: str, data: Data, chance: Chance) -> Exercise:
    if kind == "pagination":
        return _pagination(chance)
    if kind == "formula":
        return _formula(chance)
    runs = _runs(kind, chance)
    formula, leaves = ", ".join(run.written for run in runs), sum(run.leaves for run in runs)
    return Exercise(
        _said("prompt"),
        (Fields((field("597", "##", ("a", f"Sign.: {formula}")),)),),
        Text.literal(leaves),
        Text.literal(f"{'; '.join(f'{run.written}: {run.sum}' for run in runs)} → {leaves}."),
        slips(
            leaves,
            (leaves + sum(run.modern_extra for run in runs), _said("alphabet")),
            (leaves - runs[0].leaves, _said("symbols")),
            (2 * leaves, _said("pages")),
            *([(leaves + 1, _said("lacking"))] if kind == "lacking" else []),
        ),
        lead_in=_UNITS,
        built={"calculator": "signatures", "typed": formula, "leaves": leaves},
    )


def _pagination(chance: Chance) -> Exercise:
    before, pages, plates = 2 * chance.between(2, 12), 2 * chance.between(30, 290), chance.between(2, 12)
    extent, leaves = f"[{before}], {pages} p., [{plates}] h. de lám.", (before + pages) // 2
    return Exercise(
        _said("pagination_prompt"),
        (Fields((field("300", "##", ("a", extent)),)),),
        Text.literal(leaves),
        Text.join(" ", [f"({before} + {pages}) / 2 = {leaves}.", _said("plates")]),
        slips(
            leaves, (leaves + plates, _said("plates")), (2 * leaves, _said("pages")), (pages // 2, _said("unnumbered"))
        ),
        lead_in=_UNITS,
        built={"calculator": "leaves", "typed": extent, "leaves": leaves},
    )


def _formula(chance: Chance) -> Exercise:
    size, gatherings, symbol = chance.pick((4, 6, 8)), chance.between(10, 22), chance.pick("¶*§")
    first, run = _single(symbol, chance.pick((2, 4, 6, 8))), _run(gatherings, size)
    answer = f"{first.written}, {run.written}"
    wrong = slips(
        answer,
        (f"{first.written}, A-{chr(ord('A') + gatherings - 1)}{size}", _said("alphabet")),
        (f"{symbol}{2 * first.leaves}, {_run(gatherings, 2 * size).written}", _said("pages")),
        (run.written, _said("symbols")),
    )
    seen = _said("gatherings", symbol=symbol, first=first.leaves, count=gatherings, size=size)
    exercise = Exercise(
        _said("formula_prompt"),
        (Paragraph(seen),),
        Text.literal(answer),
        _said("nth_letter", count=gatherings, letter=ALPHABET[gatherings - 1]),
        wrong,
        built={"calculator": "signatures", "typed": answer, "leaves": first.leaves + run.leaves},
    )
    return as_choice(exercise, chance)
