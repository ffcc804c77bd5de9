"""A learner who catalogues a whole case without a fault."""

from knowledge.interview.engine import run
from tests.support import CONTEXT

FIXED = {
    "serials.source.printed": "cover",
    "serials.languages.text": "spa",
    "serials.numbering.status": "current",
    "early.start.kind": "book",
    "early.source.title_page": "one",
    "early.title.language": "spa",
    "early.authorship.case": "named",
    "books.source.title_page": "one",
    "books.title.language": "spa",
    "books.publication.country": "España",
    "training.cases.hand_in": "compare",
}
ITEM = {"serial-case": "magazine", "early-case": "early", "book-case": "book"}
READ_OFF = {
    "serials.title.title": "title",
    "serials.numbering.in_hand": "issue",
    "serials.numbers.printed": "numbers",
    "serials.imprint.place": "place",
    "serials.imprint.publisher": "publisher",
    "serials.imprint.size": "height",
    "early.title.title": "title",
    "early.title.responsibility": "statement",
    "early.authorship.authors": "author",
    "early.imprint.front": "front",
    "early.imprint.colophon": "colophon",
    "early.physical.extent": "extent",
    "early.physical.signatures": "signatures",
    "early.physical.chain_lines": "lines",
    "early.physical.height": "height",
    "books.record.has": "has",
    "books.title.title": "title",
    "books.names.statements": "names",
    "books.names.headings": "headings",
    "books.edition.statements": "edition",
    "books.publication.imprint": "imprint",
    "books.extent.pages": "pages",
    "books.physical.height": "height",
}


FREQUENCIES = {"m": "monthly", "b": "bimonthly", "q": "quarterly", "t": "four_monthly", "f": "semiannual"}


def answer_to(question, case):
    if question.key == "serials.frequency.current":
        return FREQUENCIES[case.built["frequency"]]
    if question.key in READ_OFF:
        return case.built[READ_OFF[question.key]]
    known = FIXED | {"triage.item": ITEM[case.topic]}
    nothing = [] if question.kind in ("many", "lines") else ""
    return known.get(question.key) or question.default or nothing


def sit(script, case, slips=(), context=CONTEXT):
    """Every state on the way, and the answers."""
    answers, states = dict(slips), []
    while (state := run(script, answers, context)).question:
        assert not state.error, (state.question.key, state.error.en, case.page)
        states.append(state)
        answers[state.question.key] = answer_to(state.question, case)
    return [*states, state], answers
