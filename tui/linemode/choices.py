"""Options in line mode: listing them, and understanding what is typed for one."""

import re

from knowledge.interview.question import Answer, Option
from knowledge.text import InputError, Text, fold
from tui.layout.questions import matching, option_mark
from tui.layout.spans import Line, Span, hang, paragraph
from tui.session.view import View
from tui.words import words

MOST_LISTED = 60
MOST_WITH_HELP = 10
MOST_MATCHES_LISTED = 12


def option_lines(view: View, ui: str, width: int) -> list[Line]:
    """One to a line, so that a screen reader gives each with its number."""
    assert view.question
    options = view.question.options
    digits = len(str(len(options)))
    lines = []
    for number, option in enumerate(options[:MOST_LISTED], 1):
        label = [Span(option.label.render(ui)), Span(option_mark(view, option, ui), "good")]
        if option.help and len(options) <= MOST_WITH_HELP:
            label.append(Span(f" — {option.help.render(ui)}", "quiet"))
        lines += hang([Span(f"  {number:>{digits}} ", "key")], label, width)
    if len(options) > MOST_LISTED:
        lines += paragraph(words("keys.more_options", count=len(options) - MOST_LISTED).render(ui), width)
    return lines


def understand(view: View, typed: str, ui: str) -> Answer:
    """A number, an option's value, or enough of its words to tell it from the others."""
    assert view.question
    options = view.question.options
    typed = typed.strip()
    if not typed and view.offered is not None:
        return view.offered
    if view.question.kind == "choice":
        return _one(options, typed, ui)
    if typed in ("", "0", "-"):
        return []
    items = re.split(r"\s*[,;]\s*", typed.strip(",; "))
    values = {option.value for option in options}
    if all(word.isdecimal() or word in values for item in items for word in item.split()):
        items = [word for item in items for word in item.split()]
    return list(dict.fromkeys(_one(options, item, ui) for item in items))


def _one(options: tuple[Option, ...], typed: str, ui: str) -> str:
    numbers = [str(number) for number in range(1, len(options) + 1)]
    if typed.rstrip(".") in numbers:
        return options[numbers.index(typed.rstrip("."))].value
    for option in options:
        named = not option.value.isdecimal() and typed == option.value
        if named or (typed and fold(typed) in map(fold, option.label)):
            return option.value
    # A slip of the finger on a number must not land on an option that happens to contain that digit.
    found = matching(options, typed, ui) if typed and not (typed.isdecimal() and len(typed) < 3) else []
    starting = [place for place in found if fold(options[place].label.render(ui)).startswith(fold(typed))]
    if len(starting) == 1 or (len(found) == 1 and len(typed) > 2):
        return options[(starting or found)[0]].value
    if len(found) > 1:
        listed = (Text.join(" ", [place + 1, options[place].label]) for place in found[:MOST_MATCHES_LISTED])
        raise InputError(words("keys.which_of_these", options=Text.join("", ["\n", Text.join("\n", listed)])))
    raise InputError(words("keys.choose_a_number", last=len(options)))
