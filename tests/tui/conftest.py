"""The command line in this process, with the demonstration interview as `describe` and lines on standard input."""

import io
import sys
from argparse import Namespace

import pytest

from knowledge.display import Paragraph
from knowledge.interview import engine
from knowledge.text import InputError, Text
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


@pytest.fixture
def reference(monkeypatch):
    """A reference that knows every tag, and nothing else."""

    def explain(topic):
        if not topic.isdecimal():
            raise InputError(Text.literal(f"No {topic}"))
        return [Paragraph(Text.literal(f"All about {topic}"))]

    monkeypatch.setitem(sys.modules, "knowledge.reference.lookup", Namespace(explain=explain))
