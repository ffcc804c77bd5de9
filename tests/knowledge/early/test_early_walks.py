"""Whatever is answered, the conversation ends in valid records."""

import random
from contextlib import suppress

import pytest

from knowledge.checks.record import check_record
from knowledge.early import headings, notes, places, spelling, trade, trade_names
from knowledge.early.interview import describe
from knowledge.early.sameness import interview as sameness
from knowledge.early.standard import to_marc21
from knowledge.profiles import profile
from knowledge.text import InputError, clean
from tests.support import walk

IMPRINTS = [
    "En Madrid : por Juan de la Cuesta : a costa de Francisco de Robles, 1605",
    "Lugduni : apud Guilielmum Rouillium, M.D.LXXII",
    "En Çaragoça : por la viuda de Pedro Verges",
    "Por Melchor Sanchez y a su costa, 1660",
    "Antuerpiae ; Parisiis : sumptibus Ioannis Moreti, 1610-1615",
    "Burgos, IX Kal. Iun. 1501",
    "En Villaoscura",
    "1632",
    "En Madrid : por Juan de la Cuesta, DMLII",
]
NAMES = [
    "Vega, Lope de, 1562-1635",
    "Felipe IV, Rey de España",
    "Gonzalo de Berceo",
    "Mercedarios",
    "Concilio de Trento",
]
TYPED = {
    "front": IMPRINTS,
    "colophon": IMPRINTS,
    "found": IMPRINTS,
    "title": ["La caida para leuantarse ; El ciego", "AISOPOU MYTHOI = Fabulae", "Señor. dize {0} [sic] $a / por Iuan"],
    "extent": ["[8], 200 p., [2] h. de lám.", "3 v.", "P. +23-83", "863 [i.e. 862] p.", "muchas"],
    "signatures": ["¶4, A-Z8/4", "A-Z", "[ ]2, A-N8"],
    "height": ["9", "15", "20,5", "33 cm"],
    "estimate": ["1620", "[16--?]", "entre 1520 y 1545"],
    "years": ["1598", "1598-1600", "21 de julio de 1598"],
    "later_year": ["1829"],
    "held": ["t. 1\nt. 2-3", "[v.] 2 ; h. 1-380", "t. 1, pt. 1\nt. 2"],
    "other_languages": ["grc\nlat", "fre"],
    "intermediate": ["fre"],
    "lawyers": NAMES,
}


def typed(asked, rng):
    name = asked.key.partition("#")[0].rpartition(".")[2]
    if name in TYPED:
        return rng.choice(TYPED[name])
    if asked.complete == "names" and name != "entry" and rng.random() < 0.7:
        return rng.sample(NAMES, rng.randint(1, 4)) if asked.kind == "lines" else rng.choice(NAMES)
    return asked.default or (asked.example.es if asked.example else "Pérez, Juan")


@pytest.mark.parametrize("seed", range(42))
def test_a_random_walk_ends_in_valid_records(seed):
    rng = random.Random(seed)
    # Newssheets are the serials' own walk.
    state = walk(describe if seed % 7 else sameness, rng, typed, answers={"early.minor.periodic": "no"})
    assert state.proposals or state.pinned
    for proposal in state.proposals:
        standard, _ = to_marc21(proposal.record)
        for record, name in ((proposal.record, "bne"), (standard, "marc21")):
            assert [found for found in check_record(record, profile(name)) if found.severity == "error"] == []
        assert to_marc21(standard) == (standard, [])


@pytest.mark.parametrize(
    "read",
    [
        *headings.READERS.values(),
        headings.any_name,
        headings.subject,
        headings.uniform_title,
        headings.ruler,
        notes.read_reference,
        places.read_place,
        lambda typed: [
            trade_names.proposed_headings(phrase)
            for one in trade.read_imprint(typed).agents
            for phrase in trade_names.people_in(one.phrase)
        ],
        lambda typed: spelling.modernise(typed, "spa"),
    ],
)
def test_damaged_names_and_imprints_are_read_or_refused(read):
    rng = random.Random(1)
    samples = [*IMPRINTS, *NAMES, "Amberes, Bélgica", "Urbano VIII, 1623-1644", "Moneda -- España|yS.XVII"]
    pieces = [*"[]()|,;:.-{}İß", " : ", " ; ", ", ", " -- ", "|a", "|d", " y ", "por "]
    accepted = 0
    for _ in range(600):
        sample = rng.choice(samples)
        for _ in range(rng.randint(1, 3)):
            at = rng.randint(0, len(sample))
            sample = sample[:at] + rng.choice(pieces) + sample[at + rng.choice([0, 2, 99]) :]
        with suppress(InputError):
            read(clean(sample))
            accepted += 1
    assert accepted
