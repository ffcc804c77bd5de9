"""What the conversation asks, spares and refuses."""

import random
import tomllib
from functools import partial
from pathlib import Path

import pytest

from knowledge.books.card import card
from knowledge.books.interview import describe
from knowledge.interview.context import Hit
from knowledge.interview.engine import run, script
from knowledge.marc.formats import read_text
from knowledge.profiles import profile
from tests.knowledge.books.test_walks import typed
from tests.support import CONTEXT, finish, lines, walk

DESCRIBE = script("describe")


def example(name, **changes):
    path = Path(__file__).parent / "examples" / f"{name}.toml"
    answers = tomllib.loads(path.read_text(encoding="utf-8"))["answers"]
    return answers | {f"books.{key.replace('__', '.')}": value for key, value in changes.items()}


class OneRecord:
    def __init__(self, record, query):
        self.held, self.query = record, query

    def find(self, query, limit=10):
        return [Hit("77", self.held.value("245", "a"), 100 if query == self.query else 40)]

    def record(self, record_id):
        return self.held


@pytest.mark.parametrize("imprint", ["Nueva Gerona : El Abra, 2001", "Nueva Gerona, El Abra, 2001"])
def test_an_ordinary_book_takes_at_most_fifteen_answers_the_first_time(imprint):
    # The worst case: edition, series, illustrations, a title that hides its language and a town that is not listed.
    answers = example(
        "annex-b",
        record__has=["edition", "series", "illustrated"],
        title__title="1984",
        title__language="español",
        publication__imprint=imprint,
        publication__country="Cuba",
    )
    del answers["books.source.title_page"]
    state = finish(DESCRIBE, answers)
    assert sum(step.origin == "given" for step in state.steps) <= 15


def described(*tags, **changes):
    state = run(DESCRIBE, example("annex-b", **changes), CONTEXT)
    assert state.question is None, state.question.key
    return lines(state.proposals[0], *tags)


@pytest.mark.parametrize(
    "imprint",
    [
        *("Madrid, Cátedra, 1989", "Cátedra, Madrid, 1989", "Madrid Cátedra 1989", "Madrid. Cátedra. 1989"),
        *("Madrid:Cátedra,1989", "Madrid: Cátedra 1989", "Madrid : Cátedra (1989)", "Madrid : Cátedra; 1989"),
        *("Madrid : Cátedra, marzo de 1989", "Cátedra, S.A., Madrid, 1989", "Madrid : Cátedra, 1989 (2003 reimpr.)"),
    ],
)
def test_an_imprint_is_understood_however_it_is_punctuated(imprint):
    assert described("260", publication__imprint=imprint) == ["260 ## $aMadrid :$bCátedra,$c1989."]


@pytest.mark.parametrize(
    ("imprint", "asked"),
    [("FCE, México, 1990", "place"), ("Cátedra, 1990", "place"), ("Madrid : Gestión 2000", "date_kind")],
)
def test_an_imprint_that_can_be_read_two_ways_is_asked_about(imprint, asked):
    state = run(DESCRIBE, example("annex-b", publication__imprint=imprint), CONTEXT)
    assert state.question.key == f"books.publication.{asked}"


def test_the_title_page_is_asked_about_only_when_ticked():
    answers = example("annex-b", record__has=["title_page"])
    del answers["books.source.title_page"]
    assert run(DESCRIBE, answers, CONTEXT).question.key == "books.source.title_page"


@pytest.mark.parametrize(
    ("statement", "tag"), [("Ana Gil, Luis Paz (coords.)", "700"), ("texto e ilustraciones de Ana Gil", "100")]
)
def test_only_an_author_heads_the_record(statement, tag):
    [name] = described("100", "700", names__statements=statement, names__headings="Gil, Ana")
    assert name.startswith(tag)


@pytest.mark.parametrize(
    ("typed_", "statement", "headings"),
    [
        ("Ana Gil; trad. de Eva Sanz", "Ana Gil ; trad. de Eva Sanz", "100 Gil, Ana|700 Sanz, Eva"),
        ("Ana Gil, traducción de Eva Sanz", "Ana Gil ; traducción de Eva Sanz", "100 Gil, Ana|700 Sanz, Eva"),
        ("Ana Gil. Prólogo de Luis Paz", "Ana Gil ; prólogo de Luis Paz", "100 Gil, Ana|700 Paz, Luis"),
        ("Ana Gil; Luis Paz; Eva Sanz; Jon Arana", "Ana Gil ... [et al.]", "700 Gil, Ana"),
        ("Ana Gil, editora", "Ana Gil, editora", "700 Gil, Ana"),
    ],
)
def test_statements_are_told_apart_by_their_function(typed_, statement, headings):
    answers = example("annex-b", names__statements=typed_)
    del answers["books.names.headings"]
    answers["books.names.headings"] = run(DESCRIBE, answers, CONTEXT).question.default
    record = finish(DESCRIBE, answers).proposals[0].record
    assert record.value("245", "c") == f"{statement}."
    assert "|".join(f"{name.tag} {name.get('a')[:-1]}" for name in record.all("100", "700")) == headings


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"publication__imprint": "s.l., s.n., 1950"}, "260 ## $a[S.l. :$bs.n.],$c1950."),
        (
            {"publication__imprint": "LA HABANA: CASA DE LAS AMÉRICAS, 1993"},
            "260 ## $aLa Habana :$bCasa de las Américas,$c1993.",
        ),
        ({"publication__imprint": "MÉXICO: FCE, 1993"}, "260 ## $aMéxico :$bFCE,$c1993."),
        (
            {"title__title": "El recurso del método; Los pasos"},
            "245 13 $aEl Recurso del método ;$bLos pasos /$cA. Carpentier.",
        ),
        ({"title__title": "El tabaco; su historia"}, "245 13 $aEl Tabaco; su historia /$cA. Carpentier."),
    ],
)
def test_loose_typing(changes, expected):
    assert described(expected[:3], **changes) == [expected]


def test_a_surname_typed_last_is_turned_round():
    answers = example("annex-b", names__headings="Bernardo Atxaga, 1951-", **{"names__kind#1": "surname"})
    assert run(DESCRIBE, answers, CONTEXT).question.default == "Atxaga, Bernardo, 1951-"


def test_a_subject_goes_under_the_tag_of_its_kind():
    subjects = ["Cuba -- Historia -- Siglo XIX", "Martí, José, 1853-1895 - Biografías", "Bancos de datos -- México"]
    assert described("600", "650", "651", record__has=["subjects"], record__subjects=subjects) == [
        "600 14 $aMartí, José,$d1853-1895$vBiografías.",
        "650 #4 $aBancos de datos$zMéxico.",
        "651 #4 $aCuba$xHistoria$ySiglo XIX.",
    ]


def test_a_book_said_to_be_unpaged_is_counted():
    assert described("300", extent__pages="sin paginar", extent__counted="93")[0].startswith("300 ## $a[93] p.")


@pytest.mark.parametrize(("pages", "extent"), [("45", "p. 45"), ("45 p.", "45 p."), ("45-67", "p. 45-67")])
def test_a_lone_number_is_the_page_of_an_article(pages, extent):
    answers = {"triage.item": "part", "library.code": "", "books.part.kind": "article", "books.part.host": "Bohemia"}
    answers |= {"books.record.has": [], "books.title.title": "La poesía de la guerra", "books.names.statements": ""}
    answers |= {"books.names.headings": "", "books.part.pages": pages, "books.physical.height": ""}
    assert run(DESCRIBE, answers, CONTEXT).proposals[0].record.value("300", "a") == extent


def test_the_card_drops_the_stop_of_a_series_and_the_hidden_form_of_first_lines():
    [record] = read_text("=245  00$aCoplas\n=490  0\\$aSerie A ;$v3.\n=529  12$tEnigma$aQVien$g[h. 2r]$xQuién")
    assert card(record, profile("nc")).split("\n")[1:] == [
        "    (Serie A ; 3)",
        "    Primeros versos: Enigma: QVien [h. 2r]",
    ]


def test_the_stated_language_decides_what_is_an_article():
    answers = example("annex-b", title__title="Die hard")
    answers.pop("books.title.language", None)
    titles = [run(DESCRIBE, answers, CONTEXT._replace(language=code)).proposals[0] for code in ("ger", "eng")]
    assert [lines(proposal, "245")[0][:17] for proposal in titles] == ["245 14 $aDie Hard", "245 10 $aDie hard"]


@pytest.mark.parametrize("query", ["El recurso del método", "968230301X"])
def test_a_title_or_isbn_in_the_index_gives_a_warning(query):
    held = finish(DESCRIBE, example("annex-b")).proposals[0].record
    for known, warnings in ((query, 1), ("something else", 0)):
        state = finish(DESCRIBE, example("annex-b"), CONTEXT._replace(catalogue=OneRecord(held, known)))
        assert sum("may already be catalogued" in notice.text.en for notice in state.notices) == warnings


def test_a_host_in_the_index_is_amended_and_otherwise_untouched():
    answers = example("analytic-contents")
    [host] = read_text(answers["books.part.host"])
    answers |= {"books.part.host": "Alexandros", "books.host.which": "77"}
    [amended] = finish(DESCRIBE, answers, CONTEXT._replace(catalogue=OneRecord(host, "Alexandros"))).proposals
    assert tuple(field for field in amended.record.fields if field.tag != "505") == host.fields
    assert amended.record.first("505")


def test_the_level_of_detail_is_remembered():
    context = CONTEXT._replace(settings={"description_level": "first"})
    [proposal] = run(DESCRIBE, example("annex-b"), context).proposals
    assert proposal.leader[17] == "7"
    assert lines(proposal, "245", "490") == ["245 13 $aEl Recurso del método /$cA. Carpentier."]


@pytest.mark.parametrize(
    ("numbering", "labels"),
    [
        ("26 (1998)", ["25 (1998)-26 (1998):", "28 (1999):"]),
        ("24 (1997)", ["24 (1997)-25 (1998):", "28 (1999):"]),
        ("25 (1998)", ["25 (1998):", "28 (1999):"]),
        ("27 (1999)", ["25 (1998):", "27 (1999):", "28 (1999):"]),
        ("3 (1990)", ["3 (1990):", "25 (1998):", "28 (1999):"]),
        ("30 (2000)", ["25 (1998):", "28 (1999):", "30 (2000):"]),
    ],
)
def test_one_monograph_in_consecutive_issues_has_one_774(numbering, labels):
    answers = example("rlpe-monographic-issue", title__title="Primeros estudios", issue__numbering=numbering)
    serial = finish(DESCRIBE, answers).proposals[1].record
    assert [field.get("i") for field in serial.all("774")] == labels


@pytest.mark.parametrize(
    ("changes", "key", "reason"),
    [
        ({"title__title": " : novela"}, "books.title.title", "title is missing"),
        ({"publication__imprint": "México : Era, 2981"}, "books.publication.year", "has not come yet"),
        ({"publication__imprint": "México : Era, 981"}, "books.publication.year", "not a valid date"),
        ({"physical__height": "210"}, "books.physical.height", "add “mm”"),
        ({"extent__pages": "343 p. : il. ; 21 cm"}, "books.extent.pages", "Only the pages"),
        ({"isbn__numbers": "96823"}, "books.isbn.numbers", "5 digits"),
    ],
)
def test_a_bad_answer_is_refused_with_its_reason(changes, key, reason):
    state = run(DESCRIBE, example("annex-b", **changes), CONTEXT)
    assert state.question.key == key
    assert reason in state.error.en


def test_a_long_contents_note_is_divided_so_that_it_can_be_written():
    items = [f"Poema número {number} de la antología" for number in range(700)]
    notes = finish(DESCRIBE, example("collective-title", contents__items=items)).proposals[0].record.all("505")
    assert [note.indicators[0] for note in notes] == ["0", "8", "8", "8"]
    assert max(len(note.get("a").encode()) for note in notes) < 9_990
    assert [item for note in notes for item in note.get("a").rstrip(".").split(" -- ")] == items


_ODD = (
    ".|/| / x|=|a = |; ;|: :|[|[]|]|(|()|...|,|-|--|. --|?|0|²|٣|{x}|$a|a / |x. -- |*|y|et al.|Dr.|de|1999|[1999|El|L'"
    "|a, , b|A ; |v. ."
)
ODD = _ODD.split("|")


@pytest.mark.parametrize("kind", ["book", "part", "monographic_issue", "comic"])
def test_odd_text_is_taken_or_refused_but_never_breaks_the_conversation(kind):
    def sometimes_odd(question, rng):
        return rng.choice(ODD) if rng.random() < 0.35 else typed(question, rng)

    for seed in range(12):
        state = walk(partial(describe, kind=kind), random.Random(seed), sometimes_odd)
        assert card(state.proposals[0].record, profile(state.proposals[0].profile))


@pytest.mark.parametrize(("title", "start"), [("Die hard", "245 10 $aDie hard"), ("L'italie", "245 12 $aL'Italie")])
def test_a_foreign_article_counts_only_if_it_can_be_nothing_else(title, start):
    state = run(DESCRIBE, example("annex-b", title__title=title, title__language="inglés"), CONTEXT)
    assert lines(state.proposals[0], "245")[0].startswith(start)


def test_the_card_shows_an_edited_field():
    answers = example("annex-b") | {"edit:book:300 ## $a343 p.": "300 ## $a344 p."}
    assert "344 p. — (La creación" in finish(DESCRIBE, answers).shown[-1].text.es
