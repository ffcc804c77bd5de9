"""Printing. Results go to standard output or `-o`; everything else goes to standard error."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from typing import TextIO

from knowledge.display import Block
from knowledge.text import Text
from tui import terminal
from tui.layout.blocks import lay_out
from tui.layout.spans import Line, paragraph, plain, safe, to_ansi

WIDEST_TEXT = 110
FILE_WIDTH = 79

printed = False  # for the menu, which must not cover what a command has printed


def _note_printing() -> None:
    global printed
    printed = True


def width_of(stream: TextIO) -> int:
    # Some terminals start a new line by themselves after the last column.
    return min(terminal.columns(stream) - 1, WIDEST_TEXT)


def write_lines(lines: Iterable[Line], stream: TextIO) -> None:
    _note_printing()
    styled, colour = terminal.has_styles(stream), terminal.has_colour()
    stream.write("".join((to_ansi(line, colour) if styled else plain(line).rstrip()) + "\n" for line in lines))
    stream.flush()


def say(text: Text, ui: str, wrap: bool = True) -> None:
    """A message. In a log or a pipe it stays on one line."""
    if wrap and sys.stderr.isatty():
        write_lines(paragraph(text.render(ui), width_of(sys.stderr)), sys.stderr)
    else:
        print(safe(text.render(ui)), file=sys.stderr, flush=True)


def remark(blocks: Iterable[Block], ui: str) -> None:
    """Blocks that go with a result but are not part of it."""
    write_lines(lay_out(blocks, ui, width_of(sys.stderr)), sys.stderr)


def show(blocks: Iterable[Block], options: Namespace) -> None:
    if _to_file(options):
        show_text((plain(line).rstrip() for line in lay_out(blocks, options.ui, FILE_WIDTH)), options)
    else:
        write_lines(lay_out(blocks, options.ui, width_of(sys.stdout)), sys.stdout)


def show_text(lines: Iterable[str], options: Namespace) -> None:
    """Lines as they are, without wrapping. A file or a pipe gets UTF-8."""
    _note_printing()
    if _to_file(options):
        from tui.files import writing

        with writing(options.output) as file:
            file.writelines(f"{safe(line)}\n".encode() for line in lines)
    elif sys.stdout.isatty():
        sys.stdout.writelines(f"{safe(line)}\n" for line in lines)
    else:
        sys.stdout.flush()
        sys.stdout.buffer.writelines(f"{safe(line)}\n".encode() for line in lines)
        sys.stdout.buffer.flush()
    sys.stdout.flush()


def show_json(objects: Iterable[object], options: Namespace) -> None:
    """One object a line. Whatever a terminal could mistake for a command is escaped, not dropped."""
    import json

    readable = json.JSONEncoder(ensure_ascii=terminal.encoding() != "utf-8").encode
    show_text((line if (line := readable(item)).isprintable() else json.dumps(item) for item in objects), options)


def _to_file(options: Namespace) -> bool:
    return options.output not in ("", "-")
