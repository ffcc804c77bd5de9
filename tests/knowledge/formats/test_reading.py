"""Files as they really come."""

import json
import pickle
import re
from html import escape
from io import BytesIO

import pytest

from knowledge import decoding
from knowledge.marc.formats import chunks, looks_like_record, read_chunk, read_text, to_text
from knowledge.marc.record import Record, field
from knowledge.text import InputError
from tests.knowledge.formats.samples import EXACT_FORMATS, THREE, as_bytes, assert_reads_as, iso, reads, serial

SAVINGS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without bom": lambda text: text.encode("utf-16-be"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "double spaced": lambda text: ("\n\n" + text.replace("\n", "\n\n")).encode(),
    "no blank lines": lambda text: text.replace("\n\n", "\n").strip("\n").encode(),
    "padded": lambda text: text.replace("\n", "   \n").encode(),
    "a line a record": lambda text: text.replace("\x1d", "\x1d\r\n").encode() + b"\x1a",
}
LATIN = [
    "Jaén",
    "Ibáñez",
    "Páez",
    "Sáenz",
    "aéreo",
    "Dña.",
    "énfasis",
    "Història",
    "Econòmica",
    "Rhône",
    "Infância",
    "Prêmio",
    "São",
    "Boletín",
    "España",
    "Técnica",
    "Inglés",
    "Más",
    "Niño",
    "Viña",
    "Güeñes",
    "N.º 1",
    "Álava",
    "Català",
    "¿Y?",
    "ésta",
]
MARC8 = {b"Bolet\xe2in": "Boletín", b"Espa\xe4na": "España", b"Milo\xe9s": "Miloš", b"\xc32001": "©2001"}
MARC8 |= {
    b"\xe2Alava": "Álava",
    b"G\xe8ue\xe4nes": "Güeñes",
    b"Fran\xf0cais": "Français",
    b"5 &#x20AC;": "5 €",
    b"39\xc020\xa7": "39°20ʹ",
}


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_the_way_a_file_was_saved_changes_nothing(format, saving):
    assert_reads_as(SAVINGS[saving](to_text(THREE, format)), THREE)


@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_records_that_cross_blocks(format, monkeypatch):
    records = [serial(number, "ñ" * number + "x") for number in range(1, 120)]
    for size in (601, 1024):
        monkeypatch.setattr(decoding, "BLOCK", size)
        assert_reads_as(to_text(records, format).replace("\n", "\r\n").encode(), records)


@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_joined_files(format):
    assert_reads_as(to_text(THREE, format).encode("utf-8-sig") * 2, THREE * 2)


@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_chunks_can_go_to_other_processes(format):
    content = as_bytes(THREE, format)
    sent = [pickle.loads(pickle.dumps(chunk)) for chunk in chunks(BytesIO(content), size=2)]
    assert [found for chunk in sent for found in read_chunk(chunk)] == reads(content)
    assert [found.format for found in reads(content)] == [format] * 3


@pytest.mark.parametrize("title", LATIN)
@pytest.mark.parametrize(("encoding", "coding"), [("latin-1", b" "), ("latin-1", b"a"), ("utf-8", b" ")])
def test_the_wrong_leader_09_is_seen_through(title, encoding, coding):
    (found,) = reads(iso(("245", b"00\x1fa" + title.encode(encoding)), coding=coding))
    assert found.record.value("245", "a") == title
    assert encoding.upper() in found.warnings[0].en.upper()


@pytest.mark.parametrize(("raw", "title"), MARC8.items())
def test_marc8(raw, title):
    (found,) = reads(iso(("245", b"00\x1fa" + raw)))
    assert (found.record.value("245", "a"), found.warnings) == (title, ())


def test_marc8_under_a_unicode_leader():
    (found,) = reads(iso(("245", b"00\x1faBolet\xe2in"), coding=b"a"))
    assert found.record.value("245", "a") == "Boletín"
    assert "MARC-8" in found.warnings[0].en


def test_a_control_character_is_removed_with_a_warning():
    (found,) = reads(iso(("245", b"00\x1faLa\x07 voz"), coding=b"a"))
    assert found.record.value("245", "a") == "La voz"
    assert "U+0007" in found.warnings[0].en


def bare_xml(record):
    whole = to_text([record], "xml")
    return whole[whole.index("<record>") : whole.index("</collection>")]


WRAPPINGS = {
    "no root": ("{}", lambda xml: xml),
    "prefix": (
        '<m:collection xmlns:m="x">{}</m:collection>',
        lambda xml: xml.replace("<", "<m:").replace("<m:/", "</m:"),
    ),
    "comment": ("<collection><!-- <record><leader>x</leader></record> -->{}</collection>", lambda xml: xml),
    "oai": (
        '<OAI-PMH><ListRecords><record><header status="deleted"/></record>{}</ListRecords></OAI-PMH>',
        lambda xml: f"<record><header><identifier>1</identifier></header><metadata>{xml}</metadata></record>",
    ),
    "sru": ("<s:records>{}</s:records>", lambda xml: f"<s:record><s:recordData>{xml}</s:recordData></s:record>"),
    "sru as string": ("<records>{}</records>", lambda xml: f"<record><recordData>{escape(xml)}</recordData></record>"),
    "sru as cdata": (
        "<records>{}</records>",
        lambda xml: f"<record><recordData><![CDATA[{xml}]]></recordData></record>",
    ),
}


@pytest.mark.parametrize("name", WRAPPINGS)
def test_marcxml_however_it_is_wrapped(name):
    whole, each = WRAPPINGS[name]
    assert_reads_as(whole.format("".join(each(bare_xml(record)) for record in THREE)).encode(), THREE)


def test_xml_in_the_encoding_it_declares():
    assert_reads_as(to_text(THREE, "xml").replace("UTF-8", "ISO-8859-15").encode("iso8859-15"), THREE)


def test_json_by_line_indented_or_wrapped():
    objects = json.loads(to_text(THREE, "json"))
    assert_reads_as("\n".join(map(json.dumps, objects)).encode(), THREE)
    assert_reads_as(json.dumps(objects, indent=2, sort_keys=True).encode(), THREE)
    assert_reads_as(json.dumps({"records": objects}).encode(), THREE)


def test_aleph_sequential():
    lines = [
        "FMT   L SE",
        "LDR   L ^^^^^nas^^22^^^^^^c^4500",
        "008   L 990315c1999^^",
        "24503 L $$aLa voz$$b5 $",
        "651 1 L $$aÁlava",
    ]
    first, second = read_text("\n".join(f"{number:09} {line}" for number in (7, 8) for line in lines))
    assert first.leader == "     nas a22      c 4500"
    assert list(map(str, second.fields)) == [
        "001 000000008",
        "008 990315c1999##",
        "245 03 $aLa voz$b5 $",
        "651 #1 $aÁlava",
    ]


def test_marcmaker_names_for_letters():
    (record,) = read_text("=LDR  00000nas\\\\2200000\\c\\4500\n=245  00$a{iquest}Espa{tilde}na o Le{oacute}n? {sic}")
    assert record.value("245", "a") == "¿España o León? {sic}"


@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_unimarc_is_refused_by_name(format):
    fields = (field("100", "##", ("a", "19990315a19999999k  y0spay0103    ba")), field("200", "1#", ("a", "La voz")))
    unimarc = Record("00000nas  2200000   450 ", fields)
    with pytest.raises(InputError, match="UNIMARC"):
        reads(as_bytes([unimarc], format))
    assert "UNIMARC" in reads(as_bytes([serial(1), unimarc], format))[1].problem.en


@pytest.mark.parametrize(
    "title", ["100 años de prensa", "[Boletín]", "<Gazte>", "365 egun", "T4 magazine", "000 ceros", "{a}"]
)
def test_a_title_is_not_taken_for_a_record(title):
    assert not looks_like_record(title)


@pytest.mark.parametrize("format", EXACT_FORMATS)
def test_a_record_is_not_taken_for_a_title(format):
    assert looks_like_record(to_text(THREE[:1], format))


@pytest.mark.parametrize(
    ("raw", "name"),
    [(b"Milo\xe9s", "Miloš"), (b"Plze\xe9n", "Plzeň"), (b"Fin\xe2.", "Fin.\u0301"), (b"Mu\xf2hammad", "Muḥammad")],
)
def test_marc8_that_spanish_in_latin_1_resembles(raw, name):
    assert reads(iso(("245", b"00\x1fa" + raw)))[0].record.value("245", "a") == name


def test_a_heading_above_marcedit_text_costs_no_record():
    content = b"Revistas de marzo\n\n" + as_bytes(THREE, "mrk")
    assert_reads_as(content, THREE)
    assert "Revistas de marzo" in reads(content)[0].warnings[0].en


def test_marcedit_text_copied_from_a_web_page():
    assert_reads_as(re.sub("(?m)^(=...)  ", "\\1\xa0 ", to_text(THREE, "mrk")).encode(), THREE)


def test_xml_with_each_text_on_a_line_of_its_own():
    indented = re.sub("(<subfield[^>]*>)([^<]*)", "\\1\n      \\2\n    ", to_text(THREE, "xml"))
    assert_reads_as(indented.encode(), THREE)
