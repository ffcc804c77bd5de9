"""Typing an answer: one line, a list of lines, or a pasted record.

Textual's `Input` keeps only the first pasted line, and loses keys typed ahead while the focus moves.
"""

import re
import unicodedata

from tui.layout.questions import hint_lines, text_hints
from tui.layout.spans import Line, Span, cells, head, safe, shorten, span
from tui.session.records_in import opens_record
from tui.session.view import Reply, View

COMPLETIONS_SHOWN = 4
MOST_ROWS = 8


class Editor:
    def __init__(self, view: View, ui: str) -> None:
        assert view.question
        self.view, self.question, self.ui = view, view.question, ui
        start = (view.offered or "") if view.typed is None else view.typed
        self.text = safe(start if isinstance(start, str) else "".join(f"{line}\n" for line in start))
        self.cursor = len(self.text) if view.cursor is None else min(view.cursor, len(self.text))
        # An offered answer stands selected: typing replaces it, and any other key keeps it.
        self.selected = bool(self.text) and self.text == view.offered and self.cursor == len(self.text)
        self.selected &= not view.error
        self.caret = (0, 0)  # where the cursor was last drawn
        self._unbracketed = False  # a record is arriving line by line
        self._picked = -1
        self._completes = bool(self.question.suggestions or self.question.complete)
        self._refresh_completions()

    def interrupted(self, command: str) -> Reply:
        return Reply(command, self.text, self.cursor)

    def paste(self, pasted: str) -> None:
        pasted = safe(pasted.replace("\r\n", "\n").replace("\r", "\n"))
        if self.question.kind == "text":
            pasted = re.sub(r"\s*\n\s*", " ", pasted.strip("\n"))
        self._insert(pasted.strip("\n") if self.question.kind == "record" else pasted)
        self._refresh_completions()

    def press(self, key: str, character: str | None) -> Reply | None:
        if key == "enter":
            return self._enter()
        if key in ("up", "down") and self._completions and (key == "down" or self._picked >= 0):
            self._picked = min(self._picked + (1 if key == "down" else -1), len(self._completions) - 1)
            return None
        if key == "tab" and self._completions:
            self._complete()
        elif character:
            self._insert(character)
        elif (span := self._erased_by(key)) is not None:
            self._replace(*((0, len(self.text)) if self.selected and key == "delete" else span), "")
        elif (place := self._reached_by(key)) is not None:
            self.cursor, self.selected = place, False
        self._refresh_completions()
        return None

    def _enter(self) -> Reply | None:
        if self._picked >= 0:
            self._complete()
        start, end = self._line()
        line = self.text[start:end].strip()
        self._unbracketed |= self.question.kind == "record" and "\n" not in self.text and opens_record(self.text)
        is_list = self.question.kind == "lines" and not (self.question.unknown and self.text.strip() == "?")
        if line and (is_list or self._unbracketed) and not self.selected:
            self._insert("\n")
            self._refresh_completions()
            return None
        return Reply("", self.text, self.cursor)

    def _line(self, at: int | None = None) -> tuple[int, int]:
        at = self.cursor if at is None else at
        end = self.text.find("\n", at)
        return self.text.rfind("\n", 0, at) + 1, len(self.text) if end < 0 else end

    def _reached_by(self, key: str) -> int | None:
        start, end = self._line()
        match key:
            case "left":
                return max(self.cursor - 1, 0)
            case "right":
                return min(self.cursor + 1, len(self.text))
            case "home" | "ctrl+a":
                return start
            case "end" | "ctrl+e":
                return end
            case "ctrl+left" | "alt+b":
                return self.text[: self.cursor].rstrip().replace("\n", " ").rfind(" ") + 1
            case "ctrl+right" | "alt+f":
                word = re.compile(r"\s*\S+").match(self.text, self.cursor)
                return word.end() if word else len(self.text)
            case "up" | "down" if start > 0 if key == "up" else end < len(self.text):
                other_start, other_end = self._line(start - 1 if key == "up" else end + 1)
                return min(other_start + self.cursor - start, other_end)
        return None

    def _erased_by(self, key: str) -> tuple[int, int] | None:
        if key == "ctrl+u":
            return 0, len(self.text)
        motion = {"backspace": "left", "ctrl+h": "left", "delete": "right", "ctrl+d": "right", "ctrl+k": "end"}
        place = self._reached_by("ctrl+left" if key in ("ctrl+w", "ctrl+backspace") else motion.get(key, ""))
        return None if place is None else (min(place, self.cursor), max(place, self.cursor))

    def _insert(self, typed: str) -> None:
        self._replace(*((0, len(self.text)) if self.selected else (self.cursor, self.cursor)), typed)

    def _replace(self, start: int, end: int, typed: str) -> None:
        # Some terminals send a dead key as a combining accent after its letter.
        before = unicodedata.normalize("NFC", self.text[:start] + typed)
        self.text, self.cursor, self.selected = before + self.text[end:], len(before), False

    def _refresh_completions(self) -> None:
        start, end = self._line()
        typed = "" if self.selected else self.text[start:end]
        wanted = self._completes and (self.question.kind == "lines" or "\n" not in self.text)
        self._completions = self.view.complete(typed) if wanted else []
        self._picked = -1

    def _complete(self) -> None:
        self._replace(*self._line(), safe(self._completions[max(self._picked, 0)]))
        self._picked = -1

    def rows(self, width: int) -> tuple[int, int]:
        """The fewest rows that will do, and how many it would like."""
        rows = len(self._text_lines(width, MOST_ROWS))
        return min(rows, 3), rows + (COMPLETIONS_SHOWN if self.question.suggestions or self._completions else 0)

    def lines(self, width: int, height: int) -> list[Line]:
        lines = self._text_lines(width, min(height, MOST_ROWS))
        room = min(height - len(lines), COMPLETIONS_SHOWN)
        first = max(self._picked - room + 1, 0)
        for place, offer in list(enumerate(self._completions))[first : first + max(room, 0)]:
            mark, style = ("» ", "chosen") if place == self._picked else ("· ", "quiet")
            lines.append([Span(f"  {mark}", "quiet"), span(shorten(offer, width - 4), style)])
        return lines

    def hints(self, width: int) -> list[Line]:
        names = ["hint_pasting"] if self._unbracketed else text_hints(self.view)
        if self.selected:
            names.insert(0, "hint_offered")
        return hint_lines(names + (["hint_complete"] if self._completions else []), self.ui, width)

    def _text_lines(self, width: int, height: int) -> list[Line]:
        """The rows around the cursor. A pasted record can be far longer than the screen."""
        reach = width * height
        start = max(self.cursor - reach, 0)
        start = max(self._line(start)[0], start - start % max(width - 2, 2) - reach)
        style = "chosen" if self.selected else ""
        rows: list[Line] = []
        column = row = 0
        for line in (self.text[start : self.cursor + reach]).split("\n"):
            rest, mark = line + " ", "> "
            while rest:
                taken = head(rest, max(width - 2, 2))
                rest, at = rest[len(taken) :], self.cursor - start
                parts = [Span(taken, style)]
                if 0 <= at < len(taken):
                    column, row = 2 + cells(taken[:at]), len(rows)
                    caret = Span(taken[at], "" if self.selected else "chosen")
                    parts = [Span(taken[:at], style), caret, Span(taken[at + 1 :], style)]
                rows.append([Span(mark, "key"), *parts])
                start, mark = start + len(taken), "  "
        top = max(0, min(row - height // 2, len(rows) - height))
        self.caret = (column, row - top)
        return rows[top : top + height]
