"""What users read, in the three interface languages, and the tidying of what they type."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import NamedTuple

UI_LANGUAGES = ("es", "eu", "en")

_ESCAPE_SEQUENCE = re.compile(r"(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)")
_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]"
)
_UNDECODED = re.compile("[\ud800-\udfff]")
_ACCENT = re.compile("[\u0300-\u036f]")


class Text(NamedTuple):
    """One message in Spanish, Basque and English.

    >>> Text("Hola, {who}", "Kaixo, {who}", "Hello, {who}").fill(who="{Ane}").render("eu")
    'Kaixo, {Ane}'
    """

    es: str
    eu: str
    en: str

    @classmethod
    def literal(cls, value: object) -> "Text":
        """Users' text, a code or a number: the same in every language."""
        return value if isinstance(value, Text) else cls(str(value), str(value), str(value))

    @classmethod
    def of(cls, table: Mapping[str, str] | str) -> "Text":
        """Read `{es, eu, en}` from a rule file; a bare string is a literal."""
        return cls.literal(table) if isinstance(table, str) else cls(table["es"], table["eu"], table["en"])

    @classmethod
    def join(cls, separator: str, parts: Iterable[object]) -> "Text":
        texts = [cls.literal(part) for part in parts]
        return cls(*(separator.join(text[i] for text in texts) for i in range(len(UI_LANGUAGES))))

    def render(self, ui: str) -> str:
        return self[UI_LANGUAGES.index(ui)]

    def fill(self, /, **slots: object) -> "Text":
        """Fill `{slots}`. Only ever call it on our own wordings: users' text goes in as a slot."""
        if not slots:
            return self
        return Text(
            *(
                wording.format_map({name: v[i] if isinstance(v, Text) else v for name, v in slots.items()})
                for i, wording in enumerate(self)
            )
        )


class InputError(Exception):
    """Something a person gave us cannot be used. A question is asked again; a command exits with 2."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return self.text.en


def _redecode(match: re.Match[str]) -> str:
    # Python keeps a byte that was not UTF-8 as a lone surrogate; on our users' terminals it is Windows-1252.
    byte = ord(match[0]) - 0xDC00
    return bytes([byte]).decode("cp1252", "replace") if 0x80 <= byte <= 0xFF else "\ufffd"


def clean(typed: str) -> str:
    """One line of input as we store it: NFC, single spaces, no control characters or escape sequences."""
    if not (typed.isascii() and typed.isprintable()):
        typed = _INVISIBLE.sub("", _ESCAPE_SEQUENCE.sub("", _UNDECODED.sub(_redecode, typed)))
        typed = unicodedata.normalize("NFC", typed)
    return " ".join(typed.split())


def fold(text: str) -> str:
    """Without case or accents, for matching."""
    return text.lower() if text.isascii() else _ACCENT.sub("", unicodedata.normalize("NFKD", text)).casefold()
