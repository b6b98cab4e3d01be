"""The contents and the blocks of a paper, as the body of a Word file."""

import io
import math
from itertools import accumulate

from docx.document import Document
from docx.shared import Mm

from calcdoc.note.document.blocks import POINT, TEXT_WIDTH, Formula, Legend, Paper, Paragraph, Picture, Tabular, Title
from calcdoc.note.page.column_widths import fit_columns
from calcdoc.note.page.drawn_rows import drawn_rows
from calcdoc.note.page.line_breaks import NUMBER_ROOM, broken
from calcdoc.note.word.equations import equation
from calcdoc.note.word.markup import (
    TAB,
    append,
    field,
    field_mark,
    field_start,
    only_for,
    paragraph,
    run,
    runs,
    table,
    twips,
)
from calcdoc.note.word.styles import LEVELS
from calcdoc.typeset.notation import unmarked

_EQUATION_WIDENING = 1.16  # Cambria Math against the type that the lines are measured in
_CONTENTS_HEIGHT, _TABLE_HEIGHT = 208, 205  # mm; Word sets a table taller than it is measured here
_UNNUMBERED = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr><w:ind w:firstLine="0"/><w:jc w:val="center"/>'


class Body:
    def __init__(self, document: Document, paper: Paper) -> None:
        self.document, self.paper, self.points = document, paper, paper.document.font_size

    def write(self) -> None:
        append(self.document, self._contents())
        for index, block in enumerate(self.paper.blocks):
            match block:
                case Title():
                    append(self.document, self._title(block, on_new_page=not index))
                case Paragraph():
                    append(self.document, paragraph(runs(block.text, block.strong), keep=block.leads))
                case Formula():
                    append(self.document, self._formula(block))
                case Legend():
                    append(self.document, self._legend(block))
                case Tabular():
                    append(self.document, self._table(block))
                case Picture():
                    self._picture(block)

    def _contents(self) -> str:
        lines = []
        for title in self.paper.titles:
            text = runs(f"{title.number} {title.text}".strip()) + TAB + field(f"PAGEREF {_bookmark(title)} \\h")
            lines.append(f'<w:hyperlink w:anchor="{_bookmark(title)}">{text}</w:hyperlink>')
        # LibreOffice leaves the page numbers inside a TOC field blank, and keeps those outside one up to date.
        lines[0] = only_for("w15", field_start('TOC \\o "1-2" \\h \\z')) + lines[0]
        lines[-1] += only_for("w15", field_mark("end"))
        spacing = self._contents_spacing()
        entries = (
            paragraph(line, f"toc{title.level}", more=spacing)
            for line, title in zip(lines, self.paper.titles, strict=True)
        )
        return paragraph(run(self.paper.wording.common("contents")), "ContentsTitle") + "".join(entries)

    def _contents_spacing(self) -> str:
        """Contents that would barely overflow their page are set closer."""
        size = self.points * POINT
        widths = (self.paper.type.width(f"{title.number} {title.text}", size) for title in self.paper.titles)
        pitch = _CONTENTS_HEIGHT / sum(1 + (width > TEXT_WIDTH - 25) for width in widths)
        return f'<w:spacing w:line="{twips(pitch)}" w:lineRule="exact"/>' * (0.98 * size < pitch < 1.3 * size)

    def _title(self, title: Title, on_new_page: bool) -> str:
        number = title.anchor.rpartition("-")[2]
        start = f'<w:bookmarkStart w:id="{number}" w:name="{_bookmark(title)}"/>'
        more = "<w:pageBreakBefore/>" * on_new_page + _UNNUMBERED * (not title.number)
        content = f'{start}{runs(title.text)}<w:bookmarkEnd w:id="{number}"/>'
        return paragraph(content, f"Heading{min(title.level, LEVELS)}", more=more)

    def _formula(self, formula: Formula) -> str:
        room = (TEXT_WIDTH - NUMBER_ROOM * bool(formula.number)) / _EQUATION_WIDENING
        lines, size = [formula.math], self.points * POINT
        if self.paper.type.row(formula.math, size).width > room:
            lines, size = broken(formula.math, self.paper.type, size, room)
        *others, last = (equation(line, round(size / POINT, 1)) for line in lines)
        written = "".join(paragraph(line, "Equation", keep=True) for line in others)
        if not formula.number:
            return written + paragraph(last, "Equation", formula.leads)
        # Beside a tab stop Word would set the equation small, as it does inside a sentence.
        number = run("(") + field("SEQ Equation", formula.number.strip("()")) + run(")")
        cells = [paragraph(last, "Equation", formula.leads), paragraph(number, "Equation", formula.leads, more=_RIGHT)]
        return written + table((TEXT_WIDTH - NUMBER_ROOM, NUMBER_ROOM), [cells])

    def _legend(self, legend: Legend) -> str:
        starts = [run(self.paper.wording.common("where")), *[""] * len(legend.lines)]
        return "".join(
            paragraph(start + TAB + runs(line), "Legend") for start, line in zip(starts, legend.lines, strict=False)
        )

    def _table(self, block: Tabular) -> str:
        """Word cannot caption the rest of a table that it splits itself, so each part is held on a page of its own."""
        widths, points = fit_columns(block, self.paper.type, self.points - 2)
        size = points * (points != self.points - 2)
        head = [paragraph(runs(cell, points=size), "Cell", keep=True) for cell in block.head]

        def row(index: int, keep: bool) -> list[str]:
            return [
                paragraph(runs(cell, index in block.strong, size), "Cell", keep, more='<w:jc w:val="left"/>' * left)
                for cell, left in zip(block.rows[index], block.left, strict=True)
            ]

        written = ""
        for part in self._parts(block):
            caption = runs(block.continued if written else block.caption)
            written += paragraph(caption, "Caption", keep=True, more="<w:pageBreakBefore/>" * bool(written))
            written += table(widths, [head, *(row(index, index != part[-1]) for index in part)], ruled=True)
        return written + paragraph("", "Anchor", before=3)

    def _parts(self, block: Tabular) -> list[list[int]]:
        head, *heights = (row.height for row in drawn_rows(block, self.paper.type, self.points - 2))
        count = math.ceil(sum(heights) / (_TABLE_HEIGHT - head))
        parts: dict[int, list[int]] = {}
        for index, top in enumerate(accumulate(heights[:-1], initial=0.0)):
            parts.setdefault(int(top * count / (sum(heights) or 1)), []).append(index)
        return list(parts.values())

    def _picture(self, picture: Picture) -> None:
        from calcdoc.drawing.writers.png import png_file

        holder = self.document.add_paragraph(style="Equation")
        holder.paragraph_format.keep_with_next, holder.paragraph_format.space_before = True, Mm(4)
        own = picture.image and picture.image.content
        image = io.BytesIO(own or png_file(picture.drawing, picture.width, picture.height))
        placed = holder.add_run().add_picture(image, Mm(picture.width), Mm(picture.height))
        placed._inline.docPr.set("descr", unmarked(picture.caption))
        centred = '<w:spacing w:before="0" w:after="220"/><w:jc w:val="center"/>'
        append(self.document, paragraph(runs(picture.caption), "Caption", more=centred))


_RIGHT = '<w:jc w:val="right"/>'


def _bookmark(title: Title) -> str:
    return f"_Toc{title.anchor.rpartition('-')[2]:0>9}"
