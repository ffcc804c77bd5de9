"""Every record that a change involves, linked on both sides."""

from knowledge.changes import media
from knowledge.changes.amending import amend
from knowledge.changes.change import Change, Medium
from knowledge.changes.closing import close
from knowledge.changes.known import is_stand_in, language_of_title, leader_for
from knowledge.changes.sheet import FIRST, LAST, Sheet
from knowledge.changes.successor import open_record
from knowledge.changes.variants import qualify
from knowledge.display import Paragraph
from knowledge.interview.talk import Talk
from knowledge.linking.notes import complex_note
from knowledge.marc.links import cited, link_title
from knowledge.marc.punctuation import stores_punctuation
from knowledge.marc.record import Record
from knowledge.notation.numbering import Issue
from knowledge.shelf import text


class _Desk:
    """Opens the sheets of one change, in the order in which they come out."""

    def __init__(self, talk: Talk, change: Change) -> None:
        self.talk = talk
        self.change = change
        self.sheets: list[Sheet] = []
        self.notices: list[Paragraph] = []

    def existing(self, key: str, record: Record, last: Issue | None = None, ends: bool = False) -> Sheet:
        change, leader = self.change, record.leader
        if is_stand_in(record):
            leader = leader_for(change.profile.typed_punctuation)
        if key == "old" and change.integrating and is_stand_in(record):
            leader = leader[:7] + "i" + leader[8:]
        label = "to_add" if is_stand_in(record) else "closed" if ends else "amended"
        sheet = self._sheet(key, label, leader, record.value("040", "b").strip() or change.language)
        sheet.start_from(record)
        if ends:
            close(sheet, last)
        return sheet

    def new(self, key: str, typed: str, first: Issue | None) -> Sheet:
        change, old = self.change, self.change.old
        style = "i" if change.profile.typed_punctuation else "c"
        if not is_stand_in(old):
            # It inherits the old record's fields, and so their punctuation.
            style = old.leader[18] if old.leader[18] in "aic" else "i" if stores_punctuation(old) else "c"
        level = "i" if change.integrating else "s"
        sheet = self._sheet(key, "new", f"00000n{old.leader[6]}{level} a2200000 {style} 4500", change.language)
        open_record(sheet, typed, first, key == "new")
        return sheet

    def _sheet(self, key: str, label: str, leader: str, language: str) -> Sheet:
        proposal = self.talk.propose(key, text(f"changes.fields.{label}"), leader, self.change.profile.name)
        self.sheets.append(Sheet(self.talk, self.change, proposal, language, self.notices))
        return self.sheets[-1]


def write_records(talk: Talk, change: Change) -> list[Paragraph]:
    """Proposes the records, and gives back what the cataloguer should be told about them."""
    desk = _Desk(talk, change)
    old = desk.existing("old", change.old, change.last, change.old_ends)
    if change.verdict == "absorbed":
        _link_absorption(desk.existing("absorber", change.others[0].record), [old])
    else:
        current = _succeed(desk, old) if change.verdict == "major" else old
        if change.verdict == "minor":
            amend(old)
        if change.family == "absorbs":
            _link_absorption(current, _ending_others(desk))
    for sheet in desk.sheets if len(desk.sheets) > 2 else ():
        sheet.proposal.label = text("changes.fields.named", label=sheet.proposal.label, title=sheet.title)
    if len(desk.sheets) == 1 and all(entry.status == "kept" for entry in old.proposal.entries):
        old.tell("changes.verdict.nothing_to_enter", "changes.verdict.titles", "plain")
    return desk.notices


def _ending_others(desk: _Desk) -> list[Sheet]:
    others = enumerate(desk.change.others, 1)
    return [desk.existing(f"other{n}", other.record, other.issue, ends=True) for n, other in others]


def _succeed(desk: _Desk, old: Sheet) -> Sheet:
    change = desk.change
    partners = _ending_others(desk) if change.family == "merger" else []
    new = desk.new("new", change.new_title, change.first)
    if change.moves_to:
        _link_media(old, new, change.moves_to)
    if change.continues:
        words = new.words("numbering_continues", title=link_title(old.record))
        new.note("515", words, "numbering_continues", FIRST + LAST)
    if partners:
        _link_merger([old, *partners], new)
    elif change.family == "split" and change.others:
        others = [desk.new(f"other{n}", other.typed, other.issue) for n, other in enumerate(change.others, 1)]
        _link_split(old, [new, *others])
    elif change.family == "separated":
        old.link("785", "01", new)
        new.link("780", "07", old)
    elif change.old_ends:
        old.link("785", "08" if change.returns else "00", new)
        new.link("780", "00", old)
    return new


def _note(sheet: Sheet, kind: str, named: list[Sheet], result: str = "", year: str = "") -> None:
    words = complex_note(kind, [cited(one.record) for one in named], sheet.language, result, year)
    sheet.note("580", words, "complex_note")


def _link_merger(merged: list[Sheet], result: Sheet) -> None:
    for sheet in merged:
        partners = [other for other in merged if other is not sheet]
        _note(sheet, "merged_with", partners, cited(result.record))
        for partner in partners:
            sheet.link("785", "17", partner)
        sheet.link("785", "10" if sheet.is_local else "17", result)
        result.link("780", "14", sheet)
    _note(result, "merger_of", merged)


def _link_split(old: Sheet, parts: list[Sheet]) -> None:
    _note(old, "split_into", parts)
    for part in parts:
        old.link("785", "16", part)
        part.link("780", "01", old)


def _link_absorption(absorber: Sheet, absorbed: list[Sheet]) -> None:
    """The display constant says it all, unless there is a year to add."""
    first = absorber.change.first
    year = first.year if first else ""
    shown = "1" if year else "0"
    for sheet in absorbed:
        sheet.link("785", f"{shown}4", absorber)
        absorber.link("780", f"{shown}5", sheet)
        if year:
            _note(sheet, "absorbed_by", [absorber], year=year)
    if year and absorbed:
        _note(absorber, "absorbed", absorbed, year=year)


def _link_media(old: Sheet, new: Sheet, medium: Medium) -> None:
    first = old.change.first
    if new.record.first("130", "240"):
        qualify(old, [media.qualifier(medium.old, old.language)], language_of_title(old.record))
    now_on = media.available_on(medium.new, old.language)
    if medium.fate != "replaced":
        since = first if medium.fate == "added" else None
        words = old.words("also_in_since" if since else "also_in", medium=now_on, issue=since.inline if since else "")
        old.note("530", words, "serials.forms.available")
        was_on = media.available_on(medium.old, new.language)
        new.note("530", new.words("also_in", medium=was_on), "serials.forms.available")
        for sheet, target, carrier in ((old, new, medium.new), (new, old, medium.old)):
            label = media.version_label(carrier) if sheet.language == "eng" else ""
            sheet.link("776", "08" if label else "0#", target, "serials.forms.twin", label)
    if medium.fate != "added":
        since_when = (first.year or first.inline) if first else ""
        words = old.words("only_in" if first else "only_in_later", medium=now_on, issue=since_when)
        old.note("580", words, "serials.forms.moved")
