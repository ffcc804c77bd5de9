import random
import subprocess
import tomllib
from pathlib import Path

import pytest

from knowledge.interview.context import Hit
from knowledge.interview.engine import run
from knowledge.linking.interview import add_links, interview
from knowledge.marc.formats import read_text, write
from knowledge.marc.links import LINK_TAGS
from knowledge.marc.standard import to_marc21
from knowledge.profiles import profile
from knowledge.text import Text
from tests.support import CONTEXT, finish, lines, tool, walk

EXAMPLES = tomllib.loads(Path(__file__).with_name("examples.toml").read_text(encoding="utf-8"))
SPANISH = CONTEXT._replace(settings={"cataloguing_language": "spa"})
VOZ = """=LDR  00000nas a2200000 c 4500
=001  100234
=003  ES-VgaRLPE
=008  990315c19999999sp\\qr\\p\\\\\\\\\\\\\\0\\\\\\b0spa\\c
=022  \\\\$a9990-0017
=040  \\\\$aO1000$bspa$cELS
=245  03$aLa voz del valle
"""
BULLETIN = """=LDR  00000nas a2200000 i 4500
=001  ocm00000042
=003  OCoLC
=040  \\\\$aGPO$beng$cGPO
=110  1\\$aUnited States.$bCoast Guard,$eauthor.
=245  14$aThe bulletin :$bnews /$cUSCG.
"""


class OneRecord:
    """A catalogue that holds La voz del valle."""

    def find(self, query, limit=10):
        is_exact = query in ("100234", "9990-0017")
        return (
            [Hit("100234", "La voz del valle", 100 if is_exact else 90)] if is_exact or "voz" in query.lower() else []
        )

    def record(self, record_id):
        return read_text(VOZ)[0]


def answered(given, context=SPANISH, script=interview):
    """Replay, leaving optional questions empty and taking the defaults."""
    answers = {f"linking.{key}": answer for key, answer in given.items()}
    while (asked := run(script, answers, context).question) and asked.key not in answers:
        assert asked.optional or asked.default, asked.key
        answers[asked.key] = asked.default or ""
    return finish(script, answers, context)


def written(state):
    return [[str(entry.field) for entry in each.entries if entry.status != "kept"] for each in state.proposals]


def continuing(this, earlier, **more):
    start = {"items.this": this, "relation.kind#1": "earlier", "succession.came_from#1": "continued"}
    return start | {"succession.earlier#1": earlier} | more


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_manuals_examples(name):
    example = EXAMPLES[name]
    settings = {"cataloguing_language": example.get("language", "spa")}
    state = answered(example["answers"], CONTEXT._replace(profile=example.get("profile", ""), settings=settings))
    assert written(state) == example["records"]


@pytest.mark.parametrize(
    ("event", "forward", "back"),
    [
        ("continued", "0", "0"),
        ("continued_in_part", "1", "1"),
        ("superseded", "2", "2"),
        ("superseded_in_part", "3", "3"),
        ("absorbed", "4", "5"),
        ("absorbed_in_part", "5", "6"),
        ("separated", "1", "7"),
        ("changed_back", "8", "0"),
    ],
)
def test_either_end_of_a_succession_gives_the_same_two_fields(event, forward, back):
    expected = [[f"780 0{back} $tAiara"], [f"785 0{forward} $tAiaraldea"]]
    assert written(answered(continuing("Aiaraldea", "Aiara") | {"succession.came_from#1": event})) == expected
    later = {"relation.kind#1": "later", "succession.gave_way#1": event, "succession.later#1": "Aiaraldea"}
    assert written(answered({"items.this": "Aiara"} | later)) == expected[::-1]


def test_each_record_is_amended_in_its_own_practice_and_keeps_its_fields():
    state = answered(continuing(BULLETIN, VOZ) | {"succession.came_from#1": "separated"})
    assert written(state) == [
        ["780 07 $tVoz del valle$x9990-0017$w(ES-VgaRLPE)100234"],
        ["785 01 $aUnited States. Coast Guard$tBulletin"],
    ]
    assert state.proposals[1].record.fields[:-1] == read_text(VOZ)[0].fields


def test_a_record_that_gets_a_successor_is_closed():
    earlier = VOZ + "=260  \\\\$aAmurrio$c1999-\n=362  0\\$aN. 1 (marzo 1999)-\n"
    answers = {f"linking.{key}": answer for key, answer in continuing(BULLETIN, earlier).items()}
    answers |= {"changes.issues.last#link.1.1": "Número 84, diciembre 2019", "linking.relation.next#1": "done"}
    closed = finish(interview, answers).proposals[1]
    assert closed.record.value("008")[6:15] == "d19992019"
    assert lines(closed, "260", "362") == [
        "260 ## $aAmurrio$c1999-2019",
        "362 0# $aN. 1 (marzo 1999)-n. 84 (dic. 2019)",
    ]


def test_a_title_or_a_number_is_found_in_the_catalogue():
    context = SPANISH._replace(catalogue=OneRecord())
    by_title = answered(continuing("Aiara", "voz del valle") | {"items.found#earlier.1": "100234"}, context)
    assert written(by_title) == written(answered(continuing("Aiara", "9990-0017"), context))
    assert by_title.proposals[1].record.id == "100234"
    declined = answered(continuing("Aiara", "Voz de Ayala") | {"items.found#earlier.1": "none"}, context)
    assert written(declined)[0] == ["780 00 $tVoz de Ayala"]


def test_a_link_that_is_already_there_is_not_repeated():
    state = answered(continuing(VOZ + "=780  00$tAiara\n", "Aiara"))
    assert written(state)[0] == []
    assert "already has a 780" in state.notices[0].text.en


@pytest.mark.parametrize(
    ("answers", "reason"),
    [
        (continuing(VOZ, VOZ), "the record we started from"),
        (continuing(VOZ, VOZ + "\n" + BULLETIN), "holds 2"),
        (continuing(VOZ, "=LDR  00000nas a2200000 c 4500\n=001  7\n"), "no title"),
        (continuing(VOZ, "1138-347X"), "not in the catalogue"),
        (continuing(VOZ, "Aiara", **{"items.issn#earlier.1": "1138-3470"}), "should be X"),
        (continuing(VOZ, "Aiara", **{"items.issn#earlier.1": "9990-0017"}), "has its own"),
    ],
)
def test_an_unusable_answer_is_asked_again_with_the_reason(answers, reason):
    state = run(interview, {f"linking.{key}": answer for key, answer in answers.items()}, SPANISH)
    assert reason in state.error.en


def test_a_description_gets_its_links_and_is_told_the_other_side():
    def describe(talk):
        record = read_text(VOZ)[0]
        proposal = talk.propose("serial", Text.literal("serial"), record.leader, "rlpe")
        proposal.keep(record.fields)
        add_links(talk, proposal, "spa")

    answers = {"relation.kind#1": "earlier", "succession.came_from#1": "continued"}
    typed = answered(answers | {"succession.earlier#1": "El Aiara"}, script=describe)
    assert written(typed) == [["780 00 $tAiara"]]
    assert "785 00 $tVoz del valle$x9990-0017" in typed.notices[0].text.en
    in_hand = answered(answers | {"succession.earlier#1": BULLETIN}, script=describe)
    assert lines(in_hand.proposals[1], "785") == ["785 00 $tVoz del valle$x9990-0017$w(ES-VgaRLPE)100234"]


TYPED = {
    "issn": ["1138-347X", "0213-3024", "1132-9971", "0211-1306", "1234-5678"],
    "last": ["n. 84, dic. 2019", "1980", "hola"],
    "year": ["1995", "2001", "199"],
    "language": ["eng", "euskera", "swa", "klingonés"],
    "issue": ["26 (1998)", "Nº 3, marzo de 2020, p. 5-9", "31 de abril"],
    "value": ["nnas", "eng", "sp", "8474916674", "1138-347X", "{1} [sic] $5"],
}
TITLES = [
    "Aiara",
    "Aiara",
    "El correo {x} [sic]",
    "Memoria",
    "Kobie. Serie B, Física (CD-ROM)",
    "Hitza = Voz",
    VOZ,
    BULLETIN,
]


def typed(question, rng):
    name = question.key.partition("#")[0].rpartition(".")[2]
    return rng.choice(TITLES if question.kind == "record" else TYPED.get(name, ["Bizkaia", "Irun", "Acumula"]))


def test_random_walks_end_in_records_that_the_checkers_accept(tmp_path):
    records, seen = [], set()
    for seed in range(130):
        rng = random.Random(seed)
        context = CONTEXT._replace(
            profile=rng.choice(["", "", "marc21", "nc"]), catalogue=rng.choice([None, OneRecord()])
        )
        state = walk(interview, rng, typed, context)
        for proposal in state.proposals:
            links = proposal.record.all(*LINK_TAGS)
            seen |= {link.tag + link.indicators[1] * (link.tag in ("780", "785")) for link in links}
            assert all(link.values("tn") for link in links), seed
            assert proposal.record.first("580", "530") or all(link.indicators[0] == "0" for link in links), seed
            records.append(to_marc21(proposal.record, profile(proposal.profile))[0])
    succession = {f"780{n}" for n in range(8)} | {f"785{n}" for n in range(9)}
    assert seen == set(LINK_TAGS) - {"780", "785"} | succession
    path = tmp_path / "links.mrc"
    with path.open("wb") as file:
        write(records, "mrc", file)
    assert subprocess.run([tool("marcvalidate"), path], capture_output=True).stdout == b""
    assert subprocess.run([tool("marclint"), "--quiet", "--nostats", path], capture_output=True).stdout == b""
