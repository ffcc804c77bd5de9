"""`explain` on the command line, from the menu, and on the look-up key of both front ends."""

import json

import pytest

from tests.support import katalaguna
from tests.tui.terminals import Terminal, at_demo

F2, F4, ESC, ENTER = "\x1bOQ", "\x1bOS", "\x1b", "\r"


def test_a_page_goes_to_standard_output_within_80_columns():
    done = katalaguna("explain", "246", "--ui", "eu")
    assert (done.returncode, done.stderr) == (0, "")
    assert "Bigarren adierazlea" in done.stdout
    assert max(map(len, done.stdout.splitlines())) < 80


def test_several_words_need_no_quotes_and_any_language_is_searched():
    done = katalaguna("explain", "izenburu", "gakoa", "--ui", "en")
    assert done.stdout.split("\n")[0].strip() == "Key title"


def test_an_unknown_topic_gets_the_nearest_and_status_2():
    done = katalaguna("explain", "[/minor.33]{x}zq", "--ui", "en", "--json")
    assert (done.returncode, done.stdout) == (2, "")
    assert "[/minor.33]{x}zq" in done.stderr
    assert "minor.3 · " in done.stderr


def test_json_has_one_object_for_each_result():
    (rule,) = map(json.loads, katalaguna("explain", "minor.3", "--json", "--ui", "en").stdout.splitlines())
    assert (rule["topic"], rule["kind"]) == ("minor.3", "rule")
    assert "Fisheries report" in rule["text"]
    assert "Red de Lectura Pública" in rule["source"]
    results = list(map(json.loads, katalaguna("explain", "merger", "--json").stdout.splitlines()))
    assert results[0]["related"][:3] == ["780", "785", "580"]
    assert "major.8" in [result["topic"] for result in results]


def test_with_no_topic_and_no_terminal_it_prints_the_contents(tmp_path):
    assert katalaguna("explain", "-o", tmp_path / "contents.txt").returncode == 0
    assert "glossary" in (tmp_path / "contents.txt").read_text("utf-8")


def test_from_the_menu_in_line_mode():
    done = katalaguna("--ui", "en", stdin=b"6\nxyzzy\nmasthead\n")
    said = done.stdout + done.stderr
    assert "nearest" in said
    assert "The box that gives" in said


def test_a_walk_on_the_full_screen_follows_links_and_goes_back():
    with Terminal("explain", "--ui", "en") as terminal:
        terminal.see("What do you want to look up?").send("merger" + ENTER).see("Two or more serials")
        terminal.send(F4).see("Leave it empty").send(ENTER).see("Which topic").send(ENTER).see("780 · ")
        terminal.see("First indicator").send(ESC).see("Which topic").send(ESC).see("Two or more serials")
        terminal.send(ESC).see("What do you want to look up?").send(ESC)
        assert terminal.status() == 0


@pytest.mark.parametrize("mode", [[], ["--plain"]], ids=["full screen", "line mode"])
def test_the_look_up_key_opens_the_questions_topic_and_keeps_what_was_typed(mode):
    with Terminal("compare", "--ui", "en", *mode, size=(80, 400) if mode else (80, 24)) as terminal:
        terminal.see("title").settle()
        terminal.send("La voz del").see("La voz del").send(F4).see("245 · Title statement").settle()
        if not mode:
            terminal.send(ESC).settle()
        terminal.send(" valle").see("La voz del valle")


@pytest.mark.parametrize("mode", [[], ["--plain"]], ids=["full screen", "line mode"])
def test_the_look_up_key_opens_a_field_of_the_record(mode):
    with at_demo("describe", *mode, size=(80, 400) if mode else (80, 24)) as terminal:
        terminal.see("Which title?").send("La voz" + ENTER).see("Which town?").settle()
        if mode:
            terminal.send(":lookup 245" + ENTER)
        else:
            terminal.send(F2).see("The record").send(F4)
        terminal.see("245 · Title statement").see("Second indicator")
