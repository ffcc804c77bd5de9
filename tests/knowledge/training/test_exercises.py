import hashlib
import re
import subprocess
from itertools import islice

import pytest

from knowledge.rule import rule
from knowledge.text import InputError, Text
from knowledge.training.chance import Chance
from knowledge.training.course import Course
from knowledge.training.feedback import contrast, on_answer, why_not
from knowledge.training.items import cases
from knowledge.training.material import LANGUAGES, setting, title
from knowledge.training.progress import Mark, Progress
from knowledge.training.topics import CASE_TOPICS, TOPICS, find_topic, generate, kinds_of, name_of
from tests.support import tool


def typed(topic, kind):
    return next(made for seed in range(99) if not (made := generate(topic, kind, str(seed))).options)


@pytest.mark.parametrize("topic", TOPICS)
def test_each_topic_has_hundreds_of_different_exercises(topic):
    course = Course([topic], 1)
    drawn = [course.next() for _ in range(300)]
    assert len({(exercise.prompt, exercise.exhibits) for exercise in drawn}) == 300
    assert {exercise.kind for exercise in drawn} == set(kinds_of(topic))
    chosen = [exercise.options.index(exercise.answer) for exercise in drawn if exercise.options]
    assert max(map(chosen.count, range(4))) <= 0.65 * len(chosen), "always picking one place would pass"


@pytest.mark.parametrize("topic", TOPICS)
def test_a_wrong_answer_gets_the_rule_why_it_fails_and_a_contrast(topic):
    for kind, data in kinds_of(topic).items():
        assert data.get("contrast", kind) in kinds_of(topic)
        exercise = generate(topic, kind, "5")
        assert exercise.accepts(exercise.answer)
        assert len(set(exercise.options)) == len(exercise.options) != 1
        assert all(exercise.slip(option) for option in exercise.options if option != exercise.answer)
        assert not any(exercise.accepts(slip.answer) for slip in exercise.slips)
        slip = exercise.slips[0]
        verdict, details = on_answer(exercise, 1, slip.answer)
        rows = {label.en: value for label, value in details.rows}
        assert exercise.answer.en in verdict.text.en
        assert rows["Why not"] == slip.why
        assert rule(exercise.rule).explanation.eu in rows["Rule"].eu
        assert not rows["In contrast"].en.endswith(f"⇒ {exercise.answer.en}")
        assert not re.search(r"\{\w+\}", str((exercise.prompt, exercise.exhibits, exercise.reason, details)))


def test_the_contrast_is_a_like_case_in_which_the_chosen_answer_is_right():
    exercise = generate("changes", "inflection", "1")
    shown = contrast(exercise, exercise.slips[0].answer).en
    assert shown.endswith("New record")
    assert exercise.built["old"].split()[-1] in shown


@pytest.mark.parametrize(
    ("topic", "kind", "retyped"),
    [
        ("numbering", "volume", lambda answer: answer.replace(" ", "")),
        ("numbering", "volume", lambda answer: f"  362 0# $a{answer.upper().replace('-', ' –')} "),
        ("indicators", "article", lambda answer: f"245 {answer[0]} {answer[1]}"),
        ("frequency", "current", lambda answer: f"{answer[0].upper()} {answer[1:5]} {answer[5:]}"),
        ("signatures", "lacking", lambda answer: f"{answer} hojas"),
        ("imprint", "roman", lambda answer: f"|c{answer}"),
        ("punctuation", "places", lambda answer: "; : ,"),
        ("punctuation", "places", lambda answer: answer.replace(" ", "") + "."),
    ],
)
def test_typed_answers_are_judged_on_content(topic, kind, retyped):
    exercise = typed(topic, kind)
    assert exercise.accepts(Text.literal(retyped(exercise.answer.es)))
    assert not exercise.accepts(Text.literal(retyped(exercise.answer.es) + "1"))


def test_an_unforeseen_answer_is_told_where_it_goes_astray():
    exercise = typed("numbering", "month")
    number, _, date = exercise.answer.en.partition(" (")
    assert (
        why_not(exercise, Text.literal(f"{number} [x]")).en
        == f"It is right up to “{number}”; then “({date}” should follow."
    )


def test_several_wrong_marks_are_explained_by_the_first():
    assert why_not(typed("punctuation", "statements"), Text.literal(": /")).en == "Responsibility: it follows “/”."


def test_a_seed_gives_the_same_draws_in_every_python():
    first = int.from_bytes(hashlib.sha256(b"7|1").digest()[:8]) % 1000
    assert Chance("7").between(0, 999) == first
    assert sorted(Chance("7").shuffled(range(50))) == list(range(50))


def test_a_missed_rule_returns_soon_and_then_less_often():
    course, progress, turns = Course(TOPICS, 3), Progress(), []
    missed = course.next(progress)
    progress = progress.after(Mark(missed.topic, False, {missed.rule: False}, missed.kind))
    for turn in range(2, 16):
        exercise = course.next(progress)
        turns += [turn] if exercise.rule == missed.rule else []
        assert exercise.exhibits != missed.exhibits
        progress = progress.after(Mark(exercise.topic, True, {exercise.rule: True}, exercise.kind))
    assert turns[:2] == [4, 11]
    unhurried = Course(TOPICS, 3)
    assert [unhurried.next().rule for _ in range(12)].count(missed.rule) == 1


@pytest.mark.parametrize("topic", [*TOPICS, *CASE_TOPICS])
def test_a_topic_is_found_by_its_id_and_its_names(topic):
    assert {find_topic(name.upper()) for name in (topic, *name_of(topic))} == {topic}


def test_part_of_a_name_will_do_unless_it_fits_several():
    assert [find_topic(name) for name in ("numeracion", "isbd", "major_minor")] == [
        "numbering",
        "punctuation",
        "changes",
    ]
    with pytest.raises(InputError, match="more than one"):
        find_topic("completo")


def misspelt(dictionary, lines):
    done = subprocess.run(
        [tool("hunspell"), "-d", dictionary, "-i", "utf-8", "-l"], input="\n".join(lines).encode(), capture_output=True
    )
    if done.returncode:
        pytest.skip(f"hunspell has no dictionary {dictionary}")
    return {word for word in done.stdout.decode().split() if word.islower()}  # names are not in the dictionaries


@pytest.mark.parametrize(("language", "dictionary"), list(zip(LANGUAGES, ("es_ES", "eu"), strict=True)))
def test_generated_titles_are_spelled_right(language, dictionary):
    lines = [title(setting(Chance(str(seed))), language) for seed in range(300)]
    if language == "spa":
        lines += [line for case in islice(cases(["book-case"], 1), 100) for line in case.page]
    assert misspelt(dictionary, lines) == set()
