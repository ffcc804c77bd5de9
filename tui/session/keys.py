"""The commands of a conversation and their keys, the same in both front ends."""

import re

from knowledge.text import Text, fold
from tui.words import words

# Every function key has a control key beside it. ^A and ^B are left to screen and tmux.
KEYS: dict[str, tuple[str, ...]] = {
    "why": ("f1", "ctrl+g"),
    "record": ("f2", "ctrl+r"),
    "back": ("escape", "ctrl+z"),
    "answers": ("f3", "ctrl+t"),
    "lookup": ("f4", "ctrl+f"),
    "overrule": ("f5", "ctrl+o"),
    "copy": ("f6", "ctrl+y"),
    "characters": ("f7", "ctrl+p"),
    "save": ("ctrl+s",),
    "view": (),
    "edit": (),
    "add": (),
    "remove": (),
    "menu": (),
    "more": ("ctrl+x",),
    "quit": ("ctrl+q",),
}
COMMAND_OF_KEY = {key: command for command, keys in KEYS.items() for key in keys}


def key_label(key: str) -> str:
    return "Esc" if key == "escape" else key.upper().replace("CTRL+", "^")


def name_of(command: str) -> Text:
    """A word or two, for the foot of the screen."""
    return words(f"keys.{command}")


def typed_form(command: str, ui: str) -> str:
    """How line mode spells it: `:porqué`."""
    return ":" + name_of(command).render(ui).replace(" ", "")


def read_command(line: str) -> tuple[str, str] | None:
    """`:edit 5` in any of the three languages. The command is empty if there is no such one; None if it is text."""
    found = re.fullmatch(r":([^\W\d]+|\?)\s*(.*)", line.strip(), re.DOTALL)
    if not found:
        return None
    typed, argument = fold(found[1]), found[2]
    if typed in ("?", "help", "ayuda", "laguntza"):
        return "more", ""
    if typed == "por" and fold(argument).startswith("que"):
        return "why", argument[3:].strip()
    names = {command: {command, *(fold(name).replace(" ", "") for name in name_of(command))} for command in KEYS}
    exact = [command for command in KEYS if typed in names[command]]
    begun = exact or [command for command in KEYS if any(name.startswith(typed) for name in names[command])]
    return (begun[0] if len(begun) == 1 else ""), argument
