import subprocess

import pytest

from knowledge.marc.definitions import definition, tags
from knowledge.marc.definitions.positions import code_name, layouts_of
from knowledge.marc.definitions.shapes import shapes, withdrawn_parts
from knowledge.marc.formats import to_text
from knowledge.marc.record import Field, Record
from knowledge.shelf import RULES
from tests.support import tool

TREATED = """017 020 022 035 040 041 080 084 100 110 111 130 222 240 243 245 246 250 256 260 300 310 321 336 337 362 490
500 504 505 510 515 516 520 525 530 533 534 538 541 546 550 555 561 563 580 583 588 600 610 611 630 650 651 655 700 710
711 730 740 752 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 800 830 852 853 856 863 866"""


def strings_in(data):
    for key, value in data.items():
        if isinstance(value, dict):
            yield from strings_in(value)
        elif isinstance(value, str):
            yield key, value


@pytest.mark.parametrize("name", [*RULES.names("marc.names"), *RULES.names("marc.local")])
def test_a_name_is_in_three_languages_or_the_same_in_all(name):
    for key, value in strings_in(RULES.load(name)):
        assert value.count("|") in (0, 2) and all(value.split("|") if "|" in value else [True]), key


@pytest.mark.parametrize("practice", ["marc21", "rlpe", "bne", "nc"])
def test_every_field_has_a_name_and_those_of_the_rule_books_name_all_their_parts(practice):
    for tag in tags(practice):
        found = definition(tag, practice)
        assert all(found.name) and str(found.source)
        if found.local or tag in TREATED.split():
            assert all(subfield.name for subfield in found.subfields.values()), tag
            assert all(one.name and all(one.values.values()) for one in found.indicators), tag


def test_no_subfield_is_both_repeatable_and_not_or_both_current_and_withdrawn():
    for tag, shape in shapes().items():
        codes = shape.single + shape.repeating + withdrawn_parts(tag)[2]
        assert len(set(codes)) == len(codes), tag


def test_a_practice_adds_fields_and_changes_meanings():
    assert definition("594") is None
    assert definition("594", "rlpe").local and not definition("245", "rlpe").local
    assert definition("650").indicators[1].values["4"].en == "Source not specified"
    assert definition("650", "rlpe").indicators[1].values["4"].en == "Basque only"
    assert definition("911", "rlpe").subfields == definition("710").subfields
    assert definition("529", "bne").subfields["x"].name.es == "Texto en ortografía actual"


def test_layouts_cover_their_positions_and_those_of_the_rule_books_name_their_codes():
    for tag in ("LDR", "006", "007", "008"):
        for layout in layouts_of(tag):
            places = [place for position in layout.positions for place in range(position.start, position.end)]
            assert len(set(places)) == len(places)
            if tag in ("006", "007"):
                assert places == list(range(len(places)))
            if layout.id in ("leader", "holdings_leader", "all", "books", "continuing", "holdings", "007c", "007h"):
                assert all(all(position.codes.values()) for position in layout.positions), layout.id
    assert code_name("continuing", 18, "m") == ("Mensual", "Hilero", "Monthly")


def test_marclint_accepts_nothing_that_we_do_not_know(tmp_path):
    """Its tables are older than ours, so only this direction must hold."""
    everything = "abcdefghijklmnopqrstuvwxyz012345678"
    lettered = [
        tag for tag, shape in shapes().items() if shape.indicators and tag[:2] not in ("84", "85", "86", "87", "88")
    ]
    fields = [Field(tag, "  ", tuple((code, "x") for code in everything)) for tag in lettered]
    path = tmp_path / "all.mrc"
    path.write_text(to_text([Record("00000nam a2200000 i 4500", (field,)) for field in fields], "mrc"))
    said = subprocess.run([tool("marclint"), path], capture_output=True, text=True, check=False).stdout
    known_to_it = [tag for tag in lettered if f"{tag}: Subfield _" in said]
    assert len(known_to_it) > 150
    unknown_to_us = {
        tag + code
        for tag in known_to_it
        for code in everything
        if f"{tag}: Subfield _{code} is not allowed" not in said
        and code not in shapes()[tag].single + shapes()[tag].repeating + withdrawn_parts(tag)[2]
    }
    assert unknown_to_us == set()
