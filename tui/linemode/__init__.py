"""Line mode: for any terminal, a screen reader or a pipe. It only ever adds lines, all to standard error."""

from argparse import Namespace

from knowledge.text import Text
from tui.linemode.front import LineFront
from tui.linemode.keyboard import keys_held
from tui.linemode.reader import PlainReader
from tui.session.view import Flow, Quit, Result


def run(flow: Flow[Result], options: Namespace) -> Result:
    front = LineFront(options)
    try:
        with keys_held():
            view = next(flow)
            while True:
                try:
                    view = flow.send(front.reply_to(view))
                except KeyboardInterrupt:
                    raise Quit("interrupt") from None
    except StopIteration as end:
        result: Result = end.value
        return result


def wait_for_enter(message: Text, options: Namespace) -> None:
    from tui import console

    console.say(Text.join("", ["\n", message]), options.ui)
    try:
        line = PlainReader().read("")
    except KeyboardInterrupt:
        raise Quit("interrupt") from None
    if line.command:
        raise Quit(line.command)
