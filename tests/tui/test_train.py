import csv
import json
import shutil
import subprocess
from itertools import islice
from pathlib import Path

import pytest

from knowledge.interview.engine import run
from knowledge.text import UI_LANGUAGES, Text
from knowledge.training.case import Sitting
from knowledge.training.items import cases
from knowledge.training.lesson import Lesson, Scorebook
from knowledge.training.progress import Mark, Progress
from knowledge.training.topics import CASE_TOPICS, TOPICS, generate, kinds_of
from tests.knowledge.training.sitters import sit
from tests.support import CONTEXT, PROGRAM, katalaguna
from tests.tui.terminals import Terminal
from tui.fullscreen.screens import Asking
from tui.layout.spans import plain
from tui.session.view import View
from tui.training import store

FORMAT_1 = Path(__file__).parent / "samples/training/progress-1.toml"
ROOM = ("--topic", "parallel", "--seed", "4", "--count", "3")


def train(*arguments, typed=()):
    return katalaguna("train", "--ui", "en", *arguments, stdin="".join(f"{line}\n" for line in typed).encode())


def sheet(*arguments):
    return [json.loads(line) for line in train("--sheet", "--json", *arguments).stdout.splitlines()]


def other(letter):
    return "b" if letter == "a" else "a"


def keep_sample(learner="Iñaki"):
    path = Path(store.path_of(learner))
    path.parent.mkdir(parents=True, exist_ok=True)
    return Path(shutil.copy(FORMAT_1, path))


def test_the_printed_key_is_what_a_sitting_accepts_whatever_the_learner_has_missed():
    keep_sample()
    printed = sheet("--seed", "9", "--count", "24")
    assert {found["topic"] for found in printed} == set(TOPICS)
    assert all(option in found["prompt"] for found in printed for option in found["options"])
    assert all(found["explanation"] for found in printed)
    done = train(
        "--seed",
        "9",
        "--count",
        "24",
        "--learner",
        "inaki",
        typed=[found["letter"] or found["answer"] for found in printed],
    )
    assert done.returncode == 0
    assert "Right: 24 of 24" in done.stdout
    assert "█" in done.stdout
    assert store.load("Iñaki").answered == 7 + 24


def test_a_seed_does_not_depend_on_the_process_or_the_count(monkeypatch):
    monkeypatch.setenv("PYTHONHASHSEED", "1")
    first = sheet("--seed", "5", "--count", "120")
    monkeypatch.setenv("PYTHONHASHSEED", "2")
    assert sheet("--seed", "5", "--count", "130")[:120] == first != sheet("--seed", "6", "--count", "120")


def test_without_a_seed_a_missed_rule_comes_first():
    keep_sample()
    train("--learner", "Iñaki", "--count", "1", typed=["?"])
    assert store.load("Iñaki").rules["minor.3"].asked == 3


def test_going_back_scores_nothing_twice():
    key = [found["letter"] for found in sheet(*ROOM)]
    done = train(*ROOM, "--learner", "A", typed=[other(key[0]), ":back", *key])
    assert all(said in done.stderr for said in ("1. Wrong.", "Why not", "In contrast", "first answer"))
    assert "Right: 2 of 3" in done.stdout
    assert store.load("A").topics == {"parallel": (2, 3)}


def test_answers_are_saved_as_they_are_given():
    assert train(*ROOM, "--learner", "A", typed=["1"]).returncode == 3
    assert store.load("A").answered == 1


def test_two_terminals_lose_nothing():
    command = [PROGRAM, "train", "--learner", "A", "--count", "30"]
    running = [
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        for _ in range(2)
    ]
    for process in running:
        process.stdin.write(b"?\n" * 30)
        process.stdin.close()
    assert [process.wait(120) for process in running] == [0, 0]
    assert store.load("A").answered == 60


def test_format_1_opens():
    keep_sample()
    shown = train("--progress", "--learner", "IÑAKI").stdout
    assert all(said in shown for said in ("Progress of Iñaki", " 3/5", " 2/2", "minor.3"))
    assert store.to_toml(store.load("Iñaki")) == FORMAT_1.read_text(encoding="utf-8")


@pytest.mark.parametrize("damage", [b"\x00\xff[", b"", b'learner = "A"\n[topics]\nlinks = { right = 2, asked = 1 }'])
def test_a_damaged_file_is_set_aside(damage):
    path = keep_sample("A")
    path.write_bytes(damage)
    assert "damaged-1" in train(*ROOM, "--learner", "A", typed="111").stderr
    assert Path(f"{path}.damaged-1").read_bytes() == damage
    assert store.load("A").answered == 3


def test_a_file_from_a_later_release_is_left_alone():
    path = keep_sample("A")
    path.write_text("version = 99\n")
    done = train(*ROOM, "--learner", "A", typed="111")
    assert (done.returncode, path.read_text()) == (0, "version = 99\n")
    assert "not being saved" in done.stderr


def test_the_key_is_apart_from_the_worksheet(tmp_path):
    worksheet, key = train("--sheet", *ROOM).stdout.split("\f")
    train("--sheet", *ROOM, "-o", tmp_path / "sheet.txt", "--key", tmp_path / "key.txt")
    assert (tmp_path / "sheet.txt").read_text().strip() == worksheet.strip()
    assert (tmp_path / "key.txt").read_text().strip() == key.strip()
    assert "Manual RLPE" in key
    assert "Manual RLPE" not in worksheet


def test_a_whole_case_can_be_printed():
    (found,) = sheet("--topic", "early-case")
    assert "260 ## $aEn " in found["answer"]
    assert "Año M." in found["prompt"]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--topic", "fishing"], "signatures"),
        (["--count", "0"], "--count"),
        (["--count", "ten"], "--count"),
        (["--seed", "1.5"], "--seed"),
        (["--learner", " "], "name"),
        (["--key", "k.txt"], "--sheet"),
        (["--cases", "no-such.toml"], "no-such.toml"),
        (["--results"], "no results"),
    ],
)
def test_bad_input(arguments, said):
    done = train(*arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert said in done.stderr


def test_a_trainers_text_stays_text_and_their_file_is_not_overwritten(tmp_path):
    file = tmp_path / "course.toml"
    file.write_text('[[exercise]]\nprompt = "[b]{x}[/"\nanswer = "{0} $a"\nexplanation = "{why}"\n')
    assert "[b]{x}[/" in train("--cases", file, typed=["no"]).stderr
    assert "Right: 1 of 1" in train("--cases", file, typed=["{0}$a"]).stdout
    assert train("--cases", file, "--sheet", "-o", file).returncode == 2
    assert "{why}" in file.read_text()


def test_a_groups_results(home):
    keep_sample()
    store.record("=SUM(A1)/../x", [Mark("links", False, {"minor.3": False, "major.1": False})])
    rows = list(csv.reader(train("--results").raw.decode("utf-8-sig").splitlines()))
    assert rows[1][:2] == ["total", "'=SUM(A1)/../x"]
    assert ["topic", "Iñaki", "changes", "Major or minor", "5", "3", "2", "60", ""] in rows
    assert [(row[2], row[6], row[8]) for row in rows if row[0] == "missed rule"] == [
        ("minor.3", "3", "2"),
        ("major.1", "1", "1"),
    ]
    (home / "progress/broken.toml").write_text("[")
    done = train("--results", home)
    assert (done.returncode, list(csv.reader(done.raw.decode("utf-8-sig").splitlines()))) == (1, rows)
    assert "broken.toml" in done.stderr


def on_screen(state, ui):
    view = View(Text.literal(""), state.question, pinned=state.pinned, blocks=state.shown, proposals=state.proposals)
    return "\n".join(map(plain, Asking(view, ui, []).lines(78, 22, False)))


@pytest.mark.parametrize("topic", TOPICS)
def test_every_exercise_and_its_correction_fit_80_by_24(topic):
    for kind in kinds_of(topic):
        exercise = generate(topic, kind, "1")
        lesson = Lesson(lambda drawn=exercise: drawn, 2, Scorebook(Progress()), pauses=True)
        wrong = exercise.slips[0].answer
        answer = "abcd"[exercise.options.index(wrong)] if exercise.options else wrong.es
        for answers in ({}, {"training.lesson.exercise#1": answer}):
            state = run(lesson, answers, CONTEXT)
            for ui in UI_LANGUAGES:
                screen = on_screen(state, ui)
                assert not set("↑↓") & set(screen), screen


@pytest.mark.parametrize("topic", CASE_TOPICS)
def test_the_whole_page_stays_on_an_80_by_24_screen(topic):
    for case in islice(cases([topic], 1), 2):
        for state in sit(Sitting(case, 1, Scorebook(Progress())), case)[0][:-1]:
            for ui in UI_LANGUAGES:
                screen = on_screen(state, ui)
                assert all(line in screen for line in case.page), screen


def test_from_the_menu_on_the_full_screen():
    with Terminal("--ui", "en") as terminal:
        for shown, keys in (
            ("Train", "train\r"),
            ("practise", "parallel\r"),
            ("1/10.", "?\r"),
            ("In contrast", "stop\r"),
        ):
            terminal.see(shown)
            terminal.send(keys)
        terminal.see("Right: 0 of 1")
