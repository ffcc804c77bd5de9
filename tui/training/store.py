"""Each learner's progress, in a file of their own."""

import os
import re
from hashlib import sha256
from typing import Any

from knowledge.text import InputError, clean, fold
from knowledge.training.progress import Mark, Progress, Standing, Tally
from tui import settings, storage
from tui.words import words

VERSION = 1
LONGEST_NAME = 80
LARGEST_FILE = 5_000_000


def folder() -> str:
    return os.path.join(settings.folder(), "progress")


def learner_named(typed: str | None) -> str:
    """Without a name, the account's."""
    if typed is None:
        from getpass import getuser

        try:
            return clean(getuser())
        except (KeyError, OSError):
            return "learner"
    if not 0 < len(name := clean(typed)) <= LONGEST_NAME:
        raise InputError(words("train.bad_learner", most=LONGEST_NAME))
    return name


def path_of(learner: str) -> str:
    """Capitals and accents do not make another learner, and no name can reach outside the folder."""
    folded = fold(learner)
    readable = re.sub("[^a-z0-9]+", "-", folded).strip("-")[:40] or "learner"
    return os.path.join(folder(), f"{readable}-{sha256(folded.encode()).hexdigest()[:8]}.toml")


def _is_sound(entry: object, shape: type[Tally] | type[Standing]) -> bool:
    defaults = shape._field_defaults
    if not isinstance(entry, dict) or any(type(entry[key]) is not type(defaults.get(key)) for key in entry):
        return False
    counts = (value for value in entry.values() if isinstance(value, int))
    return all(0 <= count < 10**9 for count in counts) and entry.get("right", 0) <= entry.get("asked", 0)


def parse(content: bytes, name: str) -> Progress:
    data: dict[str, Any] = storage.read_toml(content, name, VERSION)
    if not isinstance(data.get("learner"), str):
        raise InputError(words("storage.bad_value", name=name, key="learner"))
    for key, shape in (("topics", Tally), ("rules", Standing)):
        table = data.setdefault(key, {})
        if not isinstance(table, dict) or not all(_is_sound(entry, shape) for entry in table.values()):
            raise InputError(words("storage.bad_value", name=name, key=key))
    return Progress(
        clean(data["learner"]),
        {clean(topic): Tally(**entry) for topic, entry in data["topics"].items()},
        {clean(rule): Standing(**entry) for rule, entry in data["rules"].items()},
    )


def to_toml(progress: Progress) -> str:
    lines = [f"version = {VERSION}", storage.toml_pair("learner", progress.learner)]
    for name, table in (("topics", progress.topics), ("rules", progress.rules)):
        lines += ["", f"[{name}]", *(storage.toml_pair(key, entry._asdict()) for key, entry in table.items())]
    return "\n".join([*lines, ""])


def _read(learner: str) -> Progress:
    """A damaged file is set aside. One from a later release, or that cannot be read, raises and stays as it is."""
    path = path_of(learner)
    try:
        with open(path, "rb") as file:
            return parse(file.read(LARGEST_FILE), path)
    except FileNotFoundError:
        pass
    except storage.NewerFormat:
        raise
    except InputError as error:
        settings.report(storage.set_aside(path, error.text))
    return Progress(learner)


def load(learner: str) -> Progress:
    try:
        return _read(learner)
    except storage.NewerFormat as error:
        settings.report(error.text)
    except OSError as error:
        settings.report(words("storage.unreadable", name=path_of(learner), cause=storage.cause(error)))
    return Progress(learner)


def record(learner: str, marks: list[Mark]) -> bool:
    """Add to what is on disk now, so that two terminals lose nothing. On failure it says why, and training goes on."""
    try:
        os.makedirs(folder(), mode=0o700, exist_ok=True)
        with open(os.path.join(folder(), "progress.lock"), "a") as turn:
            storage.lock(turn.fileno())
            progress = _read(learner)
            for mark in marks:
                progress = progress.after(mark)
            storage.replace_file(path_of(learner), to_toml(progress))
    except storage.NewerFormat as error:
        settings.report(words("train.unsaved", cause=error.text))
    except OSError as error:
        settings.report(words("train.unsaved", cause=storage.cause(error)))
    else:
        return True
    return False
