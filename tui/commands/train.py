"""`train`: exercises and whole cases, asked or printed; a learner's progress; a group's results."""

import os
import re
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

from knowledge.text import InputError, Text, clean
from knowledge.training import topics
from knowledge.training.case import Case
from knowledge.training.course import Course
from knowledge.training.exercise import Exercise
from knowledge.training.items import cases
from knowledge.training.progress import Progress
from tui import files
from tui.training import reports, store
from tui.words import words

USUAL_COUNT = 10
MOST = 10_000
LARGEST_SEED = 10**18


class Programme(NamedTuple):
    title: Text
    label: Text  # what a worksheet and its key have in common
    draw: Callable[[Progress | None], Exercise]
    exercises: int
    cases: list[Case]


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    def said(name: str, **slots: object) -> str:
        return words(name, **slots).render(ui)

    known = ", ".join((*topics.TOPICS, *topics.CASE_TOPICS, topics.ANY_CASE))
    a_file = said("cli.a_file")
    parser.add_argument(
        "--topic", action="append", metavar=said("train.a_topic"), help=said("train.topic", known=known)
    )
    parser.add_argument("--seed", metavar="N", help=said("train.seed"))
    parser.add_argument("--count", metavar="N", help=said("train.count"))
    parser.add_argument("--learner", metavar=said("cli.a_name"), help=said("train.learner"))
    parser.add_argument("--cases", metavar=a_file, help=said("train.cases"))
    parser.add_argument("--key", metavar=a_file, help=said("train.key"))
    instead = parser.add_mutually_exclusive_group()
    instead.add_argument("--sheet", action="store_true", help=said("train.sheet"))
    instead.add_argument("--progress", action="store_true", help=said("train.progress"))
    instead.add_argument("--results", nargs="*", metavar=a_file, help=said("train.results"))


def _number(flag: str, typed: str | None, lowest: int, highest: int) -> int | None:
    if typed is None:
        return None
    if not re.fullmatch(r"[-+]?[0-9]{1,19}", typed.strip()) or not lowest <= int(typed) <= highest:
        raise InputError(words("train.bad_number", flag=flag, typed=clean(typed)[:40], lowest=lowest, highest=highest))
    return int(typed)


def _generated(named: list[str], seed: int | None, count: int | None) -> Programme:
    wanted = {topic for name in named for topic in topics.members(name)}
    short = [topic for topic in topics.TOPICS if topic in wanted]
    whole = [topic for topic in topics.CASE_TOPICS if topic in wanted]
    used = int.from_bytes(os.urandom(4)) % 1_000_000 if seed is None else seed
    course = Course(short, used)
    title = Text.join(", ", map(topics.name_of, named))
    return Programme(
        title,
        Text.join(" · ", [title, f"--seed {used}"]),
        # With a seed the room must agree, so nobody's own mistakes steer the draw.
        course.next if seed is None else lambda progress: course.next(),
        (count or USUAL_COUNT) if short else 0,
        list(islice(cases(whole, used), 1 if short else count or 1)) if whole else [],
    )


def _own(options: Namespace, named: list[str], count: int | None) -> Programme:
    from knowledge.training.own import LARGEST_FILE, read_own

    with files.reading(options.cases) as file:
        if any(files.is_same_file(file, written) for written in (options.output, options.key) if written):
            raise InputError(words("train.same_file"))
        tasks = read_own(file.read(LARGEST_FILE + 1), options.cases)
    if topics.ALL_TOPICS not in named:
        tasks = [task for task in tasks if any(task.topic in topics.members(name) for name in named)]
    if not (tasks := tasks[:count]):
        raise InputError(words("train.none_on_topic", name=options.cases))
    exercises = [task for task in tasks if isinstance(task, Exercise)]
    remaining, title = iter(exercises), Text.literal(os.path.basename(options.cases))
    whole = [task for task in tasks if isinstance(task, Case)]
    return Programme(title, title, lambda progress: next(remaining), len(exercises), whole)


def run(options: Namespace) -> int:
    named = list(dict.fromkeys(map(topics.find_topic, options.topic or [topics.ALL_TOPICS])))
    seed = _number("--seed", options.seed, 0, LARGEST_SEED)
    count = _number("--count", options.count, 1, MOST)
    learner = store.learner_named(options.learner)
    if options.key and not options.sheet:
        raise InputError(words("train.key_needs_sheet"))
    if options.results is not None:
        return reports.export_results(options)
    if options.progress:
        reports.show_progress(store.load(learner), options)
        return 0
    programme = _generated(named, seed, count) if options.cases is None else _own(options, named, count)
    if options.sheet:
        exercises = [programme.draw(None) for _ in range(programme.exercises)]
        reports.print_sheet([*exercises, *programme.cases], programme.label, options)
    else:
        from tui.training.sitting import Trainer

        Trainer(learner, programme.title, options).sit(programme.draw, programme.exercises, programme.cases)
    return 0


def from_menu(options: Namespace) -> int:
    from tui.converse import run_flow
    from tui.session.view import Cancelled
    from tui.training.choosing import choose

    try:
        chosen = run_flow(choose(), options)
    except Cancelled:
        return 0
    parser = ArgumentParser()
    add_arguments(parser, options.ui)
    return run(Namespace(**vars(parser.parse_args([])) | vars(options) | chosen))
