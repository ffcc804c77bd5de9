"""Going through a file's findings, as an interview: each can be accepted, corrected by hand or left."""

from collections import Counter
from collections.abc import Iterator

from knowledge.checks import report
from knowledge.checks.finding import LEADER, Change, Finding, excerpt
from knowledge.checks.mending import CheckedFile, Mending
from knowledge.checks.revision import message
from knowledge.display import Facts, Fields, Paragraph
from knowledge.interview.edits import editable, read_edit
from knowledge.interview.question import Option, question
from knowledge.interview.talk import Talk
from knowledge.marc.record import Field
from knowledge.rule import rule
from knowledge.text import Text

_FEW = 12  # findings: so few need no overview


class Review:
    """A script. After each run, `mending` holds what its answers came to."""

    def __init__(self, file: CheckedFile) -> None:
        self.file = file
        self.mending = Mending(file)
        self._is_long = file.kinds.total() > _FEW
        self._seen: Counter[str] = Counter()
        self._for_the_rest: dict[str, str] = {}

    def __call__(self, talk: Talk) -> None:
        self.mending, self._seen, self._for_the_rest = Mending(self.file), Counter(), {}
        if not self._is_long:
            self._go_through(talk, "all", 0)
            return
        turn = 1
        while (wanted := self._overview(talk, turn)) != "finish":
            self._go_through(talk, wanted, turn)
            turn += 1

    def _overview(self, talk: Talk, turn: int) -> str:
        found = [finding for position in self.file.checked for finding in self.mending.open_findings(position)]
        if not found:
            return "finish"
        errors = sum(finding.severity == "error" for finding in found)
        options = [Option("all", message("review.all", count=len(found)))]
        if 0 < errors < len(found):
            options.append(Option("errors", message("review.errors", count=errors)))
        for rule_id, count in Counter(finding.rule for finding in found).most_common():
            options.append(
                Option(rule_id, Text.join(" ", [rule(rule_id).title, f"({count})"]), rule(rule_id).explanation)
            )
        options.insert(len(options) if turn == 1 else 0, Option("finish", report.label("finish")))
        talk.show(Paragraph(message("review.so_far", records=len(self.file.checked), changes=self.mending.changes)))
        return talk.choice("checks.review.which", n=turn, options=tuple(options))

    def _wanted(self, wanted: str) -> Iterator[tuple[int, Finding]]:
        for position in self.file.checked:
            while finding := next((one for one in self.mending.open_findings(position) if _is(one, wanted)), None):
                yield position, finding

    def _go_through(self, talk: Talk, wanted: str, turn: int) -> None:
        accepted = set()
        for position, finding in self._wanted(wanted):
            self._seen[finding.rule] += 1
            key = f"{turn}.{position}.{finding.rule}.{self._seen[finding.rule]}"
            choice = self._for_the_rest.get(finding.rule)
            if not choice or (choice == "accept" and not finding.fix):
                choice = self._ask(talk, position, finding, key)
            if choice.endswith("_all"):
                choice = self._for_the_rest[finding.rule] = choice.removesuffix("_all")
            if choice == "stop":
                return
            if choice == "accept" and (position, finding) not in accepted:
                accepted.add((position, finding))
                self.mending.apply(position, finding, finding.fix)
            elif choice in ("edit", "add"):
                self.mending.apply(position, finding, self._by_hand(talk, finding, key, adds=choice == "add"))
            else:
                self.mending.leave(position, finding)

    def _ask(self, talk: Talk, position: int, finding: Finding, key: str) -> str:
        more = self.file.kinds[finding.rule] > self._seen[finding.rule]
        offered = {
            "accept": finding.fix,
            "leave": True,
            "edit": _editable(finding),
            "add": not finding.fix,
            "record": True,
            "accept_all": more and finding.fix,
            "leave_all": more,
            "stop": True,
        }
        only = [option for option, applies in offered.items() if applies]
        why = Text.join(" ", [rule(finding.rule).explanation, question("checks.review.decide", "choice").why])
        how = {"why": why, "source": finding.source, "topic": report.place(finding).partition("-")[0]}
        self._show(talk, position, finding)
        choice = talk.choice("checks.review.decide", n=key, only=only, **how)
        if choice == "record":
            record = self.mending.record(position)
            talk.show(
                Fields((Field(LEADER, data=record.leader), *record.fields), report.heading(self.file.checked[position]))
            )
            talk.show(Paragraph(finding.message, finding.severity, finding.rule))
            choice = talk.choice("checks.review.decide", n=f"{key}.seen", only=set(only) - {"record"}, **how)
        return choice

    def _show(self, talk: Talk, position: int, finding: Finding) -> None:
        what = Text.join("", [report.label(finding.severity), ": ", finding.message, f" [{finding.source.short}]"])
        rows = tuple((name, Text.literal(excerpt(line, 200))) for name, line in report.fields_and_fix(finding))
        talk.show(Paragraph(report.heading(self.file.checked[position]), "heading"), Paragraph(what, finding.severity))
        if rows:
            talk.show(Facts(rows))

    def _by_hand(self, talk: Talk, finding: Finding, key: str, adds: bool) -> list[Change]:
        talk.show(Paragraph(finding.message, finding.severity, finding.rule))
        if adds:
            talk.show(Fields(finding.fields))
            added = talk.parsed("checks.review.new_field", read_edit, n=key)
            return [Change(None, added)] if added else []
        fields = _editable(finding)
        old = fields[0]
        if len(fields) > 1:
            options = tuple(Option(str(n), Text.literal(excerpt(str(field)))) for n, field in enumerate(fields, 1))
            old = fields[int(talk.choice("checks.review.which_field", n=key, options=options)) - 1]
        talk.show(Fields(finding.fields))
        typed = talk.required("checks.review.field", _field_or_none, n=key, default=editable(old))
        # Enter alone must not change a field whose spacing the line cannot show.
        return [] if typed and editable(typed) == " ".join(editable(old).split()) else [Change(old, typed)]


def _is(finding: Finding, wanted: str) -> bool:
    return wanted in ("all", finding.rule) or (wanted == "errors" and finding.severity == "error")


def _editable(finding: Finding) -> list[Field]:
    return [field for field in dict.fromkeys(finding.fields) if field.tag != LEADER]


def _field_or_none(typed: str) -> Field | None:
    return None if typed == "-" else read_edit(typed)
