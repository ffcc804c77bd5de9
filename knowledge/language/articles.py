"""Initial articles and the characters that do not file."""

import re
from functools import cache

from knowledge.language.detect import guess_language, marc_code
from knowledge.shelf import RULES

MOST_NONFILING = 9  # an indicator is one digit

_MARKS = r"""[\s¿¡?!"'“”‘’«»„‹›\[\]()_.…*\-–—]*"""
_LEADING_MARKS = re.compile(_MARKS)
_FIRST_WORD = re.compile(rf"(?P<word>[^\W\d_]+)(?:(?P<elided>['’])|\]?\s){_MARKS}(?=[^\W_]|[@#])")


@cache
def articles_of(language: str) -> frozenset[str]:
    """An elided article keeps its apostrophe. For "" they are those that no language mistakes."""
    data = RULES.load("language.articles")
    return frozenset(data["articles"].get(language, data["unmistakable"]).split())


def _after_marks(title: str) -> int:
    marks = _LEADING_MARKS.match(title)
    return marks.end() if marks and marks.end() < len(title) else 0


def opening_name(title: str) -> str:
    """The name, such as El Salvador, that only seems to give the title an article."""
    rest = title[_after_marks(title) :]
    for name in RULES.load("language.articles")["not_articles"]:
        if rest.startswith((name, name.upper())) and not rest[len(name) : len(name) + 1].isalpha():
            return str(name)
    return ""


def _article(title: str, language: str) -> re.Match[str] | None:
    first = _FIRST_WORD.match(title, _after_marks(title))
    if not first:
        return None
    language = marc_code(language)
    # A record in Basque, or in several languages, often has its title proper in Spanish.
    if not RULES.load("language.articles")["articles"].get(language) and language != "lat":
        guessed = guess_language(title)
        language = "" if guessed == "baq" else guessed
    word = first["word"].lower() + ("'" if first["elided"] else "")
    return first if word in articles_of(language) and not opening_name(title) else None


def possible_article(title: str) -> str:
    """The first word, if it is an article in any language."""
    first = _FIRST_WORD.match(title, _after_marks(title))
    languages = RULES.load("language.articles")["articles"]
    return first["word"] if first and any(first["word"].lower() in articles_of(code) for code in languages) else ""


def nonfiling(title: str, language: str = "") -> int:
    """The value of a non-filing indicator: 3 for "El correo", 1 for "¡M!"."""
    article = _article(title, language)
    return min(article.end() if article else _after_marks(title), MOST_NONFILING)


def without_article(title: str, language: str = "") -> str:
    """For fields with no non-filing indicator: "La voz del valle" gives "Voz del valle". Marks stay."""
    article = _article(title, language)
    if not article:
        return title
    before, between = title[: article.start()], title[article.end("word") + 1 : article.end()]
    if title[article.end("word")] == "]":
        before = before.removesuffix("[")
    rest = title[article.end() :]
    # "El iPad" and "La eAdministración" keep their own capitals.
    first = rest[0] if rest[1:2].isupper() else rest[0].upper()
    return before + between.lstrip() + first + rest[1:]
