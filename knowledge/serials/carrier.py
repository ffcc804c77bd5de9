"""The fields that only an electronic serial or a microform has: 007, 256, 516 and 538."""

from knowledge.interview.question import UNKNOWN
from knowledge.marc.record import control, field
from knowledge.serials.addresses import ask_addresses
from knowledge.serials.fixed import by_position
from knowledge.serials.phrasing import option_label
from knowledge.serials.serial import Serial


def describe_carrier(serial: Serial) -> tuple[str, str]:
    """Gives what the carrier adds to the 300: its other details and its dimensions."""
    if serial.is_electronic:
        return _electronic(serial)
    return _microform(serial) if serial.medium["family"] == "microform" else ("", "")


def _electronic(serial: Serial) -> tuple[str, str]:
    talk, medium = serial.talk, serial.medium
    features = talk.many("serials.carrier.features")
    colour = "c" if "colour" in features else "a" if "one_colour" in features else "b"
    if {"colour", "one_colour"} <= set(features):
        colour = "m"
    sound, formats = "a" if "sound" in features else " ", "m" if "formats" in features else "a"
    parts = [("00-01", "c" + medium["material"], "carrier"), ("03", colour, "colour"), ("04", medium["size"], "size")]
    detail = by_position([*parts, ("05", sound, "sound"), ("09", formats, "formats")])
    codes = f"c{medium['material']} {colour}{medium['size']}{sound}|||{formats}||||"
    serial.add(control("007", codes), "carrier.electronic", detail)
    serial.note("256", serial.words("carrier.data"), "carrier.file")
    content = talk.choice("serials.carrier.content", assume="text")
    serial.note("516", serial.words(f"carrier.{content}"), "carrier.content")
    if serial.carrier == "online":
        serial.add(field("538", "#2", ("a", "Internet")), "carrier.system")
        ask_addresses(serial)
        return "", ""
    if requirements := talk.text("serials.carrier.requirements"):
        serial.add(field("538", "#1", ("a", requirements)), "carrier.system")
    return serial.words("imprint.colour") if "colour" in features else "", medium.get("dimensions", "")


def _microform(serial: Serial) -> tuple[str, str]:
    talk, material = serial.talk, serial.medium["material"]
    polarity = talk.choice("serials.carrier.polarity")
    gauge = talk.choice("serials.carrier.gauge", only=serial.medium["gauges"]).replace(UNKNOWN, "u")
    colour = talk.choice("serials.carrier.film_colour")
    generation = talk.choice("serials.carrier.generation").replace(UNKNOWN, "|")
    sign = {"positive": "a", "negative": "b"}.get(polarity, "u")
    parts = [("00-01", f"h{material}", "carrier"), ("03", sign, "polarity"), ("04", gauge, "size")]
    detail = by_position([*parts, ("09", colour, "colour"), ("11", generation, "generation")])
    serial.add(control("007", f"h{material} {sign}{gauge}|   {colour}|{generation}|"), "carrier.microform", detail)
    return (
        "" if polarity == UNKNOWN else serial.words(f"carrier.{polarity}"),
        "" if gauge == "u" else option_label("serials.carrier.gauge", gauge).es,
    )
