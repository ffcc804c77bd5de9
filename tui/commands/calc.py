"""`calc NAME TEXT`: one calculator."""

import sys
from argparse import ArgumentParser, Namespace

from knowledge import calculators
from knowledge.display import Paragraph
from knowledge.rule import rule
from knowledge.text import Text
from tui import console, terminal
from tui.words import words


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    parser.add_argument("name", metavar=words("cli.a_name").render(ui), help=", ".join(calculators.NAMES))
    parser.add_argument(
        "text", nargs="+", metavar=words("cli.a_text").render(ui), help=words("cli.calc_text").render(ui)
    )


def run(options: Namespace) -> int:
    typed = " ".join(options.text)
    if typed == "-":
        typed = terminal.decode(sys.stdin.buffer.read(4 * calculators.LONGEST_TEXT + 1))
    result = calculators.run(options.name.lower(), typed, options.language, options.profile)
    source = str(rule(result.rule).source) if result.rule else ""
    if options.json:
        explanation = result.explanation.render(options.ui)
        found = {"value": result.value, "explanation": explanation, "rule": result.rule, "source": source}
        console.show_json([found], options)
    else:
        console.show_text([result.value], options)
        console.remark([Paragraph(result.explanation), Paragraph(Text.literal(source), "quiet")], options.ui)
    return 0
