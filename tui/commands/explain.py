"""`explain TOPIC`: a page of the reference. With no topic, on a terminal, a walk through it."""

import sys
from argparse import ArgumentParser, Namespace

from knowledge.reference.article import Article
from knowledge.reference.lookup import find
from tui import console, settings
from tui.words import words


def add_arguments(parser: ArgumentParser, ui: str) -> None:
    parser.add_argument(
        "topic", nargs="*", metavar=words("explain.a_topic").render(ui), help=words("explain.topic").render(ui)
    )


def run(options: Namespace) -> int:
    topic = " ".join(options.topic)
    if not options.topic and not options.json and not options.output and sys.stdin.isatty() and sys.stdout.isatty():
        return from_menu(options)
    found = find(topic, _profile(options))
    if options.json:
        articles = (find(link.topic, _profile(options)).article for link in found.results)
        console.show_json([_as_json(article, options.ui) for article in articles], options)
    else:
        console.show(found.article.blocks, options)
    return 0


def from_menu(options: Namespace) -> int:
    from tui.converse import run_flow, wants_full_screen
    from tui.looking_up import wander
    from tui.session.view import Quit

    try:
        run_flow(wander(_profile(options), pages_wait=wants_full_screen(options)), options)
    except Quit as leaving:
        if leaving.how == "interrupt":
            raise KeyboardInterrupt from None
        if leaving.how == "hangup":
            raise SystemExit(leaving.status) from None
    return 0


def _profile(options: Namespace) -> str:
    return str(options.profile or settings.load().get("profile", "rlpe"))


def _as_json(article: Article, ui: str) -> dict[str, object]:
    from tui.layout.blocks import lay_out
    from tui.layout.spans import plain

    return {
        "topic": article.topic,
        "kind": article.kind,
        "title": article.title.render(ui),
        "text": "\n".join(plain(line).rstrip() for line in lay_out(article.body, ui, console.FILE_WIDTH)),
        "source": article.source,
        "related": [link.topic for link in article.links],
    }
