"""The records of a file against each other. Every look-up is by key, so the work grows in step with the file."""

from collections.abc import Iterator

from knowledge.checks.finding import Change, Finding, excerpt, with_indicator
from knowledge.checks.links import COMPLEX, closing
from knowledge.checks.outline import Link, Outline, scheme
from knowledge.checks.revision import Revision, message
from knowledge.marc.definitions import definition
from knowledge.marc.links import link_field, link_title, reciprocal
from knowledge.shelf import RULES
from knowledge.text import Text

# A host does not list every article in it, nor a series every subseries; and 786 has no answer.
_ONE_WAY = ("760", "773", "786")
_CONTINUES = ("0", "2", "4", "5")  # second indicators of 780 after which nothing is left of the earlier title
_NAMESAKES = 3  # records kept for one key: more than one besides the linking record is already too many to tell

Found = tuple[Outline, Finding]


class Family:
    def __init__(self) -> None:
        self.successions: list[tuple[Outline, Outline]] = []  # earlier and later title, known after `findings`
        self._linking: list[Outline] = []
        self._by_key: dict[str, list[Outline]] = {}
        self._first_with_id: dict[str, int] = {}
        self._answers: dict[int, dict[str, list[Link]]] = {}

    def add(self, outline: Outline) -> list[Finding]:
        """What can be said at once: that its control number is taken."""
        for key in (*outline.numbers, *outline.titles, *("~" + title for title in outline.other_titles)):
            if len(namesakes := self._by_key.setdefault(key, [])) < _NAMESAKES:
                namesakes.append(outline)
        if outline.links:
            self._linking.append(outline)
        if not outline.id:
            return []
        first = self._first_with_id.setdefault(scheme(outline.numbers[0]) + outline.id, outline.position)
        if first == outline.position:
            return []
        revision = outline.revision()
        revision.report("file.same_number", "001", message("file.same_number", other=first), other=first)
        return revision.findings

    def findings(self) -> list[Found]:
        """Once every record has been added."""
        found: list[Found] = []
        for source in self._linking:
            seen = set()
            for link in source.links:
                if (target := self._target(source, link)) and (link.tag, target.position) not in seen:
                    seen.add((link.tag, target.position))
                    found += self._between(source, link, target)
        return found

    def _target(self, source: Outline, link: Link) -> Outline | None:
        """The one record that a link names. By its title only if no number says otherwise."""
        for key in (*link.numbers, *link.titles, *("~" + title for title in link.titles)):
            named = [other for other in self._by_key.get(key, ()) if other is not source]
            if len(named) > 1 and not key.startswith("x:"):
                return None
            if key.startswith("w:") and named:
                return named[0]
            named = [other for other in named if not _contradicts(link, other)]
            if len(named) == 1 and (key.startswith("x:") or _is_distinctive(key)):
                return named[0]
        return None

    def _links_back(self, target: Outline, source: Outline) -> list[Link]:
        """Any link that could mean the source counts: a missing link must be missing beyond doubt."""
        if target.position not in self._answers:
            by_key = self._answers.setdefault(target.position, {})
            for link in target.links:
                for key in (*link.numbers, *map(_without_heading, link.titles)):
                    by_key.setdefault(key, []).append(link)
        by_key = self._answers[target.position]
        by_number = [link for key in source.numbers for link in by_key.get(key, ())]
        titles = map(_without_heading, (*source.titles, *source.other_titles))
        return list(dict.fromkeys(by_number + [link for key in titles for link in by_key.get(key, ())]))

    def _between(self, source: Outline, link: Link, target: Outline) -> Iterator[Found]:
        if link.tag in _ONE_WAY:
            return
        back = self._links_back(target, source)
        answer_tag = reciprocal(link.tag, link.indicators[1:])[0]
        answers = [other for other in back if other.tag == answer_tag]
        same_way = [other for other in back if other.tag == link.tag != answer_tag]
        if link.tag == "785" and link.indicators[1:] == "7" and same_way:
            return  # partners in a merger
        if not answers and same_way:
            yield from _same_direction(source, link, target, answer_tag)
        elif not answers and not self._has_loose_link(target, answer_tag, source):
            yield from _missing(source, link, target)
        elif answers and link.tag in ("780", "785") and not any(_agree(link, answer) for answer in answers):
            yield from _disagreement(source, link, target, answers[0])
        if link.tag == "780" and not back and link.indicators[1:] in _CONTINUES:
            yield from _left_open(target, source)
        # A pair is taken once: from its 780, or from its 785 if that stands alone.
        if link.tag == "780" and link.indicators[1:] == "0" and not same_way:
            self.successions.append((target, source))
        elif link.tag == "785" and link.indicators[1:] == "0" and not back:
            self.successions.append((source, target))

    def _has_loose_link(self, target: Outline, tag: str, source: Outline) -> bool:
        """A link with no number, whose title leads nowhere but is nearly the source's: a slip, not a missing link."""
        from rapidfuzz.fuzz import partial_ratio

        titles = [_without_heading(title) for title in (*source.titles, *source.other_titles)]
        return any(
            partial_ratio(_without_heading(written), title) >= 90
            for link in target.links[:50]
            if link.tag == tag and not _contradicts(link, source) and self._target(target, link) is None
            for written in link.titles
            for title in titles
        )


def _without_heading(title_key: str) -> str:
    return title_key.partition("|")[2]


def _contradicts(link: Link, record: Outline) -> bool:
    shared = set(map(scheme, link.numbers)) & set(map(scheme, record.numbers))
    return bool(shared - set(map(scheme, set(link.numbers) & set(record.numbers))))


def _is_distinctive(title_key: str) -> bool:
    from knowledge.titles.generic import is_generic

    return ":|" not in title_key or not is_generic(_without_heading(title_key))


def _relationship(link: Link) -> str:
    return "7" if (link.tag, link.indicators) == ("785", "10") else link.indicators[1:]


def _agree(one: Link, other: Link) -> bool:
    earlier, later = (one, other) if one.tag == "785" else (other, one)
    agreeing = RULES.load("checks.file")["agree"]
    allowed = agreeing.get(earlier.indicators[1:], "01234567") + agreeing.get(_relationship(earlier), "")
    return later.indicators[1:] in allowed or later.indicators[1:] not in "01234567"  # a wrong value is reported apart


def _named(outline: Outline) -> dict[str, object]:
    return {"other": outline.position, "title": excerpt(link_title(outline.record), 50)}


def _found(outline: Outline, revision: Revision) -> list[Found]:
    return [(outline, finding) for finding in revision.findings]


def _answer_indicators(source: Outline, link: Link, practice: str) -> tuple[str, str]:
    tag, second = reciprocal(link.tag, link.indicators[1:])
    successors = source.links if link.tag == "785" else ()
    merged = [one for one in successors if (one.tag, _relationship(one)) == ("785", "7")]
    if len(merged) > 1 and link in merged:
        tag, second = ("780", "4") if link == merged[-1] else ("785", "7")  # the result is named last
    if (link.tag, second, practice) == ("780", "7", "rlpe"):
        return tag, "10"
    # The other link's own words ($i) do not serve for this one, so it takes the display constant.
    return tag, ("1" if (tag, second) in COMPLEX else "0") + second.replace("8", " ")


def _missing(source: Outline, link: Link, target: Outline) -> list[Found]:
    revision = target.revision()
    tag, indicators = _answer_indicators(source, link, revision.practice)
    answer = link_field(tag, indicators, source.record, revision.profile)
    said = message("file.reciprocal", link=link.tag, tag=tag, **_named(source))
    fix = Change(None, answer) if answer.subfields else None
    revision.report("file.reciprocal", tag, said, (), fix, other=source.position, doubtful=link.tag in ("774", "787"))
    return _found(target, revision)


def _same_direction(source: Outline, link: Link, target: Outline, answer_tag: str) -> list[Found]:
    revision = source.revision()
    said = message("file.same_direction", link=link.tag, tag=answer_tag, **_named(target))
    # A title that changed back does come both before and after the other.
    if not any(one.indicators[1:] == "8" for one in (*source.links, *target.links) if one.tag == "785"):
        revision.report("file.relationship", link.tag, said, [link.field], other=target.position)
    return _found(source, revision)


def _meaning(link: Link) -> Text | None:
    found = definition(link.tag)
    return found.indicators[1].values.get(link.indicators[1:]) if found else None


def _disagreement(source: Outline, link: Link, target: Outline, answer: Link) -> list[Found]:
    revision = source.revision()
    field = link.field
    said = message(
        "file.relationship",
        tag=link.tag,
        code=link.indicators[1:],
        meaning=_meaning(link),
        link=answer.tag,
        other_code=answer.indicators[1:],
        other_meaning=_meaning(answer),
        **_named(target),
    )
    fix = with_indicator(field, 1, reciprocal(answer.tag, answer.indicators[1:])[1])
    revision.report("file.relationship", link.tag, said, [field], fix, other=target.position)
    return _found(source, revision)


def _left_open(earlier: Outline, later: Outline) -> list[Found]:
    revision = earlier.revision()
    if revision.material == "continuing" and revision.codes(6) == "c":
        said, fix = message("links.continued_in_file", **_named(later)), closing(revision)
        revision.report("links.still_open", "008", said, [revision.fixed], fix, position="06", other=later.position)
    return _found(earlier, revision)
