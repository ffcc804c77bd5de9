import random

import pytest

from knowledge.display import Alignment, Bars, Column, Facts, Fields, Grid, Page, Paragraph, Verbatim
from knowledge.marc.record import control, field
from knowledge.text import Text
from tui.layout.blocks import lay_out
from tui.layout.spans import Span, length, plain, to_ansi, wrap

T = Text.literal


def drawn(block, width=78):
    return [plain(line).rstrip() for line in lay_out([block], "en", width)]


def test_titles_are_numbered_and_each_difference_is_named_in_words():
    columns = (
        Column("Eusko", "Eusko", 1, 1),
        Column("Legebiltzarrari", "Legebiltzarrarentzako", 2, 2, "minor", T("another case")),
        Column("txostena", "", 3, 0, "major", T("dropped")),
    )
    assert drawn(Alignment(columns)) == [
        "1 Eusko   2 Legebiltzarrari         3 txostena",
        "1 Eusko   2 Legebiltzarrarentzako     —",
        "            │                         └ major: dropped",
        "            └ minor: another case",
    ]


def test_long_titles_wrap_in_pairs_and_a_note_at_the_edge_opens_leftwards():
    columns = [Column("abcdefgh", "abcdefgh", n, n) for n in range(1, 6)]
    columns[2] = Column("abcdefgh", "ijk", 3, 3, "doubt", T("same thing?"))
    assert drawn(Alignment(tuple(columns)), 38) == [
        "1 abcdefgh   2 abcdefgh   3 abcdefgh",
        "1 abcdefgh   2 abcdefgh   3 ijk",
        "         doubt: same thing? ┘",
        "",
        "4 abcdefgh   5 abcdefgh",
        "4 abcdefgh   5 abcdefgh",
    ]


def test_a_field_hangs_under_its_subfields():
    note = field("500", "##", ("a", "one two three four"))
    assert drawn(Fields((note,)), 20) == ["500 ## $aone two", "       three four"]


def test_a_table_too_wide_for_the_screen_becomes_a_list():
    grid = Grid((T("Before"), T("Now")), ((T("Legebiltzarrari"), T("Legebiltzarrarentzako")),))
    assert drawn(grid)[2] == "Legebiltzarrari  Legebiltzarrarentzako"
    assert drawn(grid, 30) == ["Before: Legebiltzarrari", "Now: Legebiltzarrarentzako"]


def test_a_marked_place_stays_under_its_character_when_the_line_is_folded():
    assert drawn(Verbatim(T("abcdefghijklX\n            ^")), 10) == ["abcdefghij", "klX", "  ^"]


def test_without_colour_a_difference_is_still_underlined():
    assert to_ansi([Span("voz", "major")], colour=False) == "\x1b[1;4mvoz\x1b[0m"


@pytest.mark.parametrize("seed", range(5))
def test_any_block_fits_its_width_and_carries_no_control_character(seed):
    rng = random.Random(seed)
    pieces = [
        "voz",
        " ",
        " ",
        "Iruña",
        "漢字",
        "q\u0303",
        "x" * 70,
        "\x1b[2J",
        "\x1b]0;t\x07",
        "\x9b",
        "\t",
        "\n",
        "\udcf1",
    ]

    def some():
        return "".join(rng.choices(pieces, k=rng.randint(0, 9)))

    for _ in range(40):
        width = rng.randint(24, 120)
        weights = ["same", "minor", "major", "doubt"]
        blocks = [
            Paragraph(T(some()), rng.choice(["plain", "verdict", "error"])),
            Facts(((T(some()), T(some())), (T("a"), T(some())))),
            Fields((field("245", "00", ("a", some()), ("b", some())), control("008", some())), T(some())),
            Grid((T(some()), T(some())), ((T(some()), T(some())), (T(some()),))),
            Bars(((T(some()), 3, 7), (T(some()), 0, 0))),
            Page((some(), "", some()), T(some())),
            Verbatim(T(some())),
            Alignment(tuple(Column(some(), some(), n, n, rng.choice(weights), T(some())) for n in range(8, 13))),
        ]
        for block in blocks:
            for line in lay_out([block], "eu", width):
                assert length(line) <= width, (block, width)
                assert plain(line).isprintable(), block


def test_wrapping_loses_nothing_but_the_spaces_at_the_breaks():
    rng = random.Random(0)
    for _ in range(200):
        spans = [Span("".join(rng.choices("ab 漢", k=rng.randint(0, 30))), style) for style in ("", "code", "")]
        wrapped = "".join(plain(line) for line in wrap(spans, rng.randint(2, 20)))
        assert wrapped.replace(" ", "") == plain(spans).replace(" ", "")
