"""Area 3: places, publishers and the year."""

import re

from knowledge.books.description import Description
from knowledge.books.marks import bracketed, capitalised, with_shared_brackets
from knowledge.books.transcribe.imprint import (
    House,
    Imprint,
    country_of,
    is_unknown,
    place_and_publisher,
    place_name,
    read_imprint,
    shortest_name,
)
from knowledge.books.transcribe.year import Year, read_year
from knowledge.books.words import key
from knowledge.interview.question import Option
from knowledge.marc.codes import country_code
from knowledge.marc.record import Subfield, field
from knowledge.rule import rule
from knowledge.serials.places import place_in
from knowledge.shelf import RULES, text
from knowledge.text import InputError, Text, fold

NO_PLACE, NO_PUBLISHER = "[S.l.]", "[s.n.]"


def publication_area(book: Description, optional: bool = False) -> None:
    """`optional` is for a part, which has this area only if it differs from its host's."""
    question = "books.publication.own_imprint" if optional else "books.publication.imprint"
    imprint = book.talk.parsed(question, read_imprint)
    if imprint is None and optional:
        return
    imprint = imprint or Imprint((), "", False)
    applied: list[str] = []
    houses = _kept(book, list(imprint.houses) if imprint.divided else [_asked_apart(book, imprint)], applied)
    subfields: list[Subfield] = []
    for places, publishers in houses:
        subfields += [("a", place) for place in _places(book, places, is_first=not subfields)]
        subfields += [("b", publisher) for publisher in _publishers(book, publishers, applied)]
    year = _year(book, imprint)
    subfields.append(("c", year.text))
    if year.kind != "printed":
        applied.append(f"year_{year.kind}")
    book.codes["dates"] = year.code
    book.codes["country"] = _country(book, subfields[0][1])
    if any(value in (NO_PLACE, NO_PUBLISHER) for _, value in subfields):
        applied.append("unknown")
    if not book.is_rlpe and with_shared_brackets(subfields) != subfields:
        subfields = with_shared_brackets(subfields)
        applied.append("shared_brackets")
    done = [rule(f"books.publication.{name}").explanation for name in dict.fromkeys(applied)]
    book.add(field("260", "##", *subfields), "publication.area", *done)


def _asked_apart(book: Description, imprint: Imprint) -> House:
    """No colon was typed. Only an element that seems to be missing is asked for."""
    typed = " ; ".join(place for house in imprint.houses for place in house.places)
    place, publisher = place_and_publisher(typed) if typed else ("", "")
    talk = book.talk
    if typed:
        # "FCE, México" could as well be a town and its country.
        is_clear = place and (publisher or country_of(place.partition(",")[0]))
        place = talk.text("books.publication.place", default=place or None, assume=place if is_clear else None)
    publisher = talk.text("books.publication.publisher", assume=publisher or None)
    return House(tuple(filter(None, map(str.strip, place.split(";")))), (publisher,))


def _kept(book: Description, houses: list[House], applied: list[str]) -> list[House]:
    """The first place and publisher; a later one only if it stands out or is in the library's own country."""
    later = [(h, p, place) for h, house in enumerate(houses) for p, place in enumerate(house.places) if h or p]
    if not later:
        return houses or [House((), ())]
    home = "basque" if book.is_rlpe else "cuba"
    likely = [
        str(number)
        for number, (_, _, place) in enumerate(later, 2)
        if _is_home(book, place) or (place.isupper() and not all(other.isupper() for other in houses[0].places[:1]))
    ]
    options = tuple(Option(str(number), Text.literal(place)) for number, (_, _, place) in enumerate(later, 2))
    chosen = book.talk.many(
        "books.publication.keep", options=options, default=likely, slots={"home": text(f"books.publication.{home}")}
    )
    dropped = {(h, p) for number, (h, p, _) in enumerate(later, 2) if str(number) not in chosen}
    kept = [
        House(tuple(place for p, place in enumerate(house.places) if (h, p) not in dropped), house.publishers)
        for h, house in enumerate(houses)
    ]
    applied.append("several")
    if dropped and book.is_rlpe and kept[0].places:
        kept[0] = kept[0]._replace(places=(*kept[0].places[:-1], f"{place_name(kept[0].places[-1])} [etc.]"))
    return [house for h, house in enumerate(kept) if house.places or not h]


def _is_home(book: Description, place: str) -> bool:
    if book.is_rlpe:
        return bool((known := place_in(place)) and known.is_basque)
    return country_of(place) == "cu"


def _places(book: Description, places: tuple[str, ...], is_first: bool) -> list[str]:
    if is_first and not places:
        guessed = book.talk.text("books.publication.likely_place")
        return [NO_PLACE if is_unknown(guessed) else bracketed(capitalised(place_name(guessed)))]
    names = [NO_PLACE if is_unknown(place) else capitalised(place_name(place)) for place in places]
    return [bracketed(name) if book.is_supplied("place", name) else name for name in names]


def _publishers(book: Description, publishers: tuple[str, ...], applied: list[str]) -> list[str]:
    kept = []
    for typed in publishers or ("",):
        name = NO_PUBLISHER if is_unknown(typed) else shortest_name(typed)
        if name not in (typed, NO_PUBLISHER):
            applied.append("short_name")
        if _is_in_title_area(book, name):
            applied.append("named_in_title")
        else:
            kept.append(bracketed(name) if book.is_supplied("publisher", name) else name)
    return kept


def _is_in_title_area(book: Description, name: str) -> bool:
    title = book.proposal.record.first("245")
    if book.is_rlpe or title is None or name == NO_PUBLISHER:
        return False
    whole_words = re.compile(rf"(?<!\w){re.escape(fold(name))}(?!\w)")
    if not whole_words.search(fold(" ".join(title.values("abnpc")))):
        return False
    # In the title itself, or as part of a longer name, the same word may well mean something else.
    is_plain = fold(name) in (said.strip(" .") for said in fold(title.get("c")).split(";"))
    return book.talk.yes(
        "books.publication.same_as_in_title", n=key(name), slots={"name": name}, assume="yes" if is_plain else None
    )


def _year(book: Description, imprint: Imprint) -> Year:
    talk = book.talk

    def read(answer: str) -> Year:
        year = read_year(answer, "imp. " if book.is_rlpe else "", book.words("publication.deposit"))
        if year.latest > talk.context.today.year + 1:
            raise InputError(text("books.publication.future", year=year.latest))
        return year

    year = None
    if imprint.year:
        year = talk.required("books.publication.year", read, assume=imprint.year)
    elif imprint.houses and not imprint.divided:
        # The elements are being given one at a time, so nothing says yet that the book has no year.
        year = talk.parsed("books.publication.printed_year", read)
    if year is None:
        kinds = RULES.load("books.publication")["dates"]
        kind = talk.choice("books.publication.date_kind", only=[k for k in kinds if k != "deposit" or book.is_rlpe])

        def completed(answer: str) -> Year:
            digits = re.sub(r"^([0-9]{2,3})-*$", lambda found: found[1].ljust(4, "0"), answer)
            is_plain = re.fullmatch("[0-9]{4}", digits) and (digits == answer or "{year}" not in kinds[kind])
            return read(kinds[kind].format(year=digits, decade=digits[:3], century=digits[:2]) if is_plain else answer)

        year = talk.required("books.publication.year", completed)
    return year._replace(text=bracketed(year.text)) if book.is_supplied("year", year.text) else year


def _country(book: Description, place: str) -> str:
    known = "xx" if place == NO_PLACE else country_of(place)
    if not known and (local := place_in(place)):
        known = local.country
    slots = {"place": place.strip("[]?")}
    return book.talk.parsed("books.publication.country", country_code, slots=slots, assume=known or None) or "xx"
