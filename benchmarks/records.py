"""Synthetic serial records, the same for a given seed: `python -m benchmarks.records COUNT FILE`.

Titles mix a few very common Spanish and Basque words with a long tail of invented ones, as a real catalogue does.
"""

import random
import sys
from collections.abc import Iterator
from pathlib import Path

from knowledge.marc.formats import write
from knowledge.marc.record import Record, control, field

KINDS = {
    "spa": ["Boletín", "Revista", "Anuario", "Cuadernos", "Memoria", "Estudios", "Informe", "Gaceta", "Anales"],
    "baq": ["aldizkaria", "urtekaria", "txostena", "koadernoak", "buletina", "berripapera", "azterlanak"],
}
TOPICS = {
    "spa": ["educación", "historia", "economía", "música", "información", "montaña", "estadística", "bibliografía"],
    "baq": ["hezkuntza", "historia", "ekonomia", "musika", "informazio", "mendi", "estatistika", "bibliografia"],
}
PLACES = ["Bilbao", "Donostia", "Vitoria-Gasteiz", "Iruña", "Oñati", "Amurrio", "Madrid", "Logroño"]
FREQUENCIES = {"a": "Anual", "f": "Semestral", "q": "Trimestral", "m": "Mensual"}
SYLLABLES = [onset + vowel for onset in [*"bcdfglmnprstz", "tx", "br", "ch", "k", "ñ"] for vowel in "aeiou"]
RARE_WORDS = 150_000
LEADER = "00000nas a2200000 i 4500"


def rare_word(rng: random.Random) -> str:
    number = len(SYLLABLES) + int(RARE_WORDS * rng.random() ** 2) * 7919 % len(SYLLABLES) ** 4
    word = ""
    while number:
        number, syllable = divmod(number, len(SYLLABLES))
        word += SYLLABLES[syllable]
    return word + ("", "l", "n", "r")[len(word) % 4]


def title(rng: random.Random, language: str) -> str:
    kind, topic, name = rng.choice(KINDS[language]), rng.choice(TOPICS[language]), rare_word(rng).capitalize()
    if language == "baq":
        return rng.choice([f"{name}ko {topic} {kind}", f"{name} {rare_word(rng)} {kind}", f"{name} {rare_word(rng)}"])
    return rng.choice(
        [f"{kind} de {topic} de {name}", f"{kind} de {topic} y {rare_word(rng)} de {name}", f"{name} {rare_word(rng)}"]
    )


def issn(number: int) -> str:
    digits = f"{1_000_000 + number:07}"
    check = -sum(int(digit) * weight for digit, weight in zip(digits, range(8, 1, -1), strict=True)) % 11
    return f"{digits[:4]}-{digits[4:]}{'0123456789X'[check]}"


def serial(rng: random.Random, number: int, language: str, titles: dict[int, str]) -> Record:
    """`titles` has this record's title, and those of the records it continues or is continued by."""
    place, topic, frequency = rng.choice(PLACES), rng.choice(TOPICS["spa"]), rng.choice(list(FREQUENCIES))
    body = f"Asociación {rare_word(rng).capitalize()}"
    closed = number + 1 in titles
    start = rng.randint(1950, 1980) if closed else rng.randint(1990, 2020)
    end = str(start + 9) if closed else ""
    fixed = f"200115{'d' if closed else 'c'}{start}{end or 9999}sp {frequency}r p       0   b0{language} d"
    links = [
        field(tag, "00", ("t", titles[other]), ("x", issn(other)), ("w", f"(XX-Bench){other}"))
        for tag, other in (("780", number - 1), ("785", number + 1))
        if other in titles
    ]
    fields = [
        control("001", str(number)),
        control("003", "XX-Bench"),
        control("005", "20200115093000.0"),
        control("008", fixed),
        field("022", "##", ("a", issn(number))),
        field("035", "##", ("a", f"(OCoLC){7_000_000 + number}")),
        field("040", "##", ("a", "DLC"), ("b", "spa"), ("c", "DLC")),
        field("080", "##", ("a", f"{rng.randint(1, 999)}(460.15)(05)")),
        field("222", "#0", ("a", titles[number])),
        field("245", "00", ("a", f"{titles[number]} :"), ("b", f"publicación de {topic} /"), ("c", f"{body}.")),
        field("260", "##", ("a", f"{place} :"), ("b", f"{body},"), ("c", f"{start}-{end and end + '.'}")),
        field("300", "##", ("a", "v. :"), ("b", "il. ;"), ("c", f"{rng.randint(21, 42)} cm")),
        field("310", "##", ("a", FREQUENCIES[frequency])),
        field("336", "##", ("a", "texto"), ("b", "txt"), ("2", "rdacontent")),
        field("337", "##", ("a", "sin mediación"), ("b", "n"), ("2", "rdamedia")),
        field("338", "##", ("a", "volumen"), ("b", "nc"), ("2", "rdacarrier")),
        field("362", "0#", ("a", f"N. 1 ({start})-{end and f'n. 40 ({end})'}")),
        field("500", "##", ("a", "Título tomado de la cubierta.")),
        field("650", "#4", ("a", topic.capitalize()), ("z", place), ("v", "Publicaciones periódicas.")),
        field("651", "#4", ("a", place), ("x", "Historia.")),
        field("710", "2#", ("a", f"{body}.")),
        *links,
        field("856", "41", ("u", f"https://example.org/serials/{number}")),
    ]
    return Record(LEADER, tuple(fields))


def records(count: int, seed: int = 1) -> Iterator[Record]:
    """About a fifth are in pairs, one continuing the other."""
    rng = random.Random(seed)
    number = 1
    while number <= count:
        language = rng.choice(["spa", "spa", "baq"])
        size = 2 if rng.random() < 0.1 and number < count else 1
        titles = {number + later: title(rng, language) for later in range(size)}
        yield from (serial(rng, member, language, titles) for member in titles)
        number += size


def write_file(path: str | Path, count: int, format: str = "mrc") -> None:
    with open(path, "wb") as stream:
        write(records(count), format, stream)


if __name__ == "__main__":
    write_file(sys.argv[2], int(sys.argv[1]))
