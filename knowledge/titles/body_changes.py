"""Label the words of a body's name that came, went or changed within a title."""

from knowledge.language.names import known_bodies
from knowledge.titles.body_names import HEAD_ROLES
from knowledge.titles.labelled import Labelled
from knowledge.titles.links import Link
from knowledge.titles.same_body import SAME_BODY, same_body

_FORMS_OF_A_NAME = (*SAME_BODY, "body_shortened", "body_unit")


class BodyChanges:
    def __init__(self, old: Labelled, new: Labelled, links: list[Link]) -> None:
        self.old, self.new = old, new
        self.links = links
        self.languages = old.title.lexicon.languages
        self.weighed: dict[str, tuple[str, str]] = {}  # for each label, the old name and the new one

    def label(self) -> None:
        for one, other in ((self.old, self.new), (self.new, self.old)):
            for name in one.names if one.side.loose_content() else ():
                if one.unlabelled(name) and (label := self._judge(one, name, other)):
                    one.label(name, label)

    def _has_one_body(self) -> bool:
        old, new = self.old.body, self.new.body
        return not (old and new) or same_body(old, new, self.languages) in SAME_BODY

    def _is_own(self, one: Labelled, name: range) -> bool:
        """Whether the name is a form of the body that is given as responsible, before and now."""
        body = one.body or self.old.body or self.new.body
        is_form = bool(body) and same_body(body, one.title.quote(name), self.languages) in _FORMS_OF_A_NAME
        return is_form and self._has_one_body()

    def _weigh(self, one: Labelled, name: range, other_name: str) -> str:
        names = (one.title.quote(name), other_name) if one is self.old else (other_name, one.title.quote(name))
        found = same_body(*names, self.languages) or "body_variant"
        self.weighed.setdefault(found, names)
        return found

    def _counterpart(self, one: Labelled, name: range, other: Labelled) -> range | None:
        """The other title's name that shares a word with this one, or else one that is all new."""
        for link in self.links:
            own, others = (link.old, link.new) if one is self.old else (link.new, link.old)
            if own.start in name and others.start in other.name_at and one.title.content(own):
                return other.name_at[others.start]
        return next((name for name in other.names if other.unlabelled(name) == other.title.content(name)), None)

    def _judge(self, one: Labelled, name: range, other: Labelled) -> str:
        loose = one.unlabelled(name)
        is_whole = loose == one.title.content(name)
        if counterpart := self._counterpart(one, name, other):
            word, others = one.title.words[name.start], other.title.keys[counterpart.start]
            are_known = word.key in known_bodies() and others in known_bodies()
            are_acronyms = word.form.capitals and len(name) == len(counterpart) == 1 and not are_known
            if self._is_own(one, name) and self._is_own(other, counterpart):
                label = "body_variant"
            elif are_acronyms and not (one.body or other.body):
                return ""  # they may stand for anything, and one has replaced the other
            else:
                label = self._weigh(one, name, other.title.quote(counterpart))
            other.label(counterpart, label)
            return label
        if self._is_own(one, name):
            return "body_in_title" if is_whole else "body_part"
        if not is_whole:
            return "body_part" if any(one.title.words[place].roles & HEAD_ROLES for place in loose) else ""
        if one.body and self._has_one_body():
            return "body_stranger"
        return self._weigh(one, name, other.body) if other.body else "body_unknown"
