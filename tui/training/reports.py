"""What `train` prints: a learner's bars, a worksheet with its key, a group's results."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator, Sequence

from knowledge.display import Block, Paragraph
from knowledge.text import InputError, Text
from knowledge.training import group, sheet
from knowledge.training.exercise import facts
from knowledge.training.progress import Progress
from tui import console, files
from tui.layout.blocks import lay_out
from tui.layout.spans import plain, safe
from tui.training import store
from tui.words import words

MOST_TO_REVIEW = 4


def progress_blocks(progress: Progress, untried: bool) -> list[Block]:
    blocks: list[Block] = [
        Paragraph(words("train.progress_of", learner=progress.learner), "heading"),
        progress.bars(untried),
    ]
    shaky = [found for found in group.most_missed([progress]) if progress.rules[found.id].is_shaky][:MOST_TO_REVIEW]
    if shaky:
        blocks += [
            Paragraph(words("train.to_review"), "heading"),
            facts(*((Text.literal(found.id), found.name) for found in shaky)),
        ]
    return blocks


def show_progress(progress: Progress, options: Namespace) -> None:
    if options.json:
        console.show_json(_objects(group.results([progress]), options.ui), options)
    else:
        console.show(progress_blocks(progress, untried=True), options)


def _printed(blocks: Iterable[Block], ui: str) -> bytes:
    return "".join(f"{safe(plain(line)).rstrip()}\n" for line in lay_out(blocks, ui, console.FILE_WIDTH)).encode()


def print_sheet(tasks: Sequence[sheet.Task], label: Text, options: Namespace) -> None:
    """The key goes to a file of its own if one is named, and otherwise on a new page."""
    worksheet, key = sheet.worksheet(tasks, label), sheet.key(tasks, label)
    if options.key:
        if options.output and os.path.realpath(files.resolve(options.key)) == os.path.realpath(
            files.resolve(options.output)
        ):
            raise InputError(words("train.same_file"))
        with files.writing(options.key) as file:
            file.write(_printed(key, options.ui))
    if options.json:
        console.show_json((sheet.as_json(task, number, options.ui) for number, task in enumerate(tasks, 1)), options)
    elif options.key or (options.output in ("", "-") and sys.stdout.isatty()):
        console.show(worksheet if options.key else worksheet + key, options)
    else:
        with files.writing(options.output) as file:
            file.write(_printed(worksheet, options.ui) + b"\n\f\n" + _printed(key, options.ui))


def _objects(results: Iterable[group.Result], ui: str) -> Iterator[dict[str, object]]:
    return (result._asdict() | {"name": result.name.render(ui)} for result in results)


def _progress_files(named: Sequence[str]) -> list[str]:
    """A folder may be a learner's whole KATALAGUNA_HOME. A file named twice counts once."""
    found: dict[str, str] = {}
    for name in named:
        path = files.resolve(name)
        below = files.resolve(path / "progress") if path.is_dir() else path
        inside = below if below.is_dir() else path
        for file in map(str, sorted(inside.glob("*.toml"))) if path.is_dir() else [name]:
            found.setdefault(os.path.realpath(files.resolve(file)), file)
    return list(found.values())


def _read_group(named: Sequence[str], ui: str) -> tuple[list[Progress], bool]:
    """And whether any file had to be skipped. Other people's files are never set aside."""
    learners, skipped = [], False
    own = sorted(os.listdir(store.folder())) if not named and os.path.isdir(store.folder()) else []
    for path in _progress_files(named) + [os.path.join(store.folder(), name) for name in own if name.endswith(".toml")]:
        try:
            with files.reading(path) if named else open(path, "rb") as file:
                learners.append(store.parse(file.read(store.LARGEST_FILE), path))
        except InputError as error:
            console.say(error.text, ui)
            skipped = True
    return learners, skipped


def export_results(options: Namespace) -> int:
    from knowledge.tables.delimited import write

    learners, skipped = _read_group(options.results, options.ui)
    if not learners:
        raise InputError(words("train.no_results"))
    rows = list(_objects(group.results(learners), options.ui))
    if options.json:
        console.show_json(rows, options)
    else:
        header = [words(f"train.column_{name}").render(options.ui) for name in group.Result._fields]
        table = [[words(f"train.row_{row['row']}").render(options.ui), *list(row.values())[1:]] for row in rows]
        with files.writing(options.output) as file:
            # A spreadsheet set to Spanish or Basque takes the comma for a decimal mark.
            write([header, *table], "," if options.ui == "en" else ";", file)
    return int(skipped)
