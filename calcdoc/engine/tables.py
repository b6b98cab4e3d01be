"""Reference tables and standard rows, and how a value is read from them."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from calcdoc.engine.errors import FormulaError
from calcdoc.engine.expression import Expr, Number, Operand, empirical, lift
from calcdoc.engine.functions import FLOAT_SLACK, round_half_up
from calcdoc.engine.spelling import with_unit
from calcdoc.runtime.language import _

Way = Literal["up", "down", "nearest"]


@dataclass(frozen=True)
class Source:
    """A document of templates/sources, and a place in it."""

    document: str
    table: str = ""
    formula: str = ""
    clause: str = ""
    title: str = ""  # a user's own reference, in place of a document
    unconfirmed: bool = False  # the figures come from one second-hand copy, which the note then says

    def at(self, *, table: str = "", formula: str = "", clause: str = "") -> "Source":
        return Source(self.document, table, formula, clause, unconfirmed=self.unconfirmed)


@dataclass(frozen=True)
class Row:
    """A standard row of sizes, rising."""

    values: tuple[float, ...]
    unit: str = ""
    source: Source | None = None


def rounded(value: float, to: Row | float, way: Way) -> float:
    """`value` taken to a member of a row (in the row's unit), or to a multiple of a number."""
    if not isinstance(to, Row):
        count = value / to
        whole = {"up": math.ceil(count - FLOAT_SLACK), "down": math.floor(count + FLOAT_SLACK)}
        return float(f"{whole.get(way, round_half_up(count)) * to:.14g}")
    slack = FLOAT_SLACK * abs(value)
    fitting = [
        size
        for size in to.values
        if way == "nearest" or (size >= value - slack if way == "up" else size <= value + slack)
    ]
    if not fitting:
        span = with_unit(f"{to.values[0]:g}…{to.values[-1]:g}", to.unit)
        raise FormulaError(_("{0} is outside the standard row, {1}", with_unit(f"{value:.5g}", to.unit), span))
    return min(reversed(fitting), key=lambda size: round(abs(size - value), 12))


@dataclass(frozen=True)
class Axis:
    """One argument of a table.

    exact: the argument is one of the points. linear: interpolated between them.
    bands: the points are the bounds, one more than the cells, and a band is "over a, up to b".
    """

    name: str
    kind: Literal["exact", "linear", "bands"]
    points: tuple[float | str, ...]
    unit: str = ""
    # What holds past the first and the last point: nothing (an error), the edge value with a warning,
    # or the edge value because the source says so ("up to 1 m/s").
    below: Literal["error", "warn", "edge"] = "error"
    above: Literal["error", "warn", "edge"] = "error"


@dataclass(frozen=True)
class Found:
    value: float | str
    outside: bool = False
    interpolation: Expr | None = None


@dataclass(frozen=True)
class Grid:
    """A table with any number of arguments. `cells` nests in the order of `axes`; None is a dash."""

    name: str
    axes: tuple[Axis, ...]
    cells: tuple[Any, ...]
    unit: str = ""
    source: Source | None = None

    def read(self, *arguments: Operand | str) -> Found:
        placed = [self._place(axis, argument) for axis, argument in zip(self.axes, arguments, strict=True)]
        cell = self._cell(self.cells, placed, arguments)
        outside = any(place.outside for place in placed)
        if isinstance(cell, str | float):
            return Found(cell, outside)
        formula = empirical(cell, self.unit)
        return Found(formula.to(self.unit), outside, formula)

    def _place(self, axis: Axis, argument: Operand | str) -> "_Place":
        if axis.kind == "exact":
            key = argument if isinstance(argument, str) else round(lift(argument).to(axis.unit), 9)
            if key not in axis.points:
                listed = ", ".join(_shown(point) for point in axis.points)
                raise FormulaError(_("{0} has no {1} = {2}; it has {3}", self.title, axis.name, _shown(key), listed))
            return _Place(axis.points.index(key))
        assert not isinstance(argument, str), f"{self.name}: {axis.name} takes a number"
        points = [float(point) for point in axis.points]
        x = round(lift(argument).to(axis.unit), 9)
        if not points[0] <= x <= points[-1]:
            policy = axis.below if x < points[0] else axis.above
            if policy == "error":
                span = with_unit(f"{points[0]:g}…{points[-1]:g}", axis.unit)
                raise FormulaError(
                    _("{0} = {1} is outside {2}, {3}", axis.name, with_unit(f"{x:.5g}", axis.unit), self.title, span)
                )
            return _Place(0 if x < points[0] else -1, outside=policy == "warn")
        if axis.kind == "bands":
            return _Place(max(bisect_left(points, x) - 1, 0))
        index = bisect_right(points, x) - 1
        if x == points[index]:
            return _Place(index)
        if axis.unit == "deg":  # an angle is printed with its sign, so the table's must have theirs
            low, high = (Number(point, "deg") for point in points[index : index + 2])
            return _Place(index, share=(lift(argument) - low) / (high - low))
        offset = lift(argument).taken_in(axis.unit) - points[index]
        return _Place(index, share=offset / (Number(points[index + 1]) - points[index]))

    def _cell(self, cells: Any, placed: Sequence["_Place"], arguments: Sequence[Operand | str]) -> float | str | Expr:
        if cells is None:
            shown = (
                f"{axis.name} = {_shown(given if isinstance(given, str) else lift(given).to(axis.unit))}"
                for axis, given in zip(self.axes, arguments, strict=True)
            )
            raise FormulaError(_("{0} has no value for {1}", self.title, ", ".join(shown)))
        if not placed:
            return cells if isinstance(cells, str) else float(cells)
        place, rest = placed[0], placed[1:]
        first = self._cell(cells[place.index], rest, arguments)
        if place.share is None:
            return first
        second = self._cell(cells[place.index + 1], rest, arguments)
        if first == second:
            return first
        assert not isinstance(first, str) and not isinstance(second, str), f"{self.name}: words don't interpolate"
        if isinstance(first, float) and isinstance(second, float):
            return first + (Number(second) - first) * place.share
        return lift(first) * (1 - place.share) + lift(second) * place.share

    @property
    def title(self) -> str:
        return _("table {0}", f"{self.source.table} ({self.name})" if self.source and self.source.table else self.name)


@dataclass(frozen=True)
class _Place:
    index: int
    share: Expr | None = None  # how far towards the next point
    outside: bool = False


def _shown(point: float | str) -> str:
    return point if isinstance(point, str) else f"{point:.5g}"
