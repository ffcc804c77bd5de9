"""A title as a row of words, numbered the way the five-word rule counts them."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from knowledge.language.lexicon import Entry, Lexicon
from knowledge.language.names import body_openings
from knowledge.language.numerals import roman_value
from knowledge.language.wordlists import plain
from knowledge.titles.split import listed

OMISSION = "…"
WORDS_THAT_COUNT = 5
PHRASE_LISTS = ("function_phrases", "type_phrases", "not_types", "not_bodies")

_LETTER = r"[^\W\d_]"
_WORD = re.compile(
    rf"""[a-záéíóúñ]{{2,}}+(?![^\ ,])                                              # most words: tried first, for speed
    |(?:\.\.\.+|…)(?:e?ko\b|e?an\b)?|__|[&+%#€$]
    |(?=[\w@])(?:[0-9]+(?:[.,:][0-9]+|(?<=[0-9]{{4}})[-/–][0-9]+)*(?:\.?[ºª°]|\.er\b|[^\W_]*)
      |(?:{_LETTER}\.\ ){{1,9}}{_LETTER}\.(?!\.)                                  # G. B. B.
      |(?P<a>{_LETTER})(?P=a)\.\ ?(?P<b>{_LETTER})(?P=b)\b
        (?:\.\ ?(?P<c>{_LETTER})(?P=c)\b)?(?:\.(?!\.))?                        # EE. UU., OO. NN. GG.
      |(?:{_LETTER}\.){{1,12}}{_LETTER}\b(?:\.(?!\.))?                            # G.B.B.
      |n\.?[º°]
      |(?:[^\W_]|@)(?:[^\W_]|[@·\u0300-\u036f]|\[{_LETTER}{{1,2}}\])*
    )
    (?P<ending>['’´`]s\b|(?<=\w\w\w)/[ao]s?\b|\([ao]s?\)
      |['’´`-](?:e?ko(?:a|ak)?|a?ren|e?tik|e?rako|a?rentza(?:t|ko)|a?ri)\b|['’´`](?:go|[ae]?n|e?ra|a?k)\b|(?<=[A-Z.])-e?n\b
      |(?<=\.\w\.)(?:e?ko(?:a|ak)?|a?ren|e?tik|e?rako|e?n)\b                      # E.A.E.ko
    )?""",
    re.VERBOSE | re.IGNORECASE,
)
_NOT_IN_KEY = re.compile(r"[\s.'’´`\[\]°-]|[/(][ao]s?\)?$")
_FIGURE = re.compile(r"([0-9]{1,3}(?:[.,][0-9]{3})+|[0-9]{1,9})(?![0-9.,:/–-])\D*")
_YEAR = re.compile(r"(?:1[5-9]|20)[0-9]{2}(?:[-/–][0-9]{2,4})*(?:['’-]?(?:e?ko\w*|e?an|e?tik|e?ra\w*))?", re.IGNORECASE)
_ROMAN = re.compile(r"([ivxlcdm]+)(?:e|eme|th|st|o|a|garren)?")
_CAPITALS = re.compile(r"(?:[A-ZÁÉÍÓÚÑÇ][a-z]?\.? ?)*[A-ZÁÉÍÓÚÑÇ]")
_ELIDED = frozenset(("l", "d", "dell", "all", "dall", "nell", "sull", "un"))
_SOMETIMES_FUNCTION = frozenset(("function_between", "postpositions_after_case"))
_HYPHENS = frozenset("-‐‑–")
_CONSONANTS = re.compile("[bcdfghjklmnpqrstvwxz]{2,}")


class Form(NamedTuple):
    """What a word shows by itself, wherever it stands."""

    key: str  # without accents, capitals or marks
    value: int | None = None  # if it can be read as a number, in figures or Roman
    is_year: bool = False
    capitals: str = ""  # the key of its opening capitals, if there are several: "eae" for "EAEko"
    is_unpronounceable: bool = False


def _key(text: str) -> str:
    if text.isascii() and text.isalpha():
        return text.lower()
    key = _NOT_IN_KEY.sub("", plain(text)) or text
    return key.replace("@", "a") if len(key) > 1 else key


def _roman(text: str, key: str) -> int | None:
    """Only capitals make numbers of MI and VI, or let an ordinal's ending follow: XXe."""
    found = _ROMAN.fullmatch(key) if text[:2].isupper() or not (key[0] in "mdcl" or key == "vi") else None
    if found and (found[1] == key or text.startswith(found[1].upper() + key[len(found[1])])):
        return roman_value(found[1].upper())
    return None


def _form(text: str) -> Form:
    if text.startswith(("...", OMISSION, "__")):
        return Form(OMISSION)
    if text[0] in "0123456789":
        figure = _FIGURE.fullmatch(text)
        value = int(re.sub("[.,]", "", figure[1])) if figure else None
        return Form(re.sub(r"['’]|[.-](?=\D)", "", plain(text)), value, bool(_YEAR.fullmatch(text)))
    key, capitals = _key(text), None if text.islower() else _CAPITALS.match(text)
    opening = _key(capitals[0]) if capitals else ""
    return Form(key, _roman(text, key), False, opening if len(opening) > 1 else "", bool(_CONSONANTS.fullmatch(key)))


def _clues(form: Form, entry: Entry, lexicon: Lexicon) -> list[str]:
    """Roles that no word list gives. A title with none of them is spared the search that each calls for."""
    key, found = form.key, []
    if form.value is not None or form.is_year or key == OMISSION:
        found.append("figure")
    if form.capitals or form.is_unpronounceable:
        found.append("capitals")
    if not body_openings().isdisjoint((key, key[:-2], key[:-3])):
        found.append("opens_known_body")
    if not entry.kin.isdisjoint(_phrase_openings(lexicon)):
        found += (name for name in PHRASE_LISTS if not entry.kin.isdisjoint(lexicon.phrases(name)))
    return found


@cache
def _phrase_openings(lexicon: Lexicon) -> frozenset[str]:
    return frozenset(opening for name in PHRASE_LISTS for opening in lexicon.phrases(name))


@lru_cache(maxsize=100_000)
def _read(text: str, lexicon: Lexicon) -> tuple[Form, Entry, str, frozenset[str], bool]:
    """All that is the same wherever the word stands, worked out once."""
    form = _form(text)
    entry = lexicon.entry(form.key)
    more = lexicon.as_a_name(form.key) if text[0].isupper() and not entry.roles else frozenset()
    if "ç" in text.lower():  # an old z, which the key has made a c
        more |= lexicon.entry(_key(text.lower().replace("ç", "z"))).spellings
    if "ñ" in text.lower() and "baq" in lexicon.languages:  # now written in: Oñati, baño
        more |= lexicon.entry(_key(re.sub("i?ñ", "in", text.lower()))).spellings
    if more:
        entry = entry._replace(spellings=entry.spellings | more, kin=entry.kin | more)
    if form.capitals and form.key.isalpha() and "baq" in lexicon.languages:  # HABEren is a case of HABE
        entry = entry._replace(stems=entry.stems | {form.capitals}, kin=entry.kin | {form.capitals})
    roles = entry.roles.union(clues) if (clues := _clues(form, entry, lexicon)) else entry.roles
    if not text.isascii() and any(text.lower() in lists.stressed for lists in lexicon.lists):
        roles -= {"function", "function_between"}
    is_function = form.key in ("&", "+", OMISSION) or not roles.isdisjoint(("function", "postpositions"))
    return form, entry, form.key, roles, is_function


class Word:
    __slots__ = ("before", "end", "entry", "form", "is_function", "key", "number", "roles", "start", "text")

    def __init__(self, text: str, start: int, end: int, before: str, lexicon: Lexicon) -> None:
        self.text, self.start, self.end = text, start, end
        self.before = before  # the spaces and marks since the previous word
        self.form, self.entry, self.key, self.roles, self.is_function = _read(text, lexicon)
        self.number = 0

    @property
    def is_capitalised(self) -> bool:
        return self.text[0].isupper()

    @property
    def is_hyphenated(self) -> bool:
        return self.before in _HYPHENS


class Phrase:
    """A title proper, or a body's name. `sections_from` is where the common title ends in the text."""

    def __init__(self, text: str, lexicon: Lexicon, sections_from: int = 0, final_stop: bool = False) -> None:
        self.text = text
        self.lexicon = lexicon
        self.sections_from = sections_from or len(text)
        self.final_stop = final_stop
        self.shows_case = not text.isupper()
        self.has_capitals = self.shows_case and text[1:] != text[1:].lower()
        self.words: list[Word] = []
        self.limit = WORDS_THAT_COUNT
        end = number = 0
        self.keys: list[str] = []
        self.roles: set[str] = set()
        for found in _WORD.finditer(text):
            start, stop = found.span()
            word = Word(text[start:stop], start, stop, text[end:start], lexicon)
            end = stop
            # A date is left out when a title is transcribed, and a hyphenated compound is one word.
            if not (word.key == OMISSION or word.form.is_year or (number and word.before in _HYPHENS)):
                number += 1
                if number == 1 and word.key in lexicon.articles:
                    self.limit += 1
            word.number = number
            self.words.append(word)
            self.keys.append(word.key)
            self.roles |= word.roles
        self.tail = text[end:]
        self._settle_function_words()

    def _settle_function_words(self) -> None:
        self.content_places: list[int] = []
        has_doubtful = not self.roles.isdisjoint(_SOMETIMES_FUNCTION)
        for place, word in enumerate(self.words):
            if word.key in _ELIDED and self.after(place)[:1] in ("'", "’"):
                word.is_function = True
            elif word.is_function and word.key.isalpha():
                word.is_function = self._is_function_here(place)
            elif has_doubtful and place and not word.roles.isdisjoint(_SOMETIMES_FUNCTION):
                word.is_function = self._serves_as_function(place)
            if not word.is_function:
                self.content_places.append(place)
        if not self.content_places:
            for word in self.words:
                word.is_function = word.key == OMISSION
            self.content_places = self.content(range(len(self.words)))

    def _is_function_here(self, place: int) -> bool:
        """Not the A of "Serie A", the acronym in "Revista de la UN", or the noun in "Alde zaharra"."""
        word = self.words[place]
        if place == 0:
            return "function" in word.roles
        if len(word.key) > 1:
            return not (word.form.capitals and self.shows_case and not self.words[place - 1].text.isupper())
        closes = place + 1 == len(self.words) or self.after(place)[:1] in (",", ".")
        return not (
            closes or (word.text.isupper() and self.shows_case and self.keys[place - 1] in listed("designations"))
        )

    def _serves_as_function(self, place: int) -> bool:
        word, previous = self.words[place], self.words[place - 1]
        if previous.is_function or word.before != " ":
            return False
        if "postpositions_after_case" in word.roles:
            return previous.key.endswith(self.lexicon.endings("cases_before_postposition"))
        in_lower_case = word.text.islower() or (len(word.key) > 1 and not self.shows_case)
        return in_lower_case and self.after(place) == " " and place + 1 < len(self.words)

    @property
    def has_sections(self) -> bool:
        return self.sections_from < len(self.text)

    def after(self, place: int) -> str:
        return self.words[place + 1].before if place + 1 < len(self.words) else self.tail

    def content(self, places: Sequence[int]) -> list[int]:
        words = self.words
        return [place for place in places if not words[place].is_function]

    def quote(self, places: Sequence[int]) -> str:
        """The words as they were typed; runs that lie apart are joined by an ellipsis."""
        if len(places) < 2:
            return self.words[places[0]].text if places else ""
        return " … ".join([self.text[self.words[run[0]].start : self.words[run[-1]].end] for run in runs(places)])

    def joined(self, run: range) -> str:
        return "".join(self.keys[run.start : run.stop])

    def find(self, list_name: str) -> Iterator[range]:
        """Where the phrases of a word list stand, in any inflection."""
        phrases = self.lexicon.phrases(list_name)
        for start, word in enumerate(self.words) if list_name in self.roles else ():
            if list_name not in word.roles:
                continue
            for phrase in [phrase for opening in sorted(word.entry.kin) for phrase in phrases.get(opening, ())]:
                there = self.words[start : start + len(phrase)]
                if len(there) == len(phrase) and all(
                    part in one.entry.kin for part, one in zip(phrase, there, strict=True)
                ):
                    yield range(start, start + len(phrase))


def runs(places: Sequence[int]) -> list[range]:
    """Places in order, as runs of neighbours."""
    found: list[range] = []
    for place in places:
        if found and found[-1].stop == place:
            found[-1] = range(found[-1].start, place + 1)
        else:
            found.append(range(place, place + 1))
    return found
