"""Titles in more than one language: the parallel-title table."""

from knowledge.decision import table
from knowledge.language.detect import guess_language
from knowledge.shelf import text
from knowledge.text import Text
from knowledge.titles.findings import Difference
from knowledge.titles.split import Title

TABLE = "titles.parallel.order"
BY_SYMMETRY = "titles.parallel.by_symmetry"


def titles_of(title: Title) -> str:
    return " = ".join(one.full_proper for one in (title, *title.parallels))


def by_the_table(old: Title, new: Title, old_proper_now: str, language: str) -> Difference:
    """`old_proper_now` is "proper", "parallel" or "gone".

    The verdict needs no language. The language only picks the cell to cite: a title in a third one takes the
    place of Spanish, unless it stands beside a Spanish one.
    """
    others = [one.full_proper for one in (*old.parallels, new, *new.parallels) if one.full_proper != old.full_proper]
    own = guess_language(old.full_proper) or language
    beside = guess_language(others[0]) if others else ""
    first, second = ("eu", "es") if own == "baq" or (own != "spa" and beside == "spa") else ("es", "eu")
    was = f"{first} = {second}" if old.parallels else first
    now = {
        "proper": f"{first} = {second}" if new.parallels else first,
        "parallel": f"{second} = {first}",
        "gone": second,
    }[old_proper_now]
    row = table(TABLE).decide(was=was, now=now)
    explanation = text(f"titles.parallel.{old_proper_now}_{row.then}")
    if row.rule == BY_SYMMETRY or {own, beside} - {"", "spa", "baq"}:
        explanation = Text.join("; ", (explanation, text("titles.parallel.symmetry")))
    cited = "major.1" if row.then == "two" else "minor.7"
    return Difference(titles_of(old), titles_of(new), cited, explanation, "parallel")
