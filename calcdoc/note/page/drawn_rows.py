"""A table's rows as strips, for the PDF: WeasyPrint takes longer over a cell than over a paragraph."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from calcdoc.drawing.model import Drawing, Pen
from calcdoc.note.document.blocks import POINT, Tabular
from calcdoc.note.page.column_widths import fit_columns
from calcdoc.note.page.strips import Strip, stacked
from calcdoc.note.page.text_lines import Align, Look, text_lines
from calcdoc.typeset.boxes import Typesetter
from calcdoc.typeset.fonts import Style

_RULE, _HEAD_RULE = Pen(0.2), Pen(0.5)
_SIDE, _TOP = 1.3, 1.5  # mm round a cell's text
_LEADING = 1.15  # ems


def drawn_rows(table: Tabular, setter: Typesetter, points: float) -> Iterator[Strip]:
    """The head and then each row."""
    widths, points = fit_columns(table, setter, points)
    edges, size = list(accumulate(widths, initial=0.0)), points * POINT
    for number, cells in enumerate((table.head, *table.rows), -1):
        is_head = number < 0
        style: Style = "bold" if number in table.strong else "regular"
        columns = []
        for cell, (left, right), is_prose in zip(cells, pairwise(edges), table.left, strict=True):
            align: Align = "left" if is_prose and not is_head else "centre"
            look = Look(size, _LEADING * size, style, align, 0, left + _SIDE, right - _SIDE)
            columns.append(stacked(text_lines(cell, look, setter)))
        height = max(_LEADING * size, *(column.height for column in columns)) + 2 * _TOP
        texts = ((column, (0.0, (height - column.height) / 2)) for column in columns)
        yield Strip(height, [(_rules(edges, height, is_head), (0, 0)), *texts])


def _rules(edges: Sequence[float], height: float, is_head: bool) -> Drawing:
    drawing = Drawing()
    for edge in edges:
        drawing.line([(edge, 0), (edge, height)], _RULE)
    drawing.line([(0, 0), (edges[-1], 0)], _HEAD_RULE if is_head else _RULE)
    if is_head:
        drawing.line([(0, height), (edges[-1], height)], _RULE)
    return drawing
