"""The one widget: lines that are already laid out. It never parses markup, and repaints only what has changed."""

from functools import cache
from itertools import zip_longest

from rich.segment import Segment
from rich.style import Style
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from tui import terminal
from tui.layout.spans import STYLES, Line, length

_NAMES = {"1": "bold", "2": "dim", "4": "underline", "7": "reverse", "9": "strike"}
_COLOURS = {"31": "red", "32": "green", "35": "magenta"}


@cache
def _style(name: str, colour: bool) -> Style:
    known = _NAMES | _COLOURS if colour else _NAMES
    return Style.parse(" ".join(known[code] for code in STYLES.get(name, "").split(";") if code in known))


class Pane(Widget):
    ALLOW_SELECT = False

    def __init__(self, id: str) -> None:
        super().__init__(id=id)
        self.lines: list[Line] = []
        self._colour = terminal.has_colour()

    def show(self, lines: list[Line]) -> None:
        before, self.lines = self.lines, lines
        nothing: Line = []
        changed = [
            Region(0, row, max(length(old), length(new), 1), 1)
            for row, (old, new) in enumerate(zip_longest(before, lines, fillvalue=nothing))
            if old != new
        ]
        if changed:
            self.refresh(*changed)

    def render_line(self, y: int) -> Strip:
        line = self.lines[y] if y < len(self.lines) else []
        segments = [Segment(text, _style(style, self._colour)) for text, style in line if text]
        return Strip(segments).adjust_cell_length(self.size.width, Style.null())
