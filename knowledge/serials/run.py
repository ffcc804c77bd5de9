"""The run of a serial, first issue to last, and the 362 that states it."""

from typing import NamedTuple

from knowledge.notation.numbering import Issue, run_of


class Restart(NamedTuple):
    """The numbering begins again."""

    previous_end: Issue | None
    name: str
    start: Issue


class Run(NamedTuple):
    in_hand: Issue | None = None
    basis: str = "first"  # how the first issue is known
    first: Issue | None = None
    began: str = ""  # where the first issue is only roughly known
    status: str = "current"  # current, ceased or unknown
    ending: str = ""  # how the last issue is known
    last: Issue | None = None
    ceased: str = ""
    restarts: tuple[Restart, ...] = ()
    parallel: tuple[Issue | None, Issue | None] = (None, None)

    @property
    def statement(self) -> str:
        """362 $a in its formatted style; empty if neither end is known."""
        first = _supplied(self.first) if self.basis == "known" else self.first
        last = _supplied(self.last) if self.ending == "known" else self.last
        if self.ending == "only":
            last = first
        starts = [first, *(_after_restart(restart) for restart in self.restarts)]
        ends = [*(restart.previous_end for restart in self.restarts), last]
        whole = " ; ".join(run_of(start, end) for start, end in zip(starts, ends, strict=True) if start or end)
        return " = ".join(filter(None, (whole, run_of(*self.parallel))))


def _supplied(issue: Issue | None) -> Issue | None:
    """In brackets, as taken from outside the item."""
    if issue is None:
        return None

    def bracketed(words: str) -> str:
        statements = words.split(" = ") if issue.parallels else [words]
        return " = ".join(s if s.startswith("[") and s.endswith("]") else f"[{s}]" for s in statements)

    return issue._replace(designation=bracketed(issue.designation), inline=bracketed(issue.inline))


def _after_restart(restart: Restart) -> Issue:
    named = ", ".join(filter(None, (restart.name, restart.start.inline)))
    return restart.start._replace(designation=named)
