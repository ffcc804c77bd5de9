"""What an interview may know besides its answers."""

from collections.abc import Mapping
from datetime import date
from types import MappingProxyType
from typing import NamedTuple, Protocol

from knowledge.marc.record import Record


class Hit(NamedTuple):
    id: str
    title: str
    score: float  # 100 for the very same title, ISSN or control number


class Catalogue(Protocol):
    """The library's own records."""

    def find(self, query: str, limit: int = 10) -> list[Hit]:
        """By ISSN, control number or title, best first."""

    def record(self, record_id: str) -> Record | None: ...

    def complete(self, kind: str, typed: str, limit: int = 10) -> list[str]:
        """`titles`, `names` or `subjects` that go on from what has been typed."""


class Context(NamedTuple):
    today: date
    settings: Mapping[str, str] = MappingProxyType({})  # remembered answers, and the user's own `profile`
    profile: str = ""  # as `--profile` gave it
    language: str = ""  # as `--language` gave it
    catalogue: Catalogue | None = None

    @property
    def own_profile(self) -> str:
        return self.profile or self.settings.get("profile", "rlpe")
