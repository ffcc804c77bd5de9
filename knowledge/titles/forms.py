"""Whether two words are forms of one word. Every answer is the name of a reason, or None."""

from knowledge.language.lexicon import Entry, Lexicon
from knowledge.text import fold
from knowledge.titles.words import Phrase, Word

_SHORTEST_MISPRINT = 8
_LEARNED_ENDINGS = ("logia", "grafia")  # etnología and enología are both words
_LONGEST_ROOT_WORD = 5  # in a word this short, what looks like a suffix is not one: loro, cero
_SHORTEST_DECLINED = 4
_VOWELS = "aeiou"


def same_letters(old: Word, new: Word, lexicon: Lexicon) -> str:
    """For words with one key. Capitals are not transcribed, so they are no difference at all."""
    one, other = old.text.lower(), new.text.lower()
    if one == other or not old.key[0].isalnum() or old.text.casefold() == new.text.casefold():
        return ""
    if fold(one) == fold(other):
        is_pair = any(frozenset((one, other)) in lists.lookalikes for lists in lexicon.lists)
        return "lookalike" if is_pair else "accent"
    if "/" in one + other or "(" in one + other:
        return "inflection"
    if "[" in one + other:
        return "spelling"  # a misprint, mended in brackets
    if one.count(".") != other.count("."):
        return "initials"
    if one.count("-") != other.count("-"):
        return "hyphen"
    return "sign" if any(mark in one + other for mark in "'’´`@") else "punctuation"


def _is_doubtful(stem: str, old: Entry, new: Entry) -> bool:
    """Beside the bare word, -ari may make another word; beside a plain case ending, it is a case too."""
    if stem in old.doubtful_stems and stem in new.doubtful_stems:
        return True
    doubted, other = (old, new) if stem in old.doubtful_stems else (new, old)
    bare = {stem + article for article in ("", "a", "k", "ak", "ra", "rak")}
    return stem in doubted.doubtful_stems and (len(stem) < _SHORTEST_DECLINED or not bare.isdisjoint(other.spellings))


def same_word(old: Entry, new: Entry, lexicon: Lexicon) -> str | None:
    """Spelling, number and case."""
    if not old.spellings.isdisjoint(new.spellings):
        found = "spelling"
    elif shared := old.stems & new.stems:
        found = "ending" if all(_is_doubtful(stem, old, new) for stem in shared) else "inflection"
    else:
        return None
    return None if lexicon.are_distinct(old, new) else found


def _follows_a_noun(title: Phrase, place: int) -> bool:
    return place > 0 and not title.words[place - 1].is_function and title.words[place].before in (" ", "-")


def _ends_as(words: frozenset[str], list_name: str, lexicon: Lexicon) -> bool:
    endings = lexicon.endings(list_name)
    return any(word.endswith(endings) and len(word) > _LONGEST_ROOT_WORD for word in words)


def _gender(old: Phrase, at: int, new: Phrase, to: int) -> str | None:
    lexicon, one, other = old.lexicon, old.words[at].entry, new.words[to].entry
    feminine, masculine = (one, other) if one.masculines & other.lemmas else (other, one)
    shared = feminine.masculines & masculine.lemmas
    if not shared or lexicon.are_distinct(one, other):
        return None
    are_adjectives = _follows_a_noun(old, at) and _follows_a_noun(new, to)
    if lexicon.lists_any("feminine_nouns", feminine.lemmas):
        if are_adjectives:
            return "gender"
        return "likely_gender" if lexicon.lists_any("gendered", shared) else None
    if lexicon.lists_any("gendered", shared) or _ends_as(shared, "person_endings", lexicon):
        return "gender"
    if "vocabulary" in one.roles | other.roles:
        return None
    if _ends_as(shared, "gendered_endings", lexicon):
        return "gender" if are_adjectives else "likely_gender"
    return "unlikely_gender"


def _declined(title: Phrase, place: int, other: Word) -> Entry:
    """Before "buruz", or in place of "musikarentzat", "musikari" may be the dative of musika and not a musician."""
    word = title.words[place]
    if not word.key.endswith("ari"):
        return word.entry
    if title.joined(range(place + 1, place + 2)).startswith("buruz") or other.key.endswith(("ntzat", "ntzako")):
        stems = word.entry.stems | title.lexicon.entry(word.key.removesuffix("ri")).stems
        return word.entry._replace(stems=stems, doubtful_stems=frozenset())
    return word.entry


def _is_a_demonym_of(word: Word, other: Word) -> bool:
    """Only its accent shows that "leonés" is not the plural of "león"."""
    return word.text.lower().endswith("és") and other.key == word.key[:-2]


def related(old: Phrase, at: int, new: Phrase, to: int) -> str | None:
    one, other = old.words[at], new.words[to]
    if one.key == other.key:
        return same_letters(one, other, old.lexicon)
    if one.form.value is not None and one.form.value == other.form.value:
        if one.key[0].isdigit() != other.key[0].isdigit():
            return "roman"
        return "inflection" if one.form.is_year else "number"
    if one.form.value is not None and other.form.value is not None:
        return None  # XI and XII, which a spelling rule might run together
    if one.form.capitals and one.form.capitals == other.form.capitals and old.shows_case and new.shows_case:
        return "inflection"  # EAE and EAEko
    if "fre" not in old.lexicon.languages and (_is_a_demonym_of(one, other) or _is_a_demonym_of(other, one)):
        return None
    if any(frozenset((one.key, other.key)) in lists.distinct for lists in old.lexicon.lists):
        return None
    found = same_word(_declined(old, at, other), _declined(new, to, one), old.lexicon)
    if found == "inflection" and ("ñ" in one.text.lower()) != ("ñ" in other.text.lower()):
        return "lookalike"  # without their accents, Irungo and Iruñeko share a stem
    return found or _gender(old, at, new, to)


def _is_contraction(short: str, full: str) -> bool:
    letters = iter(full)
    return len(short) > 2 and short[-1] == full[-1] and all(letter in letters for letter in short)


def abbreviates(title: Phrase, at: int, other: Phrase, to: int) -> str | None:
    """For an abbreviation that is in no list, which only its full stop gives away."""
    short, full = title.words[at], other.words[to]
    is_last = at + 1 == len(title.words)
    after = title.after(at)
    if not (after[:1] == "." or (is_last and title.final_stop)) or short.roles & {"vocabulary", "types"}:
        return None
    if len(full.key) < len(short.key) + 2 or not short.key.isalpha():
        return None
    if not (full.key.startswith(short.key) or _is_contraction(short.key, full.key)):
        return None
    # A stop that both titles have closes the title, or opens a section.
    stop_in_both = other.after(to)[:1] == "." or (to + 1 == len(other.words) and other.final_stop)
    if stop_in_both or (is_last and short.key[-1] in _VOWELS):
        return None if short.key[-1] in _VOWELS else "likely_abbreviation"
    return "abbreviation"


def misprint(old: Word, new: Word) -> str | None:
    """A letter doubled, dropped or transposed inside a long word. One letter for another makes another word."""
    one, other = sorted((old.key, new.key), key=len)
    if len(one) < _SHORTEST_MISPRINT or len(other) - len(one) > 1 or one[0] != other[0] or one[-1] != other[-1]:
        return None
    if (
        not (one + other).isalpha()
        or one.endswith(_LEARNED_ENDINGS)
        or ("vocabulary" in old.roles and "vocabulary" in new.roles)
    ):
        return None
    from rapidfuzz.distance import OSA

    if OSA.distance(one, other, score_cutoff=1) != 1 or (len(one) == len(other) and sorted(one) != sorted(other)):
        return None
    doubled = any(
        other[:place] + other[place + 1 :] == one for place in range(1, len(other)) if other[place] == other[place - 1]
    )
    return "spelling" if doubled else "misprint"
