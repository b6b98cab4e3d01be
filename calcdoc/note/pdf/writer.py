"""A paper as PDF. WeasyPrint makes the pages out of empty boxes, and they are painted after.

That is several times faster than letting it draw them, and it puts the frame exactly where ЕСКД wants it.
"""

import io
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from calcdoc.drawing.model import Drawing
from calcdoc.note.document.blocks import POINT, Paper
from calcdoc.note.html.writer import faces
from calcdoc.note.page.frame import PAGE_FIELDS, frame_cells, frame_fields, frame_lines, write_cell
from calcdoc.note.page.strips import Strip
from calcdoc.note.pdf.empty_boxes import EmptyBoxes
from calcdoc.note.pdf.text_layout import start_layout
from calcdoc.typeset.boxes import Box
from calcdoc.typeset.notation import literal

if TYPE_CHECKING:
    import pikepdf

    from calcdoc.drawing.writers.pdf import PdfPainter


def typeset_pdf(paper: Paper, meanwhile: Callable[[], object] = lambda: None) -> "pikepdf.Pdf":
    boxes = EmptyBoxes(paper)
    finish_layout = start_layout(
        boxes.html, frozenset(face.path.as_uri() for _, _, face in faces(paper)), boxes.is_galley
    )
    # Imported and painted while another core may be laying out.
    import pikepdf

    from calcdoc.drawing.writers.pdf import PdfPainter, moved
    from calcdoc.note.pdf.navigation import Navigation

    painter, navigation = PdfPainter(), Navigation(paper)

    def operators(strip: Strip, name: str) -> str:
        """From its upper left corner."""
        parts = []
        for part, at in strip.nested(0, -strip.height):
            if isinstance(part, Box):
                parts.append(painter.box(part, at))
            elif isinstance(part, Drawing):
                parts.append(painter.operators(part, at))
            elif part.anchor or part.link:
                navigation.meet(name, part, at)
        return "\n".join(parts)

    painted = {name: operators(strip, name) for name, strip in boxes.strips.items()}
    meanwhile()
    laid_out = finish_layout()
    frames, pages = _Frames(paper, painter, len(laid_out.boxes)), []
    for number, corners in enumerate(laid_out.boxes, 1):
        first = next(iter(corners), "")
        head = moved(operators(boxes.heads[first], first), corners[first]) if first in boxes.heads else ""
        text = "".join(moved(painted[name], corner) for name, corner in corners.items())
        pages.append(head + text + frames.operators(number))
    for index, notes in enumerate(laid_out.notes):
        size = paper.document.font_size * POINT
        lines = [paper.type.caption(literal(note.text), note.at, size, note.align, "baseline") for note in notes]
        pages[index] += painter.operators(Drawing(list(lines)))
    pdf = pikepdf.open(io.BytesIO(laid_out.pdf))
    if laid_out.title_page:
        with pikepdf.open(io.BytesIO(laid_out.title_page)) as title:
            pdf.pages[0] = title.pages[0]
    for index, page_number, at in navigation.write(pdf, laid_out.boxes):
        pages[index] += painter.box(page_number, at) + "\n"
    painter.paint(pdf, pages)
    return pdf


class _Frames:
    def __init__(self, paper: Paper, painter: "PdfPainter", count: int) -> None:
        self.paper, self.painter, self.count = paper, painter, count
        self._forms: dict[str, tuple[str, list[Any]]] = {}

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
