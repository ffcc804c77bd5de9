"""Every way of naming a file, as a confined user. The same through a real server is in tests/ssh."""

import os

import pytest

from knowledge.catalogue.importing import import_records
from knowledge.marc.formats import read_text
from tests.tui import demo
from tests.tui.test_boundaries import importers
from tui import confinement, settings, ssh
from tui.session.session import Session

OUTSIDE = ["{root}/secret.mrk", "../secret.mrk", "~/../secret.mrk", "~root/x.mrk", "link.mrk", "door/secret.mrk"]
OUTSIDE += ["../own-too/secret.mrk", "sub/../../secret.mrk", "dangling.mrk", "{root}/absent.mrk"]
RESERVED = [".bashrc", ".ssh/authorized_keys", "sub/../.profile", "to-hidden", "state/settings.toml", "site.toml"]
READERS = ["convert {} --to mrk", "check {}", "catalogue import {}", "compare --batch {}", "describe --answers {}"]
READERS += ["change {} --title Voces --from 2020", "train --results {}"]
WRITERS = ["convert voz.mrk --to mrk -o {}", "compare a b -o {}", "describe -o {}", "train --sheet --key {}"]


@pytest.fixture
def root(piped, tmp_path, monkeypatch):
    own = tmp_path / "own"
    for folder in (own / "sub", own / ".ssh", own / "state", tmp_path / "own-too"):
        folder.mkdir(parents=True)
    for file in (tmp_path / "secret.mrk", tmp_path / "own-too/secret.mrk"):
        file.write_text(demo.OTHER_RECORD)
    (own / "voz.mrk").write_text(demo.RECORD)
    links = {"link.mrk": "../secret.mrk", "door": "..", "dangling.mrk": "../absent.mrk", "to-hidden": ".bashrc"}
    for name, target in links.items():
        (own / name).symlink_to(target)
    monkeypatch.setenv("KATALAGUNA_HOME", str(own / "state"))
    monkeypatch.setenv("KATALAGUNA_SITE", str(own / "site.toml"))
    monkeypatch.setattr(confinement, "folder", "")
    ssh.enter(str(own))
    return tmp_path


def contents(root):
    paths = (os.path.join(folder, name) for folder, _, names in os.walk(root) for name in names)
    return {path: os.lstat(path).st_mtime_ns for path in paths if not path.endswith(".lock")}


@pytest.mark.parametrize("command", READERS + WRITERS)
def test_no_command_reaches_beyond_the_folder(piped, root, command):
    before = contents(root)
    for name in OUTSIDE + RESERVED:
        done = piped(*command.format(name.format(root=root)).split())
        assert (done.status, done.out) == (2, ""), name
        assert ("outside your folder" if name in OUTSIDE else "is hidden or belongs") in done.err, name
    assert contents(root) == before


@pytest.mark.parametrize("name", ["voz.mrk", "~/voz.mrk", "{root}/own/voz.mrk", "sub/../voz.mrk"])
def test_the_own_folder_is_open(piped, root, name):
    assert piped("convert", name.format(root=root), "--to", "mrc", "-o", "sub/voz.mrc").status == 0
    assert b"La voz del valle" in (root / "own/sub/voz.mrc").read_bytes()


def test_a_conversation_neither_loads_nor_saves_outside(piped, root):
    typed = ["../secret.mrk", "link.mrk", "voz.mrk", ":save ../out.mrk", ".bashrc", "in.mrk", ":quit"]
    done = piped("describe", typed=typed)
    assert (done.err.count("outside your folder"), done.err.count("is hidden"), "Aiara" in done.err) == (3, 1, False)
    assert [(root / name).exists() for name in ("out.mrk", "own/.bashrc", "own/in.mrk")] == [False, False, True]


def test_an_answer_file_cannot_name_a_file_outside(piped, root):
    (root / "own/answers.toml").write_text('[answers]\ntitle = "../secret.mrk"\n')
    done = piped("describe", "--answers", "answers.toml")
    assert (done.status, "outside your folder" in done.err) == (2, True)


def test_only_the_site_names_an_index_elsewhere_and_nobody_replaces_it(piped, root):
    import_records(root / "private.sqlite", read_text(demo.OTHER_RECORD))
    import_records(root / "shared.sqlite", read_text(demo.RECORD))
    (root / "own/site.toml").write_text(f'index = "{root}/shared.sqlite"\n')
    settings.save("index", "../../private.sqlite")
    done = piped("catalogue", "find", "Aiara hoy")
    assert ("Aiara" in done.out, "It is ignored" in done.err) == (False, True)
    session = Session("describe", demo.options())
    asked = session.state.question._replace(complete="titles")
    assert (session.completions(asked, "Aia"), session.completions(asked, "La v")) == ([], ["La voz del valle"])
    settings.problems.clear()
    before = contents(root)
    done = piped("catalogue", "import", "--replace", "voz.mrk")
    assert (done.status, "is shared" in done.err, contents(root)) == (2, True, before)


def test_nothing_can_start_another_program():
    for package in ("tui", "knowledge"):
        assert importers(package, {"subprocess", "webbrowser", "pty", "pydoc", "pdb"}) == set()
