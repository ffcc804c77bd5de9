import asyncio
import random

import pytest

from knowledge.catalogue.importing import import_records
from knowledge.marc.formats import read_text
from knowledge.text import Text
from tests.support import lines
from tests.tui import demo
from tests.tui.terminals import DOWN, ENTER, ESC, TAB, UP, Key, Paste, drive, screen_of, shows
from tui import settings
from tui.fullscreen.app import Katalaguna
from tui.session.conversation import converse
from tui.session.keys import COMMAND_OF_KEY, KEYS
from tui.session.session import Session
from tui.session.view import Quit

MOVING = ("up", "down", "left", "right", "home", "end", "pageup", "pagedown")
TO_TOWN = ("La voz", ENTER)
TO_YEAR = (*TO_TOWN, ENTER)
TO_EXTRAS = (*TO_YEAR, "1999", ENTER)
TO_PEOPLE = (*TO_EXTRAS, ENTER)
TO_THE_END = (*TO_PEOPLE, ENTER, "O1000", ENTER)


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def sit(*inputs, size=(80, 24), ui="en"):
    session = Session(demo.interview, demo.options(ui=ui))
    session.app = drive(converse(session, Text.literal("Demo")), session.options, *inputs, size=size)
    assert session.app.ending is None or isinstance(session.app.ending, StopIteration | Quit), repr(session.app.ending)
    return session


def test_the_pilot_goes_through_every_kind_of_question():
    session = Session(demo.interview, demo.options())
    flow = converse(session, Text.literal("Demo"))
    app = Katalaguna(flow, next(flow), session.options)

    async def press():
        async with app.run_test() as pilot:
            await pilot.press("A", "enter", "3", "enter", "question_mark", "enter", "2", "enter")
            await pilot.press("B", "enter", "enter", "enter")
            shows("There are no more questions", "+ 700 1# $aB")(screen_of(app))
            await pilot.press("enter")

    asyncio.run(press())
    assert app.ending.value is True
    expected = {"title": "A", "town": "town 3", "year": "?", "extras": ["plans"], "people": ["B"], "library.code": ""}
    assert session.answers == expected


@pytest.mark.parametrize("title", ["[sic] [Texto impreso]", "a [/ b [/]", "[bold]$5 {x}[/bold]", 'El "Día" \\n'])
def test_brackets_and_signs_stay_text(title):
    assert sit(title, shows(title), ENTER, shows(f"$a{title}"), Key("f2"), shows(title)).answers["title"] == title


@pytest.mark.parametrize(
    ("keys", "town"),
    [
        ((), "town 2"),
        ((DOWN, DOWN, UP), "town 3"),
        (("37",), "town 37"),
        (("iruna",), "iruña"),
        (("?",), "?"),
        (("zzz", ENTER, ESC, "5"), "town 5"),
        (("41",), "iruña"),
        (("78", ENTER, Key("backspace")), "town 7"),
    ],
)
def test_an_option_is_chosen_by_arrow_number_or_search(keys, town):
    assert sit(*TO_TOWN, shows("Town 2 (suggested)"), *keys, ENTER).answers["town"] == town


def test_a_long_list_scrolls_on_a_narrow_screen():
    sit(*TO_TOWN, Key("end"), shows("> 42 Unknown", "↑"), size=(40, 20))


@pytest.mark.parametrize(
    ("keys", "extras"),
    [
        ((), []),
        ((DOWN,), ["maps"]),
        (("1 3",), ["maps", "music"]),
        (("1, 2",), ["maps", "plans"]),
        ((DOWN, " ", DOWN), ["maps"]),
        ((DOWN, "  "), []),
        (("mus ",), ["music"]),
        (("1 ", "0"), []),
        (("1", "3"), ["music"]),
    ],
)
def test_several_options_are_ticked(keys, extras):
    assert sit(*TO_EXTRAS, *keys, ENTER).answers["extras"] == extras


def test_refused_text_is_kept_with_its_error():
    session = sit(*TO_YEAR, "199x", ENTER, shows("> 199x", "! 199x is not a year"), Key("backspace"), "8", ENTER)
    assert session.answers["year"] == "1998"


def test_tab_completes():
    assert sit(*TO_YEAR, "20", shows("· 2020"), TAB, ENTER).answers["year"] == "2020"


def test_titles_are_completed_from_the_catalogue(home):
    home.mkdir()
    import_records(settings.index_path(), read_text(f"{demo.RECORD}\n{demo.OTHER_RECORD}"))
    assert sit("aia", shows("· Aiara hoy"), DOWN, ENTER).answers["title"] == "Aiara hoy"


def test_why_shows_the_reason_and_the_rules_and_loses_no_typing():
    why = shows("Because of the year.", "T245", f"({demo.RULE})")
    assert sit(*TO_YEAR, "19", Key("f1"), why, ESC, "87", ENTER).answers["year"] == "1987"


def test_back_offers_each_later_answer_again():
    session = sit(*TO_EXTRAS, ESC, ESC, shows("Town 2 (your answer)"), "9", ENTER, shows("> 1999"), ENTER)
    assert (session.answers["town"], session.standing().question.key) == ("town 9", "extras")


def test_any_earlier_answer_can_be_changed_and_the_record_follows():
    session = sit(*TO_THE_END, Key("f3"), shows("(worked out)"), "1", ENTER, "Aiara", ENTER, shows("no more questions"))
    assert lines(session.state.proposals[0], "245") == ["245 00 $aAiara"]


def test_the_verdict_can_be_overruled():
    sit(
        *TO_TOWN,
        shows("Verdict: minor"),
        Key("f5"),
        shows("Minor (suggested)"),
        "2",
        ENTER,
        shows("Verdict: major", "Which town?"),
    )


def test_a_remembered_answer_is_not_asked_again_and_can_be_changed_for_one_item():
    sit(*TO_THE_END)
    session = sit(*TO_PEOPLE, ENTER, Key("f3"), shows("O1000 (remembered)"), Key("end"), ENTER, "X1", ENTER)
    assert lines(session.state.proposals[0], "040") == ["040 ## $aX1$bspa"]
    assert settings.load()["library_code"] == "O1000"


def test_a_field_is_explained_edited_added_and_removed():
    explain = (Key("f1"), shows("As it stands on the item", "Which title? → La voz"), ESC)
    edit = (ENTER, " [sic]", ENTER, shows("* 245"))
    add = ("+", "nonsense", ENTER, shows("Type the tag"), Key("ctrl+u"), "590 ## $aMine", ENTER)
    session = sit(*TO_EXTRAS, Key("f2"), *explain, *edit, *add, DOWN, "-", shows("- 260"), ESC, shows("Which extras?"))
    assert lines(session.state.proposals[0]) == ["245 00 $aLa voz [sic]", "590 ## $aMine"]


def test_removing_a_field_twice_brings_it_back():
    assert lines(sit(*TO_TOWN, Key("f2"), "--").state.proposals[0]) == ["245 00 $aLa voz"]


def test_the_record_can_be_seen_as_isbd_and_as_a_card():
    sit(*TO_EXTRAS, Key("f2"), TAB, shows("· ISBD", "town 2, 1999"), TAB, shows("· card"), TAB, shows("+ 260"))


def test_the_record_stands_beside_the_conversation_only_when_there_is_room():
    def beside(screen):
        return "│ The new record" in screen

    seen = []
    sit(*TO_YEAR, lambda s: seen.append(beside(s)), (140, 35), lambda s: seen.append(beside(s)), (20, 5), (80, 24))
    assert seen == [False, True]


def test_a_pasted_record_keeps_all_its_lines():
    session = sit(Paste(demo.RECORD.replace("\n", "\r")), shows("=001  77"), ENTER)
    assert read_text(session.answers["title"]) == read_text(demo.RECORD)


def test_a_record_arrives_whole_without_bracketed_paste():
    typed = [given for line in demo.RECORD.splitlines() for given in (line, ENTER)]
    assert read_text(sit(*typed, ENTER).answers["title"]) == read_text(demo.RECORD)


def test_pasted_lines_become_one_title_or_a_list():
    session = sit(Paste("La voz\r\ndel \x1b[31mvalle"), ENTER, ENTER, "1", ENTER, ENTER, Paste("Ane\nJon\n"), ENTER)
    assert (session.answers["title"], session.answers["people"]) == ("La voz del valle", ["Ane", "Jon"])


def test_a_file_of_several_records_asks_which_and_is_not_overwritten_unasked(tmp_path):
    file = tmp_path / "two.mrk"
    file.write_text(f"{demo.RECORD}\n{demo.OTHER_RECORD}")
    saving = (Key("ctrl+s"), ENTER, "two.mrk", ENTER, shows("the file the record was read from"), ENTER)
    session = sit("two.mrk", ENTER, shows("La voz del valle · 77"), "aiara", ENTER, *saving, shows("Under what name?"))
    assert read_text(session.answers["title"]) == read_text(demo.OTHER_RECORD)
    assert len(read_text(file.read_text())) == 2


def test_a_missing_file_is_not_taken_for_a_title():
    assert sit("nowhere.mrk", ENTER, shows("> nowhere.mrk", "! ")).answers == {}


def test_the_record_is_saved_in_the_format_chosen(tmp_path):
    sit(*TO_THE_END, Key("ctrl+s"), "marcxml", ENTER, shows("la-voz.xml"), ENTER, shows("Saved to"))
    assert read_text((tmp_path / "la-voz.xml").read_text())[0].value("260", "c") == "1999"


def test_a_sign_from_the_palette_goes_in_at_the_cursor():
    assert sit("ab", Key("left"), Key("f7"), "2", ENTER, "c", ENTER).answers["title"] == "a§cb"


def test_a_dead_key_sent_as_a_combining_accent_makes_one_letter():
    assert sit("Di\u0301ax", Key("backspace"), ENTER).answers["title"] == "Día"


def test_copy_leaves_the_screen_with_the_bare_record():
    assert "T245 00 $aLa voz" in sit(*TO_TOWN, Key("f6")).app.view.text


def test_more_lists_the_commands_with_their_keys():
    sit(*TO_TOWN, Key("ctrl+x"), shows("(F5, ^O)"), "overrule", ENTER, shows("Which verdict?"))


def test_look_up_opens_a_topic_typed_or_the_field_in_hand():
    refused = (Key("f4"), "zzqq", ENTER, shows("> zzqq", "There is nothing on"), Key("ctrl+u"))
    found = ("022", ENTER, shows("022 ·"), ESC)
    sit(*TO_TOWN, *refused, *found, Key("f2"), Key("ctrl+f"), shows("245 · Title statement"))


def test_every_function_key_has_an_alternative():
    assert all(keys[-1].startswith("ctrl+") for keys in KEYS.values() if keys)


@pytest.mark.parametrize("seed", range(4))
def test_random_keys_break_nothing_and_the_screen_always_fits(seed):
    rng = random.Random(seed)
    commands = [key for key, command in COMMAND_OF_KEY.items() if command not in ("quit", "copy")]
    editing = [*MOVING, "tab", "backspace", "delete", "ctrl+u", "ctrl+w", "ctrl+k"]
    pool = [
        *map(Key, commands + editing),
        *"0123 ?+-[ñ,",
        "1999",
        Paste("[/a\n\x07漢"),
        Paste(demo.RECORD),
        *[ENTER] * 14,
    ]
    size = rng.choice([(80, 24), (40, 12), (130, 30)])
    session = Session(demo.interview, demo.options(ui=rng.choice(["es", "eu", "en"])))

    def again_and_again():
        while True:
            yield from converse(session, Text.literal("Demo"))

    app = drive(again_and_again(), session.options, *rng.choices(pool, k=350), size=size)
    assert app.ending is None
    assert len(app.panes["talk"].lines) <= size[1] - 2
