"""Whether two names are those of one body. Every answer is the name of a reason; "" if nothing differs."""

from functools import lru_cache

from knowledge.language.detect import guess_language, likely_languages
from knowledge.language.lexicon import lexicon
from knowledge.language.names import kinds_of_body, known_bodies, run_together, territory_words
from knowledge.titles.body_names import HEAD_ROLES, without_qualifiers
from knowledge.titles.findings import reason
from knowledge.titles.links import Pairing, Side
from knowledge.titles.pairing import pair
from knowledge.titles.places import places_in
from knowledge.titles.words import Phrase, runs

# From the surest that it is one body to the surest that it is another.
_BY_LIKENESS = (
    *("", "body_variant", "body_hierarchy", "body_translated", "body_shortened", "body_unit"),
    *("body_lengthened", "body_other", "body_changed"),
)
SAME_BODY = _BY_LIKENESS[:3]


def _left_over(side: Side) -> list[int]:
    return [
        place
        for place in side.loose_content()
        if "styles" not in side.words[place].roles and not side.words[place].form.is_year
    ]


def _has(side: Side, places: list[int], *roles: str) -> bool:
    return any(not side.words[place].roles.isdisjoint(roles) for place in places)


def _are_whole_units(side: Side, left: list[int]) -> bool:
    """Whether the words left over are levels of a hierarchy, rather than part of one level's name."""
    content = side.title.content_places

    def opens_unit(rank: int) -> bool:
        if rank in (0, len(content)):
            return True
        word, previous = side.words[content[rank]], side.words[content[rank - 1]]
        marks = "".join(side.words[place].before for place in range(content[rank - 1] + 1, content[rank] + 1))
        heads = previous if "baq" in side.title.lexicon.languages[:1] else word
        return any(mark in marks for mark in ".,(/") or not heads.roles.isdisjoint(HEAD_ROLES)

    ranks = runs([rank for rank, place in enumerate(content) if side.free[place] and place in left])
    return all(opens_unit(run.start) and opens_unit(run.stop) for run in ranks)


def _one_within_the_other(side: Side, left: list[int], is_old: bool) -> str:
    joined_by_and = any("conjunctions" in side.words[place].roles for place in side.loose())
    if _are_whole_units(side, left) and not joined_by_and:
        return "body_unit" if _has(side, left, "subordinate_bodies") else "body_hierarchy"
    only_a_place = {place for run, _ in places_in(side.title, left) for place in run} >= set(left)
    set_apart = left[0] > 0 and side.words[left[0] - 1].is_function
    return "body_shortened" if not joined_by_and and (is_old or (only_a_place and set_apart)) else "body_lengthened"


def _only_translates_its_kind(pairing: Pairing, old: list[int], new: list[int]) -> bool:
    """ "Getxoko Udala" and "Ayuntamiento de Getxo"."""
    if len(old) > 1 or len(new) > 1 or not any(pairing.old.title.content(link.old) for link in pairing.links):
        return False
    heads = pairing.old.words[old[0]], pairing.new.words[new[0]]
    return any(all(head.key.startswith(tuple(kind)) for head in heads) for kind in kinds_of_body())


def _both_differ(pairing: Pairing, old: list[int], new: list[int]) -> str:
    if _only_translates_its_kind(pairing, old, new):
        return "body_variant"
    titles = pairing.old.title, pairing.new.title
    languages = {guess_language(title.text) for title in titles}
    same_head = any(_has(pairing.old, list(link.old), *HEAD_ROLES) for link in pairing.links)
    if not same_head and (len(languages - {""}) > 1 or languages == {"baq", ""}):
        shared = any(pairing.old.title.content(link.old) for link in pairing.links)
        return "body_translated" if shared else "body_other"
    words = {titles[0].keys[place] for place in old} | {titles[1].keys[place] for place in new}
    if any(words <= territory for territory in territory_words()):
        return "body_shortened"
    may_be_one = _has(pairing.old, old, "subordinate_bodies") != _has(pairing.new, new, "subordinate_bodies")
    return "body_other" if may_be_one or min(len(title.words) for title in titles) == 1 else "body_changed"


def _compare(old: str, new: str, languages: tuple[str, ...]) -> str:
    known = [known_bodies().get(run_together(name)) for name in (old, new)]
    if None not in known and run_together(old) != run_together(new):
        return "body_variant" if known[0] == known[1] else "body_changed"
    words = lexicon(tuple(dict.fromkeys((*likely_languages(f"{old} {new}")[:2], *languages))))
    pairing = pair(Phrase(old, words), Phrase(new, words))
    old_left, new_left = _left_over(pairing.old), _left_over(pairing.new)
    if old_left and new_left:
        return _both_differ(pairing, old_left, new_left)
    if old_left or new_left:
        return _one_within_the_other(pairing.old if old_left else pairing.new, old_left or new_left, bool(old_left))
    if any(link.reason and reason(link.reason).question for link in pairing.links):
        return "body_shortened"
    return "" if pairing.old.title.keys == pairing.new.title.keys else "body_variant"


@lru_cache(maxsize=5_000)
def same_body(old: str, new: str, languages: tuple[str, ...]) -> str:
    if old == new:
        return ""
    olds, news = (without_qualifiers(name).split(" = ")[:4] for name in (old, new))
    found = min((_compare(one, other, languages) for one in olds for other in news), key=_BY_LIKENESS.index)
    qualifiers = [run_together(name.partition("(")[2]) for name in (old, new)]
    if not found and all(qualifiers) and qualifiers[0] != qualifiers[1] and not qualifiers[0].isdigit():
        return "body_other"  # Ateneo (Madrid), Ateneo (Sevilla)
    return found or ("body_variant" if len(olds) != len(news) else "")
