"""The RLPE's local fields and indicators, each mapped to its place in MARC 21. Punctuation comes afterwards."""

import re
from itertools import pairwise

from knowledge.marc.definitions.shapes import overlay, shapes
from knowledge.marc.links import ABSYS_LINK, LINK_TAGS
from knowledge.marc.punctuation import stores_punctuation, without_mark
from knowledge.marc.record import Field, Record, field
from knowledge.shelf import RULES, text, wording
from knowledge.text import Text, fold

_SUBJECTS = ("600", "610", "611", "630", "648", "650", "651", "655")
# Which indicator counts the characters that do not file.
_NONFILING = {"130": 0, "630": 0, "730": 0, "740": 0, "222": 1, "240": 1, "243": 1, "245": 1, "830": 1}

_ISBN = re.compile(r"(?:ISBN )?([0-9][0-9 -]{8,15}[0-9Xx])\b\s*(\(.*\))?\s*")


def mapped(record: Record, language: str) -> tuple[list[Field], list[Text]]:
    mapping = _Mapping(record, language)
    return [new for old in record.fields for new in mapping.standard(old)], mapping.report


class _Mapping:
    def __init__(self, record: Record, language: str) -> None:
        self.record = record
        self.language = language
        self.report: list[Text] = []

    def standard(self, old: Field) -> list[Field]:
        if old.is_control:
            return [self._fixed_field(old) if old.tag == "008" else self._physical_codes(old)]
        new = self._without_system_links(old)
        if old.tag == "022":
            return self._issn(new)
        if old.tag == "020":
            new = self._isbn(new)
        elif old.tag == "084" and not old.get("2"):
            new = self._say("classification", new.with_subfields([*new.subfields, ("2", "z")]))
        elif old.tag == "246":
            new = self._later_title(new)
        elif old.tag == "538" and old.indicators[1] in "12":
            new = self._system_details(new)
        elif old.tag.startswith("59"):
            new = self._note(new)
        elif old.tag in _SUBJECTS:
            new = self._subject(new)
        elif old.tag in LINK_TAGS:
            new = self._link(new)
        elif old.tag in overlay("rlpe")["twins"]:
            new = self._other_language(new)
        elif old.tag == "999" and old.get("5"):
            new = self._say("holdings", field("852", "##", ("a", old.get("5")), *(("z", v) for v in old.values("a"))))
        return [self._filing(self._indicators(new))] if new.subfields else []

    def _say(self, what: str, new: Field, /, **slots: object) -> Field:
        self.report.append(text(f"output.standard.{what}", tag=new.tag, **slots))
        return new

    def _fixed_field(self, old: Field) -> Field:
        if len(old.data) != 40 or self.record.leader[7:8] not in ("s", "i", "b"):
            return old
        codes = list(old.data)
        wrong = [(22, "l", "|"), (23, "l", "|"), (28, "0", "o")] + [(11, "9999", "uuuu")] * (codes[6] == "u")
        for start, local, standard in wrong:
            if old.data.startswith(local, start):
                codes[start : start + len(local)] = standard
                self._say("fixed", old, position=start, old=local, new=standard)
        return old._replace(data="".join(codes))

    def _physical_codes(self, old: Field) -> Field:
        """The RLPE leaves a microform's reduction ratio blank; MARC 21 has no blank there."""
        if old.tag != "007" or old.data[:1] + old.data[6:9] != "h   ":
            return old
        new = old._replace(data=f"{old.data[:6]}|||{old.data[9:]}")
        return self._say("fixed", new, position="06-08", old="###", new="|||")

    def _without_system_links(self, old: Field) -> Field:
        new = old.with_subfields((code, ABSYS_LINK.sub("", value)) for code, value in old.subfields)
        return old if new == old else self._say("system_link", new)

    def _issn(self, old: Field) -> list[Field]:
        linking = [("a" if code == "l" else "z", value) for code, value in old.subfields if code in "lm"]
        if not linking:
            return [old]
        rest = old.with_subfields(subfield for subfield in old.subfields if subfield[0] not in "lm")
        return [rest] * bool(rest.subfields) + [self._say("issn_l", field("023", "0#", *linking))]

    def _isbn(self, old: Field) -> Field:
        subfields = []
        for code, value in old.subfields:
            if code in "az" and (number := _ISBN.fullmatch(value)):
                subfields += [(code, re.sub("[ -]", "", number[1]).upper()), ("q", number[2] or "")]
            else:
                subfields.append((code, value))
        new = field(old.tag, old.indicators, *subfields)
        return old if new == old else self._say("isbn", new)

    def _later_title(self, old: Field) -> Field:
        """In MARC 21 `246 _0` is a portion of the title; the RLPE also uses it for titles after a minor change."""
        title = fold(without_mark(old.get("a")))
        statement = fold(" ".join(value for title in self.record.all("245") for value in title.values("abnp")))
        noted = any(title in fold(note.get("a")) for note in self.record.all("594"))
        if old.indicators != "10" or (title in statement and not noted):
            return old
        label = wording(f"output.constants.{'later_title' if noted else 'other_title'}", self.language)
        return self._say("later_title", field("246", "1#", ("i", label), *old.subfields))

    def _system_details(self, old: Field) -> Field:
        label = wording(f"output.constants.538_{old.indicators[1]}", self.language)
        subfields = [(code, _after(label, value) if code == "a" else value) for code, value in old.subfields]
        return self._say("system_details", field("538", "##", *subfields), old=old.indicators[1], label=label)

    def _note(self, old: Field) -> Field:
        note = " ".join(value for code, value in old.subfields if code.isalpha())
        if old.tag == "590" and old.indicators[0] in "08":
            note = _after(wording("output.constants.590_0", self.language), note)
            return self._say("description_basis", field("588", "##", ("a", note)))
        if old.tag == "594" and re.search(RULES.load("output.standard")["patterns"]["source_of_title"], fold(note)):
            return self._say("title_source", field("588", "##", ("a", note)))
        return self._say("note", field("500", "##", ("a", note), ("5", old.get("5"))), old=old.tag)

    def _subject(self, old: Field) -> Field:
        first, second = old.indicators[0], old.indicators[1]
        is_local = second in "17" or (second in "04 " and not stores_punctuation(self.record))
        if old.get("2") or not is_local:
            return old
        first = " " if old.tag == "655" else first  # its 0 would announce a faceted heading
        meaning = text(f"output.standard.subject_{second.strip() or '0'}")
        return self._say("subject", old._replace(indicators=first + "4"), old=second.strip() or "#", meaning=meaning)

    def _link(self, old: Field) -> Field:
        new = old.with_subfields((code, re.sub(r"^ISSN:? ?", "", v) if code == "x" else v) for code, v in old.subfields)
        if new != old:
            self._say("issn_label", new)
        if old.get("a") and not old.values("st"):
            new = self._say("title_in_a", new.with_subfields(("t" if c == "a" else c, v) for c, v in new.subfields))
        later = self.record.all("785")
        follows_partner = any(link == old and before.indicators[1] == "7" for before, link in pairwise(later))
        if old.indicators == "10" and follows_partner:
            new = self._say("merger", new._replace(indicators="17"))
        return new

    def _other_language(self, old: Field) -> Field:
        """MARC 21 has no field for a heading in the other official language; an added entry keeps it searchable."""
        twin = overlay("rlpe")["twins"][old.tag]
        if twin in ("240", "243"):
            name = self.record.first("900", "901", "902") or self.record.first("100", "110", "111")
            if name is None:
                return self._say("other_language", field("730", "0#", *old.subfields), old=old.tag, twin=twin)
            tag = "7" + overlay("rlpe")["twins"].get(name.tag, name.tag)[1:]
            title = [("t" if code == "a" else code, value) for code, value in old.subfields]
            new = field(tag, name.indicators[0] + "#", *(s for s in name.subfields if s[0] not in "e04"), *title)
        else:
            new = old._replace(tag="7" + twin[1:] if twin[0] == "1" else twin)
        return self._say("other_language", new, old=old.tag, twin=twin)

    def _indicators(self, old: Field) -> Field:
        """Old records carry figures in undefined indicators (`110 20`), and non-filing counts on the wrong side."""
        shape = shapes().get(old.tag)
        if shape is None or len(shape.indicators) != 2 or len(old.indicators) != 2:
            return old
        signs = list(old.indicators)
        if (place := _NONFILING.get(old.tag)) is not None and not signs[place].isdigit():
            other = signs[1 - place]
            signs[place] = other if other.isdigit() and shape.indicators[1 - place] == " " else "0"
        for place, allowed in enumerate(shape.indicators):
            if signs[place] not in allowed and " " in allowed:
                signs[place] = " "
        if old.tag == "245" and not stores_punctuation(self.record):
            signs[0] = "1" if self.record.first("100", "110", "111", "130") else "0"
        new = old._replace(indicators="".join(signs))
        if new != old:
            self._say("indicators", new, old=old.indicators.replace(" ", "#"), new=new.indicators.replace(" ", "#"))
        return new

    def _filing(self, old: Field) -> Field:
        """The RLPE counts opening marks as non-filing, and types `__` for an opening ellipsis; MARC 21 does neither."""
        place, title = _NONFILING.get(old.tag), old.get("a")
        if place is None or not old.indicators[place].isdigit():
            return old
        count = int(old.indicators[place])
        has_article = any(character.isalpha() for character in title[:count])
        if title.startswith("__"):
            title, count = "..." + title[2:], count + 1
        count = min(count, 9) if has_article else 0
        new = Field(
            old.tag,
            f"{count}{old.indicators[1]}" if place == 0 else f"{old.indicators[0]}{count}",
            tuple((code, title if code == "a" else value) for code, value in old.subfields),
        )
        return old if new == old else self._say("filing", new)


def _after(label: str, note: str) -> str:
    return note if fold(note).startswith(fold(label.rstrip(":"))) else f"{label} {note.strip()}"
