"""The `katalaguna` command: find the subcommand, read its options, turn bad input into a message."""

import argparse
import os
import sys
from importlib import import_module

from knowledge.text import UI_LANGUAGES, InputError

COMMANDS = ("compare", "change", "describe", "resume", "calc", "convert", "check", "catalogue", "explain", "train")
FORMATS = ("absys", "bne", "mrk", "mrc", "xml", "json", "isbd", "card")


def locale_ui() -> str:
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_MESSAGES") or os.environ.get("LANG") or ""
    return locale[:2] if locale[:2] in UI_LANGUAGES else "es"


def main(argv: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if argv is None else argv
    name = arguments[0] if arguments and arguments[0] in COMMANDS else "menu"
    command = import_module(f"tui.commands.{name}")
    parser = argparse.ArgumentParser(prog=f"katalaguna {name}")
    parser.add_argument("--ui", choices=UI_LANGUAGES, default=locale_ui())
    parser.add_argument("--plain", action="store_true")
    parser.add_argument("--profile", default="")
    parser.add_argument("--language", default="")
    parser.add_argument("--to", choices=FORMATS, default="")
    parser.add_argument("-o", dest="output", default="")
    parser.add_argument("--json", action="store_true")
    command.add_arguments(parser, locale_ui())
    options = parser.parse_args(arguments[name != "menu" :])
    try:
        return int(command.run(options))
    except InputError as error:
        print(error.text.render(options.ui), file=sys.stderr)
        return 2
