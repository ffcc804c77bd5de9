import pytest

from knowledge import calculators
from knowledge.language.articles import without_article


@pytest.mark.parametrize(
    ("title", "language", "count", "bare"),
    [
        ("El correo del norte", "spa", 3, "Correo del norte"),
        ("EL CORREO", "", 3, "CORREO"),
        ("La voz del valle", "baq", 3, "Voz del valle"),
        ("¿La verdad?", "spa", 4, "¿Verdad?"),
        ('El "Guernica"', "spa", 4, '"Guernica"'),
        ("[El] correo", "spa", 5, "Correo"),
        ("L'avenç", "cat", 2, "Avenç"),
        ("L’Express", "", 2, "Express"),
        ("The Internet TESL journal", "", 4, "Internet TESL journal"),
        ("A nosa terra", "", 2, "Nosa terra"),
        ("Die Zeit", "ger", 4, "Zeit"),
        ("¡M!", "spa", 1, "¡M!"),
        ("__Eta kitto!", "baq", 2, "__Eta kitto!"),
        ("A un tiempo rey y vassallo", "spa", 0, "A un tiempo rey y vassallo"),
        ("Die casting", "eng", 0, "Die casting"),
        ("El Salvador en cifras", "spa", 0, "El Salvador en cifras"),
        ("Elciego", "spa", 0, "Elciego"),
        ("A + t", "eng", 0, "A + t"),
        ("Ella", "spa", 0, "Ella"),
        ("La", "spa", 0, "La"),
    ],
)
def test_initial_articles(title, language, count, bare):
    assert calculators.run("nonfiling", title, language).value == str(count)
    assert without_article(title, language) == bare


def test_an_article_that_depends_on_the_language_is_pointed_out():
    result = calculators.run("nonfiling", "As Pontes")
    assert result.value == "0" and "--language" in result.explanation.en
