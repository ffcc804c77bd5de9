"""`katalaguna check`: the findings for each record of a file, and for the links between them."""

import gc
import sys
from argparse import ArgumentParser, Namespace

from knowledge.checks.file import FileCheck, Settings
from knowledge.marc.formats import chunks
from knowledge.text import InputError
from tui import console, files, settings
from tui.checking.printing import Tally, print_findings
from tui.words import words


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    parser.add_argument("file", metavar=words("cli.a_file").render(ui), help=words("check.file").render(ui))
    parser.add_argument("--browse", action="store_true", help=words("check.browse").render(ui))


def run(options: Namespace) -> int:
    # Records are millions of small tuples with no cycles: searching them for garbage would take a third of the time.
    gc.set_threshold(500_000)
    if options.browse:
        if options.file == "-" or options.json:
            raise InputError(words("check.cannot_browse"))
        from tui.checking.browsing import browse

        return browse(options.file, _settings(options), options)
    with files.reading(options.file) as stream:
        if options.output not in ("", "-") and files.is_same_file(stream, options.output):
            raise InputError(words("check.report_over_input", path=options.output))
        tally = Tally(FileCheck(chunks(stream), _settings(options)), options.ui)
        print_findings(tally, options)
    if not options.json or sys.stderr.isatty():
        tally.say_totals()
    if tally.kinds and not options.json and options.file != "-" and sys.stdout.isatty():
        console.say(words("check.try_browse"), options.ui)
    return tally.status


def from_menu(options: Namespace) -> int:
    from tui.checking.browsing import browse
    from tui.converse import run_flow, title_for
    from tui.session.asking import ask, own_question
    from tui.session.view import Cancelled, View

    which = own_question("check.which_file", "text", why=words("check.which_file_why"))
    try:
        path = run_flow(ask(View(title_for("check"), which), _file_of_records), options)
    except Cancelled:
        return 0
    return browse(path, _settings(options), options)


def _file_of_records(typed: str) -> str:
    path = typed.strip("'\"")  # a file dragged onto the terminal comes in quotes
    if path == "-":
        raise InputError(words("check.cannot_browse"))
    with files.reading(path) as stream:
        next(chunks(stream, size=1))
    return path


def _settings(options: Namespace) -> Settings:
    return Settings(options.profile, settings.load().get("profile", ""))
