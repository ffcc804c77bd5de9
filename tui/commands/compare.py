"""`katalaguna compare`: new record or not? At once for two titles or a table of them; otherwise a conversation."""

import gc
from argparse import ArgumentParser, Namespace

from knowledge.text import InputError, clean
from tui.words import words


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    def said(key: str) -> str:
        return words(f"compare.{key}").render(ui)

    parser.add_argument("old", nargs="?", metavar=said("an_old"), help=said("old"))
    parser.add_argument("new", nargs="?", metavar=said("a_new"), help=said("new"))
    parser.add_argument("--old-body", default="", metavar=said("a_body"), help=said("old_body"))
    parser.add_argument("--new-body", default="", metavar=said("a_body"), help=said("new_body"))
    parser.add_argument("--batch", metavar=said("a_file"), help=said("batch"))


def run(options: Namespace) -> int:
    has_bodies = options.old_body or options.new_body
    if options.batch is not None:
        if options.old is not None or has_bodies:
            raise InputError(words("compare.batch_alone"))
        from tui.batch import run as run_batch

        gc.disable()  # comparing makes no cycles, and the collector would keep going over the words it remembers
        return run_batch(options)
    if options.new is not None:
        return _give_verdict(options)
    if has_bodies:
        raise InputError(words("compare.bodies_need_titles"))
    from tui.converse import converse

    return converse("compare", options, None if options.old is None else {"changes.titles.old": options.old})


def _give_verdict(options: Namespace) -> int:
    from knowledge.titles import report
    from knowledge.titles.compare import compare
    from tui import console

    comparison = compare(options.old, options.new, options.old_body, options.new_body, options.language)
    if options.json:
        console.show_json([report.as_json(comparison, clean(options.old), clean(options.new), options.ui)], options)
    else:
        console.show(report.whole_report(comparison), options)
    return 0
