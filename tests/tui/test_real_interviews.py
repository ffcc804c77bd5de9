"""The rule books' own interviews on a screen of 80 by 24."""

import tomllib

import pytest

from knowledge.text import UI_LANGUAGES, Text
from tests.support import ROOT
from tests.tui import demo
from tests.tui.terminals import Terminal
from tui.fullscreen import frame
from tui.fullscreen.screens import Asking
from tui.layout import records
from tui.layout.spans import length, plain
from tui.session.conversation import converse
from tui.session.session import Session
from tui.session.view import Reply

EXAMPLES = sorted((ROOT / "tests/knowledge/serials/examples").glob("*.toml"))[::12]


def assert_fits(view, ui):
    lines = Asking(view, ui, records.touched(view.proposals)).lines(78, 22, record_beside=False)
    shown = "".join(plain(line) for line in lines).replace(" ", "")
    assert len(lines) <= 22
    assert max(map(length, lines)) <= 78
    assert view.question.prompt.render(ui).replace(" ", "").replace("\n", "") in shown
    assert length(frame.header(view, ui, 80)) == 80
    assert len(plain(frame.footer(view, ui, 80)).rstrip()) <= 80


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_every_question_of_a_description_fits_in_each_language(example):
    answers = tomllib.loads(example.read_text(encoding="utf-8"))["answers"]
    flow = converse(Session("describe", demo.options()), Text.literal("Describe"))
    view = next(flow)
    while view.kind != "outcome":
        assert view.error is None
        for ui in UI_LANGUAGES:
            assert_fits(view, ui)
        view = flow.send(Reply(typed=answers[view.question.key]))
    assert_fits(view, "eu")
    assert view.proposals[0].record.first("245")


@pytest.mark.parametrize("mode", [(), ("--plain",)], ids=["full", "line"])
@pytest.mark.parametrize(("ui", "verdict"), [("es", "Mismo registro"), ("eu", "Erregistro bera")])
def test_new_record_or_not_by_keys(mode, ui, verdict):
    with Terminal("compare", "--ui", ui, *mode) as terminal:
        terminal.see("\n>" if mode else "\n >").send("Eusko Legebiltzarrari txostena\r")
        terminal.send("Eusko Legebiltzarrarentzako txostena\r").see("246 10 $aEusko Legebiltzarrarentzako txostena")
        terminal.settle()
        assert terminal.send("\x11").status() == 0
        left_on_screen = terminal.received.split(b"\x1b[?1049l")[-1].decode()
        assert verdict in left_on_screen
        assert "katalaguna resume" in left_on_screen
