import json

from tests.support import ROOT, katalaguna

LIBRARY = ROOT / "tests" / "knowledge" / "catalogue" / "library.txt"


def test_import_then_look_up():
    assert "catalogue import" in katalaguna("catalogue", "find", "voz").stderr
    assert json.loads(katalaguna("catalogue", "import", LIBRARY, "--json").stdout)["added"] == 14

    best = json.loads(katalaguna("catalogue", "find", "boz del valle", "--json").stdout.splitlines()[0])
    assert (best["id"], best["title"], best["score"] < 100) == ("100", "La voz del valle", True)
    assert "(Güeñes)" in katalaguna("catalogue", "find", "gaceta", "municipal").stdout
    assert "T245 03 $aLa voz del valle" in katalaguna("catalogue", "show", "9990-0017").stdout
    assert "* Voces de Ayala" in katalaguna("catalogue", "tree", "101").stdout

    nothing = katalaguna("catalogue", "find", "zoología", "--json")
    assert (nothing.returncode, nothing.stdout) == (0, "")
    namesakes = katalaguna("catalogue", "tree", "Gaceta municipal")
    assert (namesakes.returncode, "202" in namesakes.stderr, "203" in namesakes.stderr) == (2, True, True)


def test_a_refused_file_undoes_the_whole_import(home, tmp_path):
    assert katalaguna("catalogue", "import", LIBRARY, tmp_path / "missing.mrc").returncode == 2
    assert not (home / "catalogue.sqlite").exists()
