import tomllib
from pathlib import Path

import pytest

from knowledge.reference import glossary
from knowledge.reference.lookup import explain, find
from knowledge.text import UI_LANGUAGES, InputError
from tests.knowledge.reference.test_pages import shown

CASES = tomllib.loads(Path(__file__).with_name("searches.toml").read_text("utf-8"))


@pytest.mark.parametrize(
    "typed",
    [
        "fusion",
        "FUSIÓN",
        "fusio\u0301n",
        "fusoin",
        "fusiones",
        "bat-egitea",
        "bat egite",
        "bategitea",
        "merger",
        "mergr",
    ],
)
def test_a_merger_leads_to_its_three_fields(typed):
    assert [link.topic for link in find(typed).article.links][:3] == ["780", "785", "580"]


@pytest.mark.parametrize(("typed", "topic"), CASES["first"].items())
def test_best_result(typed, topic):
    assert find(typed, "rlpe").results[0].topic == topic


@pytest.mark.parametrize(("typed", "words"), CASES["rows"].items())
def test_a_row_of_a_list_is_shown_with_the_results(typed, words):
    assert any(all(word in line for word in words) for line in shown(typed).splitlines()), shown(typed)


@pytest.mark.parametrize("ui", UI_LANGUAGES)
def test_every_term_is_found_by_its_name(ui):
    for key, term in glossary.terms().items():
        assert find(term["name"][ui]).article.topic == f"glossary.{key}"


@pytest.mark.parametrize("typed", CASES["nonsense"])
def test_nonsense_is_refused_with_the_nearest_topics(typed):
    with pytest.raises(InputError) as refused:
        explain(typed)
    problem, *nearest = refused.value.text.en.splitlines()
    assert "nearest" in problem
    assert nearest
    assert all(explain(line.split(" · ")[0]) for line in nearest)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("serials.title.statment", "serials.title.statement"),
        ("248", "247"),
        ("008/40", "008/39"),
        ("minor.33", "minor.3"),
    ],
)
def test_the_nearest_topic_comes_first(typed, meant):
    with pytest.raises(InputError) as refused:
        explain(typed)
    assert refused.value.text.en.splitlines()[1].split()[0] == meant


def test_a_long_paste_is_cut_short():
    with pytest.raises(InputError) as refused:
        explain("zq " * 100_000)
    assert len(refused.value.text.en) < 1_000
