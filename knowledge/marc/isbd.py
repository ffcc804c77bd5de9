"""A record for reading by eye, laid out as the RLPE manual's displays are."""

import re
from collections.abc import Iterable

from knowledge.marc.links import ABSYS_LINK, LINK_TAGS
from knowledge.marc.punctuation import bare, punctuate, stores_punctuation, without_mark
from knowledge.marc.record import Field, Record
from knowledge.profiles import Profile, cataloguing_language
from knowledge.shelf import RULES, wording

_INDENT = "   "

_SUBJECTS = ("600", "610", "611", "630", "648", "650", "651", "653", "655")
_OTHER_LANGUAGE = ("900", "901", "902", "903", "910", "911", "912", "913", "940", "941", "942", "943")


def display(record: Record, profile: Profile) -> str:
    # The profile may be only the user's own, and another library's 590 or 910 is not the RLPE's.
    is_rlpe = profile.practice == "rlpe" and not stores_punctuation(record)
    if record.leader[7:8] in ("m", "a") and not is_rlpe:
        from knowledge.books.card import run_on

        return run_on(record, profile)
    return "\n".join(_Display(record, cataloguing_language(record, profile), is_rlpe).lines())


def constant(field: Field, language: str) -> str:
    """The words that the field's indicator puts before it; empty where it has none."""
    data = RULES.load("output.constants")
    indicator = field.indicators[0 if field.tag in data["first_indicator"]["tags"] else 1]
    key = f"{field.tag}_{indicator.strip() or '#'}"
    return wording(f"output.constants.{key}", language) if key in data["wording"] else ""


def link_note(link: Field, label: str) -> str:
    """`En: Itsas memoria. -- 3 (2009)`, `Sustituye a: Egin = ISSN 1139-8590`."""
    stored = bare(link)
    names = _text(link, "astbc")
    areas = [*stored.values("dh"), *(f"({series})" for series in stored.values("k")), *stored.values("gmjvnruo")]
    number = re.sub(r"^ISSN:? ?", "", _plain(stored.get("x")))
    names = " = ".join(filter(None, [without_mark(names) if areas or number else names, number and f"ISSN {number}"]))
    body = _areas([names, *map(_plain, areas), *(f"ISBN {isbn}" for isbn in stored.values("z"))])
    relation = _plain(link.get("i")).rstrip(" :")
    return " ".join(filter(None, [f"{relation}:" if relation else label, body or " ".join(link.values("w"))]))


class _Display:
    def __init__(self, record: Record, language: str, is_rlpe: bool) -> None:
        self.record = record._replace(fields=tuple(field for field in record.fields if not field.is_control))
        self.language = language
        self.is_rlpe = is_rlpe

    def lines(self) -> list[str]:
        record = self.record
        heading = [self._heading(field) for field in record.all("100", "110", "111", "130")]
        uniform = [f"[{self._heading(field)}]" for field in record.all("240", "243") if field.indicators[0] != "0"]
        local = record.all(*_OTHER_LANGUAGE) if self.is_rlpe else []
        holdings = [f"{f.get('5')}: {_text(f, 'a')}" for f in record.all("999") if self.is_rlpe and f.get("5")]
        parts: list[tuple[str, Iterable[str]]] = [
            ("", heading),
            (_INDENT, uniform),
            (_INDENT * bool(heading), [self._description()]),
            (_INDENT, [self._physical(), *self._notes(), *self._numbers()]),
            ("", map(self._heading, record.all(*_SUBJECTS))),
            ("", map(self._heading, record.all("700", "710", "711", "730", "740"))),
            ("", self._variant_titles()),
            (_INDENT, self._links()),
            ("", map(self._heading, record.all("800", "810", "811", "830"))),
            ("", (_text(field, "ax") for field in record.all("080", "084"))),
            ("", map(self._heading, local)),
            ("", [*map(_address, record.all("856")), *holdings]),
        ]
        # Two thesauri often give the same heading; the RLPE's pairs are both shown even when they are alike.
        shown = [(margin, lines if self.is_rlpe else dict.fromkeys(lines)) for margin, lines in parts]
        return [margin + line for margin, lines in shown for line in lines if line]

    def _description(self) -> str:
        record = self.record
        numbering = [field for field in record.all("362") if self.is_rlpe or field.indicators[0] != "1"]
        editions = [_text(punctuate(field)) for field in record.all("250")]
        areas = [*map(_text, record.all("245")), *editions, *map(_text, record.all("254", "255", "256"))]
        return _areas([*areas, *(_text(field, "a") for field in numbering), *map(_text, self._imprints()[:1])])

    def _imprints(self) -> list[Field]:
        """The publisher's first; later publishers, printers and the like follow as notes."""
        return sorted(self.record.all("260", "264"), key=lambda f: f.tag == "264" and f.indicators[1] != "1")

    def _physical(self) -> str:
        series = [
            _text(field.with_subfields((c, f"ISSN {v}" if c == "x" else v) for c, v in field.subfields), "anpvx")
            for field in self.record.all("440", "490")
        ]
        return _areas([*map(_text, self.record.all("300")), " ".join(f"({one})" for one in series if one)])

    def _notes(self) -> list[str]:
        notes = [_text(field) for field in self.record.all("310", "321")]
        notes += [_text(f, "a") for f in self.record.all("362") if not self.is_rlpe and f.indicators[0] == "1"]
        notes += [_with_materials(field, _text(field)) for field in self._imprints()[1:]]
        for field in self.record.fields:
            is_private = field.tag in ("541", "542", "561", "583") and field.indicators[0] == "0"
            if field.tag.startswith("5") and not is_private:
                if field.tag == "590":
                    field = field._replace(indicators="0 " if self.is_rlpe and field.indicators[0] in "08" else "  ")
                notes.append(self._labelled(field, _with_materials(field, _text(field, with_address=True))))
        return notes

    def _numbers(self) -> list[str]:
        record = self.record
        lines = [self._labelled(field, number) for field in record.all("017") for number in field.values("a")]
        lines += [f"ISBN {_text(field, 'aqc')}" for field in record.all("020") if field.get("a")]
        keys = [_text(field, "ab") for field in record.all("222")]
        for number in filter(None, (field.get("a") for field in record.all("022"))):
            lines.append(f"ISSN {number} = {keys.pop(0)}" if keys else f"ISSN {number}")
        return lines

    def _variant_titles(self) -> list[str]:
        # A parallel title is already in the title area.
        shown = [f for f in self.record.all("246") if f.indicators[0] in "01" and f.indicators[1] != "1"]
        shown += [field for field in self.record.all("247") if field.indicators[1] == "0"]
        lines = []
        for field in shown:
            title = ", ".join(filter(None, [_text(field, "iabnpg"), field.get("f")]))
            lines.append(title if field.get("i") else self._labelled(field, title))
        return lines

    def _links(self) -> list[str]:
        links = self.record.all(*LINK_TAGS)
        merger = [link for link in links if link.tag == "785" and link.indicators[1] == "7"]
        lines = []
        for link in links:
            label = constant(link, self.language)
            if len(merger) > 1 and link is merger[-1]:
                label = wording("output.constants.to_form", self.language)
            # First indicator 1 leaves the saying to a 580. The RLPE still lists the title, as the way to its record.
            if link.indicators[0] != "1":
                lines.append(link_note(link, label))
            elif self.is_rlpe or not self.record.first("580", "530"):
                lines.append(link_note(link, "" if self.is_rlpe else label))
        return lines

    def _labelled(self, field: Field, content: str) -> str:
        label = constant(field, self.language)
        return f"{label} {content}" if label and content and not content.startswith(label[:-1]) else content

    def _heading(self, field: Field) -> str:
        is_subject = field.tag.startswith("6")
        main = field.with_subfields(s for s in field.subfields if not (is_subject and s[0] in "vxyz"))
        if self.is_rlpe:
            stored = bare(field)
            main = stored.with_subfields(s for s in stored.subfields if not (is_subject and s[0] in "vxyz"))
            field = stored
        name = _text(main, separator="; " if field.tag == "653" else " ")
        if self.is_rlpe and (dates := main.get("d")) and main.indicators[0] in "013" and field.tag[1:] in ("00", "42"):
            name = name.replace(f", {dates}", f" ({dates})", 1)
        subdivisions = field.values("vxyz") if is_subject else []
        return ("-" if self.is_rlpe else "--").join([name, *map(_plain, subdivisions)])


def _plain(value: str) -> str:
    return " ".join(ABSYS_LINK.sub("", value).split())


def _text(field: Field, codes: str = "", separator: str = " ", with_address: bool = False) -> str:
    """The field's words with their punctuation, without its control subfields."""
    hidden = "w" if with_address else "uw"
    shown = [s for s in field.subfields if (s[0] in codes if codes else s[0].isalpha() and s[0] not in hidden)]
    marked = punctuate(field.with_subfields(shown), closed=False)
    return _plain(separator.join(value for _, value in marked.subfields))


def _with_materials(field: Field, content: str) -> str:
    return f"{field.get('3').rstrip(' :')}: {content}" if field.get("3") and content else content


def _areas(areas: Iterable[str]) -> str:
    joined = ""
    for area in filter(None, areas):
        joined += (" -- " if joined.endswith(".") else ". -- ") + area if joined else area
    return joined


def _address(field: Field) -> str:
    words = " ".join(value.rstrip(" :") for value in field.values("3yz"))
    return ": ".join(filter(None, [words, " ".join(field.values("u"))]))
