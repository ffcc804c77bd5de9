"""Choices that depend on a seed and nothing else.

Python promises the same numbers across versions only for `random.random`, not for `choice` or `shuffle`, and a room
with one seed may well run several versions.
"""

from collections.abc import Iterable, Sequence
from hashlib import sha256
from typing import TypeVar

Item = TypeVar("Item")


class Chance:
    def __init__(self, seed: str) -> None:
        self._seed = seed
        self._drawn = 0

    def between(self, lowest: int, highest: int) -> int:
        """Both ends included."""
        self._drawn += 1
        digest = sha256(f"{self._seed}|{self._drawn}".encode()).digest()
        return lowest + int.from_bytes(digest[:8], "big") % (highest - lowest + 1)

    def toss(self) -> bool:
        return bool(self.between(0, 1))

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.between(0, len(items) - 1)]

    def sample(self, items: Iterable[Item], count: int) -> list[Item]:
        """All of them, if there are fewer. Never pass a set: its order differs between processes."""
        left = list(items)
        return [left.pop(self.between(0, len(left) - 1)) for _ in range(min(count, len(left)))]

    def shuffled(self, items: Iterable[Item]) -> list[Item]:
        listed = list(items)
        return self.sample(listed, len(listed))
