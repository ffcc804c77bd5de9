"""245, its variants in 246, the language, and the edition statement."""

import re

from knowledge.early import access, capitals
from knowledge.early.book import Book, listed, tied_to, words
from knowledge.early.spelling import modernise
from knowledge.early.trade_names import names_from_capitals
from knowledge.language.articles import nonfiling
from knowledge.language.detect import guess_language
from knowledge.marc import codes
from knowledge.shelf import text
from knowledge.text import InputError

MOST_LANGUAGES = 6
_SEPARATOR = re.compile(r" ([:;=]) ")
_ADDRESS = re.compile(r"((?:(?:muy|[a-z]+m[oa]\.?) (?:poderoso )?)?se[ñn]ora?)[.,] (?=\w)", re.IGNORECASE)
_ALTERNATIVE = re.compile(r"(?:[,:] (?:o|ò|ó|ou|or)|\b(?:si[uv]e|seu))\b,? ([^:=;]+)")


def _transcription(typed: str) -> str:
    """The mark of omission stands between spaces, and so does a colon."""
    typed = re.sub(r"(?<=\S): ", " : ", typed)
    if not re.search(r"\w", _SEPARATOR.split(typed.partition(" / ")[0])[0]):
        raise InputError(text("early.title.no_words"))
    return re.sub(r" ?(?:\.\.\.|…)(?=([,.;\]]?)) ?", lambda dots: " ..." if dots[1] else " ... ", typed).strip()


def _title_from_capitals(typed: str, keep_letters: bool) -> str:
    """Each sentence, and the statement of responsibility, by itself."""
    title, slash, statement = typed.partition(" / ")
    sentences = (capitals.lower_case(one, keep_letters) for one in re.split(r"(?<=[^\W\d_]{5}\. )(?=\w\w)", title))
    return "".join(sentences) + slash + names_from_capitals(statement, keep_letters)


def _in_lower_case(book: Book, typed: str, n: str) -> str:
    if not capitals.has_capitals(typed):
        return typed
    lowered = names_from_capitals if n == "responsibility" else _title_from_capitals
    forms = {"isbd": lowered(typed, False), "modern": lowered(typed, True), "typed": typed}
    offered = [name for name in (*forms, "edit") if name != "modern" or forms["modern"] != forms["isbd"]]
    chosen = book.talk.choice("early.title.capitals", n=n, slots=forms, only=offered, default="edit")
    return forms.get(chosen) or book.talk.required(
        "early.title.capitals_edited", _transcription, n=tied_to(typed), default=forms["isbd"]
    )


def ask_title(book: Book) -> str:
    """The title as transcribed, with its statement of responsibility if that was typed too."""
    typed = _in_lower_case(book, book.talk.required("early.title.title", _transcription), "title")
    if book.pattern and (address := _ADDRESS.match(typed)):
        typed = f"{address[1]}, {typed[address.end() :]}"
    book.title = _SEPARATOR.split(typed.partition(" / ")[0])[0]
    return typed


def describe_title(book: Book, typed: str, bracketed: bool) -> None:
    talk = book.talk
    title, _, statement = typed.partition(" / ")
    statement = talk.parsed("early.title.responsibility", _transcription, assume=statement or None) or ""
    statement = _in_lower_case(book, statement, "responsibility")
    book.language = talk.required("early.title.language", codes.language_code, default=_guessed(title))
    book.code(35, book.language)
    proper, mark, rest = [*_SEPARATOR.split(title, maxsplit=1), "", ""][:3]
    parts = [("a", f"{proper} {mark}".strip()), ("b", rest), ("c", statement)]
    parts = [part for part in parts if part[1]]
    if bracketed and not title.startswith("["):
        parts[0] = ("a", "[" + parts[0][1])
        parts[-1] = (parts[-1][0], parts[-1][1] + "]")
    skipped = nonfiling(parts[0][1], book.language) if nonfiling(proper, book.language) else 0
    book.add("245", f"0{skipped}", *parts, rule="early.title.transcription")
    for parallel in re.findall(r" = (.+?)(?= [:;=] |$)", title):
        book.add("246", "31", ("a", parallel), rule="early.title.variant")
    if book.pattern and (address := _ADDRESS.match(proper)):
        without = proper[address.end() :]
        book.add("246", "3#", ("a", without[0].upper() + without[1:]), rule="early.minor.memorial")
    modern = modernise(proper, book.language)
    if modern != proper:
        for form in book.confirm("early.title.modern", proper, [modern]):
            book.add("246", "3#", ("a", form), rule="early.title.modern_spelling")
    if mark == ";":
        works = [modernise(_SEPARATOR.split(work)[0], book.language) for work in rest.split(" ; ")]
        for work in book.confirm("early.title.other_works", rest, works):
            book.add("740", f"{nonfiling(work, book.language)}2", ("a", work), rule="early.notes.analytic")


def _guessed(title: str) -> str | None:
    code = guess_language(title)
    return codes.language_name(code).es if code else None


def variants(book: Book) -> None:
    talk, rule = book.talk, "early.title.variant"
    title = book.first("245")
    alternative = _ALTERNATIVE.search(" ".join(title.values("ab")) if title else "")
    for kind in talk.many("early.title.variants"):
        if kind == "half_title":
            shown = words("title.half_title")
            book.add("246", "1#", ("i", shown), ("a", talk.text("early.title.half_title")), rule=rule)
        elif kind == "alternative":
            found = modernise(alternative[1].strip(), book.language) if alternative else ""
            typed = talk.text("early.title.alternative", default=found[:1].upper() + found[1:] or None)
            book.add("246", "30", ("a", typed), rule=rule)
        else:
            for typed in talk.lines("early.title.other_variants"):
                book.add("246", "3#", ("a", typed), rule=rule)


def before_title(book: Book) -> None:
    rule = "early.title.order"
    for kind in book.talk.many("early.title.peculiarities"):
        phrase = book.talk.text("early.title.invocation").strip('"“”«»') if kind == "invocation" else ""
        book.note("594", words(f"title.{kind}", phrase=phrase), rule)


def edition(book: Book) -> None:
    rule = "early.title.edition"
    position = book.talk.choice("early.title.edition_position")
    if position == "joined":
        book.talk.notice(text("early.title.edition_joined"), rule)
        return
    statement, _, rest = book.talk.required("early.title.edition", _transcription).partition(" / ")
    book.add("250", "##", ("a", statement + (" /" if rest else "")), ("b", rest), rule=rule)
    if position != "after":
        book.note("595", words(f"title.edition_{position}"), rule)


def languages(book: Book) -> None:
    talk, rule = book.talk, "early.title.languages"
    others = talk.lines("early.title.other_languages", codes.language_code)
    present = [code for code in dict.fromkeys([book.language, *others]) if code != "mul"] or ["mul"]
    original = talk.parsed("early.title.original", codes.language_code)
    through = talk.parsed("early.title.intermediate", codes.language_code) if original else None
    if len(present) > MOST_LANGUAGES:
        present = ["mul"]
    book.code(35, present[0])
    if original or present[1:]:
        subfields = [*(("a", code) for code in present), ("k", through or ""), ("h", original or "")]
        book.add("041", "1#" if original else "0#", *subfields, rule=rule)
    names = [codes.language_name(code).es for code in present]
    proposed = words("title.text_in", languages=listed(names)) if names[1:] else None
    note, _, script = talk.text("early.title.language_note", default=proposed).partition(" ; ")
    if note:
        book.add("546", "##", ("a", note), ("b", script), rule=rule)
    if original:
        named = words("title.polyglot") if names[2:] or present == ["mul"] else "-".join(map(str.capitalize, names))
        access.uniform_title(book, named)
