"""The terms of the rule books, and the points on which the books differ."""

from functools import cache

from knowledge.display import Grid, Paragraph
from knowledge.marc.codes import language_name
from knowledge.reference.article import Draft, Link, book_name, capitalised, grid, said
from knowledge.rule import Citation
from knowledge.shelf import RULES, Data
from knowledge.text import Text, fold

TERM = "glossary."
DIFFERENCE = "differences."


@cache
def terms() -> dict[str, Data]:
    return {key: term for name in RULES.names("reference.glossary") for key, term in RULES.load(name)["term"].items()}


def differences() -> dict[str, Data]:
    found: dict[str, Data] = RULES.load("reference.differences")["difference"]
    return found


def term_link(key: str, term: Data) -> Link:
    return Link(TERM + key, Text.of(term["name"]))


def difference_link(key: str) -> Link:
    return Link(DIFFERENCE + key, Text.of(differences()[key]["title"]))


def term_page(key: str) -> Draft:
    term = terms()[key]
    name = Text.of(term["name"])
    draft = Draft(TERM + key, "term", name)
    draft.add(Paragraph(Text.of(term["meaning"])))
    draft.add(Paragraph(Text(*(" · ".join(_other_names(name, ui)) for ui in name._fields)), "quiet"))
    draft.cite(*map(Citation.of, term["source"].split(" + ")))
    return draft


def difference_page(key: str) -> Draft:
    draft = Draft(DIFFERENCE + key, "difference", difference_link(key).title)
    _add_sides(draft, key)
    draft.source = "; ".join(str(Citation.of(side["source"])) for side in differences()[key]["side"])
    return draft


def add_differences(draft: Draft) -> None:
    """Those that concern this page's tag, position, rule or term."""
    for key, difference in differences().items():
        if draft.topic in difference["see"]:
            link = draft.links[DIFFERENCE + key] = difference_link(key)
            draft.add(Paragraph(said("books_differ", title=link.title), "heading"))
            _add_sides(draft, key)


def terms_naming(topic: str) -> list[Link]:
    return [term_link(key, term) for key, term in terms().items() if topic in term.get("see", ())]


def glossary_page() -> Draft:
    draft = Draft("glossary", "list", said("glossary"))
    links = [term_link(key, term) for key, term in terms().items()]
    draft.links |= {link.topic: link for link in sorted(links)}
    draft.add(Paragraph(said("glossary_intro")), _in_each_alphabet([link.title for link in links]))
    return draft


def _in_each_alphabet(names: list[Text]) -> Grid:
    """Each reader has their own language in the first column, and the rows in its order."""
    orders = ((0, 1, 2), (1, 0, 2), (2, 0, 1))
    headers = [capitalised(language_name(code)) for code in ("spa", "baq", "eng")]
    by_reader = [sorted(([name[i] for i in order] for name in names), key=lambda row: fold(row[0])) for order in orders]
    return grid(
        (Text(*(headers[order[column]][reader] for reader, order in enumerate(orders))) for column in range(3)),
        ((Text(*cell) for cell in zip(*rows, strict=True)) for rows in zip(*by_reader, strict=True)),
    )


def _other_names(name: Text, ui: str) -> list[str]:
    return [f"{code}: {word}" for code, word in zip(name._fields, name, strict=True) if code != ui]


def _add_sides(draft: Draft, key: str) -> None:
    difference = differences()[key]
    sources = [Citation.of(side["source"]) for side in difference["side"]]
    says = [Text.of(side["says"]) for side in difference["side"]]
    sections = [Text.literal(f"({source.section})") for source in sources]
    draft.add(grid((book_name(source.book) for source in sources), [says, sections]))
    if "followed" in difference:
        draft.add(Paragraph(Text.of(difference["followed"])))
