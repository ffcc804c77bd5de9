"""One number in words, in each language."""

import re
from functools import cache

from knowledge.shelf import RULES, Data

LARGEST = 999_999_999

_ROMAN = re.compile(r"M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_ROMAN_DIGITS = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}


def roman_value(letters: str) -> int | None:
    """Whether "MI" or "CD" is meant as a number is for the caller to judge."""
    if not letters or not _ROMAN.fullmatch(letters):
        return None
    values = [_ROMAN_DIGITS[letter] for letter in letters]
    return sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=True))


def number_data(language: str) -> Data:
    data: Data = RULES.load("language.numbers")[language]
    return data


@cache
def number_words(language: str, name: str) -> tuple[str, ...]:
    listed = number_data(language).get(name, "")
    return tuple(listed.split() if isinstance(listed, str) else listed)


def _below_hundred(number: int, language: str) -> str:
    small = number_words(language, "small")
    if number < len(small):
        return small[number]
    if language == "baq":
        twenties, rest = divmod(number, 20)
        return number_words(language, "twenties")[twenties - 1] + (f"ta {small[rest]}" if rest else "")
    tens, unit = number_words(language, "tens")[number // 10 - 2], number % 10
    if language == "fre":
        unit = number % 20 if number >= 60 else unit
        link = " et " if unit in (1, 11) and number < 80 else "-"
        return tens + link + small[unit] if unit else tens + "s" * (number == 80)
    if not unit:
        return tens
    if language == "ger":
        return f"{small[unit].removesuffix('s') if unit == 1 else small[unit]}und{tens}"
    if language == "ita":
        return (tens[:-1] if unit in (1, 8) else tens) + ("tré" if unit == 3 else small[unit])
    return f"{tens}{number_data(language)['after_tens']}{small[unit]}"


def before_noun(words: str, language: str) -> str:
    """The short form that "one" takes before a masculine noun, or before "thousand"."""
    if language == "spa":
        return re.sub(r"\buno$", "un", re.sub(r"veintiuno$", "veintiún", words))
    if language == "cat":
        return re.sub(r"\bu$", "un", words)
    return words.removesuffix("s") if language == "ger" and words.endswith("eins") else words


def cardinal(number: int, language: str) -> str:
    """From zero to `LARGEST`. Basque counts in twenties: 75 is "hirurogeita hamabost"."""
    data = number_data(language)
    if number < 100:
        return _below_hundred(number, language)
    if number < 1000:
        count, rest = divmod(number, 100)
        head = data["hundred"] if number == 100 and "hundred" in data else number_words(language, "hundreds")[count - 1]
        head += "s" * (language == "fre" and count > 1 and not rest)
        link = data.get("after_hundreds", " ")
    else:
        size, name = (1000, "thousand") if number < 1_000_000 else (1_000_000, "million")
        count, rest = divmod(number, size)
        counted = before_noun(cardinal(count, language), language)
        if language == "fre" and name == "thousand":
            counted = re.sub(r"(cent|vingt)s$", r"\1", counted)
        head = data[name][count > 1].format(counted)
        link = data.get("after_thousands", " ") if name == "thousand" else " "
    # Basque and Portuguese say "and" once, before the last part.
    if language in ("baq", "por") and (rest < 100 or (rest < 1000 and rest % 100 == 0)):
        link = " eta " if language == "baq" else " e "
    return str(head + link + cardinal(rest, language) if rest else head)


def ordinal(number: int, language: str) -> str:
    """In the masculine; the cardinal where the language's ordinal is not in use."""
    listed, words = number_words(language, "ordinals"), cardinal(number, language)
    if 0 < number <= len(listed):
        return listed[number - 1]
    if language == "baq":
        return number_words(language, "first")[0] if number == 1 else re.sub("bost$", "bos", words) + "garren"
    if language == "fre":
        return re.sub("cinq$", "cinqu", re.sub("neuf$", "neuv", words)).removesuffix("e") + "ième"
    if language == "ita":
        return (words.replace("tré", "tre") if words.endswith(("tré", "sei")) else words[:-1]) + "esimo"
    if language == "ger":
        return words + ("te" if number < 20 else "ste")
    tens = number_words(language, "ordinal_tens")
    if not tens or not 0 < number <= 100:
        return words
    if number % 10 == 0:
        return tens[number // 10 - 2]
    if language == "eng":
        return f"{cardinal(number - number % 10, language)}-{listed[number % 10 - 1]}"
    return f"{ordinal(number - number % 10, language)} {listed[number % 10 - 1]}"


def feminine(words: str, language: str, is_ordinal: bool) -> str:
    if is_ordinal and language in ("spa", "glg", "por", "ita"):
        return re.sub(r"o\b", "a", words)
    if is_ordinal and language == "cat":
        return words[:-1] + "ena" if words.endswith("è") else words + "a"
    if language == "fre":
        return re.sub(r"\bun$", "une", words.replace("premier", "première"))
    if language == "spa":
        return re.sub("uno$", "una", words.replace("ientos", "ientas"))
    return words


def ordinal_readings(number: int, language: str) -> set[str]:
    ordered = ordinal(number, language)
    found = {ordered, feminine(ordered, language, True)}
    if language == "spa":
        found.add(re.sub(r"(primer|tercer)o$", r"\1", ordered))
    elif language == "baq" and number == 1:
        found.update(number_words(language, "first"))
    elif language == "ger":
        found.update(ordered + ending for ending in "nrs")
    return found


def readings(number: int, language: str) -> set[str]:
    """Every way in which a title may write the number out."""
    if number > LARGEST:
        return set()
    counted = cardinal(number, language)
    found = {counted, before_noun(counted, language), feminine(counted, language, False)}
    found |= ordinal_readings(number, language)
    if language == "spa":
        found |= {re.sub(r"mil (?=un[oa]?$)", "mil y ", reading) for reading in found}
        if 10 < number < 30 and number % 10:
            tens, unit = number - number % 10, number % 10
            found |= {f"{cardinal(tens, 'spa')} y {cardinal(unit, 'spa')}"}
            found |= {f"{ordinal(tens, 'spa')} {ordinal(unit, 'spa')}"}
    elif language == "baq":
        found |= {counted.replace("hemezortzi", "hamazortzi")}
        found |= {counted.replace("geita ", "gei eta ")}
    elif language == "eng":
        found |= {counted.removeprefix("one "), re.sub(r"(hundred|thousand) ", r"\1 and ", counted)}
        if 1100 <= number < 2100 and number % 100 >= 10:
            found.add(f"{cardinal(number // 100, 'eng')} {cardinal(number % 100, 'eng')}")
    elif language == "ger":
        found |= {re.sub("^ein(?=hundert|tausend)", "", counted)}
    return found
