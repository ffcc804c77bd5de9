"""Tell a title's language from its words, endings and letters."""

import re
from functools import cache, lru_cache

from knowledge.shelf import RULES

LANGUAGES = ("spa", "baq", "eng", "fre", "cat", "glg", "por", "ita", "ger")
USUAL = LANGUAGES[:3]
_OTHER_CODES = {
    **dict(zip(("es", "eu", "en", "fr", "ca", "gl", "pt", "it", "de"), LANGUAGES, strict=True)),
    "eus": "baq",
    "fra": "fre",
    "deu": "ger",
    "gag": "glg",
}
_WORD = re.compile(r"(?<![\w+])[^\W\d_]+(?:·[^\W\d_]+)?(?![\w+])|[¿¡ªº]")
_CLEAR_LEAD = 2
_LETTERS = (("weak_letters", 1), ("letters", 2))

Clues = dict[str, list[tuple[int, int]]]  # clue -> (place in LANGUAGES, weight)


def marc_code(language: str) -> str:
    code = language.strip().lower()
    return _OTHER_CODES.get(code, code)


@cache
def _clues(*kinds: tuple[str, int]) -> Clues:
    found: Clues = {}
    for place, language in enumerate(LANGUAGES):
        for kind, weight in kinds:
            for clue in RULES.load("language.detect")[language].get(kind, "").split():
                found.setdefault(clue, []).append((place, weight))
    return found


@cache
def _telling_letters() -> re.Pattern[str]:
    return re.compile("|".join(_clues(*_LETTERS)))


@lru_cache(maxsize=50_000)
def _evidence(word: str) -> tuple[tuple[int, int], ...]:
    if listed := _clues(("words", 3)).get(word):
        return tuple(listed)
    endings = _clues(("endings", 2), ("weak_endings", 1))
    by_ending: dict[int, int] = {}
    # From short to long, so that each language keeps its longest ending.
    for size in range(1, min(len(word) - 1, 9)):
        if clues := endings.get(word[-size:]):
            by_ending.update(clues)
    by_letters: dict[int, int] = {}
    for letters, clues in _clues(*_LETTERS).items() if _telling_letters().search(word) else ():
        if letters in word:
            by_letters.update(clues)
    return (*by_ending.items(), *by_letters.items())


def _scores(title: str) -> list[int]:
    words = set()
    for piece in set(title.lower().split(" ")):
        if piece.isalpha():
            words.add(piece)
        else:
            words.update(_WORD.findall(piece))
    scores = [0] * len(LANGUAGES)
    for word in words:
        for place, weight in _evidence(word):
            scores[place] += weight
    return scores


def guess_language(title: str, lead: int = _CLEAR_LEAD) -> str:
    """A MARC code, or "" when no language is ahead of the rest by `lead` points.

    Spanish wins a tie with its neighbours, whose short words it shares, since most titles here are Spanish.
    """
    scores = dict(zip(LANGUAGES, _scores(title), strict=True))
    best = max(scores, key=scores.__getitem__)
    neighbours = ("cat", "glg", "por", "ita", "fre") if best == "spa" else ()
    rival = max(score for language, score in scores.items() if language != best and language not in neighbours)
    return best if scores[best] - rival >= lead else ""


def likely_languages(title: str, stated: str = "") -> tuple[str, ...]:
    """The languages whose grammar is tried on a title, likeliest first.

    A stated language is the record's, and a bilingual record's title may well be in the other one.
    """
    scores = _scores(title)
    top = max(scores)
    if stated in LANGUAGES:
        contradicted = top - scores[LANGUAGES.index(stated)] >= 2 * _CLEAR_LEAD - 1
        return (stated, LANGUAGES[scores.index(top)]) if contradicted else (stated,)
    by_score = sorted(LANGUAGES, key=lambda language: -scores[LANGUAGES.index(language)])
    score = dict(zip(LANGUAGES, scores, strict=True))
    usual_top = max(score[language] for language in USUAL)

    def is_likely(language: str) -> bool:
        if language not in USUAL:
            return score[language] == top >= usual_top + _CLEAR_LEAD
        # One or two clues do not rule out the two languages that most titles are in.
        return top - score[language] <= (_CLEAR_LEAD if language == "eng" else 2 * _CLEAR_LEAD)

    return tuple(filter(is_likely, by_score))
