"""Choosing one option or several: by arrows, by number, or by typing part of one.

A number only moves to its option, and Enter takes it. Were the number enough, the Enter that people add from habit
would answer the next question unseen.
"""

from knowledge.interview.question import UNKNOWN, Option
from tui.fullscreen.scroll import Scroll
from tui.layout.questions import hint_lines, matching, option_mark
from tui.layout.spans import Line, Span, hang, length, pad, paragraph, span
from tui.session.view import Reply, View
from tui.words import words

NONE = -1  # in a list of several, the row "none of these"
GAP = 2
FEWEST_ROWS = 6
MOST_IN_COLUMNS = 60
HELP_ROWS = 2


class Chooser:
    def __init__(self, view: View, ui: str) -> None:
        assert view.question
        self.view, self.options, self.ui = view, view.question.options, ui
        self.many = view.question.kind == "many"
        values = [option.value for option in self.options]
        start = view.offered if view.typed is None else view.typed
        start = [start] if isinstance(start, str) else start or []
        self.ticked = {place for place, value in enumerate(values) if value in start} if self.many else set()
        self.typed = ""
        self.listed = self._all()
        self.at = min((values.index(value) for value in start if value in values), default=self.listed[0])
        self._just_toggled = self._after_comma = False
        self._column_height = 0
        self._scroll = Scroll()
        self._labels = {place: self._label(place) for place in self.listed}
        self._laid: dict[tuple[int, int], list[Line]] = {}

    def interrupted(self, command: str) -> Reply:
        if self.many:
            return Reply(command, [self.options[place].value for place in sorted(self.ticked)])
        return Reply(command, self.options[self.at].value)

    def paste(self, pasted: str) -> None:
        self._type(span(pasted.strip()[:80]).text)

    def press(self, key: str, character: str | None) -> Reply | None:
        page = self._column_height or FEWEST_ROWS
        steps = {"up": -1, "down": 1, "shift+tab": -1, "tab": 1, "pageup": -page, "pagedown": page}
        steps |= {"left": -self._column_height, "right": self._column_height}
        steps |= {"home": -len(self.listed), "end": len(self.listed)}
        after_comma, self._after_comma = self._after_comma, character == ","
        if key == "enter":
            return self._enter()
        if key in steps and self.listed:
            place = self.listed.index(self.at) + steps[key]
            place = place % len(self.listed) if abs(steps[key]) == 1 else max(0, min(place, len(self.listed) - 1))
            self.at, self._just_toggled = self.listed[place], False
            self.typed = "" if self._is_number else self.typed
        elif self.many and character in (" ", ",") and not self._space_is_part_of_search(character):
            if self.typed or not after_comma:  # "1, 2" ticks each once
                self._toggle()
        elif key in ("backspace", "ctrl+h", "ctrl+u"):
            self._type("" if key == "ctrl+u" else self.typed[:-1])
        elif character == UNKNOWN and not self.typed and self.options[-1].value == UNKNOWN:
            self.at = len(self.options) - 1
        elif character and (self.typed or character != " "):
            self._type(self.typed + character)
        return None

    def clear_search(self) -> bool:
        """Esc leaves a search before it leaves the question."""
        searching = bool(self.typed) and not self._is_number
        if searching:
            self._type("")
        return searching

    @property
    def _is_number(self) -> bool:
        return self._number(self.typed) is not None

    def _space_is_part_of_search(self, character: str) -> bool:
        return character == " " and bool(self.typed) and not self._is_number and len(self.listed) > 1

    def _number(self, typed: str) -> int | None:
        is_short_number = typed.isascii() and typed.isdecimal() and len(typed) < 6 and typed == str(int(typed))
        return int(typed) - 1 if is_short_number and int(typed) - 1 in self._labels else None

    def _all(self) -> list[int]:
        return [*([NONE] if self.many else []), *range(len(self.options))]

    def _type(self, typed: str) -> None:
        found = matching(self.options, typed, self.ui) if typed.strip() else self._all()
        if not found and len(self.options) < 10 and self._is_number and self._number(typed[-1]) is not None:
            typed = typed[-1]  # a second number, typed to correct the first
        self.typed, self._just_toggled = typed[:80], False
        if (number := self._number(typed)) is not None:
            self.listed, self.at = self._all(), number
        else:
            self.listed = found
            self.at = found[0] if found and typed.strip() else self.at

    def _toggle(self) -> None:
        if self.listed:
            self.ticked = set() if self.at == NONE else self.ticked ^ {self.at}
            self.typed, self.listed, self._just_toggled = "", self._all(), True

    def _enter(self) -> Reply | None:
        if not self.listed:
            return None
        if self.many and not self._just_toggled:
            if self.at == NONE:
                self.ticked = set()
            elif self.typed or not self.ticked:  # Enter on an option means that option
                self.ticked.add(self.at)
        return self.interrupted("")

    def _label(self, place: int) -> Line:
        option = Option("", words("keys.none")) if place == NONE else self.options[place]
        return [span(option.label.render(self.ui)), Span(option_mark(self.view, option, self.ui), "good")]

    def _option(self, place: int, width: int) -> list[Line]:
        here = place == self.at
        if not here and place not in self.ticked and (place, width) in self._laid:
            return self._laid[place, width]
        tick = ("    " if place == NONE else "[x] " if place in self.ticked else "[ ] ") if self.many else ""
        number = f"{place + 1:>{len(str(len(self.options)))}} "
        label, mark = self._labels[place]
        margin = [Span("> " if here else "  ", "key"), Span(number, "key"), Span(tick)]
        lines = hang(margin, [Span(label.text, "chosen" if here else ""), mark], width)
        if not here and place not in self.ticked:
            self._laid[place, width] = lines
        return lines

    def _columns(self, width: int) -> list[list[list[int]]]:
        """The ways of setting the options in columns that fit the width, from one column up."""
        ways = [[self.listed]]
        if len(self.listed) <= MOST_IN_COLUMNS:
            sizes = {place: length(self._option(place, 10_000)[0]) for place in self.listed}
            for rows in range(len(self.listed) - 1, 0, -1):
                columns = [self.listed[start : start + rows] for start in range(0, len(self.listed), rows)]
                if sum(max(sizes[place] for place in column) + GAP for column in columns) - GAP <= width:
                    if len(columns) == len(ways[-1]):
                        ways.pop()  # as many columns, but more even
                    ways.append(columns)
        return ways

    def rows(self, width: int) -> tuple[int, int]:
        """The fewest rows that will do, and how many it would like. A search does not change them."""
        listed, self.listed = self.listed, self._all()
        tallest = sum(len(self._option(place, width)) for place in self.listed)
        ways = self._columns(width)
        self.listed = listed
        shortest = len(ways[-1][0]) if len(ways) > 1 else tallest
        help_rows = self._help_rows(width)
        return min(shortest, FEWEST_ROWS) + help_rows, tallest + help_rows

    def _help_rows(self, width: int) -> int:
        helps = (option.help.render(self.ui) for option in self.options if option.help)
        return min(max((len(paragraph(said, width - 2)) for said in helps), default=0), HELP_ROWS + 1)

    def lines(self, width: int, height: int) -> list[Line]:
        if not self.listed:
            return paragraph(words("keys.no_match").render(self.ui), width, "error")
        help_rows = min(self._help_rows(width), max(height - 2, 0))
        lines = self._list(width, height - help_rows)
        said = self.options[self.at].help if self.at != NONE else None
        shown = hang([Span("  ")], [Span(said.render(self.ui), "code")], width) if said else []
        return lines + (shown + [[]] * help_rows)[:help_rows]

    def _list(self, width: int, height: int) -> list[Line]:
        lines: list[Line] = []
        keep = range(0)
        for place in self.listed:
            laid = self._option(place, width)
            keep = range(len(lines), len(lines) + len(laid)) if place == self.at else keep
            lines += laid
        self._column_height = 0
        fitting = [columns for columns in self._columns(width)[1:] if len(columns[0]) <= height]
        if len(lines) <= height or not fitting:
            return self._scroll.window(lines, height, self.ui, keep)
        self._column_height = len(fitting[0][0])
        lines, left = [[] for _ in fitting[0][0]], 0
        for column in fitting[0]:
            for row, place in enumerate(column):
                lines[row] = pad(lines[row], left) + self._option(place, 10_000)[0]
            left = max(map(length, lines)) + GAP
        return lines

    def hints(self, width: int) -> list[Line]:
        if self.typed and not self._is_number:
            return hang([Span(words("keys.filter").render(self.ui), "quiet")], [span(self.typed, "key")], width)[:1]
        names = ["hint_many" if self.many else "hint_choice"]
        return hint_lines(names + (["hint_filter"] if len(self.options) > 9 else []), self.ui, width)
