"""The physical description (300), and material that comes with the issues."""

import math
import re
from functools import partial

from knowledge.marc.record import field
from knowledge.serials.carrier import describe_carrier
from knowledge.serials.serial import Serial
from knowledge.shelf import RULES, text
from knowledge.text import InputError, fold

TALLEST = 120
_MEASURE = re.compile(r"([0-9]{1,5}(?:[.,'][0-9]{1,3})?)(?: ?(?:cm|mm)?\.? ?[x×] ?([0-9]{1,5}(?:[.,'][0-9]{1,3})?))?")


def read_size(typed: str, language: str) -> tuple[str, str]:
    """`29,7 il.` gives `il.` and `30 cm`."""
    words = fold(typed)
    measure = _MEASURE.search(words)
    if not measure:
        raise InputError(text("serials.imprint.no_height"))
    scale = 10 if re.search(r"(?<![a-z])mm\b", words) else 1
    height, width = (math.ceil(float(re.sub("[,']", ".", side or "0")) / scale) for side in measure.groups())
    if not 0 < height <= TALLEST or width > TALLEST:
        raise InputError(text("serials.imprint.odd_height", height=max(height, width)))
    rest = f"{words[: measure.start()]} {words[measure.end() :]}"
    return _illustrations(rest, language), f"{height} x {width} cm" if width >= height else f"{height} cm"


def _illustrations(typed: str, language: str) -> str:
    data = RULES.load("serials.imprint")["illustrations"]
    words = [word for word in re.findall(r"[^\W_]+", typed) if word not in data["ignored"]]
    if set(words) & set(data["negations"]):
        return ""
    terms = []
    for word in words:
        term = next((term for term in data["terms"] if word.startswith(tuple(term["typed"]))), None)
        if term is None:
            known = ", ".join(term[language] for term in data["terms"])
            raise InputError(text("serials.imprint.odd_illustration", word=word, terms=known))
        if term.get("alone"):
            return str(term[language])
        terms.append(term[language])
    return ", ".join(dict.fromkeys(terms))


def _count(typed: str) -> int:
    found = re.fullmatch(r"([0-9]{1,6})(?: ?[^\W\d]+\.?)?", typed)
    if not found or not int(found[1]):
        raise InputError(text("serials.imprint.not_a_count"))
    return int(found[1])


def _pages(typed: str) -> str:
    if len(pages := re.findall("[0-9]+", typed)) != 2:
        raise InputError(text("serials.imprint.not_pages"))
    return ", ".join(pages)


def ask_physical(serial: Serial) -> None:
    details, dimensions = describe_carrier(serial)
    if serial.carrier == "paper":
        details, dimensions = serial.talk.parsed(
            "serials.imprint.size", partial(read_size, language=serial.language)
        ) or ("", "")
    # A web site or an online database has no units to count.
    if not (serial.is_integrating and serial.carrier == "online"):
        description = field("300", "##", ("a", _extent(serial)), ("b", details), ("c", dimensions))
        serial.put("300", description, "imprint.physical")


def _extent(serial: Serial) -> str:
    talk, run = serial.talk, serial.run
    unit, one, many = serial.medium["extent"][serial.language]
    count = None
    if run.status == "ceased" and serial.carrier != "online":
        count = talk.parsed(
            "serials.imprint.count",
            _count,
            assume="1" if run.ending == "only" else None,
            default=_issues_numbered(serial),
        )
    extent = f"{count} {one if count == 1 else many}" if count else unit
    if serial.kind == "loose_leaf":
        return serial.words("imprint.loose_leaf", extent=extent)
    if serial.relation == "tete_beche" and count == 1 and serial.carrier == "paper":
        pages = talk.parsed("serials.imprint.pages", _pages)
        return serial.words("imprint.pages", extent=extent, pages=pages) if pages else extent
    return extent


def _issues_numbered(serial: Serial) -> str | None:
    """How many issues one unbroken sequence of numbers makes. Double numbers may make it fewer."""
    first, last = serial.run.first, serial.run.last
    if first and last and len(first.levels) == len(last.levels) == 1 and first.levels < last.levels < (1000,):
        return str(last.levels[0] - first.levels[0] + 1) if serial.carrier == "paper" else None
    return None


def close_physical(serial: Serial) -> None:
    """Count the units of a serial that turns out to have ceased."""
    if description := serial.field("300"):
        counted = description.with_subfields((("a", _extent(serial)), *description.subfields[1:]))
        serial.put("300", counted, "imprint.physical")


def ask_accompanying(serial: Serial) -> None:
    talk = serial.talk
    if (description := serial.field("300")) and (material := talk.lines("serials.imprint.accompanying")):
        serial.put(
            "300", description.with_subfields((*description.subfields, ("e", " + ".join(material)))), "imprint.physical"
        )
    for kind in talk.many("serials.imprint.separate"):
        serial.add(field("777", "08", ("n", serial.words(f"imprint.{kind}"))), "imprint.separate")
