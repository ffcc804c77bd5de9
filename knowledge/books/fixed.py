"""The leader and the 008 of a book."""

from datetime import date

from knowledge.books.transcribe.year import UNKNOWN_CODE

FULL, ABBREVIATED, MINIMAL = " ", "3", "7"


def leader(level: str = "m", encoding: str = FULL, punctuated: bool = True) -> str:
    return f"00000na{level} a2200000{encoding}{'i' if punctuated else 'c'} 4500"


def book_008(today: date, codes: dict[str, str]) -> str:
    """What the conversation did not ask about has the fill character, not a guess."""
    return "".join(
        (
            today.strftime("%y%m%d"),
            codes.get("dates", UNKNOWN_CODE),
            codes.get("country", "xx").ljust(3),
            codes["illustrations"].ljust(4) if "illustrations" in codes else "||||",
            " ",
            codes.get("form", " "),
            codes.get("nature", "").ljust(4),
            "|",
            codes.get("conference", "|"),
            "|| ||",
            codes.get("language", "und"),
            " ",
            codes.get("source", "d"),
        )
    )


def serial_008(today: date) -> str:
    """For a host of which only the title is known."""
    return f"{today:%y%m%d}uuuuuuuuuxx uu {'|' * 9}   ||und d"
