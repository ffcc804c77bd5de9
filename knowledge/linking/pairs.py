"""Publications that stand side by side, or one within the other: every linking field but 780 and 785."""

import re

from knowledge.decision import table
from knowledge.interview.question import Option
from knowledge.interview.talk import Talk
from knowledge.linking.details import Written
from knowledge.linking.items import Cast
from knowledge.linking.sides import Side, look_alike
from knowledge.linking.versions import Pair, editions, language_of, other_forms
from knowledge.marc import codes
from knowledge.marc.links import link_title
from knowledge.marc.record import field
from knowledge.notation.numbering import parse_issue
from knowledge.shelf import RULES, text, wording
from knowledge.text import Text

_SUPPLEMENT_NOTES = ("has_supplement", "has_supplements", "some_supplement", "some_supplements", "supplements_apart")
_PAGES = re.compile(r"(?:^|, ?)(?:(?:pp?|p[aá]gs?|or)\. ?[0-9].*|[0-9-]+\.? or\.)$", re.IGNORECASE)


def relate(cast: Cast, this: Side, kind: str, n: int) -> list[Written]:
    talk = cast.talk
    slots = {"this": this.name}
    has_roles = kind in ("supplement", "translation", "part", "series", "issued_with")
    role = talk.choice(f"linking.pairs.{kind}", n=n, slots=slots) if has_roles else "upper"
    if role == "unnamed":
        return _unnamed_supplement(talk, this, n)
    if kind == "issued_with" and role != "upper":
        return _annexes(cast, this, role, n)
    if role == "simultaneous":
        kind, role = "edition", "language"
    row = table("linking.relation.fields").decide(kind=kind)
    level = "m" if kind == "part" and role == "upper" else "s"
    other = cast.ask("linking.pairs.other", str(n), level, slots=slots)
    upper, lower = (other, this) if role in ("lower", "single_issue") else (this, other)
    down, _, up = row.then.partition(" / ")
    pair = Pair(talk, n, upper, lower, down, up, row.rule)
    if kind == "edition":
        return editions(
            pair, talk.choice("linking.pairs.edition", n=n, assume="language" if role == "language" else None)
        )
    if role == "single_issue":  # no supplement, so its link is shown as "parent"
        return [Written.add(upper, down, "0#", lower, row.rule), Written.add(lower, up, "00", upper, row.rule)]
    return _WRITERS.get(kind, _plain)(pair)


def _plain(pair: Pair) -> list[Written]:
    if look_alike(pair.upper, pair.lower):
        pair.talk.notice(text("linking.pairs.alike", title=pair.upper.name), "linking.pairs.same_title", "warning")
    written = [Written.add(pair.upper, pair.down, "0#", pair.lower, pair.rule)]
    return written + ([Written.add(pair.lower, pair.up, "0#", pair.upper, pair.rule)] if pair.up else [])


def _unnamed_supplement(talk: Talk, this: Side, n: int) -> list[Written]:
    def worded(note: str) -> str:
        if this.language == "eng":
            return str(RULES.load("linking.notes")["english"]["supplements"][note])
        return wording(f"serials.collection.{note}", this.language)

    options = tuple(Option(note, Text.literal(worded(note))) for note in _SUPPLEMENT_NOTES)
    chosen = talk.choice("linking.pairs.supplement_note", n=n, options=options)
    this.note("525", worded(chosen), "linking.relation.unnamed_supplement")
    return []


def _annexes(cast: Cast, this: Side, medium: str, n: int) -> list[Written]:
    note = field("777", "08", ("n", wording(f"linking.notes.annexes_{medium}", this.language)))
    this.proposal.add(note, "linking.relation.annexes")
    annex = cast.ask_optional("linking.pairs.annex", str(n), "m")
    return [Written.add(annex, "773", "0#", this, "linking.relation.annexes")] if annex else []


def _translation(pair: Pair) -> list[Written]:
    original, translation = pair.upper, pair.lower
    extra = []
    if original.follows_rlpe:
        code = language_of(pair.talk, translation, str(pair.n))
        names = codes.language_name(code)
        name = (names.eu if original.language == "baq" else names.es).capitalize()
        title = link_title(translation.record)
        if translation.record.value("130", "l"):  # its uniform title names the original, and the language already
            title = link_title(translation.record._replace(fields=tuple(translation.record.all("008", "222", "245"))))
        extra = [("t", f"{title.removesuffix('.')}. {name}")]
    return [
        Written.add(original, pair.down, "0#", translation, pair.rule, extra),
        Written.add(translation, pair.up, "0#", original, pair.rule),
    ]


def _part(pair: Pair) -> list[Written]:
    host, part = pair.upper, pair.lower
    where = pair.talk.parsed("linking.pairs.issue", _issue_or_pages, n=pair.n, slots={"host": host.name}) or ""
    return [
        Written.add(host, pair.down, "08" if where else "0#", part, pair.rule, [("i", where)]),
        Written.add(part, pair.up, "0#", host, pair.rule, [("g", where)]),
    ]


def _issue_or_pages(typed: str) -> str:
    pages = _PAGES.search(typed)
    issue = typed[: pages.start()] if pages else typed
    return (parse_issue(issue).designation if issue else "") + (pages[0] if pages else "")


def _unspecified(pair: Pair) -> list[Written]:
    this, other = pair.upper, pair.lower
    words = pair.talk.text("linking.pairs.in_words", n=pair.n, slots={"other": other.name}).rstrip(" :.")
    if words:
        this.note("580", f"{words[0].upper()}{words[1:]}: {other.cited}", pair.rule)
    return [
        Written.add(this, "787", (this.indicator_beside_note if words else "0") + "#", other, pair.rule),
        Written.add(other, "787", "0#", this, pair.rule),
    ]


_WRITERS = {"translation": _translation, "part": _part, "form": other_forms, "other": _unspecified}
