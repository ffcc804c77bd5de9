import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from knowledge.catalogue.importing import import_records
from knowledge.catalogue.index import open_index
from knowledge.marc.formats import read_text
from knowledge.text import InputError

RENAMED = read_text("T001 100\nT245 00 $aEl eco de la sierra")
KILLED = """
import os, pathlib, sys
from benchmarks.records import records
from knowledge.catalogue.importing import import_records
def dying():
    yield from records(50)
    os.kill(os.getpid(), 9)
import_records(pathlib.Path(sys.argv[1]), dying())
"""


def test_importing_again_updates_by_control_number(path, library):
    counts = import_records(path, RENAMED)
    assert (counts["added"], counts["updated"], counts["total"]) == (0, 1, len(library))
    index = open_index(path)
    assert index.find("eco de la siera")[0].id == "100"
    assert "100" not in [hit.id for query in ("La voz del valle", "9990-0017") for hit in index.find(query)]
    assert index.complete("names", "asoc") == []


def test_records_without_a_number_are_not_doubled(path, library):
    unnumbered = read_text("T245 00 $aUno\n\nT245 00 $aDos")
    import_records(path, unnumbered)
    assert import_records(path, unnumbered)["total"] == len(library) + 2


def test_deleted_and_holdings_records(path, library):
    deleted, holdings = (
        library[0]._replace(leader="00000das a2200000 c 4500"),
        library[1]._replace(leader="00000nx  a22000002n 4500"),
    )
    import_records(path, [deleted, holdings])
    assert (open_index(path).record("100"), open_index(path).record("101")) == (None, library[1])


def test_replace(path):
    assert import_records(path, RENAMED, replace=True)["total"] == 1
    with pytest.raises(InputError, match="as it was"):
        import_records(path, [], replace=True)


def test_an_interrupted_import_changes_nothing(path):
    def interrupted():
        yield from RENAMED
        raise KeyboardInterrupt

    before = path.read_bytes()
    with pytest.raises(KeyboardInterrupt):
        import_records(path, interrupted())
    assert path.read_bytes() == before
    assert not list(path.parent.glob("*.part"))


def test_nor_does_one_that_is_killed(path, library, pytestconfig):
    before = path.read_bytes()
    assert subprocess.run([sys.executable, "-c", KILLED, path], cwd=pytestconfig.rootpath).returncode == -signal.SIGKILL
    assert path.read_bytes() == before
    assert import_records(path, RENAMED)["total"] == len(library)


def test_readers_go_on_during_and_after_an_import_and_a_second_import_is_refused(path):
    reader = open_index(path)

    def meanwhile():
        yield from RENAMED
        assert open_index(path).find("100")[0].title == "La voz del valle"
        with pytest.raises(InputError, match="Another import"):
            import_records(path, RENAMED)

    import_records(path, meanwhile())
    assert reader.find("100")[0].title == "La voz del valle"
    assert open_index(path).find("100")[0].title == "El eco de la sierra"


def test_reading_writes_nothing_and_an_import_keeps_the_permissions(path):
    path.chmod(0o640)
    import_records(path, RENAMED)
    assert path.stat().st_mode & 0o777 == 0o640
    path.chmod(0o444)
    files = {file: file.stat().st_mtime_ns for file in [path.parent, *path.parent.iterdir()]}
    assert all(open_index(path).find("aiaraldia") for _ in range(3))
    assert files == {file: file.stat().st_mtime_ns for file in [path.parent, *path.parent.iterdir()]}


def test_no_index(tmp_path):
    assert open_index(tmp_path / "none") is None


def test_a_damaged_index_says_how_to_rebuild_it(path):
    path.write_bytes(path.read_bytes()[:5000])
    with pytest.raises(InputError, match="--replace"):
        open_index(path).find("voz")
    with pytest.raises(InputError, match="--replace"):
        import_records(path, RENAMED)
    assert import_records(path, RENAMED, replace=True)["total"] == 1


def test_an_index_from_a_later_release_is_left_alone(path):
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA user_version = 2")
    for use in (lambda: open_index(path), lambda: import_records(path, RENAMED)):
        with pytest.raises(InputError, match="later version"):
            use()
