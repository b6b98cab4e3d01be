"""The title page of a Word note, from the template that the PDF uses: its paragraphs, tables and pictures, in order."""

import base64
import io
import re
from typing import Any

from docx.document import Document
from docx.image.exceptions import UnrecognizedImageError
from docx.shared import Mm
from lxml import html

from calcdoc.note.document.blocks import TEXT_WIDTH, Paper
from calcdoc.note.html.writer import render
from calcdoc.note.word.markup import append, fill, look, paragraph, run, table

_BLOCKS = {
    "div",
    "p",
    "h1",
    "h2",
    "h3",
    "h4",
    "table",
    "section",
    "header",
    "footer",
    "center",
    "ul",
    "ol",
    "li",
    "img",
}
_SCALES = {"name": 1.35, "kind": 1.2, "designation": 1.14, "h1": 1.35, "h2": 1.2}
_BOLD = {"name", "alarm", "h1", "h2", "h3", "h4"}
_SPACE_ABOVE = {"subject": 50, "signatures": 70}  # mm
_LARGEST_LOGO = Mm(40)


def write_title_page(document: Document, paper: Paper) -> None:
    page = render(paper, lambda strip: "", "title_page.html.j2")
    _write(html.fragment_fromstring(page, create_parent="div"), document, paper.document.font_size)


def _write(element: Any, document: Document, points: float) -> None:
    kinds = {element.tag, *element.get("class", "").split()}
    for kind in kinds & _SPACE_ABOVE.keys():
        append(document, paragraph("", "Anchor", before=_SPACE_ABOVE[kind]))
    if element.tag == "img":
        _picture(element.get("src", ""), document)
    elif element.tag == "table":
        _table(element, document)
    elif any(child.tag in _BLOCKS for child in element.iterdescendants()):
        _loose(element.text, document)
        for child in element:
            if isinstance(child.tag, str) and child.tag not in ("style", "script"):
                _write(child, document, points)
            _loose(child.tail, document)
    elif "place" in kinds:
        fill(document.sections[0].footer, paragraph(_lines(element), "Centred"))
    else:
        size = points * max(_SCALES.get(kind, 1) for kind in kinds)
        type_look = look(bool(kinds & _BOLD), points=size).replace("<w:sz", "<w:caps/>" * ("name" in kinds) + "<w:sz")
        append(document, paragraph(_lines(element, type_look), "Centred"))


def _loose(text: str | None, document: Document) -> None:
    if text and text.strip():
        append(document, paragraph(run(" ".join(text.split())), "Centred"))


def _lines(element: Any, type_look: str = "") -> str:
    lines = [""]
    for piece in element.xpath(".//text() | .//br"):
        lines += [lines.pop() + piece] if isinstance(piece, str) else [""]
    return "<w:r><w:br/></w:r>".join(run(" ".join(line.split()), type_look) for line in lines)


def _table(element: Any, document: Document) -> None:
    rows = [[_lines(cell) for cell in row.xpath("td | th")] for row in element.iter("tr")]
    if count := max(map(len, rows), default=0):
        width = 150 if element.get("class") == "signatures" else TEXT_WIDTH
        cells = [
            [paragraph(text, "Centred", more='<w:jc w:val="left"/>') for text in [*row, *[""] * count][:count]]
            for row in rows
        ]
        append(document, table([width / count] * count, cells, foot=True) + paragraph("", "Anchor"))


def _picture(address: str, document: Document) -> None:
    if inlined := re.fullmatch(r"data:[^,]*;base64,(.*)", address):
        try:
            picture = (
                document.add_paragraph(style="Centred").add_run().add_picture(io.BytesIO(base64.b64decode(inlined[1])))
            )
        except (UnrecognizedImageError, ValueError):
            return  # Word takes no SVG here
        shrink = min(1, _LARGEST_LOGO / picture.height, Mm(TEXT_WIDTH) / picture.width)
        picture.width, picture.height = Mm(picture.width.mm * shrink), Mm(picture.height.mm * shrink)
