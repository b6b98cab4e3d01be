"""Labels that find their own places, clear of the lines and of each other.

Draw all the lines first. Then set the labels, starting with those that have the least choice.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from calcdoc.drawing.dimensions import LAYER, Annotator
from calcdoc.drawing.ink import THICK_INK, Ink
from calcdoc.drawing.model import BLACK, THIN, WHITE, Bounds, Drawing, Points
from calcdoc.geometry.curves import around, cartesian
from calcdoc.typeset.boxes import LABEL_SIZE, Typesetter

_LIFT = 1.2  # mm from a line to the text on it
# Costs are in millimetres of leader.
_NO_ROOM, _CROSSED, _CROWDED = 1e6, 1.5, 0.6
_BATCH = 96
_RIGHT = np.array([1.0, 0.0])


@dataclass(frozen=True)
class _Spots:
    """Where a text might stand, each with the line (`tails` to `knees`) that would tie it to its subject."""

    feet: Points
    ways: Points
    costs: Points
    tails: Points
    knees: Points


class Labeller:
    def __init__(self, drawing: Drawing, type: Typesetter, bounds: Bounds, size: float = LABEL_SIZE) -> None:
        self.drawing, self.type, self.size = drawing, type, size
        self.annotator = Annotator(drawing, type, size)
        self._ink = Ink(drawing, bounds)

    def dot(self, at: ArrayLike, solid: bool = False) -> None:
        self.drawing.circle(at, 0.15 * self.size, THIN, BLACK if solid else WHITE, LAYER)

    def distance(self, first: ArrayLike, second: ArrayLike, offset: float = 0) -> Points:
        """A dimension without its text. Returns places along it, the middle first."""
        self.annotator.linear(first, second, offset, "")
        start, step = np.asarray(first, float), np.subtract(second, first, dtype=float)
        return np.asarray(start + (-step[1], step[0]) / np.hypot(*step) * offset + np.outer(from_middle(), step))

    def angle(self, centre: ArrayLike, radius: float, start: float, end: float) -> tuple[Points, Points]:
        """An angular dimension without its text. Returns places along it, and its directions there."""
        self.annotator.angular(centre, radius, min(start, end), max(start, end), "")
        angles = np.radians(start + from_middle() * (end - start))
        return around(centre, radius, angles), cartesian(1, angles + math.pi / 2)

    def name(self, text: str, point: ArrayLike, size: float | None = None, towards: float = 45) -> None:
        """Beside a point, if possible in the direction `towards`; with a plain leader if it has to stand away."""
        size = size or self.size
        width, height = self._measure(text, size)
        turns, gaps = (grid.ravel() for grid in np.meshgrid(np.arange(-180, 180, 10), _GAPS * size))
        ways = cartesian(1, np.radians(towards + turns))
        to_edge = (np.array([width, height]) / 2 / np.maximum(np.abs(ways), 1e-9)).min(axis=1)
        is_far = gaps > 0.75 * size
        tails = np.broadcast_to(np.asarray(point, float), ways.shape)
        feet = tails + ways * (gaps + to_edge)[:, None] - (0, height / 2)
        knees = tails + ways * ((gaps - 0.8) * is_far)[:, None]
        costs = 2 * gaps + np.abs(turns) / 60 + 6 * is_far
        spots = _Spots(feet, np.broadcast_to(_RIGHT, ways.shape), costs, tails, knees)
        best, _ = self._best(spots, width, height)
        if is_far[best]:
            self.drawing.line([tails[best], knees[best]], THIN, LAYER)
        self._write(text, spots, best, size)

    def on(self, text: str, places: ArrayLike, ways: ArrayLike, reach: float = math.inf) -> None:
        """Above a line, at the first of `places` that has room; failing that, on a leader from it.

        The text must be no longer than `reach`.
        """
        width, height = self._measure(text, self.size)
        points = np.asarray(places, float)
        # The greater lifts are for the hollow side of an arc.
        which, lifts = (grid.ravel() for grid in np.meshgrid(np.arange(len(points)), (_LIFT + 0.2, 2, 2.8)))
        along = _readable(np.broadcast_to(np.asarray(ways, float), points.shape))[which]
        costs = 10 * which / len(points) + 2 * lifts
        spots = _Spots(points[which] + _up(along) * lifts[:, None], along, costs, points[which], points[which])
        best, cost = self._best(spots, width, height)
        if cost < _NO_ROOM and width <= reach:
            self._write(text, spots, best, self.size)
        else:
            self.leader(text, points[: max(1, len(points) // 2) : 3])

    def beyond(self, text: str, first: Points, second: Points, most: float) -> None:
        """On a dimension line drawn on past one of its arrows, by up to `most`; failing that, as `on` does."""
        width, height = self._measure(text, self.size)
        way = (second - first) / math.dist(first, second)
        senses, gaps = (grid.ravel() for grid in np.meshgrid((-1, 1), np.arange(2, most, 2)))
        tails, outwards = np.where(senses[:, None] > 0, second, first), np.outer(senses, way)
        along = _readable(outwards)
        feet = tails + outwards * (gaps + width / 2)[:, None] + _up(along) * _LIFT / 2
        spots = _Spots(feet, along, gaps, tails, tails + outwards * (gaps + width + 1)[:, None])
        best, cost = self._best(spots, width + 2, height, below=_LIFT / 2)
        if cost < _NO_ROOM:
            self.drawing.line([tails[best], spots.knees[best]], THIN, LAYER)
            self._write(text, spots, best, self.size)
        else:
            self.on(text, first + np.outer(from_middle(), second - first), way)

    def leader(self, text: str, places: ArrayLike, arrow: bool = False) -> None:
        """On a shelf, led from whichever of `places` serves best."""
        width, height = self._measure(text, self.size)
        points = np.asarray(places, float).reshape(-1, 2)
        grids = np.meshgrid(np.arange(len(points)), _SLOPES, _LENGTHS * self.size)
        which, slopes, lengths = (grid.ravel() for grid in grids)
        steps = cartesian(lengths, np.radians(slopes))
        knees, shelves = points[which] + steps, np.outer(np.sign(steps[:, 0]), _RIGHT) * (width + 2)
        feet = knees + shelves / 2 + (0, _LIFT / 2)
        spots = _Spots(feet, np.broadcast_to(_RIGHT, feet.shape), lengths + which, points[which], knees)
        best, _ = self._best(spots, width + 2, height, below=1.5 * _LIFT)
        self.drawing.line([spots.tails[best], knees[best], knees[best] + shelves[best]], THIN, LAYER)
        if arrow:
            self.annotator.arrowhead(spots.tails[best], -steps[best])
        self._write(text, spots, best, self.size)

    def radius(self, text: str, centre: ArrayLike, radius: float, bearings: ArrayLike, text_from: float) -> None:
        """An arrow along a radius, at the first of `bearings` (degrees) that has room. It stops short of the centre.

        The text lies beyond the radius `text_from`, as seen from the circle.
        """
        width, height = self._measure(text, self.size)
        listed = np.radians(bearings)
        angles, gaps = (grid.ravel() for grid in np.meshgrid(listed, np.arange(4) * 1.5 * self.size))
        sense = math.copysign(1, text_from - radius)
        tips, middles, ends = (
            around(centre, reach, angles)
            for reach in (radius, text_from + sense * (gaps + width / 2), text_from + sense * (gaps + width + 1))
        )
        along = _readable(cartesian(1, angles))
        costs = gaps + np.abs(angles - listed[0]) * radius / 2
        spots = _Spots(middles + _up(along) * _LIFT / 2, along, costs, tips, ends)
        best, cost = self._best(spots, width + 2, height, below=_LIFT / 2)
        if cost >= _NO_ROOM:
            self.leader(text, around(centre, radius, listed[:: max(1, len(listed) // 8)]), arrow=True)
        else:
            self.annotator.arrow(ends[best], tips[best])
            self._write(text, spots, best, self.size)

    def _measure(self, text: str, size: float) -> tuple[float, float]:
        width, height = np.ptp(self.type.caption(text, (0, 0), size).points, axis=0)
        return float(width), float(height)

    def _best(self, spots: _Spots, width: float, height: float, below: float = 0) -> tuple[int, float]:
        """Spots are tried from the cheapest up, until none that is left can win."""
        self._ink.catch_up()
        order = np.argsort(spots.costs, kind="stable")
        best, least = int(order[0]), math.inf
        for start in range(0, len(order), _BATCH):
            batch = order[start : start + _BATCH]
            if spots.costs[batch[0]] >= least:
                break
            ways = spots.ways[batch]
            feet = spots.feet[batch] - _up(ways) * below
            # A box's middle line rules out most spots at a tenth of the work.
            middles = feet + _up(ways) * (height + below) / 2
            covered = self._ink.under_lines(middles - ways * width / 2, middles + ways * width / 2) * height
            if (hopeful := covered == 0).any():
                covered[hopeful] = self._ink.under_boxes(feet[hopeful], ways[hopeful], width, height + below)
            costs = spots.costs[batch] + np.where(covered > 0, _NO_ROOM * (1 + covered), 0)
            free = np.flatnonzero(covered == 0)
            for clutter in (self._crossings, self._crowding):
                if len(free := free[costs[free] < least]):
                    costs[free] += clutter(spots.tails[batch[free]], spots.knees[batch[free]])
            if costs.min() < least:
                best, least = int(batch[costs.argmin()]), float(costs.min())
        return best, least

    def _crossings(self, tails: Points, knees: Points) -> Points:
        return _CROSSED * self._ink.under_lines(tails, knees)

    def _crowding(self, tails: Points, knees: Points) -> Points:
        """What lines would cost by running close beside others."""
        steps = knees - tails
        aside = np.multiply.outer((-1, -0.5, 0.5, 1), _up(steps) / np.maximum(np.hypot(*steps.T), 1e-9)[:, None])
        starts, ends = ((points + aside * self.size).reshape(-1, 2) for points in (tails, knees))
        return np.asarray(_CROWDED * self._ink.under_lines(starts, ends, THICK_INK).reshape(4, -1).sum(axis=0))

    def _write(self, text: str, spots: _Spots, index: int, size: float) -> None:
        angle = math.degrees(math.atan2(spots.ways[index][1], spots.ways[index][0]))
        self.drawing.add(self.type.caption(text, spots.feet[index], size, level="bottom", angle=angle, layer=LAYER))


_GAPS = np.array([0.4, 0.55, 0.7, 1.3, 1.7, 2.2, 2.8, 3.5, 4.3, 5.2, 6.5, 8, 10, 13])
_LENGTHS = np.array([2, 3, 4, 5, 6.5, 8, 9.5, 11, 13, 15, 17, 19, 22, 25, 29])
_SLOPES = np.array([quarter + slope for quarter in (0, 90, 180, 270) for slope in range(25, 70, 10)])


def from_middle(count: int = 25) -> Points:
    """Shares of a length, from one half outwards to 0.14 and 0.86."""
    steps = np.arange(count)
    return np.asarray(0.5 + (steps + 1) // 2 * (-1.0) ** steps * 0.72 / (count - 1))


def _readable(ways: Points) -> Points:
    """Unit directions in which text reads from the foot or the right of the sheet."""
    flipped = np.where(np.abs(ways[:, 0]) < 1e-9, ways[:, 1], ways[:, 0]) < 0
    return np.asarray(ways / np.hypot(*ways.T)[:, None] * np.where(flipped, -1, 1)[:, None])


def _up(ways: Points) -> Points:
    return ways[:, ::-1] * (-1, 1)
