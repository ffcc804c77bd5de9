"""Every file that a user names is opened here. Whatever goes wrong is an `InputError` that says what."""

import codecs
import errno
import io
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

from knowledge.text import InputError, Text
from tui import confinement, terminal
from tui.words import words

_CAUSES = {
    errno.ENOENT: "missing",
    errno.ENOTDIR: "no_folder",
    errno.EISDIR: "folder",
    errno.EACCES: "denied",
    errno.EPERM: "denied",
    errno.EROFS: "denied",
    errno.ENOSPC: "full",
    errno.EDQUOT: "full",
    errno.EFBIG: "full",
}


class _Screen(io.RawIOBase):
    """A terminal in the place of a file: it gets its own character set, and no control characters."""

    def __init__(self) -> None:
        self._decoder = codecs.getincrementaldecoder("utf-8")(terminal.STRAY_BYTES)

    def writable(self) -> bool:
        return True

    def write(self, content: Any) -> int:
        from tui.layout.spans import safe

        sys.stdout.write(safe(self._decoder.decode(bytes(content))))
        sys.stdout.flush()
        return len(content)


def resolve(path: str | Path) -> Path:
    """The absolute path, with `~` expanded. On a shared server, only one in the user's own folder."""
    if not str(path) or "\0" in str(path):
        raise InputError(words("files.bad_name", path=path))
    if confinement.folder:
        return Path(confinement.admit(str(path)))
    return Path(os.path.abspath(os.path.expanduser(path)))


def is_same_file(source: BinaryIO, output: str) -> bool:
    try:
        return os.path.samestat(os.fstat(source.fileno()), resolve(output).stat())
    except OSError:
        return False


def failure(path: str | Path, error: OSError, writes: bool) -> InputError:
    name = "no_folder" if writes and error.errno == errno.ENOENT else _CAUSES.get(error.errno or 0)
    cause = words(f"files.{name}") if name else Text.literal(error.strerror or error)
    said = [words("files.cannot_write" if writes else "files.cannot_read", path=path, cause=cause)]
    if name == "missing" and confinement.folder and (names := confinement.newest_files()):
        said.append(words("ssh.your_files", names=", ".join(names)))
    return InputError(Text.join(" ", said))


@contextmanager
def reading(path: str | Path) -> Iterator[BinaryIO]:
    """`-` is standard input."""
    try:
        if str(path) == "-":
            yield sys.stdin.buffer
        else:
            with open(resolve(path), "rb") as stream:
                yield stream
    except BrokenPipeError:
        raise  # from writing to a pipe while this file was open
    except OSError as error:
        raise failure(path, error, writes=False) from None


@contextmanager
def writing(path: str | Path) -> Iterator[BinaryIO]:
    """The file appears, or replaces the old one, only if the block ends well. Nothing or `-` is standard output."""
    try:
        if str(path) in ("", "-") and sys.stdout.isatty():
            with io.BufferedWriter(_Screen()) as screen:
                yield screen
        elif str(path) in ("", "-"):
            sys.stdout.flush()
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        elif (target := resolve(path)).exists() and not target.is_file():
            with open(target, "wb") as stream:  # a device or a pipe cannot be replaced
                yield stream
        elif str(path).endswith(os.sep):
            raise OSError(errno.EISDIR, "")
        else:
            with _replacing(Path(os.path.realpath(target))) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise failure(path or "-", error, writes=True) from None


@contextmanager
def _replacing(target: Path) -> Iterator[BinaryIO]:
    if target.exists() and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "")
    partial = target.with_name(f".{target.name[:60]}.{os.urandom(4).hex()}.part")
    try:
        with open(partial, "xb") as stream:
            if target.exists():
                partial.chmod(stat.S_IMODE(target.stat().st_mode))
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(partial, target)
    finally:
        with suppress(OSError):
            partial.unlink()
