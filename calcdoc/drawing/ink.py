"""A coarse picture of a drawing, for asking quickly where there is room."""

import math

import numpy as np
from numpy.typing import NDArray

from calcdoc.drawing.model import Bounds, Caption, Drawing, Points, strokes

_CELL = 0.5  # mm. A line marks its own cells and their neighbours, so probes under two cells apart cannot miss it.
_PROBE_STEP = 0.7
THIN_INK, THICK_INK, TEXT_INK = 1, 2, 200


class Ink:
    """All that lies outside `bounds` counts as text: nothing may be put there."""

    def __init__(self, drawing: Drawing, bounds: Bounds) -> None:
        self._drawing, self._seen = drawing, 0
        self._origin = np.array(bounds[:2]) - _CELL
        self._cells = np.full(np.ceil(np.subtract(bounds[2:], bounds[:2]) / _CELL).astype(int) + 2, TEXT_INK, np.uint8)
        self._cells[2:-2, 2:-2] = 0

    def catch_up(self) -> None:
        """Take in what has been drawn since the last call."""
        lines: dict[int, list[Points]] = {THIN_INK: [], THICK_INK: []}
        for shape in strokes(self._drawing.shapes[self._seen :]):
            points = shape.points
            if isinstance(shape, Caption):
                self._mark(_lattice(points[0], points[1] - points[0], points[3] - points[0]), TEXT_INK)
            else:
                ends = np.vstack([points, points[:1]]) if shape.closed else points
                weight = THIN_INK if shape.pen and shape.pen.width < 0.5 else THICK_INK
                lines[weight].append(np.stack([ends[:-1], ends[1:]], axis=1))
        for weight, segments in lines.items():
            if segments:
                self._mark(_along(np.concatenate(segments)), weight)
        self._seen = len(self._drawing.shapes)

    def under_boxes(self, feet: Points, ways: Points, width: float, height: float) -> Points:
        """The ink in mm² under boxes that stand on `feet`, the middles of their lower edges, and run along `ways`."""
        u, v = _lattice(np.array([-width / 2, 0]), np.array([width, 0]), np.array([0, height])).T
        x, y = feet[:, :1] + ways[:, :1] * u - ways[:, 1:] * v, feet[:, 1:] + ways[:, 1:] * u + ways[:, :1] * v
        return np.asarray(self._cells.take(self._index(x, y)).mean(axis=1) * width * height)

    def under_lines(self, starts: Points, ends: Points, heaviest: int = TEXT_INK) -> Points:
        """The ink in mm that straight lines run over."""
        lengths = np.hypot(*(ends - starts).T)
        count = math.ceil(lengths.max() / (2.4 * _CELL)) + 2
        shares = np.arange(count) / (count - 1)
        x, y = (
            start[:, None] + step[:, None] * shares for start, step in zip(starts.T, (ends - starts).T, strict=True)
        )
        return np.asarray(np.minimum(self._cells.take(self._index(x, y)), heaviest).sum(axis=1) / count * lengths)

    def _index(self, x: Points, y: Points) -> NDArray[np.intp]:
        columns, rows = self._cells.shape
        column = ((x - self._origin[0]) / _CELL).clip(1, columns - 2).astype(np.intp)
        column *= rows
        column += ((y - self._origin[1]) / _CELL).clip(1, rows - 2).astype(np.intp)
        return np.asarray(column)

    def _mark(self, points: Points, weight: int) -> None:
        neighbours = np.add.outer(np.array([-1, 0, 1]) * self._cells.shape[1], (-1, 0, 1)).ravel()
        index = np.add.outer(self._index(*points.T), neighbours).ravel()
        self._cells.put(index, np.maximum(self._cells.take(index), weight))


def _lattice(corner: Points, first: Points, second: Points) -> Points:
    u, v = (np.linspace(0, 1, math.ceil(math.hypot(*side) / _PROBE_STEP) + 1)[:, None] for side in (first, second))
    return np.asarray(corner + (u * first)[:, None] + v * second).reshape(-1, 2)


def _along(segments: Points) -> Points:
    starts, steps = segments[:, 0], segments[:, 1] - segments[:, 0]
    counts = np.ceil(np.hypot(*steps.T) / _CELL).astype(int) + 1
    owner = np.repeat(np.arange(len(counts)), counts)
    shares = (np.arange(len(owner)) - (counts.cumsum() - counts)[owner]) / np.maximum(counts - 1, 1)[owner]
    return np.asarray(starts[owner] + steps[owner] * shares[:, None])
