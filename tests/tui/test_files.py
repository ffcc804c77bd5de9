import sys
from itertools import count

import pytest

from knowledge.text import InputError
from tui import progress
from tui.files import reading, writing


@pytest.mark.parametrize(
    ("opener", "name", "cause"),
    [
        (reading, "none", "no such file"),
        (reading, "", "a folder"),
        (writing, "none/out", "no such folder"),
        (writing, "", "a folder"),
    ],
)
def test_the_cause_is_named(tmp_path, opener, name, cause):
    with pytest.raises(InputError, match=cause), opener(tmp_path / name):
        pass


def test_a_file_is_written_whole_or_not_at_all(tmp_path):
    with pytest.raises(KeyboardInterrupt), writing(tmp_path / "out") as stream:
        stream.write(b"half")
        raise KeyboardInterrupt
    assert list(tmp_path.iterdir()) == []


def test_replacing_keeps_links_and_permissions(tmp_path):
    (tmp_path / "real").touch(0o600)
    (tmp_path / "link").symlink_to("real")
    with writing(tmp_path / "link") as stream:
        stream.write(b"new")
    assert ((tmp_path / "real").read_bytes(), (tmp_path / "real").stat().st_mode & 0o777) == (b"new", 0o600)


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal(is_terminal, capsys, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    monkeypatch.setattr(progress.time, "monotonic", count().__next__)
    assert list(progress.progress("abc", "en")) == ["a", "b", "c"]
    assert ("Read: 3" in capsys.readouterr().err) == is_terminal
