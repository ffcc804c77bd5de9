"""Looking things up in the index."""

import re
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from knowledge.catalogue import store
from knowledge.catalogue.keys import number_key, title_key
from knowledge.interview.context import Hit
from knowledge.marc.record import Record
from knowledge.text import clean

if TYPE_CHECKING:
    from knowledge.catalogue.search import Search

SAME = 100.0
SAME_AS_VARIANT = 98.0

_STANDARD_NUMBER = re.compile("[0-9]{7,12}[0-9x]")
_MOST_NAMESAKES = 500
_COMPLETIONS_RANKED = 300


class Index:
    """A `Catalogue`. Any method raises `InputError` if the file turns out to be damaged."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._database = store.connect(path)
        # A conversation runs again from the top after every answer, and asks the same things each time.
        self._remembered = lru_cache(maxsize=256)(self._find)

    def close(self) -> None:
        self._database.close()

    def find(self, query: str, limit: int = 10) -> list[Hit]:
        """By control number, ISSN, ISBN, legal deposit or title, best first."""
        return list(self._remembered(clean(query), limit))

    def record(self, record_id: str) -> Record | None:
        with self._reading():
            query = "SELECT packed FROM records JOIN contents ON record = n WHERE id = ?"
            row = self._database.execute(query, [clean(record_id)]).fetchone()
            return store.unpack(row[0]) if row else None

    def complete(self, kind: str, typed: str, limit: int = 10) -> list[str]:
        """`titles`, `names` or `subjects` that go on from what has been typed: the most used first."""
        start = title_key(clean(typed))
        if not start:
            return []
        start += " " if typed[-1].isspace() else ""
        query = """
            SELECT shown FROM (SELECT * FROM headings WHERE kind = ? AND key >= ? AND key < ? LIMIT ?)
            GROUP BY shown ORDER BY max(uses) DESC, min(key) LIMIT ?"""
        with self._reading():
            rows = self._database.execute(query, [kind, start, start + "\U0010ffff", _COMPLETIONS_RANKED, limit])
            return [shown for (shown,) in rows]

    def exactly(self, query: str) -> list[str]:
        """Control numbers of the records that have this very number or main title."""
        return list(dict.fromkeys(self._numbered(query) + self._titled(query, main=True)))

    def linking_to(self, key: str) -> list[str]:
        """Control numbers of the records whose 780 or 785 has this `number_key` or `title_key`."""
        return self._mentioning("link", key)

    def _numbered(self, typed: str) -> list[str]:
        with self._reading():
            itself = [hit.id for hit in self._hits("id", {typed: SAME})]
        key = number_key(typed) if any(map(str.isdigit, typed)) else ""
        return itself + self._mentioning("number", key)

    def _titled(self, title: str, main: bool) -> list[str]:
        query = "SELECT id FROM titles JOIN records ON records.n = record WHERE key = ? AND main = ? LIMIT ?"
        with self._reading():
            return [found for (found,) in self._database.execute(query, [title_key(title), main, _MOST_NAMESAKES])]

    def _mentioning(self, kind: str, key: str) -> list[str]:
        query = "SELECT id FROM mentions JOIN records ON n = record WHERE kind = ? AND key = ? AND shown = '' LIMIT ?"
        with self._reading():
            return [found for (found,) in self._database.execute(query, [kind, key, _MOST_NAMESAKES])]

    @cached_property
    def _search(self) -> "Search":
        from knowledge.catalogue.search import Search

        return Search(self._database)

    def _find(self, query: str, limit: int) -> list[Hit]:
        if not query:
            return []
        with self._reading():
            exact = dict.fromkeys(self.exactly(query), SAME)
            variants = {found: SAME_AS_VARIANT for found in self._titled(query, main=False) if found not in exact}
            hits = self._hits("id", dict(list((exact | variants).items())[:limit]))
            # The halves of an ISSN are not words of a title; 1984 may be both a control number and a title.
            only_number = (self._numbered(query) and not query.isdigit()) or _STANDARD_NUMBER.fullmatch(
                number_key(query)
            )
            if len(hits) < limit and not only_number:
                scores = self._search.scores(query, limit)
                best = sorted(scores, key=lambda n: (-scores[n], n))[:limit]
                near = self._hits("n", {n: round(scores[n], 1) for n in best})
                hits += [hit for hit in near if hit.id not in exact and hit.id not in variants]
            return hits[:limit]

    def _hits(self, column: str, scores: dict[str, float] | dict[int, float]) -> list[Hit]:
        query = f"SELECT id, title FROM records WHERE {column} = ?"
        return [
            Hit(found, title, score)
            for value, score in scores.items()
            for found, title in self._database.execute(query, [value])
        ]

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, zlib.error):
            raise store.damaged_index(self.path) from None


def open_index(path: Path) -> Index | None:
    """None if there is no index; `InputError` if it is damaged, or from a later release."""
    return Index(path) if path.exists() else None
