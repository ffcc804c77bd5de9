"""A trainer's own exercises and cases, read from TOML. Every mistake is reported, each with its line."""

import re
import tomllib
from difflib import get_close_matches
from io import BytesIO
from typing import Any

from knowledge.decoding import byte_blocks, decode
from knowledge.display import Block, Fields, Page
from knowledge.interview.edits import read_edit
from knowledge.marc.record import Field
from knowledge.rule import rule
from knowledge.shelf import text
from knowledge.text import UI_LANGUAGES, InputError, Text, clean
from knowledge.training.case import Case
from knowledge.training.exercise import LETTERS, Exercise, Slip, content_of
from knowledge.training.own_lines import Lines
from knowledge.training.topics import CASE_TOPICS, OWN_TOPIC, TOPICS, find_topic

VERSION = 1
LARGEST_FILE = 2_000_000
MOST_REPORTED = 30
KEYS = {
    "exercise": (
        "prompt",
        "answer",
        "explanation",
        "options",
        "also",
        "why_not",
        "contrast",
        "page",
        "fields",
        "topic",
        "rule",
    ),
    "case": ("page", "record", "notes", "explanation", "language", "topic"),
}
_NOTHING = Text.literal("")

Problems = list[tuple[int, Text]]


def _said(name: str, /, **slots: object) -> Text:
    return text(f"training.own.{name}", **slots)


def _unknown_key(key: str, known: tuple[str, ...]) -> Text:
    near = get_close_matches(key.lower(), known, n=1)
    return _said("unknown_key", key=clean(key), known=", ".join(near or known))


class _Entry:
    """One `[[exercise]]` or `[[case]]`. A faulty value is reported and read as empty, so the rest is checked too."""

    def __init__(self, table: str, index: int, data: dict[str, Any], lines: Lines, problems: Problems) -> None:
        self.table, self.index, self.data, self._lines, self._problems = table, index, data, lines, problems
        for key in data:
            if key not in KEYS[table]:
                self.report(key, _unknown_key(key, KEYS[table]))

    def report(self, key: str, problem: Text, holding: str = "") -> None:
        self._problems.append((self._lines.of(self.table, self.index, key, holding), problem))

    def require(self, *keys: str) -> None:
        for key in keys:
            value = self.data.get(key, "")
            if value in ([], {}) or not clean(str(value)):
                self.report(key, _said("missing", key=key, table=self.table))

    def as_text(self, key: str, value: object) -> Text:
        """One wording for every interface language, or one for each; a language left out takes the first given."""
        if type(value) in (str, int):
            return Text.literal(clean(str(value)))
        if isinstance(value, dict) and value and all(ui in UI_LANGUAGES and type(value[ui]) is str for ui in value):
            return Text(*(clean(value.get(ui) or next(iter(value.values()))) for ui in UI_LANGUAGES))
        self.report(key, _said("not_text", key=key))
        return _NOTHING

    def text(self, key: str) -> Text:
        return self.as_text(key, self.data.get(key, ""))

    def texts(self, key: str) -> list[Text]:
        """A list, or one string with an item on each line."""
        value = self.data.get(key, [])
        items = value.strip().splitlines() if isinstance(value, str) else value if isinstance(value, list) else [value]
        return [self.as_text(key, item) for item in items]

    def fields(self, key: str) -> tuple[Field, ...]:
        fields = []
        for line in filter(None, (item.es for item in self.texts(key))):
            try:
                fields.append(read_edit(line))
            except InputError as error:
                self.report(key, Text.join(" ", [f"«{line[:60]}»:", error.text]), holding=line[:20])
        return tuple(fields)

    def topic(self, allowed: tuple[str, ...]) -> str:
        if not (named := self.text("topic").es) or named == OWN_TOPIC:
            return OWN_TOPIC
        try:
            if (topic := find_topic(named)) in allowed:
                return topic
        except InputError:
            pass
        self.report("topic", _said("bad_topic", topic=named, known=", ".join(allowed)))
        return OWN_TOPIC

    def rule(self) -> str:
        named = self.text("rule").es
        try:
            return named and rule(named).id
        except (KeyError, OSError, ValueError):
            self.report("rule", _said("bad_rule", rule=named))
            return ""


def _among(wanted: Text, options: list[Text]) -> Text | None:
    """Options may differ only in spacing or capitals, so one that is spelled the same goes first."""
    alike = (option for option in options if content_of(wanted.es) in map(content_of, option))
    return next((option for option in options if wanted.es in option), None) or next(alike, None)


def _exercise(entry: _Entry) -> Exercise:
    entry.require("prompt", "answer", "explanation")
    options, answer = entry.texts("options"), entry.text("answer")
    if "options" in entry.data and not 2 <= len(options) <= len(LETTERS):
        entry.report("options", _said("option_count", most=len(LETTERS)))
    elif len(set(options)) < len(options) or _NOTHING in options:
        entry.report("options", _said("repeated_option"))
    if options and answer.es and not _among(answer, options):
        entry.report("answer", _said("not_an_option", answer=answer))
    answer = _among(answer, options) or answer
    why_not = entry.data.get("why_not", {})
    if not isinstance(why_not, dict):
        entry.report("why_not", _said("not_a_table"))
        why_not = {}
    slips = []
    for named, why in why_not.items():
        wrong = _among(Text.literal(clean(named)), options) if options else Text.literal(clean(named))
        if wrong in (None, answer):
            entry.report("why_not", _said("not_a_wrong_answer", answer=clean(named)), holding=named)
        slips.append(Slip(wrong or _NOTHING, entry.as_text("why_not", why)))
    page, fields = entry.texts("page"), entry.fields("fields")
    exhibits: list[Block] = [Page(tuple(line.es for line in page))] if page else []
    prompt = entry.text("prompt")
    return Exercise(
        prompt,
        (*exhibits, Fields(fields)) if fields else tuple(exhibits),
        answer,
        entry.text("explanation"),
        tuple(slips),
        tuple(options),
        tuple(other.es for other in entry.texts("also")),
        gist=prompt,
        contrast=entry.text("contrast"),
        topic=entry.topic(TOPICS),
        rule=entry.rule(),
    )


def _case(entry: _Entry) -> Case:
    entry.require("page", "record")
    language = entry.text("language").es.lower() or "spa"
    if language not in ("spa", "baq"):
        entry.report("language", _said("bad_language"))
    model = entry.fields("record")
    if any(field.tag == "008" and len(field.data) != 40 for field in model):
        entry.report("record", _said("short_008"), holding="008 ")
    explanation = entry.text("explanation")
    return Case(
        entry.topic(CASE_TOPICS),
        tuple(line.es for line in entry.texts("page")),
        entry.text("notes"),
        model,
        language=language,
        explanation=explanation if explanation.es else None,
    )


def _parsed(source: str, lines: Lines, problems: Problems) -> dict[str, Any]:
    try:
        return tomllib.loads(source)
    except (ValueError, RecursionError) as error:
        where = re.search(r"at line (\d+)", str(error))
        number = int(where[1]) if where else lines.last_statement()
        line = source.split("\n")[number - 1]
        cause = (
            "curly_quotes" if re.search(r"(^|[=\[,])\s*[“”‘’«]", line) else "backslash" if "\\" in line else "syntax"
        )
        problems.append((number, _said("repeated_key" if re.search("overwrite|twice", str(error)) else cause)))
        return {}


def read_own(content: bytes, name: str) -> list[Exercise | Case]:
    """The exercises in the file's order, and then its cases."""
    if len(content) > LARGEST_FILE:
        raise InputError(_said("too_large", name=name))
    source = decode(b"".join(byte_blocks(BytesIO(content))))
    # Word processors leave no-break spaces and old editors an end-of-file mark; TOML takes neither.
    source = re.sub("\r+\n|\r", "\n", source).replace("\xa0", " ").replace("\ufeff", "").rstrip("\x1a\0")
    source = re.sub(r"\A\s*```\w*|```\s*\Z", lambda fence: "\n" * fence[0].count("\n"), source)  # copied from a guide
    lines = Lines(source)
    problems: Problems = []
    tasks: list[Exercise | Case] = []
    data = _parsed(source, lines, problems)
    version = data.pop("version", VERSION)
    if str(version) != str(VERSION):
        problems.append((lines.of("", 0, "version"), _said("version", version=clean(str(version)), known=VERSION)))
        data = {}
    problems += [(lines.of("", 0, key), _unknown_key(key, ("version", *KEYS))) for key in data if key not in KEYS]
    for table, build in (("exercise", _exercise), ("case", _case)):
        entries = data.get(table, [])
        if isinstance(entries, list) and all(isinstance(entry, dict) for entry in entries):
            tasks += [build(_Entry(table, index, entry, lines, problems)) for index, entry in enumerate(entries)]
        else:
            problems.append((lines.of("", 0, table), _said("not_entries", table=table)))
    if problems:
        listed = [_said("at_line", name=name, line=line, problem=problem) for line, problem in sorted(set(problems))]
        more = [_said("more", count=len(listed) - MOST_REPORTED)] if len(listed) > MOST_REPORTED else []
        raise InputError(Text.join("\n", [*listed[:MOST_REPORTED], *more]))
    if not tasks:
        raise InputError(_said("empty", name=name))
    return tasks
