"""The 580 notes that say what a display constant cannot.

>>> complex_note("split_into", ["Kobie. Paleoantropología", "Kobie. Ciencias naturales"], "spa")
'Escindida en: Kobie. Paleoantropología; y en: Kobie. Ciencias naturales'
"""

from collections.abc import Sequence

from knowledge.basque_suffix import after_title, attach
from knowledge.shelf import wording

# Spanish repeats the preposition before the last title.
_LAST_JOINED = {"merger_of": "of", "split_into": "into", "merged_with": "with"}


def complex_note(kind: str, titles: Sequence[str], language: str, result: str = "", year: str = "") -> str:
    """`kind` is `merger_of`, `merged_with` (into `result`), `split_into`, `absorbed` or `absorbed_by`;
    with a `year`, also `absorbed_part`, `part_absorbed_by`, `superseded_by` and `only_online`.

    The titles are as `links.cited` gives them.
    """
    listed = _listed(titles, wording(f"linking.notes.and_{_LAST_JOINED.get(kind, 'plain')}", language))
    if language == "baq" and kind == "merged_with":
        listed = after_title(listed, "rekin")
    if year and kind not in _LAST_JOINED:
        when = attach(year, "tik" if kind in ("superseded_by", "only_online") else "an") if language == "baq" else year
        return wording(f"linking.notes.{kind}_dated", language, titles=listed, year=when)
    return wording(f"linking.notes.{kind}", language, titles=listed, result=result)


def _listed(titles: Sequence[str], before_last: str) -> str:
    return "; ".join(titles[:-1]) + before_last + titles[-1] if len(titles) > 1 else "".join(titles)
