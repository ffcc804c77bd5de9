import tomllib
from pathlib import Path

import pytest

from knowledge import calculators
from knowledge.books.transcribe import names
from knowledge.books.transcribe.edition import edition_statement
from knowledge.books.transcribe.imprint import country_of, shortest_name
from knowledge.books.transcribe.pages import read_pages
from knowledge.books.transcribe.series import read_series
from knowledge.books.transcribe.size import read_size
from knowledge.books.transcribe.year import read_year
from knowledge.text import InputError

CASES = tomllib.loads((Path(__file__).parent / "transcriptions.toml").read_text(encoding="utf-8"))


def series(typed):
    levels = (
        level.title + f", ISSN {level.issn}" * bool(level.issn) + f" ; {level.number}" * bool(level.number)
        for level in read_series(typed)
    )
    return f"({'. '.join(levels)})"


READERS = {
    "edition": edition_statement,
    "year": lambda typed: read_year(typed).text,
    "publisher": shortest_name,
    "country": country_of,
    "pages": lambda typed: read_pages(typed).written("spa"),
    "size": read_size,
    "statement": names.tidied,
    "headings": lambda typed: " | ".join(names.inverted(name, "spa") for name in names.read_statement(typed).names),
    "series": series,
    "isbn": lambda typed: calculators.run("isbn", typed).value,
}


@pytest.mark.parametrize(
    ("kind", "typed"), [(kind, typed) for kind, cases in CASES.items() for typed in cases if typed != "refused"]
)
def test_transcription(kind, typed):
    assert READERS[kind](typed) == CASES[kind][typed]


@pytest.mark.parametrize(
    ("kind", "typed"), [(kind, typed) for kind, cases in CASES.items() for typed in cases.get("refused", ())]
)
def test_refusal_quotes_a_reason(kind, typed):
    with pytest.raises(InputError) as refusal:
        READERS[kind](typed)
    assert "{" not in refusal.value.text.en


def test_a_wrong_check_digit_is_explained():
    with pytest.raises(InputError, match=r"it is 5 and the other digits give 4.*020 ## \$z8474916675"):
        calculators.run("isbn", "84-7491-667-5")
