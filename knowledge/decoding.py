"""Bytes to text, however the file was saved: with or without a BOM, in UTF-8, UTF-16 or Windows-1252."""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import BinaryIO

BLOCK = 1 << 16

_WIDE_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The five bytes that Windows-1252 leaves out keep their Latin-1 meaning, as in browsers.
_WINDOWS = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
# What accents and typographic marks look like in UTF-8. Other valid pairs, such as "É»", occur in Windows-1252 too.
_TYPICAL_UTF8 = re.compile(rb"[\xc2\xc3\xcc][\x80-\xbf]|\xe2\x80[\x80-\xbf]|(?:[\xd0\xd1][\x80-\xbf]){2}|\xef\xbb\xbf")
_WINDOWS_ACCENT = re.compile(rb"[a-z][\xe1\xe9\xed\xf1\xf3\xfa]")
_DOS_ACCENT = re.compile(rb"[A-Za-z][\x82\xa1-\xa4][a-z]")
_MAC_ACCENT = re.compile(rb"[a-z][\x87\x8e][a-z]|[Tt]\x92tulo|[cs]i\x97n\b|\b[Aa]\x96os?\b|Espa\x96|olet\x92n")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_HIGH_BYTES = bytes(range(0x80, 0x100))


def windows(raw: bytes) -> str:
    return codecs.charmap_decode(raw, "strict", _WINDOWS)[0]


def is_damaged_utf8(raw: bytes) -> bool:
    """For bytes that are not valid UTF-8: whether they are mostly so."""
    return len(_TYPICAL_UTF8.findall(raw)) >= len(_STRAY_BYTE.findall(raw.decode("utf-8", "surrogateescape")))


def mended_utf8(raw: bytes) -> str:
    """UTF-8, with any stray byte read as Windows-1252."""
    return _STRAY_BYTE.sub(lambda stray: _WINDOWS[ord(stray[0]) - 0xDC00], raw.decode("utf-8", "surrogateescape"))


def _wide_encoding(head: bytes) -> str:
    for mark, encoding in _WIDE_MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0:400:2], head[1:400:2]
    if odd.count(0) > len(odd) / 2 and not even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 and not odd.count(0) else ""


def byte_blocks(stream: BinaryIO) -> Iterator[bytes]:
    """The stream in blocks, without its BOM, and with UTF-16 or UTF-32 turned into UTF-8."""
    head = stream.read(BLOCK)
    rest = iter(lambda: stream.read(BLOCK), b"") if head else iter(())
    if encoding := _wide_encoding(head):
        yield from (part.encode() for part in codecs.iterdecode(chain([head], rest), encoding, "replace"))
    else:
        yield head.removeprefix(codecs.BOM_UTF8)
        yield from rest


def _decode_line(line: bytes, legacy: str) -> str:
    if _TYPICAL_UTF8.search(line) and is_damaged_utf8(line):
        return mended_utf8(line)
    return line.decode(legacy, "replace") if legacy else windows(line)


def decode(raw: bytes, legacy: str = "") -> str:
    """UTF-8, else `legacy` or Windows-1252; line by line, because files get joined and pasted into."""
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return "".join(_decode_line(line, legacy) for line in raw.splitlines(keepends=True))


def text_blocks(blocks: Iterable[bytes], legacy: str = "") -> Iterator[str]:
    held = b""
    for block in blocks:
        block = held + block
        # Never cut inside a character; a block with no ASCII at all is cut before its last lead byte.
        cut = block.rfind(b"\n") + 1 or len(block.rstrip(_HIGH_BYTES)) or len(block.rstrip(_HIGH_BYTES[:64])) - 1
        cut = cut if cut > 0 else len(block)
        held = block[cut:]
        yield decode(block[:cut], legacy)
    yield decode(held, legacy)


def old_code_page(raw: bytes) -> str:
    """For Excel's "CSV (MS-DOS)" and "CSV (Macintosh)": signs inside words, and no accent where Windows has one."""
    if raw.isascii() or _TYPICAL_UTF8.search(raw) or _WINDOWS_ACCENT.search(raw):
        return ""
    return "cp850" if _DOS_ACCENT.search(raw) else "mac-roman" if _MAC_ACCENT.search(raw) else ""


def lines(blocks: Iterable[bytes], longest: int, legacy: str = "") -> Iterator[str]:
    """Lines without their ends (LF, CRLF or CR). One that passes `longest` is cut short soon after that."""
    held = ""
    for block in text_blocks(blocks, legacy):
        if len(held) > longest and "\n" not in block and "\r" not in held[-1] + block:
            continue
        block = held + block
        # A CR at the very end may be half of a CRLF.
        whole, pending = (block[:-1], "\r") if block.endswith("\r") else (block, "")
        *complete, held = whole.replace("\r\n", "\n").replace("\r", "\n").split("\n")
        held = held[: longest + 1] + pending
        yield from complete
    if held:
        yield held.removesuffix("\r")
