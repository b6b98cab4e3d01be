"""What is painted onto a note's pages: the strips in their boxes, and the frames."""

from dataclasses import replace

import pikepdf

from calcdoc.drawing.model import Drawing
from calcdoc.drawing.writers.pdf import PdfPainter, moved
from calcdoc.note.document.blocks import POINT, Paper
from calcdoc.note.page.frame import PAGE_FIELDS, FrameCell, frame_cells, frame_fields, frame_lines, write_cell
from calcdoc.note.page.strips import Strip
from calcdoc.note.pdf.empty_boxes import EmptyBoxes
from calcdoc.note.pdf.laid_out import LaidOut
from calcdoc.note.pdf.navigation import Navigation
from calcdoc.typeset.boxes import Box
from calcdoc.typeset.notation import literal


class Painting:
    """It starts before the boxes' places are known."""

    def __init__(self, paper: Paper, boxes: EmptyBoxes) -> None:
        self.paper, self.heads = paper, boxes.heads
        self.painter, self.navigation = PdfPainter(), Navigation(paper)
        self._painted = {name: self._operators(strip, name) for name, strip in boxes.strips.items()}

    def finish(self, pdf: pikepdf.Pdf, laid_out: LaidOut) -> None:
        frames, pages = _Frames(self.paper, self.painter, len(laid_out.boxes)), []
        for number, corners in enumerate(laid_out.boxes, 1):
            first = next(iter(corners), "")
            head = moved(self._operators(self.heads[first], first), corners[first]) if first in self.heads else ""
            text = "".join(moved(self._painted[name], corner) for name, corner in corners.items())
            pages.append(head + text + frames.operators(number))
        size = self.paper.document.font_size * POINT
        for index, notes in enumerate(laid_out.notes):
            lines = [
                self.paper.type.caption(literal(note.text), note.at, size, note.align, "baseline") for note in notes
            ]
            pages[index] += self.painter.operators(Drawing(list(lines)))
        for index, page_number, at in self.navigation.write(pdf, laid_out.boxes):
            pages[index] += self.painter.box(page_number, at) + "\n"
        self.painter.paint(pdf, pages)

    def _operators(self, strip: Strip, box: str) -> str:
        """From its upper left corner."""
        parts = []
        for part, at in strip.nested(0, -strip.height):
            if isinstance(part, Box):
                parts.append(self.painter.box(part, at))
            elif isinstance(part, Drawing):
                parts.append(self.painter.operators(part, at))
            elif part.anchor or part.link:
                self.navigation.meet(box, part, at)
        return "\n".join(parts)


class _Frames:
    def __init__(self, paper: Paper, painter: PdfPainter, count: int) -> None:
        self.paper, self.painter, self.count = paper, painter, count
        self._forms: dict[str, tuple[str, list[FrameCell]]] = {}

    def operators(self, number: int) -> str:
        if self.paper.document.frame == "none":
            return ""
        form = {1: "", 2: "2"}.get(number, "2a")
        if form not in self._forms:
            fixed, cells = frame_lines(self.paper, form), list(frame_cells(self.paper, form, frame_fields(self.paper)))
            for cell in cells:
                write_cell(fixed, cell, self.paper.type)
            self._forms[form] = self.painter.operators(fixed), [cell for cell in cells if cell.field in PAGE_FIELDS]
        operators, page_cells = self._forms[form]
        numbers = Drawing()
        for cell in page_cells:
            write_cell(
                numbers, replace(cell, text=str(number if cell.field == "sheet" else self.count)), self.paper.type
            )
        return operators + self.painter.operators(numbers)
