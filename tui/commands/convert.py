"""`katalaguna convert`: records in another format, one at a time, so memory does not grow with the file."""

import os
import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import chain

from knowledge.marc.formats import FORMAT_OF_EXTENSION, write
from knowledge.marc.record import Record
from knowledge.profiles import profile, profile_of, usual_profile
from knowledge.text import InputError, Text
from tui import console, files, settings
from tui.intake import Intake
from tui.words import words

_KINDS_OF_CHANGE = 200  # listed one by one


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    parser.add_argument("file", metavar=words("convert.a_file").render(ui), help=words("convert.file").render(ui))


def run(options: Namespace) -> int:
    to_screen = options.output in ("", "-")
    extension = os.path.splitext(options.output)[1].lower()
    format = options.to or ("json" if options.json else FORMAT_OF_EXTENSION.get(extension))
    if format == "mrc" and to_screen and sys.stdout.isatty():
        raise InputError(words("convert.binary_on_screen"))
    intake = Intake(options.ui, quiet_progress=to_screen and sys.stdout.isatty())
    changes: Counter[Text] = Counter()
    with files.reading(options.file) as source, closing(intake.records(source)) as incoming:
        if not (first := next(incoming, None)):
            console.say(words("convert.nothing_read"), options.ui)
            return intake.status
        own_profile = usual_profile(settings.load().get("profile", ""), intake.format)
        records: Iterable[Record] = chain([first], incoming)
        if options.profile == "marc21":
            records = _standardised(records, own_profile, changes)
        under = profile(options.profile) if options.profile else profile_of(first, own_profile)
        with files.writing(options.output) as target:
            write(records, format or under.format, target, options.profile, fallback=own_profile)
            if intake.skipped and not to_screen and files.is_same_file(source, options.output):
                raise InputError(words("convert.would_lose", path=options.output))
    _report(changes, options.ui)
    if intake.skipped or (not to_screen and sys.stderr.isatty()):
        intake.say_totals()
    return intake.status


def _standardised(records: Iterable[Record], own_profile: str, changes: Counter[Text]) -> Iterator[Record]:
    from knowledge.marc.standard import to_marc21

    other = words("convert.other_changes")
    for record in records:
        standard, mapping = to_marc21(record, profile_of(record, own_profile))
        changes.update(change if change in changes or len(changes) < _KINDS_OF_CHANGE else other for change in mapping)
        yield standard


def _report(changes: Counter[Text], ui: str) -> None:
    if changes:
        console.say(words("convert.mapped"), ui)
    for change, count in changes.items():
        console.say(Text.join(" ", ["-", change, f"({count})"]), ui)
