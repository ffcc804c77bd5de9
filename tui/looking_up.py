"""A walk through the reference: ask, read a page, follow one of its topics, go back."""

from contextlib import suppress

from knowledge.display import Paragraph
from knowledge.interview.question import Option
from knowledge.reference.article import Article, Link
from knowledge.reference.lookup import find
from knowledge.text import InputError, Text
from tui.session.asking import ask, own_question, read
from tui.session.view import Cancelled, Flow, View
from tui.words import words


def browse(topic: str, profile: str = "") -> Flow[None]:
    """The look-up key: the topic, or a question if there is none. Leaving the first page returns to the caller."""
    with suppress(Cancelled):
        try:
            first = find(topic, profile).article if topic else (yield from _next_page(None, profile))
        except InputError as error:
            first = yield from _next_page(None, profile, error.text, topic)
        yield from _follow(first, profile, back_to_choices=False)


def wander(profile: str, pages_wait: bool) -> Flow[None]:
    """One topic after another. In line mode a page does not wait to be closed, so what follows it is a question."""
    last: Article | None = None
    with suppress(Cancelled):
        while True:
            first = yield from _next_page(None if pages_wait else last, profile)
            last = yield from _follow(first, profile, back_to_choices=pages_wait)


def _follow(first: Article, profile: str, back_to_choices: bool) -> Flow[Article]:
    """Going back retraces the pages read. Gives the last one."""
    trail = [first]
    while trail:
        page = trail.pop()
        with suppress(Cancelled):
            if page.is_a_choice:
                chosen = yield from _choose(page, profile)
                trail += [page, chosen] if back_to_choices else [chosen]
            elif (yield from read(words("menu.explain"), page.blocks, ("lookup",))) == "lookup":
                trail.append(page)
                trail.append((yield from _next_page(page, profile)))
    return page


def _next_page(page: Article | None, profile: str, problem: Text | None = None, typed: str = "") -> Flow[Article]:
    """An empty answer offers the topics that the page names, or else the contents."""
    links = page.links if page else ()
    question = own_question(
        "session.which_topic",
        "text",
        example=words("session.topic_example"),
        optional=True,
        suggestions=tuple(link.topic for link in links),
    )
    hint = Paragraph(words("explain.empty_for_links" if links else "explain.empty_for_contents"), "quiet")
    view = View(words("menu.explain"), question, blocks=(hint,), error=problem, previous=typed or None)

    def opened(answer: str) -> Article:
        if page and links and not answer:
            return page._replace(kind="contents", found_rows=())
        return find(answer, profile).article

    return (yield from ask(view, opened))


def _choose(page: Article, profile: str) -> Flow[Article]:
    question = own_question("explain.which", options=[Option(link.topic, _label(link)) for link in page.links])
    view = View(words("menu.explain"), question, blocks=(Paragraph(page.title, "heading"), *page.found_rows))
    return (yield from ask(view, lambda topic: find(topic, profile).article))


def _label(link: Link) -> Text:
    """A cataloguer knows a field by its tag, and a rule by its title."""
    if link.topic[0].islower():
        return Text.join("", [link.title, f" ({link.topic})"])
    return Text.join("", [f"[{link.topic}] ", link.title])
