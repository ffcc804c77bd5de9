"""The real conversations under random keys. `KATALAGUNA_SEEDS=500` makes a long search of it."""

import os
import random
from contextlib import suppress

import pytest

from knowledge.interview.engine import SCRIPTS
from tests.tui import demo
from tests.tui.terminals import ENTER, Key, Paste, drive
from tui import drafts
from tui.layout.spans import length, plain
from tui.session import resuming
from tui.session.conversation import converse
from tui.session.keys import COMMAND_OF_KEY, KEYS
from tui.session.session import Session
from tui.session.view import Quit
from tui.words import words

SEEDS = range(int(os.environ.get("KATALAGUNA_SEEDS", "5")))
CONVERSATIONS = [*SCRIPTS, "describe", "describe", "compare"]
SOUND = ["La voz del valle", "Voces del valle", "Eusko txostena = Informe / Ararteko", "2020", "N. 85 (marzo 2020)"]
SOUND += ["1605", "spa", "baq", "Bilbao", "24", "9990-0017", "O1000", "Vega, Lope de", "mensual", "A-Z4", "120 p.", "?"]
SOUND += ["Madrid : Cuesta, 1605", "sp", "BI-1234-1999", "https://example.org", "500 ## $aNota", "245 00 $aOtro"]
ODD = ["[/", "[sic]", "{x}", "$", "$a", "\\", '"', "=", " : ", " / ", ". -- ", "...", "²", "漢字", "0", "-1", "9" * 30]
ODD += ["\x1b[2J", "\x07a\x9b", "a" * 300, "()", ",", "-", "008 x", "LDR x", "245 00 $b", "1999-", "́"]
KEYS_PRESSED = [key for key, command in COMMAND_OF_KEY.items() if command not in ("quit", "copy")]
KEYS_PRESSED += ["up", "down", "left", "home", "end", "pageup", "pagedown", "tab", "backspace", "delete", "ctrl+w"]


def some_text(rng):
    return rng.choice(SOUND) if rng.random() < 0.75 else "".join(rng.choices(SOUND + ODD + ODD, k=rng.randint(1, 3)))


def some_keys(rng):
    chance = rng.random()
    if chance < 0.2:
        return [Key(rng.choice(KEYS_PRESSED))]
    if chance < 0.25:
        return [rng.choice("+- ?")]
    if chance < 0.6:
        return [Key("ctrl+u"), *[Key("down")] * rng.choice([0, 0, 1, 1, 2, 3, 5, 9]), ENTER]
    return [Key("ctrl+u"), Paste(demo.RECORD if chance < 0.63 else some_text(rng)), ENTER]


def some_line(rng):
    chance = rng.random()
    if chance < 0.15:
        return f":{rng.choice([command for command in KEYS if command != 'quit'])} {rng.choice(['', '2', *ODD])}"
    if chance < 0.6:
        return rng.choice(["", "", "", "1", "1", "2", "2", "3", "1 2", str(rng.randint(0, 14))])
    return demo.RECORD if chance < 0.62 else some_text(rng)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_full_screen_never_fails_and_its_draft_resumes_where_it_stood(seed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rng = random.Random(seed)
    width, height = rng.choice([(80, 24), (80, 24), (40, 12), (130, 30)])
    options = demo.options(ui=rng.choice(["es", "eu", "en"]), profile=rng.choice(["", "", "marc21", "bne", "nc"]))
    session = Session(CONVERSATIONS[seed % len(CONVERSATIONS)], options)
    session.keep_draft()

    def again_and_again():
        while True:
            with suppress(Quit):  # it can be picked from the list of commands
                yield from converse(session, words("menu.title"))

    app = drive(again_and_again(), options, *(key for _ in range(250) for key in some_keys(rng)), size=(width, height))
    if app.ending:
        raise app.ending
    lines = app.panes["talk"].lines
    assert len(lines) <= height - 2
    assert all(length(line) <= width and "\x1b" not in plain(line) for line in lines)
    session.keeper.release()
    for draft in drafts.unfinished():
        assert resuming.reopen(draft, options).standing().question == session.standing().question


@pytest.mark.parametrize("seed", SEEDS)
def test_line_mode_ends_in_a_known_status_from_any_entry_of_the_menu(seed, piped, monkeypatch):
    monkeypatch.setitem(SCRIPTS, "describe", "knowledge.triage")
    rng = random.Random(seed)
    done = piped(typed=[rng.choice("12222234679"), *(some_line(rng) for _ in range(300))])
    assert done.status in (0, 3), done.err[-500:]
    assert "\x1b" not in done.err + done.out
