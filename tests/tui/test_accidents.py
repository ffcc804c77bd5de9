"""A disk that really fills, a terminal that goes in the middle of a job, and records that try to command it."""

import os
import resource
import signal
import sys
import termios

import pytest

from tests.support import ROOT
from tests.tui import demo
from tests.tui.terminals import Terminal, at_demo
from tests.tui.test_terminals import BOTH, ready
from tui import drafts

LINUX = pytest.mark.skipif(sys.platform != "linux", reason="it limits a running process")


def limit_files(terminal, size):
    resource.prlimit(terminal.child.pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))


@LINUX
@BOTH
def test_a_full_disk_keeps_the_last_draft_and_saving_goes_on_when_there_is_room(mode, home):
    with at_demo("describe", *mode) as terminal:
        ready(terminal, "Which title?").send("La voz\r").see("Which town?" if not mode else "Enter: Town 2")
        limit_files(terminal, 20)
        terminal.send("5\r").see("the disk is full").see("Which year?")
        assert [draft.saved.answers for draft in drafts.unfinished()] == [{"title": "La voz"}]
        assert len(list((home / "drafts").iterdir())) == 1
        limit_files(terminal, resource.RLIM_INFINITY)
        terminal.send("1999\r").see("Which extras?")
        os.kill(terminal.child.pid, signal.SIGKILL)
    with at_demo("resume", *mode) as terminal:
        terminal.see("Which extras?")


@LINUX
def test_if_the_disk_stays_full_the_answers_are_printed_and_no_file_is_cut_short(tmp_path):
    (tmp_path / "old.mrk").write_text("as it was")
    with at_demo("describe", "--plain") as terminal:
        limit_files(ready(terminal, "Which title?"), 20)
        terminal.send(f"La voz\r:save {tmp_path}/old.mrk\r2\r").see("Cannot write").send(":quit\r")
        assert terminal.status() == 0
        assert b'title = "La voz"' in terminal.received
    assert [path.read_text() for path in tmp_path.glob("*old*")] == ["as it was"]


@BOTH
def test_corrections_accepted_in_check_are_saved_when_the_terminal_goes(mode, tmp_path):
    sound = (ROOT / "tests/knowledge/changes/records/valley.mrk").read_text(encoding="utf-8")
    (tmp_path / "in.mrk").write_text(sound.replace("03$aLa voz", "00$aLa voz"), encoding="utf-8")
    with Terminal("check", tmp_path / "in.mrk", "--browse", "--ui", "en", *mode) as terminal:
        terminal.see("What shall we do?").settle()
        terminal.send("1\r").see("Corrections made: 1")
        terminal.child.ptyproc.fileobj.close()
        terminal.child.wait()
        assert terminal.child.signalstatus is None
    assert "03$aLa voz" in (tmp_path / "in-checked.mrk").read_text(encoding="utf-8")


def test_line_mode_keeps_keys_that_arrive_between_two_prompts_and_gives_the_terminal_back():
    with at_demo("describe", "--plain") as terminal:
        ready(terminal, "Which title?").send("La voz\r5\r1999\r")
        for _ in range(3):
            terminal.send("\x1a").read(0.003)
        terminal.see("Enter: La voz").settle()
        os.kill(terminal.child.pid, signal.SIGTERM)
        terminal.settle()
        assert termios.tcgetattr(terminal.child.child_fd)[3] & termios.ECHO


@pytest.mark.parametrize("format", ["absys", "bne", "mrk", "xml", "json", "isbd"])
def test_a_record_reaches_a_terminal_in_its_character_set_and_without_its_control_characters(format, tmp_path):
    hostile = '{"leader": "%s", "fields": [{"245": {"ind1": "0", "ind2": "0", "subfields": [{"a": "%s"}]}}]}'
    (tmp_path / "in.json").write_text(hostile % (demo.LEADER, r"Iru\u00f1a \u001b[2J\u001b]0;x\u0007\u009b2J"))
    how = {"encoding": "latin-1", "LC_ALL": "es_ES.ISO-8859-1", "TERM": "dumb"}
    with Terminal("convert", tmp_path / "in.json", "--to", format, **how) as terminal:
        assert terminal.status() == 0
        assert b"Iru\xf1a" in terminal.received
        assert not set(terminal.received) & set(b"\x1b\x07\x9b")
