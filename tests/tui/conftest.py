"""The command line in this process, with the demonstration interview as `describe` and lines on standard input."""

import io
import sys
from argparse import Namespace

import pytest

from knowledge.interview import engine
from tui import settings
from tui.cli import main


@pytest.fixture
def piped(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(engine.SCRIPTS, "describe", "tests.tui.demo")

    def run(*arguments, typed=()):
        content = typed if isinstance(typed, bytes) else "".join(f"{line}\n" for line in typed).encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content)))
        monkeypatch.setattr(settings, "_reported", set())
        status = main([*map(str, arguments), "--ui", "en"])
        out, err = capsys.readouterr()
        return Namespace(status=status, out=out, err=err)

    return run
