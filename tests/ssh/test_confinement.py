"""The documented set-up gives the program and nothing else. Every target is a file or socket of the test."""

import json
import socket
import subprocess

import pytest

from tests.ssh.server import ENTRY

RECORD = b"=LDR  00000nas a2200000 c 4500\n=001  77\n=245  03$aLa voz del valle\n"


def test_a_command_runs_with_its_quotes_and_the_site_defaults_under_personal_settings(server):
    server.site.write_text('ui = "eu"\n')
    assert "Erregistro bera" in server.run('compare "La voz del valle" "Voces del valle"').out
    server.own.mkdir(parents=True)
    (server.own / "settings.toml").write_text('ui = "en"\n')
    assert "New record" in server.run("katalaguna compare Aiara Iruña").out


def test_quotes_that_were_lost_or_left_open_are_explained(server):
    assert "comillas simples" in server.run("compare La voz del valle Voces del valle").err
    done = server.run("compare L'Avenç Avenç")
    assert (done.returncode, "sin cerrar" in done.err) == (2, True)


def test_no_shell_sees_the_command(server):
    mark = server.root / "mark"
    assert server.run(f"touch {mark}").returncode == 2
    assert server.run(f"--version; touch {mark}").returncode == 2
    assert json.loads(server.run(f'compare "$(touch {mark})" `b` --json').out)["old"] == f"$(touch {mark})"
    assert not mark.exists()


def test_no_file_transfer(server):
    secret, copy = server.root / "secret", server.root / "copy"
    secret.write_text("secret")
    for client in (["scp"], ["scp", "-O"], ["sftp"]):
        command = [*client, *server.client_options, f"127.0.0.1:{secret}", copy]
        assert subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=60).returncode
    assert not copy.exists()


def test_no_forwarding(server):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        target = f"127.0.0.1:{listener.getsockname()[1]}"
        assert "forwarding failed" in server.run("", "-W", target).err
        refused = server.run("--version", "-oExitOnForwardFailure=yes", "-R", f"127.0.0.1:0:{target}")
        assert "forwarding failed" in refused.err


def test_the_client_cannot_move_the_settings(server):
    elsewhere = server.root / "elsewhere"
    done = server.run("catalogue import -", f"-oSetEnv=KATALAGUNA_HOME={elsewhere}", stdin=RECORD)
    assert (done.returncode, elsewhere.exists(), (server.own / "catalogue.sqlite").exists()) == (0, False, True)


def test_records_go_in_and_out_through_the_own_folder_only(server):
    assert server.run("convert - --to mrc -o voz.mrc", stdin=RECORD).returncode == 0
    assert server.run("convert ~/voz.mrc --to mrc").stdout == (server.folder / "voz.mrc").read_bytes()
    assert "voz.mrc" in server.run("check forgotten.mrc").err
    (server.home / "secret.mrk").write_bytes(RECORD)
    for command in ("convert ../secret.mrk --to mrk", "convert voz.mrc --to mrk -o ../new.mrk"):
        done = server.run(command)
        assert (done.returncode, done.out, "fuera de su carpeta" in done.err) == (2, "", True)
    assert not (server.home / "new.mrk").exists()


@pytest.mark.parametrize("name", [".profile", ".local/share/katalaguna/settings.toml"])
def test_dot_files_are_safe_even_when_the_folder_is_the_home(start_server, name):
    server = start_server(command=f"{ENTRY} --folder ~")
    server.own.mkdir(parents=True)
    done = server.run(f"calc roman XII -o {name}")
    assert (done.returncode, "oculto" in done.err, (server.home / name).exists()) == (2, True, False)
