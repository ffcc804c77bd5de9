"""The non-filing indicator of a title: `El correo del norte` gives 3."""

from knowledge.calculators import Result
from knowledge.language.articles import nonfiling, opening_name, possible_article
from knowledge.language.detect import guess_language
from knowledge.shelf import text


def calculate(typed: str, language: str = "", profile: str = "") -> Result:
    count = nonfiling(typed, language)
    if count:
        explanation = text("language.articles.skipped", skipped=typed[:count], rest=typed[count:])
    elif name := opening_name(typed):
        explanation = text("language.articles.in_a_name", name=name)
    elif not language and not guess_language(typed) and (word := possible_article(typed)):
        explanation = text("language.articles.depends_on_language", word=word)
    else:
        explanation = text("language.articles.nothing_skipped")
    return Result(str(count), explanation, "language.articles.nonfiling")
