"""Where the program keeps its files, and the user's settings, which lie over the site's."""

import os
import sys
from argparse import Namespace
from typing import TYPE_CHECKING

from knowledge.text import UI_LANGUAGES, InputError, Text, clean
from tui import confinement
from tui.words import words

if TYPE_CHECKING:
    from pathlib import Path

    from knowledge.interview.context import Catalogue, Context

VERSION = 1
SITE_FILE = "/etc/katalaguna/settings.toml"
OWN_INDEX = "catalogue.sqlite"
ABOUT_THE_PROGRAM = ("ui", "mode", "index")  # every other setting is an answer that conversations remember

# Found while reading, before the language to say them in is known. Whoever says one takes it off the list.
problems: list[Text] = []
_reported: set[Text] = set()


def folder() -> str:
    """`home()` as a string, for start-up code that cannot afford to import pathlib."""
    if named := os.environ.get("KATALAGUNA_HOME"):
        return os.path.abspath(os.path.expanduser(named))
    if sys.platform == "linux":  # what platformdirs would answer, without the cost of importing it
        return os.path.join(os.environ.get("XDG_DATA_HOME") or os.path.expanduser("~/.local/share"), "katalaguna")
    import platformdirs

    return platformdirs.user_data_dir("katalaguna", appauthor=False)


def home() -> "Path":
    from pathlib import Path

    return Path(folder())


def load() -> dict[str, str]:
    settings = site() | personal()
    if "profile" in settings:
        from knowledge.profiles import profile_names

        if settings["profile"] not in profile_names():
            report(words("storage.unknown_profile", name=settings.pop("profile")))
    return settings


def site_file() -> str:
    return os.environ.get("KATALAGUNA_SITE") or SITE_FILE


def site() -> dict[str, str]:
    return _read_or_report(site_file(), ours=False)


def personal() -> dict[str, str]:
    return _read_or_report(_personal_file(), ours=True)


def save(key: str, value: str | None) -> None:
    """Change one personal setting, or forget it. What another terminal has changed meanwhile is kept."""
    from tui import storage

    try:
        os.makedirs(folder(), mode=0o700, exist_ok=True)
        with open(os.path.join(folder(), "settings.lock"), "a") as turn:
            storage.lock(turn.fileno())
            personal()  # sets a damaged file aside
            changed = _read(_personal_file()) | {key: value}
            lines = [storage.toml_pair(name, kept) for name, kept in changed.items() if kept is not None]
            storage.replace_file(_personal_file(), "\n".join([f"version = {VERSION}", *lines, ""]))
    except OSError as error:
        raise InputError(words("storage.settings_unsaved", cause=storage.cause(error))) from None


def interface_language() -> str:
    """The user's own choice, else the locale's language, else the site's choice, else Spanish."""
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_MESSAGES") or os.environ.get("LANG") or ""
    preferred = [name.split(".")[0].split("_")[0] for name in (*os.environ.get("LANGUAGE", "").split(":"), locale)]
    candidates = (personal().get("ui", ""), *preferred, site().get("ui", ""))
    return next((ui for ui in candidates if ui in UI_LANGUAGES), "es")


def index_path(writes: bool = False) -> "Path":
    """The setting `index`, else the user's own. On a shared server, only the site can name one that lies elsewhere."""
    path = _index_in(site() | personal())
    if confinement.folder and not _is_own(path):
        if path != site_index():
            report(words("ssh.own_index", path=path))
            path = site_index()
        if writes and not _is_own(path):
            raise InputError(words("ssh.shared_index"))
    return home() / path


def site_index() -> str:
    return _index_in(site())


def _index_in(settings: dict[str, str]) -> str:
    return os.path.join(folder(), os.path.expanduser(settings.get("index", "").replace("\0", "") or OWN_INDEX))


def _is_own(path: str) -> bool:
    if confinement.is_within(path, os.path.realpath(folder())):
        return True
    try:
        return bool(confinement.admit(path))
    except InputError:
        return False


def context(options: Namespace) -> "Context":
    from datetime import date

    from knowledge.interview.context import Context

    settings = load()
    remembered = {key: value for key, value in settings.items() if key not in ABOUT_THE_PROGRAM}
    return Context(date.today(), remembered, options.profile, options.language, _catalogue())


def _catalogue() -> "Catalogue | None":
    path = index_path()
    if not os.path.exists(path):
        return None
    from knowledge.catalogue.index import open_index

    try:
        return open_index(path)
    except InputError as error:  # everything works without an index
        report(error.text)
        return None


def _personal_file() -> str:
    return os.path.join(folder(), "settings.toml")


def _read(path: str) -> dict[str, str]:
    if not os.path.exists(path):
        return {}
    from tui.storage import read_toml

    with open(path, "rb") as file:
        data = read_toml(file.read(), path, VERSION)
    data.pop("version", None)
    for key, value in data.items():
        if type(value) not in (str, int):
            raise InputError(words("storage.bad_value", name=path, key=key))
    return {
        key: value if key == "index" and isinstance(value, str) else clean(str(value)) for key, value in data.items()
    }


def _read_or_report(path: str, ours: bool) -> dict[str, str]:
    try:
        return _read(path)
    except (InputError, OSError) as error:
        from tui import storage

        if isinstance(error, OSError):
            report(words("storage.unreadable", name=path, cause=storage.cause(error)))
        elif ours and not isinstance(error, storage.NewerFormat):
            report(storage.set_aside(path, error.text))
        else:
            report(Text.join(" ", [error.text, words("storage.ignored")]))
        return {}


def report(problem: Text) -> None:
    if problem not in _reported:
        _reported.add(problem)
        problems.append(problem)
