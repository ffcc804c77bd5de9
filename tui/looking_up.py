"""A walk through the reference: ask, read a page, follow one of its topics, go back."""

from knowledge.display import Paragraph
from knowledge.interview.question import Option
from knowledge.reference.article import Article
from knowledge.reference.lookup import find
from knowledge.text import InputError, Text
from tui.session.asking import ask, own_question, read
from tui.session.view import Cancelled, Flow, View
from tui.words import words


def browse(topic: str, profile: str = "") -> Flow[None]:
    """Going back retraces the pages read, and from the first one leaves. With no topic it asks for one."""
    trail: list[Article] = []
    try:
        first = find(topic, profile).article if topic else None
        problem = None
    except InputError as error:
        first, problem = None, error.text
    while True:
        try:
            trail.append(first or (yield from _next_page(None, profile, problem, topic)))
        except Cancelled:
            return
        yield from _follow(trail, profile)
        if topic:
            return


def _follow(trail: list[Article], profile: str) -> Flow[None]:
    while trail:
        page = trail[-1]
        try:
            if page.is_a_choice:
                trail.append((yield from _choose(page, profile)))
            elif (yield from read(words("menu.explain"), page.blocks, ("lookup",))) == "lookup":
                try:
                    trail.append((yield from _next_page(page, profile)))
                except Cancelled:
                    continue
            else:
                trail.pop()
        except Cancelled:
            trail.pop()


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
    view = View(words("menu.explain"), question, blocks=(hint,), error=problem, previous=typed or None, aside=False)

    def opened(answer: str) -> Article:
        if page and links and not answer:
            return page._replace(kind="search", found_rows=())
        return find(answer, profile).article

    return (yield from ask(view, opened))


def _choose(page: Article, profile: str) -> Flow[Article]:
    options = [Option(link.topic, Text.join(" · ", [link.topic, link.title])) for link in page.links]
    question = own_question("explain.which", options=options)
    view = View(
        words("menu.explain"), question, blocks=(Paragraph(page.title, "heading"), *page.found_rows), aside=False
    )
    return (yield from ask(view, lambda topic: find(topic, profile).article))
