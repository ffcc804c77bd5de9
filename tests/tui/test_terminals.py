"""The program on a real pseudo-terminal."""

import base64
import os
import re
import signal
import subprocess
import sys
import time

import pytest

from tests.ssh.server import wait_until
from tests.support import ROOT, tool
from tests.tui import demo
from tests.tui.terminals import DEMO, at_demo
from tui import drafts

FULL_SCREEN = b"\x1b[?1049h"
BOTH = pytest.mark.parametrize("mode", [(), ("--plain",)], ids=["full", "line"])


def ready(terminal, prompt):
    """Line mode prints its question a moment before it takes the keyboard."""
    terminal.see(prompt)
    while not re.search(rf"{re.escape(prompt)}.*\n ?>", terminal.text, re.DOTALL):
        assert terminal.read(0.05)
    return terminal


@BOTH
def test_keys_typed_ahead_reach_their_questions_and_the_record_stays_on_screen(mode):
    with at_demo("describe", *mode) as terminal:
        ready(terminal, "Which title?").send("Iruña [sic]\r7\r1999\r2\rAne\r\rO1000\r")
        terminal.see("no more questions").settle()
        assert terminal.send("\r").status() == 0
        assert "T245 00 $aIruña [sic]" in terminal.received.split(b"\x1b[?1049l")[-1].decode()
        assert (FULL_SCREEN in terminal.received) == (not mode)


@BOTH
def test_nothing_is_sent_while_idle_and_little_for_a_key(mode):
    with at_demo("describe", *mode) as terminal:
        ready(terminal, "Which title?").send("La vo").see("La vo").settle()
        time.sleep(0.7)
        assert terminal.settle() == b""
        before = len(terminal.received)
        terminal.send("z").see("La voz").settle()
        assert len(terminal.received) - before <= (100 if mode else 1000)


@BOTH
def test_why_back_completion_and_a_paste_of_several_lines(mode):
    with at_demo("describe", *mode) as terminal:
        pasted = demo.RECORD.replace("\n", "\r")
        ready(terminal, "Which title?").send(f"\x1b[200~{pasted}\x1b[201~\r").see(
            "Which town?" if not mode else "Enter: Town 2"
        )
        ready(terminal.send("5\r"), "Which year?").send("\x07").see("Because of the year.")
        ready(terminal.send("" if mode else "\r"), "Which year?").send("20\t").see("> 2020")
        terminal.send("\r").see("Which extras?").settle()
        terminal.send("\x1b").see("Enter: 2020" if mode else "Enter accepts it")
        assert terminal.send("\x03").status() == 130
    (draft,) = drafts.unfinished()
    assert (draft.saved.draft["about"], draft.saved.draft["at"]) == ("La voz del valle", "year")


@pytest.mark.parametrize(
    "environment",
    [{"TERM": "dumb"}, {"TERM": "vt100"}, {"LC_ALL": "es_ES.ISO-8859-1"}, {"LC_ALL": "", "LANG": "eu_ES@euro"}],
    ids=str,
)
def test_a_poor_terminal_gets_line_mode_and_its_letters_intact(environment):
    encoding = "utf-8" if "TERM" in environment else "latin-1"
    with at_demo("describe", encoding=encoding, **environment) as terminal:
        ready(terminal, "Which title?").send("Iruña\r").see("Enter: Town 2")
        assert terminal.send(":quit\r").status() == 0
        assert "$aIruña".encode(encoding) in re.sub(rb"\x1b\[[0-9;]*m", b"", terminal.received)
        assert FULL_SCREEN not in terminal.received
        assert environment != {"TERM": "dumb"} or b"\x1b" not in terminal.received
    assert drafts.unfinished()[0].saved.answers == {"title": "Iruña"}


def test_the_full_screen_takes_stray_latin_1_bytes_resizes_and_obeys_no_color():
    with at_demo("describe", NO_COLOR="1") as terminal:
        terminal.see("Which title?").send(b"Iru\xf1a \xe9").see("Iruña é").send("\r").see("Which town?")
        terminal.screen.resize(30, 140)
        terminal.child.setwinsize(30, 140)
        terminal.see("│ The new record").settle()
        assert not re.search(rb"\x1b\[(?:[0-9]+;)*(?:3[0-8]|4[0-8]|9[0-7])(?:;[0-9]+)*m", terminal.received)


def test_copy_uses_the_clipboard_and_a_bare_view_then_returns():
    with at_demo("describe") as terminal:
        terminal.see("Which title?").send("La voz\r\x19").see("Press Enter")
        copied = re.search(rb"\x1b\]52;c;([^\x07]*)\x07", terminal.received)
        assert "T245 00 $aLa voz" in base64.b64decode(copied[1]).decode()
        assert b"\nT245 00 $aLa voz\r\n" in terminal.received
        terminal.screen.reset()
        terminal.send("\r").see("Which town?")


@BOTH
@pytest.mark.parametrize("ending", ["kill", "hang up"])
def test_resume_returns_to_the_same_question_and_no_process_is_left(mode, ending):
    previous = signal.signal(signal.SIGHUP, signal.SIG_IGN)  # as under nohup: the end of input must be enough
    try:
        terminal = at_demo("describe", *mode)
    finally:
        signal.signal(signal.SIGHUP, previous)
    with terminal:
        ready(terminal, "Which title?").send("La voz\r5\r").see("Which year?").settle()
        if ending == "kill":
            os.kill(terminal.child.pid, signal.SIGKILL)
        else:
            terminal.child.ptyproc.fileobj.close()
        deadline = time.monotonic() + 30
        while terminal.child.isalive():
            assert time.monotonic() < deadline
            time.sleep(0.05)
    with at_demo("resume", *mode) as terminal:
        terminal.see("Which year?")


@BOTH
@pytest.mark.parametrize(
    ("term", "f1", "home_key", "backspace"),
    [
        ("putty", "\x1b[11~", "\x1b[1~", "\x7f"),
        ("linux", "\x1b[[A", "\x1b[1~", "\x7f"),
        ("xterm", "\x1bOP", "\x1bOH", "\x08"),
    ],
    ids=["putty", "linux", "xterm"],
)
def test_each_terminal_has_its_own_keys_and_gets_only_its_own_eight_colours(mode, term, f1, home_key, backspace):
    with at_demo("describe", *mode, TERM=term) as terminal:
        ready(terminal, "Which title?").send(f"vozz{backspace}{home_key}La \r").see(
            "Enter: Town 2" if mode else "Which town?"
        )
        assert drafts.unfinished()[0].saved.answers == {"title": "La voz"}
        terminal.send(f1)
        wait_until(lambda: terminal.read(0.05) and b"Because of the town." in terminal.received)
        codes = {code for found in re.findall(rb"\x1b\[([0-9;]*)m", terminal.received) for code in found.split(b";")}
        assert codes <= {b"", *b"0 1 2 4 7 9 31 32 35 39 49".split()}
        assert not re.search(rb"\x1b\[\?100[0-3]h", terminal.received), "the mouse is the terminal's"


def test_under_tmux_the_full_screen_follows_its_window_and_leaves_the_record(tmp_path):
    def tmux(*arguments):
        command = [tool("tmux"), "-u", "-f", os.devnull, "-S", "socket", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout

    def see(text):
        wait_until(lambda: text in tmux("capture-pane", "-p", "-S", "-"))

    program = f"PYTHONPATH={ROOT} {sys.executable} {' '.join(DEMO)} describe --ui en; read wait"
    tmux("new-session", "-d", "-x", "80", "-y", "24", program)
    try:
        see("Which title?")
        tmux("send-keys", "Iruña", "Enter")
        tmux("resize-window", "-x", "140", "-y", "30")
        see("│ The new record")
        tmux("send-keys", "F1")
        see("Because of the town.")
        tmux("send-keys", "C-q")
        see("katalaguna resume")
        see("$aIruña")
    finally:
        tmux("kill-server")
