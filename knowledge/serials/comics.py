"""The genre terms of a comic (655), serial or monographic."""

from knowledge.interview.proposal import Proposal
from knowledge.interview.talk import Talk
from knowledge.marc.record import field
from knowledge.serials.subjects import in_order
from knowledge.shelf import wording


def add_genres(talk: Talk, proposal: Proposal, language: str) -> list[str]:
    """Gives the names of the genres chosen."""
    genres = []
    for question_id in ("serials.comics.origin", "serials.comics.theme"):
        for genre in talk.many(question_id):
            genres.append(genre)
            for code, indicator in in_order(language):
                term = wording(f"serials.comics.{genre}", code)
                proposal.add(field("655", f"0{indicator}", ("a", term)), "serials.comics.genre")
    return genres


def add_manga_notes(talk: Talk, proposal: Proposal, language: str) -> None:
    if (audience := talk.choice("books.comic.audience")) != "none":
        proposal.add(field("521", "##", ("a", wording(f"books.comic.{audience}", language))), "books.comic.manga")
    if talk.yes("books.comic.right_to_left"):
        proposal.add(field("597", "##", ("a", wording("books.comic.right_to_left", language))), "books.comic.manga")
