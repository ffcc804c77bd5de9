"""The title and statement of responsibility (245), and the edition (250)."""

import re

from knowledge.language.articles import nonfiling
from knowledge.language.detect import guess_language
from knowledge.marc.record import field
from knowledge.serials.phrasing import capitalised
from knowledge.serials.serial import Serial
from knowledge.serials.transcription import (
    Statement,
    has_odd_capitals,
    stands_for,
    transcribe,
    varying_part,
    without_varying,
)
from knowledge.shelf import RULES, text
from knowledge.text import Text
from knowledge.titles.split import Title, carrier, split_title

MOST_ANALYTICS = 3
_YEARLY = ("annual", "programme", "listing")


def ask_title(serial: Serial) -> None:
    talk = serial.talk
    typed, title = talk.required("serials.title.title", lambda typed: (typed, transcribe(typed)))
    leaning = "yes" if serial.kind in _YEARLY else None
    if (part := varying_part(typed)) and talk.yes("serials.title.varies", slots={"part": part}, default=leaning):
        title = transcribe(without_varying(typed))
        talk.notice(text("serials.title.left_out", part=part), "serials.title.varying", "quiet")
    if serial.carrier == "paper" and carrier(medium := split_title(typed).medium) not in ("", "print"):
        talk.notice(text("serials.title.not_paper", medium=medium), "serials.title.statement", "warning")
    if has_odd_capitals(title.proper):
        talk.notice(text("serials.title.capitals"), "serials.title.statement", "warning")
    serial.title = _parallel_subtitle(serial, _sections(serial, _full_form_first(serial, title)))
    serial.title_language = talk.context.language or guess_language(serial.title.full_proper)
    put_title(serial)


def _full_form_first(serial: Serial, title: Statement) -> Statement:
    if not title.other or title.sections or not stands_for(title.proper, title.other[0]):
        return title
    if not serial.talk.yes(
        "serials.title.expanded", slots={"acronym": title.proper, "words": title.other[0]}, assume="yes"
    ):
        return title
    serial.talk.notice(text("serials.title.swapped", acronym=title.proper), "serials.title.acronym", "quiet")
    return title._replace(proper=capitalised(title.other[0]), other=(title.proper, *title.other[1:]))


def _sections(serial: Serial, title: Statement) -> Statement:
    if not title.sections:
        return title
    parts = tuple(", ".join(filter(None, section)) for section in title.sections)
    reading = serial.talk.choice("serials.title.after_stop", slots={"part": parts[0]}, assume="section")
    if reading == "works":
        return title._replace(sections=(), works=parts + title.works, works_mark=".")
    return title._replace(proper=title.full_proper, sections=()) if reading == "title" else title


def _parallel_subtitle(serial: Serial, title: Statement) -> Statement:
    """After a subtitle, a lone capitalised parallel may answer either the title or the subtitle."""
    if not title.other or not title.parallels or title.parallels[0].other:
        return title
    parallel = title.parallels[0].full_proper
    if serial.talk.yes("serials.title.parallel", slots={"part": parallel}):
        return title
    return title._replace(other=(*title.other[:-1], f"{title.other[-1]} = {parallel}"), parallels=title.parallels[1:])


def complete_title(serial: Serial) -> None:
    """What waited for the languages: the medium, words supplied, further works and the edition."""
    talk, title = serial.talk, serial.title
    is_obscure = serial.kind == "programme" and not title.other and not _says_programme(title.full_proper)
    if is_obscure and (supplied := talk.text("serials.title.supplied").strip("[] ")):
        serial.title = title._replace(other=(f"[{supplied}]",))
    put_title(serial)
    if 0 < len(title.works) <= MOST_ANALYTICS:
        for work in talk.lines("serials.title.works", assume=list(title.works)):
            serial.add(field("740", f"{nonfiling(work, serial.title_language)}2", ("a", work)), "title.works")
    if title.edition:
        put_edition(serial, title.edition)


def _says_programme(title: str) -> bool:
    return any(word in title.lower() for word in RULES.load("serials.title")["words"]["programme"])


def put_title(serial: Serial) -> None:
    title, family = serial.title, serial.medium["family"]
    heading = serial.proposal.record.first("100", "110", "111", "130")
    skipped = nonfiling(title.proper, serial.title_language)
    medium = serial.words(f"carrier.{family}") if family != "paper" and serial.language else ""
    reasons = [text("serials.title.under_heading", tag=heading.tag) if heading else text("serials.title.under_title")]
    if skipped:
        reasons.append(text("serials.title.skips", skipped=title.proper[:skipped], count=skipped))
    statement = field("245", f"{int(bool(heading))}{skipped}", *title.subfields(medium))
    serial.put("245", statement, "title.statement", Text.join(" ", reasons))


def make_basque_first(serial: Serial) -> None:
    """The parallel title of a tête-bêche becomes its title proper."""
    title = serial.title
    if title.late_parallels:
        basque = title.late_parallels[0]
        other_body, basque_body = title.first_body.split(" = ", 1)
        other = Title(title.proper, title.sections, title.other)
        rest = title._replace(body=f"{basque_body} = {other.typed} / {other_body}", late_parallels=(other,))
    else:
        basque = title.parallels[0]
        rest = title._replace(parallels=(Title(title.proper, title.sections, title.other), *title.parallels[1:]))
    serial.title = rest._replace(proper=basque.proper, sections=basque.sections, other=basque.other)


def ask_edition(serial: Serial) -> None:
    put_edition(serial, serial.talk.text("serials.title.edition", default=serial.title.edition or None))


def put_edition(serial: Serial, typed: str, rule: str = "title.edition") -> None:
    short = RULES.load("serials.title")["words"]["edition"]

    def abbreviated(word: re.Match[str]) -> str:
        found: str = short.get(word[0].lower().rstrip("."), word[0])
        return capitalised(found) if word[0][0].isupper() else found

    statement, mark, rest = (*re.split(" ([=/]) ", typed, maxsplit=1), "", "")[:3]
    statement = capitalised(re.sub(r"[^\W\d_]+\.?", abbreviated, statement))
    if mark == "=":
        rest = re.sub(r"[^\W\d_]+\.?", abbreviated, rest)
    subfields = [("a", f"{statement} {mark}"), ("b", _open(rest))] if mark else [("a", _open(statement))]
    serial.put("250", field("250", "##", *subfields), rule)


def _open(words: str) -> str:
    """The system closes the area with a full stop, so a final abbreviation gives up its own."""
    return re.sub(r"(?<=\w)\.$", "", words)
