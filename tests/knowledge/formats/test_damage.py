import random

import pytest

from knowledge.marc.formats import iso2709, to_text
from knowledge.marc.formats.tidy import LARGEST_RECORD
from knowledge.text import InputError
from tests.knowledge.formats.samples import EXACT_FORMATS, THREE, as_bytes, assert_reads_as, reads, serial

ISO_DAMAGE = {
    "length is not a number": lambda raw: b"XXXXX" + raw[5:],
    "length too long": lambda raw: b"99999" + raw[5:],
    "length too short": lambda raw: b"00030" + raw[5:],
    "base address": lambda raw: raw[:12] + b"00031" + raw[17:],
    "directory": lambda raw: raw[:30] + b"??" + raw[32:],
    "entry points nowhere": lambda raw: raw[:31] + b"00999" + raw[36:],
    "cut short": lambda raw: raw[:100],
    "cut in the leader": lambda raw: raw[:10],
    "no terminator": lambda raw: raw[:-1],
    "stray terminator": lambda raw: raw[:90] + b"\x1d" + raw[91:],
    "bytes lost": lambda raw: raw[:90] + raw[110:],
    "start lost": lambda raw: raw[50:],
    "rubbish": lambda raw: b"not a record\x1d",
}
TEXT_DAMAGE = [
    ("xml", "Oñatiko", "R & D"),
    ("xml", "Oñatiko aldizkaria</subfield>", "Oñatiko"),
    ("xml", "Oñatiko", "<a>" * 5000),
    ("xml", 'tag="001">2', 'tag="1">2'),
    ("xml", "Oñatiko", "x" * (LARGEST_RECORD + 200_000)),
    ("json", "Oñatiko", '"'),
    ("json", '"Oñatiko aldizkaria"', "[" * 50_000),
    ("json", '"Oñatiko aldizkaria"', "null"),
    ("json", "Oñatiko", "x" * LARGEST_RECORD),
    ("mrk", "=245  00$aOñatiko", "245 Oñatiko"),
    ("mrk", "=245  00$aOñatiko", "=245  $aOñatiko"),
    ("mrk", "Oñatiko", "x" * LARGEST_RECORD),
    ("absys", "T245 00 $aOñatiko", "T24 00 $aOñatiko"),
    ("bne", "Oñatiko", "x" * LARGEST_RECORD),
]


@pytest.mark.parametrize("place", range(3))
@pytest.mark.parametrize("damage", ISO_DAMAGE)
def test_iso_2709_goes_on_after_a_damaged_record(damage, place):
    pieces = [as_bytes([record], "mrc") for record in THREE]
    pieces[place] = ISO_DAMAGE[damage](pieces[place])
    assert_reads_as(b"".join(pieces), [None if i == place else record for i, record in enumerate(THREE)])


@pytest.mark.parametrize(("format", "sound", "broken"), TEXT_DAMAGE, ids=lambda value: value[:12])
def test_text_formats_go_on_after_a_damaged_record(format, sound, broken):
    content = to_text(THREE, format).replace(sound, broken).encode()
    assert_reads_as(content, [THREE[0], None, THREE[2]])
    assert reads(content)[1].position == 2


@pytest.mark.parametrize("format", ["xml", "json"])
def test_a_file_that_has_lost_its_start(format):
    content = as_bytes(THREE, format)
    assert_reads_as(content[content.index(b"990315") :], [None, *THREE[1:]])


@pytest.mark.parametrize("format", ["mrc", "xml", "json"])
def test_a_file_that_stops_short_says_so(format):
    content = as_bytes(THREE, format)
    assert_reads_as(content[: content.index("Güeñes".encode())], [*THREE[:2], None])


@pytest.mark.parametrize(("format", "closing"), [("xml", b"</collection>\n"), ("json", b"]\n")])
def test_even_when_it_stops_between_records(format, closing):
    assert_reads_as(as_bytes(THREE, format).removesuffix(closing), [*THREE, None])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b" \n", "empty"),
        (b"old,new\nA,B\n", "No MARC record"),
        (b"<html><body>Error</body></html>", "no MARC record"),
        (b'{"name": "x"}', "No MARC record"),
        (b"PK\x03\x04....", "ZIP"),
        (b'<!DOCTYPE r [<!ENTITY a "b">]><record><leader>&a;</leader></record>', "entities"),
        (b"[" * 100_000, "nesting"),
    ],
    ids=lambda value: str(value[:12]),
)
def test_what_is_not_marc_is_refused_with_its_cause(content, cause):
    with pytest.raises(InputError, match=cause):
        reads(content)


def mutated(content, rng):
    signs = [*(bytes([byte]) for byte in b'\x00\x1b\x1d\x1e\x1f\n\r <>&"{}[]$|\\#09\xc3\xe2\xff'), b"\\ud800", b"&#x0;"]
    for _ in range(rng.randint(1, 4)):
        place = rng.randrange(len(content) + 1)
        inserted = rng.choice(
            [b"", rng.choice(signs), rng.choice(signs), content[rng.randrange(len(content) + 1) :][:30]]
        )
        content = content[:place] + inserted + content[place + rng.choice([0, 1, 1, 1, 25]) :]
    return content


@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_fuzzed_files_never_crash_and_what_is_read_can_be_written(format, seed=1, rounds=250):
    rng = random.Random(seed)
    sound = as_bytes([serial(1), serial(2)], format)
    for _ in range(rounds):
        try:
            found = reads(mutated(sound, rng))
        except InputError:
            continue
        assert all(bool(one.record) != bool(one.problem) for one in found)
        if records := [one.record for one in found if one.record]:
            assert [one.record for one in reads(as_bytes(records, "json"))] == records


def test_the_quick_reading_of_ordinary_records_agrees_with_the_careful_one(monkeypatch):
    rng, sound = random.Random(6), as_bytes([serial(1, "Boleti\u0301n del an\u0303o")], "mrc")
    files = [sound]
    for _ in range(1500):
        place = rng.randrange(len(sound))
        files.append(sound[:place] + bytes([rng.choice(b"\x1d\x1e\x1f\x00\x1b\xc3 #019aL")]) + sound[place + 1 :])
    content = b"".join(files)
    assert iso2709._ordinary(sound)
    quickly = reads(content)
    monkeypatch.setattr(iso2709, "_ordinary", lambda raw: None)
    assert quickly == reads(content)
