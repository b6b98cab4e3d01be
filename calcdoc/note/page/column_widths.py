"""Column widths and a type size with which a table stays inside the frame."""

import re

from calcdoc.note.document.blocks import POINT, TEXT_WIDTH, Tabular
from calcdoc.typeset.boxes import Typesetter

_PADDING = 3.0  # mm in each cell, borders included
_SMALLEST = 7.0  # pt
_WORD = re.compile(r"(?:\$[^$]*\$|[^ $])+")


def fit_columns(table: Tabular, setter: Typesetter, points: float) -> tuple[list[float], float]:
    """Widths in mm, and the size in points."""
    least, most, bulk = [], [], []
    for index, title in enumerate(table.head):
        cells = {(row[index], number in table.strong) for number, row in enumerate(table.rows)}
        words = {(word, bold) for cell, bold in cells | {(title, False)} for word in _WORD.findall(cell)}
        least.append(max((_ems(setter, *word) for word in words), default=1))
        # A head may wrap to two lines at no loss.
        most.append(max(least[-1], _ems(setter, title, False) / 1.8, *(_ems(setter, *cell) for cell in cells)))
        bulk.append(sum(len(row[index]) for row in table.rows) ** 0.5 + 1)
    room = TEXT_WIDTH - _PADDING * len(least)
    comfortable = sum(min(wide, max(narrow, 9)) for narrow, wide in zip(least, most, strict=True))
    points = max(_SMALLEST, min(points, max(room / comfortable / POINT, min(points - 2, room / sum(least) / POINT))))
    least, most = ([ems * points * POINT for ems in widths] for widths in (least, most))
    if sum(most) <= room:
        widths = [width + (room - sum(most)) / len(most) for width in most]
    elif sum(least) >= room:
        widths = [width * room / sum(least) for width in least]
    else:
        widths = _shared_out(least, most, bulk, room)
    return [width + _PADDING for width in widths], points


def _shared_out(least: list[float], most: list[float], bulk: list[float], room: float) -> list[float]:
    """Short columns get all that they want. The long ones wrap, and those with more text get more room."""

    def widths(share: float) -> list[float]:
        return [max(narrow, min(wide, share * own)) for narrow, wide, own in zip(least, most, bulk, strict=True)]

    low, high = 0.0, max(most)
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(widths(middle)) <= room else (low, middle)
    return widths(low)


def _ems(setter: Typesetter, text: str, bold: bool) -> float:
    return setter.width(text, 1, "bold" if bold else "regular") * 1.02
