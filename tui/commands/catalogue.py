"""`katalaguna catalogue`: import the library's own records, and look them up."""

from argparse import ArgumentParser, Namespace
from collections.abc import Generator
from contextlib import closing

from knowledge.catalogue.index import Index, open_index
from knowledge.display import Grid, Verbatim
from knowledge.interview.context import Hit
from knowledge.marc.record import Record
from knowledge.text import InputError, Text, clean
from tui import console, settings
from tui.words import words

LONGEST_QUERY = 10_000
MOST_RESULTS = 500


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    def said(key: str) -> str:
        return words(f"catalogue.{key}").render(ui)

    parser.add_argument("action", choices=("import", "find", "show", "tree"), help=said("action"))
    parser.add_argument("what", nargs="+", metavar=said("a_text"), help=said("what"))
    parser.add_argument("--replace", action="store_true", help=said("replace"))
    parser.add_argument("--limit", type=int, default=10, metavar="N", help=said("limit"))


def run(options: Namespace) -> int:
    if options.action == "import":
        return _import(options)
    query = " ".join(options.what)
    if len(query) > LONGEST_QUERY:
        raise InputError(words("catalogue.long_text", length=len(query), limit=LONGEST_QUERY))
    if not (query := clean(query)):
        raise InputError(words("catalogue.no_text"))
    if not (index := open_index(settings.index_path())):
        raise InputError(words("catalogue.no_index"))
    {"find": _find, "show": _show, "tree": _tree}[options.action](index, query, options)
    return 0


def _import(options: Namespace) -> int:
    from knowledge.catalogue.importing import OUTCOMES, import_records
    from tui import files
    from tui.intake import Intake

    intake = Intake(options.ui)

    def records() -> Generator[Record, None, None]:
        for name in options.what:
            if len(options.what) > 1:
                console.say(Text.literal(f"{name}:"), options.ui)
            with files.reading(name) as stream:
                yield from intake.records(stream)

    path = settings.index_path(writes=True)
    try:
        with closing(records()) as incoming:
            counts = import_records(path, incoming, options.replace)
    except OSError as error:
        raise files.failure(path, error, writes=True) from None
    counts["skipped"] = intake.skipped
    names = (*OUTCOMES, "skipped", "total")
    if options.json:
        console.show_json([{name: counts[name] for name in names}], options)
    else:
        told = [name for name in names if counts[name] or name in ("added", "total")]
        console.say(Text.join(" ", (words(f"catalogue.{name}", count=counts[name]) for name in told)), options.ui)
    return intake.status


def _find(index: Index, query: str, options: Namespace) -> None:
    if not 1 <= options.limit <= MOST_RESULTS:
        raise InputError(words("catalogue.bad_limit", limit=MOST_RESULTS))
    hits = index.find(query, options.limit)
    if not hits:
        console.say(words("catalogue.nothing_found", text=query), options.ui)
    if options.json:
        console.show_json((hit._asdict() for hit in hits), options)
    else:
        console.show([results(index, hits)] if hits else [], options)


def results(index: Index, hits: list[Hit]) -> Grid:
    """With what tells namesakes apart: the qualified title, the years and the ISSN."""
    from knowledge.catalogue.family import member

    rows = []
    for hit in hits:
        found = member(hit.id, index.record(hit.id) or Record("", ()))
        title = found.title if hit.title in found.title else f"{hit.title} [{found.title}]"
        rows.append(tuple(map(Text.literal, (hit.id, title, found.years, found.issn, f"{int(hit.score)} %"))))
    names = [words(f"catalogue.{name}") for name in ("id", "title", "years", "score")]
    return Grid((*names[:3], Text.literal("ISSN"), names[3]), tuple(rows))


def _only(index: Index, query: str) -> tuple[str, Record]:
    """The record with this control number, or the only one with this ISSN or title."""
    exact = [query] if index.record(query) else index.exactly(query)
    if len(exact) == 1 and (record := index.record(exact[0])):
        return exact[0], record
    if hits := index.find(query, 5):
        raise InputError(
            words("catalogue.which", text=query, hits="; ".join(f"{hit.id} ({hit.title})" for hit in hits))
        )
    raise InputError(words("catalogue.nothing_found", text=query))


def _show(index: Index, query: str, options: Namespace) -> None:
    from knowledge.marc.formats import write
    from knowledge.profiles import profile, profile_of
    from tui import files

    _, record = _only(index, query)
    under = profile(options.profile) if options.profile else profile_of(record, settings.load().get("profile", "rlpe"))
    with files.writing(options.output) as stream:
        write([record], options.to or ("json" if options.json else under.format), stream, under.name)


def _tree(index: Index, query: str, options: Namespace) -> None:
    from knowledge.catalogue.family import drawing, family

    found = family(index, _only(index, query)[0])
    if options.json:
        links = [{"earlier": a._asdict(), "later": b._asdict(), "relation": how} for a, b, how in found.descents]
        console.show_json(links, options)
    else:
        console.show([Verbatim(drawing(found))], options)
