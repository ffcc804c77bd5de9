"""Title fields: non-filing counts, the first indicator of 245, and the 246 fields that a title calls for."""

import re

from knowledge.checks.finding import Change, excerpt, with_indicator
from knowledge.checks.revision import Revision, message
from knowledge.checks.structure import MAIN_ENTRIES
from knowledge.checks.title_changes import later_titles, title_of, words_of
from knowledge.language.articles import nonfiling, opening_name, possible_article, without_article
from knowledge.language.detect import LANGUAGES, guess_language
from knowledge.marc.record import Field, field
from knowledge.text import InputError

# Which indicator holds the count: 0 for the first, 1 for the second.
_NONFILING = {
    "130": 0,
    "222": 1,
    "240": 1,
    "242": 1,
    "243": 1,
    "245": 1,
    "440": 1,
    "630": 0,
    "730": 0,
    "740": 0,
    "830": 1,
}
# Every article and opening mark fits this, and most titles do not.
_MAY_NOT_FILE = re.compile(r"[\W_]|[^\W\d_]{1,5}['’\] ]")
_A_AS_A_LETTER = re.compile(r"A (?:to |[A-Z]\b|[&+=/-])")
_PRONOUN = re.compile(r"(?:(?:[EL][alo]s?) que|Un[ao]?s? de) ")  # libraries differ on whether it files


def check(revision: Revision) -> None:
    for filed in revision.all(*_NONFILING):
        _nonfiling(revision, filed)
    if title := revision.first("245"):
        _added_entry(revision, title)
        if any("=" in value for _, value in title.subfields):
            _parallels(revision, title)
        if title.get("a")[:1].isdigit() and revision.minds("titles.spelled_out"):
            _spelled_out(revision, title)
        later_titles(revision, title)
    if (key_title := revision.first("222")) and not revision.first("022"):
        revision.report("titles.key_title", "222", message("titles.key_title"), [key_title])


def _count(revision: Revision, title: str, language: str) -> int:
    count = nonfiling(title, language)
    # MARC 21 counts opening marks only when an article comes with them.
    return count if revision.practice == "rlpe" or words_of(title[:count]) else 0


def _nonfiling(revision: Revision, title_field: Field) -> None:
    which = _NONFILING[title_field.tag]
    title, indicator = title_field.get("a"), title_field.indicators[which : which + 1]
    if not title or not "0" <= indicator <= "9" or (indicator == "0" and not _MAY_NOT_FILE.match(title)):
        return
    found, stated = int(indicator), title_field.get("y") or revision.codes(35, 38).strip(" |")
    if found in (_count(revision, title, stated), nonfiling(title, stated)):
        return
    # A title need not be in the language of the text.
    guessed = guess_language(title)
    expected = _count(revision, title, guessed or stated)
    if found == expected or (not found and _PRONOUN.match(title)):
        return
    if expected:
        said = message("titles.nonfiling", found=found, skipped=title[:expected], expected=expected)
        # La Jolla, El Mundo: only someone who knows the name can tell. And an A may be a letter.
        may_be_name = title[expected : expected + 1].isupper() and title[:4] not in ("The ", "THE ")
        doubtful = not found and bool((may_be_name and revision.practice != "rlpe") or _A_AS_A_LETTER.match(title))
    else:
        said = message("titles.nothing_to_skip", found=found, rest=excerpt(title[found:], 30))
        elsewhere = possible_article(title) and any(nonfiling(title, language) == found for language in LANGUAGES)
        doubtful = bool(opening_name(title) or (elsewhere and not guessed) or _is_foreign_article(title, found, stated))
    fix = with_indicator(title_field, which, str(expected))
    revision.report("titles.nonfiling", title_field.tag, said, [title_field], fix, doubtful=doubtful)


def _is_foreign_article(title: str, count: int, language: str) -> bool:
    """A short first word in a language whose articles we may not know: al-, ha-, Ē."""
    return language not in (*LANGUAGES, "lat") and bool(re.fullmatch(r"\W*\w{1,4}\W+", title[:count]))


def _added_entry(revision: Revision, title: Field) -> None:
    main = revision.first(*MAIN_ENTRIES)
    if main and title.indicators[:1] == "0":
        said = message("titles.added_entry", main=main.tag)
        # MARC 21 lets a library do without that entry.
        doubtful = revision.practice == "marc21"
        revision.report(
            "titles.added_entry", "245", said, [main, title], with_indicator(title, 0, "1"), doubtful=doubtful
        )
    elif not main and title.indicators[:1] == "1":
        fix = with_indicator(title, 0, "0")
        revision.report("titles.added_entry", "245", message("titles.no_main_entry"), [title], fix)


def _parallels(revision: Revision, title_field: Field) -> None:
    try:
        title = title_of(revision.record)
    except InputError:
        return
    variants = [words_of(" ".join(variant.values("abnp"))) for variant in revision.all("246", "740")]
    for parallel in title.parallels:
        filed = without_article(parallel.proper, guess_language(parallel.proper))
        wanted = words_of(filed.partition(" ")[2] if possible_article(filed) else filed)
        if wanted in words_of(title.proper) or any(wanted in variant for variant in variants):
            continue
        parts = [part for number, name in parallel.sections for part in (("n", number), ("p", name))]
        entry = revision.stored(field("246", "11" if revision.practice == "rlpe" else "31", ("a", filed), *parts))
        said = message("titles.parallel", title=excerpt(parallel.full_proper))
        # After a subtitle, a parallel with no subtitle of its own may be a parallel subtitle.
        doubtful = bool(title.other and not parallel.other)
        revision.report("titles.parallel", "246", said, [title_field], Change(None, entry), doubtful=doubtful)


def _spelled_out(revision: Revision, title_field: Field) -> None:
    from knowledge.language.numbers import spell_out

    if any(not variant.get("a")[:1].isdigit() for variant in revision.all("246")):
        return
    try:
        proper = title_of(revision.record).proper
        spelled = spell_out(proper, guess_language(proper) or revision.codes(35, 38))
    except InputError:
        spelled = ""
    fix = Change(None, field("246", "3#", ("a", spelled))) if spelled[:1].isalpha() else None
    revision.report("titles.spelled_out", "246", message("titles.spelled_out"), [title_field], fix)
