"""A conversation as a file that people can read and edit. Drafts are the same file with a `[draft]` table."""

from collections.abc import Iterator, Mapping
from datetime import date, datetime
from types import MappingProxyType
from typing import Any, NamedTuple

from knowledge.interview.engine import SCRIPTS
from knowledge.interview.question import Answer, Answers
from knowledge.text import InputError, clean
from tui.storage import read_toml, toml_pair
from tui.words import words

VERSION = 1
LARGEST_FILE = 20_000_000
DEEPEST_KEY = 20
_NOTHING: Mapping[str, str] = MappingProxyType({})


class Saved(NamedTuple):
    conversation: str
    answers: Answers
    today: date | None = None  # it goes into 008/00-05
    options: Mapping[str, str] = _NOTHING
    remembered: Mapping[str, str] | None = None  # None: use the settings of whoever replays it
    draft: Mapping[str, str] = _NOTHING


def to_toml(saved: Saved, comments: Mapping[str, str] = _NOTHING) -> str:
    """`comments` stand above the answers that they are keyed to."""
    lines = [f"version = {VERSION}", toml_pair("conversation", saved.conversation)]
    if saved.today:
        lines.append(toml_pair("date", saved.today))
    for name, table in (("options", saved.options), ("remembered", saved.remembered), ("draft", saved.draft)):
        if table or (name == "remembered" and table is not None):
            lines += ["", f"[{name}]", *(toml_pair(key, value) for key, value in table.items())]
    lines += ["", "[answers]"]
    for key, answer in saved.answers.items():
        if key in comments:
            lines.append(f"# {clean(comments[key])}")
        lines.append(toml_pair(key, answer))
    return "\n".join(lines) + "\n"


def from_toml(content: bytes, name: str) -> Saved:
    if len(content) > LARGEST_FILE:
        raise InputError(words("storage.too_big", name=name))
    data = read_toml(content, name, VERSION)
    conversation = data.get("conversation", "describe")
    if not isinstance(conversation, str) or conversation not in SCRIPTS:
        raise _bad(name, "conversation")
    if not isinstance(data.get("answers"), dict):
        raise _bad(name, "[answers]")
    return Saved(
        conversation,
        dict(_answers(data["answers"], name)),
        _date(data.get("date"), name),
        _strings(data, "options", name),
        _strings(data, "remembered", name) if "remembered" in data else None,
        _strings(data, "draft", name),
    )


def _answers(table: dict[str, Any], name: str, prefix: str = "") -> Iterator[tuple[str, Answer]]:
    """A key written without its quotes is a nest of tables to TOML, and the same key to us."""
    for last, value in table.items():
        key = prefix + last
        if isinstance(value, dict) and key.count(".") < DEEPEST_KEY:
            yield from _answers(value, name, f"{key}.")
        elif isinstance(value, list):
            yield key, [_string(item, name, key) for item in value]
        else:
            yield key, _string(value, name, key)


def _string(value: object, name: str, key: str) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | dict):
        raise _bad(name, key)
    return str(value)


def _strings(data: dict[str, Any], table: str, name: str) -> dict[str, str]:
    found = data.get(table, {})
    if not isinstance(found, dict):
        raise _bad(name, f"[{table}]")
    return {key: _string(value, name, key) for key, value in found.items()}


def _date(value: object, name: str) -> date | None:
    if isinstance(value, datetime):
        return value.date()
    try:
        return None if value is None else date.fromisoformat(str(value))
    except ValueError:
        raise _bad(name, "date") from None


def _bad(name: str, key: str) -> InputError:
    return InputError(words("storage.bad_value", name=name, key=key))
