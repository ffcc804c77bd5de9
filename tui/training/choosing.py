"""From the menu: what to practise, and who is practising."""

from knowledge.interview.question import Option
from knowledge.text import Text
from knowledge.training import topics
from tui.session.asking import ask, own_question, read
from tui.session.view import Cancelled, Flow, View
from tui.training import reports, store
from tui.words import words


def choose() -> Flow[dict[str, object]]:
    """The options that the command line would have given. Going back out raises `Cancelled`."""
    title = words("menu.train")
    learner = store.learner_named(None)
    while True:
        listed = (topics.ALL_TOPICS, *topics.TOPICS, *topics.CASE_TOPICS)
        options = [Option(topic, topics.name_of(topic)) for topic in listed]
        options += [Option(name, words(f"train.menu_{name}")) for name in ("progress", "learner", "cases")]
        which = own_question("train.which_topic", options=options, slots={"learner": learner}, default=listed[0])
        chosen = yield from ask(View(title, which), str)
        try:
            if chosen == "progress":
                yield from read(title, reports.progress_blocks(store.load(learner), untried=True))
            elif chosen == "learner":
                learner = yield from ask(View(title, own_question("train.which_learner", "text")), store.learner_named)
            elif chosen == "cases":
                asked = own_question("train.which_file", "text", example=Text.literal("curso.toml"))
                return {"learner": learner, "cases": (yield from ask(View(title, asked), str))}
            else:
                return {"learner": learner, "topic": [chosen]}
        except Cancelled:
            continue
