"""Print a view, read the reply. What is already on the screen is not printed again."""

import sys
from argparse import Namespace
from collections.abc import Callable

from knowledge.display import Block, Facts
from knowledge.interview.question import Answer
from knowledge.text import InputError, Text, fold
from tui import console, terminal
from tui.layout import records
from tui.layout.blocks import lay_out
from tui.layout.fields import legend
from tui.layout.questions import error_lines, hint_lines, prompt_lines, text_hints
from tui.layout.spans import Line, paragraph, safe
from tui.linemode import choices
from tui.linemode.reader import PlainReader, Reader, Typed
from tui.preload import loader
from tui.session.keys import KEYS, key_label, read_command, typed_form
from tui.session.reasons import answer_text
from tui.session.records_in import opens_record
from tui.session.view import Reply, View, numbered
from tui.words import words

PROMPT, CONTINUATION = "> ", ". "


class LineFront:
    def __init__(self, options: Namespace) -> None:
        self.options = options
        self._reader: Reader | None = None
        self._title: Text | None = None
        self._introduced = False
        self._seen: tuple[Block, ...] = ()
        self._fields: list[records.Touched] = []
        self._asked: View | None = None

    @property
    def ui(self) -> str:
        return str(self.options.ui)

    @property
    def width(self) -> int:
        return console.width_of(sys.stderr)

    @property
    def reader(self) -> Reader:
        if self._reader is None and terminal.has_line_editing():
            from tui.linemode.editing import EditingReader

            self._reader = EditingReader()
        self._reader = self._reader or PlainReader()
        return self._reader

    def reply_to(self, view: View) -> Reply:
        if view.question is None:
            self._asked = None
            self._write(lay_out(view.notes, self.ui, self.width))
            if view.kind == "bare":
                show_bare(view.text, self.ui)
            else:
                self._write(self._record(view) if view.kind == "record" else lay_out(view.blocks, self.ui, self.width))
            return Reply("back")
        reader = self.reader  # loaded first: keys typed at a question must find it ready
        self._present(view)
        if sys.stdin.isatty():
            loader.resume()
        try:
            return self._answer_or_command(view, reader)
        finally:
            loader.pause()

    def _answer_or_command(self, view: View, reader: Reader) -> Reply:
        while True:
            try:
                reply = self._read(view, reader)
            except InputError as error:
                view = view._replace(typed=None, error=error.text)
                console.write_lines(error_lines(view, self.ui, self.width), sys.stderr)
                continue
            if reply.command != "more":
                return reply
            self._list_commands(view)
            view = view._replace(typed=reply.typed, cursor=reply.cursor)

    def _write(self, lines: list[Line]) -> None:
        if lines:
            console.write_lines([[], *lines], sys.stderr)

    def _present(self, view: View) -> None:
        assert view.question
        ui, width = self.ui, self.width
        again = self._asked is not None and self._asked.question == view.question and bool(view.error or view.notes)
        self._asked = view
        if not view.aside:
            self._introduce(view)
            self._write(lay_out([b for b in (*view.pinned, *view.blocks) if b not in self._seen], ui, width))
            self._seen = (*view.pinned, *view.blocks)
            self._write(self._new_fields(view))
        elif not again:
            self._write(lay_out(view.blocks, ui, width))
        self._write(lay_out(view.notes, ui, width))
        if not again:
            self._write(prompt_lines(view, ui, width) + self._how_to_answer(view))
        console.write_lines(error_lines(view, ui, width), sys.stderr)

    def _introduce(self, view: View) -> None:
        if view.title == self._title:
            return
        self._title, self._seen, self._fields = view.title, (), []
        lines = paragraph(f"Katalaguna · {view.title.render(self.ui)}", self.width, "heading")
        if "more" in view.commands and not self._introduced:
            self._introduced = True
            usual = ", ".join(typed_form(name, self.ui) for name in ("why", "back", "record", "save", "quit"))
            hint = words("keys.commands", commands=usual, more=typed_form("more", self.ui))
            lines += paragraph(hint.render(self.ui), self.width, "quiet")
        self._write(lines)

    def _new_fields(self, view: View) -> list[Line]:
        now = records.touched(view.proposals)
        fresh = records.not_in(self._seen, (entry for entry in now if entry not in self._fields))
        self._fields = now
        lines = records.touched_lines(view.proposals, fresh, self.ui, self.width)
        if lines and view.kind == "outcome":
            lines += legend((entry for _, entry in numbered(view.proposals)), self.ui, self.width)
        return lines

    def _record(self, view: View) -> list[Line]:
        ui, width = self.ui, self.width
        if view.displays:
            return lay_out(view.displays, ui, width)
        lines, _ = records.record_lines(view.proposals, ui, width, lambda number: f"{number or '':>2} ")
        hint = words(
            "keys.field_commands",
            commands=", ".join(f"{typed_form(command, ui)} 3" for command in ("why", "edit", "remove")),
            others=", ".join(typed_form(command, ui) for command in ("add", "view", "copy")),
        )
        return lines + paragraph(hint.render(ui), width, "quiet")

    def _how_to_answer(self, view: View) -> list[Line]:
        assert view.question
        ui, width, question = self.ui, self.width, view.question
        if question.options:
            lines = choices.option_lines(view, ui, width)
            hints = ["hint_numbers"] if question.kind == "many" else []
        else:
            lines, hints = [], text_hints(view)
            if view.offered and question.optional:
                hints[hints.index("hint_optional")] = "hint_dash"
            if self.reader.edits and (question.suggestions or question.complete):
                hints.append("hint_complete")
        lines += hint_lines(hints, ui, width)
        if view.offered:
            offer = words("keys.enter_gives", answer=answer_text(question, view.offered))
            lines += paragraph(offer.render(ui), width, "quiet")
        return lines

    def _list_commands(self, view: View) -> None:
        rows = []
        for command, keys in KEYS.items():
            if command in view.commands:
                shortcut = ", ".join(map(key_label, keys)) if self.reader.edits else ""
                does = Text.join("", [words(f"keys.{command}_does"), f" ({shortcut})" if shortcut else ""])
                rows.append((Text.literal(typed_form(command, self.ui)), does))
        self._write(lay_out([Facts(tuple(rows))], self.ui, self.width))

    def _read(self, view: View, reader: Reader) -> Reply:
        assert view.question
        question = view.question
        text = "" if question.options or view.typed is None else _as_text(view.typed)
        if not reader.edits and (view.error or view.cursor is None):
            text = ""  # it could not be mended, only added to
        recall = "" if question.options else _as_text(view.offered or "")
        line = reader.read(PROMPT, text, view.cursor, self._completer(view), recall)
        if text and (added := line.text.removeprefix(text)) in (typed_form(name, self.ui) for name in view.commands):
            line = line._replace(text=added)  # a command typed after the text that was left to be mended
        if command := self._command(line):
            return command
        typed = line.text[1:] if line.text.startswith("::") else line.text
        if question.options:
            return Reply(typed=choices.understand(view, typed, self.ui))
        if not typed.strip():
            return Reply(typed=view.offered or "")
        if typed.strip() == "-" and question.optional and view.offered:
            return Reply(typed="")
        is_list = question.kind == "lines" and not (question.unknown and typed.strip() == "?")
        if is_list or (question.kind == "record" and "\n" not in typed.strip() and opens_record(typed)):
            return self._read_on(view, typed, reader)
        return Reply(typed=typed)

    def _read_on(self, view: View, first: str, reader: Reader) -> Reply:
        lines = [first]
        while True:
            line = reader.read(CONTINUATION, complete=view.complete)
            if line.command == "end" or not (line.command or line.text.strip()):
                return Reply(typed="\n".join(lines))
            if command := self._command(line):
                so_far = "\n".join([*lines, str(command.typed or "")])
                return command._replace(typed=so_far, cursor=len(so_far))
            lines.append(line.text)

    def _command(self, line: Typed) -> Reply | None:
        if line.command:
            return Reply(line.command, line.text, line.cursor)
        found = read_command(line.text)
        if found and not found[0]:
            raise InputError(
                words("keys.unknown_command", typed=line.text.split()[0], more=typed_form("more", self.ui))
            )
        return Reply(found[0], argument=found[1]) if found else None

    def _completer(self, view: View) -> Callable[[str], list[str]]:
        assert view.question
        labels = [option.label.render(self.ui) for option in view.question.options]
        commands = [typed_form(command, self.ui) for command in view.commands]

        def complete(typed: str) -> list[str]:
            if typed.startswith(":") or labels:
                offers = commands if typed.startswith(":") else labels
                return [offer for offer in offers if fold(offer).startswith(fold(typed))]
            return view.complete(typed)

        return complete


def _as_text(answer: Answer) -> str:
    return answer if isinstance(answer, str) else "\n".join(answer)


def show_bare(text: str, ui: str) -> None:
    """Nothing but the record, left for the terminal to fold, so that selecting it gives whole lines."""
    text = safe(text).strip("\n")
    has_clipboard = terminal.has_styles(sys.stderr) and terminal.takes_clipboard()
    print(f"{terminal.clipboard_sequence(text) if has_clipboard else ''}\n{text}\n", file=sys.stderr)
    console.say(words("keys.copied" if has_clipboard else "keys.select_it"), ui)
