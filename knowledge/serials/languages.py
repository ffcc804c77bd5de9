"""The languages of the text (041, 546), and issues that are printed tête-bêche."""

from knowledge.decision import table
from knowledge.language.detect import USUAL, guess_language
from knowledge.marc.links import link_field
from knowledge.marc.record import Field, Record, field
from knowledge.profiles import profile
from knowledge.serials.language_names import named, read_languages
from knowledge.serials.serial import Serial
from knowledge.serials.title import make_basque_first, put_title
from knowledge.serials.variants import add_variant
from knowledge.shelf import text
from knowledge.titles.split import split_title

MOST_LANGUAGES = 6


def ask_languages(serial: Serial) -> None:
    talk, title = serial.talk, serial.title
    shown = [serial.title_language, *(guess_language(p.proper) for p in (*title.parallels, *title.late_parallels))]
    subtitles = [guess_language(part) for other in title.other for part in other.split(" = ")]
    proposed = ", ".join(dict.fromkeys(filter(None, (*shown, *subtitles))))
    serial.languages = talk.required("serials.languages.text", read_languages, default=proposed or None)
    if 1 < len(serial.languages) <= MOST_LANGUAGES:
        serial.relation = talk.choice("serials.languages.relation")
    if serial.relation == "tete_beche":
        _both_titles(serial)
    if serial.title_language not in (*serial.languages, talk.context.language or None) and not _is_plain(serial):
        # The title is then in a language of the text, though not in that of its own parallel.
        serial.title_language = next((code for code in serial.languages if code not in shown[1:]), serial.languages[0])


def _is_plain(serial: Serial) -> bool:
    """Whether the guess at the title's language can stand against the text's: a lone word shows too little."""
    return serial.title_language in USUAL and " " in serial.title.full_proper


def must_be_in_basque(serial: Serial) -> bool:
    return serial.relation == "tete_beche" and set(serial.languages) == {"baq", "spa"}


def _both_titles(serial: Serial) -> None:
    talk = serial.talk
    if not serial.title.parallels and not serial.title.late_parallels:
        reverse = talk.parsed("serials.languages.reverse_title", split_title)
        if reverse and reverse.full_proper != serial.title.full_proper:
            serial.title = serial.title._replace(parallels=(reverse,))
    if not must_be_in_basque(serial):
        return
    talk.notice(text("serials.languages.in_basque"), "serials.languages.tete_beche")
    if others := serial.title.parallels or serial.title.late_parallels:
        guesses = (guess_language(serial.title.full_proper), guess_language(others[0].full_proper))
        clear = {("baq", "spa"): "yes", ("baq", ""): "yes", ("", "spa"): "yes", ("spa", "baq"): "no"}.get(guesses)
        if not talk.yes("serials.languages.basque_side", slots={"title": serial.title.full_proper}, assume=clear):
            make_basque_first(serial)
        serial.title_language = "baq"


def note_languages(serial: Serial, summaries: list[str], originals: list[str], script: str = "") -> None:
    codes, indicator, note = _text(serial)
    serial.codes["language"] = "mul" if "mul" in codes else codes[0]
    if originals:
        note = serial.words("languages.translated", note=note, languages=_named(serial, originals[-1:]))
    elif serial.relation == "translation":
        originals = codes[:1]
    if summaries:
        note = serial.words("languages.summaries", note=note, languages=_named(serial, summaries))
    subfields = [("a", code) for code in codes] + [("b", code) for code in sorted(set(summaries) - set(codes))]
    subfields += [("h", code) for code in originals]
    title = serial.title
    misleads = title.parallels or title.late_parallels or serial.title_language != codes[0]
    written = field("546", "##", ("a", note), ("b", script))
    if len(subfields) > 1:
        serial.put("041", field("041", f"{'1' if originals else indicator}#", *subfields), "languages.codes")
        serial.put("546", written, "languages.note")
    elif misleads or summaries or script:
        serial.put("546", written, "languages.one_language")
    for name in ("041", "546"):
        if proposed := serial.field(name):
            serial.rests_on(proposed, serial.asked("languages."))
    if serial.relation == "tete_beche":
        own = serial.title_language if serial.title_language in codes else codes[0]
        others = _named(serial, [code for code in codes if code != own])
        serial.note(
            "594", serial.words("languages.tete_beche", own=_own(serial), languages=others), "languages.tete_beche"
        )


def _text(serial: Serial) -> tuple[list[str], str, str]:
    """The codes of the text in their order, the 041's first indicator, and the note."""
    codes = serial.languages
    if len(codes) > MOST_LANGUAGES or codes == ["mul"]:
        return list(dict.fromkeys([serial.title_language, "mul"])), "0", serial.words("languages.many")
    if not serial.relation:
        return codes, "0", serial.words("languages.same", languages=_named(serial, codes))
    indicator, wording = table("serials.languages.relation").decide(relation=serial.relation).then
    if wording == "translation":
        slots = {"original": _named(serial, codes[:1]), "languages": _named(serial, codes[1:])}
        return codes, indicator, serial.words("languages.translation", **slots)
    # With the same text in each, none predominates.
    ordered = codes if wording == "mixed" else sorted(codes)
    return ordered, indicator, serial.words(f"languages.{wording}", languages=_named(serial, codes))


def _named(serial: Serial, codes: list[str]) -> str:
    return named(serial.talk, codes, serial.language)


def _own(serial: Serial) -> str:
    return serial.words("languages.own_title_page" if serial.source == "title_page" else "languages.own_cover")


def ask_more_languages(serial: Serial) -> None:
    talk = serial.talk
    summaries = talk.parsed("serials.languages.summaries", read_languages) or []
    originals = [] if serial.relation == "translation" else talk.parsed("serials.languages.original", read_languages)
    note_languages(serial, summaries, originals or [], talk.text("serials.languages.script"))
    if originals and (original := talk.parsed("serials.languages.original_title", split_title)):
        serial.original_title = original.full_proper
        serial.add(_link(serial, "765", original.full_proper), "languages.translation")


def _link(serial: Serial, tag: str, title: str) -> Field:
    return link_field(tag, "0#", Record(serial.proposal.leader, (field("245", "00", ("a", title)),)), profile("rlpe"))


def ask_companion(serial: Serial) -> None:
    """Another publication, not a translation, that starts from the other end."""
    talk = serial.talk
    title = talk.required("serials.languages.companion", split_title)
    cited = f"{title.full_proper} ({title.edition})" if title.edition else title.full_proper
    serial.note("594", serial.words("languages.companion", own=_own(serial), title=cited), "languages.companion")
    treatment = talk.choice("serials.languages.companion_record")
    if treatment == "own":
        serial.add(_link(serial, "777", cited), "languages.companion")
        return
    add_variant(serial, "added", title)
    if treatment == "both":
        serial.title = serial.title._replace(works=(*serial.title.works, title.full_proper), works_mark=".")
        put_title(serial)
