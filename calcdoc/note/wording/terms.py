"""The terms of templates/wording in one language."""

import re
from functools import lru_cache
from typing import Any

from calcdoc.engine.errors import InputError, Problem
from calcdoc.note.wording.library import Library
from calcdoc.runtime.language import _

# No line starts with a unit or a dash.
_UNBREAKABLE = re.compile(r"(?<=\d) (?=%[^}]|%$|°|(?:мм|МПа|м/с|HB|HRC|mm|MPa|m/s)\b)| (?=– )")


@lru_cache(4096)
def _tied(text: str) -> str:
    return _UNBREAKABLE.sub("\u00a0", text)


class Wording:
    """A term is `topic.key`, found under one of the kinds: values, checks, texts, roles or words."""

    def __init__(self, language: str, library: Library) -> None:
        self.language = language
        self.library = library
        self._topics: dict[str, dict[str, Any]] = {}

    def entry(self, term: str, *kinds: str) -> dict[str, str]:
        topic, __, key = term.partition(".")
        if topic not in self._topics:
            self._topics[topic] = self.library.data(f"wording/{topic}.yaml")
        found = (self._topics[topic].get(kind, {}).get(key) for kind in kinds)
        return next((entry for entry in found if entry), {})

    def get(self, term: str, *kinds: str, part: str = "") -> str:
        """`part` is "lead" or "fail"; without it, the term's name or text."""
        text = self.entry(term, *kinds).get(f"{self.language}_{part}".rstrip("_"), "")
        return _tied(text)

    def need(self, term: str, *kinds: str, part: str = "") -> str:
        if text := self.get(term, *kinds, part=part):
            return text
        topic, __, key = term.partition(".")
        missing = f"{kinds[0]}.{key}.{self.language}_{part}".rstrip("_")
        raise InputError(Problem(_("the wording lacks this"), _("Add it."), missing, f"wording/{topic}.yaml"))

    def common(self, key: str) -> str:
        return self.need(f"common.{key}", "texts")

    def role(self, role: str) -> str:
        return self.need(role if "." in role else f"common.{role}", "roles") if role else ""

    def word(self, word: str, term: str) -> str:
        """An option such as `helical`, in the topic of `term`. A designation such as 40Х is printed as it is."""
        return self.get(f"{term.partition('.')[0]}.{word}", "words") or self.get(f"common.{word}", "words") or word

    def source(self, document: str) -> str:
        return str(self.library.data(f"sources/{document}.yaml")[self.language])
