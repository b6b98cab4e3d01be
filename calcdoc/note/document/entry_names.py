"""What a ledger's entries are called, and how their values read. Texts are marked up for notation.mixed."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, lru_cache

from calcdoc.engine.entries import Check, Entry, Label, Result
from calcdoc.engine.ledger import Ledger
from calcdoc.note.maths.numerals import NO_BREAK, Numerals, Precision
from calcdoc.note.maths.printer import in_text
from calcdoc.note.wording.terms import Wording
from calcdoc.typeset.notation import Letters, Math, Scripts, literal, markup, symbol, with_index

_SYMBOL_FIRST = re.compile(r"[α-ω]|(?!a )[a-z](?![A-Za-z])")


def capital(text: str) -> str:
    """A text that opens with a symbol keeps it, since d and D are different things."""
    return text if _SYMBOL_FIRST.match(text) else text[:1].upper() + text[1:]


def inline(math: Math) -> str:
    return markup(in_text(math))


def symbol_of_name(name: str) -> Math:
    """sigma_HP1 as σ with the subscript HP1, for a value whose wording gives no symbol."""
    base, *indices = [_greek(part) for part in name.rstrip("0123456789").split("_") if part] or [name]
    index = "".join(indices) + name[len(name.rstrip("0123456789")) :]
    return symbol(f"{base}_{{{index}}}" if index else base)


@cache
def _greek(word: str) -> str:
    try:
        case = "CAPITAL" if word[0].isupper() else "SMALL"
        return unicodedata.lookup(f"GREEK {case} LETTER {word.upper().replace('LAMBDA', 'LAMDA')}")
    except (KeyError, UnicodeError):
        return word


class Names:
    def __init__(self, ledger: Ledger, wording: Wording) -> None:
        self.ledger = ledger
        self.wording = wording
        self.numerals = Numerals(wording.language)
        self._scopes = {scope.name: scope.label for scope in ledger.scopes}
        self.label_symbol = cache(self._label_symbol)

    def _label_symbol(self, label: Label, name: str = "") -> Math:
        entry = self.wording.entry(label.term, "values") if label.term else {}
        written = label.symbol or entry.get(f"{self.wording.language}_symbol") or entry.get("symbol")
        if written == "none":
            return ()
        math = (
            symbol(written)
            if written
            else symbol_of_name(label.term.partition(".")[2] or re.sub(r"\.\d+$", "", name).rpartition(".")[2])
        )
        return with_index(math, label.mark)

    def symbol(self, name: str, seen_from: str | None = None, shared: bool = False) -> Math:
        """Seen from another scope, a symbol carries its own scope's mark above it, if that has one."""
        result = self.ledger.results[name]
        math = self.label_symbol(replace(result.label, mark="") if shared else result.label, name)
        if not math or seen_from is None:
            return math
        marks = "".join(self._scope_mark(scope) for scope in _chain(result.scope) if scope not in _chain(seen_from))
        if not marks:
            return math
        last = math[-1] if isinstance(math[-1], Scripts) else Scripts(math[-1:])
        return (*math[:-1], Scripts(last.base, last.below, (*last.above, Letters(marks))))

    def _scope_mark(self, scope: str) -> str:
        label = self._scopes.get(scope, Label())
        entry = self.wording.entry(label.term, "roles") if label.term else {}
        return entry.get(f"{self.wording.language}_symbol") or entry.get("symbol", "")

    def scope_name(self, scope: str, seen_from: str = "") -> str:
        """The scopes that the reader is not in already, innermost first."""
        labels = [self._scopes.get(name, Label()) for name in _chain(scope) if name not in _chain(seen_from)]
        quoted = self.wording.common("quoted")
        parts = (
            quoted.format(literal(label.text)) if label.text else self.wording.get(label.term, "roles")
            for label in reversed(labels)
        )
        return " ".join(part for part in parts if part)

    def name(self, *entries: Entry, seen_from: str | None = None, shared: bool = False) -> str:
        """Of one entry, or of the same quantity of several members: «диаметр вершин шестерни и колеса»."""
        first = entries[0]
        label = first.label
        if label.term:
            name = self.wording.need(label.term, "checks" if isinstance(first, Check) else "values")
        else:
            name = literal(label.text or first.name)
        roles = self.listed([self.wording.role(entry.label.role) for entry in entries if not shared])
        where = "" if seen_from is None else self.scope_name(first.scope, seen_from)
        whose = roles if where == roles else f"{roles} {where}".strip()
        if label.term and "{of}" in name:
            return name.replace(" {of}", f" {whose}".rstrip())
        return f"{name} {whose}".strip()

    def listed(self, parts: Sequence[str]) -> str:
        *others, last = list(dict.fromkeys(part for part in parts if part)) or [""]
        return f"{', '.join(others)} {self.wording.common('and')} {last}" if others else last

    def with_unit(self, name: str, unit: str) -> str:
        return name if unit in ("", "deg") else f"{name}, {inline(self.numerals.unit(unit))}"

    def precision(self, name: str) -> Precision:
        return Precision.of(self.ledger.results[name])

    def number(self, result: Result, unit: bool = False, padded: bool = False) -> str:
        if isinstance(result.value, str):
            return literal(self.wording.word(result.value, result.label.term))
        precision = Precision.of(result)
        precision = replace(precision, padded=padded and precision.digits is not None)
        shown = self.numerals.show(result.value, result.unit, precision)
        return inline(self.numerals.with_unit(shown, result.unit) if unit else shown.math)

    def equation(self, result: Result, seen_from: str | None = None, unit: bool = True) -> str:
        math = () if isinstance(result.value, str) else self.symbol(result.name, seen_from)
        return f"{inline(math)}{NO_BREAK}={NO_BREAK}" * bool(math) + self.number(result, unit)


@lru_cache(1024)
def _chain(scope: str) -> tuple[str, ...]:
    """a.b gives a and a.b."""
    return tuple(scope[: dot.start()] for dot in re.finditer(r"\.|$", scope) if scope)
