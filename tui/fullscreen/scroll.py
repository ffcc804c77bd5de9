"""A window onto more lines than fit."""

from tui.layout.spans import Line, Span
from tui.words import words

BOTTOM = 10**9


class Scroll:
    def __init__(self, top: int = 0) -> None:
        self.top = top
        self._page = 1

    def press(self, key: str) -> bool:
        steps = {"up": -1, "down": 1, "pageup": -self._page, "pagedown": self._page, "space": self._page}
        if key in steps:
            self.top = max(0, self.top + steps[key])
        elif key in ("home", "end"):
            self.top = 0 if key == "home" else BOTTOM
        else:
            return False
        return True

    def window(
        self, lines: list[Line], height: int, ui: str, keep: range | None = None, keys: bool = False
    ) -> list[Line]:
        """When they do not all fit, the last row counts the rest. `keep` are lines that must stay in sight."""
        if len(lines) <= height or height < 2:
            return lines[keep.start if keep and len(lines) > height else 0 :][: max(height, 0)]
        room = height - 1
        if keep is not None:
            self.top = min(max(self.top, keep.stop - room), keep.start)
        self.top = min(self.top, len(lines) - room)
        self._page = max(room - 1, 1)
        hidden = (("↑", self.top, "page_up"), ("↓", len(lines) - room - self.top, "page_down"))
        next_key = "page_down" if hidden[1][1] else "page_up"
        counts = [
            f"{arrow} {words('keys.more_lines', count=count).render(ui)}"
            + (f" ({words(f'keys.{key}').render(ui)})" if keys and key == next_key else "")
            for arrow, count, key in hidden
            if count
        ]
        return [*lines[self.top : self.top + room], [Span("   ".join(counts), "code")]]
