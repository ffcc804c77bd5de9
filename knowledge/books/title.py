"""The titles of area 1, as a list of elements with their marks."""

import re

from knowledge.books.description import Description
from knowledge.books.marks import Element, bracketed, capitalised, elements, tight_initials
from knowledge.books.source import preference
from knowledge.books.words import word_set
from knowledge.interview.known import close_matches, warn_of
from knowledge.language.articles import articles_of, nonfiling, without_article
from knowledge.language.detect import guess_language, marc_code
from knowledge.marc.codes import language_code, language_name
from knowledge.marc.punctuation import without_stop
from knowledge.marc.record import field
from knowledge.serials.language_names import read_languages
from knowledge.serials.phrasing import listed
from knowledge.shelf import text
from knowledge.text import InputError, fold
from knowledge.titles.split import split_title

WORDS_NEVER_OMITTED = 5
_ELLIPSIS = re.compile(r" ?(?:\.\.\.|…)")
# Brackets that are plainly the cataloguer's: [sic], [i.e. ...], and letters restored inside a word.
_PRINTED_BRACKETS = re.compile(r"(?<!\w)\[(?!sic\]|i\. ?e\.)([^\[\]]*)\](?!\w)")


def read_title(typed: str) -> list[Element]:
    parts = elements(without_stop(typed.rstrip(" ,")))
    if not parts or parts[0].mark:
        raise InputError(text("books.title.empty"))
    split_title(parts[0].text)  # refuses a title with no word in it, or an endless one
    return parts


def ask_title(book: Description, how: str, known: str | None) -> list[Element]:
    question = "books.title.supplied" if how == "supplied" else "books.title.title"
    parts = book.talk.required(question, read_title, assume=known)
    ask_language(book, parts)
    if how == "supplied":
        parts[0] = Element("", bracketed(parts[0].text))
    else:
        parts[0] = Element("", _alternative(book, _own_marks(book, parts[0].text)))
    parts = [
        Element(mark, bracketed(value) if mark == ":" and book.is_supplied("other_title", value) else value)
        for mark, value in parts
    ]
    return parts if book.is_rlpe or any(part.mark == ";" for part in parts) else _parallels(book, parts)


def ask_language(book: Description, parts: list[Element]) -> None:
    talk = book.talk
    first_parallel = next((place for place, part in enumerate(parts) if part.mark == "="), len(parts))
    titles = " ".join(part.text for part in parts[:first_parallel] if part.mark != "/")
    known = marc_code(talk.context.language) or book.text_language
    if first_parallel < len(parts) and not known:
        # Parallel titles often mean a text in several languages, which only the cataloguer can see.
        languages = talk.required("books.title.language", read_languages, default=guess_language(titles) or None)
    else:
        languages = talk.required(
            "books.title.language", read_languages, assume=known or guess_language(titles) or None
        )
    book.codes["language"] = languages[0]
    book.text_language = known or (languages[0] if len(languages) == 1 else guess_language(titles) or languages[0])
    if len(languages) > 1:
        book.add(field("041", "0#", *(("a", code) for code in languages)), "title.languages")
    if titles.isupper() and len(titles.split()) > 2:
        talk.notice(text("books.title.all_capitals"), "books.title.proper", "warning")
    warn_of(talk, close_matches(talk, parts[0].text))


def filing_start(book: Description, title: str) -> int:
    skipped = nonfiling(title, book.text_language)
    # A title is not always in the language of its text, but only a word that is nothing else outranks that language.
    first = re.match(r"\W*(\w+['’]?)", title)
    if not skipped and first and first[1].lower().replace("’", "'") in articles_of(""):
        skipped = nonfiling(title)
    # The RLPE also skips an opening mark, as in "¡M!"; MARC 21 counts marks only together with an article.
    return skipped if book.is_rlpe or any(character.isalpha() for character in title[:skipped]) else 0


def transcribed(book: Description, title: str) -> str:
    """A title proper with its capitals: on the first word and, under the Cuban standard, on the word it files by."""
    title = capitalised(tight_initials(title))
    start = 0 if book.is_rlpe else filing_start(book, title)
    return title[:start] + capitalised(title[start:])


def _own_marks(book: Description, title: str) -> str:
    """An ellipsis or brackets that are printed on the book would be read as the cataloguer's."""
    talk = book.talk
    if book.is_rlpe:
        return title
    if found := _ELLIPSIS.search(title):
        # The first five words are never left out, so an earlier ellipsis has to be the book's.
        early = len(title[: found.start()].split()) < WORDS_NEVER_OMITTED
        if talk.yes("books.title.printed_ellipsis", assume="yes" if early else None):
            title = re.sub(r"– –(?=\w)", "– – ", _ELLIPSIS.sub(" – –", title)).strip()
    if _PRINTED_BRACKETS.search(title) and talk.yes("books.title.printed_brackets"):
        title = _PRINTED_BRACKETS.sub(r"(\1)", title)
    return title


def _alternative(book: Description, title: str) -> str:
    for found in re.finditer(rf"(,?) ({'|'.join(sorted(word_set('alternative')))})(,?) (?=\S)", title):
        first, second = title[: found.start()], title[found.end() :]
        if found[1] or found[3] or second[0].isupper():
            plain = "yes" if found[1] and found[3] else None
            if book.talk.yes("books.title.alternative", slots={"second": second}, assume=plain):
                book.add(field("246", "30", ("a", variant(second, book.text_language))), "title.alternative")
                return f"{first}, {found[2]}, {capitalised(second)}"
    return title


def variant(title: str, language: str = "") -> str:
    """For a field that cannot skip an initial article."""
    return capitalised(without_article(title, language))


def _parallels(book: Description, parts: list[Element]) -> list[Element]:
    """The first parallel title, and a later one in Spanish; the rest go to a note."""
    starts = [place for place, part in enumerate(parts) if is_parallel_title(part)]
    if len(starts) < 2 or not book.full:
        return parts
    groups = [parts[start:end] for start, end in zip(starts, [*starts[1:], len(parts)], strict=True)]
    # What follows only the last parallel title belongs to all of them.
    common = groups[-1][1:] if starts[0] == 1 and all(len(group) == 1 for group in groups[:-1]) else []
    if common:
        groups[-1] = groups[-1][:1]
    is_latin = bool(re.search("[a-z]", fold(parts[0].text)))
    languages = [
        "" if is_latin and not place else _language_of(book, place, group[0].text) for place, group in enumerate(groups)
    ]
    kept = {place for place, language in enumerate(languages) if language in ("", "spa")}
    if not is_latin:
        kept = {0, *kept} if kept else {min(range(len(groups)), key=lambda at: preference(languages[at], "parallel"))}
    if left_out := [language_name(code).es for place, code in enumerate(languages) if place not in kept]:
        wording_id = "title.parallels_in" if len(left_out) > 1 else "title.parallel_in"
        note = book.words(wording_id, languages=listed(list(dict.fromkeys(left_out)), book.language))
        book.note("parallel_title", note, "title.parallel")
    return [*parts[: starts[0]], *(part for place in sorted(kept) for part in groups[place]), *common]


def is_parallel_title(part: Element) -> bool:
    """After `=`, a small letter begins a subtitle or a statement in another language."""
    return part.mark == "=" and not part.text[0].islower()


def _language_of(book: Description, place: int, title: str) -> str:
    # Neighbouring languages share too many words for a guess to decide which title is kept.
    return book.talk.required(
        "books.title.parallel_language",
        language_code,
        n=place + 1,
        slots={"title": title},
        default=guess_language(title) or None,
    )
