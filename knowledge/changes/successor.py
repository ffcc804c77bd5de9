"""The new record: what is its own, and what it inherits from the old one."""

import re

from knowledge.changes import media
from knowledge.changes.bodies import add_body
from knowledge.changes.closing import imprints, in_any_language
from knowledge.changes.known import is_stand_in, language_of_title, title_field
from knowledge.changes.sheet import FIRST, ChangeSheet
from knowledge.changes.variants import add_variants, qualify, title_words
from knowledge.interview.proposal import Status
from knowledge.language.detect import guess_language
from knowledge.linking.carriers import qualifier
from knowledge.marc.punctuation import bare, stores_punctuation, without_mark
from knowledge.marc.record import Field, Record, control, field
from knowledge.notation.frequency import parse_frequency
from knowledge.notation.numbering import Issue, run_of
from knowledge.serials.places import place_in
from knowledge.serials.transcription import has_odd_capitals, varying_part
from knowledge.shelf import RULES
from knowledge.text import InputError, fold
from knowledge.titles.generic import is_generic
from knowledge.titles.split import Title, split_title


def open_record(sheet: ChangeSheet, typed: str, first: Issue | None, is_the_one_in_hand: bool = True) -> None:
    """The others that come out of a split share everything but their title, first issue, ISSN and body."""
    change = sheet.change
    title = split_title(typed)
    old_language = language_of_title(change.old)
    language = guess_language(title.full_proper) or change.comparison.stated_language or old_language
    has_another_body = is_the_one_in_hand and change.has_another_body
    _inherit(sheet, title, has_another_body)
    _add_codes(sheet, first, old_language or language)
    _add_agency(sheet)
    if is_the_one_in_hand and change.issn:
        sheet.add(field("022", "##", ("a", change.issn)), "issn", ("changes.issues.issn",))
    if has_another_body or (is_the_one_in_hand and change.gains_a_body):
        add_body(sheet, "110" if has_another_body and change.old.first("110") else "710", title.body)
    _add_title(sheet, typed, title, language)
    _add_imprint(sheet, first, title.body if has_another_body else "")
    _add_numbering(sheet, first)
    if change.medium:
        has_types = change.old.first("338") is not None
        for written in media.carrier_fields(change.medium, sheet.language, sheet.follows_rlpe, has_types, change.today):
            sheet.add(written, "changes.media.carrier")
    elif change.is_major_in("medium"):
        sheet.tell("changes.media.unnamed", "major.6")
    _distinguish(sheet, title, first, language)
    _ask_for_review(sheet, first, old_language not in ("", language))


def _inherit(sheet: ChangeSheet, title: Title, has_another_body: bool) -> None:
    change, data = sheet.change, RULES.load("changes.inherit")
    holds = {
        "content": True,
        "edition": not title.edition and not change.differs_in("edition"),
        "bodies": not has_another_body,
        "medium": change.medium is None and not change.is_major_in("medium"),
    }
    lists = (data["inherited"], data["inherited_under"].get(change.profile.practice, {}))
    tags = {tag for groups in lists for group, listed in groups.items() if holds[group] for tag in listed}
    former_bodies = [title_words(name) for name in change.old.all("110", "901")] if has_another_body else []
    for old in change.old.fields:
        is_source_note = old.tag == "594" and re.match(in_any_language("says_title_source"), old.get("a"), re.I)
        names_an_address = old.tag == "538" and "://" in " ".join(old.values("au"))
        if names_an_address or (old.tag == "610" and title_words(old) in former_bodies):
            continue
        if old.tag in tags or (is_source_note and holds["medium"] and sheet.follows_rlpe):
            kept = _undated(sheet, old, data["dropped_subfields"].get(old.tag, ""))
            # A record copied from the screen brings the punctuation that the system only displays.
            kept = kept if stores_punctuation(sheet.record) else bare(kept)
            sheet.put(_for_the_medium(sheet, kept), "inherited", (), None, "inherited")


def _for_the_medium(sheet: ChangeSheet, old: Field) -> Field:
    """The RLPE gives the UDC number of an electronic serial its auxiliary of form."""
    medium = sheet.change.medium
    if old.tag != "080" or medium is None or not sheet.follows_rlpe:
        return old
    auxiliary = RULES.load("serials.classes")["auxiliaries"]["electronic"]
    ending = auxiliary if media.is_electronic(medium.new) else ""
    return old.with_subfields(
        (code, value.replace(auxiliary, "") + ending if code == "a" else value) for code, value in old.subfields
    )


def _undated(sheet: ChangeSheet, old: Field, dropped: str) -> Field:
    """Without what counted or dated the old title, or tied the field to an 880 that stays behind."""
    subfields = [(code, value) for code, value in old.subfields if code not in dropped + "68"]
    if old.tag == "300":
        subfields = [(code, _uncounted(value) if code == "a" else value) for code, value in subfields]
    if old.is_control or tuple(subfields) == old.subfields or not subfields:
        return old
    if old.values(dropped):
        subfields[-1] = (subfields[-1][0], without_mark(subfields[-1][1]))
        return sheet.styled(old.with_subfields(subfields))
    return old.with_subfields(subfields)


def _uncounted(extent: str) -> str:
    """`84 v.` is `v.`, and `1 online resource (3 volumes)` is `1 online resource (volumes)`."""
    uncounted = re.sub(r"(?:^|(?<=\())\d+ (?!online|recurso en|baliabide)", "", extent)
    return re.sub(r"\bvolume\b", "volumes", uncounted)


def _add_codes(sheet: ChangeSheet, first: Issue | None, language: str) -> None:
    change = sheet.change
    old = change.old.value("008")
    codes = list(old[15:] if len(old) == 40 else _codes_from_fields(change.old, language))

    def put(position: int, code: str) -> None:
        codes[position - 15] = code

    if sheet.record.leader[6] == "a":  # in a map or a score, these positions mean something else
        put(20, " ")  # once the ISSN centre, which assigned the old title's number
        put(34, "2" if change.integrating else "0")
    put(39, "c" if sheet.follows_rlpe else "d")
    if change.medium and sheet.record.leader[6] == "a":
        put(22, " ")
    if change.medium:
        put(29 if sheet.record.leader[6] in "efgkor" else 23, media.form_code(change.medium.new, sheet.follows_rlpe))
    year = first.year if first and first.year else "uuuu"
    sheet.add(control("008", f"{change.today:%y%m%d}c{year}9999{''.join(codes)}"), "opened", FIRST)


def _codes_from_fields(old: Record, language: str) -> str:
    """008/15-39 where the old record came without them: what its 260, 310 and 041 show, and the rest uncoded."""
    place = place_in(without_mark(old.value("260", "a")))
    country = (place and place.country) or "xx"
    try:
        frequency = parse_frequency(without_mark(old.value("310", "a"))).codes
    except InputError:
        frequency = "uu"
    coded = old.value("041", "a").strip()
    return f"{country:3}{frequency} |||||||||   |0{coded if len(coded) == 3 else language or 'und'}  "


def _add_agency(sheet: ChangeSheet) -> None:
    change = sheet.change
    old = change.old.first("040") or field("040", "##")
    agency = change.library or old.get("a")
    transcriber = RULES.load("changes.inherit")["transcriber"].get(change.profile.practice, agency)
    conventions = [("e", value) for value in old.values("e")]
    subfields = [("a", agency), ("b", sheet.language), *conventions, ("c", transcriber)]
    status: Status = "inherited" if agency and not change.library else "new"
    sheet.put(field("040", "##", *subfields), "agency", ("library.",), None, status)


def _add_title(sheet: ChangeSheet, typed: str, title: Title, language: str) -> None:
    change = sheet.change
    old = bare(change.old.first("245") or field("245", "00"))
    if not title.body and old.get("c") and is_generic(title.proper, language):
        # A generic title means nothing without its body.
        typed = title._replace(body=old.get("c")).typed
        sheet.tell("body_kept", "inherited")
    if has_odd_capitals(title.proper):
        sheet.tell("serials.title.capitals", "new_title")
    if (year := varying_part(title.full_proper))[:4].isdigit() and not varying_part(change.comparison.old.full_proper):
        sheet.tell("varying_date", "serials.title.varying", part=year)
    medium = old.get("h")
    if change.medium:
        medium = media.designation(change.medium.new, sheet.language) if sheet.follows_rlpe else ""
    sheet.add(title_field(typed, sheet.record.first("100", "110", "111") is not None, language, medium), "new_title")
    add_variants(sheet, title, language)
    if title.edition and not media.is_a_medium(title.edition):
        sheet.add(field("250", "##", ("a", title.edition)), "new_title")


def _add_imprint(sheet: ChangeSheet, first: Issue | None, new_body: str) -> None:
    current = imprints(sheet.change.old)[-1:]
    date = f"{first.year}-" if first and first.year else ""
    if not current:
        return
    names = [(code, value) for code, value in bare(current[0]).subfields if code in "ab"]
    if new_body:
        # A body that published its own serial hands that over too; of any other publisher nothing is known.
        was = {fold(form) for form in sheet.change.comparison.old.body.split(" = ")}
        had = names
        names = [
            (code, new_body if code == "b" and was & set(fold(value).split(" = ")) else value) for code, value in had
        ]
        if names == had and any(code == "b" for code, _ in had):
            sheet.tell("publisher_kept", "inherited")
    imprint = field(current[0].tag, "#" + current[0].indicators[1], *names, ("c", date))
    if imprint.subfields:
        sheet.put(sheet.styled(imprint), "opened", FIRST, None, "inherited")


def _add_numbering(sheet: ChangeSheet, first: Issue | None) -> None:
    change = sheet.change
    if first and not change.integrating and sheet.follows_rlpe:
        sheet.add(field("362", "0#", ("a", run_of(first))), "opened", FIRST)
    elif first and not change.integrating:
        sheet.note("362", sheet.words("began", issue=first.designation), "opened", FIRST, "1#")
        sheet.add(field("588", "0#", ("a", first.designation)), "based_on", FIRST)


def _distinguish(sheet: ChangeSheet, title: Title, first: Issue | None, language: str) -> None:
    """A record whose title and heading another already has needs a uniform title."""
    change, own = sheet.change, sheet.record
    if not change.returns and not shares_its_title(own, change.old):
        return
    if change.medium:
        key = change.old.first("222")
        shared = bare(key).get("b") if key else ""
        kept = shared.removesuffix(qualifier(change.medium.old, sheet.language)).rstrip(" .:")
        qualifiers = [kept, qualifier(change.medium.new, sheet.language)]
    elif change.differs_in("edition") and title.edition:
        qualifiers = [title.edition]
    elif change.has_another_body:
        qualifiers = [title.body.partition(" = ")[0]]
    else:
        place = without_mark(own.value("260", "a") or own.value("264", "a")).strip("[]")
        qualifiers = [place, first.year if first else ""]
    qualify(sheet, list(filter(None, qualifiers)), language)


def shares_its_title(one: Record, other: Record) -> bool:
    def identity(record: Record) -> list[list[str]]:
        return [title_words(found) for found in record.all("100", "110", "111", "245")]

    return identity(one) == identity(other)


def _ask_for_review(sheet: ChangeSheet, first: Issue | None, has_another_language: bool) -> None:
    if is_stand_in(sheet.change.old):
        sheet.tell("complete_it", "inherited", "plain")
    else:
        tags = dict.fromkeys(entry.field.tag for entry in sheet.proposal.entries if entry.status == "inherited")
        sheet.tell("review", "inherited", "plain", tags=", ".join(("008", *tags)))
    if not (first and first.year):
        sheet.tell("no_first_year", "opened")
    if has_another_language:
        sheet.tell("language_changed", "inherited")
