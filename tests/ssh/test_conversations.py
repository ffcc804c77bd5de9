"""The real conversations through a real server: nothing lost, on any terminal."""

import os
import re
import signal
import subprocess
import time
import tomllib

import pytest

from knowledge.interview.question import question
from tests.ssh.server import wait_until
from tests.tui.terminals import Terminal
from tests.tui.test_terminals import FULL_SCREEN

BOTH = pytest.mark.parametrize("mode", ["", "--plain"], ids=["full", "line"])
OLD, NEW, ELSE = (
    question(f"changes.{name}", "text").prompt.en[:22] for name in ("titles.old", "titles.new", "events.else")
)
TITLES = "La voz del valle\rVoces del valle\r"
FIELD = "246 10 $aVoces del valle"


def connect(server, command, mode="", **how):
    return Terminal(*server.arguments(f"{command} {mode} --ui en", "-t"), program="ssh", **how)


def drafts(server):
    return [tomllib.loads(path.read_text())["answers"] for path in sorted(server.own.glob("drafts/*.toml"))]


@BOTH
def test_a_conversation_leaves_its_record_in_the_scrollback_and_no_draft(server, mode):
    with connect(server, "compare", mode) as terminal:
        terminal.see(OLD).send(TITLES).see(FIELD).see(ELSE).send("1\rN. 85 (marzo 2020)\r")
        terminal.see("no more questions").settle()
        assert terminal.send("\r").status() == 0
        assert f"T{FIELD}" in terminal.received.split(b"\x1b[?1049l")[-1].decode()
        assert (FULL_SCREEN in terminal.received) == (not mode)
    assert drafts(server) == server.programs() == []


def test_resizing_and_the_clipboard_pass_through(server):
    with connect(server, "compare") as terminal:
        terminal.see(OLD).send(TITLES).see(ELSE)
        assert terminal.text.count("│") < 10
        terminal.screen.resize(35, 140)
        terminal.child.setwinsize(35, 140)
        wait_until(lambda: terminal.read(0.05) and terminal.text.count("│") > 30)
        terminal.send("\x19").see("Press Enter")
        assert b"\x1b]52;c;" in terminal.received


@BOTH
@pytest.mark.parametrize("accident", ["connection dropped", "program killed"])
def test_resume_returns_to_the_same_question(server, mode, accident):
    with connect(server, "compare", mode) as terminal:
        terminal.see(OLD).send(TITLES).see(ELSE)
        (program,) = server.programs()
        os.kill(program if accident == "program killed" else terminal.child.pid, signal.SIGKILL)
        started = time.monotonic()
        wait_until(lambda: not server.programs())
        assert time.monotonic() - started < 15, "it was only ended by its alarm"
    with connect(server, "resume", mode) as terminal:
        terminal.see(ELSE).see(FIELD)
    assert not (server.own / "faults.log").exists()


def test_a_link_that_falls_silent_is_closed_and_the_menu_offers_the_draft(start_server):
    server = start_server(settings=["ClientAliveInterval 1", "ClientAliveCountMax 3"])
    with connect(server, "compare", "--plain") as terminal:
        terminal.see(OLD).send("La voz del valle\r").see(NEW)
        os.kill(terminal.child.pid, signal.SIGSTOP)
        wait_until(lambda: not server.programs())
    with Terminal(*server.arguments(), program="ssh", LC_ALL="en_GB.UTF-8") as terminal:
        terminal.see("La voz del valle").send("\r\r").see(NEW)


def test_a_job_without_a_terminal_ends_with_its_connection_and_leaves_no_half_file(server):
    server.folder.mkdir()
    with (server.folder / "many.mrk").open("w") as file:
        file.writelines(f"=LDR  00000nas a2200000 c 4500\n=245  00$aVoz {n}\n\n" for n in range(400_000))
    command = server.arguments("convert many.mrk --to xml -o many.xml")
    with subprocess.Popen(["ssh", *command], stdin=subprocess.DEVNULL) as client:
        wait_until(lambda: list(server.folder.glob(".many.xml.*")))
        client.kill()
    wait_until(lambda: not server.programs())
    assert [path.name for path in server.folder.iterdir()] == ["many.mrk"]


def test_two_terminals_of_one_user_keep_their_own_answers(server):
    with connect(server, "compare") as first, connect(server, "compare", "--plain") as second:
        first.see(OLD).send("La voz del valle\r").see(NEW)
        second.see(OLD).send("Aiara hoy\r").see(NEW)
        first.send("Voces del valle\r").see(ELSE)
    assert sorted(list(answers.values()) for answers in drafts(server)) == [
        ["Aiara hoy"],
        ["La voz del valle", "Voces del valle"],
    ]


@pytest.mark.parametrize("environment", [{"TERM": "dumb"}, {"TERM": "vt100"}, {"LC_ALL": "es_ES.ISO-8859-1"}], ids=str)
def test_a_poor_terminal_gets_line_mode_and_its_letters_intact(server, environment):
    encoding = "utf-8" if "TERM" in environment else "latin-1"
    with connect(server, "compare", encoding=encoding, **environment) as terminal:
        terminal.see(OLD).send("Iruña\r").see(NEW).send("Iruña hoy\r").see("Iruña hoy").see(ELSE)
        assert terminal.send(":quit\r").status() == 0
        assert "$aIruña".encode(encoding) in re.sub(rb"\x1b\[[0-9;]*m", b"", terminal.received)
        assert FULL_SCREEN not in terminal.received
        assert environment != {"TERM": "dumb"} or b"\x1b" not in terminal.received
    assert list(drafts(server)[0].values()) == ["Iruña", "Iruña hoy"]


def test_answers_can_be_piped_in(server):
    done = server.run("compare --to mrk", stdin="Voz de Iruña\nVoces de Iruña\n1\n2020\n\n".encode("latin-1"))
    assert (done.returncode, "$aVoces de Iruña" in done.out) == (0, True), done.err
