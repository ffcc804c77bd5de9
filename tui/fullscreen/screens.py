"""What fills the middle of the screen for each kind of view, and what the keys do there."""

from typing import Protocol

from tui.fullscreen.chooser import Chooser
from tui.fullscreen.editor import Editor
from tui.fullscreen.scroll import BOTTOM, Scroll
from tui.layout import records
from tui.layout.blocks import lay_out
from tui.layout.fields import legend, reason_lines
from tui.layout.questions import error_lines, prompt_lines
from tui.layout.spans import Line, Span, head, length, paragraph, plain, shorten, span
from tui.session.reasons import step_text
from tui.session.view import Reply, View, numbered
from tui.words import words

LATEST_ANSWERS = 3
FIELDS_UNDER_A_VERDICT = 5
FEWEST_ROWS_ABOVE = 4


class Body(Protocol):
    def lines(self, width: int, height: int, record_beside: bool) -> list[Line]: ...

    def press(self, key: str, character: str | None) -> Reply | None: ...

    def paste(self, pasted: str) -> None: ...

    def interrupted(self, command: str) -> Reply | None:
        """The reply for a command's key; None if the key has been dealt with here."""


def _rule(width: int) -> Line:
    return [Span("─" * width, "quiet")]


class Asking:
    """A question, under what the script shows and as much of the record as there is room for."""

    def __init__(self, view: View, ui: str, fresh: list[records.Touched]) -> None:
        assert view.question
        self.view, self.ui, self.fresh = view, ui, fresh
        self.control = Chooser(view, ui) if view.question.options else Editor(view, ui)
        self.caret: tuple[int, int] | None = None
        self._scroll = Scroll(0 if view.kind == "outcome" else BOTTOM)
        self._overflows = False
        self._laid: dict[tuple[int, bool], tuple[list[Line], list[Line], list[Line]]] = {}

    def press(self, key: str, character: str | None) -> Reply | None:
        if self._overflows and key in ("pageup", "pagedown"):
            self._scroll.press(key)
            return None
        return self.control.press(key, character)

    def paste(self, pasted: str) -> None:
        self.control.paste(pasted)

    def interrupted(self, command: str) -> Reply | None:
        if command == "back" and isinstance(self.control, Chooser) and self.control.clear_search():
            return None
        return self.control.interrupted(command)

    def lines(self, width: int, height: int, record_beside: bool) -> list[Line]:
        view, ui = self.view, self.ui
        airy, tight, fields = self._above(width, record_beside)
        prompt = lay_out(view.notes, ui, width, airy=False) + prompt_lines(view, ui, width)
        errors, hints = error_lines(view, ui, width), self.control.hints(width)
        fewest, wanted = self.control.rows(width)
        room = height - len(prompt) - len(errors) - max(len(hints), 1) - 1
        reserved = min(len(fields), FIELDS_UNDER_A_VERDICT) if view.pinned else 0
        scrolls_anyway = view.kind == "outcome" and len(tight) + fewest > room
        above = airy if scrolls_anyway or len(airy) + reserved + fewest <= room else tight
        rows = max(min(wanted, room - len(above) - reserved), min(fewest, room - min(len(above), FEWEST_ROWS_ABOVE)), 1)
        room -= rows
        self._overflows = len(above) > room
        above = self._scroll.window(above, room, ui, keys=True)
        above = above + self._some_fields(fields, width, room - len(above), bool(above))
        above = self._latest_answers(width, room - len(above), bool(above)) + above
        top: list[Line] = [[]] if len(above) < room or not above else []
        asked = [*top, *above, *([_rule(width)] if above else []), *prompt]
        answering = self.control.lines(width, rows) + errors + hints
        asked = asked[max(len(asked) + len(answering) - height, 0) :] if len(answering) < height else []
        if isinstance(self.control, Editor):
            self.caret = (self.control.caret[0], len(asked) + self.control.caret[1])
        return asked + answering

    def _above(self, width: int, record_beside: bool) -> tuple[list[Line], list[Line], list[Line]]:
        """The blocks with blank lines and without, and the fields touched so far. Laid out once for each width."""
        if (width, record_beside) not in self._laid:
            view, ui = self.view, self.ui
            blocks = (*view.pinned, *view.blocks)
            airy, tight = lay_out(blocks, ui, width), lay_out(blocks, ui, width, airy=False)
            touched = [] if record_beside else records.not_in(blocks, records.touched(view.proposals))
            fields = records.touched_lines(view.proposals, touched, ui, width)
            if view.kind == "outcome" and fields:
                fields += legend((entry for _, entry in numbered(view.proposals)), ui, width)
                airy, tight, fields = [*airy, *([[]] if airy else []), *fields], tight + fields, []
            self._laid[width, record_beside] = airy, tight, fields
        return self._laid[width, record_beside]

    def _some_fields(self, fields: list[Line], width: int, room: int, gap: bool) -> list[Line]:
        """All of them if they fit; otherwise those that the last answer gave."""
        view = self.view
        if len(fields) > room:
            fresh = records.not_in((*view.pinned, *view.blocks), self.fresh)[: max(room, 0)]
            while len(fields := records.touched_lines(view.proposals, fresh, self.ui, width)) >= room and fresh:
                fresh.pop()
            count = len(records.touched(view.proposals)) - len(fresh)
            name = "keys.more_fields" if fresh else "keys.fields_so_far"
            fields = (fields + paragraph(words(name, count=count).render(self.ui), width, "quiet"))[: max(room, 0)]
        return [[], *fields] if gap and 0 < len(fields) < room else fields

    def _latest_answers(self, width: int, room: int, gap: bool) -> list[Line]:
        if self.view.pinned or self.view.kind == "outcome" or (not self.view.proposals and self.view.blocks):
            return []
        count = min(room - gap - 1, LATEST_ANSWERS)
        steps = [step for step in self.view.steps if step.origin == "given"][-count:] if count > 0 else []
        lines = []
        for step in steps:
            prompt = span(step.question.prompt.render(self.ui), "quiet")
            answer = span(
                shorten(step_text(step).render(self.ui)[len(step.question.prompt.render(self.ui)) :], width * 3 // 5)
            )
            lines.append([Span(shorten(prompt.text, width - length([answer])), "quiet"), answer])
        return [*lines, []] if lines and gap else lines


class Reading:
    def __init__(self, view: View, ui: str) -> None:
        self.view, self.ui = view, ui
        self._scroll = Scroll()
        self._laid: dict[int, list[Line]] = {}

    def lines(self, width: int, height: int, record_beside: bool) -> list[Line]:
        if width not in self._laid:
            self._laid[width] = lay_out((*self.view.notes, *self.view.blocks), self.ui, width)
        return [[], *self._scroll.window(self._laid[width], height - 1, self.ui, keys=True)]

    def press(self, key: str, character: str | None) -> Reply | None:
        self._scroll.press(key)
        return Reply("back") if key == "enter" else None

    def paste(self, pasted: str) -> None:
        pass

    def interrupted(self, command: str) -> Reply | None:
        return Reply("back" if command == "why" else command)  # the key that opened it closes it


class Browsing:
    """The record, with one field in hand and its reason underneath."""

    REASON_ROWS = 4
    KEYS = (
        ("enter", "edit"),
        ("plus", "add"),
        ("insert", "add"),
        ("minus", "remove"),
        ("delete", "remove"),
        ("tab", "view"),
    )

    def __init__(self, view: View, ui: str, scroll: Scroll) -> None:
        self.view, self.ui = view, ui
        self.fields = numbered(view.proposals)
        self.at = max(0, min(int(str(view.typed or 1)), len(self.fields)) - 1)
        self._scroll = Scroll() if view.displays else scroll

    def lines(self, width: int, height: int, record_beside: bool) -> list[Line]:
        view, ui = self.view, self.ui
        notes = lay_out(view.notes, ui, width, airy=False)
        if view.displays or not self.fields:
            return notes + self._scroll.window(lay_out(view.displays, ui, width), height - len(notes), ui, keys=True)
        lines, places = records.record_lines(view.proposals, ui, width, lambda number: "  ")
        here = places[self.at]
        _, mark, *rest = lines[here.start]
        lines[here.start] = [Span("> ", "key"), mark, *(Span(part.text, "chosen") for part in rest)]
        reason = notes or reason_lines(self.fields[self.at][1], ui, width)
        if len(reason) > self.REASON_ROWS:
            last = head(plain(reason[self.REASON_ROWS - 1]), width - 6).rpartition(" ")[0]
            reason = [*reason[: self.REASON_ROWS - 1], [Span(last), Span(" … F1", "code")]]
        room = height - self.REASON_ROWS - 1
        shown = self._scroll.window(lines, room, ui, range(0 if self.at == 0 else here.start, here.stop))
        return [*shown, *[[]] * (room - len(shown)), _rule(width), *reason]

    def press(self, key: str, character: str | None) -> Reply | None:
        command = dict(self.KEYS).get(key)
        if self.view.displays:
            self._scroll.press(key)
        elif key in (steps := {"up": -1, "down": 1, "pageup": -10, "pagedown": 10, "home": -BOTTOM, "end": BOTTOM}):
            self.at = max(0, min(self.at + steps[key], len(self.fields) - 1))
        return self.interrupted(command) if command else None

    def paste(self, pasted: str) -> None:
        pass

    def interrupted(self, command: str) -> Reply | None:
        if self.view.displays and command in ("edit", "remove", "why"):
            return None  # no field is in hand
        return Reply("back" if command == "record" else command, str(self.at + 1))
