"""What the library's own catalogue may already have."""

from knowledge.interview.context import Hit
from knowledge.interview.talk import Talk
from knowledge.shelf import text

CLOSE_ENOUGH = 85  # the index scores the very same title 100
MOST_SHOWN = 3


def close_matches(talk: Talk, query: str, most: int = MOST_SHOWN) -> list[Hit]:
    catalogue = talk.context.catalogue
    return [hit for hit in catalogue.find(query, most) if hit.score >= CLOSE_ENOUGH] if catalogue and query else []


def warn_of(talk: Talk, hits: list[Hit], rule: str = "") -> None:
    if hits:
        records = "; ".join(f"{hit.title} [{hit.id}]" for hit in hits[:MOST_SHOWN])
        talk.notice(text("known.maybe_catalogued", records=records), rule, "warning")
