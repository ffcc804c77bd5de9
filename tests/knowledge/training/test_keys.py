"""The key comes from how an exercise was built; here the real engine, table, calculator or check must agree."""

from functools import cache

import pytest

from knowledge import calculators
from knowledge.checks.record import check_record
from knowledge.decision import table
from knowledge.interview.engine import run
from knowledge.interview.question import question
from knowledge.language.articles import nonfiling
from knowledge.marc.links import reciprocal
from knowledge.marc.punctuation import punctuate
from knowledge.marc.record import Record, field
from knowledge.notation.numbering import parse_issue, run_of
from knowledge.profiles import profile
from knowledge.rule import rule
from knowledge.titles.compare import compare
from knowledge.titles.split import split_title
from knowledge.training.serial import LEADER
from knowledge.training.topics import generate, kinds_of
from knowledge.triage import interview
from tests.support import CONTEXT

SEEDS = 30


def each_kind(topic):
    return pytest.mark.parametrize("made", [(topic, kind) for kind in kinds_of(topic)], ids=lambda made: made[1])


@cache
def exercises(topic, kind):
    return [generate(topic, kind, str(seed)) for seed in range(SEEDS)]


def checked(fields):
    source = field("040", "##", ("a", "O1000"), ("b", "spa"), ("c", "ELS"))
    return check_record(Record(LEADER, tuple(sorted((*fields, source), key=lambda f: f.tag))), profile("rlpe"))


@each_kind("changes")
def test_changes(made):
    for exercise in exercises(*made):
        found = compare(exercise.built["old"], exercise.built["new"])
        assert found.verdict == exercise.built["verdict"], exercise.brief.en
        # Exchanging the word for the type is the exception in minor rule 11, and so a major change 1.
        assert ("major.1" if exercise.kind == "resource_swap" else exercise.rule) in found.rules, exercise.brief.en
        # The engine has a person confirm what takes knowledge of the world: a territory, a body, a word-like acronym.
        assert not found.doubts or exercise.kind in ("coverage", "generic", "acronym"), exercise.brief.en


@each_kind("parallel")
def test_parallel(made):
    data = kinds_of("parallel")[made[1]]
    was, now = (" = ".join({"spa": "es", "baq": "eu"}[code] for code in data[side]) for side in ("was", "now"))
    row = table("titles.parallel.order").decide(was=was, now=now)
    for exercise in exercises(*made):
        assert (exercise.answer.en, exercise.rule) == ({"one": "Same record", "two": "New record"}[row.then], row.rule)
        assert compare(exercise.built["old"], exercise.built["new"]).verdict == exercise.built["verdict"]


@each_kind("issuance")
def test_issuance(made):
    exercise = exercises(*made)[0]
    row = table("triage.rule_book").decide(**{"numbered": False, **exercise.built})
    mode = (
        "Integrating resource" if row.then == "serials:updated" else "Serial" if "serials" in row.then else "Monograph"
    )
    assert (exercise.answer.en, exercise.rule) == (mode, row.rule)


@each_kind("source")
def test_source(made):
    offered = [option.value for option in question("serials.source.printed", "choice").options]
    dating = table("early.dating.source")
    for exercise in exercises(*made):
        built = exercise.built
        if "area" in built:
            row = table("books.source.brackets").decide(area=built["area"], found=built["found"])
            assert (exercise.answer.en.startswith("["), exercise.rule) == (row.then == "brackets", row.rule)
        elif exercise.kind == "early_date":
            assert dating.decide(**{part: part in built["present"] for part in dating.inputs}).then == built["winner"]
        else:
            assert min(built["present"], key=offered.index) == built["winner"]


@each_kind("indicators")
def test_indicators(made):
    for exercise in exercises(*made):
        built, answer = exercise.built, exercise.answer.en
        if "case" in built:
            row = table("serials.variants.indicators").decide(case=built["case"])
            assert (answer, exercise.rule) == (f"246 {row.then}", row.rule)
            continue
        assert answer[1] == str(nonfiling(built["title"], built["language"]))
        fields = [*exercise.exhibits[0].fields[:-1], field("245", answer, ("a", built["title"]))]
        assert not [finding for finding in checked(fields) if finding.tag == "245"]


@each_kind("numbering")
def test_numbering(made):
    for exercise in exercises(*made):
        issues = [parse_issue(printed, exercise.built["language"]) for printed in exercise.built["printed"]]
        assert run_of(*issues) == exercise.answer.en


@each_kind("frequency")
def test_frequency(made):
    for exercise in exercises(*made):
        result = calculators.run(exercise.built["calculator"], exercise.built["typed"], profile="rlpe")
        assert result.value == exercise.answer.en


@each_kind("links")
def test_links(made):
    for exercise in exercises(*made):
        name, fact, value = exercise.built["table"]
        row = table(name).decide(**{fact: value})
        fields = row.then.split(" / ")
        assert (exercise.answer.en, exercise.rule) == (fields[exercise.built["side"]], row.rule)
        assert exercise.built["answering"] == fields[1 - exercise.built["side"]]
        assert reciprocal(exercise.answer.en[:3], exercise.answer.en[5:] or " ")[0] == exercise.built["answering"][:3]


def early_260(front, colophon):
    answers = {
        "triage.item": "early",
        "early.start.kind": "book",
        "library.code": "",
        "early.source.title_page": "one",
        "early.title.title": "Tratado de la moneda",
        "early.title.responsibility": "",
        "early.title.language": "spa",
        "early.authorship.case": "named",
        "early.authorship.authors": ["Ortega, Pedro"],
        "early.imprint.front": front,
        "early.imprint.colophon": colophon,
    }
    state = run(interview, answers, CONTEXT)
    found = [entry for entry in state.proposals[0].entries if entry.field.tag == "260"]
    assert found, state.question.key
    return found[0]


@each_kind("imprint")
def test_imprint(made):
    for exercise in exercises(*made):
        if "roman" in exercise.built:
            assert calculators.run("roman", exercise.built["roman"]).value == exercise.answer.en
        else:
            entry = early_260(**exercise.built)
            assert (str(entry.field), entry.rule) == (f"260 ## {exercise.answer.en}", exercise.rule)


@each_kind("signatures")
def test_signatures(made):
    for exercise in exercises(*made):
        built = exercise.built
        assert calculators.run(built["calculator"], built["typed"]).value == str(built["leaves"])
        assert exercise.answer.en in (str(built["leaves"]), built["typed"])


@each_kind("punctuation")
def test_punctuation(made):
    for exercise in exercises(*made):
        subfields, whole = exercise.built["subfields"], exercise.answer.en
        if exercise.kind == "parallel":  # the one mark that the subfield code does not imply
            assert [title.proper for title in split_title(whole).parallels] == [subfields[1][1]]
        elif exercise.kind == "statements":  # both are in $c
            assert split_title(whole).body.startswith(subfields[1][1])
            assert whole.endswith(f" ; {subfields[2][1]}")
        else:
            marked = punctuate(field(exercise.built["tag"], "00", *subfields), closed=False)
            assert " ".join(value for _, value in marked.subfields) == whole


@each_kind("mistakes")
def test_mistakes(made):
    for exercise in exercises(*made):
        assert [finding.message.en for finding in checked(exercise.built["sound"])] == []
        assert {finding.rule for finding in checked(exercise.built["spoilt"])} == {rule(exercise.rule).id}
