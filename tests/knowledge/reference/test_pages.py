"""Every page opens, in three languages, at 80 columns, and leads only to pages that open."""

import re

import pytest

from knowledge.decision import table
from knowledge.display import Grid
from knowledge.marc.definitions import tags as defined_tags
from knowledge.reference import glossary, index, lists, tables, topics
from knowledge.reference.lookup import explain, find
from knowledge.rule import Citation, rule
from knowledge.shelf import RULES
from knowledge.text import UI_LANGUAGES
from tui.layout.blocks import lay_out
from tui.layout.spans import plain

WIDTH = 78
SLOT = re.compile(r"\{\w*(:\w+)?\}")


def shown(topic, ui="en", profile="rlpe"):
    return "\n".join(plain(line).rstrip() for line in lay_out(explain(topic, profile), ui, WIDTH))


def texts_in(value):
    if hasattr(value, "render"):
        yield value
    elif isinstance(value, tuple | list):
        for part in value:
            yield from texts_in(part)


def opened(topic, profile="rlpe"):
    """By its exact name: a search must not hide a broken reference."""
    page = topics.article(topic.lower(), profile)
    assert page, topic
    assert page.body, topic
    for text in texts_in(page.blocks):
        assert not SLOT.search(" ".join(text)), (topic, text)
        assert all(text) or not any(text), (topic, text)
    return page


def entries(kind):
    return [(entry_id, RULES.entry(kind, entry_id)) for entry_id in RULES.ids(kind)]


def test_every_rule_has_its_explanation_examples_and_citation():
    for rule_id, _ in entries("rule"):
        page, cited = opened(rule_id), rule(rule_id)
        texts = list(texts_in(page.blocks))
        assert cited.explanation in texts, rule_id
        assert set(cited.examples) <= {text.en for text in texts}
        assert page.source == str(cited.source)


def test_every_question_and_its_topic_open():
    questions = entries("question")
    for topic in {*(question_id for question_id, _ in questions), *(data.get("topic", "") for _, data in questions)}:
        opened(topic)


@pytest.mark.parametrize("profile", ["rlpe", "bne", "nc", "marc21"])
def test_every_tag_opens(profile):
    for tag in defined_tags(profile):
        assert opened(tag, profile).topic == tag


def test_a_rule_is_listed_under_each_of_its_tags():
    places = {place for rule_id, _ in entries("rule") for place in rule(rule_id).tags}
    linked = {place: {link.topic for link in opened(place).links} for place in places}
    for rule_id, _ in entries("rule"):
        assert all(rule_id in linked[place] for place in rule(rule_id).tags), rule_id


def test_all_that_is_linked_or_indexed_opens():
    waiting = {"contents", *(entry.link.topic for entry in index.entries())}
    seen = set()
    while waiting:
        seen.add(topic := waiting.pop())
        waiting |= {link.topic for link in opened(topic).links} - seen
    assert {"008/18-21.maps", "lists.habe", "glossary.colophon", "rules.bne"} <= seen


def test_cross_references_name_real_topics_and_books():
    drawn = RULES.load("reference.tables")["drawn"]
    assert set(drawn) <= set(RULES.ids("table"))
    for data in (
        *glossary.terms().values(),
        *glossary.differences().values(),
        *lists.entries().values(),
        *drawn.values(),
    ):
        for topic in (*data.get("see", ()), *data.get("tags", ()), *data.get("rules", ())):
            opened(topic)
        for part in (data, *data.get("side", ())):
            assert all(str(Citation.of(source)) for source in part.get("source", "").split(" + ") if source)


@pytest.mark.parametrize("ui", UI_LANGUAGES)
@pytest.mark.parametrize("table_id", list(RULES.ids("table")))
def test_a_table_is_drawn_as_a_table(table_id, ui):
    drawing = tables.drawn(table(table_id))[0]
    assert drawing in opened(table_id).body
    lines = [plain(line) for line in lay_out([drawing], ui, WIDTH)]
    assert any("─" in line for line in lines), "laid out as a list: it does not fit"
    assert max(map(len, lines)) <= WIDTH
    assert len(drawing.rows) == len(table(table_id).rows) or table_id == "titles.parallel.order"


@pytest.mark.parametrize("ui", UI_LANGUAGES)
@pytest.mark.parametrize("name", list(lists.entries()))
def test_a_list_has_rows_and_keeps_its_columns(name, ui):
    for grid in lists.grids(name):
        assert grid.rows
        assert not grid.header or any("─" in plain(line) for line in lay_out([grid], ui, WIDTH))


def test_the_parallel_title_table_is_a_grid_that_marks_what_the_manual_does_not_give():
    grid = next(block for block in explain("minor.7") if isinstance(block, Grid))
    assert [[cell.en for cell in row] for row in (grid.header, *grid.rows)] == [
        ["Was \\ Now", "es", "eu", "es = eu", "eu = es"],
        ["es", "no change", "two records*", "one record", "two records"],
        ["eu", "two records*", "no change", "two records*", "one record*"],
        ["es = eu", "one record", "two records", "no change", "one record"],
        ["eu = es", "two records", "one record*", "one record*", "no change"],
    ]


@pytest.mark.parametrize(
    ("topic", "line"),
    [
        ("246", r"4 +Cover title"),
        ("246", r"\$i +Display text"),
        ("246", r"spine +18"),
        ("785", r"Merger +785 _7 / 780 _4"),
        ("785", r"Manual RLPE +MARC 21 conciso"),
        ("650", r"ind2 4 +Source not specified +Basque only"),
        ("650 #4 $x $w", r"ind2 4 +Basque only\n\$x +General.*\n\$w +Not defined"),
        ("594", r"A local field \(Manual RLPE, Manual BNE\)"),
        ("529", r"Incipit, explicit"),
        ("515", r"Bilingual notes"),
        ("440", r"withdrawn.*490"),
        ("008/18", r"m +Monthly"),
        ("LDR/07", r"s +Serial"),
        ("006/01", r"m +Monthly"),
        ("minor", r"minor\.12 +"),
        ("major", r"major\.9 +Split"),
        ("minor.1", r"(?s)minor\.1a.*minor\.1f"),
        ("780/785", r"(?s)780 · .*785 · "),
        ("lists.qualifiers", r"Ed\. impresa +Paperean argit\."),
        ("triage.item", r"newspaper +"),
    ],
)
def test_page_shows(topic, line):
    assert re.search(line, shown(topic)), shown(topic)


def test_the_profile_decides_whose_practice_comes_first():
    assert "edition" in find("595", "rlpe").article.title.en
    assert "publication area" in find("596", "rlpe").article.title.en
    assert "imprint" in find("596", "bne").article.title.en
    assert find("008/18", "nc").article.title.en.endswith("Illustrations")
    assert "BNE" in shown("260", profile="bne").partition("Rules: ")[2].splitlines()[0]


@pytest.mark.parametrize("ui", UI_LANGUAGES)
def test_the_glossary_is_in_the_order_of_the_readers_language(ui):
    from knowledge.text import fold

    grid = next(block for block in explain("glossary") if isinstance(block, Grid))
    names = [term["name"][ui] for term in glossary.terms().values()]
    assert [row[0].render(ui) for row in grid.rows] == sorted(names, key=fold)
