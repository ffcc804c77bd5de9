"""Where things stand in a TOML file, which tomllib does not say."""

import re
from collections.abc import Iterator

_HEADER = re.compile(r"\s*(\[\[?)\s*[\"']?([\w-]+)[\"']?\s*(\.?)\s*([\w-]*)")
_KEY = re.compile(r"""\s*(?:"([^"]*)"|'([^']*)'|([\w-]+))\s*[.=]""")
_TOKEN = re.compile(r"""\"{3}|'{3}|"(?:\\.|[^"\\])*"|'[^']*'|#.*|[\[\]{}]""")


def statements(lines: list[str]) -> Iterator[tuple[int, str]]:
    """The lines that are not inside a string or a list that began earlier."""
    closing, depth = "", 0
    for number, line in enumerate(lines, 1):
        if not closing and not depth:
            yield number, line
        at = 0
        while at < len(line):
            if closing:
                end = line.find(closing, at)
                at, closing = (len(line), closing) if end < 0 else (end + 3, "")
            elif token := _TOKEN.search(line, at):
                at, closing = token.end(), token[0] if token[0] in ('"""', "'''") else ""
                depth = max(0, depth + (token[0] in ("[", "{")) - (token[0] in ("]", "}")))
            else:
                break


class Lines:
    def __init__(self, source: str) -> None:
        self._lines = source.split("\n")
        self._found: dict[tuple[str, int, str], int] = {}
        table, counts = "", {"": 0}
        for number, line in statements(self._lines):
            key = None
            if header := _HEADER.match(line):
                table = header[2]
                counts[table] = counts.get(table, -1) + (not header[3])
                self._found.setdefault(("", 0, table), number)
                key = header[4]
            elif named := _KEY.match(line):
                key = named[1] or named[2] or named[3]
            if key is not None:
                self._found.setdefault((table, counts[table], key), number)

    def of(self, table: str, index: int, key: str = "", holding: str = "") -> int:
        """The line of a key, else of its table. `holding` finds an item further down in a value of several lines."""
        start = self._found.get((table, index, key)) or self._found.get((table, index, ""))
        start = start or self._found.get(("", 0, table), 1)
        later = enumerate(self._lines[start - 1 :], start)
        return next((number for number, line in later if holding in line), start)

    def last_statement(self) -> int:
        """Where whatever was never closed began."""
        return max((number for number, line in statements(self._lines) if line.strip()), default=1)
