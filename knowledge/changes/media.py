"""Which medium a record is for, and the words and fields of another one."""

from datetime import date

from knowledge.changes.change import Change, Medium
from knowledge.linking.carriers import carrier_shown, qualifier
from knowledge.marc.record import Field, Record, control, field
from knowledge.shelf import RULES, Data, wording
from knowledge.titles.split import carrier
from knowledge.titles.statements import medium_of


def _standard(name: str) -> Data:
    found: Data = RULES.load("changes.media")["carriers"][name]
    return found


def _local(name: str) -> Data:
    found: Data = RULES.load("serials.carrier")["carriers"][name]
    return found


def carrier_of(record: Record) -> str:
    """The likeliest, where the record does not show it."""
    shown = carrier_shown(record)
    if shown and shown != "braille":
        return shown
    return {"s": "online", "q": "cd_rom"}.get(record.value("008")[23:24], "paper")


def name_in_a_title(name: str) -> str:
    return qualifier(name, "spa")


def is_a_medium(statement: str) -> bool:
    """For "Ed. impresa", which looks like an edition statement."""
    return bool(carrier(statement))


def medium_in_titles(change: Change) -> Medium | None:
    """From "Directorio (CD-ROM)" and "Directorio (Memoria USB)". None also where a name is as vague as "electronic"."""
    if not any(found.part == "medium" and found.is_surely_major for found in change.comparison.differences):
        return None
    names = {its["typed"]: name for name, its in RULES.load("changes.media")["carriers"].items()}
    typed = map(medium_of, (change.comparison.old, change.comparison.new))
    old, new = (names.get(carrier(medium) if medium else "print") for medium in typed)
    return Medium(old, new) if old and new and old != new else None


def version_label(name: str) -> str:
    return str(_standard(name)["version"])


def form_code(name: str, is_local: bool) -> str:
    return str((_local(name) if is_local else _standard(name))["form"])


def is_electronic(name: str) -> bool:
    return bool(_local(name)["family"] == "electronic")


def designation(name: str, language: str) -> str:
    """245 $h."""
    family = _local(name)["family"]
    return "" if family == "paper" else wording(f"serials.carrier.{family}", language)


def carrier_fields(medium: Medium, language: str, is_local: bool, with_rda_types: bool, today: date) -> list[Field]:
    name, standard, local = medium.new, _standard(medium.new), _local(medium.new)
    extent = local["extent"][language][0] if language in local["extent"] else standard["extent"]
    fields = [field("300", "##", ("a", extent), ("c", local.get("dimensions", "")))]
    if name != "paper":
        fields.append(
            control("007", f"{standard['physical']} ".ljust(14 if local["family"] == "electronic" else 13, "|"))
        )
    if with_rda_types:
        for tag, kind in (("337", "media"), ("338", "carrier")):
            term, code = standard[kind]
            fields.append(field(tag, "##", ("a", term if language == "eng" else ""), ("b", code), ("2", f"rda{kind}")))
    if is_local and local["family"] == "electronic":
        fields.append(field("256", "##", ("a", wording("serials.carrier.data", language))))
        fields.append(field("516", "##", ("a", wording("serials.carrier.text", language))))
    if is_local and name == "online":
        seen = {"year": today.year, "month": f"{today.month:02}", "day": f"{today.day:02}"}
        fields.append(field("538", "#2", ("a", "Internet")))
        fields.append(field("594", "##", ("a", wording("changes.media.title_screen", language, **seen))))
    if medium.address:
        label = wording("serials.forms.link_publication", language) if is_local else ""
        fields.append(field("856", "40", ("u", medium.address), ("y", label)))
    return fields
