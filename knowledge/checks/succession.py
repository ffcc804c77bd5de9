"""Two records of which one continues the other: was a new record needed?"""

from knowledge.changes.known import language_of_title
from knowledge.checks.finding import Finding, excerpt
from knowledge.checks.outline import Outline
from knowledge.checks.revision import Revision, message
from knowledge.checks.title_changes import reason, settled_change, title_of, words_of
from knowledge.language.detect import marc_code
from knowledge.marc.links import link_heading
from knowledge.text import InputError
from knowledge.titles.split import Title


def minor_change(earlier: Outline, later: Outline) -> list[Finding]:
    """Findings for the later record."""
    old, new = earlier.revision(), later.revision()
    is_merger = any((link.tag, link.indicators[1:]) == ("785", "7") for link in earlier.links)
    if is_merger or old.material != "continuing" or _all_but_the_title(old) != _all_but_the_title(new):
        return []
    try:
        before, after = title_of(old.record), title_of(new.record)
    except InputError:
        return []
    language = language_of_title(old.record)
    if before.body != after.body and _is_surely_major(before, after, language):
        return []
    change = settled_change(before, after, language)
    if change and change.verdict == "minor":
        titles = {"old": excerpt(before.full_proper), "new": excerpt(after.full_proper)}
        said = message("file.minor_change", other=earlier.position, reason=reason(change), **titles)
        about = [new.first("245"), *(link.field for link in later.links if link.tag == "780")]
        new.report("file.minor_change", "780", said, about, other=earlier.position)
    return new.findings


def _is_surely_major(before: Title, after: Title, language: str) -> bool:
    """By the titles alone, as in most pairs; comparing the bodies as well would take half as long again."""
    from knowledge.titles.whole_titles import WholeTitles

    _, differences = WholeTitles(before, after, marc_code(language)).compared()
    return any(difference.is_surely_major for difference in differences)


def _all_but_the_title(revision: Revision) -> tuple[str, ...]:
    """What else calls for a new record when it changes: carrier, level, main entry, edition, qualifier."""
    record = revision.record
    uniform = record.value("130", "a") or record.value("240", "a")
    others = (link_heading(record), record.value("250", "a"), uniform.partition("(")[2])
    return (revision.codes(23).replace("s", "o"), record.leader[7:8], *map(words_of, others))
