"""Every record that a change involves, linked on both sides."""

import re

from knowledge.changes import media
from knowledge.changes.amending import amend
from knowledge.changes.change import Change, Medium
from knowledge.changes.closing import close
from knowledge.changes.known import is_stand_in, language_of_title, leader_for
from knowledge.changes.sheet import FIRST, LAST, ChangeSheet
from knowledge.changes.successor import open_record
from knowledge.changes.variants import qualify
from knowledge.display import Paragraph
from knowledge.interview.talk import Talk
from knowledge.linking.carriers import available_on, qualifier
from knowledge.linking.families import write_merger, write_split
from knowledge.linking.notes import complex_note
from knowledge.marc.links import cited, link_title
from knowledge.marc.punctuation import stores_punctuation
from knowledge.marc.record import Record
from knowledge.notation.numbering import Issue
from knowledge.shelf import RULES, text


class _Desk:
    """Opens the sheets of one change, in the order in which they come out."""

    def __init__(self, talk: Talk, change: Change) -> None:
        self.talk = talk
        self.change = change
        self.sheets: list[ChangeSheet] = []
        self.notices: list[Paragraph] = []

    def existing(self, key: str, record: Record, last: Issue | None = None, ends: bool = False) -> ChangeSheet:
        change, leader = self.change, record.leader
        if is_stand_in(record):
            leader = leader_for(change.profile.typed_punctuation)
        if key == "old" and change.integrating and is_stand_in(record):
            leader = leader[:7] + "i" + leader[8:]
        label = "to_add" if is_stand_in(record) else "closed" if ends else "amended"
        sheet = self._sheet(key, label, leader, record.value("040", "b").strip() or change.language)
        sheet.start_from(record)
        if ends:
            close(sheet, last, change.first)
        return sheet

    def new(self, key: str, typed: str, first: Issue | None) -> ChangeSheet:
        change, old = self.change, self.change.old
        style = "i" if change.profile.typed_punctuation else "c"
        if not is_stand_in(old):
            # It inherits the old record's fields, and so their punctuation.
            style = old.leader[18] if old.leader[18] in "aic" else "i" if stores_punctuation(old) else "c"
        level = "i" if change.integrating else "s"
        sheet = self._sheet(key, "new", f"00000n{old.leader[6]}{level} a2200000 {style} 4500", change.language)
        open_record(sheet, typed, first, key == "new")
        return sheet

    def _sheet(self, key: str, label: str, leader: str, language: str) -> ChangeSheet:
        proposal = self.talk.propose(key, text(f"changes.fields.{label}"), leader, self.change.profile.name)
        self.sheets.append(ChangeSheet(self.talk, proposal, language, self.notices, self.change))
        return self.sheets[-1]


def write_records(talk: Talk, change: Change) -> list[Paragraph]:
    """Proposes the records, and gives back what the cataloguer should be told about them."""
    desk = _Desk(talk, change)
    old = desk.existing("old", change.old, change.last, change.old_ends)
    if change.verdict == "absorbed":
        _link_absorption(desk.existing("absorber", change.others[0].record), [old])
    else:
        current = _succeed(desk, old) if change.verdict == "major" else old
        if change.is_amended:
            amend(old)
        if change.family == "absorbs":
            _link_absorption(current, _ending_others(desk))
    _doubt_the_date(old)
    for sheet in desk.sheets:
        _validate(sheet)
    for sheet in desk.sheets if len(desk.sheets) > 2 else ():
        sheet.proposal.label = text("changes.fields.named", label=sheet.proposal.label, title=sheet.title)
    if len(desk.sheets) == 1 and all(entry.status == "kept" for entry in old.proposal.entries):
        old.tell("changes.verdict.nothing_to_enter", "changes.verdict.titles", "plain")
    return desk.notices


def _doubt_the_date(old: ChangeSheet) -> None:
    """A slip in the year of the change would go into both records."""
    change = old.change
    if change.first is None or not change.first.year:
        return
    stated = " ".join((change.old.value("008")[7:11], change.old.value("260", "c"), change.old.value("362", "a")))
    began = min(re.findall(r"\b(?:1[5-9]|20)[0-9]{2}", stated), default="")
    if change.first.end_year < began:
        old.tell("before_it_began", "opened", year=change.first.end_year, began=began)
    elif int(change.first.year) > change.today.year + 1:
        old.tell("notation.dates.future", "opened", year=change.first.year)


def _validate(sheet: ChangeSheet) -> None:
    """A record from before the RLPE's catalogues were merged is validated by whoever first amends it."""
    agency = sheet.record.first("040")
    if not sheet.follows_rlpe or agency is None or not re.fullmatch("[A-Z][0-9]{4}", code := agency.get("a").strip()):
        return
    network = RULES.load("changes.inherit")["transcriber"]["rlpe"]
    is_amended = any(entry.status != "kept" for entry in sheet.proposal.entries)
    if is_amended and network not in map(str.strip, agency.values("cd")):
        missing = [(name, value) for name, value in (("b", sheet.language), ("c", code)) if not agency.get(name)]
        subfields = sorted([*agency.subfields, *missing, ("d", network)], key=lambda one: "abecd".find(one[0]))
        sheet.replace(agency, agency.with_subfields(subfields), "validated", ())


def _ending_others(desk: _Desk) -> list[ChangeSheet]:
    others = enumerate(desk.change.others, 1)
    return [desk.existing(f"other{n}", other.record, other.issue, ends=True) for n, other in others]


def _succeed(desk: _Desk, old: ChangeSheet) -> ChangeSheet:
    change = desk.change
    partners = _ending_others(desk) if change.family == "merger" else []
    new = desk.new("new", change.new_title, change.first)
    if change.moves_to:
        _link_media(old, new, change.moves_to)
    if change.continues:
        words = new.words("numbering_continues", title=link_title(old.record))
        new.note("515", words, "numbering_continues", FIRST + LAST)
    if partners:
        write_merger([old, *partners], new, _note, ChangeSheet.link)
    elif change.family == "split" and change.others:
        others = [desk.new(f"other{n}", other.typed, other.issue) for n, other in enumerate(change.others, 1)]
        write_split(old, [new, *others], _note, ChangeSheet.link)
    elif change.family == "separated":
        old.link("785", "01", new)
        new.link("780", "07", old)
    elif change.old_ends:
        old.link("785", "08" if change.returns else "00", new)
        new.link("780", "00", old)
    return new


def _note(sheet: ChangeSheet, words: str) -> None:
    sheet.note("580", words, "complex_note")


def _link_absorption(absorber: ChangeSheet, absorbed: list[ChangeSheet]) -> None:
    """The display constant says it all, unless there is a year to add."""
    first = absorber.change.first
    year = first.year if first else ""
    shown = "1" if year else "0"
    for sheet in absorbed:
        sheet.link("785", f"{shown}4", absorber)
        absorber.link("780", f"{shown}5", sheet)
        if year:
            _note(sheet, complex_note("absorbed_by", [cited(absorber.record)], sheet.language, year=year))
    if year and absorbed:
        titles = [cited(sheet.record) for sheet in absorbed]
        _note(absorber, complex_note("absorbed", titles, absorber.language, year=year))


def _link_media(old: ChangeSheet, new: ChangeSheet, medium: Medium) -> None:
    first = old.change.first
    if new.record.first("130", "240"):
        qualify(old, [qualifier(medium.old, old.language)], language_of_title(old.record))
    now_on = available_on(medium.new, old.language)
    if medium.fate != "replaced":
        since = old.since if medium.fate == "added" else ""
        words = old.words("also_in_since" if since else "also_in", medium=now_on, issue=since)
        old.note("530", words, "serials.forms.available")
        was_on = available_on(medium.old, new.language)
        new.note("530", new.words("also_in", medium=was_on), "serials.forms.available")
        for sheet, target, carrier in ((old, new, medium.new), (new, old, medium.old)):
            label = media.version_label(carrier) if sheet.language == "eng" else ""
            sheet.link("776", "08" if label else "0#", target, "serials.forms.twin", label)
    if medium.fate != "added":
        since_when = (first.year or old.since) if first else ""
        words = old.words("only_in" if first else "only_in_later", medium=now_on, issue=since_when)
        old.note("580", words, "serials.forms.moved")
