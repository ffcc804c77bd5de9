"""The chief source of information: which page the description is taken from."""

from knowledge.books.description import Description
from knowledge.decision import table
from knowledge.interview.question import Option
from knowledge.marc.codes import language_name
from knowledge.rule import rule
from knowledge.serials.language_names import read_languages
from knowledge.shelf import RULES, text
from knowledge.text import Text


def chief_source(book: Description) -> str:
    """How the title is to be asked: `printed`, `works` (no collective title) or `supplied`."""
    talk = book.talk
    pages = talk.choice("books.source.title_page", assume=None if "title_page" in book.has else "one")
    if "elsewhere" in book.has:
        book.elsewhere = frozenset(talk.many("books.source.elsewhere"))
    if pages == "none":
        return _substitute(book)
    if pages == "several":
        why = talk.choice("books.source.several")
        if why == "languages":
            _by_language(book)
        else:
            talk.notice(rule(f"books.source.{why}").explanation, f"books.source.{why}")
        return "works" if why == "each_work" else "printed"
    if pages == "other_script":
        talk.notice(rule("books.source.transliterated").explanation, "books.source.transliterated")
        book.note("variant_title", book.words("source.transliterated"), "source.transliterated")
    return "works" if pages == "works" else "printed"


def _substitute(book: Description) -> str:
    part = book.talk.choice("books.source.substitute")
    if part == "nowhere":
        book.note("title_source", book.words("source.made_up"), "title.supplied")
        return "supplied"
    if part in ("other", "outside"):
        note = book.words("source.taken_from", place=book.talk.text("books.source.which"))
    else:
        note = book.words("source.rlpe_cover" if book.is_rlpe and part == "cover" else f"source.{part}")
    book.note("title_source", note, "source.substitute")
    return "supplied" if part == "outside" else "printed"


def preference(code: str, order: str) -> int:
    """A language's place in one of the standard's orders of preference."""
    data = RULES.load("books.source")["languages"]
    script = next((name for name, codes in data["scripts"].items() if code in codes.split()), "latin")
    places: list[str] = data[order]
    return next((places.index(entry) for entry in (code, script) if entry in places), len(places))


def _by_language(book: Description) -> None:
    talk = book.talk
    printed = talk.required("books.source.languages", read_languages)
    offered = [*printed, "none"]

    def one_of_them(question_id: str) -> str:
        labels: list[Text] = [*map(language_name, printed), text("books.source.none_of_them")]
        return talk.choice(question_id, options=tuple(map(Option, offered, labels)))

    row = table("books.source.language").decide(
        main_text=lambda: one_of_them("books.source.text_language") != "none",
        translation=lambda: one_of_them("books.source.translation") != "none",
        original=lambda: one_of_them("books.source.original") != "none",
    )
    if row.then == "preference":
        chosen = min(printed, key=lambda code: preference(code, "title_page"))
    else:
        chosen = one_of_them(f"books.source.{row.then}")
    book.text_language = chosen
    talk.notice(text("books.source.use_page", language=language_name(chosen), reason=rule(row.rule).title), row.rule)
