"""The options that every command takes, with help and usage errors in the user's language."""

import argparse
import sys
from collections.abc import Sequence
from typing import NoReturn

from knowledge.text import UI_LANGUAGES, InputError, Text
from tui import confinement, terminal
from tui.words import TEXTS, words

COMMANDS = ("compare", "change", "describe", "resume", "calc", "convert", "check", "catalogue", "explain", "train")
FORMATS = ("absys", "bne", "mrk", "mrc", "xml", "json", "isbd", "card")


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(words("cli.usage_error", problem=message, command=self.prog))

    def read(self, arguments: Sequence[str]) -> argparse.Namespace:
        options, left_over = self.parse_known_args(arguments)
        if not left_over:
            return options
        # Options between two optional positionals need argparse's slower way of reading.
        nested = any(action.nargs == argparse.PARSER for action in self._actions)
        return self.parse_args(arguments) if nested or "--" in arguments else self.parse_intermixed_args(arguments)


class _Formatter(argparse.RawDescriptionHelpFormatter):
    def __init__(self, prog: str) -> None:
        super().__init__(prog, width=min(terminal.columns(sys.stdout), 100) - 1)


def _translate_argparse(ui: str) -> None:
    """argparse passes each of its messages through `_`, but ships no translations."""
    known = TEXTS.load("cli")["argparse"]
    vars(argparse)["_"] = lambda message: Text.of(known[message]).render(ui) if message in known else message


def parser_for(name: str, ui: str) -> Parser:
    _translate_argparse(ui)

    def said(key: str) -> str:
        return words(f"cli.{key}").render(ui)

    parser = Parser(
        prog="katalaguna" if name == "menu" else f"katalaguna {name}",
        usage=said("usage") if name == "menu" else None,
        description=_overview(ui) if name == "menu" else said(name),
        epilog=said("statuses") if name == "menu" else None,
        formatter_class=_Formatter,
    )
    common = parser.add_argument_group(said("common"))
    common.add_argument("--ui", choices=UI_LANGUAGES, default=ui, help=said("ui"))
    common.add_argument("--plain", action="store_true", help=said("plain"))
    common.add_argument("--profile", default="", metavar=said("a_name"), help=said("profile"))
    common.add_argument("--language", default="", metavar=said("a_code"), help=said("language"))
    common.add_argument(
        "--to", choices=FORMATS, type=str.lower, default="", metavar=said("a_format"), help=", ".join(FORMATS)
    )
    common.add_argument("-o", "--output", default="", metavar=said("a_file"), help=said("output"))
    common.add_argument("--json", action="store_true", help=said("json"))
    common.add_argument("--version", action="store_true", help=said("version"))
    return parser


def _overview(ui: str) -> str:
    commands = (f"  {name:<11}{words(f'cli.{name}').render(ui)}" for name in COMMANDS)
    return "\n".join([words("cli.about").render(ui), "", words("cli.commands").render(ui), *commands])


def validate(options: argparse.Namespace) -> None:
    if options.to and options.to not in FORMATS:  # it can come from a file of answers
        raise InputError(words("cli.unknown_format", name=options.to, names=", ".join(FORMATS)))
    if confinement.folder and options.output not in ("", "-"):
        confinement.admit(options.output)  # now, rather than at the end of a conversation
    if options.profile:
        from knowledge.profiles import profile

        options.profile = profile(options.profile.strip().lower()).name
    if options.language and options.language not in ("spa", "baq", "eng"):  # the usual ones need no code list
        from knowledge.marc.codes import language_code

        options.language = language_code(options.language)
