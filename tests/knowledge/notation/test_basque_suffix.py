import pytest

from knowledge.basque_suffix import after_title, attach
from knowledge.language.numerals import cardinal

CASES = {
    "tik": {
        "1997": "1997tik",
        "1950": "1950etik",
        "2000": "2000tik",
        "1900": "1900etik",
        "1999/2000": "1999/2000tik",
        "[1995]": "[1995]etik",
        "85.": "85.etik",
        "85. zk.": "85. zk.tik",
        "85. zk. (2020ko mar.)": "85. zk.tik (2020ko mar.)",
        "2007ko abe.": "2007ko abendutik",
        "2012ko urt.": "2012ko urtarriletik",
        "2012ko urt. 31": "2012ko urt. 31tik",
        "187. alea": "187. aletik",
        "2005eko udazkena": "2005eko udazkenetik",
        "Irun": "Irundik",
        "Gasteiz": "Gasteiztik",
    },
    "ko": {"2001": "2001eko", "2003": "2003ko", "2011": "2011ko", "1935": "1935eko", "Irun": "Irungo"},
    "ra": {"1953": "1953ra", "2015": "2015era", "Eibar": "Eibarrera"},
    "an": {
        "1987": "1987an",
        "1995": "1995ean",
        "1991": "1991n",
        "2000": "2000n",
        "Bilbo": "Bilbon",
        "Donostia": "Donostian",
        "Gasteiz": "Gasteizen",
        "CD-ROM": "CD-ROMean",
        "Internet": "Interneten",
        "31. liburukia": "31. liburukian",
    },
    "rako": {"Andaluzia": "Andaluziarako", "Enkarterriak": "Enkarterrietarako"},
}


@pytest.mark.parametrize(("case", "phrase", "expected"), [(c, *pair) for c in CASES for pair in CASES[c].items()])
def test_the_suffix_agrees_with_what_it_follows(case, phrase, expected):
    assert attach(phrase, case) == expected


def test_a_number_takes_the_ending_of_its_last_spoken_word():
    for number in range(2200):
        last = cardinal(number, "baq")[-1]
        ending = "n" if last == "a" else "an" if last in "eiou" else "ean"
        assert attach(str(number), "an") == f"{number}{ending}"


def test_an_abbreviation_can_be_written_out():
    assert attach("2899. zk.", "tik", in_full=True) == "2899. zenbakitik"


def test_a_title_is_not_declined():
    assert after_title("Oarsoaldeko hitza", "rekin") == "Oarsoaldeko hitza-rekin"
    assert after_title("Kantuz", "rekin") == "Kantuz-ekin"
