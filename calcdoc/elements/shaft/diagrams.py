"""A shaft's loading scheme and its moment diagrams, one under another."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from calcdoc.drawing.dimensions import Annotator, direction, hatch
from calcdoc.drawing.model import THICK, THIN, WHITE, Bounds, Caption, Drawing, Pen, Point, bounds_of
from calcdoc.drawing.scene import Scene
from calcdoc.typeset.boxes import Align

_LENGTH, _LEAST_GAP = 122.0, 11.0
_ARROW, _ORDINATE, _ROW_GAP = 9.0, 12.0, 2.5
_TEXT = 3.9
_TITLES_AT = -30.0
_GUIDE_LINE, _OUTLINE, _FORCE = Pen(0.12), Pen(0.45), Pen(0.4)

Row = dict[str, Any]


def diagrams(scene: Scene) -> Drawing:
    forces, moments = scene.table("forces"), scene.table("moments")
    twisted = [scene["torque_from"], scene["torque_to"]] if "torque" in scene else []
    page = _Page(scene, sorted({round(float(row["x"] or 0), 6) for row in forces}))
    planes = [axis for axis in "yz" if any(row[f"F_{axis}"] is not None for row in forces)]
    rows = [page.dimensions()]
    for axis in planes or ["y"]:
        rows.append(page.scheme(forces, axis, with_thrust=axis == (planes or ["y"])[0]))
        if planes:
            rows.append(page.diagram(f"plot_x{axis}", _ordinates(moments, f"M_x{axis}")))
    if len(planes) == 2:
        rows.append(page.diagram("plot_total", _ordinates(moments, "M"), _resultant(moments)))
    if twisted:
        start, end, T = *twisted, scene["torque"]
        rows.append(page.diagram("plot_torque", [((start + end) / 2, T)], [(start, T), (end, T)], height=6))
    return page.stacked(rows)


def _ordinates(moments: Sequence[Row], key: str) -> list[Point]:
    return list(dict.fromkeys((row["x"], row[key]) for row in moments))


def _resultant(moments: Sequence[Row]) -> list[Point]:
    """Between two sections the components are straight, and so their resultant is a hyperbola."""
    curve = []
    for left, right in pairwise(moments):
        x, M_xy, M_xz = (np.linspace(left[key], right[key], 25) for key in ("x", "M_xy", "M_xz"))
        curve += list(zip(x, np.hypot(M_xy, M_xz), strict=True))
    return curve


@dataclass
class _Page:
    scene: Scene
    stations: list[float]
    places: list[float] = field(init=False)

    def __post_init__(self) -> None:
        """To scale, except that a stretch too short to label is widened."""
        lengths = np.diff(self.stations)
        gaps = np.maximum(lengths / lengths.sum() * _LENGTH, _LEAST_GAP)
        self.places = [0.0, *np.cumsum(gaps / gaps.sum() * max(_LENGTH, 0.8 * _LEAST_GAP * len(gaps)))]

    def at(self, x: float) -> float:
        return float(np.interp(x, self.stations, self.places))

    def dimensions(self) -> Drawing:
        row = Drawing()
        annotate = Annotator(row, self.scene.type, _TEXT)
        for left, right in pairwise(self.stations):
            annotate.linear((self.at(left), 0), (self.at(right), 0), 0, self.scene.format(right - left))
        return row

    def scheme(self, forces: Sequence[Row], axis: str, with_thrust: bool) -> Drawing:
        row = Drawing()
        annotate = Annotator(row, self.scene.type, _TEXT)
        row.line([(0, 0), (self.places[-1], 0)], Pen(0.9))
        self._axes(annotate, axis)
        labels: list[tuple[str, list[tuple[Point, Align]]]] = []
        taken: list[float] = []
        for point in forces:
            mark, x = point["point"], self.at(point["x"])
            if mark in "AB":
                _support(row, x, is_fixed=mark == "A")
            name = f"${mark}$"
            labels.append(
                (name, [((x + side * 3.2, -3.2 - drop), _facing(side)) for drop in (0, 4) for side in (1, -1)])
            )
            if force := _significant(point[f"F_{axis}"]):
                foot = 0.5 + (_ARROW + 5) * sum(abs(x - other) < 1 for other in taken)
                taken.append(x)
                tail, tip = (foot, foot + _ARROW) if force > 0 else (foot + _ARROW, foot)
                annotate.arrow((x, tail), (x, tip), _FORCE)
                spots = [((x + side * 1.3, foot + _ARROW - 1 + up), _facing(side)) for up in (0, 5) for side in (1, -1)]
                labels.append((self.scene.symbol(f"F_{axis}{mark}"), spots))
            if couple := point[f"M_x{axis}"]:
                _couple(annotate, x, couple)
                spots = [((x + side * 4.6, y), _facing(side)) for y in (3.6, 8) for side in (-1, 1)]
                labels.append((self.scene.symbol(f"M_x{axis}{mark}"), spots))
            if with_thrust and (thrust := point["F_x"]):
                sense = math.copysign(1, thrust)
                annotate.arrow((x, -7), (x + sense * _ARROW, -7), _FORCE)
                spots = [((x + sense * 2, y), _facing(sense)) for y in (-10.2, -14.5)]
                labels.append((self.scene.symbol(f"F_x{mark}"), spots))
        for text, spots in labels:
            self._label(row, text, spots)
        return row

    def diagram(
        self, title: str, ordinates: Sequence[Point], curve: Sequence[Point] = (), height: float = _ORDINATE
    ) -> Drawing:
        row = Drawing()
        curve = curve or ordinates
        values = [0.0, *(value for _, value in curve)]
        spread = _significant(max(values) - min(values))
        row.line([(0, 0), (self.places[-1], 0)], THIN)
        row.add(self.scene.type.caption(self.scene.text(title), (_TITLES_AT, 0), _TEXT, "left"))
        if not spread:
            return row
        outline = [(self.at(x), value * height / spread) for x, value in curve]
        outline = [(outline[0][0], 0), *outline, (outline[-1][0], 0)]
        hatch(row, outline, 90, 1.6, _GUIDE_LINE)
        row.polygon(outline, _OUTLINE)
        for index, (x, value) in enumerate(ordinates):
            if abs(value) > 1e-6 * spread:
                text, tip = self.scene.format(value), (self.at(x), value * height / spread)
                # At a jump, each number stands on its own side.
                side = sum(int(np.sign(index - other)) for other, twin in enumerate(ordinates) if twin[0] == x)
                self._label(row, text, _clear_of(outline, tip, self.scene.type.width(text, _TEXT), side))
        return row

    def stacked(self, rows: Sequence[Drawing]) -> Drawing:
        body, top = Drawing(), 0.0
        levels = []
        for row in rows:
            _, bottom, _, own_top = row.bounds
            levels.append(top - own_top)
            body.place(row, (0, top - own_top))
            top -= own_top - bottom + _ROW_GAP
        whole = Drawing()
        boxes = [bounds_of([caption.points]) for caption in body.captions]
        for x in self.places:
            gaps = sorted((box[1] - 0.6, box[3] + 0.6) for box in boxes if box[0] - 0.4 < x < box[2] + 0.4)
            ends = [levels[-1], *(end for gap in gaps for end in gap), levels[0] + 2]
            for low, high in zip(ends[::2], ends[1::2], strict=True):
                if high > low:
                    whole.line([(x, low), (x, high)], _GUIDE_LINE)
        whole.place(body)
        return whole

    def _axes(self, annotate: Annotator, axis: str) -> None:
        corner = _TITLES_AT + 2
        for name, tip, at in ((axis, (corner, 8), (corner + 2.5, 7.5)), ("x", (corner + 8, 0), (corner + 7.5, 2.8))):
            annotate.arrow((corner, 0), tip)
            annotate.drawing.add(self.scene.type.caption(f"${name}$", at, _TEXT))

    def _label(self, row: Drawing, text: str, spots: Sequence[tuple[Point, Align]]) -> None:
        """At the first spot where it meets no other label."""
        captions = [self.scene.type.caption(text, at, _TEXT, align) for at, align in spots]
        others = [bounds_of([caption.points]) for caption in row.captions]
        row.add(min(captions, key=lambda caption: sum(_overlap(caption, box) for box in others)))


def _significant(value: float | None) -> float:
    return value if value and abs(value) > 1e-9 else 0.0


def _facing(side: float) -> Align:
    return "left" if side > 0 else "right"


def _overlap(caption: Caption, other: Bounds) -> bool:
    left, bottom, right, top = bounds_of([caption.points])
    return left - 0.8 < other[2] and other[0] < right + 0.8 and bottom - 0.3 < other[3] and other[1] < top + 0.3


def _clear_of(outline: Sequence[Point], tip: Point, width: float, side: int) -> list[tuple[Point, Align]]:
    """Spots for an ordinate's number, outside the diagram, the nearest first."""
    x, y = tip
    sense = math.copysign(1, y)
    xs, heights = [point[0] for point in outline], [point[1] * sense for point in outline]
    spots: list[tuple[float, Point, Align]] = []
    starts = {0: (x - width / 2, 0.0), 1: (x + 1, 0.3), -1: (x - 1 - width, 0.3)}
    for start, detour in [starts[side]] if side else starts.values():
        under = np.interp(np.linspace(start - 0.5, start + width + 0.5, 30), xs, heights)
        level = max(abs(y), float(under.max()))
        for lift in (0, 4.2):
            spots.append((level - abs(y) + detour + 3 * lift, (start, sense * (level + 2.4 + lift)), "left"))
    return [(at, align) for _, at, align in sorted(spots)]


def _support(row: Drawing, x: float, is_fixed: bool) -> None:
    row.polygon([(x, -0.5), (x - 2, -4), (x + 2, -4)], _FORCE, WHITE)
    ground = -4 if is_fixed else -5
    row.line([(x - 3, ground), (x + 3, ground)], _FORCE)
    hatch(row, [(x - 3, ground), (x + 3, ground), (x + 3, ground - 1.4), (x - 3, ground - 1.4)], 45, 1)
    row.circle((x, -0.5), 0.7, Pen(THICK.width / 2), WHITE)


def _couple(annotate: Annotator, x: float, moment: float) -> None:
    radius, end = 4.2, 165 if moment > 0 else 15
    annotate.drawing.arc((x, 0), radius, 15, 165, _FORCE)
    tip = np.array([x, 0]) + radius * direction(end)
    annotate.arrowhead(tip, direction(end) - direction(end - math.copysign(40, moment)))
