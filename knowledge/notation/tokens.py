"""An issue's designation cut into numbers and known words.

A token's kind is one letter: N number, O ordinal, Y year, D date in figures, L single letter, M month, S season,
P part of a year, C caption, Q new series, W unknown word, c filler, t joining word, j `-` or `/`, k spaced hyphen,
and `,` `(` `)` `=` for themselves.
"""

import re
from functools import cache
from typing import NamedTuple

from knowledge.language.numerals import readings, roman_value
from knowledge.notation.vocabulary import Word, languages, look_up
from knowledge.shelf import text
from knowledge.text import InputError, fold

FIRST_YEAR, LAST_YEAR = 1450, 2100

_PIECE = re.compile(
    r"""
    (?P<corrected>\[i\.\ ?e\.?,?\ ?[^\[\]()]+\])
    |(?P<date>(?:[0-9]{4}(?P<a>[-/.])[0-9]{1,2}(?P=a)[0-9]{1,2}|[0-9]{1,2}(?P<b>[-/.])[0-9]{1,2}(?P=b)[0-9]{4}
        |[0-9]{1,2}/[0-9]{1,2}/[0-9]{2})(?![0-9]))
    |(?P<number>\[[0-9]{2}\][0-9]{2}|[0-9]{1,2}(?:\.[0-9]{3})+(?![0-9])|[0-9]+)
        (?:(?P<genitive>(?:\.?\ ?|[-'’])(?:e?ko|e?go|garren\ urteko|urteko)\b)
        |(?P<capital>(?-i:[A-Z])\b)
        |(?P<ordinal>\.?[ºª°]|\.?(?:er|ro|ra|do|da|to|ta|st|nd|rd|th|[eè]re|re|[eè]me|e|è|o|r|n|t|garrena?)\b\.?)
        |(?P<letter>[a-z]\b)
        |(?P<case>\.?-?(?:a|an|ean|etik|tik|era)\b)
        |(?P<stop>\.))?
    |(?P<word>n\.?\ ?[º°]s?\.?|№|\#|[^\W\d_]+\.?)
    |(?P<spaced>\ -\ |\ -(?=\S)|-\ )
    |(?P<mark>[-/,;:.()\[\]=?&|·])
    |(?P<space>[\s'’"“”«»])
    """,
    re.VERBOSE | re.IGNORECASE,
)
_MARK_KINDS = {"-": "j", "/": "j", "&": "t", "(": "(", ")": ")", "=": "="}
_LONGEST_PHRASE = 4
_LONGEST_NUMBER = 9


class Token(NamedTuple):
    kind: str
    text: str  # as it is recorded
    typed: str
    value: int = 0
    word: Word | None = None
    suffix: str = ""  # what followed a number: ko (Basque genitive), an ordinal's ending, or a full stop
    before: str = ""  # an opening square bracket
    after: str = ""  # a closing one, a question mark, a correction

    def shown(self, form: str = "") -> str:
        return self.before + (form or self.text) + self.after


def shape(tokens: list[Token]) -> str:
    return "".join(token.kind for token in tokens)


def tokenise(typed: str, language: str) -> tuple[list[Token], str]:
    """The tokens, and the language that their words are in; `language` settles a tie."""
    pieces = _pieces(typed)
    ranked = _languages_by_fit(pieces, language)
    tokens = _known_words(pieces, ranked)
    return _numbers_in_letters(tokens, ranked[0], shouted=typed.isupper()), ranked[0]


def _pieces(typed: str) -> list[Token]:
    tokens: list[Token] = []
    opening = ""
    position = 0
    while position < len(typed):
        piece = _PIECE.match(typed, position)
        if piece is None:
            raise InputError(text("notation.numbering.character", character=typed[position], typed=typed))
        position = piece.end()
        if piece[0] == "[":
            opening = "["
        elif piece["corrected"] or piece[0] in "]?":
            if not tokens or (piece["corrected"] and tokens[-1].kind not in "NOYDW"):
                raise InputError(text("notation.numbering.character", character=piece[0], typed=typed))
            tokens[-1] = _followed_by(tokens[-1], piece[0])
        elif not piece["space"]:
            token = _token(piece)
            if token.kind in "NYODW":
                token, opening = token._replace(before=opening), ""
            tokens.append(token)
    return tokens


def _followed_by(token: Token, mark: str) -> Token:
    if len(mark) == 1:
        return token._replace(after=token.after + mark)
    right = re.search(r"([0-9]{1,9})\]", mark)
    correction = re.sub(r"(?i)\[i\. ?e\.?,? ?", " [i.e. ", mark)
    return token._replace(after=token.after + correction, value=int(right[1]) if right else token.value)


def _token(piece: re.Match[str]) -> Token:
    typed = piece[0]
    if piece["date"]:
        return Token("D", typed, typed)
    if piece["word"]:
        return Token("W", typed, "nº" if re.search("(?i)^n.*[º°]|[№#]", typed) else typed)
    if piece["spaced"]:
        return Token("k", "-", typed)
    if piece["mark"]:
        return Token(_MARK_KINDS.get(typed, ","), typed, typed)
    figures = piece["number"].replace(".", "")
    digits = re.sub(r"\D", "", figures)
    if len(digits) > _LONGEST_NUMBER:
        raise InputError(text("notation.numbering.long_number", number=digits))
    value = int(digits)
    suffix = "ko" if piece["genitive"] else piece["ordinal"] or piece["stop"] or ""
    kind = "O" if piece["ordinal"] else "Y" if len(digits) == 4 and FIRST_YEAR <= value <= LAST_YEAR else "N"
    return Token(kind, figures + (piece["capital"] or piece["letter"] or ""), typed, value, suffix=suffix.lower())


def _languages_by_fit(pieces: list[Token], preferred: str) -> list[str]:
    words = [piece.typed for piece in pieces if piece.kind == "W" and not _is_roman(piece.typed.rstrip("."))]
    genitives = sum(piece.suffix == "ko" for piece in pieces)

    def fit(language: str) -> tuple[int, bool, int]:
        known = [(typed, word) for typed in words if (word := look_up(typed, language))]
        # Forms that are already as recorded tell "no. 3 (Mar. 2020)" from "No 3, mar 2020".
        exact = sum(
            word.form.endswith(".") and (typed if word.kind == "M" else typed.lower()) == word.form
            for typed, word in known
        )
        telling = any(word.kind not in "ct" for _, word in known)
        return len(known) * telling + (genitives if language == "baq" else 0), language == preferred, exact

    if preferred in languages() and fit(preferred)[0] == len(words) + genitives:
        return [preferred, *languages()]
    best = max(languages(), key=fit)
    # Only English keeps the capital of these months once they are recorded, even beside a Spanish "n.".
    if not preferred and best not in ("ger", "lat") and any(map(_is_english_month, words)):
        return ["eng", *languages()]
    # "marzo" and "n." fit Italian as well as Spanish: another language has to fit better, not just more exactly.
    if not preferred and best not in ("baq", "eng") and fit("spa")[0] == fit(best)[0]:
        best = "spa"
    return [best, *languages()]


def _is_english_month(typed: str) -> bool:
    word = look_up(typed, "eng")
    is_ours_too = any(look_up(typed, language) for language in ("spa", "baq"))
    return bool(word and word.kind == "M" and word.form == typed and typed.endswith(".") and not is_ours_too)


def _known_words(pieces: list[Token], ranked: list[str]) -> list[Token]:
    tokens: list[Token] = []
    place = 0
    while place < len(pieces):
        length, word = _phrase_at(pieces, place, ranked)
        first, last = pieces[place], pieces[place + length - 1]
        if word:
            typed = " ".join(piece.typed for piece in pieces[place : place + length])
            first = Token(word.kind, word.form, typed, word.position, word, before=first.before, after=last.after)
        if not (first.typed == "nº" and tokens and tokens[-1].word and tokens[-1].word.group == "issues"):  # Issue #4
            tokens.append(first)
        if first.typed.lower().endswith("tik"):  # Basque "from... to..." has no word between its ends
            tokens.append(Token("t", "", ""))
        place += length
    return tokens


def _phrase_at(pieces: list[Token], place: int, ranked: list[str]) -> tuple[int, Word | None]:
    for length in (3, 2, 1):
        run = pieces[place : place + length]
        if len(run) < length or shape(run) not in ("W", "WW", "WjW"):
            continue
        phrase = "".join(piece.typed for piece in run)
        for language in ranked:
            word = look_up(phrase, language)
            if word is None or (length > 1 and word.kind != "Q" and word.group not in ("months", "years")):
                continue
            # A filler or a lone letter of some other language is more likely a name or a number.
            if language == ranked[0] or (word.kind not in "ct" and len(phrase.rstrip(".")) > 1):
                return length, word
    return 1, None


def _is_roman(typed: str) -> bool:
    return bool(typed.isupper() and roman_value(typed))


def _numbers_in_letters(tokens: list[Token], language: str, shouted: bool) -> list[Token]:
    """Roman numerals, numbers in words and single letters, told from words by what stands beside them."""
    found: list[Token] = []
    place = 0
    while place < len(tokens):
        token, length = tokens[place], 1
        awaited = _awaits_number(found, tokens[place + 1 :])
        letters = token.typed.rstrip(".")
        following = shape(tokens[place + 1 : place + 2])
        alone = token.kind == "W" and (len(letters) > 1 or letters in "IVX" or following == "C")
        heads_caption = following == "C" and token.kind in "Ct"
        if token.kind in "WCct" and letters.isalpha():
            if (
                _is_roman(letters.upper())
                and letters.upper() not in "CDM"
                and (awaited or ((alone or heads_caption) and letters.isupper()))
            ):
                value = roman_value(letters.upper()) or 0
                kind = "Y" if FIRST_YEAR <= value <= LAST_YEAR else "N"
                token = token._replace(kind=kind, text=str(value), value=value, word=None)
            elif len(letters) == 1 and letters.isupper() and (awaited or shape(tokens[place + 1 :][:2]) == "jN"):
                token = token._replace(kind="L", text=letters, word=None)
            elif token.kind == "W":
                length, token = _spelled_number(tokens, place, language, awaited, shouted)
        found.append(token)
        place += length
    return found


def _awaits_number(before: list[Token], after: list[Token]) -> bool:
    """After a caption that has no number yet, or after the hyphen of a double number."""
    kinds = shape(before[-3:])
    if kinds.endswith("C"):
        return not re.search("[NOY]C$", kinds) or shape(after[:1]) not in ("N", "Y")
    return bool(re.search("[NL]j$", kinds))


def _spelled_number(tokens: list[Token], place: int, language: str, awaited: bool, shouted: bool) -> tuple[int, Token]:
    token = tokens[place]
    for length in range(min(_LONGEST_PHRASE, len(tokens) - place), 0, -1):
        run = tokens[place : place + length]
        phrase = _number_key("".join(piece.typed for piece in run))
        ordinal = re.fullmatch("(.+)garrena?", phrase)
        if not (awaited or shape(tokens[place + length :][:1]) in ("C", "c", "M")) or run[-1].kind not in "WCO":
            continue
        cardinals = _cardinals(language)
        value = cardinals.get(ordinal[1], cardinals.get(ordinal[1] + "t")) if ordinal else cardinals.get(phrase)
        if value is not None:
            return length, token._replace(kind="O" if ordinal else "N", text=str(value), value=value)
    is_acronym = len(token.typed) <= 3
    return 1, token._replace(text=token.typed.lower()) if shouted and not is_acronym else token


def _number_key(words: str) -> str:
    return re.sub(r"[\s.-]", "", fold(words))


@cache
def _cardinals(language: str) -> dict[str, int]:
    if language == "lat":
        return {}
    return {_number_key(words): number for number in range(1000) for words in readings(number, language)}
