"""The keys of one step, read with their problems noted; and the names that its formulas may use."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from calcdoc.engine import Expr, Label, Value
from calcdoc.engine.errors import Unreadable
from calcdoc.engine.spelling import latin
from calcdoc.methods.custom.formulas import RESERVED, parse_formula
from calcdoc.runtime.language import _
from calcdoc.spec.fields import Text
from calcdoc.spec.folder import Folder
from calcdoc.spec.tree import Node, Problems
from calcdoc.typeset.notation import plain, symbol

# Fр is F with an index that must keep its Cyrillic letter. So are Мк and М_кр, but Вес is a word.
_CYRILLIC_INDEX = re.compile(r"([A-Za-zΑ-Ωα-ω]|[А-Я](?=_|[а-яё]\d*$))_?([А-Яа-яЁё]+\d*)")

T = TypeVar("T")
_NAME = re.compile(r"[A-Za-zА-Яа-яЁёΑ-Ωα-ω][A-Za-zА-Яа-яЁёΑ-Ωα-ω0-9_]{0,39}")


class StandIns(dict[str, Any]):
    """For checking formulas before any is computed. It notes which names they use."""

    def __init__(self) -> None:
        super().__init__()
        self.sections: set[str] = set()  # whose values are known only once they have run
        self.words: set[str] = set()
        self.used: set[str] = set()
        self._taken: set[str] = set()

    def __contains__(self, name: object) -> bool:
        head, dot, _rest = str(name).partition(".")
        return super().__contains__(name) or (bool(dot) and head in self.sections)

    def __getitem__(self, name: str) -> Expr | tuple[Expr, ...]:
        self.used.add(name.partition(".")[0])
        found: Expr | tuple[Expr, ...] = self.get(name, Value(name, 1))
        return found

    def take(self, typed: str) -> str:
        """A name that only looks Latin is made Latin."""
        if not _NAME.fullmatch(typed):
            mend = _("Use Latin, Cyrillic or Greek letters, digits and _, and begin with a letter.")
            raise Unreadable(_("{0!r} cannot be a name", typed), mend)
        if latin(typed) in self._taken or latin(typed) in RESERVED or typed == "π":
            raise Unreadable(_("the name {0} is taken", typed), _("Choose another."))
        self._taken.add(latin(typed))
        return latin(typed) if latin(typed).isascii() else typed


@dataclass(frozen=True)
class Parts:
    nodes: dict[str, Node]
    path: str
    line: int | None
    problems: Problems
    known: StandIns
    folder: Folder = field(default_factory=Folder)

    def read(self, key: str, reader: Callable[[str], T], default: Any = None, node: Node | None = None) -> T:
        node = node or self.nodes.get(key)
        try:
            if node is not None and not isinstance(node.content, str):
                raise Unreadable(_("this must be a single value"), _("Put it in quotes."))
            found: T = default if node is None else reader(str(node.content))
        except Unreadable as error:
            self.refuse(key, error.cause, error.mend, node)
            found = default
        return found

    def refuse(self, key: str, cause: str, mend: str, node: Node | None = None) -> None:
        node = node or self.nodes.get(key)
        self.problems.add(f"{self.path}.{key}".rstrip("."), node.line if node else self.line, cause, mend)

    def require(self, *keys: str) -> None:
        for key in keys:
            if key not in self.nodes:
                self.refuse("", _("its {0} is missing", key), _("Fill in `{0}:`.", key))

    def listed(self, key: str) -> list[Node]:
        """One value is a list of one."""
        node = self.nodes.get(key)
        return [] if node is None else node.content if isinstance(node.content, list) else [node]

    def formula(self, key: str, node: Node | None = None, parse: Callable[..., object] = parse_formula) -> str:
        """Its text, once it is known to parse."""
        return self.read(key, lambda text: (parse(text, self.known), text)[1], "", node)

    def label(self, typed_name: str = "") -> Label:
        indexed = _CYRILLIC_INDEX.fullmatch(typed_name)
        return Label(
            symbol=self.read("symbol", _symbol, f"{latin(indexed[1])}_{indexed[2]}" if indexed else ""),
            text=self.read("description", Text(200).read, ""),
            lead=self.read("lead", Text(1000).read, ""),
        )


def _symbol(typed: str) -> str:
    text = Text(30).read(typed)
    if re.search(r'[$#"=]', text) or not re.search(r"[^\W\d_]", plain(symbol(text))) or text == "none":
        raise Unreadable(_("{0!r} cannot be a symbol", typed), _("Write one such as σ_см, [τ]_к or h_a^*."))
    return text
