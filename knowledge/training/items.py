"""Invented items for whole cases. Each model record is built here, not by the interview: the tests compare the two."""

from collections.abc import Iterator, Sequence
from itertools import count

from knowledge.interview.question import Answer
from knowledge.marc.record import Field, control, field
from knowledge.shelf import RULES, text
from knowledge.training.case import Case
from knowledge.training.chance import Chance
from knowledge.training.course import dealt
from knowledge.training.material import fill, people, setting, stock
from knowledge.training.serial import magazine
from knowledge.training.topics.imprint import dotted_year
from knowledge.training.topics.signatures import ALPHABET


def cases(topics: Sequence[str], seed: int) -> Iterator[Case]:
    for number, topic in zip(count(1), dealt(topics, f"{seed}/cases")):
        yield {"serial-case": _magazine, "early-case": _early_book, "book-case": _book}[topic](
            Chance(f"{seed}/{number}")
        )


def _case(topic: str, page: list[str], model: list[Field], built: dict[str, Answer], **slots: object) -> Case:
    data = RULES.entry("case", f"training.cases.{topic}")
    return Case(
        topic,
        tuple(filter(None, page)),
        text(f"training.cases.{topic}", **slots),
        tuple(found for found in model if found.data or found.subfields),
        data["rules"],
        tuple(data["unwanted"]),
        built=built,
    )


def _magazine(chance: Chance) -> Case:
    item = magazine(chance, bilingual=chance.between(1, 3) == 1)
    issue = f"Número 1, {item.month[0]} de {item.year}"
    numbers = [f"D.L.: {item.province}-{item.deposit}/{item.year}", f"ISSN {item.issn}"]
    height = f"{item.height - 1},{chance.between(2, 8)}"
    page = [
        item.title,
        item.parallel or item.subtitle,
        f"{issue} · {item.frequency[0]}",
        f"Edita: {item.publisher} · {item.town}",
        " · ".join(numbers),
    ]
    rest = f" = {item.parallel}" if item.parallel else f" : {item.subtitle}" if item.subtitle else ""
    built: dict[str, Answer] = {
        "title": item.title + rest,
        "issue": issue,
        "frequency": item.frequency[1],
        "numbers": numbers,
        "place": item.town,
        "publisher": item.publisher,
        "height": height,
    }
    model = [
        *item.fields().values(),
        field("546", "##", ("a", "Texto en castellano" if item.parallel else "")),
        field("594", "##", ("a", "Tít. tomado de la cub.")),
    ]
    return _case("serial-case", page, model, built, height=height)


def _early_book(chance: Chance) -> Case:
    author, printer, publisher = people(chance, 3, "early")
    title = f"{chance.pick(stock('early_titles'))} {chance.pick(stock('early_subjects'))}"
    town, year = chance.pick(stock("early_towns")), chance.between(1560, 1699)
    statement = f"{chance.pick(('compuesto por', 'escrito por', 'por'))} {' '.join(author)}"
    prints, pays = f"por {' '.join(printer)}", f"a costa de {' '.join(publisher)}"
    in_colophon = chance.toss()
    front = [pays] if in_colophon else [prints, pays]
    # Horizontal chain lines at this height make a quarto; vertical ones at that, an octavo.
    format_, size, lines, height = chance.pick((("4º", 4, "horizontal", 20), ("8º", 8, "vertical", 15)))
    gatherings = chance.between(10, 23)
    extent, signatures = f"[4], {gatherings * size} h.", f"¶4, A-{ALPHABET[gatherings - 1]}{size}"
    model = [
        control("008", f"000000s{year}    sp            000 0 spa d"),
        field("100", "1#", ("a", _inverted(author))),
        field("245", "10", ("a", title), ("c", statement)),
        field(
            "260",
            "##",
            ("a", f"En {town}"),
            *(("b", name) for name in front),
            ("c", str(year)),
            ("f", prints * in_colophon),
        ),
        field("300", "##", ("a", extent), ("c", format_)),
        field("596", "##", ("a", "Colofón" * in_colophon)),
        field("597", "##", ("a", f"Sign.: {signatures}")),
        field("700", "1#", ("a", _inverted(printer)), ("e", "impresor")),
        field("700", "1#", ("a", _inverted(publisher)), ("e", "editor")),
        field("752", "##", ("a", "España"), ("d", town)),
    ]
    built: dict[str, Answer] = {
        "title": title,
        "statement": statement,
        "author": [_inverted(author)],
        "front": f"En {town} : {' : '.join(front)}, {dotted_year(year)}",
        "colophon": prints * in_colophon,
        "extent": extent,
        "signatures": signatures,
        "lines": lines,
        "height": str(height),
    }
    colophon = text("training.cases.colophon", words=prints) if in_colophon else text("training.cases.no_colophon")
    page = [title, statement, f"En {town}, {front[0]}", *front[1:], f"Año {dotted_year(year)}"]
    seen = {"extent": extent, "signatures": signatures, "height": height, "lines": text(f"training.cases.{lines}")}
    return _case("early-case", page, model, built, colophon=colophon, **seen)


def _book(chance: Chance) -> Case:
    slots = setting(chance)
    authors = people(chance, chance.between(1, 2), "modern")
    article, rest = chance.pick(stock("books"))
    subtitle = chance.pick(stock("book_subtitles"))
    year, pages, height = chance.between(1975, 2020), chance.between(96, 480), chance.between(17, 27)
    names = ", ".join(" ".join(author) for author in authors)
    ordinal, edition = chance.pick(stock("editions"))
    model = [
        control("008", f"000000s{year}    sp           |||| ||spa d"),
        field("100", "1#", ("a", f"{_inverted(authors[0])}.")),
        field(
            "245",
            f"1{len(article)}",
            ("a", f"{article}{fill(rest, slots)} :"),
            ("b", f"{subtitle} /"),
            ("c", f"{names}."),
        ),
        field("250", "##", ("a", edition)),
        field("260", "##", ("a", f"{slots['town']} :"), ("b", f"{slots['name']},"), ("c", f"{year}.")),
        field("300", "##", ("a", f"{pages} p. ;"), ("c", f"{height + 1} cm.")),
        *(field("700", "1#", ("a", f"{_inverted(author)}.")) for author in authors[1:]),
    ]
    title, measured = fill(article + rest, slots), f"{height},{chance.between(1, 8)}"
    built: dict[str, Answer] = {
        "has": ["edition"] if edition else [],
        "title": f"{title} : {subtitle}",
        "names": names,
        "headings": " ; ".join(map(_inverted, authors)),
        "edition": ordinal,
        "imprint": f"{slots['town']} : {slots['name']}, {year}",
        "pages": str(pages),
        "height": measured,
    }
    page = [names, title, subtitle, ordinal, f"{slots['name']} · {slots['town']}, {year}"]
    return _case("book-case", page, model, built, pages=pages, height=measured)


def _inverted(person: tuple[str, str]) -> str:
    return f"{person[1]}, {person[0]}"
