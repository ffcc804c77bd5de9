"""A folder of TOML files whose entries are found by id.

The id `serials.title.parallel` names the entry `parallel` in `serials/title.toml`. The kind of entry
(`rule`, `question`, `table`, `text`, `wording`) is the TOML table that holds it: `[question.parallel]`.
"""

import os
from collections.abc import Iterator
from typing import Any

from knowledge.text import Text
from knowledge.toml_cache import read_toml

Data = dict[str, Any]


class Shelf:
    def __init__(self, folder: str) -> None:
        self.folder = folder
        self._files: dict[str, Data] = {}

    def load(self, name: str) -> Data:
        """The file `a/b.toml` for the name `a.b`, read once. Callers must not change it."""
        if name not in self._files:
            self._files[name] = read_toml(self._path(name))
        return self._files[name]

    def names(self, under: str = "") -> list[str]:
        """Every file's name, or those in the folder `under`."""
        return sorted(
            os.path.relpath(os.path.join(folder, file), self.folder).removesuffix(".toml").replace(os.sep, ".")
            for folder, _, files in os.walk(os.path.join(self.folder, *under.split(".")))
            for file in files
            if file.endswith(".toml")
        )

    def entry(self, kind: str, entry_id: str) -> Data:
        name, _, key = entry_id.rpartition(".")
        try:
            found: Data = self.load(name)[kind][key]
        except (KeyError, FileNotFoundError):
            raise KeyError(f"no {kind} {entry_id}") from None
        return found

    def ids(self, kind: str) -> Iterator[str]:
        for name in self.names():
            yield from (f"{name}.{key}" for key in self.load(name).get(kind, ()))

    def text(self, text_id: str, /, **slots: object) -> Text:
        return Text.of(self.entry("text", text_id)).fill(**slots)

    def _path(self, name: str) -> str:
        if os.sep in name or "\0" in name:  # an id may be typed, and must not lead out of the folder
            raise KeyError(f"no file {name}")
        return os.path.join(self.folder, *name.split(".")) + ".toml"


RULES = Shelf(os.path.join(os.path.dirname(__file__), "rules"))
text = RULES.text


def wording(wording_id: str, language: str, /, **slots: object) -> str:
    """Words that go into a record, in its language of cataloguing (`spa`, `baq`, `eng`), else in Spanish."""
    wordings = RULES.entry("wording", wording_id)
    return str(wordings.get(language, wordings["spa"])).format_map(slots)
