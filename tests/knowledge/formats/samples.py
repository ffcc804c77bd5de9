"""Records and helpers that the tests of formats share."""

from io import BytesIO

from knowledge.marc.formats import read, to_text
from knowledge.marc.record import Field, Record, control, field

EXACT_FORMATS = ("absys", "bne", "mrk", "mrc", "xml", "json")
LEADER = "00000nas a2200000 c 4500"


def serial(number, title="Boletín de la montaña"):
    return Record(
        LEADER,
        (
            control("001", str(number)),
            control("008", "990315c19999999sp qr p       0   b0spa  "),
            field("245", "00", ("a", title), ("b", "«Aquí» cuesta 5 $ | 4 € \\ {dollar} #1")),
            field("651", "#1", ("a", "Álava")),
        ),
    )


THREE = [serial(1), serial(2, "Oñatiko aldizkaria"), serial(3, "Güeñes")]

_AWKWARD = [*"$|#\\{}«»‡ǂ^_<>&\"'=.-  \t\n\r\xa0\x85\x9c\u2028\ufeffañ1Z𝔞", "{dollar}", "{acute}", "{U+0041}", "«a»"]
_AWKWARD += ["«LK_»", "$a", "|a", "$$", "]]>", "<!--", "</record>", "&#x41;", '{"leader":', "\nT245 00 $a", "10 ", "ab"]


def awkward_record(rng):
    def value():
        return "".join(rng.choices(_AWKWARD, k=rng.choice([0, 1, 1, 2, 3, 8])))

    def data_field():
        tag = rng.choice(["010", "020", "245", "245", "260", "300", "650", "999", "CAT"])
        indicators = "".join(rng.choices("   0019az|_$", k=2))
        count = rng.randint(tag == "CAT", 3)
        return Field(tag, indicators, tuple((rng.choice("aaabz29A$|% "), value()) for _ in range(count)))

    def control_field():
        return Field(rng.choice(["001", "003", "007", "008", "009"]), data=value().replace("\ufeff", ""))

    leader = "".join(rng.choices("01 ", k=5)) + rng.choice(["nas a", "cam a", "nx |a"]) + "2200000" + "Ii 4500"
    return Record(
        leader, tuple(rng.choice([data_field, data_field, control_field])() for _ in range(rng.randint(0, 7)))
    )


def as_bytes(records, format):
    return to_text(records, format).encode()


def reads(content):
    return list(read(BytesIO(content)))


def essence(record):
    """Without the two lengths in the leader, which only ISO 2709 fills in."""
    return record and (record.leader[5:12], record.leader[17:], record.fields)


def assert_reads_as(content, expected):
    found = [essence(one.record) for one in reads(content)]
    assert found == list(map(essence, expected)), found[:3]


def iso(*fields, coding=b" "):
    """An ISO 2709 record from (tag, bytes), in whatever encoding the bytes are."""
    directory, data = b"", b""
    for tag, content in fields:
        directory += b"%s%04d%05d" % (tag.encode(), len(content) + 1, len(data))
        data += content + b"\x1e"
    base = 25 + len(directory)
    return b"%05dnas %s22%05d c 4500%s\x1e%s\x1d" % (base + len(data) + 1, coding, base, directory, data)
