"""Refusing a formula with the place marked."""

from knowledge.shelf import text
from knowledge.text import InputError, Text

_AROUND = 24


def refusal(typed: str, start: int, end: int, reason: Text) -> InputError:
    """`A-B8, >>>C<<<, D4`: the marks stay with their text however the message is wrapped."""
    end = min(max(end, start + 1), start + _AROUND)
    before = ("…" if start > _AROUND else "") + typed[max(0, start - _AROUND) : start]
    after = typed[end : end + _AROUND] + ("…" if len(typed) > end + _AROUND else "")
    marked = f"{before}>>>{typed[start:end]}<<<{after}"
    return InputError(text("early.counting.marked", position=start + 1, marked=marked, reason=reason))
