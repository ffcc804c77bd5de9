import pytest

from knowledge.text import InputError
from knowledge.titles.split import LONGEST_TITLE, Title, split_title


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("Gara", Title("Gara")),
        ("Gara.", Title("Gara", final_stop=True)),
        ("Adoz: boletín de ocio", Title("Adoz", other=("boletín de ocio",))),
        ("Adoz : boletín = aldizkaria", Title("Adoz", other=("boletín = aldizkaria",))),
        ("Ríos : aforos = Ibaiak : emaria", Title("Ríos", (), ("aforos",), (Title("Ibaiak", other=("emaria",)),))),
        ("Vivir=Biziz", Title("Vivir", parallels=(Title("Biziz"),))),
        ("Anales. Serie A, Química", Title("Anales", (("Serie A", "Química"),))),
        ("Anales .Serie A", Title("Anales", (("Serie A", ""),))),
        ("Bibliografía. Monografías. Índices", Title("Bibliografía", (("", "Monografías"), ("", "Índices")))),
        ("Memoria / Gobierno Vasco. Sanidad", Title("Memoria", body="Gobierno Vasco. Sanidad")),
        ("Memoria/Ayuntamiento de Getxo", Title("Memoria", body="Ayuntamiento de Getxo")),
        (
            "Txostena / Udala = Memoria / Ayuntamiento",
            Title("Txostena", (), (), (Title("Memoria"),), "Udala = Ayuntamiento"),
        ),
        ("Qué fácil. -- Ed. Bizkaia", Title("Qué fácil", edition="Ed. Bizkaia")),
        ("Qué fácil. — Ed. Bizkaia", Title("Qué fácil", edition="Ed. Bizkaia")),
        ("Qué fácil (Ed. Bizkaia)", Title("Qué fácil", edition="Ed. Bizkaia")),
        ("Luke [Recurso electrónico] : revista", Title("Luke", other=("revista",), medium="Recurso electrónico")),
    ],
)
def test_the_parts_of_a_title(typed, title):
    assert split_title(typed) == title
    assert split_title(title.typed) == title._replace(final_stop=False)


@pytest.mark.parametrize(
    "typed",
    [
        "Revista del Dpto. de Historia",
        "Bol. Of. del Estado",
        "G.B.B.",
        "UPV/EHU",
        "Temporada 2000/2001",
        "Mapa 1:25.000",
        "XX. Mendea",
        "Noticias (Bilbao. 1944)",
        "Informe de ... Congreso",
        "Ocio/Tiempo libre",
        "Ca$h [sic] {x}",
    ],
)
def test_marks_that_divide_nothing(typed):
    assert split_title(typed) == Title(typed)


@pytest.mark.parametrize("typed", ["", "  ", "...", "/ Cruz Roja", " : subtítulo", "= Paralelo", "\x1b[2J"])
def test_a_title_needs_a_title_proper(typed):
    with pytest.raises(InputError, match="empty"):
        split_title(typed)


def test_a_long_row_of_digits_does_not_stall_the_reading_of_sections():
    assert split_title(f"Anales. {'9' * 500}x!").sections == (("", f"{'9' * 500}x!"),)


def test_the_limit_on_length_is_named():
    assert split_title("a" * LONGEST_TITLE).proper
    with pytest.raises(InputError, match=str(LONGEST_TITLE)):
        split_title("a" * (LONGEST_TITLE + 1))
