import random
import tomllib
from pathlib import Path

import pytest

from knowledge.catalogue.importing import import_records
from knowledge.catalogue.index import open_index
from knowledge.changes.interview import FINAL, interview
from knowledge.checks.record import check_record
from knowledge.interview.engine import run
from knowledge.marc.formats import read_text, to_text
from knowledge.marc.links import reciprocal
from knowledge.profiles import profile
from tests.support import CONTEXT, finish, lines, walk

HERE = Path(__file__).parent
RECORDS = {f"@{path.stem}": path.read_text(encoding="utf-8") for path in sorted((HERE / "records").glob("*.mrk"))}
CASES = tomllib.loads((HERE / "conversations.toml").read_text(encoding="utf-8"))["case"]


def titles(old, new):
    return {"changes.titles.old": RECORDS.get(old, old), "changes.titles.new": new}


def verdict(state):
    return next(block.text.en for block in state.pinned if getattr(block, "tone", "") == "verdict")


def having(proposal, *statuses):
    return [entry.field for entry in proposal.entries if entry.status in statuses]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_conversation(case):
    state = finish(interview, {key: RECORDS.get(answer, answer) for key, answer in case["answers"].items()})
    assert verdict(state).startswith(case["verdict"])
    assert [list(map(str, having(proposal, "new", "changed"))) for proposal in state.proposals] == case["written"]
    if "inherited" in case:
        assert [field.tag for field in having(state.proposals[-1], "inherited")] == case["inherited"]


def test_the_verdict_and_its_fields_show_after_two_answers():
    state = run(interview, titles("@valley", "Voces del valle"), CONTEXT)
    assert verdict(state).startswith("Same record")
    assert lines(state.proposals[0], "246") == ["246 10 $aVoces del valle"]


def test_overruling_changes_the_records_and_spares_the_doubt():
    doubtful = titles(
        "Guía de recursos para personas mayores de Álava", "Guía de recursos para personas mayores de Deba"
    )
    assert run(interview, doubtful, CONTEXT).question.key.startswith("titles.doubts")
    state = run(interview, {**doubtful, FINAL: "major"}, CONTEXT)
    assert state.question.key == "changes.events.else#1"
    assert verdict(state) == "New record · by your decision"
    kept = run(interview, {**titles("@valley", "Aiara hoy"), FINAL: "minor"}, CONTEXT)
    assert [lines(proposal, "246", "785") for proposal in kept.proposals] == [["246 10 $aAiara hoy"]]


@pytest.mark.parametrize(
    ("key", "answer", "cause"),
    [
        ("changes.titles.new", " ... ", "title"),
        ("changes.issues.first", "30 de febrero de 2020", "30"),
        ("changes.issues.last", "N. 90 (2021)", "must come before"),
        ("changes.issues.issn", "9990-0017", "old title"),
    ],
)
def test_a_bad_answer_is_asked_again_with_its_cause(key, answer, cause):
    good = {
        **titles("@valley", "Aiara hoy"),
        "changes.events.else#1": "nothing",
        "changes.issues.first": "N. 85 (2020)",
        "changes.issues.last": "N. 84 (2019)",
    }
    state = run(interview, {**good, key: answer}, CONTEXT)
    assert state.question.key == key
    assert cause in state.error.en


def test_the_index_supplies_the_old_record_and_warns_of_the_new_title(tmp_path):
    import_records(tmp_path / "index", [read_text(record)[0] for record in RECORDS.values()])
    context = CONTEXT._replace(catalogue=open_index(tmp_path / "index"))
    answers = {"changes.events.else#1": "nothing", "changes.issues.first": "2020", "changes.issues.last": "2019"}
    state = run(interview, {**titles("Voz del valle", "Herriko berriak"), **answers}, context)
    assert state.proposals[0].record.id == "100234"
    assert any("200871" in notice.text.en for notice in state.notices)
    (relatives,) = run(interview, {"changes.titles.old": "9990-0025"}, context).shown
    assert "Lezoko hitza" in relatives.text.en
    assert run(interview, titles("La voz del vale", ""), context).question.key == "changes.titles.record"


TITLES = [
    "Voces del valle",
    "La voz del valle",
    'El [sic] $a de {oro} : "revista" = Urrezkoa',
    "Noticias del pueblo = Herriko berriak",
    "Annual report / Coast Board",
    "Boletín. Serie A, Química / Sociedad Geológica. -- Ed. Bizkaia",
    "20 & más (CD-ROM)",
    "La voz del valle (Recurso electrónico)",
]
TYPED = {
    "first": ["N. 85 (marzo 2020)", "85", "2020", "1. zk. (2020ko urt.)"],
    "first_of": ["N. 1 (2020)", "1"],
    "last": ["N. 84 (dic. 2019)", "84", "2018/2019"],
    "year": ["2020"],
    "issn": ["1138-347X"],
    "seen": ["2019"],
    "address": ["www.example.org"],
    "old_body": ["Sociedad Geológica"],
    "new_body": ["Colegio de Médicos"],
    "old_edition": ["Ed. Araba"],
    "new_edition": ["Ed. Gipuzkoa", "2ª ed.", "Ed. impresa"],
}


def typed(question, rng):
    name = question.key.partition("#")[0].rpartition(".")[2]
    return rng.choice(TYPED.get(name) or TITLES + list(RECORDS.values()) * 3 * (question.kind == "record"))


@pytest.mark.parametrize("seed", range(50))
def test_any_conversation_ends_in_sound_records_linked_both_ways(seed):
    rng = random.Random(seed)
    overruled = {FINAL: rng.choice(["major", "minor"])} if seed % 5 == 0 else {}
    state = walk(interview, rng, typed, answers=overruled)
    for proposal in state.proposals:
        assert read_text(to_text([proposal.record], "mrk"))[0].fields == proposal.record.fields
        if proposal.record.first("008"):
            findings = check_record(proposal.record, profile(proposal.profile))
            assert [finding for finding in findings if finding.severity == "error"] == []
    added = [field for one in state.proposals for field in having(one, "new") if field.tag in ("776", "780", "785")]
    kinds = {(field.tag, field.indicators[1]) for field in added}
    assert all(reciprocal(*kind)[0] in {tag for tag, _ in kinds} for kind in kinds)
