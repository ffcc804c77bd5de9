"""Line mode with its answers piped in."""

import json
import random

import pytest

from knowledge.marc.formats import read_text
from tests.tui import demo
from tests.tui.demo import LINES
from tui import drafts
from tui.session.keys import KEYS, read_command, typed_form


def fields(done):
    return [str(field) for field in read_text(done.out)[0].fields]


def test_the_record_goes_to_standard_output_and_all_else_to_standard_error(piped):
    done = piped("describe", typed=LINES)
    assert done.status == 0
    assert fields(done) == [
        "040 ## $aO1000$bspa",
        "245 00 $aLa voz",
        "260 ## $airuña$c1999",
        "500 ## $amaps",
        "500 ## $amusic",
        "700 1# $aAne",
        "700 1# $aJon",
    ]
    assert "As it stands on the item" in " ".join(done.err.split())
    assert "\x1b" not in done.err
    assert drafts.unfinished() == []


def test_the_end_of_input_is_status_3_and_names_the_question(piped):
    done = piped("describe", typed=LINES[:2])
    assert (done.status, done.out) == (3, "")
    assert "“year”: Which year?" in done.err
    assert fields(piped("resume", typed=LINES[2:])) == fields(piped("describe", typed=LINES[:-1]))


@pytest.mark.parametrize(
    "encoded", [lambda t: t.encode("latin-1"), lambda t: t.replace("\n", "\r\n").encode("utf-8-sig")]
)
def test_input_as_windows_saves_it_gives_the_same_record(piped, encoded):
    done = piped("describe", typed=encoded("\n".join(["Iruña", *LINES[1:]])))
    assert {"245 00 $aIruña", "260 ## $airuña$c1999"} <= set(fields(done))


@pytest.mark.parametrize(("typed", "town"), [("", "town 2"), ("7", "town 7"), ("IRU", "iruña"), ("?", "?")])
def test_an_option_is_given_by_number_word_or_default(piped, typed, town):
    assert f"260 ## $a{town}$c1999" in fields(piped("describe", typed=["La voz", typed, *LINES[2:]]))


def test_a_bad_answer_is_explained_and_asked_again(piped):
    done = piped("describe", typed=["", "La voz", "99", "tow", "3", "x", *LINES[2:]])
    for message in ("cannot be left empty", "from 1 to 42", "Several match", "x is not a year"):
        assert message in done.err
    assert "260 ## $atown 3$c1999" in fields(done)


def test_why_back_change_and_overrule(piped):
    typed = ["La voz", ":why", "3", ":atrás", "4", ":overrule", "major", *LINES[2:], ":answers", "1", "Aiara"]
    done = piped("describe", typed=typed)
    assert "Because of the town." in done.err
    assert "Verdict: major" in done.err
    assert {"245 00 $aAiara", "260 ## $atown 4$c1999"} <= set(fields(done))


def test_fields_are_explained_and_edited_by_number_or_tag(piped):
    edits = [":record", ":why 2", ":edit 245", "245 10 $aMine", ":remove 4", ":add 590 ## $a5 {dollar}", ":view isbd"]
    done = piped("describe", typed=[*LINES, *edits])
    assert "Which title? → La voz" in done.err
    assert fields(done)[1:5] == ["245 10 $aMine", "260 ## $airuña$c1999", "500 ## $amusic", "590 ## $a5 $"]


def test_a_record_is_pasted_or_read_from_a_file(piped, tmp_path):
    (tmp_path / "la voz.mrk").write_text(demo.RECORD)
    for given in ([*demo.RECORD.splitlines(), ""], ["'la voz.mrk'"]):
        assert "245 00 $aLa voz del valle" in fields(piped("describe", typed=[*given, *LINES[1:-1], ""]))


def test_a_file_of_many_records_is_narrowed_first(piped, tmp_path):
    (tmp_path / "all.mrk").write_text("\n".join(demo.OTHER_RECORD.replace("hoy", f"n{n}") for n in range(400)))
    done = piped("describe", typed=["all.mrk", "aiara", "n39", "n399", *LINES[1:]])
    assert "400 records match" in done.err
    assert "245 00 $aAiara n399" in fields(done)


def test_text_may_start_with_a_colon_and_a_mistyped_command_is_not_an_answer(piped):
    done = piped("describe", typed=[":wyh", "::zine", *LINES[1:]])
    assert "no command “:wyh”" in done.err
    assert "245 00 $a:zine" in fields(done)


@pytest.mark.parametrize("ui", ["es", "eu", "en"])
def test_every_command_is_understood_as_it_is_spelt(ui):
    assert [read_command(typed_form(command, ui)) for command in KEYS] == [(command, "") for command in KEYS]


def test_saving_asks_before_it_replaces_and_survives_a_bad_name(piped, tmp_path):
    (tmp_path / "old.mrk").write_text("precious")
    done = piped("describe", typed=[*LINES, ":save old.mrk", "", "no/such/folder.mrk", "new.mrk"])
    assert (tmp_path / "old.mrk").read_text() == "precious"
    assert read_text((tmp_path / "new.mrk").read_text()) == read_text(done.out)


def test_quitting_leaves_the_record_so_far_in_the_scrollback_only(piped, tmp_path):
    done = piped("describe", "-o", "out.mrk", typed=["La voz", ":quit"])
    assert (done.status, done.out) == (0, "")
    assert "(unfinished)" in done.err
    assert "katalaguna resume" in done.err
    assert not (tmp_path / "out.mrk").exists()


def test_a_result_that_cannot_be_written_keeps_its_draft(piped, tmp_path):
    assert piped("describe", "-o", "no/such/folder.mrc", typed=LINES).status == 2
    assert piped("resume", "-o", "here.mrc").status == 0
    assert (tmp_path / "here.mrc").read_bytes().endswith(b"\x1e\x1d")


def test_json_gives_each_field_with_its_rule_and_source(piped):
    (record,) = map(json.loads, piped("describe", "--json", typed=LINES).out.splitlines())
    title = next(field for field in record["fields"] if field["tag"] == "245")
    assert (title["rule"], title["answers"], title["status"]) == (demo.RULE, ["title"], "new")
    assert title["source"]
    assert "T245 00 $aLa voz" in record["record"]


def test_the_marc21_profile_maps_local_practice(piped):
    done = piped("describe", "--profile", "marc21", typed=LINES)
    assert done.out.startswith("=LDR")
    assert "260 ## $airuña,$c1999." in fields(done)


def test_the_menu_starts_a_conversation_and_offers_it_again(piped):
    assert piped(typed=["2", "La voz", ":quit"]).status == 0
    done = piped(typed=["", "", *LINES[1:]])
    assert "Unfinished: La voz" in done.err
    assert "245 00 $aLa voz" in fields(done)


def test_the_menu_changes_settings_at_once(piped, home):
    done = piped(typed=["9", "1", "Euskara", "2", "bne", ":back"])
    assert done.status == 0
    assert "Zer egin nahi duzu?" in done.err
    assert (home / "settings.toml").read_text() == 'version = 1\nui = "eu"\nprofile = "bne"\n'


def test_a_fault_in_a_rule_costs_one_answer_and_is_logged(piped, monkeypatch, home):
    monkeypatch.delenv("KATALAGUNA_DEBUG", raising=False)
    monkeypatch.setattr(demo, "year", lambda typed: str(1999 // int(typed)))
    done = piped("describe", typed=[*LINES[:2], "0", "1", *LINES[3:]])
    assert "260 ## $airuña$c1999" in fields(done)
    assert "Traceback" not in done.err
    assert "ZeroDivisionError" in (home / "faults.log").read_text()


@pytest.mark.parametrize("seed", range(8))
def test_random_lines_end_in_a_known_status(piped, seed):
    rng = random.Random(seed)
    commands = [f":{command} {rng.choice(['', '', '1', '245', 'x'])}" for command in KEYS if command != "quit"]
    pool = [*commands, *"0123?-", "", "", "", "1999", "1 2", "[/x", "\x1b[2J\x00", "=LDR  x", "²", "500 ## $ax"]
    done = piped("describe", typed=rng.choices(pool, k=150))
    assert done.status in (0, 3)
    assert "\x1b" not in done.err + done.out
