"""Asking which publications are meant: by a typed title, a pasted record, or a find in the library's index."""

import re
from collections.abc import Callable
from itertools import count
from typing import Any

from knowledge.interview.library import language_of_cataloguing
from knowledge.interview.proposal import Proposal
from knowledge.interview.question import Option
from knowledge.interview.talk import Talk
from knowledge.language.articles import nonfiling
from knowledge.linking.sides import Side, is_same, short_title
from knowledge.marc.links import link_title
from knowledge.marc.punctuation import bare, punctuate
from knowledge.marc.record import Field, Record, field
from knowledge.notation import issn
from knowledge.profiles import Profile, cataloguing_language, profile, profile_of
from knowledge.shelf import text
from knowledge.text import InputError, Text
from knowledge.titles.generic import is_generic
from knowledge.titles.split import Title, split_title

_LEAST_SCORE = 80
_MOST_HITS = 5
_ISSN = re.compile(r"(?i)ISSN\W*[0-9][0-9 -]+X?|[0-9]{4}-[0-9]{3}X|0[0-9]{3}-[0-9]{4}")
_TRAILING_ISSN = re.compile(r"(?i)[\s,=.(]*ISSN\W*([0-9][0-9 -]+X?)\)?\.?$")


class Cast:
    """The publications of one conversation. One that is named twice is the same side both times."""

    def __init__(self, talk: Talk, this: Side | None = None) -> None:
        self.talk = talk
        self.sides = [this] if this else []
        self.described = this  # the record being described, when the conversation is part of a description

    def ask(self, question_id: str, n: str | None = None, level: str = "s", **how: Any) -> Side:
        found = self.talk.required(question_id, self._reader(), "record", n=n, **how)
        return self._side(found, f"{question_id.rpartition('.')[2]}.{n}" if n else "this", level)

    def ask_optional(self, question_id: str, n: str, level: str = "s", **how: Any) -> Side | None:
        found = self.talk.parsed(question_id, self._reader(), "record", n=n, optional=True, **how)
        return self._side(found, f"{question_id.rpartition('.')[2]}.{n}", level) if found else None

    def ask_several(self, question_id: str, n: int, least: int) -> list[Side]:
        """At least so many, and then more until an empty answer."""
        sides: list[Side] = []
        for place in count(1):
            key, slots = f"{n}.{place}", {"place": len(sides) + 1}
            if len(sides) < least:
                side = self.ask(question_id, key, slots=slots)
            else:
                prompt = {"prompt": text("linking.items.any_more")} if sides else {}
                if not (another := self.ask_optional(question_id, key, "s", slots=slots, **prompt)):
                    break
                side = another
            if side not in sides:
                sides.append(side)
        return sides

    def _reader(self) -> Callable[[str], Record | str]:
        def read(typed: str) -> Record | str:
            found = self._read(typed)
            if isinstance(found, Record) and self.sides and is_same(found, self.sides[0].record):
                raise InputError(text("linking.items.itself"))
            return found

        return read

    def _read(self, typed: str) -> Record | str:
        from knowledge.marc.formats import looks_like_record, read_text

        if "\n" in typed.strip() or looks_like_record(typed):
            records = read_text(typed)
            if len(records) != 1:
                raise InputError(text("linking.items.one_record", count=len(records)))
            if not link_title(records[0]):
                raise InputError(text("linking.items.no_title"))
            return records[0]
        catalogue = self.talk.context.catalogue
        if catalogue and re.fullmatch(r"(?i)(?:ISSN )?[a-z]{0,4}[0-9][0-9-]{3,}X?", typed):
            exact = [hit for hit in catalogue.find(typed, 2) if hit.score >= 100]
            if len(exact) == 1 and (record := catalogue.record(exact[0].id)) and link_title(record):
                return record
        if _ISSN.fullmatch(typed):
            raise InputError(text("linking.items.only_issn", issn=issn.normalise(typed)))
        _title_and_issn(typed)
        return typed

    def _side(self, found: Record | str, key: str, level: str) -> Side:
        record = self._from_catalogue(found, key) if isinstance(found, str) else found
        if record is None:
            return self._typed_side(str(found), key, level)
        for side in self.sides:
            if is_same(side.record, record):
                return side
        context = self.talk.context
        # `--profile marc21` asks for standard output; the record is still amended in its own practice first.
        named = context.profile if context.profile != "marc21" else ""
        own = profile(named) if named else profile_of(record, context.own_profile)
        proposal = self.talk.propose(f"link.{key}", Text.literal(short_title(record)), record.leader, own.name)
        proposal.keep(record.fields)
        self.sides.append(Side(proposal, cataloguing_language(record, own)))
        return self.sides[-1]

    def _from_catalogue(self, typed: str, key: str) -> Record | None:
        catalogue = self.talk.context.catalogue
        if catalogue is None:
            return None
        title, number = _title_and_issn(typed)
        found, exact = {}, []
        for hit in (number and catalogue.find(number, 1)) or catalogue.find(title.full_proper, _MOST_HITS):
            record = catalogue.record(hit.id) if hit.score >= _LEAST_SCORE else None
            if record and link_title(record) and not (self.sides and is_same(record, self.sides[0].record)):
                found[hit.id] = record
                exact += [hit.id] * (hit.score >= 100)
        if not found:
            return None
        options = [Option(record_id, Text.literal(_described(record))) for record_id, record in found.items()]
        options.append(Option("none", text("linking.items.none")))
        # The one we start from is in the catalogue; a related one may be a namesake that is not.
        assumed = exact[0] if len(exact) == 1 and not self.sides else None
        return found.get(self.talk.choice("linking.items.found", n=key, options=tuple(options), assume=assumed))

    def _typed_side(self, typed: str, key: str, level: str) -> Side:
        talk = self.talk
        title, number = _title_and_issn(typed)
        slots = {"title": title.full_proper[:48]}
        own = self.sides[0].profile if self.sides else profile(talk.context.own_profile)
        if level == "s":
            number = (
                talk.parsed("linking.items.issn", self._other_issn, n=key, slots=slots, assume=number or None) or ""
            )
        # Only a generic title needs its body to be told from others.
        needs_body = is_generic(title.full_proper)
        assumed = (title.body or None) if needs_body else ""
        heading = talk.text("linking.items.heading", n=key, slots=slots, assume=assumed)
        if self.sides:
            language = self.sides[0].language
        elif own.practice == "rlpe" or "cataloguing_language" in talk.context.settings:
            language = language_of_cataloguing(talk)
        else:
            language = own.language
        leader = f"00000na{level} a2200000 {'i' if own.typed_punctuation else 'c'} 4500"
        shown, unshown = _fields_of(title, typed, heading, own)
        label = text("linking.items.fields_for", title=short_title(Record(leader, (*shown, *unshown))))
        # Beside a record being described, a bare title is no record to hand over: its fields are only told.
        make = Proposal if self.described else talk.propose
        proposal = make(f"link.{key}", label, leader, own.name)
        proposal.keep(
            [field("022", "##", ("a", number))] * bool(number) + [field("040", "##", ("b", language))] + shown
        )
        self.sides.append(Side(proposal, language, unshown, typed=True))
        return self.sides[-1]

    def _other_issn(self, typed: str) -> str:
        number = issn.normalise(typed)
        if self.sides and self.sides[0].record.value("022", "a") == number:
            raise InputError(text("linking.items.same_issn", issn=number, title=self.sides[0].name))
        return number


def _title_and_issn(typed: str) -> tuple[Title, str]:
    given = _TRAILING_ISSN.search(typed)
    return split_title(typed[: given.start()] if given else typed), issn.normalise(given[1]) if given else ""


def _fields_of(title: Title, typed: str, heading: str, own: Profile) -> tuple[list[Field], list[Field]]:
    """What a typed title says of its record: the 245 to show, and the headings, whose indicators are not known."""
    skipped = nonfiling(title.proper)
    sections = [subfield for number, name in title.sections for subfield in (("n", number), ("p", name))]
    other = [("b", ": " + " : ".join(title.other))] if title.other else []
    # A carrier in square brackets is only a general designation; in parentheses it qualifies the title.
    qualifiers = [title.edition, title.medium if f"[{title.medium}]" not in typed else ""]
    qualifier = ". ".join(filter(None, qualifiers)).replace(".. ", ". ")
    unshown = [field("110", "2#", ("a", heading))] if heading else []
    if qualifier:
        uniform = ("a", f"{title.full_proper} ({qualifier})")
        unshown.append(field("240", f"1{skipped}", uniform) if heading else field("130", f"{skipped}#", uniform))
    statement = punctuate(field("245", f"0{skipped}", ("a", title.proper), *sections, *other))
    return [statement if own.typed_punctuation else bare(statement)], unshown


def _described(record: Record) -> str:
    """Enough to tell look-alikes apart in a list."""
    dates = record.value("008")[7:15]
    years = f"{dates[:4]}-{dates[4:].replace('9999', '')}" if dates.strip() else ""
    body = record.value("110", "a").rstrip(".,")[:24]
    return " · ".join(filter(None, [short_title(record), body, years, record.id]))
