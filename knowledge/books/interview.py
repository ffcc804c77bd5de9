"""The branch of `describe` that ends in a book record."""

from knowledge.books.item import ask_features, close_record, describe_whole
from knowledge.interview.talk import Talk


def describe(talk: Talk, kind: str) -> None:
    """`kind` is `book`, `part`, `monographic_issue` or `comic`; the last two follow the RLPE."""
    if kind == "part":
        from knowledge.books.part import describe_part

        describe_part(talk)
    elif kind == "monographic_issue":
        from knowledge.books.monographic_issue import describe_issue

        describe_issue(talk)
    elif kind == "comic":
        from knowledge.books.comic import describe_comic

        describe_comic(talk)
    elif "supplement" in (has := ask_features(talk)):
        from knowledge.books.supplement import describe_with_supplement

        describe_with_supplement(talk, has)
    else:
        close_record(describe_whole(talk, has))
