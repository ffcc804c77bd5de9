"""Unfinished conversations. Each process writes only to a file of its own, so two terminals never collide."""

import os
import time
from contextlib import suppress
from typing import NamedTuple

from knowledge.text import InputError
from tui import answer_file, settings, storage
from tui.answer_file import Saved
from tui.words import words


class Draft(NamedTuple):
    path: str
    saved: Saved
    modified: float
    in_use: bool  # by another terminal, or by a connection that the server has not yet seen drop


def _folder() -> str:
    return os.path.join(settings.folder(), "drafts")


def _paths() -> list[str]:
    try:
        return [entry.path for entry in os.scandir(_folder()) if entry.name.endswith(".toml")]
    except OSError:
        return []


def _in_use(path: str) -> bool:
    with suppress(OSError), open(path, "rb") as file:
        return not storage.lock(file.fileno(), wait=False)
    return False


def any_waiting() -> bool:
    return not all(map(_in_use, _paths()))


def unfinished() -> list[Draft]:
    """Newest first. A damaged draft is set aside, and the message left in `settings.problems`."""
    found = []
    for path in _paths():
        try:
            with open(path, "rb") as file:
                saved = answer_file.from_toml(file.read(answer_file.LARGEST_FILE + 1), os.path.basename(path))
                found.append(Draft(path, saved, os.fstat(file.fileno()).st_mtime, _in_use(path)))
        except FileNotFoundError:
            continue  # another terminal has just finished it
        except OSError as error:
            settings.report(words("storage.unreadable", name=path, cause=storage.cause(error)))
        except storage.NewerFormat as error:
            settings.report(error.text)
        except InputError as error:
            settings.report(storage.set_aside(path, error.text))
    return sorted(found, key=lambda draft: draft.modified, reverse=True)


def discard(draft: Draft) -> None:
    with suppress(OSError):
        os.unlink(draft.path)


class Keeper:
    """Keeps one conversation on disk."""

    def __init__(self, resumed: Draft | None = None) -> None:
        self.path = os.path.join(_folder(), f"{time.strftime('%Y%m%d-%H%M%S')}-{os.urandom(4).hex()}.toml")
        self.is_current = False
        self._resumed = resumed
        self._descriptor: int | None = None

    def keep(self, saved: Saved) -> None:
        """If this fails, the previous draft is still whole."""
        self.is_current = False
        try:
            descriptor = storage.replace_file(self.path, answer_file.to_toml(saved), hold=True)
        except OSError as error:
            raise InputError(words("storage.draft_unsaved", cause=storage.cause(error))) from None
        self.release()
        self._descriptor, self.is_current = descriptor, True
        self._drop_resumed()

    def release(self) -> None:
        if self._descriptor is not None:
            os.close(self._descriptor)
            self._descriptor = None

    def finish(self) -> None:
        with suppress(OSError):
            os.unlink(self.path)
        self.release()
        self._drop_resumed()

    def _drop_resumed(self) -> None:
        """The draft that this one carries on from goes, unless another terminal has it or has added to it."""
        if self._resumed and not _in_use(self._resumed.path):
            with suppress(OSError):
                if os.stat(self._resumed.path).st_mtime == self._resumed.modified:
                    os.unlink(self._resumed.path)
            self._resumed = None
