"""A table's rows as strips, for the PDF: WeasyPrint takes longer over a cell than over a paragraph."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from calcdoc.drawing.model import Drawing, Pen, Point
from calcdoc.note.document.blocks import POINT, Tabular
from calcdoc.note.page.column_widths import WORD, fit_columns
from calcdoc.note.page.strips import Strip
from calcdoc.typeset.boxes import Box, Typesetter
from calcdoc.typeset.fonts import Style

_RULE, _HEAD_RULE = Pen(0.2), Pen(0.5)
_SIDE, _TOP = 1.3, 1.5  # mm round a cell's text
_LEADING, _BASELINE = 1.15, 0.84  # in ems


def drawn_rows(table: Tabular, setter: Typesetter, points: float) -> Iterator[Strip]:
    """The head and then each row."""
    widths, points = fit_columns(table, setter, points)
    edges, size = list(accumulate(widths, initial=0.0)), points * POINT
    for number, cells in enumerate((table.head, *table.rows), -1):
        is_head = number < 0
        style: Style = "bold" if number in table.strong else "regular"
        columns = [_wrapped(c, w - 2 * _SIDE, setter, size, style) for c, w in zip(cells, widths, strict=True)]
        height = max(1, *map(len, columns)) * _LEADING * size + 2 * _TOP
        parts: list[tuple[Box | Drawing, Point]] = [(_rules(edges, height, is_head), (0, 0))]
        for lines, start, width, is_prose in zip(columns, edges, widths, table.left, strict=False):
            top = (height + len(lines) * _LEADING * size) / 2
            for place, line in enumerate(lines):
                box = setter.text(line, size, style)
                indent = _SIDE if is_prose and not is_head else (width - box.width) / 2
                parts.append((box, (start + indent, top - (place * _LEADING + _BASELINE) * size)))
        yield Strip(height, parts)


def _rules(edges: Sequence[float], height: float, is_head: bool) -> Drawing:
    drawing = Drawing()
    for edge in edges:
        drawing.line([(edge, 0), (edge, height)], _RULE)
    drawing.line([(0, 0), (edges[-1], 0)], _HEAD_RULE if is_head else _RULE)
    if is_head:
        drawing.line([(0, height), (edges[-1], height)], _RULE)
    return drawing


def _wrapped(text: str, room: float, setter: Typesetter, size: float, style: Style) -> list[str]:
    def fits(line: str) -> bool:
        return setter.width(line, size, style) <= room

    if fits(text):
        return [text]
    lines = [""]
    for word in WORD.findall(text):
        # A word that is wider than its column breaks anywhere but inside a symbol.
        for number, piece in enumerate([word] if fits(word) else re.findall(r"\$[^$]*\$|.", word)):
            longer = lines[-1] + " " * bool(lines[-1] and not number) + piece
            lines[-1:] = [longer] if fits(longer) or not lines[-1] else [lines[-1], piece]
    return lines
