"""The collection of notes, and the agreement of what goes in its slots."""

import pytest

from knowledge.interview.question import question
from knowledge.serials.collection import notes, search
from knowledge.serials.language_names import of_edition
from knowledge.serials.phrasing import phrase


@pytest.mark.parametrize("language", ["spa", "baq"])
def test_every_note_can_be_filled_from_its_questions(language):
    for note in notes().values():
        assert all(question(f"serials.notes.{slot}", "text") for slot in note.slots)
        filled = phrase(f"serials.collection.{note.name}", language, **{slot: f"<{slot}>" for slot in note.slots})
        assert all(f"<{slot}" in filled for slot in note.slots), note.name


def test_every_note_is_found_by_its_own_words_in_either_language():
    assert [n.name for n in notes().values() for code in ("spa", "baq") if n not in search(n.shown(code))] == []


def test_a_tag_narrows_the_search_and_nonsense_finds_nothing():
    assert {note.tag for note in search("T525 suplementos")} == {"525"}
    assert search("zzzz") == ()


@pytest.mark.parametrize(
    ("since", "language", "start"),
    [
        ("1997", "baq", "1997tik aurrera"),
        ("1950", "baq", "1950etik aurrera"),
        ("2007ko abe.", "baq", "2007ko abendutik aurrera"),
        ("35. zk.", "baq", "35. zenbakitik aurrera"),
        ("1997", "spa", "A partir de 1997"),
        ("jul. 2006", "spa", "A partir de jul."),
        ("n. 35 (1980)", "spa", "A partir del n. 35"),
        ("26 oct. 2001", "spa", "A partir del 26"),
        ("2ª época, n. 1", "spa", "A partir de la 2ª"),
    ],
)
def test_a_slot_agrees_with_its_wording(since, language, start):
    assert phrase("serials.collection.title_since", language, since=since, title="{X}").startswith(start)


@pytest.mark.parametrize(
    ("codes", "spanish", "basque"),
    [
        (["ita"], "Ed. en italiano", "Italianozko argit."),
        (["spa", "eng"], "Ed. en español e inglés", "Gaztelaniazko eta ingelesezko argit."),
        (
            ["baq", "spa", "fre"],
            "Ed. en euskera, español y francés",
            "Euskarazko, gaztelaniazko eta frantsesezko argit.",
        ),
    ],
)
def test_language_qualifiers_are_the_manuals(codes, spanish, basque):
    assert (of_edition(codes, "spa"), of_edition(codes, "baq")) == (spanish, basque)
