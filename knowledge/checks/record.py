"""Every check of one record."""

from knowledge.checks import agreement, dates, fixed, links, notes, numbers, structure, titles
from knowledge.checks.finding import LEADER, Finding
from knowledge.checks.revision import Revision
from knowledge.marc.record import Record
from knowledge.profiles import Profile

_ANY_RECORD = (structure.check, fixed.check)
_BIBLIOGRAPHIC = (dates.check, agreement.check, titles.check, notes.check, numbers.check, links.check)


def revise(record: Record, profile: Profile) -> Revision:
    revision = Revision(record, profile)
    for check in _ANY_RECORD if revision.material == "holdings" else _ANY_RECORD + _BIBLIOGRAPHIC:
        check(revision)
    revision.findings.sort(key=lambda finding: (finding.tag != LEADER, finding.tag, finding.position))
    return revision


def check_record(record: Record, profile: Profile) -> list[Finding]:
    """In the order of their tags."""
    return revise(record, profile).findings
