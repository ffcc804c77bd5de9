import pytest

from knowledge.language.detect import LANGUAGES, guess_language, likely_languages
from knowledge.language.lexicon import lexicon
from knowledge.language.wordlists import word_lists

NEEDED_LISTS = (
    "function",
    "conjunctions",
    "types",
    "loose_types",
    "frequency",
    "generic",
    "numbering",
    "months",
    "bodies",
)


@pytest.mark.parametrize(
    ("title", "language"),
    [
        ("Boletín de información municipal", "spa"),
        ("Etorkinen ahotsa", "baq"),
        ("Gizarte-erantzukizun korporatiboaren txostena", "baq"),
        ("Journal of language contact", "eng"),
        ("Revue d'histoire de Bayonne", "fre"),
        ("Treballs de sociolingüística catalana", "cat"),
        ("Cadernos de lingua galega", "glg"),
        ("Boletim de informação", "por"),
        ("Rivista di storia", "ita"),
        ("Zeitschrift für Fotografie", "ger"),
        ("Luke 2000", ""),
        ("GBB", ""),
    ],
)
def test_the_language_of_a_title(title, language):
    assert guess_language(title) == language


def test_a_stated_language_is_joined_by_one_that_the_title_plainly_shows():
    assert likely_languages("Memoria anual", "spa") == ("spa",)
    assert likely_languages("Urteko txostena", "spa") == ("spa", "baq")


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_language_has_its_lists(language):
    lists = word_lists(language)
    assert all(lists.words(name) for name in NEEDED_LISTS)
    assert lists.words("conjunctions") <= lists.words("function")
    assert all(len(pair) == 2 for pair in lists.groups("distinct"))


def test_every_listed_basque_stem_is_found_under_its_case_endings():
    words, lists = lexicon(("baq",)), word_lists("baq")
    lost = []
    for stem in lists.data["vocabulary"].split():
        before_vowel = stem[:-1] if stem.endswith("a") else stem
        local = [stem + "ko", stem + "tik"] if stem[-1] in "aeiou" else [stem + "eko", stem + "ean"]
        for form in (*(before_vowel + ending for ending in ("ak", "aren", "entzako", "etan")), *local):
            if words.entry(form).stems.isdisjoint(words.entry(stem).stems):
                lost.append(form)
    assert lost == []
