"""What both front ends say around a question."""

from knowledge.interview.question import Option
from knowledge.text import fold
from tui.layout.spans import Line, Span, hang, paragraph
from tui.session.view import View
from tui.words import words


def prompt_lines(view: View, ui: str, width: int) -> list[Line]:
    assert view.question
    lines = paragraph(view.question.prompt.render(ui), width, "heading")
    if view.question.example and view.question.kind not in ("choice", "many"):
        lines += paragraph(words("keys.example", example=view.question.example).render(ui), width, "quiet")
    return lines


def error_lines(view: View, ui: str, width: int) -> list[Line]:
    """A marked place (`^`) under the refused text must stay under it."""
    from tui.layout.blocks import verbatim

    if not view.error:
        return []
    first, _, rest = view.error.render(ui).partition("\n")
    more = [[Span("  "), *line] for line in verbatim(rest, width - 2)] if rest else []
    return hang([Span("! ", "error")], [Span(first, "error")], width) + more


def text_hints(view: View) -> list[str]:
    """Names in `keys.toml`."""
    assert view.question
    question = view.question
    applies = {
        "hint_lines": question.kind == "lines",
        "hint_record": question.kind == "record",
        "hint_optional": question.optional,
        "hint_unknown": question.unknown,
    }
    return [name for name, wanted in applies.items() if wanted]


def hint_lines(names: list[str], ui: str, width: int) -> list[Line]:
    return paragraph(" · ".join(words(f"keys.{name}").render(ui) for name in names), width, "quiet") if names else []


def option_mark(view: View, option: Option, ui: str) -> str:
    """Says which option is the leaning, or the answer being changed."""
    assert view.question
    if view.question.why.en == "" and view.previous is None:
        return ""  # the interface's own questions have a default, but no opinion
    for name, answer in (("current", view.previous), ("proposed", view.question.default)):
        if option.value in ([answer] if isinstance(answer, str) else answer or []):
            return f" ({words(f'keys.{name}').render(ui)})"
    return ""


def matching(options: tuple[Option, ...], typed: str, ui: str) -> list[int]:
    """Places of the options that hold every word typed; those with a word that starts so come first."""
    wanted = fold(typed).split()
    labels = [f" {fold(option.label.render(ui))}" for option in options]
    found = [place for place, label in enumerate(labels) if all(word in label for word in wanted)]
    start = " " + " ".join(wanted)
    return sorted(found, key=lambda i: (labels[i] != start, not labels[i].startswith(start), start not in labels[i]))
