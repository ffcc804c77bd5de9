"""Rule files, parsed once and then kept in `__pycache__` beside them, as Python does with code.

Importing tomllib and parsing the word lists would take longer than all the rest of a `compare`.
"""

import marshal
import os
import sys
import zlib
from typing import Any


def read_toml(path: str) -> dict[str, Any]:
    with open(path, "rb") as file:
        source = file.read()
    # By content, not by date: installing a package changes its files' dates.
    stamp = (len(source), zlib.crc32(source))
    folder, name = os.path.split(path)
    cache = os.path.join(folder, "__pycache__", f"{name}.{sys.implementation.cache_tag}")
    try:
        with open(cache, "rb") as file:
            cached: tuple[tuple[int, int], dict[str, Any]] = marshal.loads(file.read())
        cached_stamp, data = cached
        if cached_stamp == stamp:
            return data
    except (OSError, EOFError, ValueError, TypeError):
        pass
    import tomllib

    data = tomllib.loads(source.decode("utf-8-sig"))
    _keep(cache, (stamp, data))
    return data


def _keep(cache: str, content: tuple[tuple[int, int], dict[str, Any]]) -> None:
    from contextlib import suppress

    partial = f"{cache}.{os.getpid()}"
    # An installation that the user cannot write to still works, only more slowly.
    with suppress(OSError, ValueError):
        os.makedirs(os.path.dirname(cache), exist_ok=True)
        with open(partial, "wb") as file:
            file.write(marshal.dumps(content))
        os.replace(partial, cache)
    with suppress(OSError):
        os.unlink(partial)
