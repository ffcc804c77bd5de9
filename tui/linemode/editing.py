"""Reading one line with prompt_toolkit: editing, history, completion, and the keys of the full screen."""

import codecs
import os
import sys
from collections.abc import Callable, Iterator
from functools import partial

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import InMemoryHistory
from prompt_toolkit.input.vt100 import Vt100Input
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import Layout
from prompt_toolkit.output.vt100 import Vt100_Output
from prompt_toolkit.shortcuts import CompleteStyle

from tui import terminal
from tui.layout.spans import safe
from tui.linemode.reader import Typed
from tui.session.keys import COMMAND_OF_KEY

ESCAPE_WAIT = 0.15  # seconds in which the rest of a key's sequence may follow an Esc


class _Completer(Completer):
    def __init__(self) -> None:
        self.complete: Callable[[str], list[str]] | None = None

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        typed = document.current_line_before_cursor
        for offer in self.complete(typed) if self.complete else ():
            yield Completion(safe(offer), -len(typed))


class _Output(Vt100_Output):
    def write_raw(self, data: str) -> None:
        # prompt_toolkit resets cursor blinking after every key: it is the user's own choice, and costs bytes.
        super().write_raw(data.replace("\x1b[?12l", ""))

    def flush(self) -> None:
        # Its own flush would encode with `?` for whatever the terminal lacks.
        self.stdout.write("".join(self._buffer))
        self._buffer.clear()
        self.stdout.flush()


class EditingReader:
    edits = True

    def __init__(self) -> None:
        keys = Vt100Input(sys.stdin)
        keys.stdin_reader._stdin_decoder = codecs.getincrementaldecoder(terminal.encoding())(terminal.STRAY_BYTES)
        output = _Output.from_pty(sys.stderr, term=os.environ.get("TERM"), enable_bell=False)
        output.enable_cpr = False  # one round trip less for each question, and no warning from old terminals
        self._history = InMemoryHistory()
        self._completer = _Completer()
        self._session: PromptSession[str] = PromptSession(
            input=keys,
            output=output,
            history=self._history,
            completer=self._completer,
            complete_while_typing=False,
            complete_style=CompleteStyle.READLINE_LIKE,  # a list printed below, which a screen reader can follow
            key_bindings=self._bindings(),
        )
        self._session.app.ttimeoutlen = self._session.app.timeoutlen = ESCAPE_WAIT
        self._session.app.terminal_size_polling_interval = None
        # The line alone: its hidden menus and toolbars would be laid out again at every key.
        line = self._session.layout.current_window
        self._session.app.layout = Layout(line)
        # It gives the last row a style of its own, and so sends a whole row again when the text runs on to the next.
        vars(line)["_apply_style"] = lambda *_: None
        self._pressed = Typed()

    def read(
        self,
        prompt: str,
        text: str = "",
        cursor: int | None = None,
        complete: Callable[[str], list[str]] | None = None,
        recall: str = "",
    ) -> Typed:
        self._completer.complete = complete
        self._pressed = Typed()
        if recall and self._history.get_strings()[-1:] != [recall]:
            self._history.append_string(safe(recall))
        shown = safe(text)
        try:
            line = self._session.prompt(prompt, default=Document(shown, min(cursor or len(shown), len(shown))))
        except EOFError:
            return Typed(command="quit" if sys.stdin.isatty() else "hangup")
        except OSError:
            return Typed(command="hangup")
        return self._pressed._replace(text=line)

    def _bindings(self) -> KeyBindings:
        bindings = KeyBindings()
        for key, command in COMMAND_OF_KEY.items():
            bindings.add(key.replace("ctrl+", "c-"), eager=key != "escape")(partial(self._press, command))
        bindings.add("<bracketed-paste>")(self._paste)
        return bindings

    def _press(self, command: str, event: KeyPressEvent) -> None:
        self._pressed = Typed(command=command, cursor=event.current_buffer.cursor_position)
        event.app.exit(result=event.current_buffer.text)

    def _paste(self, event: KeyPressEvent) -> None:
        event.current_buffer.insert_text(safe(event.data.replace("\r\n", "\n").replace("\r", "\n")))
