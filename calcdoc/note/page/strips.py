"""A band of a page that is set already, so that a writer has only to place it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcdoc.drawing.model import Drawing, Point
from calcdoc.note.document.blocks import TEXT_WIDTH
from calcdoc.typeset.boxes import Box


@dataclass(frozen=True)
class Link:
    """A line of the contents leads to a section, and ends in the number of its page, once that is known."""

    anchor: str
    size: float
    baseline: float


@dataclass(frozen=True)
class Strip:
    """Its parts are placed from its lower left corner."""

    height: float
    parts: Sequence[tuple["Box | Drawing | Strip", Point]]
    width: float = TEXT_WIDTH
    anchor: str = ""  # of the section that starts here
    link: Link | None = None

    def nested(self, x: float = 0, y: float = 0) -> Iterator[tuple["Box | Drawing | Strip", Point]]:
        """Itself and all that it holds, in reading order, with its own corner at (x, y)."""
        yield self, (x, y)
        for part, (left, bottom) in self.parts:
            if isinstance(part, Strip):
                yield from part.nested(x + left, y + bottom)
            else:
                yield part, (x + left, y + bottom)

    @property
    def drawing(self) -> Drawing:
        drawing = Drawing()
        for part, at in self.nested():
            if isinstance(part, Box):
                drawing.write(part, at)
            elif isinstance(part, Drawing):
                drawing.place(part, at)
        return drawing


def stacked(strips: Sequence[Strip], gaps: Sequence[float] = ()) -> Strip:
    """From the top down, with a gap before each but the first."""
    parts, height = [], 0.0
    for strip, gap in reversed(list(zip(strips, (0, *(gaps or [0] * len(strips))), strict=False))):
        parts.append((strip, (0.0, height)))
        height += strip.height + gap
    return Strip(height, parts[::-1])
