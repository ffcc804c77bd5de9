"""What stands beside the title proper: other title information, body, edition and medium."""

import re
from collections.abc import Iterator

from knowledge.language.lexicon import Lexicon
from knowledge.shelf import RULES
from knowledge.titles.findings import Difference, difference, reason
from knowledge.titles.generic import Generic
from knowledge.titles.links import Side
from knowledge.titles.pairing import pair
from knowledge.titles.same_body import SAME_BODY, same_body
from knowledge.titles.split import Title, carrier, listed
from knowledge.titles.words import Phrase


def differ(old: str, new: str) -> bool:
    """Capitals and a closing stop are no difference."""
    return old != new and old.casefold().rstrip(".") != new.casefold().rstrip(".")


def of_other(old: Title, new: Title) -> Iterator[Difference]:
    one, other = " : ".join(old.other), " : ".join(new.other)
    if differ(one, other):
        yield difference("subtitle", one, other, "other")


def of_body(old: str, new: str, generic: Generic, languages: tuple[str, ...]) -> Iterator[Difference]:
    """A body that only one side gives has not been shown to change."""
    found = same_body(old, new, languages) if old and new else ""
    if found in SAME_BODY and found:
        yield difference(found, old, new, "body")
    elif found and generic == "nearly" and reason(found).leaning == "major":
        yield difference("body_nearly_generic", old, new, "body")
    elif found:
        yield difference(found if generic == "yes" else "body_beside", old, new, "body", major="major.4")


def _scope_words(side: Side) -> list[int]:
    """Without those that only count or revise an edition."""
    return [
        place
        for place in side.loose_content()
        if side.words[place].form.value is None
        and not side.words[place].form.is_year
        and side.title.keys[place] not in listed("edition") | listed("revision")
    ]


def of_edition(old: str, new: str, lexicon: Lexicon) -> Iterator[Difference]:
    # "Ed. impresa" is a statement of the medium.
    old, new = ("" if carrier(edition) else edition for edition in (old, new))
    if not differ(old, new):
        return
    pairing = pair(Phrase(old, lexicon), Phrase(new, lexicon))
    unsure = any(link.reason and reason(link.reason).question for link in pairing.links)
    old_scope, new_scope = _scope_words(pairing.old), _scope_words(pairing.new)
    if old_scope and new_scope:
        name = "edition_changed"
    else:
        name = "edition_added" if old_scope or new_scope or unsure else "edition_reworded"
    yield difference(name, old, new, "edition")


def medium_of(title: Title) -> str:
    return title.medium or (title.edition if title.edition and carrier(title.edition) else "")


def of_medium(old: str, new: str) -> Iterator[Difference]:
    """A title that names no medium is in print: only other carriers are stated."""
    if not differ(old, new):
        return
    one, other = (carrier(medium) or re.sub(r"\W", "", medium.lower()) or "print" for medium in (old, new))
    kinds = RULES.load("titles.split")["kinds_of"]
    if one == other:
        name = "medium_reworded"
    elif other in kinds.get(one, ()) or one in kinds.get(other, ()):
        name = "medium_narrowed"
    else:
        name = "medium_changed" if new else "medium_unstated"
    yield difference(name, old, new, "medium")
