import pytest

from knowledge.decision import Row, Table
from knowledge.display import Paragraph
from knowledge.interview.edits import edit_key, editable, read_edit
from knowledge.interview.engine import run
from knowledge.interview.question import Question
from knowledge.marc.record import field
from knowledge.text import InputError, Text, clean
from tests.support import CONTEXT, lines

WORDS = Text.literal("words")


def year(typed):
    if not typed.isdigit():
        raise InputError(Text.literal("not a year"))
    return typed


def script(talk):
    record = talk.propose("new", WORDS, " " * 24, "rlpe")
    title = talk.ask(Question("title", "text", WORDS, WORDS), str)
    record.add(field("245", "00", ("a", title)), "demo.rule")
    talk.show(Paragraph(WORDS))
    place = talk.ask(Question("place", "text", WORDS, WORDS, remember="place"), str, assume="Amurrio")
    date = talk.ask(Question("year", "text", WORDS, WORDS), year)
    record.add(field("260", "##", ("a", place), ("c", date)), "demo.rule")


def test_the_record_grows_while_questions_remain():
    state = run(script, {"title": " Aiara\thoy "}, CONTEXT)
    assert state.question.key == "year"
    assert state.shown == (Paragraph(WORDS),)
    assert lines(state.proposals[0]) == ["245 00 $aAiara hoy"]


def test_a_refused_answer_is_kept_with_its_reason():
    state = run(script, {"title": "A", "year": "2o20"}, CONTEXT)
    assert (state.question.key, state.error.en, state.refused) == ("year", "not a year", "2o20")


def test_fields_know_their_answers_and_settings_are_not_asked():
    state = run(script, {"title": "A", "year": "2020"}, CONTEXT._replace(settings={"place": "Laudio"}))
    assert [step.origin for step in state.steps] == ["given", "remembered", "given"]
    assert [entry.answers for entry in state.proposals[0].entries] == [("title",), ("place", "year")]
    assert lines(state.proposals[0], "260") == ["260 ## $aLaudio$c2020"]


def test_an_edit_lasts_until_an_answer_changes_its_field():
    answers = {"title": "A", "year": "2020"}
    proposal = run(script, answers, CONTEXT).proposals[0]
    answers[edit_key(proposal, proposal.entries[0], answers)] = "245 00 $aEdited"
    answers[edit_key(proposal, None, answers)] = "250 ## $aAdded"
    assert lines(run(script, answers, CONTEXT).proposals[0], "245", "250") == ["245 00 $aEdited", "250 ## $aAdded"]
    assert lines(run(script, {**answers, "title": "B"}, CONTEXT).proposals[0], "245") == ["245 00 $aB"]


def test_a_dollar_survives_editing():
    price = field("245", "00", ("a", "El $a de [oro]"))
    assert read_edit(editable(price)) == price
    with pytest.raises(InputError):
        read_edit("245 no subfields")


def test_clean_composes_accents_and_drops_what_a_terminal_would_obey():
    assert clean("Boleti\u0301n \x1b[31mde\x07 Iru\udcf1a") == "Boletín de Iruña"


def test_a_table_reports_gaps_and_overlaps_and_asks_only_what_it_needs():
    rows = (Row({"a": (True,)}, 1, ""), Row({"a": (True,), "b": (True,)}, 2, ""))
    faulty = Table("t", WORDS, None, {"a": (True, False), "b": (True, False)}, rows, False, {})
    assert [fault.split()[0] for fault in faulty.faults()] == ["overlap", "gap", "gap", "row"]
    assert faulty.decide(a=True, b=lambda: pytest.fail("asked")).then == 1
