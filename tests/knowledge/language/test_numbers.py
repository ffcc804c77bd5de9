import random
import re

import pytest
from unicode_rbnf import RbnfEngine

from knowledge import calculators
from knowledge.language.numerals import cardinal, ordinal, roman_value
from knowledge.text import InputError

ORACLES = {
    "spa": ("es", "spellout-numbering"),
    "eng": ("en", "spellout-numbering"),
    "fre": ("fr", "spellout-numbering"),
    "cat": ("ca", "spellout-numbering"),
    "ita": ("it", "spellout-numbering"),
    "ger": ("de", "spellout-numbering"),
}


@pytest.mark.parametrize("language", ORACLES)
def test_cardinals_agree_with_the_unicode_rules(language):
    code, ruleset = ORACLES[language]
    engine = RbnfEngine.for_language(code)
    numbers = [*range(180), *random.Random(1).sample(range(200, 3000), 100)]
    if language == "cat":  # the oracle drops the -s of dos-cents before a further number
        numbers = numbers[:180]
    if language == "ita":  # both centootto and centotto are right
        numbers = [number for number in numbers if number < 100 or "8" not in str(number)[-2:]]

    def letters(words):
        return re.sub(r"[\s\xad-]", "", words).replace("tré", "tre")

    for number in numbers:
        assert letters(cardinal(number, language)) == letters(
            engine.format_number(number, ruleset_names=[ruleset]).text
        )


@pytest.mark.parametrize(
    ("number", "counted", "ordered"),
    [
        (1, "bat", "lehen"),
        (5, "bost", "bosgarren"),
        (21, "hogeita bat", "hogeita batgarren"),
        (30, "hogeita hamar", "hogeita hamargarren"),
        (75, "hirurogeita hamabost", "hirurogeita hamabosgarren"),
        (101, "ehun eta bat", "ehun eta batgarren"),
        (1200, "mila eta berrehun", "mila eta berrehungarren"),
        (1984, "mila bederatziehun eta laurogeita lau", "mila bederatziehun eta laurogeita laugarren"),
    ],
)
def test_basque_counts_in_twenties(number, counted, ordered):
    assert (cardinal(number, "baq"), ordinal(number, "baq")) == (counted, ordered)


def test_roman_numerals():
    assert [roman_value(letters) for letters in ("XIV", "MCMXCIX", "IIII", "VX", "")] == [14, 1999, None, None, None]


@pytest.mark.parametrize(
    ("typed", "language", "spelled"),
    [
        ("20 minutos", "", "Veinte minutos"),
        ("21 días", "spa", "Veintiún días"),
        ("21 noches", "spa", "Veintiuna noches"),
        ("200 recetas & ideas", "spa", "Doscientas recetas e ideas"),
        ("1.000 ideas", "spa", "Mil ideas"),
        ("3er sector", "spa", "Tercer sector"),
        ("La 3ª edad", "spa", "La tercera edad"),
        ("Siglo XXI", "spa", "Siglo veintiuno"),
        ("XX Congreso", "spa", "Vigésimo Congreso"),
        ("Educación 3.0", "spa", "Educación tres punto cero"),
        ("20 x 40", "spa", "Veinte por cuarenta"),
        ("A + t", "spa", "A más t"),
        ("@rroba", "spa", "Arroba"),
        ("CNN.com", "spa", "CNN punto com"),
        ("¡100% natural!", "spa", "¡Cien por ciento natural!"),
        ("Agente 007", "spa", "Agente cero cero siete"),
        ("Mi CD", "spa", "Mi CD"),
        ("7 baietz!", "", "Zazpi baietz!"),
        ("7k zazpika", "baq", "Zazpi k zazpika"),
        ("XX. mendea", "baq", "Hogeigarren mendea"),
        ("2019ko txostena", "baq", "Bi mila eta hemeretziko txostena"),
        ("21st century & more", "eng", "Twenty-first century and more"),
        ("XXe siècle", "fre", "Vingtième siècle"),
        ("24 horas", "por", "Vinte e quatro horas"),
    ],
)
def test_spell(typed, language, spelled):
    assert calculators.run("spell", typed, language).value == spelled


@pytest.mark.parametrize(("language", "message"), [("", "--language"), ("rus", "rus")])
def test_spell_does_not_guess_a_language(language, message):
    with pytest.raises(InputError, match=message):
        calculators.run("spell", "365", language)
