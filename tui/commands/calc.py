"""`calc NAME TEXT`: one calculator."""

import json
from argparse import ArgumentParser, Namespace

from knowledge import calculators


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    parser.add_argument("name")
    parser.add_argument("text")


def run(options: Namespace) -> int:
    result = calculators.run(options.name, options.text, options.language, options.profile)
    explanation = result.explanation.render(options.ui)
    print(json.dumps({"value": result.value, "explanation": explanation}) if options.json else result.value)
    return 0
