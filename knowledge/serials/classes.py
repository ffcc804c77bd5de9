"""Classification: the UDC (080) and other schemes, chiefly HABE's (084)."""

import re
from functools import partial

from knowledge.interview.question import Option
from knowledge.marc.codes import language_code
from knowledge.marc.record import field
from knowledge.serials.places import known_place
from knowledge.serials.serial import Serial
from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text, fold


def _auxiliary(found: re.Match[str], language: str) -> str:
    place = known_place(found[1])
    if place is None or not place.udc:
        raise InputError(text("serials.classes.unknown_place", place=found[1]))
    return f"({place.udc}{'' if place.is_territory else place.baq if language == 'baq' else place.spa})"


def read_udc(typed: str, language: str, is_electronic: bool) -> str:
    auxiliaries = RULES.load("serials.classes")["auxiliaries"]
    number = re.sub("[“”]", '"', typed.replace("’", "'"))
    if not re.match(r"[0-9(\[]", number) or number.count("(") != number.count(")"):
        raise InputError(text("serials.classes.not_udc", typed=typed))
    number = re.sub(r"\(([^\W\d_][^()]*)\)", partial(_auxiliary, language=language), number)
    # Only the words of a name keep their spaces: (460.154Bidasoa Beherea).
    number = re.sub(r"(?<![^\W\d_]) | (?![^\W\d_])", "", number)
    for unused in auxiliaries["not_used"]:
        number = number.replace(unused, "")
    if not number:
        raise InputError(text("serials.classes.only_serial", typed=typed))
    needs_form = is_electronic and "(0.034" not in number
    return number + auxiliaries["electronic"] if needs_form else number


def ask_udc(serial: Serial) -> None:
    usual = [RULES.load("serials.classes")["auxiliaries"]["newspaper"]] if serial.kind == "newspaper" else None
    numbers = serial.talk.lines(
        "serials.classes.udc",
        lambda typed: (typed, read_udc(typed, serial.language, serial.is_electronic)),
        default=usual,
    )
    relations: list[list[str]] = []
    for typed, number in numbers:
        relation = sorted(number.replace("(0.034)", "").split(":"))
        if relation in relations and len(relation) > 1:
            serial.talk.notice(text("serials.classes.reversed", number=number), "serials.classes.udc", "quiet")
            continue
        relations.append(relation)
        detail = text("serials.classes.tidied", typed=typed) if typed != number else None
        serial.add(field("080", "1#", ("a", number)), "classes.udc", detail)


def _habe() -> dict[str, str]:
    data = RULES.load("serials.habe")
    return {**data["linguistics"], **data["teaching"]}


def _find_class(typed: str) -> tuple[str, list[Option]]:
    """A code as it stands, or the HABE classes that a word leads to."""
    if re.search("[0-9]", typed):
        return re.sub(r"^[a-i](?=[0-9])", lambda letter: letter[0].upper(), typed.replace(" ", "")), []
    words = fold(typed).split()
    found = [
        Option(code, Text.literal(f"{code} {caption}"))
        for code, caption in _habe().items()
        if all(word in fold(caption) for word in words)
    ]
    if not found:
        raise InputError(text("serials.classes.no_class", typed=typed))
    return "", found


def ask_other_classes(serial: Serial) -> None:
    talk = serial.talk
    for n, (code, found) in enumerate(talk.lines("serials.classes.search", _find_class), 1):
        if found:
            code = talk.choice("serials.classes.pick", n=n, options=tuple(found))
            if code[0].isdigit():
                code = talk.required("serials.classes.taught", language_code, n=n) + code
        caption = _habe().get(re.sub("^[a-z]{3}|[a-z]{3}$", "", code))
        serial.add(field("084", "##", ("a", code)), "classes.other", Text.literal(caption) if caption else None)
