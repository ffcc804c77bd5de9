"""A title's family tree, drawn from the 780 and 785 links of its relatives, earliest title first."""

from collections.abc import Iterator
from typing import NamedTuple

from knowledge.catalogue import entries
from knowledge.catalogue.index import Index
from knowledge.catalogue.keys import title_key
from knowledge.display import Block, Verbatim
from knowledge.interview.context import Catalogue
from knowledge.marc.record import Field, Record
from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text

MOST_TITLES = 200


class Member(NamedTuple):
    id: str  # empty for a title that is linked to but is not in the index
    title: str
    issn: str
    years: str = ""


class Descent(NamedTuple):
    earlier: Member
    later: Member
    relation: str


class Family(NamedTuple):
    subject: Member
    descents: list[Descent]
    complete: bool


def member(record_id: str, record: Record) -> Member:
    fixed = record.value("008")
    first, last = fixed[7:11].strip(" |"), fixed[11:15].strip(" |")
    years = f"{first}-{last.replace('9999', '')}" if first and fixed[6:7] in "cdum" else first
    title = entries.unique_title(record)
    proper = entries.title_proper(record)
    # A key title with no qualifier is only the title proper again, without its article.
    return Member(record_id, title if "(" in title or not proper else proper, record.value("022", "a"), years)


class _Relatives:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._absent: dict[str, Member] = {}

    def target(self, link: Field, own_id: str) -> Member:
        """By control number, ISSN or title, whichever first names exactly one record."""
        title, issn = entries.link_title(link), link.get("x").strip(" .")
        for candidates in self._candidates(link):
            records = {found: self._catalogue.record(found) for found in candidates[:20] if found != own_id}
            members = [member(found, record) for found, record in records.items() if record]
            if len(members) == 1:
                return members[0]
        absent = Member("", title or issn or link.get("w"), issn)
        return self._absent.setdefault(title_key(absent.title), absent)

    def _candidates(self, link: Field) -> Iterator[list[str]]:
        for number in link.values("w") + link.values("x"):
            yield self._exactly(number)
        issn = entries.link_numbers(link.with_subfields([("x", link.get("x"))]))
        for key in entries.link_keys(link):
            namesakes = self._exactly(key)
            yield [found for found in namesakes if not (issn and self._has_issn(found))]

    def _has_issn(self, record_id: str) -> bool:
        """A namesake with an ISSN other than the link's is another publication."""
        record = self._catalogue.record(record_id)
        return bool(record and record.value("022", "a"))

    def _exactly(self, query: str) -> list[str]:
        if isinstance(self._catalogue, Index):
            return self._catalogue.exactly(query)
        return [hit.id for hit in self._catalogue.find(query) if hit.score == 100]

    def linking_to(self, record: Record) -> list[str]:
        """Records that may point at this one though it does not point back."""
        if not isinstance(self._catalogue, Index):
            return []
        titles = entries.titles(record, entries.own_keys(record, entries.title_proper(record)))
        keys = [*entries.numbers(record), *(key for key, main in titles.items() if main)]
        return list(dict.fromkeys(found for key in keys for found in self._catalogue.linking_to(key)))

    def descents(self, own: Member, record: Record) -> list[Descent]:
        relations = RULES.load("catalogue")["relations"]
        links = [(link, self.target(link, own.id)) for link in record.all("780", "785") if _names_a_title(link)]
        later = [(link, target) for link, target in links if link.tag == "785"]
        # In a merger, 785 _7 names the partners; the result is the last 785, whichever indicator it has.
        partners = [target for link, target in later[:-1] if link.indicators[1] == "7"]
        found = []
        for link, target in links:
            relation = relations[link.tag].get(link.indicators[1], "continued")
            if link.tag == "780":
                found.append(Descent(target, own, relation))
            elif partners and (target in partners or link is later[-1][0]):
                found.append(Descent(target if target in partners else own, later[-1][1], "merged"))
            else:
                found.append(Descent(own, target, relation))
        return found


def _names_a_title(link: Field) -> bool:
    return any(value.strip() for value in link.values("atswx"))


def family(catalogue: Catalogue, record_id: str) -> Family:
    if not (record := catalogue.record(record_id)):
        raise InputError(text("catalogue.no_record", id=record_id))
    relatives = _Relatives(catalogue)
    subject = member(record_id, record)
    descents: dict[tuple[Member, Member], Descent] = {}
    waiting, seen = [(subject, record)], {subject}
    for own, record in waiting:
        found = relatives.descents(own, record)
        for other_id in relatives.linking_to(record):
            if other_id != own.id and (other := catalogue.record(other_id)):
                found += [one for one in relatives.descents(member(other_id, other), other) if own in one[:2]]
        for descent in found:
            known = descents.get(descent[:2])
            # A split is stated only by the earlier title, so the more telling of the two links wins.
            if descent.earlier != descent.later and (not known or known.relation in ("continued", "continued_in_part")):
                descents[descent[:2]] = known if known and descent.relation == "continued" else descent
            for relative in (descent.earlier, descent.later):
                if relative not in seen and (theirs := catalogue.record(relative.id)):
                    waiting.append((relative, theirs))
                seen.add(relative)
            if len(seen) >= MOST_TITLES:
                return Family(subject, list(descents.values()), complete=False)
    return Family(subject, list(descents.values()), complete=True)


def _label(one: Member, subject: Member) -> list[Text]:
    details = [one.years, one.issn and f"ISSN {one.issn}", f"[{one.id}]" if one.id else text("catalogue.absent")]
    return [Text.literal(("* " if one == subject else "") + one.title), Text.join(" · ", filter(None, details))]


def drawing(found: Family) -> Text:
    lines: list[Text] = []
    drawn: set[Member] = set()

    def add(*parts: object) -> None:
        lines.append(Text.join("", parts))

    def draw(one: Member, margin: str) -> None:
        title, details = _label(one, found.subject)
        if one in drawn:
            add(margin, title, " ", text("catalogue.see_above"))
            return
        drawn.add(one)
        add(margin, title)
        add(margin, "  ", details)
        later = [descent for descent in found.descents if descent.earlier == one]
        for descent in later:
            # A plain succession keeps its margin, so a long line of titles stays within the screen.
            branch, below = (
                ("↓ ", "") if len(later) == 1 else ("└─ ", "   ") if descent is later[-1] else ("├─ ", "│  ")
            )
            add(margin, branch, text(f"catalogue.{descent.relation}"))
            draw(descent.later, margin + below)

    members = list(dict.fromkeys([*(descent.earlier for descent in found.descents), found.subject]))
    heirs = {descent.later for descent in found.descents}
    # Titles that change back form a circle, which has no first member: its earliest is taken.
    for one in sorted(members, key=lambda one: (one in heirs, one.years or "~", one.title)):
        if one not in drawn:
            if lines:
                add("")
            draw(one, "")
    if not found.descents:
        add(text("catalogue.no_relatives"))
    if not found.complete:
        add(text("catalogue.family_cut", limit=MOST_TITLES))
    return Text.join("\n", lines)


def tree(catalogue: Catalogue, record_id: str) -> Block:
    """`InputError` if the catalogue has no such record."""
    return Verbatim(drawing(family(catalogue, record_id)))
