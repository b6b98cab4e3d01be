"""A document as a flat list of blocks, ready for any writer. Texts are marked up for notation.mixed."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ClassVar

from calcdoc.note.wording.terms import Wording
from calcdoc.spec.document import Document
from calcdoc.spec.images import Image
from calcdoc.typeset.notation import Math

if TYPE_CHECKING:
    from calcdoc.drawing.model import Drawing
    from calcdoc.typeset.boxes import Typesetter

TEXT_WIDTH = 175  # mm, between the frame's sides less 5 mm at each
POINT = 25.4 / 72


@dataclass(frozen=True)
class Title:
    kind: ClassVar[str] = "title"
    text: str
    level: int
    number: str
    anchor: str


@dataclass(frozen=True)
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    text: str
    leads: bool = False  # stays on the page of what follows
    strong: bool = False
    names: tuple[str, ...] = ()  # of the values that it states, for a preview to pin


@dataclass(frozen=True)
class Formula:
    kind: ClassVar[str] = "formula"
    math: Math
    number: str = ""
    leads: bool = False
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Legend:
    """«где …»"""

    kind: ClassVar[str] = "legend"
    lines: tuple[str, ...]


@dataclass(frozen=True)
class Tabular:
    kind: ClassVar[str] = "table"
    caption: str
    continued: str
    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    left: tuple[bool, ...]  # the columns of prose
    strong: frozenset[int] = frozenset()  # the rows that must catch the eye
    names: tuple[str, ...] = ()  # of the value in each row, if each has one


@dataclass(frozen=True)
class Picture:
    kind: ClassVar[str] = "picture"
    caption: str
    drawing: "Drawing"  # with its lower left corner at the origin
    width: float
    height: float
    floats: bool = False  # text may fill the page before it
    image: Image | None = None  # a user's, in place of the drawing


Block = Title | Paragraph | Formula | Legend | Tabular | Picture


@dataclass
class Paper:
    """All that a writer needs."""

    document: Document
    wording: Wording
    type: "Typesetter"
    method: str
    kind: str  # «Пояснительная записка»
    title: str  # plain text
    alarm: str = ""  # what the first page must say of a failed design
    blocks: list[Block] = field(default_factory=list)
    values: dict[str, str] = field(default_factory=dict)  # for a user's templates

    @property
    def titles(self) -> list[Title]:
        return [block for block in self.blocks if isinstance(block, Title) and block.level <= 2]
