"""Add records to the index. The work is done on a copy, which takes the index's place only when it is complete."""

import fcntl
import os
import shutil
import sqlite3
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from knowledge.catalogue import entries, store
from knowledge.marc.record import Record
from knowledge.shelf import text
from knowledge.text import InputError

OUTCOMES = ("added", "updated", "repeated", "deleted", "unnumbered", "not_bibliographic")

_NOT_BIBLIOGRAPHIC = "quvwxyz"  # leader/06: community information, holdings, classification, authority
_DERIVE = """
DELETE FROM headings;
INSERT INTO headings SELECT kind, key, shown, count(*) FROM mentions WHERE shown != '' GROUP BY kind, key, shown;
CREATE VIRTUAL TABLE temp.vocabulary USING fts5vocab (main, search, row);
DELETE FROM words;
INSERT INTO words SELECT term, doc FROM temp.vocabulary;
DELETE FROM spellings;
INSERT INTO spellings SELECT substr(word, 1, 1) || '-', length(word), group_concat(word, ' ') FROM words GROUP BY 1, 2;
INSERT INTO spellings SELECT '-' || substr(word, -1), length(word), group_concat(word, ' ') FROM words GROUP BY 1, 2;
"""
_TITLES_A_RECORD = 256


class _Import:
    def __init__(self, database: sqlite3.Connection) -> None:
        self.database = database
        self.counts: Counter[str] = Counter()
        (self._last_old,) = database.execute("SELECT coalesce(max(n), 0) FROM records").fetchone()

    def take(self, record: Record) -> None:
        if record.leader[6] in _NOT_BIBLIOGRAPHIC:
            self.counts["not_bibliographic"] += 1
            return
        record_id = entries.identifier(record)
        old = self.database.execute("SELECT n FROM records WHERE id = ?", [record_id]).fetchone()
        if old:
            self._remove(old[0])
        if record.leader[5] == "d":
            self.counts["deleted"] += 1
            return
        self.counts["added" if not old else "updated" if old[0] <= self._last_old else "repeated"] += 1
        self.counts["unnumbered"] += not record.id
        self._add(record_id, record)

    def _add(self, record_id: str, record: Record) -> None:
        title = entries.title_proper(record)
        own = entries.own_keys(record, title)
        n = self.database.execute("INSERT INTO records VALUES (NULL, ?, ?)", [record_id, title]).lastrowid or 0
        self.database.execute("INSERT INTO contents VALUES (?, ?)", [n, store.pack(record)])
        keys = list(entries.titles(record, own).items())[:_TITLES_A_RECORD]
        self.database.executemany(
            "INSERT INTO titles VALUES (?, ?, ?, ?)",
            [
                ((len(key) << store.LENGTH_SHIFT) + n * _TITLES_A_RECORD + place, n, key, main)
                for place, (key, main) in enumerate(keys)
            ],
        )
        mentions = [(n, *mention) for mention in entries.mentions(record, title, own)]
        self.database.executemany("INSERT INTO mentions VALUES (?, ?, ?, ?)", mentions)

    def _remove(self, n: int) -> None:
        self.database.execute("DELETE FROM records WHERE n = ?", [n])
        for table in ("contents", "titles", "mentions"):
            self.database.execute(f"DELETE FROM {table} WHERE record = ?", [n])

    def finish(self) -> None:
        # The full-text index is only fast to fill in row order, so it is made afresh rather than kept up.
        self.database.execute("INSERT INTO search (search) VALUES ('rebuild')")
        self.database.execute("INSERT INTO search (search) VALUES ('optimize')")
        self.database.executescript(_DERIVE)
        self.database.commit()
        (self.counts["total"],) = self.database.execute("SELECT count(*) FROM records").fetchone()


@contextmanager
def _only_importer(path: Path) -> Iterator[None]:
    """Two imports at once would each start from the old index, and one would be lost."""
    descriptor = os.open(f"{path}.lock", os.O_RDONLY | os.O_CREAT, 0o666)
    try:
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(text("catalogue.busy", path=path)) from None
        except OSError:
            pass  # some network folders have no locks
        yield
    finally:
        os.close(descriptor)


def _fill(copy: Path, records: Iterable[Record], is_new: bool) -> Counter[str]:
    with closing(sqlite3.connect(copy)) as database:
        # No journal: a copy that fails is thrown away.
        database.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -64000;")
        if is_new:
            database.executescript(store.SCHEMA)
        work = _Import(database)
        for record in records:
            work.take(record)
        work.finish()
    with open(copy, "rb") as file:
        os.fsync(file.fileno())
    return work.counts


def import_records(path: Path, records: Iterable[Record], replace: bool = False) -> Counter[str]:
    """How many records had each of the `OUTCOMES`, and the `total` now in the index.

    With `replace`, what the index held is dropped. Trouble with the file system comes out as `OSError`.
    """
    path = Path(os.path.realpath(path))
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    copy = path.with_name(f"{path.name}.part")
    with _only_importer(path):
        try:
            copy.unlink(missing_ok=True)  # left by an import that was killed
            keeps_old = path.exists() and not replace
            if path.exists() and not os.access(path, os.W_OK):
                raise InputError(text("catalogue.read_only", path=path))
            if keeps_old:
                store.connect(path).close()
                shutil.copyfile(path, copy)
            counts = _fill(copy, records, is_new=not keeps_old)
            if replace and not counts["total"]:
                raise InputError(text("catalogue.would_empty"))
            if path.exists():  # whoever could read the old index can read the new one
                shutil.copymode(path, copy)
                with suppress(OSError):
                    os.chown(copy, -1, path.stat().st_gid)
            os.replace(copy, path)
        except sqlite3.OperationalError as error:
            raise InputError(text("catalogue.cannot_write", path=path, cause=error)) from None
        except sqlite3.DatabaseError:
            raise store.damaged_index(path) from None
        finally:
            with suppress(OSError):
                copy.unlink()
    return counts
