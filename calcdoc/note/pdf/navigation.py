"""Bookmarks, and the links and page numbers of the contents, for headings that WeasyPrint saw only as boxes."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import pikepdf
from pikepdf import Array, Dictionary, Name, OutlineItem

from calcdoc.drawing.model import Point
from calcdoc.drawing.writers.pdf import POINTS_PER_MM
from calcdoc.note.document.blocks import Paper, Title
from calcdoc.note.page.strips import Strip
from calcdoc.typeset.boxes import Box
from calcdoc.typeset.notation import unmarked

Corners = Sequence[Mapping[str, Point]]  # of the boxes, by page
_PRINTED = 4  # the flag that PDF/A wants on every link


class Navigation:
    def __init__(self, paper: Paper) -> None:
        self.paper = paper
        self._met: dict[str, list[tuple[Strip, Point]]] = defaultdict(list)

    def meet(self, box: str, strip: Strip, at: Point) -> None:
        """A heading or a line of the contents, at its place in a box."""
        self._met[box].append((strip, at))

    def write(self, pdf: pikepdf.Pdf, corners: Corners) -> list[tuple[int, Box, Point]]:
        """Returns the page numbers for the contents, each with the index of the page that it is painted on."""
        placed, pages = list(self._placed(corners)), list(pdf.pages)
        starts = {strip.anchor: (index, y + strip.height) for index, strip, (_, y) in placed if strip.anchor}
        targets = {
            anchor: Array([pages[index].obj, Name.XYZ, 0, round(top * POINTS_PER_MM, 2), 0])
            for anchor, (index, top) in starts.items()
        }
        if targets:
            self._bookmark(pdf, targets)
        numbers = []
        for index, strip, (x, y) in placed:
            if link := strip.link:
                _add_link(pdf, pages[index], (x, y, x + strip.width, y + strip.height), targets[link.anchor])
                number = self.paper.type.letters(str(starts[link.anchor][0] + 1), link.size)
                numbers.append((index, number, (x + strip.width - number.width, y + link.baseline)))
        return numbers

    def _placed(self, corners: Corners) -> Iterator[tuple[int, Strip, Point]]:
        for index, page in enumerate(corners):
            for box, (left, top) in page.items():
                yield from ((index, strip, (left + x, top + y)) for strip, (x, y) in self._met.get(box, ()))

    def _bookmark(self, pdf: pikepdf.Pdf, targets: Mapping[str, Array]) -> None:
        with pdf.open_outline() as outline:
            open_lists = [(0, outline.root)]
            for title in (block for block in self.paper.blocks if isinstance(block, Title)):
                open_lists = [(level, items) for level, items in open_lists if level < title.level]
                item = OutlineItem(unmarked(f"{title.number} {title.text}").strip(), targets[title.anchor])
                open_lists[-1][1].append(item)
                open_lists.append((title.level, item.children))


def _add_link(pdf: pikepdf.Pdf, page: pikepdf.Page, bounds: Sequence[float], target: Array) -> None:
    area = Array([round(side * POINTS_PER_MM, 2) for side in bounds])
    link = Dictionary(Type=Name.Annot, Subtype=Name.Link, Rect=area, Border=Array([0, 0, 0]), Dest=target, F=_PRINTED)
    if "/Annots" not in page.obj:
        page.obj.Annots = Array()
    page.obj.Annots.append(pdf.make_indirect(link))
