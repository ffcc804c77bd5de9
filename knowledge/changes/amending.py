"""What a change that keeps the record adds to it."""

from knowledge.changes.bodies import add_body
from knowledge.changes.known import title_field
from knowledge.changes.sheet import FIRST, TITLES, ChangeSheet
from knowledge.changes.variants import add_variants, filed, title_words
from knowledge.language.detect import guess_language
from knowledge.marc.punctuation import bare, without_mark
from knowledge.marc.record import Field, field
from knowledge.serials.language_names import in_note
from knowledge.serials.phrasing import capitalised, in_angle_brackets
from knowledge.titles.compare import compare
from knowledge.titles.split import Title


def amend(sheet: ChangeSheet) -> None:
    change = sheet.change
    if change.integrating:
        _bring_up_to_date(sheet)
    elif change.verdict != "same":
        _note_titles(sheet)
        _note_edition(sheet)
    if change.has_another_body or change.gains_a_body:
        _note_body(sheet)


def _note_titles(sheet: ChangeSheet) -> None:
    change = sheet.change
    old, new = change.comparison.old, change.comparison.new
    was_parallel = _among(new, old.parallels)
    is_swapped = was_parallel and _among(old, new.parallels) and not _among(old, (new,))
    if is_swapped:
        _add_variant(sheet, "10", new, "")
        sheet.note("title", sheet.dated(sheet.words("reversed")), "later_parallel")
    elif new.full_proper.casefold() != old.full_proper.casefold():
        _note_title_proper(sheet, new)
    subtitle = " : ".join(new.other)
    if change.differs_in("other") and not is_swapped:
        what = sheet.words("subtitle", title=subtitle) if subtitle else sheet.words("no_subtitle")
        sheet.note("title", sheet.dated(what), "title_note")
    _note_parallels(sheet, old, new)


def _among(title: Title, others: tuple[Title, ...]) -> bool:
    """Whether one of the others is this title, give or take a minor change."""
    compared = (compare(Title(title.proper, title.sections), Title(one.proper, one.sections)) for one in others)
    return any(found.verdict != "major" for found in compared)


def _note_title_proper(sheet: ChangeSheet, new: Title) -> None:
    change = sheet.change
    _add_variant(sheet, "10", new, "label_alternates" if change.alternate else "label")
    if change.alternate and sheet.follows_rlpe:
        sheet.note("title", sheet.words("alternates", title=new.full_proper), "title_note")
    elif sheet.follows_rlpe:
        sheet.note("title", sheet.dated(sheet.words("title", title=new.full_proper)), "title_note")


def _note_parallels(sheet: ChangeSheet, old: Title, new: Title) -> None:
    had = {title.full_proper.casefold() for title in (old, *old.parallels)}
    added = [title for title in new.parallels if title.full_proper.casefold() not in had]
    for title in added:
        _add_variant(sheet, "13", title, "label_parallel")
        if sheet.follows_rlpe:
            name = in_note(code, sheet.language) if (code := guess_language(title.full_proper)) else ""
            named = name if sheet.language == "baq" else f"en {name}"
            what = sheet.words("parallel_in" if name else "parallel", language=named, title=title.full_proper)
            sheet.note("title", sheet.dated(what), "later_parallel")
    gone = [title for title in old.parallels if not _among(title, (new, *new.parallels))]
    if gone and not new.parallels:
        sheet.note("title", sheet.dated(sheet.words("no_parallel")), "later_parallel")
    elif len(gone) > len(added):
        names = "; ".join(title.full_proper for title in gone)
        sheet.note("title", sheet.dated(sheet.words("one_parallel_less", title=names)), "later_parallel")
    elif not gone and not added and sheet.change.differs_in("parallel") and _among(old, (new,)):
        what = sheet.words("parallel", title=" = ".join(title.typed for title in new.parallels))
        sheet.note("title", sheet.dated(what), "later_parallel")


def _add_variant(sheet: ChangeSheet, local_indicators: str, title: Title, label: str) -> None:
    """RLPE says when in a 594; standard MARC 21 says it in the 246 itself, under `label`."""
    first, rule = sheet.change.first, "later_title" if local_indicators == "10" else "later_parallel"
    variant = field("246", local_indicators, *filed(title, sheet.change.comparison.language))
    if variant.get("a").casefold() == sheet.change.comparison.old.proper.casefold() != title.proper.casefold():
        # Only an article was added: without it, the variant would be the 245 again.
        variant = variant.with_subfields((("a", title.proper), *variant.subfields[1:]))
    if sheet.follows_rlpe or not label:
        if not any(_spelling(other) == _spelling(variant) for other in sheet.record.all("246")):
            sheet.add(variant._replace(indicators=local_indicators if sheet.follows_rlpe else "31"), rule)
        return
    if label != "label_alternates":
        label += "_since" if first else "_later"
    said = capitalised(sheet.words(label, issue=sheet.since))
    sheet.put(field("246", "1#", ("i", said), *sheet.styled(variant).subfields), rule, TITLES + FIRST)


def _spelling(variant: Field) -> list[str]:
    return [without_mark(value).casefold() for value in variant.values("anp")]


def _note_edition(sheet: ChangeSheet) -> None:
    if sheet.change.differs_in("edition"):
        edition = sheet.change.comparison.new.edition
        what = sheet.words("edition", edition=edition) if edition else sheet.words("no_edition")
        sheet.note("edition", sheet.dated(what), "edition_note")


def _note_body(sheet: ChangeSheet) -> None:
    change = sheet.change
    # These notes give no parallel statements.
    old, new = (title.body.partition(" = ")[0] for title in (change.comparison.old, change.comparison.new))
    if not change.integrating:
        since = in_angle_brackets(sheet.since) if sheet.follows_rlpe else sheet.since
        sheet.note("550", sheet.words("body_since" if since else "body_later", issue=since, body=new), "body_note")
    elif old:
        sheet.note("550", sheet.words("body_earlier", body=old), "body_note")
    add_body(sheet, "710", change.comparison.new.body)


def _bring_up_to_date(sheet: ChangeSheet) -> None:
    """An integrating resource is described as it is today."""
    change, rule = sheet.change, "changes.verdict.integrating"
    old, new = sheet.record.first("245"), change.comparison.new
    if old is None:
        return
    was, language = change.comparison.old, change.comparison.language
    keeps_body = not new.body and bool(old.get("c")) and not change.differs_in("body")
    typed = new._replace(body=was.body).typed if keeps_body else change.new_title
    has_main_entry = sheet.record.first("100", "110", "111", "130") is not None
    title = sheet.styled(title_field(typed, has_main_entry, language, bare(old).get("h")))
    sheet.replace(old, title, rule)
    add_variants(sheet, new, language)
    if was.full_proper.casefold() != new.full_proper.casefold():
        former = field("247", "10", *filed(was, language), ("f", f"<{change.last_seen}>" * bool(change.last_seen)))
        sheet.add(former, rule, TITLES + FIRST)
        if sheet.record.first("022", "222") and title_words(old) != title_words(title):
            sheet.tell("key_title", rule)
    if change.differs_in("edition"):
        _replace_edition(sheet, new.edition, rule)


def _replace_edition(sheet: ChangeSheet, edition: str, rule: str) -> None:
    if old := sheet.record.first("250"):
        sheet.proposal.remove(old, rule)
    if edition:
        sheet.add(field("250", "##", ("a", edition)), rule)
