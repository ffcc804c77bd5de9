"""Answer files, drafts and settings. The samples stand for files that users have: never edit one, add another."""

import errno
import os
import random
import shutil
from datetime import date
from pathlib import Path

import pytest

from knowledge.text import InputError
from tests.tui import demo
from tests.tui.demo import LINES
from tui import answer_file, drafts, settings
from tui.answer_file import Saved
from tui.session.session import Session

SAMPLES = Path(__file__).with_name("samples")


def install(sample, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    return shutil.copy(SAMPLES / sample, path)


def test_answers_of_version_1_replay_whatever_the_settings_are_now(piped):
    settings.save("library_code", "OTHER")
    done = piped("describe", "--answers", SAMPLES / "answers-1.toml")
    assert done.status == 0
    for line in ("=040  \\\\$aO1000", "$aLa voz del valle", "$aCon mapas", "$aNota propia"):
        assert line in done.out


def test_a_draft_of_version_1_resumes_at_its_question(piped, home):
    install("draft-1.toml", home / "drafts" / "a.toml")
    done = piped("resume")
    assert done.status == 3
    assert "Iruña (your answer)" in done.err
    assert len(drafts.unfinished()) == 1


def test_settings_of_version_1_are_read(home):
    install("settings-1.toml", home / "settings.toml")
    context = settings.context(demo.options())
    assert (settings.interface_language(), context.own_profile, context.settings["place"]) == ("eu", "bne", "Iruña")
    assert settings.index_path() == home / "shared" / "catalogue.sqlite"


def test_saved_answers_replay_to_the_same_record(piped, tmp_path):
    first = piped("describe", "--to", "xml", typed=[*LINES, ":edit 245", "245 00 $aMine", ":save a.toml"])
    assert "# Which year?" in (tmp_path / "a.toml").read_text()
    assert piped("describe", "--answers", "a.toml").out == first.out
    assert piped("describe", "--answers", "-", typed=(tmp_path / "a.toml").read_bytes()).out == first.out


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_written_by_hand_is_understood(piped, tmp_path, encoding):
    (tmp_path / "voz.mrk").write_text(demo.RECORD)
    content = '[answers]\ntitle = "voz.mrk"\ntown = "iruña"\nyear = 1999\nextras = []\npeople = "Ane"\n'
    (tmp_path / "a.toml").write_bytes(f'{content}library.code = "X"\ntpyo = 1'.replace("\n", "\r\n").encode(encoding))
    done = piped("describe", "--answers", "a.toml")
    assert "$aLa voz del valle" in done.out
    assert "$airuña$c1999" in done.out
    assert "never asked for: tpyo" in done.err


@pytest.mark.parametrize(
    ("content", "status", "message"),
    [
        ('[answers]\ntitle = "A"', 3, "“town”: Which town? Options: town 1,"),
        ('[answers]\ntitle = "A"\ntown = "Paris"', 2, "“town” is refused"),
        ('[answers]\ntitle = "A"\n"add:new:1" = "x"', 2, "Type the tag"),
        ("[answers]\ntitle = A\n", 2, "line 2"),
        ("", 2, "[answers]"),
        ("version = 2\n[answers]", 2, "later Katalaguna"),
        ('conversation = "chat"\n[answers]', 2, "conversation"),
        ('date = "soon"\n[answers]', 2, "date"),
        ('[options]\nto = "pdf"\n[answers]', 2, "no format “pdf”"),
        ("[answers]\ntitle = [[1]]", 2, "title"),
    ],
)
def test_a_file_that_will_not_do_says_why(piped, tmp_path, content, status, message):
    (tmp_path / "a.toml").write_text(content)
    done = piped("describe", "--answers", "a.toml")
    assert (done.status, done.out) == (status, "")
    assert message in done.err


def test_any_text_survives_the_file():
    rng = random.Random(1)
    pieces = [*"ab ñ\"'\\\n\r\t#=[]{}$\x00\x1b\x7f\x85漢", "'''", '"""']
    for _ in range(300):
        key, answer = ("".join(rng.choices(pieces, k=rng.randint(1, 8))) for _ in range(2))
        saved = Saved("compare", {key: answer, "list": [answer, key]}, date(2026, 1, 1), {}, {key: answer}, {})
        assert answer_file.from_toml(answer_file.to_toml(saved, {key: answer}).encode(), "x") == saved


@pytest.mark.parametrize("name", ["settings.toml", "drafts/a.toml"])
@pytest.mark.parametrize("damage", [b"ui = ", b"\x00\x81\xff", b"answers = [1]"])
def test_a_damaged_file_is_set_aside_with_a_message(piped, home, name, damage):
    (home / "drafts").mkdir(parents=True)
    for number in (1, 2):
        (home / name).write_bytes(damage)
        assert "set aside" in piped(typed=[":quit"]).err.replace("\n  ", " ")
        assert (home / f"{name}.damaged-{number}").read_bytes() == damage
    assert not (home / name).exists()


def test_a_file_from_a_later_release_is_left_alone(piped, home):
    home.mkdir()
    (home / "settings.toml").write_text("version = 9\n")
    assert piped("describe", typed=LINES).status == 0
    assert (home / "settings.toml").read_text() == "version = 9\n"


def test_personal_settings_lie_over_the_site(tmp_path, monkeypatch):
    monkeypatch.setenv("KATALAGUNA_SITE", str(install("settings-1.toml", tmp_path / "site.toml")))
    settings.save("library_code", "MINE")
    assert (settings.load()["library_code"], settings.load()["profile"]) == ("MINE", "bne")
    assert settings.personal() == {"library_code": "MINE"}
    settings.save("library_code", None)
    assert settings.load()["library_code"] == "O1000"


def answering(session, answer):
    session.answer(session.standing().question, answer)
    return session


def started(title):
    session = Session("describe", demo.options())
    session.keep_draft()
    return answering(session, title)


def test_two_terminals_never_overwrite_each_other(piped):
    first, second = started("One"), started("Two")
    assert [draft.in_use for draft in drafts.unfinished()] == [True, True]
    second.keeper.finish()
    assert "$aOne" in piped("resume", typed=LINES[1:]).out  # while the first terminal still has it open
    answering(first, "town 9")
    assert [draft.saved.answers for draft in drafts.unfinished()] == [{"title": "One", "town": "town 9"}]


def test_drafts_are_picked_from_a_list_or_discarded(piped):
    for title in ("One", "Two", "Three"):
        started(title).keeper.release()
    assert "$aOne" in piped("resume", typed=["discard", "Two", "One", *LINES[1:]]).out
    assert [draft.saved.answers["title"] for draft in drafts.unfinished()] == ["Three"]


def test_a_full_disk_keeps_the_last_draft_and_the_conversation(piped, monkeypatch, home):
    session = started("One")

    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        answering(session, "town 9")
        assert "disk is full" in session.take_news()[0].text.en
        assert [draft.saved.answers for draft in drafts.unfinished()] == [{"title": "One"}]
        assert len(list((home / "drafts").iterdir())) == 1
        with pytest.raises(InputError):
            settings.save("ui", "eu")
        assert 'title = "Rescued"' in piped("describe", typed=["Rescued", ":quit"]).err
    answering(session, "1999")
    assert drafts.unfinished()[0].saved.answers == {"title": "One", "town": "town 9", "year": "1999"}
