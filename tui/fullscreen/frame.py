"""Around the conversation: the title bar, the keys at the foot, and the record beside it on a wide screen."""

from tui.fullscreen.scroll import Scroll
from tui.layout import records
from tui.layout.blocks import lay_out
from tui.layout.spans import Line, Span, cells, length, shorten, span
from tui.session.keys import KEYS, key_label, name_of
from tui.session.view import View, numbered
from tui.words import words

WIDE = 118
WIDEST_TALK = 96
# Left to right, and also the order in which they get a place. "More" lists the rest.
FOOT = ("why", "back", "record", "overrule", "characters", "save", "answers", "lookup", "copy")
FOOT_OF_RECORD = ("edit", "add", "remove", "view", "back", "why", "copy", "save", "lookup")
RECORD_KEYS = {"add": "+", "remove": "-", "view": "Tab"}


def talk_width(view: View, width: int) -> int:
    """The whole width, unless the record goes beside."""
    if width >= WIDE and view.question and view.proposals:
        return min(max(width * 11 // 20, 66), WIDEST_TALK)
    return width


def header(view: View, ui: str, width: int) -> Line:
    right = " · ".join(filter(None, [view.profile.upper(), ui])) + " "
    name = view.title.render(ui)
    title = shorten(span(f" · {name[:1].upper()}{name[1:]}").text, max(width - len(right) - 12, 1))
    return [Span(" Katalaguna", "verdict"), Span(title + " " * (width - 11 - cells(title) - len(right)) + right, "bar")]


def footer(view: View, ui: str, width: int) -> Line:
    def item(command: str) -> Line:
        if command == "edit":
            key = words("keys.enter").render(ui)
        else:
            key = RECORD_KEYS.get(command) or key_label(KEYS[command][0])
        return [Span(" "), Span(key, "verdict"), Span(f" {name_of(command).render(ui)} ")]

    wanted = [command for command in (FOOT_OF_RECORD if view.kind == "record" else FOOT) if command in view.commands]
    if view.displays and view.kind == "record":
        wanted = [command for command in wanted if command not in ("edit", "add", "remove", "why")]
    if "characters" in wanted and not (view.question and view.question.palette):
        wanted.append(wanted.pop(wanted.index("characters")))
    last = ("more",) if view.kind == "record" else ("more", "quit")
    end = [part for command in last if command in view.commands for part in item(command)]
    line: Line = []
    for command in wanted:
        if length([*line, *item(command), *end]) <= width + 1:
            line += item(command)
    return line + end


def record_beside(
    view: View, ui: str, width: int, height: int, fresh: list[records.Touched], scroll: Scroll
) -> list[Line]:
    """It follows the fields that the last answer gave."""
    keep = None
    if view.displays:
        lines = lay_out(view.displays, ui, width - 3)
    else:
        lines, places = records.record_lines(view.proposals, ui, width - 3)
        fields = zip(numbered(view.proposals), places, strict=True)
        new = [place for (proposal, entry), place in fields if (proposal.key, entry.field, entry.status) in fresh]
        keep = range(new[0].start, new[-1].stop) if new else None
    shown = [[], *scroll.window(lines, height - 1, ui, keep)]
    return [[Span("│ ", "quiet"), *line] for line in shown + [[]] * (height - len(shown))]
