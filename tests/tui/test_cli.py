import json
import os
import subprocess
import sys

import pytest

from knowledge.text import UI_LANGUAGES
from tests.support import PROGRAM, katalaguna
from tests.tui import demo
from tui import console, settings, usage
from tui.cli import main


@pytest.mark.parametrize("command", ["", *usage.COMMANDS])
@pytest.mark.parametrize(("ui", "word"), [("es", "uso: "), ("eu", "erabilera: "), ("en", "usage: ")])
def test_help_is_in_the_interface_language(command, ui, word, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([*command.split(), "--help", "--ui", ui])
    shown = capsys.readouterr().out
    assert shown.startswith(word)
    assert ui == "en" or "show this help" not in shown


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("comprae", "Did you mean “compare”?"),
        ("calc", "missing: NAME, TEXT"),
        ("calc roman X --nope", "not recognised: --nope"),
        ("calc roman X --to pdf", "choose from"),
        ("calc roman X --profile zz", "no profile “zz”"),
        ("calc roman X --language qqqq", "qqqq"),
        ("calc nothing X", "no calculator"),
        ("describe --answers nowhere.toml", "nowhere.toml"),
    ],
)
def test_bad_usage_is_status_2_and_names_the_cause(piped, arguments, message):
    done = piped(*arguments.split())
    assert (done.status, done.out) == (2, "")
    assert message in done.err


def test_usage_errors_are_translated(capsys):
    for ui in UI_LANGUAGES:
        assert main(["calc", f"--ui={ui}"]) == 2
    assert len(set(capsys.readouterr().err.splitlines())) == 6


def test_version():
    assert katalaguna("--version").stdout.startswith("katalaguna 1.")


@pytest.mark.parametrize(
    ("locale", "site", "personal", "ui"),
    [("C", "", "", "es"), ("eu_ES.UTF-8", "en", "", "eu"), ("fr_FR", "eu", "", "eu"), ("en_GB", "", "es", "es")],
)
def test_the_interface_language_is_personal_then_the_locale_then_the_site(
    tmp_path, monkeypatch, locale, site, personal, ui
):
    (tmp_path / "site.toml").write_text(f'ui = "{site}"')
    monkeypatch.setenv("KATALAGUNA_SITE", str(tmp_path / "site.toml"))
    monkeypatch.setenv("LC_ALL", locale)
    settings.save("ui", personal)
    assert settings.interface_language() == ui


def test_calc_prints_the_value_alone_on_standard_output(piped, tmp_path):
    done = piped("--profile", "BNE", "calc", "roman", "M.", "DC.", "X")
    assert (done.out, "1000" in done.err) == ("1610\n", True)
    assert json.loads(piped("calc", "roman", "-", "--json", typed=["MDCX"]).out)["value"] == "1610"
    piped("calc", "roman", "X", "-o", "ten.txt")
    assert (tmp_path / "ten.txt").read_text() == "10\n"


def test_json_keeps_control_characters_but_only_escaped(capsys):
    console.show_json([{"title": "Iruña"}, {"title": "a\x9b\x1b"}], demo.options())
    assert capsys.readouterr().out == '{"title": "Iruña"}\n{"title": "a\\u009b\\u001b"}\n'


def test_a_closed_pipe_ends_quietly():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([PROGRAM, "calc", "roman", "X", "--json"], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_under_standard_output_is_said():
    with open("/dev/full", "wb") as full:
        done = subprocess.run([PROGRAM, "calc", "roman", "X", "--ui", "en"], stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (2, b"Cannot go on: the disk is full.\n")


@pytest.mark.parametrize("arguments", [["calc", "roman", "X"], ["compare", "La voz", "Las voces"], ["compare"]])
def test_a_command_without_a_terminal_loads_no_heavy_library(arguments):
    heavy = "{'textual', 'rich', 'prompt_toolkit', 'openpyxl', 'pymarc', 'sqlite3'}"
    code = f"import sys, tui.cli; tui.cli.main({arguments}); print('loaded:', *{heavy} & set(sys.modules))"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, stdin=subprocess.DEVNULL)
    assert done.stdout.endswith("loaded:\n")
