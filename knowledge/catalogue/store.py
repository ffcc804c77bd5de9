"""The index file: its layout, and how a record is kept in it.

An import never changes the file in place; it replaces it. So readers need no locks and no right to write.
"""

import json
import sqlite3
import zlib
from pathlib import Path

from knowledge.marc.record import Field, Record
from knowledge.shelf import text
from knowledge.text import InputError

VERSION = 1
APPLICATION = 0x4B544C47  # "KTLG"

# A title's row number starts with its length, so the full-text index gives the shortest matches first without sorting.
LENGTH_SHIFT = 40

SCHEMA = f"""
PRAGMA application_id = {APPLICATION};
PRAGMA user_version = {VERSION};
CREATE TABLE records (n INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT NOT NULL UNIQUE, title TEXT NOT NULL);
CREATE TABLE contents (record INTEGER PRIMARY KEY, packed BLOB NOT NULL);
CREATE TABLE titles (n INTEGER PRIMARY KEY, record INTEGER NOT NULL, key TEXT NOT NULL, main INTEGER NOT NULL);
CREATE INDEX titles_by_record ON titles (record);
CREATE INDEX titles_by_key ON titles (key);
CREATE VIRTUAL TABLE search USING fts5 (
    key, content = titles, content_rowid = n, tokenize = ascii, detail = none, columnsize = 0
);
-- kind: number (what the record is known by), link (what its 780 and 785 point at), titles, names or subjects.
CREATE TABLE mentions (
    record INTEGER, kind TEXT, key TEXT, shown TEXT, PRIMARY KEY (record, kind, key, shown)
) WITHOUT ROWID;
CREATE INDEX mentions_by_key ON mentions (kind, key) WHERE shown = '';
-- These three are derived from the others at the end of each import.
CREATE TABLE headings (kind TEXT, key TEXT, shown TEXT, uses INTEGER, PRIMARY KEY (kind, key, shown)) WITHOUT ROWID;
CREATE TABLE words (word TEXT PRIMARY KEY, uses INTEGER) WITHOUT ROWID;
-- edge: a first letter and a hyphen, or a hyphen and a last letter.
CREATE TABLE spellings (edge TEXT, length INTEGER, words TEXT, PRIMARY KEY (edge, length));
"""


def damaged_index(path: Path) -> InputError:
    return InputError(text("catalogue.damaged", path=path))


def connect(path: Path) -> sqlite3.Connection:
    """For reading. The connection goes on seeing the same index even if an import replaces the file."""
    try:
        # The full-screen front end asks for completions from another thread.
        connection = sqlite3.connect(
            f"{path.absolute().as_uri()}?immutable=1&mode=ro", uri=True, check_same_thread=False
        )
    except sqlite3.Error:
        raise InputError(text("catalogue.unreadable", path=path)) from None
    try:
        (application,) = connection.execute("PRAGMA application_id").fetchone()
        (version,) = connection.execute("PRAGMA user_version").fetchone()
    except sqlite3.Error:
        application = version = 0
    if application == APPLICATION and version <= VERSION:
        return connection
    connection.close()
    raise InputError(text("catalogue.newer", path=path)) if application == APPLICATION else damaged_index(path)


def pack(record: Record) -> bytes:
    return zlib.compress(json.dumps(record, ensure_ascii=False, separators=(",", ":")).encode(), 1)


def unpack(packed: bytes) -> Record:
    leader, fields = json.loads(zlib.decompress(packed))
    return Record(
        leader, tuple(Field(tag, indicators, tuple(map(tuple, parts)), data) for tag, indicators, parts, data in fields)
    )
