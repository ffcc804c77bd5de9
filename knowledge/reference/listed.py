"""The rows of each list in `reference/lists.toml`, fetched from the files that the interviews read."""

from collections.abc import Iterable

from knowledge.display import Grid
from knowledge.marc import codes
from knowledge.reference.article import NOTHING, capitalised, grid, said, with_gaps
from knowledge.shelf import RULES, Data
from knowledge.text import Text

LANGUAGES_ACROSS = 5


def notes() -> list[Grid]:
    from knowledge.serials.collection import notes as collection

    wordings = RULES.load("serials.collection")["wording"]
    rows = [
        (note.tag + " *" * bool(wordings[note.name].get("translated")), note.shown("spa"), note.shown("baq"))
        for note in sorted(collection().values(), key=lambda note: note.tag)
    ]
    return [grid([NOTHING, *_languages("spa", "baq")], rows)]


def qualifiers() -> list[Grid]:
    return [_bilingual(RULES.load("serials.qualifiers")["wording"].values())]


def comics() -> list[Grid]:
    return [_bilingual(RULES.load("serials.comics")["wording"].values())]


def constants() -> list[Grid]:
    data = RULES.load("output.constants")
    rows = []
    for key, wording in sorted(data["wording"].items()):
        tag, _, value = key.partition("_")
        if tag.isdigit() and len(value) == 1:
            indicators = f"{value}_" if tag in data["first_indicator"]["tags"] else f"_{value}"
            rows.append((f"{tag}\N{NO-BREAK SPACE}{indicators}", wording["spa"], wording["baq"], wording["eng"]))
    return [grid([NOTHING, *_languages("spa", "baq", "eng")], rows)]


def months() -> list[Grid]:
    words = RULES.load("notation.words")
    names = RULES.load("notation.numbering")["month_names"]
    in_full = [Text(*each) for each in zip(*(names[code].split() for code in ("spa", "baq", "eng")), strict=True)]
    found = []
    for start in range(0, len(words), LANGUAGES_ACROSS):
        across = list(words)[start : start + LANGUAGES_ACROSS]
        rows = ([name, *(_forms(words[code]["months"][i])[0] for code in across)] for i, name in enumerate(in_full))
        found.append(grid([NOTHING, *_languages(*across)], rows))
    return found


def basque_months() -> list[Grid]:
    rows = [(forms[0], ", ".join(forms[1:])) for forms in map(_forms, RULES.load("notation.words")["baq"]["months"])]
    return [grid([said("recorded"), said("printed")], rows)]


def numbering() -> list[Grid]:
    found = []
    for code, words in RULES.load("notation.words").items():
        entries = (
            entry for kind in ("issues", "volumes", "captions", "series", "periods") for entry in words.get(kind, ())
        )
        rows = [(forms[0], ", ".join(forms[1:])) for forms in map(_forms, entries) if forms[1:] and "." in forms[0]]
        found.append(grid([*_languages(code), said("printed")], rows))
    return found


def frequencies() -> list[Grid]:
    rows = (
        (code, entry["spa"], entry["baq"], Text.of(entry["meaning"]))
        for code, entry in RULES.load("notation.frequency")["frequency"].items()
    )
    return [grid(["008/18", *_languages("spa", "baq"), said("meaning")], rows)]


def language_names() -> list[Grid]:
    rows = ((code, names["spa"], names["baq"]) for code, names in RULES.load("serials.language_names")["names"].items())
    return [grid([said("code"), *_languages("spa", "baq")], rows)]


def languages() -> list[Grid]:
    return [grid([said("code"), said("name")], sorted(codes.names("languages").items()))]


def countries() -> list[Grid]:
    return [grid([said("code"), said("name")], sorted(codes.names("countries").items()))]


def articles() -> list[Grid]:
    found = RULES.load("language.articles")["articles"]
    return [grid((), ((*_languages(code), ", ".join(words.split())) for code, words in found.items() if words))]


def habe() -> list[Grid]:
    data = RULES.load("serials.habe")
    return [
        grid([said("code"), said(f"habe_{scheme}")], data[scheme].items()) for scheme in ("linguistics", "teaching")
    ]


def udc() -> list[Grid]:
    entries = RULES.load("serials.classes")["auxiliaries"]["entries"]
    return [grid([said("code"), said("name")], ((entry["notation"], Text.of(entry["name"])) for entry in entries))]


def subdivisions() -> list[Grid]:
    known = RULES.load("serials.subjects")["subdivisions"]["known"]
    rows = ((f"${entry['code']}", entry["spa"], entry["baq"]) for entry in known)
    return [grid([NOTHING, *_languages("spa", "baq")], rows)]


def roles() -> list[Grid]:
    return [grid(["$e", "$4"], sorted(RULES.load("early.names")["roles"].values()))]


def printing_places() -> list[Grid]:
    rows = (
        (f"{city} ({country})", forms.replace("?", ""))
        for country, cities in RULES.load("early.places")["cities"].items()
        for city, forms in cities.items()
        if forms
    )
    return [grid([said("recorded"), said("printed")], rows)]


def signatures() -> list[Grid]:
    alphabets = RULES.load("early.counting")["alphabets"]
    rows = []
    for number, letter in enumerate(alphabets["latin"], 1):
        rounds = [number + again * len(alphabets["latin"]) for again in range(3)]
        rows.append([f"{prefix}{letter} = {count}" for prefix, count in zip(("", "2", "3"), rounds, strict=True)])
    return [grid((), rows)]


def _languages(*languages: str) -> list[Text]:
    return [capitalised(codes.language_name(code)) for code in languages]


def _bilingual(wordings: Iterable[Data]) -> Grid:
    rows = ([with_gaps(Text.literal(wording[code])) for code in ("spa", "baq")] for wording in wordings)
    return grid(_languages("spa", "baq"), rows)


def _forms(entry: str) -> list[str]:
    """The recorded form, then those that an item may print."""
    return [form.replace("_", " ") for form in entry.split()]
