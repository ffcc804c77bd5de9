import pytest

from knowledge.marc import codes
from knowledge.text import InputError


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("baq", "baq"),
        ("EUS", "baq"),
        ("euskaraz", "baq"),
        ("Castellano", "spa"),
        ("gaztelaniaz", "spa"),
        ("ingles", "eng"),
        ("ingelesez", "eng"),
        ("French", "fre"),
        (" latín ", "lat"),
        ("gag", "glg"),
        ("zun", "zun"),
    ],
)
def test_a_language_by_name_or_code(typed, code):
    assert codes.language_code(typed) == code


@pytest.mark.parametrize(("typed", "code"), [("sp#", "sp"), ("Espainia", "sp"), ("EE. UU.", "xxu"), ("Belgium", "be")])
def test_a_country_by_name_or_code(typed, code):
    assert codes.country_code(typed) == code


def test_what_is_not_known_is_refused_with_a_suggestion():
    with pytest.raises(InputError, match="French"):
        codes.language_code("frnaces")
    with pytest.raises(InputError, match="El Salvador"):
        codes.country_code("es")


@pytest.mark.parametrize("kind", ["languages", "countries"])
def test_every_name_leads_back_to_its_code(kind):
    for code, name in codes.names(kind).items():
        assert code in codes.current(kind)
        assert {codes.look_up(kind, one) for one in name} == {code}
