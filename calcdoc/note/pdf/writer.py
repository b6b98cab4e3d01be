"""A paper as PDF. WeasyPrint makes the pages out of empty boxes, and they are painted after.

That is several times faster than letting it draw them, and it puts the frame exactly where ЕСКД wants it.
"""

import io
from collections.abc import Callable
from typing import TYPE_CHECKING

from calcdoc.note.document.blocks import Paper
from calcdoc.note.html.writer import faces
from calcdoc.note.page.galley import can_be_set
from calcdoc.note.pdf.empty_boxes import EmptyBoxes
from calcdoc.note.pdf.text_layout import start_layout, start_title_page

if TYPE_CHECKING:
    import pikepdf


def typeset_pdf(paper: Paper, meanwhile: Callable[[], object] = lambda: None) -> "pikepdf.Pdf":
    boxes, is_galley = EmptyBoxes(paper), can_be_set(paper)
    fonts = frozenset(face.path.as_uri() for _, _, face in faces(paper))
    finish_title_page = start_title_page(boxes.title_page(), fonts) if is_galley else bytes
    finish_layout = start_layout(boxes.galley() if is_galley else boxes.flowing_text(), fonts, is_galley)
    # Imported and painted while another core may be laying out.
    import pikepdf

    from calcdoc.note.pdf.painting import Painting

    painting = Painting(paper, boxes)
    meanwhile()
    laid_out = finish_layout()
    pdf = pikepdf.open(io.BytesIO(laid_out.pdf))
    if title_page := finish_title_page():
        with pikepdf.open(io.BytesIO(title_page)) as title:
            pdf.pages[0] = title.pages[0]
    painting.finish(pdf, laid_out)
    return pdf
