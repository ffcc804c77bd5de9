"""The library's own defaults: asked once, then remembered."""

from knowledge.interview.talk import Talk


def library_code(talk: Talk, proposed: str = "") -> str:
    """For 040; empty if the library has none."""
    return talk.text("library.code", default=proposed or None)


def language_of_cataloguing(talk: Talk, assume: str | None = None) -> str:
    """For 040 $b. Pass `assume` where a rule settles it for this item: that outranks the library's habit."""
    if assume:
        return talk.choice("library.language", assume=assume, remember="")
    return talk.choice("library.language")
