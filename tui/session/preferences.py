"""The settings, as the menu offers them."""

from argparse import Namespace

from knowledge.display import Paragraph
from knowledge.interview.question import Option, Question, question
from knowledge.profiles import profile, profile_names
from knowledge.text import UI_LANGUAGES, InputError, Text
from tui import settings
from tui.session.asking import ask, own_question
from tui.session.view import Cancelled, Flow, View
from tui.words import TEXTS, words

OWN_NAMES = {"es": "Español", "eu": "Euskara", "en": "English"}
DEFAULTS = {"profile": "rlpe", "mode": "auto"}


def _questions(stored: dict[str, str]) -> dict[str, Question]:
    profiles = [Option(name, Text.join(": ", [name, profile(name).title])) for name in profile_names()]
    modes = [Option(mode, words(f"menu.mode_{mode}")) for mode in ("auto", "line")]
    languages = [Option(ui, Text.literal(OWN_NAMES[ui])) for ui in UI_LANGUAGES]
    known = {
        "ui": own_question("menu.setting_ui", options=languages),
        "profile": own_question("menu.setting_profile", options=profiles),
        "library_code": question("library.code", "text"),
        "cataloguing_language": question("library.language", "choice"),
        "place": own_question("menu.setting_place", "text"),
        "mode": own_question("menu.setting_mode", options=modes),
    }
    others = (key for key in stored if key not in known and key not in settings.ABOUT_THE_PROGRAM)
    return known | {key: own_question("menu.setting_place", "text", prompt=_name(key)) for key in others}


def _name(key: str) -> Text:
    return words(f"menu.setting_{key}") if f"setting_{key}" in TEXTS.load("menu")["text"] else Text.literal(key)


def change_settings(options: Namespace) -> Flow[None]:
    title = words("menu.settings")
    notes: tuple[Paragraph, ...] = ()
    while True:
        values = DEFAULTS | settings.load() | {"ui": options.ui}
        questions = _questions(values)
        listed = {key: Option(key, _with_value(key, asked, values.get(key))) for key, asked in questions.items()}
        forgettable = [option for key, option in listed.items() if key in settings.personal()]
        last = [Option("-forget", words("menu.forget"))] if forgettable else []
        which = own_question(
            "menu.which_setting", options=[*listed.values(), *last, Option("-done", words("menu.done"))]
        )
        key = yield from ask(View(title, which, notes=notes), str)
        notes = ()
        try:
            if key == "-done":
                return
            if key == "-forget":
                for name in (yield from ask(View(title, own_question("menu.forget_which", "many", forgettable)), list)):
                    settings.save(name, None)
                continue
            value = yield from ask(View(title, questions[key], previous=values.get(key)), str)
            if key == "ui":
                options.ui = value
            settings.save(key, value)
        except Cancelled:
            continue
        except InputError as error:
            notes = (Paragraph(error.text, "warning"),)


def _with_value(key: str, asked: Question, value: str | None) -> Text:
    if value is None:
        return Text.join(": ", [_name(key), words("menu.not_set")])
    shown = value if key == "profile" else asked.describe(value) if value else words("session.nothing")
    return Text.join(": ", [_name(key), shown])
